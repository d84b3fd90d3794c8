# A slab's forces from the floor's model. The section rules then judge them as they do a panel's.
where: by_floor
axes:
  served: [freq, qp, rare, perm]
skips: [cantilever.held, flexure.side, load.pattern, deflection.grillage, shear.middle_rib]
quantities:
  elastic_<served>:
    title: {pt: Solução elástica, en: Elastic solution}
    when: sound
    value: only_over(structure, elastic_<served>)
  own_d:
    title: {pt: Solução de cálculo da laje, en: Design solution for the slab}
    when: statics == floor_model and p_d > 0 kN/m2 and flexural_x > 0 kN.m
    value: solution_d
  m_slight:
    title: {pt: Momento que dispensa armadura, en: Moment too slight to need bars}
    symbol: M_0
    unit: kN.m
    note:
      pt: Critério deste programa, para que o ruído do modelo não peça barras; é metade do que o concreto resiste sozinho.
      en: This project's threshold, so that the model's noise asks for no bars; it is half of what plain concrete carries.
    value: fctd * b_web * h ^ 2 / 12
    examples:
      - {like: solid, given: {fck: 30, h: 12}, value: 1.7379}  # 1448.2 × 0.12²/12
  sagging_<span>:
    title: {pt: Momento positivo elástico, en: Elastic sagging moment}
    symbol: M_e,<span>
    unit: kN.m
    value: gamma_n * slab_sagging(elastic_d, placement, <span>) * strip
  m_elastic_<edge>:
    title: {pt: Momento negativo elástico, en: Elastic hogging moment}
    symbol: M_e,<edge>
    unit: kN.m
    value: gamma_n * slab_hogging(elastic_d, elastic_d, placement, "<edge>") * strip
  sags_<span>:
    title: {pt: Há momento positivo fora da direção principal, en: There is sagging outside the main direction}
    value: >-
      by_floor and not bent_<span> and sagging_<span> > m_slight
      and (not ribs or carries_<span> or sagging_<span> > sagging_<span.across> / 4)
first_cases:
  top_<edge>:
    when: edge_<edge> in [fixed, continuous] and known(slab_edge_bars(elastic_d, placement, "<edge>"))
    value: slab_edge_bars(elastic_d, placement, "<edge>")
  bent_<edge>: {value: "edge_<edge> in [fixed, continuous] and (root_<edge> or m_elastic_<edge> > m_slight)"}
  clamped_<edge>: {value: bent_<edge>}
  laid_<span>: {when: sags_<span>, value: "true"}
  md_<span>: {value: "gamma_n * slab_sagging(own_d, placement, <span>) * strip"}
  md_<edge>:
    when: edge_<edge> in [fixed, continuous]
    value: gamma_n * slab_hogging(own_d, elastic_d, placement, "<edge>") * strip
  vd_<edge>: {when: bears_<edge>, value: 'gamma_n * slab_shear(own_d, placement, "<edge>") * strip'}
  m_freq_<span>: {value: "slab_sagging(elastic_freq, placement, <span>) * strip"}
  m_freq_<edge>: {value: 'slab_hogging(elastic_freq, elastic_d, placement, "<edge>") * strip'}
  panel_perm_<edge>: {value: 'slab_hogging(elastic_perm, elastic_d, placement, "<edge>")'}
  pattern: {value: alternated}
  pried_<edge>: {value: 'bears_<edge> and slab_least_reaction(elastic_d, placement, "<edge>") < 0 kN/m'}
  uplift_<edge>: {value: '-slab_least_reaction(elastic_d, placement, "<edge>")'}

  # A panel's other routes would leave the beams out. A floor has the analyses of analyses.yaml instead.
  redistributable: {value: "false"}
  yield_lines_admitted: {value: "false"}

  md_dead_<span>: {value: "gamma_n * gamma_f * slab_sagging(elastic_perm, placement, <span>) * strip"}
  md_dead_<edge>: {value: gamma_n * gamma_f * panel_perm_<edge> * strip}
  vd_dead_<edge>: {value: 'gamma_n * gamma_f * slab_shear(elastic_perm, placement, "<edge>") * strip'}
  wheel_m_<span>:
    when: use == garage and wheel_on_plate
    value: slab_wheel_sagging(only_over(structure, wheels), placement, <span>) * strip
  wheel_m_<edge>:
    when: use == garage and wheel_on_plate
    value: slab_wheel_hogging(only_over(structure, wheels), placement, "<edge>") * strip
