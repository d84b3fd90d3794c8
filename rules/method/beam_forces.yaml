# A chain of spans is one elastic beam on rigid supports. The solver takes the load of an unloaded and of a loaded span.
for: beam
quantities:
  support_<edge>:
    title: {pt: Vínculo adotado, en: Support as analysed}
    value: if(end_<edge> == continuous, fixed, end_<edge>)
  cantilever:
    title: {pt: Vão em balanço, en: Cantilever span}
    value: end_1 == free or end_2 == free
  bent_span:
    title: {pt: Há momento positivo a verificar, en: There is a sagging moment to check}
    value: not cantilever
  bent_<edge>:
    title: {pt: Há momento negativo a verificar, en: There is a hogging moment to check}
    value: end_<edge> in [fixed, continuous]
  bears_<edge>:
    title: {pt: A extremidade é apoiada, en: The end is supported}
    value: end_<edge> != free
  slender:
    title: {pt: Vale a teoria de vigas, en: Beam theory holds}
    cases:
      - {when: span >= 2 * h, value: "true"}
      - undetermined:
          pt: "O vão é menor que o dobro da altura: é uma viga-parede, que pede um modelo de bielas e tirantes."
          en: "The span is under twice the depth: this is a deep beam, which needs a strut-and-tie model."

  m_<moment>_span:
    title: {pt: Maior momento positivo, en: Largest sagging moment}
    symbol: M_<moment>,m
    unit: kN.m
    when: slender
    value: >-
      beam_sagging(chain, span, i_plain_span, support_1, support_2, <moment.dead> * g, p_<moment>,
      point_loads, <moment.dead>, <moment.live>, pattern)
  m_<moment>_<edge>:
    title: {pt: Maior momento negativo, en: Largest hogging moment}
    symbol: M_<moment>,<edge>
    unit: kN.m
    when: slender
    value: >-
      beam_hogging_<edge>(chain, span, i_plain_span, support_1, support_2, <moment.dead> * g, p_<moment>,
      point_loads, <moment.dead>, <moment.live>, pattern)
  md_<section>:
    title: {pt: Momento fletor de cálculo, en: Design moment}
    symbol: M_d,<section>
    unit: kN.m
    givable: true
    value: m_d_<section>
  vd_<edge>:
    title: {pt: Força cortante de cálculo, en: Design shear}
    symbol: V_d,<edge>
    unit: kN
    givable: true
    when: slender
    value: >-
      beam_shear_<edge>(chain, span, i_plain_span, support_1, support_2, gamma_f * g, p_d,
      point_loads, gamma_f, gamma_f, pattern)
  sag_<sag>:
    title: {pt: Flecha vezes rigidez, en: Deflection times rigidity}
    symbol: W_<sag>
    unit: kN.m3
    when: slender
    value: >-
      beam_deflection(chain, span, i_plain_span, support_1, support_2, <sag.dead> * g, p_<sag>,
      point_loads, <sag.dead>, <sag.live>, pattern)
  envelopes:
    title: {pt: Envoltórias de cálculo, en: Design envelopes}
    value: >-
      beam_envelopes(chain, span, i_plain_span, support_1, support_2, gamma_f * g, p_d,
      point_loads, gamma_f, gamma_f, pattern)
