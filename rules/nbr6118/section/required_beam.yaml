# The longitudinal steel that a beam needs. Past the limit of x/d, compression steel carries the rest of the moment.
standard: nbr6118
for: beam
quantities:
  by_the_metre: {title: {pt: Barras distribuídas por metro, en: Bars are laid by the metre}, value: "false"}
  bars_across:
    title: {pt: Barras por camada na primeira estimativa, en: Bars in a layer in the first guess}
    symbol: n_0
    value: max(bars_fewest, round_down((bar_room + gap_req) / (16 mm + gap_req)))
    examples:
      - {like: beam, given: {bar_room: 16.2, gap_req: 2}, value: 5}  # 5 × 1.6 + 4 × 2
  bars_fewest: {title: {pt: Menor número de barras, en: Fewest bars}, symbol: n_mín, value: "2"}
  gap_req:
    title: {pt: Distância livre entre barras, en: Clear gap between bars}
    symbol: a_h
    unit: cm
    clause: "18.3.2.2"
    value: max(20 mm, 1.2 * aggregate_size)
    examples:
      - {like: beam, given: {aggregate_size: 9.5}, value: 2}
      - {like: beam, given: {aggregate_size: 25}, value: 3}
  phi_req_most:
    title: {pt: Maior bitola a sugerir, en: Largest size to suggest}
    symbol: φ_sug
    unit: mm
    value: 25 mm
    examples:
      - {like: beam, value: 25}
  phi_stirrup_req:
    title: {pt: Diâmetro adotado para o estribo, en: Size taken for the stirrup}
    symbol: φ_t,nec
    unit: mm
    cases:
      - {when: known(phi_stirrup), value: phi_stirrup}
      - when: known(asw_guess)
        value: size_within(min(bw / 10, next_size(sqrt(2 * asw_guess * 10 cm / pi))))
      - {value: 5 mm}
    examples:
      - {like: beam, given: {stirrups: null, asw_guess: 6.1}, value: 6.3}  # φ6.3 c/10 gives 6.23 cm²/m.
      - {like: beam, given: {stirrups: null, bottom: null, bw: 10, asw_guess: 30}, value: 10}
      - {like: beam, given: {stirrups: null, span: null}, value: 5}
  asw_guess:
    title: {pt: Primeira estimativa dos estribos, en: First guess at the stirrups}
    symbol: a_sw,0
    unit: cm2/m
    value: max(asw_min_req, (vd_<edge> / (0.9 * h) - 0.6 * fctd * bw) / (0.9 * fywd_req))
    examples:
      - {like: beam, given: {stirrups: null, vd_1: 200}, value: 7.425}  # (200 − 69.25) kN over 0.9 × 45 cm × 434.8 MPa
  d_req_<section>:
    title: {pt: Altura útil da armadura necessária, en: Effective depth of the required steel}
    symbol: d_nec,<section>
    unit: cm
    cases:
      - {when: known(d_<section>), value: d_<section>}
      - {value: h - cover - phi_stirrup_req - axis_req_<section>}
    examples:
      - {like: beam, value: 45.7}
      - {like: beam, given: {bottom: null, stirrups: null}, value: 45.7}  # φ16 inside φ5
  d_compression_<section>:
    title: {pt: Profundidade da armadura de compressão, en: Depth of the compression steel}
    symbol: d'_nec,<section>
    unit: cm
    value: cover + phi_stirrup_req + phi_req_<section> / 2
  as_couple_<section>:
    title: {pt: Armadura de tração que o aço comprimido equilibra, en: Tension steel that the compression steel balances}
    symbol: A_s2,<section>
    unit: cm2
    clause: "17.2.2"
    value: >-
      (md_<section> - m_single_<section>) / (fyd_req_<section> * (d_req_<section> - d_compression_<section>))
  as_compression_req_<section>:
    title: {pt: Armadura de compressão necessária, en: Required compression steel}
    symbol: A'_s,nec,<section>
    unit: cm2
    clause: "17.2.2"
    public: true
    safer: larger
    when: bent_<section> and slender
    cases:
      - {when: md_<section> <= m_single_<section>, value: 0 cm2}
      - when: xd_most_<section> * d_req_<section> > d_compression_<section>
        value: >-
          as_couple_<section> * max(1, fyd_req_<section>
          / (es * strain_cu * (1 - d_compression_<section> / (xd_most_<section> * d_req_<section>))))
      - undetermined: &too_small
          pt: A seção não comporta a armadura que este momento pede.
          en: The section has no room for the steel that this moment needs.
    examples:
      - {like: beam, given: {md_span: 187.1}, value: 0}
      - {like: beam, given: {md_span: 259.54}, value: 4.021}  # 2φ16 add 72.38 kN·m to 187.16.
      - {like: beam, given: {h: 20, md_span: 35.275}, value: 4.021}  # At 287.7 MPa.
  as_bending_<section>:
    title: {pt: Armadura para o momento de cálculo, en: Steel for the design moment}
    symbol: A_s,flex,<section>
    unit: cm2
    clause: "17.2.2"
    safer: larger
    when: bent_<section> and slender
    cases:
      - {when: md_<section> <= m_single_<section>, value: as_single_<section>}
      - when: as_balanced_<section> + as_couple_<section> + as_compression_req_<section> <= 4 % * ac_span
        value: as_balanced_<section> + as_couple_<section>
      - {clause: "17.3.5.2.4", undetermined: *too_small}
    examples:
      - {like: beam, given: {md_span: 108.52}, value: 6.032}
      - {like: beam, given: {md_span: 259.54}, value: 15.508}  # (499.4 + 174.8)/43.478
      # 4 % is 40 cm², which leaves (40 − 11.487)/2 for each face: 187.16 + 256.6 kN·m.
      - {like: beam, given: {md_span: 443.7}, value: 25.74}
      - {like: beam, given: {md_span: 443.9}, value: unknown}
  as_req_<section>:
    title: {pt: Armadura necessária, en: Required steel}
    symbol: A_s,nec,<section>
    unit: cm2
    clause: 17.2.2, 17.3.5.2.1
    givable: true
    safer: larger
    when: bent_<section>
    value: max(as_bending_<section>, as_min_req_<section>)
    examples:
      - {like: beam, given: {md_span: 108.52}, value: 6.032}
      - {like: beam, given: {md_span: 10, bottom: null, stirrups: null}, value: 1.5}
