# At a support, two of the bottom bars are taken to run through and work in compression.
standard: nbr6118
for: beam
quantities:
  pair:
    title: {pt: Barras inferiores comprimidas, en: Bottom bars in compression}
    value: outer_pair(bars_span)
  as_pair: {title: {pt: Área de aço comprimido, en: Compression steel}, symbol: A'_s, unit: cm2, value: "bar_area(pair, bw)"}
  d_pair:
    title: {pt: Profundidade do aço comprimido, en: Depth of the compression steel}
    symbol: d'
    unit: cm
    value: cover + phi_stirrup + phi_span / 2
  fyd_pair:
    title: {pt: Resistência de cálculo do aço comprimido, en: Design strength of the compression steel}
    symbol: f'_yd
    unit: MPa
    value: yield_strength(bar_grade(pair)) / gamma_s
  x_doubly_<edge>:
    title: {pt: Linha neutra com armadura dupla, en: Neutral axis with compression steel}
    symbol: x'_<edge>
    unit: cm
    clause: "17.2.2"
    when: bent_<edge>
    value: >-
      neutral_axis(d_<edge>, block_stress, block_depth, bw, bw, 0 cm, es * strain_cu, d_pair, as_pair, fyd_pair,
      as_ca25_<edge>, fyd_ca25, as_ca50_<edge>, fyd_ca50, as_ca60_<edge>, fyd_ca60)
  stress_pair_<edge>:
    title: {pt: Tensão no aço comprimido, en: Stress in the compression steel}
    symbol: σ'_s,<edge>
    unit: MPa
    value: max(-fyd_pair, min(fyd_pair, es * strain_cu * (1 - d_pair / x_doubly_<edge>)))
  mrd_doubly_<edge>:
    title: {pt: Momento resistente com armadura dupla, en: Moment of resistance with compression steel}
    symbol: M'_Rd,<edge>
    unit: kN.m
    clause: "17.2.2"
    value: >-
      block_stress * bw * block_depth * x_doubly_<edge> * (d_<edge> - block_depth * x_doubly_<edge> / 2)
      + as_pair * stress_pair_<edge> * (d_<edge> - d_pair)
  m_limit_doubly_<edge>:
    title: {pt: "Momento que leva x/d ao limite, com armadura dupla", en: "Moment that takes x/d to its limit, with compression steel"}
    symbol: M'_lim,<edge>
    unit: kN.m
    clause: "17.2.2"
    value: >-
      m_limit_<edge> + as_pair * min(fyd_pair, es * strain_cu * (1 - d_pair / (xd_limit * d_<edge>))) * (d_<edge> - d_pair)
    examples:
      # At x = 7.065 cm the bars reach only 287.7 MPa, and add 115.7 kN × 11.4 cm to the block's 22.09 kN·m.
      - {like: propped_beam, given: {h: 20}, value: 35.275}
