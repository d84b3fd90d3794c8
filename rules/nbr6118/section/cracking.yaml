# Each kind defines the frequent moment `m_freq_…` and the concrete around the bars, `acr_…`.
standard: nbr6118
for: [slab, beam]

tables:
  crack_limit:
    title: {pt: Abertura limite de fissuras, en: Limit of crack width}
    clause: {2003: Table 13.3, 2014: Table 13.4}
    confirmed: single_source
    unit: mm
    rows: {I: 0.4, II: 0.3, III: 0.3, IV: 0.2}

quantities:
  m_first_crack_<section>:
    title: {pt: Momento de formação de fissuras, en: Moment at first cracking}
    symbol: M_r,f,<section>
    unit: kN.m
    clause: "17.3.1"
    value: shape_<section> * fctk_inf * i_plain_<section.span> / yt_<section>
  stress_<section>:
    title: {pt: Tensão no aço no estádio II, en: Steel stress in the cracked section}
    symbol: σ_s,<section>
    unit: MPa
    cases:
      - when: as_<section> > 0 cm2
        value: alpha_w * m_freq_<section> * (d_<section> - x_w_<section>) / i_w_<section>
      - undetermined: {pt: A seção fissura e não tem armadura., en: The section cracks and has no steel.}
  acr_depth_<section>:
    title: {pt: Altura do concreto de envolvimento, en: Depth of the concrete around the bars}
    symbol: h_cr,<section>
    unit: cm
    clause: "17.3.3.2"
    value: min(h, h - d_<section> + 7.5 * phi_<section>)
  wk_<section>:
    title: {pt: Abertura de fissuras, en: Crack width}
    symbol: w_k,<section>
    unit: mm
    clause: "17.3.3.2"
    givable: true
    when: bent_<section>
    cases:
      - {when: m_freq_<section> < m_first_crack_<section>, clause: "17.3.1", value: 0 mm}
      - confirmed: single_source
        value: >-
          phi_<section> / (12.5 * eta1_<section>) * (stress_<section> / es)
          * min(3 * stress_<section> / fctm, 4 * acr_<section> / as_<section> + 45)
    examples:
      - {like: strip, given: {m_freq_x: 6.46}, value: 0}  # Under 0.7 × 9.234 kN·m.
      - {like: strip, given: {m_freq_x: 12}, value: 0.1633}  # σs = 287.1 MPa; the term in fctm is the smaller.
      - {like: strip, given: {bottom_x: φ10 c/5, m_freq_x: 40}, value: 0.1801}  # σs = 340.6 MPa; the term in ρr is.
  wk_limit:
    title: {pt: Abertura limite de fissuras, en: Limit of crack width}
    symbol: w_k,lim
    unit: mm
    clause: {2003: Table 13.3, 2014: Table 13.4}
    value: crack_limit(exposure)
