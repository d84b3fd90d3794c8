# Limits for beams, and effects of mechanics, that the standard does not extend to ribs.
quantities:
  rib_gap_<span>:
    title: {pt: Espaço livre entre as barras da nervura, en: Clear gap between a rib's bars}
    symbol: a_h,<span>
    unit: mm
    value: bar_gap(bars_<span>, bw - 2 * (cover + phi_stirrup))
  vd_middle_<edge>:
    title: {pt: Cortante de cálculo na nervura central, en: Design shear in the middle rib}
    symbol: V_d,c,<edge>
    unit: kN
    value: min(4 / 3 * vd_<edge>, vd_<edge> + p_d * (reach_<edge> - tributary_<edge>) * strip)
    examples:
      - {like: waffle, given: {ly: 6, p_d: 10}, value: 12}  # 4/3 of 10 × 6/4 × 0.6
      - {like: waffle, given: {ly: 24, p_d: 10}, value: 18}  # No more than a strip's 10 × 6/2 × 0.6.

rules:
  rib.bar_fit:
    title: {pt: Alojamento das barras na nervura, en: Room for the bars in a rib}
    group: detailing
    standard: nbr6118
    clause: "18.3.2.2"
    advisory: true
    note:
      pt: É o limite das vigas. Barras que não cabem em uma camada sobem para outra, e a altura útil diminui.
      en: This is the limit for beams. Bars that do not fit one layer move up to another, and the effective depth falls.
    at: span
    applies: type == ribbed and stated(bottom_<span>) and bar_count(bottom_<span>) > 1 and not is_spread(bottom_<span>)
    require: rib_gap_<span> >= max(20 mm, phi_<span>)
    examples:
      - {like: ribs, given: {bw: 9.5}, at: x, verdict: pass}  # 9.5 − 5 − 2.5
      - {like: ribs, given: {bw: 9.4}, at: x, verdict: warn}
      - {like: ribs, given: {bw: 10.4, stirrups: φ5 c/15}, at: x, verdict: warn}
      - {like: ribs, given: {bw: 12.5, bottom_x: 2φ25}, at: x, verdict: pass}
      - {like: ribs, given: {bw: 12.4, bottom_x: 2φ25}, at: x, verdict: warn}
      - {like: ribs, given: {bottom_x: 1φ16}, at: x, verdict: not_applicable}
      - {like: lattice, given: {bottom_x: 3φ8}, at: x, verdict: not_applicable}
  shear.middle_rib:
    title: {pt: Força cortante na nervura central, en: Shear in the middle rib}
    group: shear
    source: &advice {pt: "recomendação deste programa, não é item de norma", en: "this program's advice, not a clause"}
    advisory: true
    note:
      pt: A norma admite a reação média da borda, mas a nervura central recebe cerca de um terço a mais.
      en: The standard admits the edge's mean reaction, but the middle rib takes about a third more.
    at: edge
    applies: ribs and two_way and bears_<edge> and not given(vd_<edge>)
    require: vd_middle_<edge> <= max(vrd_<edge>, vrd1_<edge>)
    examples:
      - {like: waffle, given: {ly: 6, p_d: 10, vrd1_x1: 12}, at: x1, verdict: pass}
      - {like: waffle, given: {ly: 6, p_d: 10, vrd1_x1: 11.99}, at: x1, verdict: warn}
      - {like: ribs, at: x1, verdict: not_applicable}
  rib.stirrup_reach:
    title: {pt: Estribos que cruzam a fissura de cisalhamento, en: Stirrups that cross the shear crack}
    group: shear
    source: *advice
    advisory: true
    note:
      pt: A resistência conta todos os estribos, mas além do espaçamento das vigas uma fissura pode passar entre dois deles.
      en: The resistance counts the stirrups in full, but past the spacing for beams a crack can run between two of them.
    applies: ribs and has_bars(stirrups) and not ribs_as_beams
    require: {when: needs_stirrups_<edge>, that: s_stirrup <= s_stirrup_most_<edge>}
    examples:
      - {like: ribs, given: {stirrups: φ5 c/13.4, vd_x1: 25}, verdict: pass}  # 0.6 × 22.375
      - {like: ribs, given: {stirrups: φ5 c/13.5, vd_x1: 25}, verdict: warn}
      - {like: ribs, given: {stirrups: φ5 c/20}, verdict: not_applicable}
