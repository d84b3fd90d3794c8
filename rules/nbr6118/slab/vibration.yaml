standard: nbr6118
group: deflection

tables:
  critical_frequency:
    title: {pt: Frequência crítica, en: Critical frequency}
    clause: Table 23.1
    unit: Hz
    rows: {gym: 8, dance_hall: 7, office: 4, assembly_fixed: 3.5}
    marks: {assembly_fixed: single_source}

quantities:
  has_critical_frequency:
    title: {pt: O uso tem frequência crítica tabelada, en: The use has a tabulated critical frequency}
    value: use in [gym, dance_hall, office, assembly_fixed]
  has_least_frequency:
    title: {pt: A norma fixa uma frequência mínima, en: The standard sets a least frequency}
    cases:
      - {from: 2026, value: "true"}
      - {value: has_critical_frequency}
  frequency:
    title: {pt: Frequência natural estimada, en: Estimated natural frequency}
    symbol: f
    unit: Hz
    value: 0.18 * sqrt(9.81 m/s2 / a_mode)
    examples:
      - {like: solid, given: {a_immediate: 0.981}, value: 5.692}  # 0.18 √1000

rules:
  vibration.frequency:
    title: {pt: Frequência natural, en: Natural frequency}
    clause: 23.3, Table 23.1
    advisory: true
    note:
      pt: A frequência é apenas uma estimativa a favor da segurança, obtida da flecha imediata.
      en: The frequency is only an estimate on the safe side, made from the immediate deflection.
    applies: has_least_frequency
    require:
      - {when: has_critical_frequency, that: frequency >= 1.2 * critical_frequency(use)}
      - {from: 2026, clause: "23.3", that: frequency >= 3 Hz}
    examples:
      - {like: solid, given: {use: office, frequency: 4.8}, verdict: pass}
      - {like: solid, given: {use: office, frequency: 4.79}, verdict: warn}
      - {like: solid, given: {use: gym, frequency: 9.6}, edition: 2003, verdict: pass}
      - {like: solid, given: {use: gym, frequency: 9.59}, edition: 2003, verdict: warn}
      - {like: solid, given: {frequency: 3}, verdict: pass}
      - {like: solid, given: {frequency: 2.99}, verdict: warn}
      - {like: solid, given: {frequency: 2.99}, edition: 2023, verdict: not_applicable}
