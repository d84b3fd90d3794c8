# The steel that a slab's strip needs: a metre of a solid slab, or one rib.
standard: nbr6118
quantities:
  by_the_metre: {title: {pt: Barras distribuídas por metro, en: Bars are laid by the metre}, value: not ribs}
  bars_across:
    title: {pt: Barras por faixa na primeira estimativa, en: Bars across the strip in the first guess}
    symbol: n_0
    value: if(ribs, if(bar_room >= 4.5 cm, 2, 1), strip / 10 cm)
    examples:
      - {like: ribs, given: {bar_room: 4.5}, value: 2}
      - {like: ribs, given: {bar_room: 4.4}, value: 1}
  bars_fewest:
    title: {pt: Menor número de barras, en: Fewest bars}
    symbol: n_mín
    value: "1"
    examples:
      - {like: ribs, value: 1}
  gap_req:
    title: {pt: Distância livre entre barras, en: Clear gap between bars}
    symbol: a_h
    unit: cm
    value: 2 cm
    examples:
      - {like: ribs, value: 2}
  phi_req_most:
    title: {pt: Maior bitola a sugerir, en: Largest size to suggest}
    symbol: φ_sug
    unit: mm
    value: "min(25 mm, phi_most)"
    examples:
      - {like: waffle, value: 25}
  phi_stirrup_req:
    title: {pt: Diâmetro adotado para o estribo, en: Size taken for the stirrup}
    symbol: φ_t,nec
    unit: mm
    cases:
      - {when: not ribs, value: 0 mm}
      - {when: known(phi_stirrup), value: phi_stirrup}
      - {value: 5 mm}
    examples:
      - {like: ribs, given: {stirrups: 2 cm2/m}, value: 5}
  d_req_<span>:
    title: &depth {pt: Altura útil da armadura necessária, en: Effective depth of the required steel}
    symbol: d_nec,<span>
    unit: cm
    cases:
      - {when: known(d_<span>), value: d_<span>}
      - {when: main_way == <span>, value: h - cover - phi_stirrup_req - axis_req_<span>}
      - {value: h - cover - phi_stirrup_req - phi_req_<span.across> - axis_req_<span>}
    examples:
      - {like: strip, value: 9}
      - {like: strip, given: {bottom_x: null}, value: 9.1}  # φ8
      - {like: solid, given: {lx: 5, ly: 4, bottom_x: null, bottom_y: φ10 c/20}, value: 8.185}  # φ6.3 on φ10
  d_req_<edge>:
    title: *depth
    symbol: d_nec,<edge>
    unit: cm
    cases:
      - {when: known(d_<edge>), value: d_<edge>}
      - {value: h - cover_top - axis_req_<edge>}
  as_bending_<section>:
    title: {pt: Armadura para o momento de cálculo, en: Steel for the design moment}
    symbol: A_s,flex,<section>
    unit: cm2
    clause: "17.2.2"
    safer: larger
    when: bent_<section>
    cases:
      - {when: md_<section> <= m_single_<section>, value: as_single_<section>}
      - undetermined:
          pt: Com armadura simples, x/d passa do limite. A seção precisa de mais altura.
          en: With tension steel alone, x/d passes its limit. The section needs more depth.
    examples:
      - {like: strip, given: {md_x: 36.29}, value: 11.31}
      - {like: strip, given: {md_x: 36.3}, value: unknown}
  as_req_<span>:
    title: &required {pt: Armadura necessária, en: Required steel}
    symbol: A_s,nec,<span>
    unit: cm2
    clause: 17.2.2, Table 19.1
    givable: true
    safer: larger
    cases:
      - when: bent_<span>
        value: max(as_bending_<span>, if(two_way, two_way_share * as_min_req_<span>, as_min_req_<span>))
      - when: not ribs and not cantilever
        clause: 19.3.3.2, Table 19.1
        value: max(20 % * as_main_<span.across>, secondary_floor * strip, 0.5 * as_min_req_<span>)
    examples:
      - {like: strip, given: {md_x: 18.781}, value: 5.236}
      - {like: strip, given: {lx: 2, bottom_x: null}, value: 1.8}
      - {like: solid, given: {lx: 2, ly: 2, bottom_x: null}, value: 1.206}
      - {like: strip, given: {lx: 9, ly: 4, bottom_y: φ10 c/10}, value: 1.571}
      - {like: strip, given: {lx: 9, ly: 2, h: 10, bottom_y: null}, value: 0.9}
      - {like: strip, given: {lx: 9, ly: 2, h: 20, bottom_y: null}, value: 1.5}
      - {like: cantilever, value: unknown}
  as_main_<span>:
    title: {pt: Armadura principal, en: Main steel}
    symbol: A_s,princ,<span>
    unit: cm2
    value: if(known(as_<span>), as_<span>, max(as_bending_<span>, as_min_req_<span>))
  as_req_<edge>:
    title: *required
    symbol: A_s,nec,<edge>
    unit: cm2
    clause: 17.2.2, Table 19.1
    givable: true
    safer: larger
    when: bent_<edge>
    value: max(as_bending_<edge>, as_min_req_<edge>)
    examples:
      - {like: propped_strip, given: {md_x1: 18.781}, value: 5.236}
      - {like: propped_strip, given: {lx: 2, top_x1: null}, value: 1.8}
      - {like: strip, value: unknown}
