# The flange is a simply supported panel between the ribs, with its mesh at mid-depth.
standard: nbr6118

quantities:
  g_flange:
    title: {pt: Carga permanente na mesa, en: Permanent load on the flange}
    symbol: g_f
    unit: kN/m2
    value: concrete_weight * hf + finishes + walls
  mu_flange:
    title: {pt: Coeficiente de momento da mesa, en: Moment coefficient of the flange}
    symbol: μ_f
    when: ribs
    cases:
      - {when: spanning == xy, value: "plate_sagging(rib_clear, rib_clear, simple, simple, simple, simple, poisson, 1)"}
      - {value: 1 / 8}
  md_flange:
    title: {pt: "Momento de cálculo na mesa, por metro", en: "Design moment in the flange, per metre"}
    symbol: M_d,f
    unit: kN.m
    givable: true
    value: mu_flange * gamma_f * (g_flange + live) * rib_clear ^ 2 * metre
  md_min_flange:
    title: {pt: "Momento mínimo da mesa, por metro", en: "Least design moment of the flange, per metre"}
    symbol: M_d,min,f
    unit: kN.m
    clause: "17.3.5.2.1"
    when: ribs
    value: 0.8 * metre * hf ^ 2 / 6 * fctk_sup
  rho_min_flange:
    title: {pt: Taxa mínima de armadura da mesa, en: Least steel ratio of the flange}
    symbol: ρ_min,f
    unit: "%"
    note: {pt: A tabela supõe CA-50; com CA-25 usa-se o momento mínimo., en: The table assumes CA-50; CA-25 uses the least design moment.}
    cases:
      - when: stated(mesh) and bar_grade(bars_flange) == "CA-25"
        clause: "17.3.5.2.1"
        value: >-
          block_stress / (fyd_flange * hf) * (d_flange - sqrt(d_flange ^ 2 - 2 * md_min_flange / (block_stress * metre)))
      - {value: rho_min}
    examples:
      # Md,min = 0.8 × 416.7 cm³ × 3.765 MPa = 1.255 kN·m needs a block of 0.2928 cm at d = 2.5 cm: 2.453 cm² in 500 cm².
      - {like: waffle, given: {mesh: φ6.3 c/15 CA-25}, value: 0.4906}
  as_main_rib:
    title: {pt: Armadura principal de uma nervura, en: Main steel of one rib}
    symbol: A_s,nerv
    unit: cm2
    when: ribs and not two_way
    cases:
      - {when: governs_<section>, value: as_<section>}
  as_min_flange:
    title: {pt: Armadura mínima da mesa pela taxa, en: Least flange steel by ratio}
    symbol: A_s,min,f
    unit: cm2
    clause: Table 19.1
    cases:
      - {when: spanning == xy, value: two_way_share * rho_min_flange * hf * metre}
      - {value: "max(secondary_floor, 0.5 * rho_min_flange * hf) * metre"}

rules:
  rib.flange_bending:
    title: {pt: Flexão da mesa, en: Flange bending}
    group: flexure
    clause: 13.2.4.2 b
    applies: ribs and rib_band != a
    require: md_flange <= mrd_flange
    examples:
      # 1.4 × (1.25 + 1 + 1.5) × 0.8²/8 = 0.42 kN·m.
      - {like: ribs, given: {rib_spacing: 90, mrd_flange: 0.42}, verdict: pass}
      - {like: ribs, given: {rib_spacing: 90, mrd_flange: 0.419}, verdict: fail}
      - {like: ribs, given: {rib_spacing: 66, mesh: none}, verdict: fail}
      - {like: ribs, given: {rib_spacing: 65, mesh: none}, verdict: not_applicable}
  rib.mesh:
    title: {pt: Armadura da mesa, en: Flange mesh}
    group: steel
    clause: 19.3.3.2, Table 19.1
    applies: type == ribbed
    require:
      - as_flange >= as_min_flange
      - {when: spanning != xy, that: as_flange >= 20 % * as_main_rib * metre / rib_spacing}
    otherwise:
      title: {pt: sem a parcela de 20 % da armadura principal, en: without the term for 20 % of the main steel}
      require: as_flange >= as_min_flange
    examples:
      - {like: waffle, given: {mesh: 0.5025 cm2/m}, verdict: pass}  # 0.67 × 0.15 % × 500 cm²
      - {like: waffle, given: {mesh: 0.5 cm2/m}, verdict: fail}
      - {like: ribs, given: {as_x: 3, mesh: 1 cm2/m}, verdict: pass}  # 20 % of 3 cm² every 0.6 m
      - {like: ribs, given: {as_x: 3, mesh: 0.99 cm2/m}, verdict: warn}
      - {like: ribs, given: {as_x: 3, mesh: 0.9 cm2/m}, verdict: warn}
      - {like: ribs, given: {as_x: 3, mesh: 0.89 cm2/m}, verdict: fail}
      - {like: ribs, given: {hf: 14, mesh: 1.05 cm2/m}, verdict: pass}  # Half of 0.15 % × 1400 cm².
      - {like: ribs, given: {hf: 14, mesh: 1.04 cm2/m}, verdict: fail}
      # A cantilever's main steel is on top.
      - {like: propped_ribs, given: {edge_x2: free, as_x1: 3, mesh: 0.99 cm2/m}, verdict: warn}
      - {like: lattice, verdict: not_applicable}
