standard: nbr6118
for: beam

quantities:
  acr_<section>:
    title: {pt: Área do concreto de envolvimento, en: Area of the concrete around the bars}
    symbol: A_cr,<section>
    unit: cm2
    clause: "17.3.3.2"
    value: bw * acr_depth_<section>
  governs_span:
    title: &governs {pt: Seção crítica para a flecha, en: Critical section for deflection}
    value: not cantilever
  governs_<edge>:
    title: *governs
    value: end_<edge.far> == free
    examples:
      - {like: beam, value: "false"}
  l_limit:
    title: {pt: Vão de referência para as flechas, en: Span for the deflection limits}
    symbol: l_ref
    unit: m
    clause: {2003: "13.3, Table 13.2", 2014: "13.3, Table 13.3"}
    when: slender
    value: if(cantilever, 2 * span, span)
  m_a:
    title: {pt: Momento da combinação quase permanente, en: Quasi-permanent moment}
    symbol: M_a
    unit: kN.m
    givable: true
    cases:
      - {when: governs_<section>, value: m_qp_<section>}
  m_rare:
    title: {pt: Momento sob a carga total, en: Moment under the full load}
    symbol: M_k
    unit: kN.m
    cases:
      - {when: governs_<section>, value: m_rare_<section>}
  m_cr_<edge>:
    title: {pt: Momento de fissuração, en: Cracking moment}
    symbol: M_r,<edge>
    unit: kN.m
    clause: "17.3.1"
    value: shape_<edge> * fctm * i_c / if(plain_bars_<edge>, 2 * yt_<edge>, yt_<edge>)
    examples:
      - {like: propped_beam, given: {plain_bars_1: true}, value: 16.03}  # Half of 1.5 × 2.565 MPa × 8333 cm³.
  i_branson_<service>_<edge>:
    title: {pt: Inércia equivalente, en: Equivalent inertia}
    symbol: I_e,<service>,<edge>
    unit: cm4
    clause: "17.3.2.1.1"
    cases:
      - {when: not bent_<edge> or pinned_column_<edge>, value: <service.branson>}
      - {when: m_<service>_<edge> <= m_cr_<edge>, value: i_c}
      - value: >-
          min(i_c, (m_cr_<edge> / m_<service>_<edge>) ^ 3 * i_c + (1 - (m_cr_<edge> / m_<service>_<edge>) ^ 3) * i_ii_<edge>)
    examples:
      - {like: propped_beam, given: {m_qp_1: 60, m_cr_1: 30, i_c: 200000, i_ii_1: 40000}, value: 60000}
  i_eq:
    title: {pt: Inércia equivalente do vão, en: Equivalent inertia of the span}
    symbol: I_eq
    unit: cm4
    givable: true
    cases:
      - {when: cantilever, value: i_branson}
      - {value: 0.7 * i_branson + 0.15 * (i_branson_qp_1 + i_branson_qp_2)}
    examples:
      - {like: propped_beam, given: {i_branson: 100000, i_branson_qp_1: 60000, i_branson_qp_2: 100000}, value: 94000}
  i_eq_rare:
    title: {pt: Inércia equivalente do vão sob a carga total, en: Equivalent inertia of the span under the full load}
    symbol: I_eq,k
    unit: cm4
    cases:
      - {when: cantilever, value: i_branson_rare}
      - {value: 0.7 * i_branson_rare + 0.15 * (i_branson_rare_1 + i_branson_rare_2)}
    examples:
      - {like: propped_beam, given: {i_branson_rare: 100000, i_branson_rare_1: 60000, i_branson_rare_2: 100000}, value: 94000}
  a_immediate:
    title: {pt: Flecha imediata, en: Immediate deflection}
    symbol: a_i
    unit: cm
    givable: true
    value: sag_qp / (ecs * i_eq)
  a_live:
    title: {pt: Flecha devida às ações variáveis, en: Deflection under the live actions}
    symbol: a_q
    unit: cm
    givable: true
    value: sag_live / (ecs * i_eq_rare)

rules:
  beam.crack:
    title: {pt: Abertura de fissuras, en: Crack width}
    group: cracking
    clause: {2003: "13.4.2, Table 13.3", 2014: "13.4.2, Table 13.4"}
    confirmed: single_source
    at: section
    applies: bent_<section> and slender
    require: wk_<section> <= wk_limit
    examples:
      - {like: beam, given: {wk_span: 0.3}, at: span, verdict: pass}
      - {like: beam, given: {wk_span: 0.301}, at: span, verdict: fail}
      # x = 16.27 cm and σs = M/(6.032 cm² × 40.28 cm). The term in ρr, 4 × 326/6.032 + 45 = 261.2, gives 0.3 mm at 102.9 kN·m.
      - {like: propped_beam, given: {m_freq_1: 102.5}, at: 1, verdict: pass}
      - {like: propped_beam, given: {m_freq_1: 103.5}, at: 1, verdict: fail}
