# Which members are in plan, and by which analysis their forces are found.
for: [slab, beam, column]
quantities:
  analysis:
    for: [slab, beam, column, structure]
    title: {pt: Análise do pavimento, en: Analysis of the floor}
    choices:
      elastic: {pt: modelo elástico, en: elastic model}
      redistributed: {pt: modelo elástico com redistribuição, en: elastic model with redistribution}
      panels: {pt: lajes isoladas e vigas contínuas, en: separate panels and continuous beams}
      framed_panels: {pt: lajes isoladas e vigas ligadas aos pilares, en: separate panels and beams joined to the columns}
    value: elastic
  by_panels:
    for: [slab, beam, column, structure]
    title: {pt: As lajes são calculadas isoladas, en: The slabs are analysed as separate panels}
    value: analysis in [panels, framed_panels]
  modelled:
    title: {pt: O elemento faz parte do modelo, en: The member is part of the model}
    cases:
      - {when: stated(placement), value: "true"}
      - undetermined:
          pt: O elemento ficou fora do modelo do pavimento; o motivo está nos avisos.
          en: The member was left out of the floor's model; the notices say why.
  sound:
    title: {pt: O modelo do pavimento está em equilíbrio, en: The floor's model is in equilibrium}
    when: modelled
    cases:
      - when: stated(beside_left_out)
        undetermined:
          pt: Um elemento vizinho ficou fora do modelo, e a carga dele também; o motivo está nos avisos.
          en: A member beside it was left out of the model, and so was its load; the notices say why.
      - {value: "only_over(structure, balanced)"}
  elastic_d:
    title: {pt: Solução elástica de cálculo, en: Elastic design solution}
    when: sound
    value: only_over(structure, elastic_d)
  solution_d:
    title: {pt: Solução de cálculo, en: Design solution}
    cases:
      - {when: analysis == redistributed and sound, value: "only_over(structure, redistributed_d)"}
      - {value: elastic_d}
