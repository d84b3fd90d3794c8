for: beam
quantities:
  self_weight:
    title: {pt: Peso próprio, en: Self-weight}
    symbol: g_pp
    unit: kN/m
    givable: true
    value: concrete_weight * bw * h
  g:
    title: {pt: Carga permanente, en: Permanent load}
    symbol: g
    unit: kN/m
    givable: true
    note:
      pt: A reação de cada borda de laje é aplicada ao longo de todo o vão.
      en: The reaction of each slab edge is applied along the whole span.
    cases:
      - {when: slabs > 0, value: "self_weight + dead + walls + sum_over(slabs, reaction_perm_<their>)"}
      - {value: self_weight + dead + walls}
  p_live:
    title: {pt: Carga acidental total, en: Total live load}
    symbol: p_q
    unit: kN/m
    cases:
      - {when: slabs > 0, value: "live + sum_over(slabs, reaction_live_<their>)"}
      - {value: live}
  p_d:
    title: {pt: Carga de cálculo, en: Design load}
    symbol: p_d
    unit: kN/m
    standard: nbr6118
    clause: Table 11.1
    givable: true
    value: gamma_f * (g + p_live)
  p_freq:
    title: {pt: Carga da combinação frequente, en: Frequent load}
    symbol: p_fr
    unit: kN/m
    value: g + psi1 * p_live
  p_qp:
    title: {pt: Carga da combinação quase permanente, en: Quasi-permanent load}
    symbol: p_qp
    unit: kN/m
    givable: true
    value: g + psi2 * p_live
  p_rare: {title: {pt: Carga da combinação rara, en: Characteristic load}, symbol: p_k, unit: kN/m, value: g + p_live}
  heavy_live:
    title: {pt: A carga acidental exige alternância, en: The live load calls for pattern loading}
    standard: nbr6118
    clause: "14.7.1"
    confirmed: single_source
    value: >-
      p_live * span + live_points(point_loads) > g * span + dead_points(point_loads) or any_over(slabs, heavy_live)
  pattern:
    title: {pt: Alternância de cargas, en: Pattern loading}
    remark: true
    value: (end_1 == continuous or end_2 == continuous) and any_over(chain, heavy_live)
