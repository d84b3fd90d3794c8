# What statics asks of joints and cantilevers beyond the checks of their sections. None of it is a clause.
quantities:
  midspan_hogging:
    title: {pt: Momento negativo de cálculo no meio do vão, en: Design hogging moment at mid-span}
    symbol: M_d,meio
    unit: kN.m
    when: solved_as_chain
    value: >-
      strip_midspan_hogging(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2, p_least_d,
      p_d, x_least_d_1, x_most_d_1, x_least_d_2, x_most_d_2, steps_d, flight_start, flight, strip_cosine) * strip
  usual_reach:
    title: {pt: Avanço usual das barras superiores na laje vizinha, en: Usual reach of the top bars into the next slab}
    symbol: l_neg
    unit: m
    source: {pt: prática de projeto, en: design practice}
    value: if(cantilever, l_main, 0.25 * l_main)
    examples:
      - {like: cantilever, value: 1.5}
      - {like: strip, value: 1}
  bars_stop_short:
    title: {pt: As barras superiores usuais não chegam ao meio do vão, en: The usual top bars stop short of mid-span}
    value: >-
      any(edge_<edge> == continuous and carries_<edge.span> and max_over(edge_<edge>, usual_reach) < l_main / 2)
  unbarred_hogging:
    title: {pt: Momento negativo que o concreto resiste sozinho, en: Hogging moment that the concrete carries alone}
    symbol: M_ct
    unit: kN.m
    cases:
      - {when: main_way == <span>, value: fctd * i_plain_<span> / yt_<span.near>}
    examples:
      - {like: strip, value: 3.078}  # 1.2825 MPa × 2400 cm³
      - {like: ribs, given: {i_plain_x: 30000, yt_x1: 10, i_plain_y: 600}, value: 4.345}  # 1.448 MPa × 3000 cm³

rules:
  flexure.midspan:
    title: {pt: Momento negativo no meio do vão, en: Hogging at mid-span}
    group: flexure
    source: &statics {pt: "estática, não é item de norma", en: "statics, not a clause"}
    advisory: true
    note:
      pt: O momento negativo passa do meio do vão. Confirme que as barras superiores vão até onde ele se anula.
      en: The hogging runs past the middle of the span. Confirm that the top bars reach to where it ends.
    applies: chained and bars_stop_short
    require: midspan_hogging <= unbarred_hogging
    examples:
      - {like: strip, given: {chained: true, bars_stop_short: true, midspan_hogging: 3.07}, verdict: pass}
      - {like: strip, given: {chained: true, bars_stop_short: true, midspan_hogging: 3.08}, verdict: warn}
      - {like: strip, verdict: not_applicable}
  cantilever.held:
    title: {pt: Engaste do balanço nas lajes vizinhas, en: Clamping of a cantilever by its neighbours}
    group: flexure
    source: *statics
    advisory: true
    note:
      pt: >-
        Onde não há laje atrás do balanço, o momento se concentra no trecho que a tem, ou torce a viga. Dois balanços
        opostos só se equilibram com cargas iguais.
      en: >-
        Where no slab lies behind the cantilever, its moment crowds into the part that has one, or twists the beam.
        Two cantilevers back to back balance only under equal loads.
    at: edge
    applies: turning_root_<edge> and clamped_share_<edge> < 1
    require:
      - clamped_share_<edge> >= 2 / 3
      - md_<edge> <= clamped_share_<edge> * joint_capacity_<edge> * strip
    examples:
      - {like: cantilever, given: {turning_root_x1: true, clamped_share_x1: 0.67, md_x1: 6.7, mrd_x1: 10}, at: x1, verdict: pass}
      - {like: cantilever, given: {turning_root_x1: true, clamped_share_x1: 0.67, md_x1: 6.71, mrd_x1: 10}, at: x1, verdict: warn}
      - {like: cantilever, given: {turning_root_x1: true, clamped_share_x1: 0.66, md_x1: 1}, at: x1, verdict: warn}
      - {like: cantilever, given: {turning_root_x1: true, clamped_share_x1: 1}, at: x1, verdict: not_applicable}
  deflection.rise:
    title: {pt: Subida da ponta do balanço, en: Rise of a cantilever's tip}
    group: deflection
    source: {pt: "recomendação deste programa, não é item de norma", en: "this program's advice, not a clause"}
    advisory: true
    note:
      pt: O vão vizinho gira o engaste e levanta a ponta, o que pode inverter o caimento. Vale o limite da flecha total.
      en: The span behind turns the root and lifts the tip, which can reverse its fall. The limit is that of the total deflection.
    applies: on_turning_root
    require: a_rise <= l_limit / 250
    examples:
      - {like: cantilever, given: {on_turning_root: true, a_rise: 1.2}, verdict: pass}
      - {like: cantilever, given: {on_turning_root: true, a_rise: 1.21}, verdict: warn}
      - {like: cantilever, verdict: not_applicable}
