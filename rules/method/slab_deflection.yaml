quantities:
  bends_most:
    title: {pt: Direção do maior momento positivo, en: Direction of the larger sagging moment}
    cases:
      - {when: two_way, value: "if(panel_qp_x >= panel_qp_y, x, y)"}
      - {value: main_way}
  governs_<span>:
    title: &governs {pt: Seção crítica para a flecha, en: Critical section for deflection}
    value: not cantilever and bends_most == <span>
  governs_<edge>:
    title: *governs
    value: root_<edge>
  m_a:
    title: {pt: Momento da combinação quase permanente, en: Quasi-permanent moment}
    symbol: M_a
    unit: kN.m
    givable: true
    cases:
      - {when: chained, value: strip_qp_span * strip}
      - when: jointed_plate and governs_<span>
        value: (panel_qp_<span> + turning_qp * (hinged_qp_<span> - panel_qp_<span>)) * strip
      - {when: governs_<section>, value: panel_qp_<section> * strip}
  m_rare:
    title: {pt: Momento sob a carga total, en: Moment under the full load}
    symbol: M_k
    unit: kN.m
    cases:
      - {when: chained, value: strip_rare_span * strip}
      - when: jointed_plate and governs_<span>
        value: (panel_rare_<span> + turning_rare * (hinged_rare_<span> - panel_rare_<span>)) * strip
      - {when: governs_<section>, value: panel_rare_<section> * strip}
  i_eq:
    title: {pt: Inércia equivalente, en: Equivalent inertia}
    symbol: I_eq
    unit: cm4
    standard: nbr6118
    clause: "17.3.2.1.1"
    givable: true
    value: i_branson
  rigid_width:
    title: {pt: Largura que converte EI em rigidez por metro, en: Width that turns EI into rigidity per metre}
    symbol: b_D
    unit: cm
    value: if(two_way, (1 - poisson ^ 2) * strip, strip)
  k_deflection:
    title: {pt: Coeficiente de flecha, en: Deflection coefficient}
    symbol: k_a
    cases:
      - {when: two_way, value: "plate_deflection(lx, ly, support_x1, support_x2, support_y1, support_y2, poisson, 1)"}
      - {when: carries_<span> and fixed_ends_<span> == 0, value: 5 / 384}
      - {when: carries_<span> and fixed_ends_<span> == 1, value: (39 + 55 * sqrt(33)) / 65536}
      - {value: 1 / 384}
    examples:
      - {like: propped_strip, value: 0.005416}  # 1/184.6
  sag_hinged_<sag>:
    title: {pt: Flecha vezes rigidez da placa sem continuidade, en: Deflection times rigidity of the plate with no continuity}
    symbol: W_0,<sag>
    unit: kN.m2
    when: jointed_plate
    cases:
      - when: statics == plate
        value: plate_deflection(lx, ly, hinged_x1, hinged_x2, hinged_y1, hinged_y2, poisson, 1) * p_<sag> * l_main ^ 4
      - value: >-
          edge_loaded_deflection(lx, ly, hinged_x1, hinged_x2, hinged_y1, hinged_y2, poisson,
          p_<sag>, edge_p_<sag>, edge_m_<sag>)
    examples:
      - {like: solid, given: {ly: 4, jointed_plate: true}, value: 4.628}  # Navier's 0.004062 × 4.45 × 4⁴
  sag_<sag>:
    title: {pt: Flecha vezes rigidez, en: Deflection times rigidity}
    symbol: W_<sag>
    unit: kN.m2
    cases:
      - when: solved_as_chain
        value: >-
          strip_deflection(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2,
          p_least_<sag>, p_<sag>, x_least_<sag>_1, x_most_<sag>_1, x_least_<sag>_2, x_most_<sag>_2, steps_<sag>,
          flight_start, flight, strip_cosine)
      - when: jointed_plate and statics == plate
        value: (1 - turning_<sag>) * k_deflection * p_<sag> * l_main ^ 4 + turning_<sag> * sag_hinged_<sag>
      - when: jointed_plate
        value: >-
          (1 - turning_<sag>) * edge_loaded_deflection(lx, ly, support_x1, support_x2, support_y1, support_y2, poisson,
          p_<sag>, edge_p_<sag>, edge_m_<sag>) + turning_<sag> * sag_hinged_<sag>
      - {when: "statics in [one_way_strip, plate]", value: k_deflection * p_<sag> * l_main ^ 4}
      - when: statics == overhang
        value: p_<sag> * l_main ^ 4 / 8 + edge_p_<sag> * l_main ^ 3 / 3 + edge_m_<sag> * l_main ^ 2 / 2
      - when: statics == loaded_plate
        value: >-
          edge_loaded_deflection(lx, ly, support_x1, support_x2, support_y1, support_y2, poisson,
          p_<sag>, edge_p_<sag>, edge_m_<sag>)
      - value: >-
          flight_deflection(lx, support_x1, support_x2, p_landing_<sag>, p_<sag>, flight_start, flight,
          cos_slope, edge_p_<sag>, edge_m_<sag>)
  a_immediate:
    title: {pt: Flecha imediata, en: Immediate deflection}
    symbol: a_i
    unit: cm
    givable: true
    cases:
      - {when: on_turning_root, value: "max(0 cm, sag_qp * rigid_width / (ecs * i_eq) + drop_qp)"}
      - {value: sag_qp * rigid_width / (ecs * i_eq)}
    examples:
      - {like: cantilever, given: {on_turning_root: true, drop_qp: -5}, value: 0}
  a_live:
    title: {pt: Flecha devida às ações variáveis, en: Deflection under the live actions}
    symbol: a_q
    unit: cm
    givable: true
    cases:
      - {when: on_turning_root, value: sag_live * rigid_width / (ecs * i_branson_rare) + drop_live}
      - {value: sag_live * rigid_width / (ecs * i_branson_rare)}
  a_walls:
    title: {pt: Flecha após a construção das paredes, en: Deflection after the walls are built}
    symbol: a_par
    unit: cm
    cases:
      - {when: on_turning_root, value: "a_total - max(0 cm, sag_own * rigid_width / (ecs * i_eq) + drop_own)"}
      - {value: a_total - sag_own * rigid_width / (ecs * i_eq)}
    examples:
      - {like: cantilever, given: {on_turning_root: true, a_total: 1, drop_own: -5}, value: 1}
