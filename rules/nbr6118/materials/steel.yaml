standard: nbr6118
for: [slab, beam]

tables:
  yield_strength:
    title: {pt: Resistência característica de escoamento, en: Characteristic yield strength}
    unit: MPa
    rows: {CA-25: 250, CA-50: 500, CA-60: 600}
  bond_to_2014:
    title: {pt: Coeficiente de aderência, en: Bond factor}
    rows: {CA-25: 1.0, CA-50: 2.25, CA-60: 1.4}
  bond_from_2023:
    title: {pt: Coeficiente de aderência, en: Bond factor}
    rows: {CA-25: 1.0, CA-50: 2.25, CA-60: 1.0}

quantities:
  es: {title: {pt: Módulo de elasticidade do aço, en: Modulus of the steel}, symbol: E_s, unit: GPa, clause: "8.3.5", value: 210 GPa}
  gamma_s: {for: [slab, beam, column], title: {pt: Coeficiente de ponderação do aço, en: Partial factor for steel}, symbol: γ_s, clause: Table 12.1, value: "1.15"}
  fyd_<grade>:
    title: {pt: Resistência de cálculo do aço, en: Design yield strength}
    symbol: f_yd,<grade>
    unit: MPa
    value: yield_strength("<grade.name>") / gamma_s
  eta1_<section>:
    title: {pt: Coeficiente de aderência, en: Bond factor}
    symbol: η_1,<section>
    cases:
      - {until: 2014, value: bond_to_2014(bar_grade(bars_<section>))}
      - {value: bond_from_2023(bar_grade(bars_<section>))}
    examples:
      - {given: {type: solid, bottom_x: φ5 c/10}, edition: 2014, value: 1.4}
      - {given: {type: solid, bottom_x: φ5 c/10}, edition: 2023, value: 1}
