# How each end of a span is held.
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
    value: end_<edge> in [fixed, continuous] or framed_<edge>
  bears_<edge>:
    title: {pt: A extremidade é apoiada, en: The end is supported}
    value: end_<edge> != free
  joined_<edge>:
    title: {pt: A viga continua nesta extremidade, en: The beam runs on at this end}
    value: end_<edge> == continuous
  restrained_<edge>:
    title: {pt: A extremidade é hiperestática, en: The end's moment is redundant}
    value: support_<edge> == fixed and not cantilever and not any_over(end_<edge>, cantilever)
  slender:
    title: {pt: Vale a teoria de vigas, en: Beam theory holds}
    standard: nbr6118
    clause: "18.3.1, 22.4.1"
    cases:
      - {when: cantilever and 2 * span >= 2 * h, confirmed: single_source, value: "true"}
      - {when: "span >= if(any(restrained_<edge>), 3, 2) * h", value: "true"}
      - when: cantilever
        undetermined:
          pt: "O balanço é mais curto que a sua altura: é um consolo, que pede um modelo de bielas e tirantes."
          en: "The overhang is shorter than its depth: this is a corbel, which needs a strut-and-tie model."
      - undetermined:
          pt: >-
            O vão é menor que o dobro da altura, ou que o triplo se é contínuo: é uma viga-parede, que pede um modelo de
            bielas e tirantes.
          en: >-
            The span is under twice the depth, or three times if it is continuous: this is a deep beam, which needs a
            strut-and-tie model.

  on_column_<edge>:
    title: {pt: Há um pilar informado, en: A column is stated}
    value: bears_<edge> and stated(column_<edge>) and column_along(column_<edge>) > 0 cm
  width_stated_<edge>:
    title: {pt: Há largura própria deste apoio, en: This support has a width of its own}
    value: stated(support_width_<edge>) or on_column_<edge>
  t_own_<edge>:
    title: {pt: Largura informada do apoio, en: Stated width of the support}
    symbol: t_0,<edge>
    unit: cm
    cases:
      - {when: stated(support_width_<edge>) or not (on_column_<edge> or stated(support_width)), value: support_width_<edge>}
      - {when: on_column_<edge>, value: column_along(column_<edge>)}
      - {value: support_width}
  width_known_<edge>:
    title: {pt: O tramo informa a largura do apoio, en: The span states the support's width}
    value: width_stated_<edge> or stated(support_width)
  has_width_<edge>:
    title: {pt: Conhece-se a largura do apoio, en: The support's width is known}
    value: bears_<edge> and (width_known_<edge> or any_over(end_<edge>, width_known_<their>))
  t_<edge>:
    title: {pt: Largura do apoio, en: Width of the support}
    symbol: t_<edge>
    unit: cm
    cases:
      - when: >-
          not width_stated_<edge> and (any_over(end_<edge>, width_stated_<their>)
          or (not stated(support_width) and any_over(end_<edge>, width_known_<their>)))
        value: min_over(end_<edge>, t_own_<their>)
      - {value: t_own_<edge>}
    examples:
      - {like: beam, given: {support_width: 30, support_width_1: 0}, value: 0}
      - {like: beam, given: {support_width: 30, column_1: 25x20}, value: 25}
      - {like: beam, given: {support_width: 30}, value: 30}
      - {like: beam, value: unknown}
  to_face_<edge>:
    title: {pt: Da extremidade do vão efetivo à face do apoio, en: From the end of the effective span to the support's face}
    symbol: a_<edge>
    unit: cm
    standard: nbr6118
    clause: "14.6.2.4"
    value: min(t_<edge> / 2, 0.3 * h)
    examples:
      - {like: beam, given: {support_width: 20}, value: 10}
      - {like: beam, given: {support_width: 100}, value: 15}
  direct_<edge>:
    title: {pt: Apoio direto, en: Direct support}
    value: has_width_<edge> and t_<edge> > 0 cm
  clamped_by_statement:
    title: {pt: Extremidade declarada engastada, en: An end stated as fixed}
    confirm: true
    value: any(end_<edge> == fixed and not on_column_<edge>) and not stated(placement) and not forces_given
    examples:
      - {like: propped_beam, value: "true"}
      - {like: propped_beam, given: {column_1: 30x20}, value: "false"}
