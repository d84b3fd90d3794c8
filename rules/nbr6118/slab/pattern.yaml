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

rules:
  load.pattern:
    title: {pt: Dispensa da alternância de cargas, en: Pattern loading may be left out}
    clause: "14.7.1"
    confirmed: single_source
    advisory: true
    note:
      pt: As lajes são analisadas com a carga toda. Fora destes limites, a alternância aumenta os momentos e deve ser verificada à parte.
      en: Slabs are analysed fully loaded. Outside these limits, pattern loading raises the moments and needs a check of its own.
    applies: not cantilever and any(support_<edge> == fixed and (type == solid or carries_<edge.span>))
    require:
      - live <= live_for_pattern
      - live <= (g + live) / 2
    examples:
      - {like: propped_strip, given: {live: 4}, verdict: pass}  # Half of g + live.
      - {like: propped_strip, given: {live: 4.01}, verdict: warn}
      - {like: propped_strip, given: {finishes: 3, live: 5}, verdict: pass}
      - {like: propped_strip, given: {finishes: 3, live: 5.01}, verdict: warn}
      - {like: strip, given: {live: 6}, verdict: not_applicable}
      - {like: cantilever, given: {live: 6}, verdict: not_applicable}
