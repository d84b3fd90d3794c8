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
  as_min_flange:
    title: {pt: Armadura mínima da mesa pela taxa, en: Least flange steel by ratio}
    symbol: A_s,min,f
    unit: cm2
    clause: Table 19.1
    cases:
      - {when: spanning == xy, value: two_way_share * rho_min * hf * metre}
      - {value: "max(secondary_floor, 0.5 * rho_min * hf) * metre"}

rules:
  rib.flange_bending:
    title: {pt: Flexão da mesa, en: Flange bending}
    group: flexure
    clause: 13.2.4.2 b
    applies: ribs and rib_band != a
    require: md_flange <= mrd_flange
  rib.mesh:
    title: {pt: Armadura da mesa, en: Flange mesh}
    group: steel
    clause: 19.3.3.2, Table 19.1
    applies: type == ribbed
    require:
      - as_flange >= as_min_flange
      - {when: spanning == <span>, that: as_flange >= 20 % * as_<span> * metre / rib_spacing}
    otherwise:
      title: {pt: sem a parcela de 20 % da armadura principal, en: without the term for 20 % of the main steel}
      require: as_flange >= as_min_flange
