# Strips that continue into each other are one beam on rigid supports. A cantilever or a two-way panel acts on the
# end of such a beam through a moment, of which the solver takes the least and the most.
quantities:
  chained:
    title: {pt: Faixa calculada como viga contínua, en: A strip analysed as a continuous beam}
    value: jointed and not two_way and not cantilever
  strung_<edge>:
    title: {pt: Extremidade contínua de uma faixa, en: Continuous end of a strip}
    value: edge_<edge> == continuous and chained and leans_<edge>
  strip_end_<end>:
    title: {pt: Vínculo da faixa, en: Support of the strip}
    choices:
      simple: {pt: apoio simples, en: simple}
      fixed: {pt: engaste, en: fixed}
      continuous: {pt: continuidade, en: continuous}
      partial: {pt: continuidade em parte da borda, en: continuous over part of the edge}
    cases:
      - {when: not chained, value: simple}
      - {when: main_way == <span> and edge_<span><end> == fixed, value: fixed}
      - when: main_way == <span> and strung_<span><end> and any_over(edge_<span><end>, strung_<their>)
        value: if(support_<span><end> == fixed and all_over(edge_<span><end>, strung_<their>), continuous, partial)
      - {value: simple}
  imposed_at_<edge>:
    title: {pt: Um balanço ou uma placa impõe o momento da borda, en: A cantilever or a panel sets the edge's moment}
    value: >-
      edge_<edge> == continuous and chained and carries_<edge.span>
      and not (strung_<edge> and all_over(edge_<edge>, strung_<their>))
  counterweighed_<edge>:
    title: {pt: Balanços ao longo de toda a borda, en: Cantilevers along the whole edge}
    value: >-
      edge_<edge> == continuous and all_over(edge_<edge>, root_<their>)
      and sum_over(edge_<edge>, edge_length_<their>) >= edge_length_<edge>
  x_most_<load>_<end>:
    title: {pt: Maior momento imposto à faixa, en: Most moment imposed on the strip}
    symbol: X_max,<load>,<end>
    unit: kN.m/m
    cases:
      - {when: imposed_at_<span><end>, value: joined_<load>_<span><end>}
      - {value: 0 kN.m/m}
    examples:
      - {like: strip, value: 0}
  x_least_<load>_<end>:
    title: {pt: Menor momento imposto à faixa, en: Least moment imposed on the strip}
    symbol: X_min,<load>,<end>
    unit: kN.m/m
    note:
      pt: Não se conta com a carga acidental de um balanço para aliviar o vão.
      en: A cantilever's live load is not counted on to relieve the span.
    cases:
      - when: imposed_at_<span><end> and support_<span><end> == fixed
        value: >-
          (1 - swing_<load>)
          * min(joined_least_<load>_<span><end>, (1 - if(<load.turns>, slack_<span><end>, 0)) * panel_<load>_<span><end>)
      - when: imposed_at_<span><end> and counterweighed_<span><end>
        value: <load.own> * min_over(edge_<span><end>, panel_<load.lasting>_<their>)
      - {value: 0 kN.m/m}
    examples:
      - {like: strip, value: 0}
      - {like: propped_strip, given: {imposed_at_x1: true, swing_d: 0.25, joined_least_d_x1: 20}, value: 11.55}  # Three quarters of its own 15.4.
  x_even_<reaction>_<end>:
    title: {pt: "Menor momento imposto à faixa, para as reações", en: "Least moment imposed on the strip, for its reactions"}
    symbol: X_r,<reaction>,<end>
    unit: kN.m/m
    cases:
      - when: imposed_at_<span><end> and support_<span><end> == fixed
        value: (1 - swing_<reaction>) * joined_least_<reaction>_<span><end>
      - {value: x_least_<reaction>_<end>}
    examples:
      - {like: propped_strip, given: {imposed_at_x1: true, swing_d: 0.25, joined_least_d_x1: 20}, value: 15}
  rigidity_<span>:
    title: {pt: Rigidez da seção bruta por metro, en: Rigidity of the plain section per metre}
    symbol: EI_<span>
    unit: kN.m2/m
    value: ecs * i_plain_<span> / strip
  strip_rigidity:
    title: {pt: Rigidez da faixa, en: Rigidity of the strip}
    symbol: EI
    unit: kN.m2/m
    cases:
      - {when: main_way == <span>, value: rigidity_<span>}
    examples:
      - {like: strip, given: {rigidity_x: 3000, rigidity_y: 100}, value: 3000}
  steps_<load>:
    title: {pt: Peso do lance além do peso do patamar, en: Weight of the flight over that of a landing}
    symbol: p_deg,<load>
    unit: kN/m2
    value: if(type == stair, p_<load> - p_landing_<load>, 0 kN/m2)
    examples:
      - {like: strip, value: 0}
  strip_cosine:
    title: {pt: Cosseno da inclinação da faixa, en: Cosine of the strip's slope}
    symbol: cos θ_f
    value: if(type == stair, cos_slope, 1)
    examples:
      - {like: strip, value: 1}

  strip_<moment>_span:
    title: {pt: Momento positivo da faixa contínua, en: Sagging moment of the continuous strip}
    symbol: m_c,<moment>
    unit: kN.m/m
    when: solved_as_chain
    value: >-
      strip_sagging(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2, p_least_<moment>,
      p_<moment>, x_least_<moment>_1, x_most_<moment>_1, x_least_<moment>_2, x_most_<moment>_2, steps_<moment>,
      flight_start, flight, strip_cosine)
  strip_<joint>_<end>:
    title: {pt: Momento negativo da faixa contínua, en: Hogging moment of the continuous strip}
    symbol: X_c,<joint>,<end>
    unit: kN.m/m
    when: solved_as_chain
    value: >-
      strip_hogging_<end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2,
      p_least_<joint>, p_<joint>, x_least_<joint>_1, x_most_<joint>_1, x_least_<joint>_2, x_most_<joint>_2,
      steps_<joint>, flight_start, flight, strip_cosine)
  solved_as_chain:
    title: {pt: A faixa contínua pode ser analisada, en: The continuous strip can be analysed}
    value: chained and statics in [one_way_strip, stair_flight]

workings:
  main: [strip_d_span, strip_d_<end>, counted_<edge>, md_rest_<span>, m_kept_<edge>, drop_qp, prying_d_<edge>, wall_factor]
  folded: [steps_<load>, strip_cosine, edge_length_<edge>, clamping_length_<edge>]
