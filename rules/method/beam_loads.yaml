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
    cases:
      - when: slabs > 0
        value: self_weight + dead + walls + from_slabs_perm + sum_over(slabs, reaction_shed_<their>)
      - {value: self_weight + dead + walls}
  p_live:
    title: {pt: Carga acidental total, en: Total live load}
    symbol: p_q
    unit: kN/m
    cases:
      - {when: slabs > 0, value: "live + max(0 kN/m, from_slabs_live)"}
      - {value: live}
  p_d:
    title: {pt: Carga de cálculo, en: Design load}
    symbol: p_d
    unit: kN/m
    standard: nbr6118
    clause: Table 11.1
    givable: true
    value: gamma_f * (g + p_live)
  p_unloaded:
    title: {pt: Carga de cálculo do vão descarregado, en: Design load of an unloaded span}
    symbol: p_d,min
    unit: kN/m
    cases:
      - {when: pattern, value: gamma_f * g}
      - {value: p_d}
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
  live_share:
    title: {pt: Parcela acidental da carga total, en: Live share of the total load}
    symbol: q/p
    cases:
      - {when: p_live * span + live_points(point_loads) <= 0 kN, value: "0"}
      - value: >-
          (p_live * span + live_points(point_loads))
          / ((max(g, 0 kN/m) + p_live) * span + dead_points(point_loads) + live_points(point_loads))
    examples:
      - {like: beam, given: {point_loads: at=1 dead=20 live=17.5}, value: 0.2833}  # 42.5 of 150 kN
      - {like: beam, given: {live: 0}, value: 0}
      - {like: beam, given: {live: 0.01, g: -1}, value: 1}
  heavy_live:
    title: {pt: A carga acidental exige alternância, en: The live load calls for pattern loading}
    standard: nbr6118
    clause: {2003: "14.6.7.3", 2014: "14.6.6.3"}
    cases:
      - {until: 2003, confirmed: single_source, value: live_share > 20 %}
      - {value: "live_share > 50 % or any_over(slabs, heavy_live)"}
    examples:
      - {given: {live_share: 0.2}, edition: 2003, value: false}
      - {given: {live_share: 0.201}, edition: 2003, value: true}
      - {like: beam, given: {live: 17.5}, value: false}
      - {like: beam, given: {live: 17.6}, value: true}
  pattern:
    title: {pt: Alternância de cargas, en: Pattern loading}
    remark: true
    value: (end_1 == continuous or end_2 == continuous) and any_over(chain, heavy_live)
