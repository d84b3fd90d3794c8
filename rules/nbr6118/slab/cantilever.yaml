standard: nbr6118
rules:
  cantilever.bottom_steel:
    title: {pt: Armadura inferior do balanço, en: Bottom bars of a cantilever}
    group: detailing
    clause: "20.6"
    from: 2026
    applies: cantilever
    require: {when: carries_<span>, that: has_bars(bars_<span>)}
    examples:
      - {like: cantilever, verdict: pass}
      - {like: cantilever, given: {bottom_x: none}, verdict: fail}
      - {like: cantilever, given: {bottom_x: null}, verdict: undetermined}
      - {like: cantilever, given: {bottom_x: none}, edition: 2023, verdict: not_applicable}
  cantilever.bottom_capacity:
    title: {pt: Capacidade da armadura inferior do balanço, en: Capacity of a cantilever's bottom bars}
    group: flexure
    clause: "20.6"
    confirmed: unconfirmed
    from: 2026
    advisory: true
    note:
      pt: A fórmula da norma não é conhecida. Adota-se o momento das ações permanentes no engaste, sem majoração.
      en: The standard's formula is not known. This takes the root moment of the permanent actions, unfactored.
    applies: cantilever
    require: {when: root_<edge>, that: mrd_<edge.span> >= panel_perm_<edge> * strip}
    examples:
      - {like: cantilever, given: {mrd_x: 4.5}, verdict: pass}  # 4 × 1.5²/2
      - {like: cantilever, given: {mrd_x: 4.49}, verdict: warn}
      - {like: cantilever, given: {edge_dead: 1, mrd_x: 6}, verdict: pass}
      - {like: cantilever, given: {edge_dead: 1, mrd_x: 5.99}, verdict: warn}
      - {like: cantilever, given: {mrd_x: 4.49}, edition: 2023, verdict: not_applicable}
