# Shear at beams and walls that run under a slab, away from its sides.
standard: nbr6118
group: shear
quantities:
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
rules:
  shear.inner:
    title: {pt: Cortante em apoios internos, en: Shear at inner supports}
    clause: "19.4.1"
    at: span
    applies: by_floor and carries_<span> and vd_inner_<span> > 0 kN
    require: vd_inner_<span> <= vrd1_inner_<span>
    examples:
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 50, vrd1_inner_x: 50}, at: x, verdict: pass}
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 50.1, vrd1_inner_x: 50}, at: x, verdict: fail}
      - {like: solid, given: {by_floor: true, panel_shaped: true, vd_inner_x: 0}, at: x, verdict: not_applicable}
