# The column under an outer end. Under a `simple` end it adds a hogging moment; a `fixed` end has it as a spring.
standard: nbr6118
for: beam
quantities:
  framed_<edge>:
    title: {pt: Pilar no apoio extremo, en: Column at an end support}
    value: end_<edge> in [simple, fixed] and on_column_<edge>
  pinned_column_<edge>:
    title: {pt: Pilar em apoio calculado como simples, en: Column at a support analysed as simple}
    value: end_<edge> == simple and framed_<edge>
  i_column_<edge>:
    title: {pt: Inércia do pilar, en: Inertia of the column}
    symbol: I_p,<edge>
    unit: cm4
    value: column_across(column_<edge>) * column_along(column_<edge>) ^ 3 / 12
  r_column_<edge>:
    title: {pt: Rigidez dos pilares inferior e superior, en: Stiffness of the columns below and above}
    symbol: r_p,<edge>
    unit: cm3
    clause: &clause {2003: "14.6.7.1 c", 2014: "14.6.6.1 c"}
    cases:
      - {when: not stated(storey_above), value: 2 * i_column_<edge> / (storey_height / 2)}
      - {when: storey_above > 0 m, value: i_column_<edge> / (storey_height / 2) + i_column_<edge> / (storey_above / 2)}
      - {value: i_column_<edge> / (storey_height / 2)}
    examples:
      - {like: beam, given: {column_1: 30x20, storey_height: 3}, value: 600}
      - {like: beam, given: {column_1: 30x20, storey_height: 3, storey_above: 0.5}, value: 2100}
      - {like: beam, given: {column_1: 30x20, storey_height: 3, storey_above: 0}, value: 300}
  r_beam:
    title: {pt: Rigidez da viga, en: Stiffness of the beam}
    symbol: r_v
    unit: cm3
    clause: *clause
    value: i_plain_span / span
  held_<edge>:
    title: {pt: Vínculo no engastamento perfeito, en: Support for the fixed-end moment}
    value: if(framed_<edge> or restrained_<edge>, fixed, simple)
  m_column_<moment>_<edge>:
    title: {pt: Momento de ligação com o pilar, en: Moment at the end column}
    symbol: M_p,<moment>,<edge>
    unit: kN.m
    clause: *clause
    when: framed_<edge>
    value: >-
      lone_hogging_<edge>(span, held_1, held_2, p_<moment>, point_loads, <moment.dead>, <moment.live>)
      * r_column_<edge> / (r_beam + r_column_<edge>)
    examples:
      # 31.5 × 5²/12 × 600/(416.7 + 600); with no column at the far end, 31.5 × 5²/8.
      - {like: beam, given: {column_1: 30x20, column_2: 30x20, storey_height: 3}, value: 38.73}
      - {like: beam, given: {column_1: 30x20, storey_height: 3}, value: 58.09}
  v_column_<edge>:
    title: {pt: Cortante devida ao momento do pilar, en: Shear from the column's moment}
    symbol: V_p,<edge>
    unit: kN
    cases:
      - {when: not pinned_column_<edge>, value: 0 kN}
      - {when: pinned_column_<edge.far>, value: "max(0 kN.m, m_column_d_<edge> - m_column_d_<edge.far>) / span"}
      - {value: m_column_d_<edge> / span}
    examples:
      - {like: beam, given: {column_1: 30x20, storey_height: 3}, value: 11.619}
      - {like: beam, given: {column_1: 30x20, column_2: 20x20, storey_height: 3}, value: 3.821}  # (38.73 − 19.63)/5
      - {like: beam, given: {column_1: 20x20, column_2: 30x20, storey_height: 3}, value: 0}
  fixity_full_<edge>:
    title: {pt: Grau de engastamento que o apoio oferece, en: Fixity that the support offers}
    symbol: φ_0,<edge>
    cases:
      - when: end_<edge> == fixed and framed_<edge>
        value: 4 * r_column_<edge> / (4 * r_column_<edge> + 3 * r_beam)
      - {value: "1"}
    examples:
      - {like: propped_beam, given: {column_1: 30x20, storey_height: 3}, value: 0.6575}  # 2400/(2400 + 1250)
  md_rounded_<edge>:
    title: {pt: Momento arredondado sobre o apoio, en: Moment rounded over the support}
    symbol: M_d,r,<edge>
    unit: kN.m
    clause: "14.6.3"
    confirmed: single_source
    value: md_<edge> - (vd_<edge> + sum_over(end_<edge>, vd_<their>)) * 2 * to_face_<edge> / 8
    examples:
      - {like: propped_beam, given: {support_width: 30}, value: 94.75}  # 98.44 − 98.44 × 0.3/8, from one side alone
  md_least_span:
    title: {pt: Momento no vão com os apoios internos engastados, en: Span moment with the inner supports fixed}
    symbol: M_d,eng,m
    unit: kN.m
    value: lone_sagging(span, support_1, support_2, p_d, point_loads, gamma_f, gamma_f)

rules:
  beam.flexure.least_span:
    title: {pt: Momento positivo mínimo de viga contínua, en: Least sagging moment of a continuous beam}
    group: flexure
    clause: {2003: "14.6.7.1 a", 2014: "14.6.6.1 a"}
    advisory: true
    note:
      pt: O item vale para o modelo de viga contínua sobre apoios simples. Um cálculo como pórtico está dispensado dele.
      en: The clause is for a continuous beam on simple supports. A frame analysis is exempt from it.
    applies: >-
      bent_span and any(joined_<edge>) and not forces_given and slender and md_least_span > md_span
    require: md_least_span <= mrd_best_span
    examples:
      # With both ends fixed, 31.5 × 5²/24 = 32.81 kN·m.
      - {like: beam, given: &inner {end_1: fixed, end_2: fixed, joined_1: true, md_span: 20, mrd_span: 32.82}, verdict: pass}
      - {like: beam, given: {<<: *inner, mrd_span: 32.8}, verdict: warn}
      - {like: beam, given: {<<: *inner, md_span: 32.82}, verdict: not_applicable}
      - {like: beam, verdict: not_applicable}
