# At a support, two of the bottom bars are taken to run through and work in compression. In the span, the
# top bars that the design states do.
standard: nbr6118
for: beam
quantities:
  pair:
    title: {pt: Barras inferiores comprimidas, en: Bottom bars in compression}
    value: outer_pair(bars_span)
  as_pair:
    title: {pt: Área de aço comprimido, en: Compression steel}
    symbol: A'_s
    unit: cm2
    givable: true
    value: bar_area(pair, bw)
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

  x_doubly_span:
    title: {pt: Linha neutra com armadura dupla, en: Neutral axis with compression steel}
    symbol: x'_m
    unit: cm
    clause: "17.2.2"
    when: laid_top
    value: >-
      neutral_axis(d_span, block_stress, block_depth, b_span, bw, h_flange, es * strain_cu, h - d_top, as_top, fyd_top,
      as_ca25_span, fyd_ca25, as_ca50_span, fyd_ca50, as_ca60_span, fyd_ca60)
  stress_top:
    title: {pt: Tensão no aço comprimido, en: Stress in the compression steel}
    symbol: σ'_s,m
    unit: MPa
    value: max(-fyd_top, min(fyd_top, es * strain_cu * (1 - (h - d_top) / x_doubly_span)))
    examples:
      - {like: beam, given: {fyd_top: 434.8, d_top: 45, x_doubly_span: 8}, value: 275.6}  # 210 GPa × 3.5 ‰ × 3/8
  block_doubly:
    title: {pt: Altura do bloco comprimido com armadura dupla, en: Depth of the block with compression steel}
    symbol: y'_m
    unit: cm
    value: block_depth * x_doubly_span
  mrd_doubly_span:
    title: {pt: Momento resistente com armadura dupla, en: Moment of resistance with compression steel}
    symbol: M'_Rd,m
    unit: kN.m
    clause: "17.2.2"
    value: >-
      block_stress * (bw * block_doubly * (d_span - block_doubly / 2)
      + (b_span - bw) * min(block_doubly, h_flange) * (d_span - min(block_doubly, h_flange) / 2))
      + as_top * stress_top * (d_span - h + d_top)
    examples:
      # 6φ20 pull 819.5 kN at d = 43.5 cm, 2φ16 push 174.8 kN at 4.3 cm, and the block takes 644.7 kN over 21.24 cm.
      - {like: beam, given: {bottom: 3φ20 | 3φ20, top_span: 2φ16}, value: 280.53}
      # Under a flange of 40 × 8 cm the outstands take 242.9 kN, and the web 401.9 kN over 13.24 cm.
      - {like: beam, given: {bottom: 3φ20 | 3φ20, top_span: 2φ16, bf: 40, hf: 8}, value: 312.68}
  m_limit_doubly_span:
    title: {pt: "Momento que leva x/d ao limite, com armadura dupla", en: "Moment that takes x/d to its limit, with compression steel"}
    symbol: M'_lim,m
    unit: kN.m
    clause: "17.2.2"
    value: >-
      m_limit_span + as_top * min(fyd_top, es * strain_cu * (1 - (h - d_top) / (xd_limit * d_span))) * (d_span - h + d_top)
    examples:
      - {like: beam, given: {top_span: 2φ16}, value: 259.54}
      - {like: beam, given: {h: 20, top_span: 2φ16}, value: 35.275}
  doubly_span:
    title: &doubly {pt: Há barras comprimidas a considerar, en: There are compression bars to count}
    value: laid_top
  doubly_<edge>: {title: *doubly, value: "true"}
  mrd_best_span:
    title: &best {pt: "Momento resistente, com tudo o que há de comprimido", en: "Moment of resistance, with all that is in compression"}
    symbol: M_Rd,max,m
    unit: kN.m
    cases:
      - {when: laid_top, value: "max(mrd_span, mrd_doubly_span)"}
      - {value: mrd_span}
  mrd_best_<edge>:
    title: *best
    symbol: M_Rd,max,<edge>
    unit: kN.m
    cases:
      - {when: inverted and stated(bottom), value: "max(mrd_<edge>, mrd_doubly_<edge>, mrd_inverted_<edge>)"}
      - {when: inverted, value: "max(mrd_<edge>, mrd_inverted_<edge>)"}
      - {when: stated(bottom), value: "max(mrd_<edge>, mrd_doubly_<edge>)"}
      - {value: mrd_<edge>}
