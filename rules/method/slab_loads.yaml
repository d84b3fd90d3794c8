quantities:
  void_share:
    title: {pt: Fração da planta entre as nervuras, en: Share of the plan between the ribs}
    symbol: v
    cases:
      - {when: spanning == xy, value: (1 - bw / rib_spacing) ^ 2}
      - {value: 1 - bw / rib_spacing}
  cos_slope:
    title: {pt: Cosseno da inclinação do lance, en: Cosine of the flight's slope}
    symbol: cos θ
    value: tread / sqrt(tread ^ 2 + riser ^ 2)
  h_mean:
    title: {pt: Espessura média de concreto, en: Mean thickness of concrete}
    symbol: h_m
    unit: cm
    cases:
      - {when: type == solid, value: h}
      - {when: type == stair, value: h / cos_slope + riser / 2}
      - {value: h - void_share * (h - hf)}
  self_weight:
    title: {pt: Peso próprio, en: Self-weight}
    symbol: g_pp
    unit: kN/m2
    givable: true
    cases:
      - {when: type == solid, value: concrete_weight * h}
      - {when: type == stair, value: concrete_weight * h_mean}
      - {value: concrete_weight * h_mean + filler_weight * (h - h_mean)}
  g:
    title: {pt: Carga permanente, en: Permanent load}
    symbol: g
    unit: kN/m2
    givable: true
    value: self_weight + finishes + walls
  p_d:
    title: {pt: Carga de cálculo, en: Design load}
    symbol: p_d
    unit: kN/m2
    standard: nbr6118
    clause: Table 11.1
    givable: true
    value: gamma_f * (g + live)
  p_freq:
    title: {pt: Carga da combinação frequente, en: Frequent load}
    symbol: p_fr
    unit: kN/m2
    value: g + psi1 * live
  p_qp:
    title: {pt: Carga da combinação quase permanente, en: Quasi-permanent load}
    symbol: p_qp
    unit: kN/m2
    givable: true
    value: g + psi2 * live
  p_rare: {title: {pt: Carga da combinação rara, en: Characteristic load}, symbol: p_k, unit: kN/m2, value: g + live}
  p_perm: {title: {pt: Ações permanentes, en: Permanent actions}, symbol: p_g, unit: kN/m2, value: g}
  p_live: {title: {pt: Ações variáveis, en: Live actions}, symbol: p_q, unit: kN/m2, value: live}
  p_own: {title: {pt: Ação do peso próprio, en: Action of self-weight}, symbol: p_pp, unit: kN/m2, value: self_weight}

  edge_p_<load>:
    title: {pt: Carga na borda livre, en: Load on the free edge}
    symbol: P_<load>
    unit: kN/m
    value: <load.dead> * edge_dead + <load.live> * edge_live
  edge_m_<load>:
    title: {pt: Momento na borda livre, en: Moment on the free edge}
    symbol: M_b,<load>
    unit: kN.m/m
    value: <load.live> * edge_moment
  p_landing_<load>:
    title: {pt: Carga no patamar, en: Load on the landing}
    symbol: p_pat,<load>
    unit: kN/m2
    when: type == stair
    value: p_<load> - <load.own> * (self_weight - concrete_weight * h)
