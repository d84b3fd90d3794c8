# A route that changes a joint's moment changes the shears on both sides, and the load on the beams.
standard: nbr6118
quantities:
  by_yield_lines:
    title: {pt: A laje só resiste por charneiras plásticas, en: The slab holds by yield lines alone}
    value: overloaded and not carries_the_rest and yield_lines_admitted and p_d <= p_collapse
    examples:
      - {like: strip, given: {overloaded: true, carries_the_rest: false, yield_lines_admitted: true, p_collapse: 7.8}, value: "true"}
  rerouted:
    title: {pt: A laje resiste por outra distribuição de momentos, en: The slab holds by another set of moments}
    value: overloaded and (carries_the_rest or by_yield_lines)
  taken_<edge>:
    title: {pt: Momento na borda de que a laje precisa, en: Edge moment that the slab needs}
    symbol: X_n,<edge>
    unit: kN.m/m
    value: if(by_yield_lines, hinge_moment_<edge>, counted_<edge>)
  pressed_<edge>:
    title: {pt: Maior momento na borda após a redistribuição, en: Largest edge moment after redistribution}
    symbol: X_p,<edge>
    unit: kN.m/m
    cases:
      - {when: not sheds_<edge>, value: hogging_d_<edge>}
      - when: edge_<edge> == continuous
        value: >-
          max(min(hogging_d_<edge>, joint_capacity_<edge>), taken_<edge>, max_over(edge_<edge>, taken_<their>))
      - {value: taken_<edge>}
  shear_gain_<edge>:
    title: {pt: Acréscimo de cortante pela redistribuição, en: Shear that redistribution adds}
    symbol: Δv_<edge>
    unit: kN/m
    cases:
      - {when: two_way or cantilever or not bears_<edge>, value: 0 kN/m}
      - value: max(0 kN.m/m, pressed_<edge> - hogging_d_<edge> - taken_<edge.far> + eased_<edge.far>) / l_main
    examples:
      - {like: strip, given: {pressed_x1: 0, hogging_d_x1: 5, taken_x2: 0, eased_x2: 0}, value: 0}
  shear_follows:
    title: {pt: A laje resiste ao cortante redistribuído, en: The slab carries the redistributed shear}
    value: >-
      all(shear_gain_<edge> == 0 kN/m or vd_<edge> + shear_gain_<edge> * strip <= max(vrd_<edge>, vrd1_<edge>))
  stands:
    title: {pt: A laje resiste por algum dos critérios, en: The slab holds by one of the routes}
    value: cantilever or ((not overloaded or rerouted) and shear_follows)
  neighbours_stand:
    title: {pt: As lajes vizinhas também resistem, en: The neighbouring slabs hold too}
    value: all(not sheds_<edge> or all_over(edge_<edge>, stands))
  near_rerouted:
    title: {pt: A laje ou uma vizinha é redistribuída, en: The slab or a neighbour is redistributed}
    value: rerouted or any(sheds_<edge> and any_over(edge_<edge>, rerouted))
  reaction_shed_<edge>:
    title: {pt: Acréscimo de reação pela redistribuição, en: Reaction that redistribution adds}
    symbol: Δr_<edge>
    unit: kN/m
    cases:
      - {when: two_way or not known(near_rerouted) or not near_rerouted or not known(shear_gain_<edge>), value: 0 kN/m}
      - {value: shear_gain_<edge> / gamma_f}
    examples:
      - {like: solid, value: 0}
