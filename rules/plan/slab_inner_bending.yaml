# Hogging away from a slab's sides, which only a plan shows, and the top bars that carry it.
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
  s_most_inner:
    title: {pt: Espaçamento máximo da armadura principal, en: Largest spacing of main bars}
    symbol: s_max,i
    unit: cm
    clause: "20.1"
    cases:
      - {from: 2023, when: bar_diameter(top_inner) >= 20 mm, value: 15 * bar_diameter(top_inner)}
      - {value: "min(2 * h, 20 cm)"}
  md_dead_inner_<span>:
    title: {pt: Momento negativo interno das ações permanentes, en: Inner hogging of the permanent actions}
    symbol: M_gd,i,<span>
    unit: kN.m
    value: gamma_inner * gamma_f * slab_inner_hogging(elastic_perm, placement, <span>) * strip
  md_wheel_inner_<span>:
    title: {pt: Momento negativo interno da roda, en: Inner hogging of the wheel}
    symbol: M_Qd,i,<span>
    unit: kN.m
    value: gamma_inner * gamma_f * wheel * slab_wheel_inner_hogging(only_over(structure, wheels), placement, <span>) * strip
rules:
  flexure.inner:
    title: {pt: Flexão negativa longe das bordas, en: Hogging away from the sides}
    clause: "17.2.2"
    at: span
    applies: hogs_inside_<span>
    require:
      - md_inner_<span> <= mrd_inner
      - {when: flange_only_<span>, that: md_inner_<span> <= mrd_flange * strip / metre}
      - {clause: "19.3.3.2", that: as_inner >= rho_min * ac_<span>}
    examples:
      - {like: solid, given: &inner {fck: 30, h: 12, cover: 2.5, by_floor: true, top_inner: φ8 c/15, md_inner_x: 11.5}, at: x, verdict: pass}
      - {like: solid, given: {<<: *inner, md_inner_x: 11.52}, at: x, verdict: fail}
      - {like: solid, given: {<<: *inner, top_inner: φ6.3 c/18, md_inner_x: 2}, at: x, verdict: fail}
      - {like: ribs, given: {<<: *inner, h: 26, ac_x: 500, flange_only_x: true, md_inner_x: 1.2, mrd_flange: 2}, at: x, verdict: pass}
      - {like: ribs, given: {<<: *inner, h: 26, ac_x: 500, flange_only_x: true, md_inner_x: 1.21, mrd_flange: 2}, at: x, verdict: fail}
      - {like: solid, given: {<<: *inner, top_inner: null}, at: x, verdict: undetermined}
      - {like: solid, given: {<<: *inner, top_inner: null, md_inner_x: 1.73}, at: x, verdict: not_applicable}
  bar.spacing.inner:
    title: {pt: Barras superiores internas, en: Inner top bars}
    group: detailing
    clause: "20.1"
    applies: any(hogs_inside_<span>) and not ribs and has_bars(top_inner)
    require:
      - bar_diameter(top_inner) <= phi_most
      - when: is_spread(top_inner)
        that: bar_spacing(top_inner) <= s_most_inner
    examples:
      - {like: solid, given: {<<: *inner, h: 10, top_inner: φ12.5 c/20}, verdict: pass}
      - {like: solid, given: {<<: *inner, h: 10, top_inner: φ12.5 c/20.5}, verdict: fail}
      - {like: solid, given: {<<: *inner, h: 9.9, top_inner: φ12.5 c/15}, verdict: fail}
      - {like: solid, given: {<<: *inner, h: 9, top_inner: φ8 c/18}, verdict: pass}
      - {like: solid, given: {<<: *inner, h: 9, top_inner: φ8 c/18.5}, verdict: fail}
      - {like: solid, given: {<<: *inner, h: 20, top_inner: φ20 c/30}, edition: 2023, verdict: pass}
      - {like: solid, given: {<<: *inner, h: 20, top_inner: φ20 c/30.5}, edition: 2023, verdict: fail}
      - {like: solid, given: {<<: *inner, h: 20, top_inner: φ20 c/30}, edition: 2014, verdict: fail}
  garage.wheel_inner:
    title: {pt: Carga de roda longe das bordas, en: Wheel load away from the sides}
    standard: nbr6120
    clause: 6.6.1, Table 13
    confirmed: single_source
    from: 2019
    at: span
    applies: hogs_inside_<span> and use == garage
    require: md_dead_inner_<span> + md_wheel_inner_<span> <= mrd_inner
    examples:
      - {like: solid, given: {<<: *inner, use: garage, md_dead_inner_x: 7, md_wheel_inner_x: 4.5}, at: x, verdict: pass}
      - {like: solid, given: {<<: *inner, use: garage, md_dead_inner_x: 7, md_wheel_inner_x: 4.52}, at: x, verdict: fail}
      - {like: solid, given: *inner, at: x, verdict: not_applicable}
