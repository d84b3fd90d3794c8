standard: nbr6118
for: beam
group: flexure

quantities:
  spread_<section>:
    title: {pt: Da camada mais afastada ao centroide das barras, en: From the farthest layer to the centroid of the bars}
    symbol: a_c,<section>
    unit: cm
    value: bar_spread(bars_<section>, layer_gap_<section>)
  mrd_layered_span:
    title: &layered {pt: Momento resistente camada a camada, en: Moment of resistance layer by layer}
    symbol: M_Rd,c,m
    unit: kN.m
    clause: "17.2.2"
    value: >-
      layered_moment(bars_span, layer_gap_span, d_span, as_span, fyd_span,
      if(laid_top, h - d_top, 0 cm), if(laid_top, as_top, 0 cm2), if(laid_top, fyd_top, 0 MPa),
      block_stress, block_depth, b_span, bw, h_flange, es * strain_cu)
    examples:
      # Every layer yields, so the lumped value is right: 524.5 kN × (40.3 − 8.64) cm.
      - {like: beam, given: {bottom: 2φ16 | 2φ16 | 2φ16, d_span: 40.3}, value: 166.06}
      # At x = 26.80 cm the layers at 45.5, 41.5 and 37.5 cm take 434.8, 403.1 and 293.4 MPa, 710.9 kN in all.
      - {like: beam, given: {bw: 21.84, bottom: 2φ20 | 2φ20 | 2φ20}, value: 222.35}
  mrd_layered_<edge>:
    title: *layered
    symbol: M_Rd,c,<edge>
    unit: kN.m
    clause: "17.2.2"
    value: >-
      layered_moment(bars_<edge>, layer_gap_<edge>, d_<edge>, as_<edge>, fyd_<edge>,
      if(laid_span, d_pair, 0 cm), if(laid_span, as_pair, 0 cm2), if(laid_span, fyd_pair, 0 MPa),
      block_stress, block_depth, bw, bw, 0 cm, es * strain_cu)

rules:
  beam.bar.layers:
    title: {pt: Barras concentradas no centroide, en: Bars lumped at their centroid}
    clause: "17.2.4.1"
    confirmed: single_source
    at: section
    applies: bent_<section> and stated(<section.field>) and bar_layers(<section.field>) > 1
    require: spread_<section> <= 10 % * h
    otherwise:
      title: {pt: cálculo camada a camada, en: a calculation layer by layer}
      clause: "17.2.2"
      # Where the moment is more than even the lumped bars carry, it is the check of bending that speaks.
      require: min(md_<section>, 0.999 * mrd_best_<section>) <= mrd_layered_<section>
    examples:
      # The middle layer is the centroid, and the others lie 3.6 cm from it.
      - {like: beam, given: {h: 36, bottom: 2φ16 | 2φ16 | 2φ16}, at: span, verdict: pass}
      - {like: beam, given: {h: 35.9, bottom: 2φ16 | 2φ16 | 2φ16, mrd_layered_span: 90, md_span: 90}, at: span, verdict: warn}
      - {like: beam, given: {h: 35.9, bottom: 2φ16 | 2φ16 | 2φ16, mrd_layered_span: 90, md_span: 90.1}, at: span, verdict: fail}
      - {like: propped_beam, given: {h: 35.9, top_1: 2φ16 | 2φ16 | 2φ16, md_1: 200}, at: 1, verdict: warn}
      - {like: beam, at: span, verdict: not_applicable}
      - {like: beam, given: {bottom: 2φ16 | 2φ16}, at: span, verdict: pass}
