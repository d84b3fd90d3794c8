# How the functions of the rule language read in a formula. Other files named like this one add to it.
"true": {pt: sim, en: "yes"}
"false": {pt: não, en: "no"}
pi: {pt: π, en: π}
if: {pt: se, en: if}
min: {pt: mín, en: min}
max: {pt: máx, en: max}
sum: {pt: soma, en: sum}
any: {pt: algum, en: any}
all: {pt: todos, en: all}
sqrt: {pt: √, en: √}
abs: {pt: módulo, en: abs}
ln: {pt: ln, en: ln}
sin: {pt: sen, en: sin}
cos: {pt: cos, en: cos}
tan: {pt: tg, en: tan}
asin: {pt: arcsen, en: arcsin}
atan: {pt: arctg, en: arctan}
stated: {pt: consta do projeto, en: stated in the design}
given: {pt: informado sem verificação, en: given without verification}
given_value: {pt: valor informado, en: given value}
known: {pt: valor conhecido, en: value is known}
computed: {pt: valor calculado, en: computed value}
round_up: {pt: inteiro acima, en: rounded up}
round_down: {pt: inteiro abaixo, en: rounded down}

no_bars: {pt: sem armadura, en: no bars}
no_truss: {pt: sem treliça, en: no truss}
graded: {pt: barras do projeto, en: the design's bars}
with_truss: {pt: com os fios da treliça, en: with the truss's wires}
outer_pair: {pt: duas barras externas, en: two outer bars}
bar_area: {pt: área das barras, en: area of the bars}
bar_area_of: {pt: área do aço, en: area of the grade}
bar_diameter: {pt: maior diâmetro, en: largest diameter}
bar_spacing: {pt: espaçamento, en: spacing}
bar_count: {pt: número de barras, en: number of bars}
bar_layers: {pt: número de camadas, en: number of layers}
bar_grade: {pt: aço, en: grade}
bar_centroid: {pt: centroide, en: centroid}
bar_gap: {pt: espaço livre, en: clear gap}
next_size: {pt: bitola comercial seguinte, en: next stock size}
size_within: {pt: maior bitola comercial que cabe, en: largest stock size that fits}
spaced_bars: {pt: barras com bitola e espaçamento, en: bars of a size and a spacing}
counted_bars: {pt: barras com bitola e número, en: bars of a size and a number}
bars_of: {pt: a mesma área, en: the same area}
sized: {pt: a mesma área em barras, en: the same area in bars}
stirrup_area: {pt: área de todos os ramos, en: area of all the legs}
stirrup_area_most: {pt: área dos ramos no trecho mais armado, en: area of the legs in the heaviest zone}
stirrup_spacing: {pt: maior espaçamento, en: widest spacing}
stirrup_legs: {pt: número de ramos, en: number of legs}
one_face: {pt: barras de uma face, en: bars of one face}
has_length: {pt: há comprimento informado, en: a length is stated}
has_all_lengths: {pt: todos os comprimentos informados, en: every length is stated}
bar_length: {pt: menor comprimento, en: shortest length}
bar_length_most: {pt: maior comprimento, en: longest length}
bars_at_least: {pt: barras com comprimento suficiente, en: bars that are long enough}
has_bars: {pt: há barras, en: there are bars}
has_diameter: {pt: diâmetro conhecido, en: known diameter}
is_spread: {pt: armadura distribuída, en: bars by the metre}
one_grade: {pt: um só aço, en: a single grade}

plate_sagging: {pt: coef. de momento positivo da placa, en: plate's sagging coefficient}
plate_hogging: {pt: coef. de momento negativo da placa, en: plate's hogging coefficient}
plate_deflection: {pt: coef. de flecha da placa, en: plate's deflection coefficient}
edge_loaded_sagging: {pt: momento positivo da placa com carga na borda, en: sagging of the edge-loaded plate}
edge_loaded_hogging: {pt: momento negativo da placa com carga na borda, en: hogging of the edge-loaded plate}
edge_loaded_deflection: {pt: flecha × rigidez da placa com carga na borda, en: deflection × rigidity of the edge-loaded plate}
patch_sagging: {pt: coef. de momento positivo sob carga parcial, en: sagging coefficient under a patch load}
patch_hogging: {pt: coef. de momento negativo sob carga parcial, en: hogging coefficient under a patch load}
flight_sagging: {pt: momento positivo da escada, en: stair's sagging moment}
flight_hogging_1: {pt: momento da escada em x1, en: stair's moment at x1}
flight_hogging_2: {pt: momento da escada em x2, en: stair's moment at x2}
flight_shear_1: {pt: cortante da escada em x1, en: stair's shear at x1}
flight_shear_2: {pt: cortante da escada em x2, en: stair's shear at x2}
flight_deflection: {pt: flecha × rigidez da escada, en: stair's deflection × rigidity}
beam_sagging: {pt: análise da viga, en: beam analysis}
beam_hogging_1: {pt: análise da viga, en: beam analysis}
beam_hogging_2: {pt: análise da viga, en: beam analysis}
beam_shear_1: {pt: análise da viga, en: beam analysis}
beam_shear_2: {pt: análise da viga, en: beam analysis}
beam_deflection: {pt: análise da viga, en: beam analysis}
beam_envelopes: {pt: envoltórias da viga, en: beam's envelopes}
redistributed_sagging: {pt: análise da viga com redistribuição, en: beam analysis with redistribution}
neutral_axis: {pt: linha neutra por equilíbrio, en: neutral axis by equilibrium}
no_points: {pt: sem cargas concentradas, en: no point loads}
dead_points: {pt: soma das permanentes, en: sum of the dead loads}
live_points: {pt: soma das acidentais, en: sum of the live loads}
