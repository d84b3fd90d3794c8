# A chain of spans is one elastic beam on rigid supports. The solver takes the load of an unloaded and of a loaded span.
# At failure a fixed end has all the fixity that its support offers; in service, only what its top bars can take.
for: beam
quantities:
  m_d_span:
    title: &sagging {pt: Maior momento positivo, en: Largest sagging moment}
    symbol: M_d,m
    unit: kN.m
    when: slender
    value: >-
      spans_sagging(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
      point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2)
  m_d_<edge>:
    title: &hogging {pt: Maior momento negativo, en: Largest hogging moment}
    symbol: M_d,<edge>
    unit: kN.m
    when: slender
    cases:
      - {when: pinned_column_<edge>, value: m_column_d_<edge>}
      - value: >-
          spans_hogging_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
          point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2)
  md_<section>:
    title: {pt: Momento fletor de cálculo, en: Design moment}
    symbol: M_d,<section>
    unit: kN.m
    givable: true
    value: m_d_<section>
  forces_given:
    title: {pt: Há momentos informados, en: Moments are given}
    value: any(given(md_<section>))
  mk_rounding:
    title: {pt: Arredondamento dos momentos característicos informados, en: Rounding of the characteristic moments given}
    symbol: ΔM_k
    unit: kN.m
    givable: true
    note:
      pt: Meia unidade do último algarismo que um relatório imprime.
      en: Half a unit of the last digit that a report prints.
    value: 0 kN.m
    examples:
      - {like: beam, value: 0}
  md_unrounded_<section>:
    title: {pt: Menor momento que o valor impresso pode representar, en: Least moment that the printed figure may stand for}
    symbol: M_d,inf,<section>
    unit: kN.m
    when: given(mk_rounding) and given(md_<section>)
    value: md_<section> - gamma_f * min(mk_rounding, 0.5 kN.m)
    examples:
      - {like: beam, given: {given.md_span: 100, given.mk_rounding: 50}, value: 99.3}
      - {like: beam, given: {given.md_span: 10, given.mk_rounding: 1}, value: 9.3}
  v_d_<edge>:
    title: {pt: Maior força cortante, en: Largest shear}
    symbol: V_<edge>
    unit: kN
    value: >-
      spans_shear_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
      point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2)
  vd_<edge>:
    title: {pt: Força cortante de cálculo, en: Design shear}
    symbol: V_d,<edge>
    unit: kN
    givable: true
    when: slender
    cases:
      - {when: pinned_column_<edge>, value: v_d_<edge> + v_column_<edge>}
      - {value: v_d_<edge>}
  shear_given_<edge>:
    title: {pt: A cortante é informada, en: The shear is given}
    value: given(vd_<edge>)
  envelopes:
    title: {pt: Envoltórias de cálculo, en: Design envelopes}
    value: >-
      spans_envelopes(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
      point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2)

  m_<serving>_span:
    title: *sagging
    symbol: M_<serving>,m
    unit: kN.m
    when: slender
    value: >-
      spans_sagging(chain, span, i_plain_span, support_1, support_2, <serving.dead> * g, p_<serving>,
      point_loads, <serving.dead>, <serving.live>, pattern, fixity_1, fixity_2)
  m_<serving>_<edge>:
    title: *hogging
    symbol: M_<serving>,<edge>
    unit: kN.m
    when: slender
    cases:
      - {when: pinned_column_<edge>, value: m_column_<serving>_<edge>}
      - value: >-
          spans_hogging_<edge>(chain, span, i_plain_span, support_1, support_2, <serving.dead> * g, p_<serving>,
          point_loads, <serving.dead>, <serving.live>, pattern, fixity_1, fixity_2)
  sag_<sag>:
    title: {pt: Flecha vezes rigidez, en: Deflection times rigidity}
    symbol: W_<sag>
    unit: kN.m3
    when: slender
    value: >-
      spans_deflection(chain, span, i_plain_span, support_1, support_2, <sag.dead> * g, p_<sag>,
      point_loads, <sag.dead>, <sag.live>, pattern, fixity_1, fixity_2)
