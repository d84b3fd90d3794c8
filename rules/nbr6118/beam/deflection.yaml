standard: nbr6118
for: beam
group: deflection

quantities:
  g_bare:
    title: {pt: Peso próprio da viga e das lajes, en: Self-weight of the beam and its slabs}
    symbol: g_0
    unit: kN/m
    cases:
      - {when: slabs > 0, value: self_weight + from_slabs_own}
      - {value: self_weight}
  sag_bare:
    title: {pt: Flecha vezes rigidez sob o peso próprio, en: Deflection times rigidity under self-weight}
    symbol: W_pp
    unit: kN.m3
    value: >-
      spans_deflection(chain, span, i_plain_span, support_1, support_2, g_bare, g_bare,
      point_loads, 0, 0, false, fixity_1, fixity_2)
    examples:
      - {like: beam, given: {point_loads: &midspan [{at: 2.5, dead: 10, live: 10}]}, value: 20.345}  # 5 × 2.5 × 5⁴/384
  sag_unwalled:
    title: {pt: Flecha vezes rigidez sob as demais permanentes, en: Deflection times rigidity under the other permanent loads}
    symbol: W_g
    unit: kN.m3
    value: >-
      spans_deflection(chain, span, i_plain_span, support_1, support_2, g - walls, g - walls,
      point_loads, 1, 0, false, fixity_1, fixity_2)
    examples:
      - {like: beam, given: {point_loads: *midspan}, value: 168.46}  # 5 × 17.5 × 5⁴/384 + 10 × 5³/48
  a_walls:
    title: &after {pt: Flecha após a construção das paredes, en: Deflection after the walls are built}
    symbol: a_par
    unit: cm
    givable: true
    value: a_total - sag_bare / (ecs * i_eq)
    examples:
      - {like: beam, given: {a_total: 1, i_eq: 100000}, value: 0.9158}  # Less 5 × 2.5 × 5⁴/(384 × 24150).
  a_walls_last:
    title: *after
    symbol: a_par,min
    unit: cm
    value: a_total - sag_unwalled / (ecs * i_eq)
    examples:
      - {like: beam, given: {walls: 9, a_total: 1, i_eq: 100000}, value: 0.4103}  # Less 5 × 17.5 × 5⁴/(384 × 24150).
  a_walls_most:
    title: {pt: Limite da flecha sob paredes, en: Limit of the deflection under walls}
    symbol: a_par,lim
    unit: cm
    clause: &table {2003: "13.3, Table 13.2", 2014: "13.3, Table 13.3"}
    value: min(l_limit / 500, 10 mm)
  walls_hold_in_days:
    title: {pt: A flecha sob paredes atende também com a idade em dias, en: The deflection under walls holds with the age in days too}
    cases:
      - {when: a_walls_last + creep_if_days <= a_walls_most, value: "true"}
      - undetermined:
          pt: A idade de carregamento não tem unidade, e a flecha só atende se ela está em meses. Escreva “dias” ou “meses”.
          en: The age at loading has no unit, and the deflection holds only if it is in months. Write “days” or “months”.
    examples:
      - {like: beam, given: {a_walls_last: 0.5, creep_if_days: 0.5}, value: "true"}
      - {like: beam, given: {a_walls_last: 0.5, creep_if_days: 0.51}, value: unknown}

  cracked_share:
    title: {pt: Parcela da inércia que resta após a fissuração, en: Share of the inertia that cracking leaves}
    symbol: I_eq/I_c
    value: i_eq / i_c
  a_rise:
    title: {pt: Subida do balanço, en: Rise of the overhang}
    symbol: a_sub
    unit: cm
    note:
      pt: É o vão vizinho que gira o balanço, e por isso vale a fissuração dele.
      en: It is the next span that turns the overhang, so that span's cracking counts.
    value: >-
      spans_deflection(chain, span, i_plain_span, support_1, support_2, -g, -p_qp,
      point_loads, -1, -psi2, pattern, fixity_1, fixity_2)
      * (1 + alpha_f) / (ecs * i_c * (sum_over(end_1, cracked_share) + sum_over(end_2, cracked_share)))

rules:
  beam.deflection.walls:
    title: {pt: Flecha sob paredes, en: Deflection under walls}
    clause: *table
    applies: ((stated(walls) or states_masonry) and walls > 0 kN/m) or under_walls
    require:
      - a_walls <= a_walls_most
      - {when: age_in_doubt, that: walls_hold_in_days}
    otherwise:
      - title: {pt: paredes erguidas após as demais cargas permanentes, en: walls built after the other permanent loads}
        when: not given(a_walls)
        require:
          - a_walls_last <= a_walls_most
          - {when: age_in_doubt, that: walls_hold_in_days}
      - {title: {pt: viga assente no solo, en: the beam resting on the soil}, when: at_ground, require: on_soil}
    examples:
      - {like: beam, given: {walls: 9, span: 4, a_walls: 0.81, a_walls_last: 0.81, on_soil: true}, verdict: warn}
      - {like: beam, given: {walls: 0.05, span: 4, a_walls: 0.8}, verdict: pass}
      - {like: beam, given: {walls: 9, span: 4, a_walls: 0.81, a_walls_last: 0.8}, verdict: warn}
      - {like: beam, given: {walls: 9, span: 4, a_walls: 0.81, a_walls_last: 0.81}, verdict: fail}
      - {like: beam, given: {walls: 9, span: 6, a_walls: 1}, verdict: pass}
      - {like: beam, given: {walls: 9, span: 6, a_walls: 1.01, a_walls_last: 1}, verdict: warn}
      - {like: beam, given: {walls: 9, span: 6, a_walls: 1.01, a_walls_last: 1.01}, verdict: fail}
      - {like: beam, given: {walls: 0}, verdict: not_applicable}
  beam.deflection.rise:
    title: {pt: Subida do balanço, en: Rise of the overhang}
    clause: *table
    advisory: true
    note:
      pt: O limite da flecha total é aplicado também ao deslocamento para cima.
      en: The limit of the total deflection is applied to an upward movement too.
    applies: cantilever and any(joined_<edge>) and all_over(chain, loads_stated)
    require: a_rise + camber <= l_limit / 250
    examples:
      - {like: propped_beam, given: &lifted {joined_1: true, end_2: free, span: 2, a_rise: 1.6}, verdict: pass}
      - {like: propped_beam, given: {<<: *lifted, camber: 0.01}, verdict: warn}
      - {like: propped_beam, given: {<<: *lifted, joined_1: false}, verdict: not_applicable}
