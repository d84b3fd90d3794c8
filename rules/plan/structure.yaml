# One connected part of a floor, solved by finite elements. Each member hands over its stiffness and its loads.
for: structure
axes:
  load: [d, freq, qp, rare, perm]
places:
  d: {title: {pt: de cálculo, en: design}}
  freq: {title: {pt: combinação frequente, en: frequent}}
  qp: {title: {pt: combinação quase permanente, en: quasi-permanent}}
  rare: {title: {pt: combinação rara, en: characteristic}}
  perm: {title: {pt: ações permanentes, en: permanent actions}}
quantities:
  means:
    title: {pt: Larguras das médias, en: Widths of the means}
    note:
      pt: >-
        Os esforços das lajes são médias em 1 m, ou em 2 m junto a pontos singulares. As barras superiores de uma borda
        avançam um quarto do menor vão; até 1 m de um pilar sem viga, os esforços são verificados no pilar.
      en: >-
        Slab forces are means over 1 m, or over 2 m beside singular points. An edge's top bars reach a quarter of the
        shorter span; within 1 m of a column with no beam, forces are checked at the column.
    value: means_part(1 m, 2 m, 1 / 4, 1 m)
  model:
    title: {pt: Modelo elástico do pavimento, en: Elastic model of the floor}
    value: floor_model(plan, each_over(slabs, plate_whole), each_over(beams, bar), each_over(columns, springs), means)
  elastic_<load>:
    title: {pt: Solução elástica, en: Elastic solution}
    value: >-
      floor_solution(plan, model, each_over(slabs, loading_<load>), each_over(beams, loading_<load>),
      each_over(loads, loading_<load>))
  total_load:
    title: {pt: Soma das cargas de cálculo, en: Sum of the design loads}
    symbol: F_d
    unit: kN
    value: floor_load(elastic_d)
  total_reaction:
    title: {pt: Soma das reações de cálculo, en: Sum of the design reactions}
    symbol: R_d
    unit: kN
    value: floor_reaction(elastic_d)
  balanced:
    title: {pt: As reações igualam as cargas, en: The reactions equal the loads}
    cases:
      - when: known(elastic_d) and not known(total_load)
        undetermined:
          pt: O pavimento é um mecanismo. Confira os apoios e as rótulas.
          en: The floor is a mechanism. Check its supports and hinges.
      - {when: abs(total_reaction - total_load) <= 0.1 % * total_load, value: "true"}
      - undetermined:
          pt: As reações do modelo não igualam as cargas.
          en: The model's reactions do not equal the loads.

  untwisted_d:
    title: {pt: Solução sem torção de compatibilidade, en: Solution with no compatibility torsion}
    value: >-
      floor_solution(plan, floor_model(plan, each_over(slabs, plate_untwisted), each_over(beams, bar_untwisted),
      each_over(columns, springs), means), each_over(slabs, loading_d), each_over(beams, loading_d),
      each_over(loads, loading_d))
  wheels:
    title: {pt: Solução sob uma roda, en: Solution under a wheel}
    value: floor_wheels(model, each_over(slabs, wheel_square))

  cracked_model:
    title: {pt: Modelo com as inércias equivalentes, en: Model with the equivalent inertias}
    value: floor_model(plan, each_over(slabs, plate_qp), each_over(beams, bar_qp), each_over(columns, springs), means)
  cracked_qp:
    title: {pt: Solução fissurada quase permanente, en: Cracked quasi-permanent solution}
    value: >-
      floor_solution(plan, cracked_model, each_over(slabs, loading_qp), each_over(beams, loading_qp),
      each_over(loads, loading_qp))
  cracked_own:
    title: {pt: Solução fissurada sob o peso próprio, en: Cracked solution under self-weight}
    value: >-
      floor_solution(plan, cracked_model, each_over(slabs, loading_own), each_over(beams, loading_own),
      each_over(loads, loading_own))
  cracked_unwalled:
    title: {pt: Solução fissurada antes das paredes, en: Cracked solution before the walls}
    value: >-
      floor_solution(plan, cracked_model, each_over(slabs, loading_unwalled), each_over(beams, loading_unwalled),
      each_over(loads, loading_unwalled))
  cracked_live:
    title: {pt: Solução fissurada sob as ações variáveis, en: Cracked solution under the live actions}
    value: >-
      floor_solution(plan, floor_model(plan, each_over(slabs, plate_rare), each_over(beams, bar_rare),
      each_over(columns, springs), means), each_over(slabs, loading_live), each_over(beams, loading_live),
      each_over(loads, loading_live))
