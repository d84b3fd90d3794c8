# How the functions for bar lengths, punching and openings read in a formula.
bars_by_length: {pt: barras por ordem de comprimento, en: bars by rank of length}
sagging_reach: {pt: distância lida no diagrama de momentos positivos, en: distance read from the sagging diagram}
hogging_reach: {pt: distância lida no diagrama de momentos negativos, en: distance read from the hogging diagram}
end_sagging: {pt: momento lido na extremidade do diagrama, en: moment read at the diagram's end}
no_openings: {pt: nenhuma abertura, en: no openings}
site_in_plan: {pt: lidas da planta, en: read from the plan}
site_with: {pt: informadas no pilar, en: stated with the column}
holds_slab: {pt: apoia uma laje sem vigas, en: holds a slab with no beam}
holds_lone_beam: {pt: "apoia o fim de uma só viga, dentro da laje", en: "holds the end of a single beam, inside the slab"}
edge_gap_x: {pt: distância à borda em x, en: distance to the edge along x}
edge_gap_y: {pt: distância à borda em y, en: distance to the edge along y}
inward_x: {pt: sentido de x para dentro da laje, en: sign of x into the slab}
inward_y: {pt: sentido de y para dentro da laje, en: sign of y into the slab}
perimeter_lost: {pt: trecho fora da laje ou entre as tangentes às aberturas, en: part outside the slab or between the tangents to openings}
holes_size_x_of: {pt: maior abertura em x, en: largest opening along x}
holes_size_y_of: {pt: maior abertura em y, en: largest opening along y}
holes_gap_x_of: {pt: menor distância das aberturas em x, en: least distance of the openings along x}
holes_gap_y_of: {pt: menor distância das aberturas em y, en: least distance of the openings along y}
holes_apart_of: {pt: menor distância entre aberturas, en: least distance between openings}
has_outlines: {pt: há contornos, en: has outlines}
concrete_area: {pt: área em planta, en: area in plan}
is_one_bay: {pt: tem um só vão em cada direção, en: has a single bay each way}
rests_on_columns: {pt: apoia-se em pilares sem vigas, en: rests on columns with no beam}
seat_width: {pt: largura do apoio em planta, en: width of the support in plan}
