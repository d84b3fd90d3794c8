standard: nbr6118
quantities:
  gamma_n:
    title: {pt: Coeficiente adicional para balanços, en: Extra factor for cantilevers}
    symbol: γ_n
    givable: true
    cases:
      - {from: 2014, when: cantilever, clause: Table 13.2, value: "max(1, 1.95 - 0.05 * h / 1 cm)"}
      - {value: "1"}
    examples:
      - {like: cantilever, given: {h: 12}, value: 1.35}  # Published in P. S. Bastos' notes.
      - {like: cantilever, given: {h: 20}, value: 1}
      - {like: cantilever, given: {h: 12}, edition: 2003, value: 1}
  md_<span>:
    title: {pt: Momento fletor de cálculo, en: Design moment}
    symbol: M_d,<span>
    unit: kN.m
    givable: true
    cases:
      - when: edge_<span.near> == continuous or edge_<span.far> == continuous
        value: joined_d_<span> * strip
      - {value: panel_d_<span> * strip}
  md_<edge>:
    title: {pt: Momento fletor de cálculo, en: Design moment}
    symbol: M_d,<edge>
    unit: kN.m
    givable: true
    when: edge_<edge> in [fixed, continuous]
    cases:
      - {when: edge_<edge> == fixed, value: gamma_n * panel_d_<edge> * strip}
      - when: any_over(edge_<edge>, root_<their>)
        value: max(root_moment_<edge>, joined_d_<edge>, max_over(edge_<edge>, root_moment_<their>)) * strip
      - {value: gamma_n * joined_d_<edge> * strip}
    examples:
      # A balcony in P. S. Bastos' notes, as published.
      - {like: cantilever, given: {lx: 1.63, finishes: 1.33, edge_dead: 0.5, edge_moment: 0}, value: 24.835}
  m_freq_<span>:
    title: &frequent {pt: Momento da combinação frequente, en: Frequent moment}
    symbol: M_fr,<span>
    unit: kN.m
    cases:
      - when: edge_<span.near> == continuous or edge_<span.far> == continuous
        value: joined_freq_<span> * strip
      - {value: panel_freq_<span> * strip}
  m_freq_<edge>:
    title: *frequent
    symbol: M_fr,<edge>
    unit: kN.m
    value: if(edge_<edge> == continuous, joined_freq_<edge>, panel_freq_<edge>) * strip

  pull_<edge>:
    title: {pt: Peso da borda na divisão das áreas, en: Weight of the edge in sharing the area}
    symbol: w_<edge>
    clause: "14.7.6.1"
    cases:
      - {when: support_<edge> == fixed, value: sqrt(3)}
      - {when: support_<edge> == simple, value: "1"}
      - {value: "0"}
  ridge:
    title: {pt: Alcance de uma borda apoiada, en: Reach of a simple edge}
    symbol: t
    unit: m
    clause: "14.7.6.1"
    value: min(lx / (pull_x1 + pull_x2), ly / (pull_y1 + pull_y2))
  tributary_<edge>:
    title: {pt: Largura de influência, en: Tributary width}
    symbol: b_i,<edge>
    unit: m
    cases:
      - when: two_way or (type == solid and free_edges == 0 and not carries_<edge.span>)
        clause: "14.7.6.1"
        value: pull_<edge> * ridge * (1 - ridge * (pull_<edge.side1> + pull_<edge.side2>) / (2 * l<edge.across>))
      - {when: not bears_<edge>, value: 0 m}
      - {when: support_<edge> == support_<edge.far>, value: l_main / 2}
      - {when: support_<edge> == fixed, value: 5 / 8 * l_main}
      - {value: 3 / 8 * l_main}
  reaction_<reaction>_<edge>:
    title: {pt: Reação de apoio, en: Reaction}
    symbol: r_<reaction>,<edge>
    unit: kN/m
    when: edge_<edge> != free
    cases:
      - when: statics == overhang and bears_<edge>
        value: p_<reaction> * l_main + edge_p_<reaction>
      - when: statics == stair_flight and bears_<edge>
        value: >-
          flight_shear_<edge.end>(lx, support_x1, support_x2, p_landing_<reaction>, p_<reaction>, flight_start, flight,
          cos_slope, edge_p_<reaction>, edge_m_<reaction>)
      - when: statics == loaded_plate and (edge_<edge.side1> == free or edge_<edge.side2> == free)
        value: p_<reaction> * tributary_<edge> + edge_p_<reaction> * l<edge.span> / (2 * l<edge.across>)
      - when: statics in [one_way_strip, overhang, stair_flight, plate, loaded_plate]
        value: p_<reaction> * tributary_<edge>
  vd_<edge>:
    title: {pt: Força cortante de cálculo, en: Design shear}
    symbol: V_d,<edge>
    unit: kN
    givable: true
    when: bears_<edge>
    value: gamma_n * reaction_d_<edge> * strip
