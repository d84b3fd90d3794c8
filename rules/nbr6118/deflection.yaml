standard: nbr6118
group: deflection

quantities:
  l_limit:
    title: {pt: Vão de referência para as flechas, en: Span for the deflection limits}
    symbol: l_ref
    unit: m
    clause: &table {2003: "13.3, Table 13.2", 2014: "13.3, Table 13.3"}
    value: if(cantilever, 2 * l_main, l_main)
  l_walls:
    title: {pt: Vão ao longo das paredes, en: Span along the walls}
    symbol: l_par
    unit: m
    clause: *table
    cases:
      - {when: cantilever, value: 2 * l_main}
      - {when: wall_direction == <span>, value: "min(l<span>, 2 * l_main)"}

rules:
  deflection.total:
    <<: &total
      title: {pt: Flecha total, en: Total deflection}
      clause: *table
      require: a_total - camber <= l_limit / 250
  deflection.live:
    <<: &live
      title: {pt: Flecha devida à carga acidental, en: Deflection under live load}
      clause: *table
      require: a_live <= l_limit / 350
  deflection.camber:
    <<: &camber
      title: {pt: Contraflecha máxima, en: Largest camber}
      clause: *table
      applies: camber > 0 cm
      require: camber <= l_limit / 350
  deflection.walls:
    title: {pt: Flecha sob paredes, en: Deflection under walls}
    clause: *table
    applies: walls > 0 kN/m2
    require: a_walls <= min(l_walls / 500, 10 mm)
  beam.deflection.total: {<<: *total, for: beam}
  beam.deflection.live: {<<: *live, for: beam}
  beam.deflection.camber: {<<: *camber, for: beam}
