# A slab's part in the other admitted analyses.
standard: nbr6118
where: in_plan and not by_floor
quantities:
  cap_<edge>:
    title: {pt: Momento em que a borda plastifica, en: Moment at which the edge yields}
    symbol: m_p,<edge>
    unit: kN.m/m
    when: bent_<edge> and not cantilever and not any_over(edge_<edge>, cantilever)
    value: mrd_<edge> / strip
  caps:
    title: {pt: Momentos em que as bordas plastificam, en: Moments at which the edges yield}
    value: edge_moments(placement, cap_x1, cap_x2, cap_y1, cap_y2)
  yields_within_<edge>:
    title: {pt: A borda plastifica dentro dos limites, en: The edge yields within the limits}
    cases:
      - {when: not known(cap_<edge>) or mrd_<edge> >= delta_least_<edge> * m_elastic_<edge>, clause: "14.7.3.2", value: "true"}
      - clause: "14.7.4"
        confirmed: single_source
        value: not ribs and xd_<edge> <= xd_plastic_limit and mrd_<edge> >= 1.5 * md_<edge.span>
    examples:
      - {like: propped_strip, given: &yielded {cap_x1: 15, mrd_x1: 15, m_elastic_x1: 21, xd_x1: 0.2, md_x: 10}, value: true}
      - {like: propped_strip, given: {<<: *yielded, md_x: 10.1}, value: false}
      - {like: propped_strip, given: {<<: *yielded, md_x: 10.1, m_elastic_x1: 20}, value: true}
      - {like: propped_strip, given: {<<: *yielded, xd_x1: 0.26}, value: false}

  spread_loads:
    title: {pt: Cargas locais distribuídas na laje, en: Local loads spread over the slab}
    symbol: g_loc
    unit: kN/m2
    value: plan_load_on_slab(placement, each_over(loads, force)) / slab_area
  panel_reaction_<edge>:
    title: {pt: Reação de cálculo da laje isolada, en: Design reaction of the panel}
    symbol: r_d,<edge>
    unit: kN/m
    when: not by_floor
    value: reaction_d_<edge> + gamma_f * reaction_shed_<edge>
  panel_swing_<edge>:
    title: {pt: Parte alternada da reação, en: Patterned part of the reaction}
    symbol: r_q,<edge>
    unit: kN/m
    when: not by_floor and alternated
    value: max(0 kN/m, gamma_f * reaction_live_<edge>)
  reactions:
    title: {pt: Reações da laje isolada, en: Reactions of the panel}
    value: edge_reactions(placement, panel_reaction_x1, panel_reaction_x2, panel_reaction_y1, panel_reaction_y2)
  reactions_alternating:
    title: {pt: Partes alternadas das reações, en: Patterned parts of the reactions}
    value: edge_reactions(placement, panel_swing_x1, panel_swing_x2, panel_swing_y1, panel_swing_y2)
  served_<edge>:
    title: {pt: Rigidez da largura de laje que a borda serve, en: Rigidity of the width of slab that the edge serves}
    symbol: EI_l,<edge>
    unit: kN.m2
    cases:
      - {when: not bears_<edge>, value: 0 kN.m2}
      - {value: "flexural_<edge.across> * if(ribs, 1, 1 - poisson ^ 2) * l<edge.span> / if(edge_<edge.far> == free, 1, 2)"}
    examples:
      - {like: solid, given: {ecs: 24000, h: 12, lx: 4}, value: 6912}
  yields_to_<edge>:
    title: {pt: A borda não pode engastar um balanço, en: The edge cannot clamp a cantilever}
    value: cantilever or (ribs and not carries_<edge.span>)
  as_panel:
    title: {pt: A laje pode ser calculada isolada, en: The slab may be analysed as a panel}
    value: >-
      panel_shaped and known(statics) and all_over(loads, spreads) and (two_way or spread_loads == 0 kN/m2)
      and all(not turning_root_<edge> or (clamped_share_<edge> >= 2 / 3 and not any_over(edge_<edge>, yields_to_<their>)))
  admitted:
    title: {pt: A análise é admitida para o elemento, en: The analysis is admitted for the member}
    cases:
      - {when: not in_plan, value: "false"}
      - {when: by_panels, value: as_panel}
      - {value: known(solution_d) and all(yields_within_<edge>)}
first_cases:
  g: {when: spread_loads > 0 kN/m2, value: self_weight + finishes + walls + spread_loads}
