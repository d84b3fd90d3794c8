# In the first mode of a continuous floor, one span goes down as the next goes up. So the weight that gives the
# frequency acts upwards on the neighbours, and they do not clamp.
quantities:
  x_mode_<end>:
    title: {pt: Momento de um balanço que sobe, en: Moment of a cantilever that moves upwards}
    symbol: X_v,<end>
    unit: kN.m/m
    cases:
      - {when: imposed_at_<span><end> and holds_cantilever_<span><end>, value: -joined_qp_<span><end>}
      - {value: 0 kN.m/m}
    examples:
      - {like: strip, value: 0}
  mode_turn_<edge>:
    title: {pt: Giro da borda no primeiro modo, en: Rotation of the edge in the first mode}
    symbol: θ_v,<edge>
    cases:
      - {when: not holds_cantilever_<edge> or not bent_<edge> or cantilever, value: "0"}
      - when: chained and carries_<edge.span>
        value: >-
          softening_qp_<edge> * strip_turn_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1,
          strip_end_2, -p_qp, p_qp, x_mode_1, x_most_qp_1, x_mode_2, x_most_qp_2, steps_qp, flight_start, flight,
          strip_cosine)
      - value: >-
          softening_qp_<edge> * (joined_qp_<edge> / root_spring_<edge> + p_qp * unit_clamping_<edge> / spring_<edge>)
    examples:
      - {like: strip, value: 0}
  a_mode:
    title: {pt: Flecha no sentido do primeiro modo, en: Deflection in the sense of the first mode}
    symbol: a_v
    unit: cm
    cases:
      - {when: given(a_immediate) or not jointed, value: a_immediate}
      - when: chained
        value: >-
          strip_deflection(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2, -p_qp, p_qp,
          x_mode_1, x_most_qp_1, x_mode_2, x_most_qp_2, steps_qp, flight_start, flight, strip_cosine) * rigid_width /
          (ecs * i_eq)
      - {when: jointed_plate, value: sag_hinged_qp * rigid_width / (ecs * i_eq)}
      - when: turning_root_<edge>
        value: sag_qp * rigid_width / (ecs * i_eq) + l_main * max_over(edge_<edge>, mode_turn_<their>)
      - {value: a_immediate}
