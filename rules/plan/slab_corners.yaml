# Twisting at a slab's corners, and the peaks at singular points. Both only warn.
standard: nbr6118
group: flexure
quantities:
  mrd_spare:
    title: {pt: Resistência superior longe das bordas, en: Top resistance away from the sides}
    symbol: M_R,i
    unit: kN.m
    cases:
      - {when: stated(top_inner), value: "max(m_slight, mrd_inner)"}
      - {assumes_none: top_inner, value: m_slight}
  m_corner:
    title: {pt: Momento volvente frequente nos cantos, en: Frequent twisting moment at the corners}
    symbol: M_fr,xy
    unit: kN.m
    value: slab_twisting(elastic_freq, placement) * strip
  peak_<span>:
    title: &peak {pt: Momento junto a um ponto singular, en: Moment beside a singular point}
    symbol: M_p,<span>
    unit: kN.m
    value: gamma_n * slab_peak_sagging(own_d, placement, <span>) * strip
  peak_<edge>:
    title: *peak
    symbol: M_p,<edge>
    unit: kN.m
    value: gamma_n * slab_peak_hogging(own_d, placement, "<edge>") * strip
  peak_inner_<span>:
    title: {pt: Momento negativo junto a um ponto singular, en: Hogging beside a singular point}
    symbol: M_p,i,<span>
    unit: kN.m
    value: gamma_inner * slab_peak_inner_hogging(own_d, placement, <span>) * strip
  peak_shear_<edge>:
    title: {pt: Cortante junto a um ponto singular, en: Shear beside a singular point}
    symbol: V_p,<edge>
    unit: kN
    value: gamma_n * slab_peak_shear(own_d, placement, "<edge>") * strip
rules:
  crack.corner:
    title: {pt: Fissuração nos cantos, en: Cracking at the corners}
    group: cracking
    advisory: true
    source: {pt: prática de projeto, en: design practice}
    note:
      pt: Os cantos presos tracionam a face superior. Se ela fissura, convém armadura de canto.
      en: Corners that are held down put the top face in tension. Where that cracks it, corner bars are advisable.
    applies: by_floor and not ribs
    require: m_corner <= max(1.5 * fctk_inf * b_web * h ^ 2 / 6, mrd_spare / gamma_f)
    examples:
      - {like: solid, given: {fck: 30, h: 12, by_floor: true, m_corner: 7.29}, verdict: pass}
      - {like: solid, given: {fck: 30, h: 12, by_floor: true, m_corner: 7.31}, verdict: warn}
      - {like: solid, given: {fck: 30, h: 12, cover: 2.5, by_floor: true, top_inner: φ8 c/15, m_corner: 8.2}, verdict: pass}
  flexure.singular:
    title: {pt: Esforços junto a pontos singulares, en: Forces beside singular points}
    advisory: true
    source: {pt: método deste programa, en: this project's method}
    note:
      pt: >-
        Em um canto reentrante, ou onde um apoio termina, os esforços elásticos não têm limite. Vale a média em 2 m, que
        só adverte: convém armadura local.
      en: >-
        At a re-entrant corner, or where a support ends, the elastic forces have no bound. The mean over 2 m is taken,
        and only warns: local bars are advisable.
    applies: by_floor
    require:
      - {when: bent_<span> and peak_<span> > md_<span>, that: peak_<span> <= mrd_<span>}
      - {when: bent_<edge> and peak_<edge> > md_<edge>, that: peak_<edge> <= mrd_<edge>}
      - {when: "peak_inner_<span> > max(m_slight, md_inner_<span>)", that: peak_inner_<span> <= mrd_spare}
      - {when: bears_<edge> and peak_shear_<edge> > vd_<edge>, that: peak_shear_<edge> <= vrd_<edge>}
    examples:
      - like: solid
        given: &peaks {by_floor: true, panel_shaped: true, hangs: false, md_x: 5, md_y: 5, peak_x: 8, peak_y: 5, mrd_x: 8,
                       peak_inner_x: 0, peak_inner_y: 0, md_inner_x: 0, md_inner_y: 0,
                       bears_x1: false, bears_x2: false, bears_y1: false, bears_y2: false}
        verdict: pass
      - {like: solid, given: {<<: *peaks, peak_x: 8.1}, verdict: warn}
      - {like: solid, given: {<<: *peaks, peak_inner_y: 6}, verdict: warn}
      - {like: solid, given: {<<: *peaks, bears_x1: true, vd_x1: 9, peak_shear_x1: 11, vrd_x1: 10}, verdict: warn}
      - {like: solid, given: {<<: *peaks, bent_x1: true, md_x1: 9, peak_x1: 11, mrd_x1: 10}, verdict: warn}
      - {like: solid, given: {<<: *peaks, peak_x: 5}, verdict: not_applicable}
