# Each kind defines the depth `dv_…` and the tension steel `asv_…` at a support, the stirrups' stress `fywd`,
# and what they carry, `vsw_…`.
standard: nbr6118
for: [slab, beam]
quantities:
  tau_rd:
    for: [slab, beam, column]
    title: {pt: Tensão resistente de cisalhamento, en: Design shear strength}
    symbol: τ_Rd
    unit: MPa
    clause: "19.4.1"
    note: {pt: O fck é limitado a 60 MPa., en: fck is taken as at most 60 MPa.}
    cases:
      - {when: fc <= 60 MPa, value: 0.25 * fctd}
      - {until: 2014, value: 0.25 * 0.7 * 2.12 MPa * ln(1 + 0.11 * 60) / gamma_c}
      - {value: 0.25 * 0.7 * 2.12 MPa * ln(1 + 0.1 * (60 + 8)) / gamma_c}
    examples:
      - {given: {fck: 25}, value: 0.32062}
      - {given: {fck: 62}, edition: 2014, value: 0.53746}  # As at 60 MPa.
      - {given: {fck: 62}, edition: 2023, value: 0.54434}
  vrd1_<edge>:
    title: {pt: Cortante resistente sem estribos, en: Shear resistance without stirrups}
    symbol: V_Rd1,<edge>
    unit: kN
    clause: "19.4.1"
    givable: true
    note:
      pt: Admite-se que toda a armadura inferior chega ao apoio. As diagonais das treliças não são consideradas.
      en: All the bottom bars are taken to reach the support. Lattice diagonals are ignored.
    value: >-
      tau_rd * max(1, 1.6 - dv_<edge> / 1 m) * (1.2 + 40 * min(0.02, asv_<edge> / (b_web * dv_<edge>)))
      * b_web * dv_<edge>
    examples:
      # Published in W. M. Pereira Junior's course notes.
      - {like: strip, given: {fck: 30, bottom_x: φ6.3 c/17.3}, value: 64.14}
      - {like: ribs, given: {dv_x1: 70}, value: 33.967}  # k = 1: 0.03621 × (1.2 + 40 × 0.003506) × 700
  vrd2_<edge>:
    title: {pt: "Cortante resistente das bielas, modelo I", en: "Resistance of the struts, model I"}
    symbol: V_Rd2,<edge>
    unit: kN
    clause: "17.4.2.2"
    givable: true
    value: 0.27 * (1 - fc / 250 MPa) * fcd * b_web * dv_<edge>
  vc_<edge>:
    title: {pt: Parcela resistida pelo concreto, en: Shear carried by the concrete}
    symbol: V_c0,<edge>
    unit: kN
    clause: "17.4.2.2"
    value: 0.6 * fctd * b_web * dv_<edge>
  vsw_<edge>:
    for: slab
    title: {pt: "Parcela resistida pelos estribos, modelo I", en: "Shear carried by the stirrups, model I"}
    symbol: V_sw,<edge>
    unit: kN
    clause: "17.4.2.2"
    value: asw * 0.9 * dv_<edge> * fywd
  vrd3_<edge>:
    title: {pt: "Cortante resistente à tração diagonal, modelo I", en: "Resistance to diagonal tension, model I"}
    symbol: V_Rd3,<edge>
    unit: kN
    clause: "17.4.2.2"
    givable: true
    value: vc_<edge> + vsw_<edge>
  fywk:
    title: {pt: Resistência característica dos estribos, en: Characteristic strength of the stirrups}
    symbol: f_ywk
    unit: MPa
    value: yield_strength(bar_grade(graded(stirrups, steel)))
  fywd_beam:
    title: {pt: Tensão de cálculo dos estribos de vigas, en: Design stress of a beam's stirrups}
    symbol: f_ywd
    unit: MPa
    clause: "17.4.2.2"
    value: min(fywk / gamma_s, 435 MPa)
  asw_min:
    title: {pt: Área mínima de estribos, en: Least area of stirrups}
    symbol: a_sw,min
    unit: cm2/m
    clause: "17.4.1.1.1"
    value: 0.2 * fctm / min(fywk, 500 MPa) * b_web
  asw_min_by_grade:
    title: {pt: Área mínima de estribos com o fywk do aço, en: Least area of stirrups with the steel's own fywk}
    symbol: a_sw,min,k
    unit: cm2/m
    clause: "17.4.1.1.1"
    note:
      pt: O item admite 600 MPa para o CA-60; livros e programas adotam 500 MPa.
      en: The clause admits 600 MPa for CA-60; textbooks and programs take 500 MPa.
    value: 0.2 * fctm / fywk * b_web
  s_stirrup_most_<edge>:
    title: {pt: Espaçamento máximo dos estribos, en: Largest stirrup spacing}
    symbol: s_max,<edge>
    unit: cm
    clause: "18.3.3.2"
    cases:
      - {when: vd_<edge> <= 0.67 * vrd2_<edge>, value: "min(0.6 * dv_<edge>, 30 cm)"}
      - {value: "min(0.3 * dv_<edge>, 20 cm)"}
