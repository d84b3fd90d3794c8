# The slab's top face over a column, for plan/top_cracking.yaml.
for: column
quantities:
  hog_moment_<span>:
    title: {pt: Momento negativo frequente, en: Frequent hogging moment}
    symbol: m_fr,<span>
    unit: kN.m/m
    when: sound
    value: column_face_hogging(only_over(structure, elastic_freq), placement, <span>)
  hog_first_crack_<span>:
    title: {pt: Momento de formação de fissuras, en: Moment at first cracking}
    symbol: m_r,<span>
    unit: kN.m/m
    standard: nbr6118
    clause: "17.3.1"
    value: 1.5 * min_over(slabs, fctk_inf) * slab_h ^ 2 / 6
  hog_bars_<span>: {title: {pt: Armadura superior, en: Top bars}, value: bars_<span>}
  hog_phi_<span>: {title: {pt: Maior diâmetro, en: Largest diameter}, symbol: φ_<span>, unit: mm, value: phi_<span>}
  hog_as_<span>: {title: {pt: Área de aço por metro, en: Steel area per metre}, symbol: "a_s,<span>", unit: cm2/m, value: as_<span>}
  hog_d_<span>: {title: {pt: Altura útil, en: Effective depth}, symbol: d_<span>, unit: cm, value: d_<span>}
  hog_h: {title: {pt: Espessura da laje, en: Thickness of the slab}, symbol: h, unit: cm, value: slab_h}
  hog_web:
    title: {pt: Fração comprimida da largura, en: Share of the width in compression}
    symbol: k_b
    value: "1"
    examples:
      - {like: column, value: 1}
  hog_fctm: {title: {pt: Resistência média à tração, en: Mean tensile strength}, symbol: "f_ct,m", unit: MPa, value: "min_over(slabs, fctm)"}
  es: {title: {pt: Módulo de elasticidade do aço, en: Modulus of the steel}, symbol: E_s, unit: GPa, value: "min_over(slabs, es)"}
  alpha_w: {title: {pt: Relação entre os módulos para fissuração, en: Modular ratio for cracking}, symbol: α_w, value: "min_over(slabs, alpha_w)"}
  wk_limit: {title: {pt: Abertura limite de fissuras, en: Limit of crack width}, symbol: "w_k,lim", unit: mm, value: "min_over(slabs, wk_limit)"}
rules:
  crack.column:
    title: {pt: Abertura de fissuras sobre o pilar, en: Crack width over the column}
    group: cracking
    standard: nbr6118
    clause: {2003: "13.4.2, Table 13.3", 2014: "13.4.2, Table 13.4"}
    confirmed: single_source
    at: span
    applies: hogs_over
    require: wk_top_<span> <= wk_limit
    examples:
      - {like: hogging_column, given: {wk_top_x: 0.3, wk_limit: 0.3}, at: x, verdict: pass}
      - {like: hogging_column, given: {wk_top_x: 0.301, wk_limit: 0.3}, at: x, verdict: fail}
      - {like: column, at: x, verdict: not_applicable}
