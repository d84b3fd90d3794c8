# A cantilever's root turns with the slab behind it.
quantities:
  turning_root_<edge>:
    title: {pt: Engaste que gira com a laje vizinha, en: Root that turns with the neighbouring slab}
    value: edge_<edge> == continuous and root_<edge>
  m_cr_<edge>:
    title: {pt: Momento de fissuração, en: Cracking moment}
    symbol: M_r,<edge>
    unit: kN.m
    standard: nbr6118
    clause: "17.3.1"
    value: shape_<edge> * fctm * i_plain_<edge.span> / if(plain_bars_<edge>, 2 * yt_<edge>, yt_<edge>)
    examples:
      - {like: propped_strip, given: {plain_bars_x1: true}, value: 4.617}  # Half of 1.5 × 2.565 MPa × 2400 cm³.
  softening_<service>_<edge>:
    title: {pt: Inércia bruta sobre a equivalente junto ao balanço, en: Plain over equivalent inertia behind the cantilever}
    symbol: k_I,<service>,<edge>
    standard: nbr6118
    clause: "17.3.2.1.1"
    when: holds_cantilever_<edge>
    cases:
      - {when: joined_<service>_<edge> * strip <= m_cr_<edge>, value: "1"}
      - value: >-
          max(1, 1 / (i_ii_<edge> / i_plain_<edge.span>
          + (1 - i_ii_<edge> / i_plain_<edge.span>) * (m_cr_<edge> / (joined_<service>_<edge> * strip)) ^ 3))
    examples:
      - like: strip
        given: {<<: &held {holds_cantilever_x1: true, m_cr_x1: 5, i_plain_x: 14400}, joined_qp_x1: 4, i_ii_x1: 2880}
        value: 1
      - {like: strip, given: {<<: *held, joined_qp_x1: 10, i_ii_x1: 2880}, value: 3.333}  # 0.2 + 0.8/8 of the inertia is left.
      - {like: strip, given: {<<: *held, joined_qp_x1: 10, i_ii_x1: 20000}, value: 1}
  plain_turn_<sag>_<edge>:
    title: {pt: Giro da borda com a seção bruta, en: Rotation of the edge with the plain section}
    symbol: θ_c,<sag>,<edge>
    when: holds_cantilever_<edge>
    cases:
      - when: chained and carries_<edge.span>
        value: >-
          strip_turn_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2,
          p_least_<sag>, p_<sag>, x_least_<sag>_1, x_most_<sag>_1, x_least_<sag>_2, x_most_<sag>_2, steps_<sag>,
          flight_start, flight, strip_cosine)
      - value: >-
          joined_<sag>_<edge> / root_spring_<edge> - p_steady_<sag> * unit_clamping_<edge> / spring_<edge>
  turn_<sag>_<edge>:
    title: {pt: Giro da borda que baixa o balanço, en: Rotation of the edge that lowers the cantilever}
    symbol: θ_<sag>,<edge>
    cases:
      - {when: not holds_cantilever_<edge> or not bent_<edge> or cantilever, value: "0"}
      - when: plain_turn_<sag>_<edge> > 0
        value: plain_turn_<sag>_<edge> * softening_<sag.service>_<edge>
      - {value: plain_turn_<sag>_<edge>}
    examples:
      - {like: strip, value: 0}
      - {like: propped_strip, given: {holds_cantilever_x1: true, plain_turn_qp_x1: 0.001, softening_qp_x1: 2}, value: 0.002}
  drop_<sag>:
    title: {pt: Flecha devida ao giro do engaste, en: Deflection from the root's turning}
    symbol: a_θ,<sag>
    unit: cm
    cases:
      - {when: turning_root_<edge>, value: "l_main * max_over(edge_<edge>, turn_<sag>_<their>)"}
  on_turning_root:
    title: {pt: Balanço que parte de outra laje, en: A cantilever from another slab}
    value: cantilever and jointed
  back_turn_<edge>:
    title: {pt: Giro da borda que levanta o balanço, en: Rotation of the edge that raises the cantilever}
    symbol: θ_s,<edge>
    cases:
      - {when: not holds_cantilever_<edge> or not bent_<edge> or cantilever, value: "0"}
      - when: chained and carries_<edge.span>
        value: >-
          i_c / i_eq * strip_back_turn_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1,
          strip_end_2, p_least_qp, p_qp, x_least_qp_1, x_most_qp_1, x_least_qp_2, x_most_qp_2, steps_qp, flight_start,
          flight, strip_cosine)
      - value: i_c / i_eq * (p_qp * unit_clamping_<edge> / spring_<edge> - joined_perm_<edge> / root_spring_<edge>)
    examples:
      - {like: strip, value: 0}
  a_rise:
    title: {pt: Subida da ponta do balanço, en: Rise of the cantilever's tip}
    symbol: a_s
    unit: cm
    cases:
      - when: turning_root_<edge>
        value: >-
          (l_main * max_over(edge_<edge>, back_turn_<their>) - sag_own * rigid_width / (ecs * i_eq)) * (1 + alpha_f)
