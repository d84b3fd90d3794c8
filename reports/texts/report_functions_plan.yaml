# How the functions of a floor in plan read.
plate_part: {pt: rigidezes da placa, en: rigidities of the plate}
bar_part: {pt: rigidezes da barra, en: rigidities of the bar}
spring_part: {pt: molas de rotação, en: rotational springs}
means_part: {pt: larguras e alcances das médias, en: widths and reaches of the means}
slab_loading: {pt: cargas sobre a laje, en: loads on the slab}
beam_loading: {pt: cargas ao longo da viga, en: loads along the beam}
force_loading: {pt: força total da carga, en: the load's total force}
edge_moments: {pt: um momento por borda, en: a moment for each edge}
edge_reactions: {pt: uma reação por borda, en: a reaction for each edge}
end_moments: {pt: um momento por extremidade, en: a moment for each end}

floor_model: {pt: malha de placas e barras, en: mesh of plates and bars}
floor_solution: {pt: análise por elementos finitos, en: finite-element analysis}
floor_yielded: {pt: nova análise com os momentos negativos limitados, en: analysis again with the hogging capped}
floor_beams_yielded: {pt: nova análise com os momentos negativos das vigas limitados, en: analysis again with the beams' hogging capped}
floor_beams_alone: {pt: análise das vigas sem as lajes, en: analysis of the beams without the slabs}
floor_wheels: {pt: análise com a roda em cada posição, en: analysis with the wheel at each position}
floor_load: {pt: soma das cargas no modelo, en: sum of the loads on the model}
floor_reaction: {pt: soma das reações no modelo, en: sum of the reactions in the model}

plan_area: {pt: "área em planta, sem as aberturas", en: "area in plan, without the openings"}
plan_edge_length: {pt: comprimento da borda, en: length of the edge}
plan_open_length: {pt: comprimento dos lados livres, en: length of the free sides}
plan_borne: {pt: a borda tem apoio, en: the edge has a support}
plan_is_panel: {pt: retângulo inteiro sobre vigas ou paredes, en: a whole rectangle on beams or walls}
plan_overhanging_share: {pt: parcela da área fora dos apoios, en: share of the area outside the supports}
plan_is_root: {pt: a borda é o engaste do balanço, en: the edge is the cantilever's root}
plan_span: {pt: dobro da maior distância a um apoio, en: twice the farthest distance to a support}
plan_load_length: {pt: comprimento da carga, en: length of the load}
plan_load_area: {pt: área da carga, en: area of the load}
plan_load_on_slab: {pt: cargas localizadas sobre a laje, en: local loads on the slab}
plan_clamps_a_slab: {pt: há laje engastada na viga, en: a slab is fixed to the beam}
plan_held_inside: {pt: há apoio entre as extremidades, en: there is a support between the ends}
plan_slab_sides: {pt: número de lados com laje, en: number of sides with a slab}

slab_sagging: {pt: momento positivo médio no modelo, en: mean sagging moment in the model}
slab_hogging: {pt: momento negativo médio no modelo, en: mean hogging moment in the model}
slab_inner_hogging: {pt: momento negativo médio fora das bordas, en: mean hogging moment away from the sides}
slab_peak_sagging: {pt: momento positivo junto a ponto singular, en: sagging moment beside a singular point}
slab_peak_hogging: {pt: momento negativo junto a ponto singular, en: hogging moment beside a singular point}
slab_peak_inner_hogging: {pt: momento negativo interno junto a ponto singular, en: inner hogging moment beside a singular point}
slab_twisting: {pt: momento volvente no modelo, en: twisting moment in the model}
slab_shear: {pt: força cortante média no modelo, en: mean shear in the model}
slab_peak_shear: {pt: força cortante junto a ponto singular, en: shear beside a singular point}
slab_inner_shear: {pt: força cortante média em apoio interno, en: mean shear at an inner support}
slab_least_reaction: {pt: menor reação média nas paredes, en: least mean reaction on the walls}
slab_edge_bars: {pt: barras do trecho mais solicitado da borda, en: bars of the edge's most stressed piece}
slab_wheel_sagging: {pt: momento positivo por unidade de carga da roda, en: sagging for a unit load of the wheel}
slab_wheel_hogging: {pt: momento negativo por unidade de carga da roda, en: hogging for a unit load of the wheel}
slab_wheel_inner_hogging: {pt: momento negativo interno por unidade de carga da roda, en: inner hogging for a unit load of the wheel}
slab_displacement: &displacement {pt: maior deslocamento no modelo, en: largest displacement in the model}
slab_rise: {pt: maior subida no modelo em relação aos apoios, en: largest rise in the model from the supports}
slab_deflection_span: &bay {pt: vão do trecho de maior flecha relativa, en: span of the bay that sags most for its length}
slab_deflection: &deflection {pt: flecha no modelo em relação aos apoios, en: deflection in the model from the supports}
slab_wall_span: {pt: vão ao longo da parede, en: span along the wall}
slab_wall_deflection: {pt: flecha no modelo ao longo da parede, en: deflection in the model along the wall}

member_sagging: {pt: maior momento positivo no modelo, en: largest sagging moment in the model}
member_hogging: {pt: momento negativo no modelo, en: hogging moment in the model}
member_inner_hogging: {pt: momento negativo entre as extremidades, en: hogging moment between the ends}
member_shear: {pt: força cortante no modelo, en: shear in the model}
member_torque: {pt: momento torçor no modelo, en: torque in the model}
member_wall_reaction: {pt: menor reação da parede, en: least reaction of the wall}
member_hung_load: {pt: maior reação de outra viga no modelo, en: largest reaction of another beam in the model}
member_overhangs: {pt: há trecho em balanço, en: a part overhangs}
member_bay_length: {pt: maior distância entre apoios, en: longest distance between supports}
member_deflection_span: *bay
member_displacement: *displacement
member_deflection: *deflection
member_envelopes: {pt: envoltórias no modelo, en: envelopes in the model}

column_most_reaction: {pt: maior reação no modelo, en: largest reaction in the model}
column_least_reaction: {pt: menor reação no modelo, en: least reaction in the model}
column_most_moment: {pt: maior momento no modelo, en: largest moment in the model}
column_least_moment: {pt: menor momento no modelo, en: least moment in the model}
column_face_hogging: {pt: momento negativo da laje na face do pilar, en: the slab's hogging at the column's face}
