# The age at loading is in months, but people think of it in days.
for: [slab, beam]
quantities:
  age_in_doubt:
    title: {pt: A idade de carregamento pode estar em dias, en: The age at loading may be meant in days}
    value: >-
      stated(bare_load_age) and load_age >= 7 months and not given(alpha_f) and not given(a_total)
  creep_if_days:
    title: {pt: Flecha a mais se a idade está em dias, en: Extra deflection if the age is in days}
    symbol: Δa_t
    unit: cm
    standard: nbr6118
    clause: "17.3.2.1.2"
    value: >-
      a_immediate * max(0, 2 - 0.68 * 0.996 ^ (load_age / 30 months) * (load_age / 30 months) ^ 0.32 - alpha_f)
    examples:
      - {given: {load_age: 30, a_immediate: 1, alpha_f: 0.2}, value: 1.1227}
      - {given: {load_age: 60, a_immediate: 1, alpha_f: 0}, value: 1.1579}  # ξ is 0.8421 at two months.
      - {given: {load_age: 60, a_immediate: 1, alpha_f: 1.5}, value: 0}
  total_holds_in_days:
    title: {pt: A flecha total atende também com a idade em dias, en: The total deflection holds with the age in days too}
    cases:
      - {when: a_total + creep_if_days - camber <= l_limit / 250, value: "true"}
      - &doubt
        undetermined:
          pt: A idade de carregamento não tem unidade, e a flecha só atende se ela está em meses. Escreva “dias” ou “meses”.
          en: The age at loading has no unit, and the deflection holds only if it is in months. Write “days” or “months”.
  walls_hold_in_days:
    for: slab
    title: {pt: A flecha sob paredes atende também com a idade em dias, en: The deflection under walls holds with the age in days too}
    cases:
      - {when: "a_walls + creep_if_days <= min(l_walls / 500, 10 mm)", value: "true"}
      - *doubt
    examples:
      - {like: strip, given: {a_walls: 0.9, creep_if_days: 0.15, l_walls: 6}, value: unknown}
