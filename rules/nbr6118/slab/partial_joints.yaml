# An edge that is clamped over a third to two thirds of its length takes the worse of both supports. Some textbooks
# take it as simple, and give the joint the smaller slab's moment: that is admitted as another route.
standard: nbr6118
quantities:
  partly_held_<edge>:
    title: {pt: A borda é engastada só em parte, en: The edge is clamped only in part}
    value: restrained_<edge> and support_<edge> == simple
    examples:
      - {like: solid, given: {restrained_x1: true}, value: "true"}
  partial_joint_<edge>:
    title: {pt: Um dos lados da ligação é engastado só em parte, en: One side of the joint is clamped only in part}
    value: >-
      edge_<edge> == continuous and sheds_<edge> and not given(md_<edge>)
      and (partly_held_<edge> or any_over(edge_<edge>, partly_held_<their>))
  firm_moment_<edge>:
    title: {pt: Momento de uma borda engastada por inteiro, en: Moment of an edge that is wholly clamped}
    symbol: m_e,<edge>
    unit: kN.m/m
    value: if(support_<edge> == fixed, panel_d_<edge>, 0 kN.m/m)
    examples:
      - {like: strip, value: 0}
      - {like: propped_strip, value: 15.4}
  m_partial_<edge>:
    title: {pt: Momento da ligação com a borda parcial apoiada, en: The joint's moment with the partial edge taken as simple}
    symbol: M_p,<edge>
    unit: kN.m
    value: max(firm_moment_<edge>, max_over(edge_<edge>, firm_moment_<their>)) * strip
