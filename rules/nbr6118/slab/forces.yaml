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
      - {when: chained and carries_<span>, value: strip_d_span * strip}
      - {when: jointed, value: joined_d_<span> * strip}
      - {value: panel_d_<span> * strip}
  md_<edge>:
    title: {pt: Momento fletor de cálculo, en: Design moment}
    symbol: M_d,<edge>
    unit: kN.m
    givable: true
    when: edge_<edge> in [fixed, continuous]
    cases:
      - {when: edge_<edge> == fixed and (cantilever or not jointed), value: gamma_n * panel_d_<edge> * strip}
      - when: holds_cantilever_<edge>
        value: max(root_moment_<edge>, hogging_d_<edge>, max_over(edge_<edge>, root_moment_<their>)) * strip
      - when: any_over(edge_<edge>, moment_given_<their>) and not hinge_<edge>
        value: max(hogging_d_<edge>, max_over(edge_<edge>, given_moment_<their>)) * strip
      - {when: root_<edge>, value: root_moment_<edge> * strip}
      - {value: gamma_n * hogging_d_<edge> * strip}
    examples:
      # A balcony in P. S. Bastos' notes, as published.
      - {like: cantilever, given: {lx: 1.63, finishes: 1.33, edge_dead: 0.5, edge_moment: 0}, value: 24.835}
  m_freq_<span>:
    title: &frequent {pt: Momento da combinação frequente, en: Frequent moment}
    symbol: M_fr,<span>
    unit: kN.m
    cases:
      - {when: jointed, value: joined_freq_<span> * strip}
      - {value: panel_freq_<span> * strip}
  m_freq_<edge>:
    title: *frequent
    symbol: M_fr,<edge>
    unit: kN.m
    cases:
      - {when: jointed or edge_<edge> == continuous, value: hogging_freq_<edge> * strip}
      - {value: panel_freq_<edge> * strip}

  vd_<edge>:
    title: {pt: Força cortante de cálculo, en: Design shear}
    symbol: V_d,<edge>
    unit: kN
    givable: true
    when: bears_<edge>
    cases:
      - {when: pried_<edge>, value: "max(reaction_d_<edge>, -reaction_least_<edge>) * strip"}
      - {value: gamma_n * reaction_d_<edge> * strip}
