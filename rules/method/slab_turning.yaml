# How far joints turn in service, where no continuous beam says so: beside a two-way panel, and at a cantilever's root.
quantities:
  span_spring_<edge>:
    title: {pt: Rigidez à rotação de uma faixa, en: Rotational stiffness of a strip}
    symbol: k_f,<edge>
    unit: kN.m/m
    value: if(support_<edge.far> == fixed, 4, 3) * rigidity_<edge.span> / l<edge.span>
    examples:
      - {like: strip, given: {rigidity_x: 4000}, value: 3000}
      - {like: strip, given: {rigidity_x: 4000, edge_x2: fixed}, value: 4000}
  turns_as_plate_<edge>:
    title: {pt: Os apoios laterais resistem ao giro da borda, en: The supports at its sides resist the edge's turning}
    value: (two_way or not carries_<edge.span>) and edge_<edge.side1> != free and edge_<edge.side2> != free
    examples:
      - {like: solid, value: "true"}
  spring_<edge>:
    title: {pt: Rigidez da borda à rotação, en: Rotational stiffness of the edge}
    symbol: k_<edge>
    unit: kN.m/m
    source: &levy {pt: ajuste à solução de Lévy para placas, en: a fit to Lévy's solution for plates}
    cases:
      - when: edge_<edge.far> == free
        value: >-
          min(2 * pi, 2 * (1 - poisson) * pi ^ 2 * l<edge.span> / l<edge.across>) * rigidity_<edge.span> / l<edge.across>
      - when: turns_as_plate_<edge>
        value: (span_spring_<edge> ^ 3 + (2 * pi * rigidity_<edge.span> / l<edge.across>) ^ 3) ^ (1/3)
      - {value: span_spring_<edge>}
    examples:
      - {like: cantilever, given: {rigidity_x: 5000}, value: 4737}  # 2 × 0.8 π² × 0.3 × 5000/5
      - {like: solid, given: {edge_x2: free, rigidity_x: 5000}, value: 6283}
      - {like: solid, given: {ly: 4, rigidity_x: 4000}, value: 6503}  # The cube root of 3000³ + 6283³.
  root_spring_<edge>:
    title: {pt: Rigidez da borda a um momento uniforme, en: Stiffness of the edge under a uniform moment}
    symbol: k_u,<edge>
    unit: kN.m/m
    source: *levy
    cases:
      - when: edge_<edge.far> != free and turns_as_plate_<edge>
        value: (span_spring_<edge> ^ 4 + (5.39 * rigidity_<edge.span> / l<edge.across>) ^ 4) ^ (1/4)
      - {value: spring_<edge>}
  unit_clamping_<edge>:
    title: {pt: Momento de engastamento por unidade de carga, en: Clamping moment per unit of load}
    symbol: m_1,<edge>
    unit: m2
    value: mu_<edge> * if(carries_<edge.span>, l_main, min(lx, ly)) ^ 2
  joint_spring_<edge>:
    title: {pt: Rigidez que a borda oferece às vizinhas, en: Stiffness that the edge offers its neighbours}
    symbol: K_<edge>
    unit: kN.m
    when: edge_<edge> == continuous
    value: if(hinge_<edge>, 0 kN.m, spring_<edge> * edge_length_<edge>)
  joint_couple_<edge>:
    title: {pt: Momento de engastamento em toda a borda, en: Clamping moment along the whole edge}
    symbol: C_<edge>
    unit: kN.m
    when: edge_<edge> == continuous
    cases:
      - {when: restrained_<edge>, value: panel_qp_<edge> * edge_length_<edge>}
      - {when: hinge_<edge>, value: 0 kN.m}
      - {value: unit_clamping_<edge> * p_qp * edge_length_<edge>}
  joint_length_<edge>:
    title: {pt: Comprimento da junta, en: Length of the joint}
    symbol: l_j,<edge>
    unit: m
    when: edge_<edge> == continuous
    value: max(edge_length_<edge>, sum_over(edge_<edge>, edge_length_<their>))
  slack_<edge>:
    title: {pt: Fração do engaste que se perde com o giro da junta, en: Share of the clamping lost as the joint turns}
    symbol: s_g,<edge>
    note:
      pt: O desequilíbrio entre os dois lados se reparte conforme as rigidezes.
      en: What the two sides leave unbalanced is shared by their stiffnesses.
    cases:
      - when: edge_<edge> == continuous and support_<edge> == fixed and not cantilever and panel_qp_<edge> > 0 kN.m/m
        value: >-
          max(0, 1 - sum_over(edge_<edge>, joint_couple_<their>) / (joint_length_<edge> * panel_qp_<edge>))
          * spring_<edge> / (spring_<edge> + sum_over(edge_<edge>, joint_spring_<their>) / joint_length_<edge>)
      - {value: "0"}
    examples:
      - {like: strip, value: 0}
  slack:
    title: {pt: Fração dos engastes que se perde, en: Share of all the clamping that is lost}
    symbol: s_g
    when: jointed_plate
    value: >-
      sum(slack_<edge> * panel_qp_<edge>)
      / sum(if(edge_<edge> == continuous and support_<edge> == fixed, panel_qp_<edge>, 0 kN.m/m))
  turning_<load>:
    title: {pt: Fração da carga que age na placa sem continuidade, en: Share of the load that acts on the hinged plate}
    symbol: s_<load>
    value: slack + (1 - slack) * swing_<load>
    examples:
      - {like: solid, given: {slack: 0.2, swing_d: 0.25}, value: 0.4}
  slack_alone:
    title: {pt: Fração do engaste que se perde sob uma carga só nesta laje, en: Share of the clamping lost under a load on this slab alone}
    symbol: s_1
    cases:
      - when: jointed and not cantilever
        value: >-
          max(if(edge_<edge> == continuous and support_<edge> == fixed and carries_<edge.span>,
          spring_<edge> / (spring_<edge> + sum_over(edge_<edge>, joint_spring_<their>) / joint_length_<edge>), 0))
      - {value: "0"}
    examples:
      - {like: strip, value: 0}
