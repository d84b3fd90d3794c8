# Where the design states no bars, a first guess at the steel picks their size, and so the effective depth.
for: [slab, beam]
quantities:
  steel_unless_stated:
    title: {pt: Aço das barras que o projeto não indica, en: Grade of the bars that the design does not state}
    value: if(steel == by_size, "CA-50", steel)
  fyd_req_<section>:
    title: {pt: Resistência de cálculo do aço necessário, en: Design strength of the required steel}
    symbol: f_yd,nec,<section>
    unit: MPa
    cases:
      - {when: known(fyd_<section>), value: fyd_<section>}
      - {value: yield_strength(steel_unless_stated) / gamma_s}
  z_guess_<section>:
    title: {pt: Braço de alavanca estimado, en: Estimated lever arm}
    symbol: z_0,<section>
    unit: cm
    value: >-
      0.9 * (h - cover) / 2
      * (1 + sqrt(max(0.25, 1 - 2 * md_<section> / (block_stress * <section.width> * (0.9 * (h - cover)) ^ 2))))
    examples:
      - {like: strip, given: {md_x: 20}, value: 7.694}  # With d = 8.55 cm, the block is 1.713 cm deep.
      - {like: strip, given: {md_x: 100}, value: 6.4125}  # At least 0.75 d.
  as_guess_<section>:
    title: {pt: Primeira estimativa da armadura, en: First guess at the steel}
    symbol: A_s,0,<section>
    unit: cm2
    cases:
      - when: bent_<section> and known(md_<section>)
        value: max(md_<section> / (fyd_req_<section> * z_guess_<section>), rho_min * ac_<section.span>)
      - {value: rho_min * ac_<section.span>}
  bar_room:
    title: {pt: Largura livre para as barras, en: Room for the bars across the web}
    symbol: b_s
    unit: cm
    value: b_web - 2 * (cover + phi_stirrup_req)
    examples:
      - {for: beam, like: beam, value: 13}
  phi_req_<section>:
    title: {pt: Bitola adotada para a armadura necessária, en: Bar size taken for the required steel}
    symbol: φ_nec,<section>
    unit: mm
    cases:
      - {when: known(phi_<section>) and (phi_<section> > 0 mm or not bent_<section>), value: phi_<section>}
      - value: size_within(min(phi_req_most, next_size(max(6.3 mm, sqrt(4 * as_guess_<section> / (pi * bars_across))))))
    examples:
      - {like: strip, given: {bottom_x: φ12.5 c/20}, value: 12.5}
      - {like: strip, given: {bottom_x: null, lx: 2}, value: 6.3}
      - {like: strip, given: {bottom_x: null, as_guess_x: 5}, value: 8}  # φ8 c/10 is 5.03 cm²/m.
      - {like: strip, given: {bottom_x: null, as_guess_x: 5.05}, value: 10}
      - {like: strip, given: {bottom_x: null, as_guess_x: 30}, value: 12.5}  # h/8 = 15 mm
  per_layer_<section>:
    title: {pt: Barras que cabem em uma camada, en: Bars that fit in a layer}
    symbol: n_cam,<section>
    value: >-
      max(1, round_down((bar_room + max(gap_req, phi_req_<section>)) / (phi_req_<section> + max(gap_req, phi_req_<section>))))
    examples:
      - {for: beam, like: beam, given: {bar_room: 1}, value: 1}
  bars_guess_<section>:
    title: {pt: Barras da primeira estimativa, en: Bars of the first guess}
    value: >-
      counted_bars(phi_req_<section>, round_up(4 * as_guess_<section> / (pi * phi_req_<section> ^ 2)), per_layer_<section>)
  axis_req_<section>:
    title: {pt: Distância estimada da face das barras ao seu centroide, en: From the face of the bars to their estimated centroid}
    symbol: y_s,nec,<section>
    unit: cm
    cases:
      - {when: by_the_metre, value: phi_req_<section> / 2}
      - {value: "bar_centroid(bars_guess_<section>, max(2 cm, phi_req_<section>))"}
    examples:
      - {for: beam, like: beam, given: {bottom: null, phi_req_span: 16, per_layer_span: 2, as_guess_span: 8}, value: 2.6}  # Two layers, 3.6 cm apart.
  bars_req_<section>:
    title: {pt: Exemplo de barras com a área necessária, en: An example of bars with the required area}
    cases:
      - when: by_the_metre
        value: >-
          spaced_bars(phi_req_<section>,
          round_down(min(2 * h, 20 cm, pi * phi_req_<section> ^ 2 / 4 * b_web / as_req_<section>) / 1 cm) * 1 cm)
      - value: >-
          counted_bars(phi_req_<section>,
          max(bars_fewest, round_up(4 * as_req_<section> / (pi * phi_req_<section> ^ 2))), per_layer_<section>)
