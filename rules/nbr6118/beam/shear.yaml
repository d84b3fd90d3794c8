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
  theta_least_<edge>:
    title: {pt: Menor inclinação em que as bielas resistem, en: Flattest struts that hold}
    symbol: θ_min,<edge>
    unit: deg
    clause: "17.4.2.3"
    value: max(30 deg, asin(min(1, vd_<edge> / vrd2_<edge>)) / 2)
  theta_<strut>_<edge>:
    title: {pt: Inclinação das bielas, en: Angle of the struts}
    symbol: θ_<strut>,<edge>
    unit: deg
    value: theta_least_<edge> + <strut.share> * (45 deg - theta_least_<edge>)
  vrd3_<strut>_<edge>:
    title: {pt: "Cortante resistente, modelo II", en: "Shear resistance, model II"}
    symbol: V_Rd3,<strut>,<edge>
    unit: kN
    clause: "17.4.2.3"
    confirmed: single_source
    value: >-
      vsw_<edge> / tan(theta_<strut>_<edge>)
      + vc_<edge> * min(1, 1 - (vd_<edge> - vc_<edge>) / (vrd2_<edge> * sin(2 * theta_<strut>_<edge>) - vc_<edge>))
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
        require: vd_<edge> <= max(vrd3_<strut>_<edge>)
      - &as_a_slab
        title: {pt: viga larga verificada como laje, en: a wide beam checked as a slab}
        clause: 17.4.1.1.2 a
        confirmed: single_source
        when: wide
        require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
  beam.stirrups.minimum:
    title: {pt: Estribos mínimos, en: Least stirrups}
    clause: "17.4.1.1.1"
    applies: slender
    require: asw >= asw_min
    otherwise: *as_a_slab
