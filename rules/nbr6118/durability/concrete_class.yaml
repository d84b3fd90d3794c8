standard: nbr6118
for: [slab, beam]
group: durability

tables:
  least_class:
    title: {pt: Classe mínima do concreto, en: Least concrete class}
    clause: Table 7.1
    unit: MPa
    rows: {I: 20, II: 25, III: 30, IV: 40}

quantities:
  fck_least:
    title: {pt: Classe mínima do concreto, en: Least concrete class}
    symbol: f_ck,min
    unit: MPa
    clause: Table 7.1
    value: least_class(exposure)

rules:
  concrete.class:
    for: slab
    <<: &concrete_class
      title: {pt: Classe do concreto, en: Concrete class}
      clause: 7.4.2, Table 7.1
      require:
        - fck >= fck_least
        - {when: fck > fck_most, that: fc <= fck_most}
    examples:
      - {given: {exposure: I, fck: 20}, verdict: pass}
      - {given: {exposure: I, fck: 19.9}, verdict: fail}
      - {given: {exposure: II, fck: 25}, verdict: pass}
      - {given: {exposure: II, fck: 24.9}, verdict: fail}
      - {given: {exposure: IV, fck: 40}, verdict: pass}
      - {given: {exposure: IV, fck: 39.9}, verdict: fail}
      - {given: {exposure: I, fck: 90}, verdict: pass}
      - {given: {exposure: I, fck: 91}, verdict: undetermined}
      - {given: {exposure: I, fck: 50}, edition: 2003, verdict: pass}
      - {given: {exposure: I, fck: 51}, edition: 2003, verdict: undetermined}
      - {given: {fck: 25}, verdict: undetermined}
  beam.concrete_class:
    for: beam
    <<: *concrete_class
    examples:
      - {given: {exposure: III, fck: 30}, verdict: pass}
      - {given: {exposure: III, fck: 29.9}, verdict: fail}
