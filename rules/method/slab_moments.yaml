# Moments per metre of a panel alone. A solver takes the span, the width, the two ends and the two sides.
quantities:
  mu_<span>:
    title: {pt: Coeficiente de momento positivo, en: Sagging moment coefficient}
    symbol: μ_<span>
    cases:
      - when: two_way
        value: >-
          plate_sagging(l<span>, l<span.across>, support_<span.near>, support_<span.far>,
          support_<span.side1>, support_<span.side2>, poisson, 1)
      - {when: fixed_ends_<span> == 0, value: 1 / 8}
      - {when: fixed_ends_<span> == 1, value: 9 / 128}
      - {value: 1 / 24}
  mu_<edge>:
    title: {pt: Coeficiente de momento negativo, en: Hogging moment coefficient}
    symbol: μ_<edge>
    when: edge_<edge> in [fixed, continuous]
    cases:
      - when: two_way or not carries_<edge.span>
        value: >-
          plate_hogging(l<edge.span>, l<edge.across>, fixed, support_<edge.far>,
          support_<edge.side1>, support_<edge.side2>, poisson, 1)
      - {when: support_<edge.far> == fixed, value: 1 / 12}
      - {value: 1 / 8}

  panel_<moment>_<span>:
    title: {pt: Momento positivo da laje isolada, en: Sagging moment of the panel alone}
    symbol: m_<moment>,<span>
    unit: kN.m/m
    when: bent_<span>
    cases:
      - when: statics in [one_way_strip, plate]
        value: mu_<span> * p_<moment> * l_main ^ 2
      - when: statics == loaded_plate
        value: >-
          edge_loaded_sagging(l<span>, l<span.across>, support_<span.near>, support_<span.far>,
          support_<span.side1>, support_<span.side2>, poisson, p_<moment>, edge_p_<moment>, edge_m_<moment>)
      - value: >-
          flight_sagging(lx, support_x1, support_x2, p_landing_<moment>, p_<moment>, flight_start, flight,
          cos_slope, edge_p_<moment>, edge_m_<moment>)
  panel_<moment>_<edge>:
    title: {pt: Momento negativo da laje isolada, en: Hogging moment of the panel alone}
    symbol: m_<moment>,<edge>
    unit: kN.m/m
    cases:
      - when: not restrained_<edge> or (type != solid and not carries_<edge.span>)
        value: 0 kN.m/m
      - when: statics in [one_way_strip, overhang] and not carries_<edge.span>
        value: mu_<edge> * p_<moment> * min(lx, ly) ^ 2
      - when: statics in [one_way_strip, plate]
        value: mu_<edge> * p_<moment> * l_main ^ 2
      - when: statics == overhang
        value: p_<moment> * l_main ^ 2 / 2 + edge_p_<moment> * l_main + edge_m_<moment>
      - when: statics == loaded_plate
        value: >-
          edge_loaded_hogging(l<edge.span>, l<edge.across>, fixed, support_<edge.far>,
          support_<edge.side1>, support_<edge.side2>, poisson, p_<moment>, edge_p_<moment>, edge_m_<moment>)
      - value: >-
          flight_hogging_<edge.end>(lx, held_x1, held_x2, p_landing_<moment>, p_<moment>, flight_start, flight,
          cos_slope, edge_p_<moment>, edge_m_<moment>)
    examples:
      - {like: strip, value: 0}
      - {like: propped_strip, value: 15.4}
      # The long side of a strip that is declared to span the long way bends as in a plate: p l²/8 on the short span.
      - {like: propped_strip, given: {spanning: y, lx: 1.5}, value: 2.1656}
      - {like: strip, value: 0}
  panel_live_<edge>:
    title: &alone {pt: Momento negativo da laje isolada, en: Hogging moment of the panel alone}
    symbol: m_q,<edge>
    unit: kN.m/m
    value: panel_rare_<edge> - panel_perm_<edge>
  panel_own_<edge>:
    title: *alone
    symbol: m_pp,<edge>
    unit: kN.m/m
    cases:
      - {when: statics == overhang and root_<edge>, value: p_own * l_main ^ 2 / 2}
      - {value: panel_perm_<edge> * p_own / p_perm}
    examples:
      - {like: cantilever, value: 3.375}  # 3 × 1.5²/2

  hinged_<moment>_<span>:
    title: {pt: Momento positivo da placa sem continuidade, en: Sagging moment of the plate with no continuity}
    symbol: m_0,<moment>,<span>
    unit: kN.m/m
    when: jointed_plate
    cases:
      - when: statics == plate
        value: >-
          plate_sagging(l<span>, l<span.across>, hinged_<span.near>, hinged_<span.far>,
          hinged_<span.side1>, hinged_<span.side2>, poisson, 1) * p_<moment> * l_main ^ 2
      - value: >-
          edge_loaded_sagging(l<span>, l<span.across>, hinged_<span.near>, hinged_<span.far>,
          hinged_<span.side1>, hinged_<span.side2>, poisson, p_<moment>, edge_p_<moment>, edge_m_<moment>)
    examples:
      - {like: solid, given: {ly: 4, jointed_plate: true}, value: 5.446}  # Navier's 0.0442 × 7.7 × 4²
  released_<edge>:
    title: {pt: Vínculo sem engaste, en: Support with no clamping}
    value: if(edge_<edge> == free, free, simple)
  released_d_<span>:
    title: {pt: Momento positivo sem nenhum engaste, en: Sagging moment with no edge clamped}
    symbol: m_s,<span>
    unit: kN.m/m
    when: bent_<span> and any(leans_<edge>)
    cases:
      - {when: not two_way, value: "span_sagging(l_main, p_d, steps_d, flight_start, flight, 0 kN.m/m, 0 kN.m/m)"}
      - when: statics == plate
        value: >-
          plate_sagging(l<span>, l<span.across>, released_<span.near>, released_<span.far>,
          released_<span.side1>, released_<span.side2>, poisson, 1) * p_d * l_main ^ 2
      - value: >-
          edge_loaded_sagging(l<span>, l<span.across>, released_<span.near>, released_<span.far>,
          released_<span.side1>, released_<span.side2>, poisson, p_d, edge_p_d, edge_m_d)
    examples:
      - {like: solid, given: {ly: 4, edge_x1: fixed}, value: 5.446}
