# What only a plan shows of a slab: hogging and shear away from its sides, its corners, and singular points.
standard: nbr6118
group: flexure
quantities:
  md_inner_<span>:
    title: {pt: Momento negativo de cálculo longe das bordas, en: Design hogging away from the sides}
    symbol: M_d,i,<span>
    unit: kN.m
    givable: true
    when: by_floor
    value: gamma_inner * slab_inner_hogging(own_d, placement, <span>) * strip
  gamma_inner:
    title: {pt: Coeficiente adicional do trecho em balanço, en: Extra factor for the overhanging part}
    symbol: γ_n,i
    cases:
      - {from: 2014, when: overhanging_share > 5 %, clause: Table 13.2, value: "max(1, 1.95 - 0.05 * h / 1 cm)"}
      - {value: gamma_n}
    examples:
      - {like: solid, given: {h: 12, overhanging_share: 0.051}, value: 1.35}
      - {like: solid, given: {h: 12, overhanging_share: 0.05}, value: 1}
      - {like: solid, given: {h: 20, overhanging_share: 0.3}, value: 1}
  hogs_inside_<span>:
    title: {pt: Há momento negativo longe das bordas, en: There is hogging away from the sides}
    value: by_floor and md_inner_<span> > m_slight
  bars_inner: {title: {pt: Armadura superior interna, en: Inner top bars}, value: "graded(top_inner, steel)"}
  as_inner:
    title: {pt: Área de aço superior interna, en: Area of the inner top bars}
    symbol: A_s,i
    unit: cm2
    public: true
    value: bar_area(bars_inner, strip)
  d_inner:
    title: {pt: Altura útil da camada interna, en: Effective depth of the inner layer}
    symbol: d_i
    unit: cm
    cases:
      - {when: stated(top_inner) and has_diameter(top_inner), value: h - cover_top - 1.5 * bar_diameter(top_inner)}
      - {value: h - cover_top - 1.5 * 10 mm}
    examples:
      - {like: solid, given: {h: 12, cover: 2.5, top_inner: φ8 c/15}, value: 8.3}
      - {like: solid, given: {h: 12, cover: 2.5}, value: 8}
  block_inner:
    title: {pt: Altura do bloco comprimido, en: Depth of the stress block}
    symbol: y_i
    unit: cm
    clause: "17.2.2"
    value: >-
      min(as_inner * yield_strength(bar_grade(bars_inner)) / gamma_s / (block_stress * b_web),
      block_depth * xd_limit * d_inner)
  mrd_inner:
    title: {pt: Momento resistente das barras superiores internas, en: Resistance of the inner top bars}
    symbol: M_Rd,i
    unit: kN.m
    clause: "17.2.2"
    public: true
    value: block_stress * b_web * block_inner * (d_inner - block_inner / 2)
    examples:
      # 3.351 cm² at 434.8 MPa is 145.7 kN, on a block of 0.800 cm.
      - {like: solid, given: {fck: 30, h: 12, cover: 2.5, top_inner: φ8 c/15}, value: 11.51}
  as_req_inner_<span>:
    title: {pt: Armadura superior interna necessária, en: Required inner top steel}
    symbol: A_s,nec,i,<span>
    unit: cm2
    clause: "17.2.2"
    public: true
    when: hogs_inside_<span>
    value: >-
      max(rho_min * ac_<span>, block_stress * b_web / fyd_ca50
      * (d_inner - sqrt(d_inner ^ 2 - 2 * md_inner_<span> / (block_stress * b_web))))
    examples:
      - {like: solid, given: {fck: 30, h: 12, d_inner: 8.3, by_floor: true, md_inner_x: 11.51}, value: 3.351}
      - {like: solid, given: {fck: 30, h: 12, by_floor: true, md_inner_x: 2}, value: 1.8}
  mrd_spare:
    title: {pt: Resistência superior longe das bordas, en: Top resistance away from the sides}
    symbol: M_R,i
    unit: kN.m
    cases:
      - {when: stated(top_inner), value: "max(m_slight, mrd_inner)"}
      - {assumes_none: top_inner, value: m_slight}
  vd_inner_<span>:
    title: {pt: Cortante de cálculo em apoios internos, en: Design shear at inner supports}
    symbol: V_d,i,<span>
    unit: kN
    givable: true
    when: by_floor
    value: gamma_inner * slab_inner_shear(own_d, placement, <span>) * strip
  vrd1_inner_<span>:
    title: {pt: Cortante resistente em apoios internos, en: Shear resistance at inner supports}
    symbol: V_Rd1,i,<span>
    unit: kN
    clause: "19.4.1"
    cases:
      - when: hogs_inside_<span>
        value: 0.25 * fctd * max(1, 1.6 - d_inner / 1 m) * (1.2 + 40 * min(0.02, as_inner / (b_web * d_inner))) * b_web * d_inner
      - value: >-
          0.25 * fctd * max(1, 1.6 - d_<span> / 1 m) * (1.2 + 40 * min(0.02, as_<span> / (b_web * d_<span>))) * b_web * d_<span>
    examples:
      # 362.06 × 1.517 × (1.2 + 40 × 0.004037) × 0.083
      - {like: solid, given: {fck: 30, h: 12, cover: 2.5, top_inner: φ8 c/15, hogs_inside_x: true}, value: 62.07}
      - {like: solid, given: {fck: 30, h: 12, cover: 2.5, bottom_x: φ8 c/15, d_x: 8.3}, value: 62.07}
      - {like: solid, given: {fck: 30, d_inner: 70, as_inner: 150, hogs_inside_x: true}, value: 506.9}
      - {like: solid, given: {fck: 30, d_x: 70, as_x: 150}, value: 506.9}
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
  flexure.inner:
    title: {pt: Flexão negativa longe das bordas, en: Hogging away from the sides}
    clause: "17.2.2"
    at: span
    applies: hogs_inside_<span>
    require:
      - md_inner_<span> <= mrd_inner
      - {clause: "19.3.3.2", that: as_inner >= rho_min * ac_<span>}
    examples:
      - {like: solid, given: &inner {fck: 30, h: 12, cover: 2.5, by_floor: true, top_inner: φ8 c/15, md_inner_x: 11.5}, at: x, verdict: pass}
      - {like: solid, given: {<<: *inner, md_inner_x: 11.52}, at: x, verdict: fail}
      - {like: solid, given: {<<: *inner, top_inner: φ6.3 c/18, md_inner_x: 2}, at: x, verdict: fail}
      - {like: solid, given: {<<: *inner, top_inner: null}, at: x, verdict: undetermined}
      - {like: solid, given: {<<: *inner, top_inner: null, md_inner_x: 1.73}, at: x, verdict: not_applicable}
  shear.inner:
    title: {pt: Cortante em apoios internos, en: Shear at inner supports}
    group: shear
    clause: "19.4.1"
    at: span
    applies: by_floor and carries_<span> and vd_inner_<span> > 0 kN
    require: vd_inner_<span> <= vrd1_inner_<span>
    examples:
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 50, vrd1_inner_x: 50}, at: x, verdict: pass}
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 50.1, vrd1_inner_x: 50}, at: x, verdict: fail}
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 0}, at: x, verdict: not_applicable}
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
      - {like: solid, given: {<<: *inner, m_corner: 8.2}, verdict: pass}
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
