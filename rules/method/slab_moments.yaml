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
    when: support_<edge> == fixed
    cases:
      - when: two_way or not carries_<edge.span>
        value: >-
          plate_hogging(l<edge.span>, l<edge.across>, support_<edge>, support_<edge.far>,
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
      - when: support_<edge> != fixed or (type != solid and not carries_<edge.span>)
        value: 0 kN.m/m
      - when: statics in [one_way_strip, overhang] and not carries_<edge.span>
        value: mu_<edge> * p_<moment> * min(lx, ly) ^ 2
      - when: statics in [one_way_strip, plate]
        value: mu_<edge> * p_<moment> * l_main ^ 2
      - when: statics == overhang
        value: p_<moment> * l_main ^ 2 / 2 + edge_p_<moment> * l_main + edge_m_<moment>
      - when: statics == loaded_plate
        value: >-
          edge_loaded_hogging(l<edge.span>, l<edge.across>, support_<edge>, support_<edge.far>,
          support_<edge.side1>, support_<edge.side2>, poisson, p_<moment>, edge_p_<moment>, edge_m_<moment>)
      - value: >-
          flight_hogging_<edge.end>(lx, support_x1, support_x2, p_landing_<moment>, p_<moment>, flight_start, flight,
          cos_slope, edge_p_<moment>, edge_m_<moment>)
    examples:
      - {like: strip, value: 0}
      - {like: propped_strip, value: 15.4}
      # The long side of a strip that is declared to span the long way bends as in a plate: p l²/8 on the short span.
      - {like: propped_strip, given: {spanning: y, lx: 1.5}, value: 2.1656}
