standard: nbr6118
for: [slab, beam, column]

tables:
  aggregate_factor:
    title: {pt: Coeficiente do agregado, en: Aggregate factor}
    clause: "8.2.8"
    rows: {basalt: 1.2, granite: 1.0, limestone: 0.9, sandstone: 0.7}

quantities:
  concrete_weight:
    title: {pt: Peso específico do concreto armado, en: Unit weight of reinforced concrete}
    symbol: γ_conc
    unit: kN/m3
    clause: "8.2.2"
    value: 25 kN/m3
  poisson: {for: [slab, beam], title: {pt: Coeficiente de Poisson, en: Poisson's ratio}, symbol: ν, clause: "8.2.9", value: "0.2"}
  gamma_c:
    title: {pt: Coeficiente de ponderação do concreto, en: Partial factor for concrete}
    symbol: γ_c
    clause: Table 12.1
    value: "1.4"
  fck_most:
    title: {pt: Maior classe abrangida pela edição, en: Highest class that the edition covers}
    symbol: f_ck,max
    unit: MPa
    cases:
      - {until: 2003, value: 50 MPa}
      - {value: 90 MPa}
  fc:
    title: {pt: "Resistência do concreto, dentro do campo da norma", en: "Concrete strength, within the standard's range"}
    symbol: f_ck
    unit: MPa
    cases:
      - {when: fck >= 20 MPa and fck <= fck_most, value: fck}
      - undetermined:
          pt: A classe do concreto está fora das que esta edição da NBR 6118 abrange.
          en: The concrete class is outside those that this edition of NBR 6118 covers.
  fcd:
    title: {pt: Resistência de cálculo à compressão, en: Design compressive strength}
    symbol: f_cd
    unit: MPa
    value: fc / gamma_c
  fctm:
    title: {pt: Resistência média à tração, en: Mean tensile strength}
    symbol: f_ct,m
    unit: MPa
    clause: "8.2.5"
    givable: true
    cases:
      - {when: fc <= 50 MPa, value: 0.3 MPa * (fc / 1 MPa) ^ (2/3)}
      - {until: 2014, value: 2.12 MPa * ln(1 + 0.11 * fc / 1 MPa)}
      - {value: 2.12 MPa * ln(1 + 0.1 * (fc / 1 MPa + 8))}
    examples:
      - {given: {fck: 25}, value: 2.565}
      - {given: {fck: 50}, value: 4.0716}
      - {given: {fck: 52}, edition: 2014, value: 4.0388}  # 2.12 ln 6.72
      - {given: {fck: 52}, edition: 2023, value: 4.1253}  # 2.12 ln 7
      - {given: {fck: 19.9}, value: unknown}
  fctk_inf:
    title: {pt: Resistência característica inferior à tração, en: Lower characteristic tensile strength}
    symbol: f_ctk,inf
    unit: MPa
    clause: "8.2.5"
    value: 0.7 * fctm
  fctk_sup:
    title: {pt: Resistência característica superior à tração, en: Upper characteristic tensile strength}
    symbol: f_ctk,sup
    unit: MPa
    clause: "8.2.5"
    value: 1.3 * fctm
  fctd:
    title: {pt: Resistência de cálculo à tração, en: Design tensile strength}
    symbol: f_ctd
    unit: MPa
    value: fctk_inf / gamma_c
  eci:
    title: {pt: Módulo de elasticidade inicial, en: Initial modulus of elasticity}
    symbol: E_ci
    unit: MPa
    clause: "8.2.8"
    cases:
      - {until: 2003, value: 5600 MPa * sqrt(fc / 1 MPa)}
      - {when: fc <= 50 MPa, value: aggregate_factor(aggregate) * 5600 MPa * sqrt(fc / 1 MPa)}
      - {value: aggregate_factor(aggregate) * 21500 MPa * (fc / 10 MPa + 1.25) ^ (1/3)}
  ecs:
    title: {pt: Módulo de elasticidade secante, en: Secant modulus of elasticity}
    symbol: E_cs
    unit: MPa
    clause: "8.2.8"
    givable: true
    cases:
      - {until: 2003, value: 0.85 * eci}
      - {value: "min(1, 0.8 + 0.2 * fc / 80 MPa) * eci"}
    examples:
      - {given: {fck: 25}, edition: 2003, value: 23800}
      - {given: {fck: 25}, edition: 2014, value: 24150}
      - {given: {fck: 25, aggregate: sandstone}, value: 16905}
      - {given: {fck: 52}, value: 37221}  # 0.93 × 21500 × 6.45^(1/3)
      - {given: {fck: 90}, value: 46703}  # 21500 × 10.25^(1/3)
