standard: nbr6120
group: loads

quantities:
  guarded_edge:
    title: {pt: Sacada com borda livre, en: Balcony with a free edge}
    value: use in [balcony, balcony_commercial, balcony_public] and free_edges > 0

rules:
  load.edge:
    title: {pt: Carga vertical na borda da sacada, en: Vertical load on a balcony's edge}
    clause: {1980: "2.2.1.5", 2019: Table 10 (j)}
    applies: guarded_edge
    require: edge_live >= 2 kN/m
    examples:
      - {like: cantilever, given: {edge_live: 2}, verdict: pass}
      - {like: cantilever, given: {edge_live: 1.99}, verdict: fail}
      - {like: cantilever, given: {edge_live: null}, edition: 1980, verdict: fail}
      - {like: cantilever, given: {use: roof}, verdict: not_applicable}
      - {like: solid, given: {use: balcony}, verdict: not_applicable}
      - {like: solid, given: {use: balcony, edge_x2: free, edge_live: 1.99}, verdict: fail}
  load.guard:
    title: {pt: Momento do guarda-corpo, en: Moment from the guard rail}
    clause: {1980: "2.2.1.5", 2019: "6.3, Table 12"}
    advisory: true
    note:
      pt: A força horizontal age a 1,1 m do piso; na edição de 1980, que não dá a altura, toma-se 1 m.
      en: The horizontal force acts 1.1 m above the floor; for the 1980 edition, which gives no height, 1 m is taken.
    applies: guarded_edge
    require:
      - {until: 1980, that: edge_moment >= 0.8 kN/m * 1 m}
      - {from: 2019, that: edge_moment >= 1.0 kN/m * 1.1 m}
    examples:
      - {like: cantilever, given: {edge_moment: 1.1}, verdict: pass}
      - {like: cantilever, given: {edge_moment: 1.09}, verdict: warn}
      - {like: cantilever, given: {edge_moment: 0.8}, edition: 1980, verdict: pass}
      - {like: cantilever, given: {edge_moment: 0.79}, edition: 1980, verdict: warn}
