# Other sets of moments in equilibrium that the standard admits. Each joint keeps what the weaker of its sides can
# carry, and the spans take the rest.
standard: nbr6118
quantities:
  sheds_<edge>:
    title: {pt: O momento da borda pode ser redistribuído, en: The edge's moment can be redistributed}
    value: bent_<edge> and not cantilever and not holds_cantilever_<edge>
  resisted_<edge>:
    title: {pt: Momento resistente por metro, en: Moment of resistance per metre}
    symbol: m_R,<edge>
    unit: kN.m/m
    value: mrd_<edge> / strip
  joint_capacity_<edge>:
    title: {pt: Momento resistente do lado mais fraco, en: Resistance of the weaker side}
    symbol: m_R,j,<edge>
    unit: kN.m/m
    cases:
      - {when: edge_<edge> == continuous, value: "min(resisted_<edge>, min_over(edge_<edge>, resisted_<their>))"}
      - {value: mrd_<edge> / strip}
  exceeded_<section>:
    title: {pt: O momento elástico excede a seção, en: The elastic moment exceeds the section}
    value: bent_<section> and md_<section> > mrd_<section>
    examples:
      - {like: strip, value: "false"}
  overloaded:
    title: {pt: Os momentos elásticos excedem alguma seção, en: The elastic moments exceed some section}
    value: any(exceeded_<span>, sheds_<edge> and (exceeded_<edge> or any_over(edge_<edge>, exceeded_<their>)))
  redistributable:
    title: {pt: Há outra distribuição de momentos, en: The moments can be distributed otherwise}
    value: not any(given(md_<section>)) and not cantilever and (jointed or any(sheds_<edge>))
  delta_least_<edge>:
    title: {pt: Menor coeficiente de redistribuição, en: Least redistribution factor}
    symbol: δ_min,<edge>
    clause: 14.7.3.2, 14.6.4.3
    value: min(1, max(0.75, if(fc <= 50 MPa, 0.44, 0.56) + 1.25 * xd_<edge>))
    examples:
      - {given: {fck: 50, xd_x1: 0.2}, value: 0.75}
      - {given: {fck: 50, xd_x1: 0.4}, value: 0.94}
      - {given: {fck: 50, xd_x1: 0.5}, value: 1}
      - {given: {fck: 51, xd_x1: 0.2}, value: 0.81}
  m_reconciled_<edge>:
    title: {pt: Menor momento sem redistribuição, en: Least moment with no redistribution}
    symbol: M_c,<edge>
    unit: kN.m
    clause: "14.7.6.2"
    cases:
      - {when: partial_joint_<edge>, value: "min(md_<edge>, m_partial_<edge>)"}
      - {when: pattern_due, value: md_<edge>}
      - {value: "min(md_<edge>, joined_d_<edge> * strip)"}
  m_kept_<edge>:
    title: {pt: Menor momento após a redistribuição, en: Least moment after redistribution}
    symbol: M_δ,<edge>
    unit: kN.m
    value: min(delta_least_<edge> * md_<edge>, m_reconciled_<edge>)
  eased_<edge>:
    title: {pt: Momento na borda que acompanha o maior momento positivo, en: Edge moment that goes with the largest sagging}
    symbol: X_a,<edge>
    unit: kN.m/m
    cases:
      - {when: not bears_<edge> or edge_<edge> == simple, value: 0 kN.m/m}
      - when: chained
        value: >-
          strip_eased_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2,
          p_least_d, p_d, x_least_d_1, x_most_d_1, x_least_d_2, x_most_d_2, steps_d, flight_start, flight, strip_cosine)
      - {when: support_<edge> == fixed, value: joined_d_<edge>}
      - {value: 0 kN.m/m}
    examples:
      - {like: solid, given: {edge_x1: fixed, support_x1: simple}, value: 0}
  counted_<edge>:
    title: {pt: Momento na borda com que o vão conta, en: Edge moment that the span counts on}
    symbol: X_r,<edge>
    unit: kN.m/m
    cases:
      - {when: not overloaded or not bent_<edge> or not bears_<edge>, value: eased_<edge>}
      - {when: chained and counterweighed_<edge> and not pattern_due, value: "min_over(edge_<edge>, panel_d_<their>)"}
      - {when: not sheds_<edge>, value: eased_<edge>}
      - {when: pattern_due or support_<edge> != fixed, value: "min(joint_capacity_<edge>, eased_<edge>)"}
      - {clause: "14.7.6.2", value: "min(joint_capacity_<edge>, max(md_<edge> / strip, panel_d_<edge>))"}
  lost_<edge>:
    title: {pt: Momento que a borda engastada perde, en: Moment that the fixed edge loses}
    symbol: ΔX_r,<edge>
    unit: kN.m/m
    value: if(support_<edge> == fixed, panel_d_<edge> - counted_<edge>, 0 kN.m/m)
    examples:
      - {like: solid, value: 0}
      - {like: propped_strip, given: {counted_x1: 10}, value: 5.4}
  shed_share:
    title: {pt: Fração dos engastes que é redistribuída, en: Share of the clamping that is redistributed}
    symbol: s_r
    when: two_way
    cases:
      - when: any(sheds_<edge> and support_<edge> == fixed)
        value: >-
          sum(max(0 kN.m/m, min(lost_<edge>, eased_<edge> - counted_<edge>)))
          / sum(if(support_<edge> == fixed, panel_d_<edge>, 0 kN.m/m))
      - {value: "0"}
    examples:
      - {like: solid, value: 0}
      - {like: solid, given: {edge_x1: fixed, panel_d_x1: 10, lost_x1: 3, eased_x1: 9, counted_x1: 7}, value: 0.2}
  md_rest_<span>:
    title: {pt: Momento no vão com os outros momentos de apoio, en: Span moment under those support moments}
    symbol: M_r,<span>
    unit: kN.m
    when: bent_<span>
    cases:
      - when: not two_way
        value: >-
          span_sagging(l_main, p_d, steps_d, flight_start, flight, counted_<span.near>, counted_<span.far>)
          * strip
      - value: >-
          (panel_d_<span> + max(0 kN.m/m, (lost_<span.near> + lost_<span.far>) / 2,
          if(shed_share > 0, shed_share * (released_d_<span> - panel_d_<span>), 0 kN.m/m))
          + if(pattern_due and jointed_plate, pattern_gain_d_<span>, 0 kN.m/m)) * strip
    examples:
      - {like: solid, given: {panel_d_x: 8, lost_x1: 3, lost_x2: 1, shed_share: 0}, value: 10}
      - {like: solid, given: {panel_d_x: 8, lost_x1: -1, lost_x2: 0, shed_share: 0}, value: 8}
      - {like: solid, given: {panel_d_x: 8, lost_x1: 0.2, lost_x2: 0, shed_share: 0.05, released_d_x: 12}, value: 8.2}
  carries_the_rest:
    title: {pt: A laje resiste aos momentos redistribuídos, en: The slab carries the redistributed moments}
    value: >-
      redistributable and all(not bent_<span> or md_rest_<span> <= mrd_<span>, not sheds_<edge> or m_kept_<edge> <= mrd_<edge>)
