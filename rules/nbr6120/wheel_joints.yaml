# A wheel on one slab bends the joint on its neighbour's side too.
standard: nbr6120
group: flexure

quantities:
  wheel_reaches_<edge>:
    title: {pt: Uma roda solicita esta junta, en: A wheel bends this joint}
    value: edge_<edge> == continuous and known(wheel) and clamped_<edge>
    examples:
      - {like: propped_strip, given: {use: garage}, value: "false"}
  wheel_passed_<edge>:
    title: {pt: Momento de cálculo da roda que passa à vizinha, en: Design moment of the wheel that the neighbour takes}
    symbol: m_Q,<edge>
    unit: kN.m/m
    value: if(wheel_reaches_<edge>, (1 - slack_alone) * wheel_d * wheel_m_<edge> / strip, 0 kN.m/m)
    examples:
      - {like: strip, value: 0}
      - {like: strip, given: {wheel_reaches_x1: true, slack_alone: 0.25, wheel_d: 16, wheel_m_x1: 0.5}, value: 6}
  wheel_shared_<edge>:
    title: {pt: "O mesmo, com metade da roda em cada nervura", en: "The same, with half of the wheel on each rib"}
    symbol: m_Q/2,<edge>
    unit: kN.m/m
    value: if(wheel_on_plate, 1, 1 / 2) * wheel_passed_<edge>
    examples:
      - {like: strip, given: {wheel_on_plate: true, wheel_passed_x1: 6}, value: 6}
      - {like: ribs, given: {wheel_on_plate: false, wheel_passed_x1: 6}, value: 3}
  wheel_beside_<edge>:
    title: {pt: Há roda na laje vizinha, en: A wheel stands on the neighbouring slab}
    value: edge_<edge> == continuous and bent_<edge> and not cantilever and any_over(edge_<edge>, wheel_reaches_<their>)
  wheel_from_beside_<edge>:
    title: {pt: Momento de cálculo da roda na laje vizinha, en: Design moment of the wheel on the neighbouring slab}
    symbol: m_Q,viz,<edge>
    unit: kN.m/m
    value: max_over(edge_<edge>, wheel_passed_<their>)
  wheel_shared_beside_<edge>:
    title: {pt: "O mesmo, com metade da roda em cada nervura", en: "The same, with half of the wheel on each rib"}
    symbol: m_Q/2,viz,<edge>
    unit: kN.m/m
    value: max_over(edge_<edge>, wheel_shared_<their>)

rules:
  garage.wheel_joint:
    title: {pt: Carga de roda na laje vizinha, en: Wheel load on the neighbouring slab}
    clause: 6.6.1, Table 13
    confirmed: single_source
    from: 2019
    at: edge
    applies: wheel_beside_<edge>
    require: (gamma_f * hogging_perm_<edge> + wheel_from_beside_<edge>) * strip <= mrd_<edge>
    otherwise:
      title: {pt: metade da roda em cada nervura, en: half of the wheel on each rib}
      require: (gamma_f * hogging_perm_<edge> + wheel_shared_beside_<edge>) * strip <= mrd_<edge>
    examples:
      # The permanent load gives 1.4 × 4 × 4²/8 = 11.2 kN·m, and MRd is 18.781.
      - {like: propped_strip, given: {wheel_beside_x1: true, wheel_from_beside_x1: 7.58}, at: x1, verdict: pass}
      - like: propped_strip
        given: {wheel_beside_x1: true, wheel_from_beside_x1: 7.59, wheel_shared_beside_x1: 7.58}
        at: x1
        verdict: warn
      - like: propped_strip
        given: {wheel_beside_x1: true, wheel_from_beside_x1: 7.59, wheel_shared_beside_x1: 7.59}
        at: x1
        verdict: fail
      - {like: propped_strip, given: {use: garage}, at: x1, verdict: not_applicable}
