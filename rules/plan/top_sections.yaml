# A metre of a slab's top face where only a plan shows hogging: away from its sides, and over a column.
quantities:
  hog_moment_<span>:
    title: {pt: Momento negativo frequente, en: Frequent hogging moment}
    symbol: m_fr,<span>
    unit: kN.m/m
    value: slab_inner_hogging(elastic_freq, placement, <span>)
  hog_first_crack_<span>:
    title: {pt: Momento de formação de fissuras, en: Moment at first cracking}
    symbol: m_r,<span>
    unit: kN.m/m
    value: m_first_crack_<span.near> / strip
  hog_bars_<span>: {title: {pt: Armadura superior, en: Top bars}, value: bars_inner}
  hog_phi_<span>:
    title: {pt: Maior diâmetro, en: Largest diameter}
    symbol: φ_<span>
    unit: mm
    cases:
      - {when: has_diameter(top_inner), value: bar_diameter(top_inner)}
      - lacks: top_inner
        undetermined:
          pt: A armadura foi dada só pela área; falta a bitola das barras.
          en: The steel is stated as an area alone; the size of the bars is needed.
  hog_as_<span>: {title: {pt: Área de aço por metro, en: Steel area per metre}, symbol: "a_s,<span>", unit: cm2/m, value: as_inner / strip}
  hog_d_<span>: {title: {pt: Altura útil, en: Effective depth}, symbol: d_<span>, unit: cm, value: d_inner}
  hog_h: {title: {pt: Espessura da laje, en: Thickness of the slab}, symbol: h, unit: cm, value: h}
  hog_web: {title: {pt: Fração comprimida da largura, en: Share of the width in compression}, symbol: k_b, value: b_web / strip}
  hog_fctm: {title: {pt: Resistência média à tração, en: Mean tensile strength}, symbol: "f_ct,m", unit: MPa, value: fctm}
rules:
  crack.inner:
    title: {pt: Abertura de fissuras longe das bordas, en: Crack width away from the sides}
    group: cracking
    standard: nbr6118
    clause: {2003: "13.4.2, Table 13.3", 2014: "13.4.2, Table 13.4"}
    confirmed: single_source
    at: span
    applies: hogs_inside_<span>
    require: wk_top_<span> <= wk_limit
    examples:
      # φ10 c/15, d = 8 cm: x = 2.846 cm. 0.2 mm needs σs = 317.8 MPa in the term in fctm, which 11.73 kN·m gives.
      - {like: solid, given: &cracked {fck: 25, h: 12, cover: 2.5, exposure: IV, hogs_inside_x: true, top_inner: φ10 c/15, hog_moment_x: 11.7}, at: x, verdict: pass}
      - {like: solid, given: {<<: *cracked, hog_moment_x: 11.8}, at: x, verdict: fail}
      - {like: solid, given: {<<: *cracked, top_inner: null, hog_moment_x: 6.4}, at: x, verdict: pass}
      - {like: solid, given: {<<: *cracked, top_inner: null, hog_moment_x: 6.5}, at: x, verdict: undetermined}
