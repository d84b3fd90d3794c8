# Each flag of an imported slab: its title in the summary, then what the slab's row says.
no_geometry_title: {pt: sem geometria utilizável, en: no usable geometry}
no_geometry:
  pt: "Sem geometria utilizável: nada foi medido."
  en: "No usable geometry: nothing was measured."
not_rectangular_title: {pt: não retangular, en: not rectangular}
not_rectangular:
  pt: "Não retangular: ocupa {fill} % do retângulo que a envolve. Os vãos ficaram em branco."
  en: "Not rectangular: it fills {fill} % of the rectangle around it. The spans are left blank."
several_panels_title: {pt: com apoios internos, en: supports inside the outline}
several_panels:
  pt: "Há viga, parede ou pilar sob o interior da laje: os vãos ficaram em branco. Faça uma linha para cada painel."
  en: "A beam, wall or column lies under the inside of the slab: the spans are left blank. Make a row for each panel."
openings_title: {pt: com aberturas, en: has openings}
openings:
  pt: "Aberturas ou rebaixos: {count}. O efeito deles não é verificado."
  en: "Openings or recesses: {count}. Their effect is not checked."
sloped_title: {pt: inclinada, en: sloped}
sloped:
  pt: "Inclinada a {angle}°: as dimensões são em planta, e a espessura, perpendicular à laje. A verificação a trata como horizontal; some às cargas o peso a mais."
  en: "Sloped at {angle}°: the sizes are in plan, and the thickness is square to the slab. The check takes it as level; add the extra weight to the loads."
landing_title: {pt: patamar de escada, en: stair landing}
landing:
  pt: "Patamar de escada: as cargas não incluem a reação dos lances, e o vão pode continuar por eles."
  en: "Stair landing: the loads leave out the flights' reaction, and the span may run on through them."
tapered_title: {pt: espessura variável, en: tapered}
tapered:
  pt: Espessura variável, de {least} a {greatest} cm; ficou em branco.
  en: Tapered, from {least} to {greatest} cm; the thickness is left blank.
stepped_title: {pt: com degraus ou nervuras, en: stepped or ribbed}
stepped:
  pt: A espessura muda de {least} a {greatest} cm, em degraus ou nervuras; ficou em branco.
  en: The thickness changes from {least} to {greatest} cm, in steps or ribs; it is left blank.
recessed_title: {pt: com rebaixo, en: recessed}
recessed:
  pt: Um rebaixo reduz a espessura de {greatest} para {least} cm.
  en: A recess reduces the thickness from {greatest} to {least} cm.
stacked_title: {pt: com vazios ou sólidos sobrepostos, en: voids or stacked solids}
stacked:
  pt: "Tem vazios ou sólidos sobrepostos, com {depth} cm no total: confirme o tipo e a espessura."
  en: "It has voids or stacked solids, {depth} cm deep in all: confirm the type and the thickness."
layers_title: {pt: com várias camadas, en: several layers}
layers:
  pt: Não se sabe qual camada é a laje ({layers}); a espessura ficou em branco.
  en: It is not clear which layer is the slab ({layers}); the thickness is left blank.
topping_title: {pt: nervuras não desenhadas, en: ribs not drawn}
topping:
  pt: "Desenhada como placa de {depth} cm, que pode ser só a capa: confirme a espessura total."
  en: "Drawn as a plate of {depth} cm, which may be the topping alone: confirm the total thickness."
thickness_conflict_title: {pt: espessuras divergentes, en: thicknesses disagree}
thickness_conflict:
  pt: O modelo dá espessuras diferentes ({values}; primeiro as propriedades, depois a geometria); ficou em branco.
  en: The model gives different thicknesses ({values}; properties first, then geometry); it is left blank.
conflict_title: {pt: propriedades divergentes, en: properties disagree}
conflict:
  pt: "{field}: as propriedades divergem ({sources}); ficou em branco."
  en: "{field}: the properties disagree ({sources}); it is left blank."
unread_title: {pt: propriedade não entendida, en: property not understood}
unread:
  pt: "{field}: “{source}” não foi usado, pois o valor ou a unidade não foi entendido."
  en: "{field}: “{source}” was not used, as its value or unit was not understood."
implausible_title: {pt: valor implausível, en: implausible value}
implausible:
  pt: "{field}: {value} {unit} está fora da faixa de {least} a {most} {unit}; ficou em branco."
  en: "{field}: {value} {unit} is outside the range of {least} to {most} {unit}; it is left blank."
refused_title: {pt: valores incompatíveis, en: values that do not fit together}
refused:
  pt: "{field} = {value} ficou em branco: {cause}"
  en: "{field} = {value} is left blank: {cause}"
other_load_title: {pt: "carga sem campo (solo, água)", en: "load with no field (soil, water)"}
other_load:
  pt: "Carga sem campo próprio ({sources}). O revestimento ficou em branco: preencha-o com toda a carga permanente, sem o peso próprio."
  en: "A load has no field ({sources}). The finishes are left blank: enter the whole permanent load there, without self-weight."
undivided_load_title: {pt: carga não separada em permanente e variável, en: one undivided load}
undivided_load:
  pt: Uma só carga, que não separa a permanente da variável ({sources}); as cargas ficaram em branco.
  en: One load that does not separate permanent from live ({sources}); the loads are left blank.
load_unit_title: {pt: carga de unidade incerta, en: load in an uncertain unit}
load_unit:
  pt: "{field}: a ordem de grandeza não revela a unidade ({sources}); ficou em branco."
  en: "{field}: its size does not settle the unit ({sources}); it is left blank."
damaged_title: {pt: cargas de um arquivo com erros, en: loads from a file with errors}
damaged:
  pt: O arquivo tem erros de formato, e pode faltar alguma carga; o revestimento ficou em branco.
  en: The file has format errors, so a load may be missing; the finishes are left blank.
not_structural_title: {pt: marcada como não estrutural, en: marked as not load-bearing}
not_structural:
  pt: O modelo a marca como não estrutural ({source}).
  en: The model marks it as not load-bearing ({source}).
not_concrete_title: {pt: material que não é concreto, en: not concrete}
not_concrete:
  pt: O material não parece ser concreto ({materials}).
  en: The material does not seem to be concrete ({materials}).
partly_supported_title: {pt: borda apoiada só em parte, en: an edge supported only in part}
partly_supported:
  pt: "A borda {edge} tem apoio em apenas {share} % do comprimento: não é apoiada nem livre. Verifique a laje em planta (--plan)."
  en: "Edge {edge} is supported along only {share} % of its length: it is neither simple nor free. Check the slab in plan (--plan)."
