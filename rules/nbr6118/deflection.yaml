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
      require:
        - a_total - camber <= l_limit / 250
        - {when: age_in_doubt, that: total_holds_in_days}
    examples:
      - {like: solid, given: {a_total: 1.6}, verdict: pass}  # 400/250
      - {like: solid, given: {a_total: 1.61}, verdict: fail}
      - {like: solid, given: {a_total: 2.6, camber: 1}, verdict: pass}
      - {like: solid, given: {a_total: 2.61, camber: 1}, verdict: fail}
      - {like: cantilever, given: {a_total: 1.2}, verdict: pass}  # 2 × 150/250
      - {like: cantilever, given: {a_total: 1.21}, verdict: fail}
      - {like: solid, given: {finishes: null}, verdict: undetermined}
      # A bare 30 may be days, when the total is 2.3227 times the immediate deflection.
      - {like: solid, given: {load_age: 30, a_immediate: 0.688}, verdict: pass}
      - {like: solid, given: {load_age: 30, a_immediate: 0.69}, verdict: undetermined}
      - {like: solid, given: {load_age: 30 months, a_immediate: 0.69}, verdict: pass}
      - {like: solid, given: {load_age: 7, a_immediate: 0.69}, verdict: undetermined}
      - {like: solid, given: {load_age: 6.9, a_immediate: 0.69}, verdict: pass}
  deflection.live:
    <<: &live
      title: {pt: Flecha devida à carga acidental, en: Deflection under live load}
      clause: *table
      require: a_live <= l_limit / 350
    examples:
      - {like: solid, given: {lx: 3.5, a_live: 1}, verdict: pass}
      - {like: solid, given: {lx: 3.5, a_live: 1.01}, verdict: fail}
  deflection.camber:
    <<: &camber
      title: {pt: Contraflecha máxima, en: Largest camber}
      clause: *table
      applies: camber > 0 cm
      require: camber <= l_limit / 350
    examples:
      - {like: solid, given: {lx: 3.5, camber: 1}, verdict: pass}
      - {like: solid, given: {lx: 3.5, camber: 1.01}, verdict: fail}
      - {like: solid, given: {camber: 0.05}, verdict: pass}
      - {like: solid, verdict: not_applicable}
  deflection.walls:
    title: {pt: Flecha sob paredes, en: Deflection under walls}
    clause: *table
    applies: walls > 0 kN/m2 or under_walls
    require:
      - a_walls <= min(l_walls / 500, 10 mm)
      - {when: age_in_doubt, that: walls_hold_in_days}
    examples:
      - {like: solid, given: {walls: 0.05, a_walls: 0.8}, verdict: pass}  # 400/500
      - {like: solid, given: {walls: 1, a_walls: 0.81}, verdict: fail}
      - {like: solid, given: {walls: 1, wall_direction: y, ly: 6, a_walls: 1}, verdict: pass}
      - {like: solid, given: {walls: 1, wall_direction: y, ly: 6, a_walls: 1.01}, verdict: fail}
      - {like: strip, given: {walls: 1, wall_direction: y, lx: 2, a_walls: 0.8}, verdict: pass}  # 2 × 200/500
      - {like: strip, given: {walls: 1, wall_direction: y, lx: 2, a_walls: 0.81}, verdict: fail}
      - {like: solid, given: {walls: 1, load_age: 30, a_walls: 0.5, creep_if_days: 0.3}, verdict: pass}
      - {like: solid, given: {walls: 1, load_age: 30, a_walls: 0.5, creep_if_days: 0.31}, verdict: undetermined}
      - {like: cantilever, given: {walls: 1, a_walls: 0.6}, verdict: pass}
      - {like: cantilever, given: {walls: 1, a_walls: 0.61}, verdict: fail}
      - {like: solid, verdict: not_applicable}
  beam.deflection.total:
    for: beam
    <<: *total
    otherwise: &soil
      title: {pt: viga assente no solo, en: the beam resting on the soil}
      when: at_ground
      require: on_soil
    examples:
      - {like: beam, given: {a_total: 2.01, ground_beam: true}, verdict: undetermined}
      - {like: beam, given: {a_total: 2.01, ground_beam: true, on_soil: true}, verdict: warn}
      - {like: beam, given: {a_total: 2.01, ground_beam: true, on_soil: false}, verdict: fail}
      - {like: beam, given: {a_total: 2}, verdict: pass}
      - {like: beam, given: {a_total: 2.01}, verdict: fail}
      - {like: beam, given: {a_total: 3, camber: 1}, verdict: pass}
      - {like: propped_beam, given: {end_2: free, span: 2, a_total: 1.6}, verdict: pass}
      - {like: propped_beam, given: {end_2: free, span: 2, a_total: 1.61}, verdict: fail}
  beam.deflection.live:
    for: beam
    <<: *live
    otherwise: *soil
    examples:
      - {like: beam, given: {span: 7, a_live: 2.01, on_soil: true}, verdict: warn}
      - {like: beam, given: {span: 7, a_live: 2}, verdict: pass}
      - {like: beam, given: {span: 7, a_live: 2.01}, verdict: fail}
  beam.deflection.camber:
    for: beam
    <<: *camber
    examples:
      - {like: beam, given: {span: 7, camber: 2}, verdict: pass}
      - {like: beam, given: {span: 7, camber: 2.01}, verdict: fail}
      - {like: beam, verdict: not_applicable}
