# Flanges at a support: one under the web, which hogging compresses; and a top one that is narrower than the span's.
standard: nbr6118
for: beam
quantities:
  inverted:
    title: {pt: Há mesa inferior, en: There is a bottom flange}
    value: (stated(bf_bottom) or stated(hf_bottom)) and bf_bottom > bw
  b_inverted:
    title: {pt: Largura colaborante da mesa inferior, en: Effective width of the bottom flange}
    symbol: b_f,inf,ef
    unit: cm
    clause: "14.6.2.2"
    confirmed: single_source
    value: min(bf_bottom, bw + outstands * 0.1 * inflection_span)
    examples:
      - {like: propped_beam, given: {bf_bottom: 200, hf_bottom: 10}, value: 95}
  x_inverted_<edge>:
    title: {pt: Linha neutra com a mesa inferior, en: Neutral axis with the bottom flange}
    symbol: x_inf,<edge>
    unit: cm
    clause: "17.2.2"
    when: inverted
    value: >-
      neutral_axis(d_<edge>, block_stress, block_depth, b_inverted, bw, hf_bottom, es * strain_cu, 0 cm, 0 cm2, 0 MPa,
      as_ca25_<edge>, fyd_ca25, as_ca50_<edge>, fyd_ca50, as_ca60_<edge>, fyd_ca60)
  mrd_inverted_<edge>:
    title: {pt: Momento resistente com a mesa inferior, en: Moment of resistance with the bottom flange}
    symbol: M_Rd,inf,<edge>
    unit: kN.m
    clause: "17.2.2"
    when: inverted
    value: >-
      layered_moment(bars_<edge>, layer_gap_<edge>, d_<edge>, as_<edge>, fyd_<edge>, 0 cm, 0 cm2, 0 MPa,
      block_stress, block_depth, b_inverted, bw, hf_bottom, es * strain_cu)
    examples:
      # 262.25 kN over 60 cm is a block 2.88 cm deep.
      - {like: propped_beam, given: {bf_bottom: 60, hf_bottom: 10}, value: 116.07}

  bf_<edge>:
    title: {pt: Largura da mesa no apoio, en: Width of the flange at the support}
    symbol: b_f,<edge>
    unit: cm
    givable: true
    value: b_span
  ac_<edge>:
    title: {pt: Área de concreto no apoio, en: Concrete area at the support}
    symbol: A_c,<edge>
    unit: cm2
    value: bw * h + max(0 cm, bf_<edge> - bw) * h_flange
  centroid_<edge>:
    title: {pt: Profundidade do centroide no apoio, en: Depth of the centroid at the support}
    symbol: y_c,<edge>
    unit: cm
    value: (bw * h ^ 2 + (ac_<edge> - bw * h) * h_flange) / (2 * ac_<edge>)
  md_min_own_<edge>:
    title: {pt: Momento mínimo da seção do apoio, en: Least design moment of the support's section}
    symbol: M_d,min,a,<edge>
    unit: kN.m
    clause: "17.3.5.2.1"
    value: >-
      0.8 * fctk_sup * ((bw * h ^ 3 + (ac_<edge> - bw * h) * h_flange ^ 2) / 3 - ac_<edge> * centroid_<edge> ^ 2)
      / centroid_<edge>
    examples:
      - {like: propped_beam, given: {bf: 60, hf: 10}, value: 45.08}
      - {like: propped_beam, given: {bf: 60, hf: 10, bf_1: 20}, value: 22.23}
