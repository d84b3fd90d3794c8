# How the functions for bars and beams read in a formula.
stirrup_area: {pt: área dos estribos, en: area of the stirrups}
stirrup_area_most: {pt: área do trecho mais forte, en: area of the strongest zone}
stirrup_spacing: {pt: maior espaçamento, en: widest spacing}
stirrup_legs: {pt: ramos, en: legs}
stirrup_legs_together: {pt: ramos somados, en: legs added up}
bar_diameter_least: {pt: menor diâmetro, en: smallest diameter}
one_face: {pt: uma face, en: one face}
has_length: {pt: há comprimento, en: a length is stated}
has_all_lengths: {pt: há todos os comprimentos, en: every length is stated}
bar_length: {pt: menor comprimento, en: shortest length}
bar_length_most: {pt: maior comprimento, en: longest length}
bars_at_least: {pt: barras com esse comprimento, en: bars that long}
column_along: {pt: lado ao longo da viga, en: side along the beam}
column_across: {pt: lado transversal à viga, en: side across the beam}
bar_spread: {pt: afastamento das camadas, en: spread of the layers}
layered_moment: {pt: momento camada a camada, en: moment layer by layer}
spans_sagging: {pt: momento positivo da viga, en: sagging moment of the beam}
spans_deflection: {pt: flecha da viga, en: deflection of the beam}
spans_envelopes: {pt: envoltórias da viga, en: envelopes of the beam}
capped_sagging: {pt: momento positivo redistribuído, en: redistributed sagging moment}
lone_sagging: {pt: momento positivo do vão isolado, en: sagging moment of the span alone}
spans_hogging_1: {pt: momento negativo da viga em 1, en: hogging moment of the beam at 1}
spans_shear_1: {pt: cortante da viga em 1, en: shear of the beam at 1}
capped_shear_1: {pt: cortante redistribuída em 1, en: redistributed shear at 1}
eased_shear_at_1: {pt: cortante reduzida em 1, en: reduced shear at 1}
inner_shear_at_1: {pt: cortante após o trecho 1, en: shear past zone 1}
least_reaction_at_1: {pt: menor reação em 1, en: least reaction at 1}
fixity_at_1: {pt: grau de engastamento em 1, en: fixity at 1}
lone_hogging_1: {pt: momento de engastamento em 1, en: fixed-end moment at 1}
spans_hogging_2: {pt: momento negativo da viga em 2, en: hogging moment of the beam at 2}
spans_shear_2: {pt: cortante da viga em 2, en: shear of the beam at 2}
capped_shear_2: {pt: cortante redistribuída em 2, en: redistributed shear at 2}
eased_shear_at_2: {pt: cortante reduzida em 2, en: reduced shear at 2}
inner_shear_at_2: {pt: cortante após o trecho 2, en: shear past zone 2}
least_reaction_at_2: {pt: menor reação em 2, en: least reaction at 2}
fixity_at_2: {pt: grau de engastamento em 2, en: fixity at 2}
lone_hogging_2: {pt: momento de engastamento em 2, en: fixed-end moment at 2}
spans_midspan_hogging: {pt: momento negativo no meio do vão da viga, en: hogging moment at the beam's mid-span}
