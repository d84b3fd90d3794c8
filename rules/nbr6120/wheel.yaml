standard: nbr6120
group: flexure

quantities:
  wheel:
    title: {pt: Carga concentrada de uma roda, en: Concentrated wheel load}
    symbol: Q_k
    unit: kN
    clause: 6.6.1, Table 13
    confirmed: single_source
    when: use == garage
    cases:
      - {from: 2019, when: light_vehicles, value: 12 kN}
      - from: 2019
        undetermined:
          pt: As áreas de contato dos eixos de veículos de mais de 30 kN não são conhecidas; verifique essas cargas à parte.
          en: The contact areas of the axles of vehicles over 30 kN are not known; check those loads separately.
  wheel_side:
    title: {pt: Lado da área de contato da roda, en: Side of the wheel's contact area}
    symbol: u_0
    unit: cm
    clause: 6.6.1, Table 13
    confirmed: single_source
    value: 10 cm
  wheel_d:
    title: {pt: Carga de cálculo da roda, en: Design wheel load}
    symbol: Q_d
    unit: kN
    value: gamma_n * gamma_f * wheel
  md_dead_<section>:
    title: {pt: Momento de cálculo das ações permanentes, en: Design moment of the permanent actions}
    symbol: M_gd,<section>
    unit: kN.m
    when: use == garage
    cases:
      - {when: bent_<section>, value: gamma_n * gamma_f * joined_perm_<section> * strip}
      - {value: 0 kN.m}
    examples:
      - {like: strip, given: {use: garage, lx: 9, ly: 4}, value: 0}
  vd_dead_<edge>:
    title: {pt: Cortante de cálculo das ações permanentes, en: Design shear of the permanent actions}
    symbol: V_gd,<edge>
    unit: kN
    when: use == garage
    value: gamma_n * gamma_f * reaction_perm_<edge> * strip
  vrd_wheel_<edge>:
    title: {pt: Cortante resistente pelo melhor critério, en: Shear resistance by the better route}
    symbol: V_Rd,<edge>
    unit: kN
    when: use == garage
    value: if(ribs_as_beams, max(vrd_<edge>, vrd1_<edge>), vrd_<edge>)
  md_wheel:
    title: {pt: "Momento de cálculo da roda na mesa, por metro", en: "Design moment of the wheel on the flange, per metre"}
    symbol: M_d,r
    unit: kN.m
    givable: true
    when: use == garage and ribs
    value: gamma_f * (mu_wheel * wheel + mu_flange * g_flange * rib_clear ^ 2) * metre
  mu_wheel:
    title: {pt: Momento na mesa por unidade de carga da roda, en: Flange moment per unit of wheel load}
    symbol: μ_r
    when: use == garage and ribs
    value: >-
      patch_sagging(rib_clear, if(spanning == xy, rib_clear, 3 * rib_clear), simple, simple, simple, simple,
      poisson, wheel_side + hf)

rules:
  garage.wheel:
    title: {pt: Carga de roda na laje, en: Wheel load on the slab}
    clause: 6.6.1, Table 13
    confirmed: single_source
    from: 2019
    applies: use == garage
    require:
      - when: bent_<span> or not (ribs or cantilever)
        that: md_dead_<span> + wheel_d * wheel_m_<span> <= mrd_<span>
      - {when: clamped_<edge>, that: md_dead_<edge> + wheel_d * wheel_m_<edge> <= mrd_<edge>}
      - {when: bears_<edge>, that: vd_dead_<edge> + wheel_d * wheel_v_<edge> <= vrd_wheel_<edge>}
    otherwise:
      title: {pt: metade da roda em cada nervura, en: half of the wheel on each rib}
      when: not wheel_on_plate
      require:
        - {when: bent_<span>, that: md_dead_<span> + wheel_d / 2 * wheel_m_<span> <= mrd_<span>}
        - {when: clamped_<edge>, that: md_dead_<edge> + wheel_d / 2 * wheel_m_<edge> <= mrd_<edge>}
        - {when: bears_<edge>, that: vd_dead_<edge> + wheel_d / 2 <= vrd_wheel_<edge>}
    examples:
      # A rib takes 1.4 × 3.125 × 0.6 × 5²/8 = 8.203 kN·m from its weight, and 1.4 × 12 × 5/4 = 21 kN·m from the wheel.
      - {like: ribs, given: {use: garage, stirrups: φ5 c/10, mrd_x: 29.21}, verdict: pass}
      - {like: ribs, given: {use: garage, stirrups: φ5 c/10, mrd_x: 29.2}, verdict: warn}
      - {like: ribs, given: {use: garage, mrd_x: 18.71}, verdict: warn}
      - {like: ribs, given: {use: garage, mrd_x: 18.7}, verdict: fail}
      # In shear, 6.563 kN and half of 16.8 kN.
      - {like: ribs, given: {use: garage, vrd1_x1: 14.97}, verdict: warn}
      - {like: ribs, given: {use: garage, vrd1_x1: 14.96}, verdict: fail}
      # At a fixed end, 8.203 kN·m and half of 16.8 × 5/√27 = 16.166 kN·m.
      - {like: propped_ribs, given: {use: garage, mrd_x1: 16.29}, verdict: warn}
      - {like: propped_ribs, given: {use: garage, mrd_x1: 16.28}, verdict: fail}
      - {like: ribs, given: {use: garage, vehicle_weight: 31}, verdict: undetermined}
      - {like: ribs, given: {use: garage}, edition: 1980, verdict: not_applicable}
      - like: propped_ribs
        given: {use: garage, stirrups: φ5 c/10, md_dead_x1: 10, wheel_d: 20, wheel_m_x1: 0.5, mrd_x1: 15.1, mrd_x: 50}
        verdict: warn
  garage.wheel_flange:
    title: {pt: Carga de roda na mesa, en: Wheel load on the flange}
    clause: 6.6.1, Table 13
    confirmed: single_source
    from: 2019
    applies: use == garage and ribs
    require: md_wheel <= mrd_flange
    otherwise:
      title: {pt: dispensa da verificação da mesa, en: the flange check is waived}
      standard: nbr6118
      clause: 13.2.4.2 a
      require: rib_spacing <= 65 cm
    examples:
      - {like: waffle, given: {use: garage, md_wheel: 2, mrd_flange: 2}, verdict: pass}
      - {like: waffle, given: {use: garage, rib_spacing: 65, md_wheel: 2.01, mrd_flange: 2}, verdict: warn}
      - {like: waffle, given: {use: garage, rib_spacing: 66, md_wheel: 2.01, mrd_flange: 2}, verdict: fail}
      - {like: waffle, given: {use: garage, vehicle_weight: 31}, verdict: undetermined}
      - {like: waffle, given: {use: garage}, edition: 1980, verdict: not_applicable}
