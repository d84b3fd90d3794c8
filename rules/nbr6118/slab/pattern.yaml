standard: nbr6118
group: loads

quantities:
  live_for_pattern:
    title: {pt: Maior carga acidental sem alternância, en: Largest live load without pattern loading}
    symbol: q_alt
    unit: kN/m2
    clause: "14.7.1"
    confirmed: single_source
    value: 5 kN/m2
  heavy_live:
    title: {pt: A carga acidental exige alternância, en: The live load calls for pattern loading}
    value: live > live_for_pattern
  dominant_live:
    title: {pt: A carga acidental exige alternância em qualquer edição, en: Every edition asks for pattern loading}
    clause: "14.7.1"
    confirmed: single_source
    value: heavy_live or live > (g + live) / 2
    examples:
      - {like: solid, given: {live: 4}, value: "false"}
      - {like: solid, given: {live: 4.01}, value: "true"}
  calls_for_pattern:
    title: {pt: A edição exige alternância, en: The edition asks for pattern loading}
    cases:
      - {until: 2003, clause: "14.6.7.3", confirmed: single_source, value: dominant_live or live > 20 % * (g + live)}
      - {value: dominant_live}
    examples:
      - {like: solid, given: {live: 1}, edition: 2003, value: "false"}
      - {like: solid, given: {live: 1.01}, edition: 2003, value: "true"}
      - {like: solid, given: {live: 1.01}, edition: 2014, value: "false"}
  pattern:
    title: {pt: Alternância de cargas, en: Pattern loading}
    remark: true
    when: jointed and not cantilever
    value: calls_for_pattern or any(leans_<edge> and any_over(edge_<edge>, calls_for_pattern))
  patterned_plate:
    title: {pt: Placa sob alternância de cargas, en: A plate under pattern loading}
    value: jointed_plate and pattern
  pattern_due:
    title: {pt: Nenhuma edição dispensa a alternância, en: No edition waives pattern loading}
    value: jointed and (dominant_live or any(carries_<edge.span> and any_over(edge_<edge>, dominant_live)))
  alternates:
    title: {pt: A carga acidental da faixa pode faltar, en: The strip's live load may be absent}
    value: chained and (pattern or any(carries_<edge.span> and holds_cantilever_<edge>))
  p_steady_<load>:
    title: {pt: Carga sem a parcela acidental, en: Load without its live part}
    symbol: p_0,<load>
    unit: kN/m2
    value: p_<load> - <load.live> * live
  p_least_<load>:
    title: {pt: Carga do vão descarregado, en: Load on an unloaded span}
    symbol: p_min,<load>
    unit: kN/m2
    value: if(alternates, p_steady_<load>, p_<load>)
  swing_<load>:
    title: {pt: Fração da carga que alterna de sentido, en: Share of the load that alternates in direction}
    symbol: s_q,<load>
    note:
      pt: Em xadrez, metade da carga acidental age para baixo e para cima, e para ela as juntas são rótulas.
      en: On a chequerboard, half of the live load acts down and up in turn, and for it the joints are hinges.
    cases:
      - {when: pattern and p_<load> > 0 kN/m2, value: <load.live> * live / (2 * p_<load>)}
      - {value: "0"}
    examples:
      - {like: strip, given: {pattern: true}, value: 0.13636}  # Half of 2.1 in 7.7 kN/m².
      - {like: strip, given: {pattern: false}, value: 0}
  pattern_gain_<joint>_<edge>:
    title: {pt: Acréscimo de momento pela alternância, en: Moment that pattern loading adds}
    symbol: Δm_q,<joint>,<edge>
    unit: kN.m/m
    cases:
      - when: patterned_plate and leans_<edge>
        value: >-
          max(0, plate_hogging(l<edge.span>, l<edge.across>, fixed, hinged_<edge.far>, hinged_<edge.side1>,
          hinged_<edge.side2>, poisson, 1) - mu_<edge>) * swing_<joint> * p_<joint> * l_main ^ 2
      - {value: 0 kN.m/m}
    examples:
      - {like: strip, value: 0}
      - {like: solid, given: {edge_x1: fixed, patterned_plate: true, mu_x1: 0.2, swing_d: 0.25}, value: 0}
  pattern_gain_<joint>_<span>:
    title: {pt: Acréscimo de momento pela alternância, en: Moment that pattern loading adds}
    symbol: Δm_q,<joint>,<span>
    unit: kN.m/m
    when: jointed_plate
    value: swing_<joint> * max(0 kN.m/m, hinged_<joint>_<span> - panel_<joint>_<span>)
    examples:
      - {like: solid, given: {jointed_plate: true, swing_d: 0.25, hinged_d_x: 5, panel_d_x: 6}, value: 0}

rules:
  load.pattern:
    title: {pt: Dispensa da alternância de cargas, en: Pattern loading may be left out}
    clause: "14.7.1"
    confirmed: single_source
    advisory: true
    note:
      pt: >-
        A alternância entre lajes que se nomeiam é analisada. Um engaste declarado, ou um momento informado, não a
        inclui: fora destes limites, verifique-a à parte.
      en: >-
        Pattern loading is analysed between slabs that name each other. An edge stated as fixed, or a moment that is
        given, does not include it: outside these limits it needs a check of its own.
    applies: >-
      not cantilever and (any(edge_<edge> == fixed and (type == solid or carries_<edge.span>))
      or (jointed and any(given(md_<section>))))
    require:
      - live <= live_for_pattern
      - live <= (g + live) / 2
      - {until: 2003, clause: "14.6.7.3", that: live <= 20 % * (g + live)}
    examples:
      - {like: propped_strip, given: {live: 4}, verdict: pass}  # Half of g + live.
      - {like: propped_strip, given: {live: 4.01}, verdict: warn}
      - {like: propped_strip, given: {finishes: 3, live: 5}, verdict: pass}
      - {like: propped_strip, given: {finishes: 3, live: 5.01}, verdict: warn}
      - {like: propped_strip, given: {live: 1}, edition: 2003, verdict: pass}
      - {like: propped_strip, given: {live: 1.01}, edition: 2003, verdict: warn}
      - {like: strip, given: {live: 6}, verdict: not_applicable}
      - {like: cantilever, given: {live: 6}, verdict: not_applicable}
      - {like: strip, given: {edge_y1: fixed, live: 6}, verdict: warn}
