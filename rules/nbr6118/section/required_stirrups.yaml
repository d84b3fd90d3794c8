# The stirrups that the design shear asks for, by model I. The area is that of all the legs.
standard: nbr6118
for: [slab, beam]
quantities:
  dv_req_<edge>:
    title: {pt: Altura útil adotada no apoio, en: Effective depth taken at the support}
    symbol: d_v,nec,<edge>
    unit: cm
    cases:
      - {when: known(dv_<edge>), value: dv_<edge>}
      - {value: "if(bent_<edge>, d_req_<edge>, d_req_<edge.span>)"}
  fywd_req:
    title: {pt: Tensão de cálculo dos estribos necessários, en: Design stress of the required stirrups}
    symbol: f_ywd,nec
    unit: MPa
    clause: "17.4.2.2"
    cases:
      - {when: known(fywd), value: fywd}
      - {value: "min(yield_strength(steel_unless_stated) / gamma_s, 435 MPa)"}
    examples:
      - {for: beam, like: beam, given: {stirrups: null, steel: CA-60}, value: 435}
  asw_min_req:
    title: {pt: Área mínima de estribos, en: Least area of stirrups}
    symbol: a_sw,mín
    unit: cm2/m
    clause: "17.4.1.1.1"
    cases:
      - {when: known(asw_min), value: asw_min}
      - {value: "0.2 * fctm / min(yield_strength(steel_unless_stated), 500 MPa) * b_web"}
    examples:
      - {for: beam, like: beam, given: {stirrups: null, steel: CA-60}, value: 2.052}  # 0.2 × 2.565/500 × 20 cm
  vc_req_<edge>:
    title: {pt: Parcela resistida pelo concreto, en: Shear carried by the concrete}
    symbol: V_c0,nec,<edge>
    unit: kN
    clause: "17.4.2.2"
    cases:
      - {when: known(vc_<edge>), value: vc_<edge>}
      - {value: 0.6 * fctd * b_web * dv_req_<edge>}
    examples:
      - {for: beam, like: beam, given: {bottom: null, stirrups: null, dv_req_1: 45}, value: 69.25}
  asw_shear_<edge>:
    title: {pt: Estribos para a força cortante, en: Stirrups for the shear}
    symbol: a_sw,calc,<edge>
    unit: cm2/m
    clause: "17.4.2.2"
    safer: larger
    when: bears_<edge>
    value: max(0 kN, vd_<edge> - vc_req_<edge>) / (0.9 * dv_req_<edge> * fywd_req)
    examples:
      - {for: beam, like: beam, given: {vd_1: 10}, value: 0}
  vrd1_req_<edge>:
    for: slab
    title: {pt: Cortante resistente sem estribos com a armadura necessária, en: "Shear resistance without stirrups, with the required steel"}
    symbol: V_Rd1,nec,<edge>
    unit: kN
    clause: "19.4.1"
    cases:
      - {when: known(vrd1_<edge>), value: vrd1_<edge>}
      - value: >-
          tau_rd * max(1, 1.6 - dv_req_<edge> / 1 m) * b_web * dv_req_<edge>
          * (1.2 + 40 * min(0.02, if(bent_<edge>, as_req_<edge>, as_req_<edge.span>) / (b_web * dv_req_<edge>)))
    examples:
      - {like: strip, given: {bottom_x: null, d_req_x: 9, as_req_x: 5.236}, value: 62.43}
      - {like: strip, given: {bottom_x: null, d_req_x: 9, as_req_x: 30}, value: 87.14}  # ρ1 = 2 %
      - {like: strip, given: {bottom_x: null, dv_req_x1: 70, as_req_x: 7}, value: 278.3}  # 0.3206 MPa × 70 cm × 1.24, with k = 1
  asw_req_<edge>:
    for: slab
    title: {pt: Estribos necessários, en: Required stirrups}
    symbol: a_sw,nec,<edge>
    unit: cm2/m
    clause: 17.4.2.2, 17.4.1.1.1
    givable: true
    safer: larger
    when: bears_<edge>
    cases:
      - {when: not ribs_as_beams and vd_<edge> <= vrd1_req_<edge>, clause: "19.4.1", value: 0 cm2/m}
      - {value: "max(asw_shear_<edge>, asw_min_req)"}
    examples:
      - {like: strip, given: {vd_x1: 62.4}, value: 0}
      - {like: ribs, given: {rib_spacing: 66, vd_x1: 10}, value: 1.159}
      - {like: ribs, given: {stirrups: φ5 c/10, vd_x1: 47.26}, value: 3.927}
