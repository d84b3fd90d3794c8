standard: nbr6118
quantities:
  beside_<load>_<edge>:
    title: {pt: Maior momento das lajes vizinhas, en: Largest moment of the neighbouring panels}
    symbol: m_viz,<load>,<edge>
    unit: kN.m/m
    when: edge_<edge> == continuous
    value: max_over(edge_<edge>, panel_<load>_<their>)
  joined_<load>_<edge>:
    title: {pt: Momento negativo compatibilizado, en: Reconciled hogging moment}
    symbol: X_<load>,<edge>
    unit: kN.m/m
    clause: "14.7.6.2"
    cases:
      - {when: edge_<edge> != continuous, value: panel_<load>_<edge>}
      - {when: hinge_<edge> and not holds_cantilever_<edge>, value: panel_<load>_<edge>}
      - when: shares_moment_<edge> and all_over(edge_<edge>, shares_moment_<their>)
        value: >-
          max((panel_<load>_<edge> + beside_<load>_<edge>) / 2, 0.8 * max(panel_<load>_<edge>, beside_<load>_<edge>))
      - {value: "max(panel_<load>_<edge>, beside_<load>_<edge>)"}
  joined_least_<load>_<edge>:
    title: {pt: Momento compatibilizado com a menor vizinha, en: Moment reconciled with the smallest neighbour}
    symbol: X_v,<load>,<edge>
    unit: kN.m/m
    clause: "14.7.6.2"
    when: edge_<edge> == continuous
    value: >-
      max((panel_<load>_<edge> + min_over(edge_<edge>, panel_<load>_<their>)) / 2,
      0.8 * max(panel_<load>_<edge>, min_over(edge_<edge>, panel_<load>_<their>)))
  relief_<joint>_<edge>:
    title: {pt: Redução do momento negativo, en: Loss of hogging moment}
    symbol: ΔX_<joint>,<edge>
    unit: kN.m/m
    cases:
      - when: edge_<edge> == continuous and support_<edge> == fixed
        value: panel_<joint>_<edge> - joined_<joint>_<edge>
      - {value: 0 kN.m/m}
    examples:
      - {like: strip, value: 0}
  joined_<joint>_<span>:
    title: {pt: Momento positivo corrigido, en: Corrected sagging moment}
    symbol: m_cor,<joint>,<span>
    unit: kN.m/m
    clause: "14.7.6.2"
    cases:
      - {when: chained and carries_<span>, value: strip_<joint>_span}
      - when: patterned_plate
        value: >-
          panel_<joint>_<span> + max(0 kN.m/m, (relief_<joint>_<span.near> + relief_<joint>_<span.far>) / 2)
          + pattern_gain_<joint>_<span>
      - when: edge_<span.near> == continuous or edge_<span.far> == continuous
        value: panel_<joint>_<span> + max(0 kN.m/m, (relief_<joint>_<span.near> + relief_<joint>_<span.far>) / 2)
      - {value: panel_<joint>_<span>}
    examples:
      - like: solid
        given: {<<: &patterned {patterned_plate: true, panel_d_x: 10, relief_d_x2: 1, pattern_gain_d_x: 0.5}, relief_d_x1: 3}
        value: 12.5
      - {like: solid, given: {<<: *patterned, relief_d_x1: -3}, value: 10.5}
  hogging_<joint>_<edge>:
    title: {pt: Maior momento negativo, en: Largest hogging moment}
    symbol: X_e,<joint>,<edge>
    unit: kN.m/m
    cases:
      - {when: chained and carries_<edge.span>, value: strip_<joint>_<edge.end>}
      - when: edge_<edge> == continuous and any_over(edge_<edge>, patterned_plate)
        value: joined_<joint>_<edge> + max(pattern_gain_<joint>_<edge>, max_over(edge_<edge>, pattern_gain_<joint>_<their>))
      - {when: patterned_plate, value: joined_<joint>_<edge> + pattern_gain_<joint>_<edge>}
      - {value: joined_<joint>_<edge>}
  moment_given_<edge>:
    title: {pt: O momento da junta é informado, en: The joint's moment is given}
    value: given(md_<edge>)
  given_moment_<edge>:
    title: {pt: Momento informado por metro, en: Given moment per metre}
    symbol: m_inf,<edge>
    unit: kN.m/m
    value: if(moment_given_<edge>, given_value(md_<edge>) / strip, 0 kN.m/m)
    examples:
      - {like: strip, value: 0}
  root_moment_<edge>:
    title: {pt: Momento de cálculo que o balanço transmite, en: Design moment that a cantilever passes on}
    symbol: m_bal,<edge>
    unit: kN.m/m
    cases:
      - {when: not root_<edge>, value: 0 kN.m/m}
      - {when: given(md_<edge>), value: given_value(md_<edge>) / strip}
      - when: edge_<edge> == continuous and clamped_share_<edge> > 0 and clamped_share_<edge> < 2 / 3
        value: gamma_n * panel_d_<edge> / clamped_share_<edge>
      - {value: gamma_n * panel_d_<edge>}
    examples:
      - {like: propped_strip, value: 0}
      - {like: cantilever, given: {given.md_x1: 30}, value: 30}
