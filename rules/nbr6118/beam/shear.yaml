standard: nbr6118
for: beam
group: shear

quantities:
  dv_<edge>:
    title: {pt: Altura útil no apoio, en: Effective depth at the support}
    symbol: d_v,<edge>
    unit: cm
    value: if(bent_<edge>, d_<edge>, d_span)
  asv_<edge>:
    title: {pt: Armadura tracionada no apoio, en: Tension steel at the support}
    symbol: A_s1,<edge>
    unit: cm2
    value: if(bent_<edge>, as_<edge>, as_span)
  fywd: {title: {pt: Tensão de cálculo dos estribos, en: Design stress of the stirrups}, symbol: f_ywd, unit: MPa, value: fywd_beam}
  theta_<edge>:
    title: {pt: Menor inclinação em que as bielas resistem, en: Flattest struts that hold}
    symbol: θ_<edge>
    unit: deg
    clause: "17.4.2.3"
    note:
      pt: "É a melhor: ao deitar as bielas, os estribos ganham mais do que o concreto perde."
      en: "This is the best: as the struts flatten, the stirrups gain more than the concrete loses."
    value: max(30 deg, asin(min(1, vd_<edge> / vrd2_<edge>)) / 2)
  vrd3_ii_<edge>:
    title: {pt: "Cortante resistente, modelo II", en: "Shear resistance, model II"}
    symbol: V_Rd3,II,<edge>
    unit: kN
    clause: "17.4.2.3"
    confirmed: single_source
    value: >-
      vsw_<edge> / tan(theta_<edge>)
      + vc_<edge> * min(1, 1 - (vd_<edge> - vc_<edge>) / (vrd2_<edge> * sin(2 * theta_<edge>) - vc_<edge>))
  wide:
    title: {pt: Viga larga, en: Wide beam}
    clause: 17.4.1.1.2 a
    confirmed: single_source
    value: bw > 5 * d_main

rules:
  beam.shear.strut:
    title: {pt: Compressão das bielas, en: Crushing of the struts}
    clause: "17.4.2.2"
    note:
      pt: O modelo II não resiste mais que o modelo I, a que se iguala com bielas a 45°.
      en: Model II carries no more than model I, which it equals with struts at 45°.
    at: edge
    applies: bears_<edge> and slender
    require: vd_<edge> <= vrd2_<edge>
    examples:
      - {like: beam, given: {vd_1: 396.6}, at: 1, verdict: pass}  # 0.27 × 0.9 × 1.786 × 20 × 45.7 = 396.61 kN
      - {like: beam, given: {vd_1: 396.7}, at: 1, verdict: fail}
      - {like: propped_beam, given: {end_2: free}, at: 2, verdict: not_applicable}
  beam.shear.stirrups:
    title: {pt: Tração diagonal, en: Diagonal tension}
    clause: "17.4.2.2"
    at: edge
    applies: bears_<edge> and slender
    require: vd_<edge> <= vrd3_<edge>
    otherwise:
      - title: {pt: modelo II, en: model II}
        clause: "17.4.2.3"
        confirmed: single_source
        when: vd_<edge> <= vrd2_<edge>
        require: vd_<edge> <= vrd3_ii_<edge>
      - &as_a_slab
        title: {pt: viga larga verificada como laje, en: a wide beam checked as a slab}
        clause: 17.4.1.1.2 a
        confirmed: single_source
        when: wide
        require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
    examples:
      # Model I: 70.33 + 46.84 = 117.17 kN. Model II at 30°: V = 81.13 + 70.33 (343.5 − V)/273.1, so V = 134.85 kN.
      - {like: beam, given: {vd_1: 117.1}, at: 1, verdict: pass}
      - {like: beam, given: {vd_1: 117.2}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 134.8}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 134.9}, at: 1, verdict: fail}
      # At 370 kN the struts hold from 34.4°, where Vc is nil, so Vsw must reach 370 tan 34.4° = 253.8 kN.
      - {like: beam, given: {vd_1: 370, vsw_1: 254}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 370, vsw_1: 253.5}, at: 1, verdict: fail}
      # Over 5 d = 81 cm wide, VRd1 = 0.03206 × 1.438 × (1.2 + 40 × 0.02) × 82 × 16.2 = 122.5 kN counts; Vc0 is 102.2 kN.
      - {like: beam, given: {bw: 82, h: 20, bottom: 14φ16, stirrups: none, vd_1: 122, vd_2: 90}, at: 1, verdict: warn}
      - {like: beam, given: {bw: 82, h: 20, bottom: 14φ16, stirrups: none, vd_1: 123, vd_2: 90}, at: 1, verdict: fail}
  beam.stirrups.minimum:
    title: {pt: Estribos mínimos, en: Least stirrups}
    clause: "17.4.1.1.1"
    applies: slender
    require: asw >= asw_min
    otherwise: *as_a_slab
    examples:
      # 0.2 × 2.565/500 × 20 cm = 2.052 cm²/m, or two legs of φ5 every 19.14 cm. CA-25 needs twice the area.
      - {like: beam, given: {stirrups: φ5 c/19.1}, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/19.2}, verdict: fail}
      - {like: beam, given: {stirrups: φ5 c/9.5 CA-25}, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/9.6 CA-25}, verdict: fail}
      - {like: beam, given: {bw: 132, h: 30, stirrups: none}, verdict: warn}  # 5 d = 131 cm
      - {like: beam, given: {bw: 131, h: 30, stirrups: none}, verdict: fail}
