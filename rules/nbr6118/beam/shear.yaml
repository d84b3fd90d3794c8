standard: nbr6118
for: beam
group: shear

quantities:
  dv_<edge>:
    title: {pt: Altura útil no apoio, en: Effective depth at the support}
    symbol: d_v,<edge>
    unit: cm
    cases:
      - {when: bent_<edge>, value: d_<edge>}
      - {value: d_main}
  asv_<edge>:
    title: {pt: Armadura tracionada no apoio, en: Tension steel at the support}
    symbol: A_s1,<edge>
    unit: cm2
    value: if(bent_<edge>, as_<edge>, as_span)
  fywd: {title: {pt: Tensão de cálculo dos estribos, en: Design stress of the stirrups}, symbol: f_ywd, unit: MPa, value: fywd_beam}
  vsw_<edge>:
    title: &steel {pt: "Parcela resistida pelos estribos, modelo I", en: "Shear carried by the stirrups, model I"}
    symbol: V_sw,<edge>
    unit: kN
    clause: "17.4.2.2"
    value: asw_<edge> * 0.9 * dv_<edge> * fywd_<edge>
  vsw_past_<edge>:
    title: *steel
    symbol: V_sw,z<edge>
    unit: kN
    clause: "17.4.2.2"
    note:
      pt: Onde a cortante é calculada, um trecho mais fraco que o vão deve resistir até o seu fim.
      en: Where the shear is computed, a zone that is weaker than the span must hold up to where it ends.
    cases:
      - {when: given(vd_past_<edge>), value: asw * 0.9 * dv_<edge> * fywd}
      - {value: "min(asw * 0.9 * dv_<edge> * fywd, vsw_<edge>)"}
    examples:
      - {like: beam, given: {given.vd_past_1: 50}, value: 46.84}  # 2.618 cm²/m × 0.9 × 45.7 cm × 435 MPa
  vrd3_past_<edge>:
    title: {pt: "Cortante resistente após o trecho, modelo I", en: "Shear resistance past the zone, model I"}
    symbol: V_Rd3,z<edge>
    unit: kN
    clause: "17.4.2.2"
    value: vc_<edge> + vsw_past_<edge>
  vrd3_most_<edge>:
    title: {pt: Maior resistência possível do trecho mais forte, en: Most that the strongest zone could carry}
    symbol: V_Rd3,max,<edge>
    unit: kN
    clause: "17.4.2.3"
    confirmed: single_source
    value: >-
      vc_<edge> + vsw_<edge> * stirrup_area_most(links_<edge>) / asw_<edge>
      * max(1, (1 - vc_<edge> / (vrd2_<edge> * sin(60 deg))) / tan(30 deg))
    examples:
      - {like: beam, given: {vc_1: 200, vrd2_1: 300, vsw_1: 40}, value: 240}  # Model I gives more.
  theta_<station>:
    title: {pt: Menor inclinação em que as bielas resistem, en: Flattest struts that hold}
    symbol: θ_<station>
    unit: deg
    clause: "17.4.2.3"
    note:
      pt: "É a melhor: ao deitar as bielas, os estribos ganham mais do que o concreto perde."
      en: "This is the best: as the struts flatten, the stirrups gain more than the concrete loses."
    value: max(30 deg, asin(min(1, <station.strut> / vrd2_<station.end>)) / 2)
    examples:
      - {like: beam, given: {vd_1: 500, vrd2_1: 400}, value: 45}
  vrd3_ii_<station>:
    title: {pt: "Cortante resistente, modelo II", en: "Shear resistance, model II"}
    symbol: V_Rd3,II,<station>
    unit: kN
    clause: "17.4.2.3"
    confirmed: single_source
    value: >-
      <station.steel> / tan(theta_<station>) + vc_<station.end>
      * min(1, 1 - (<station.tension> - vc_<station.end>) / (vrd2_<station.end> * sin(2 * theta_<station>) - vc_<station.end>))
    examples:
      - {like: beam, given: {vsw_1: 40, theta_1: 30, vc_1: 70, vd_red_1: 20, vrd2_1: 400}, value: 139.28}  # 40 √3 + 70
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
    require: vd_red_<edge> <= vrd3_<edge>
    otherwise:
      - &model_two
        title: {pt: modelo II, en: model II}
        clause: "17.4.2.3"
        confirmed: single_source
        when: vd_<edge> <= vrd2_<edge>
        require: vd_red_<edge> <= vrd3_ii_<edge>
      - &as_a_slab
        title: {pt: viga larga verificada como laje, en: a wide beam checked as a slab}
        clause: 17.4.1.1.2 a
        confirmed: single_source
        when: wide
        require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
      - title: {pt: o trecho mais forte junto ao apoio, en: the strongest zone beside the support}
        when: unplaced_<edge>
        require: [vd_red_<edge> <= vrd3_most_<edge>, zones_placed]
    examples:
      # Model I: 70.33 + 46.84 = 117.17 kN. Model II at 30°: V = 81.13 + 70.33 (343.5 − V)/273.1, so V = 134.85 kN.
      - {like: beam, given: {vd_1: 117.1}, at: 1, verdict: pass}
      - {like: beam, given: {vd_1: 117.2}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 134.8}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 134.9}, at: 1, verdict: fail}
      # At 370 kN the struts hold from 34.4°, where Vc is nil, so Vsw must reach 370 tan 34.4° = 253.8 kN.
      - {like: beam, given: {vd_1: 370, vsw_1: 254}, at: 1, verdict: warn}
      - {like: beam, given: {vd_1: 370, vsw_1: 253.5}, at: 1, verdict: fail}
      - {like: beam, given: {p_d: 55.2, support_width: 30}, at: 1, verdict: pass}  # 117.17/(2.5 − 0.3785) = 55.23 kN/m
      - {like: beam, given: {p_d: 55.3, support_width: 30}, at: 1, verdict: warn}
      # Zones never add up. The stronger may lie at the support, or it may not.
      - {like: beam, given: {stirrups: φ5 c/15 | φ5 c/25, vd_1: 98}, at: 1, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/15 | φ5 c/25, vd_1: 134.8}, at: 1, verdict: undetermined}
      - {like: beam, given: {stirrups: φ5 c/15 | φ5 c/25, vd_1: 134.9}, at: 1, verdict: fail}
      # Over 5 d = 81 cm wide, VRd1 = 0.03206 × 1.438 × (1.2 + 40 × 0.02) × 82 × 16.2 = 122.5 kN counts; Vc0 is 102.2 kN.
      - {like: beam, given: {bw: 82, h: 20, bottom: 14φ16, stirrups: none, vd_1: 122, vd_2: 90}, at: 1, verdict: warn}
      - {like: beam, given: {bw: 82, h: 20, bottom: 14φ16, stirrups: none, vd_1: 123, vd_2: 90}, at: 1, verdict: fail}
  beam.shear.span:
    title: {pt: Tração diagonal após o trecho de estribos, en: Diagonal tension past the zone of stirrups}
    clause: "17.4.2.2"
    at: edge
    applies: zone_ends_<edge> and slender
    require: vd_past_<edge> <= vrd3_past_<edge>
    otherwise:
      - {<<: *model_two, when: vd_past_<edge> <= vrd2_<edge>, require: vd_past_<edge> <= vrd3_ii_past_<edge>}
      - *as_a_slab
    examples:
      # Under 70 kN/m the shear falls from 175 kN to the span's 117.17 at 0.826 m, and to model II's 134.85 at 0.574 m.
      - {like: beam, given: &zoned {p_d: 70, stirrups_1: φ8 c/10, dv_1: 45.7, zone_1: 0.83}, at: 1, verdict: pass}
      - {like: beam, given: {<<: *zoned, zone_1: 0.82}, at: 1, verdict: warn}
      - {like: beam, given: {<<: *zoned, zone_1: 0.58}, at: 1, verdict: warn}
      - {like: beam, given: {<<: *zoned, zone_1: 0.57}, at: 1, verdict: fail}
      - {like: beam, given: {<<: *zoned, zone_1: null}, at: 1, verdict: undetermined}
      - {like: beam, given: {<<: *zoned, zone_1: 5}, at: 1, verdict: not_applicable}
      # A zone weaker than the span must itself hold up to where it ends.
      - {like: beam, given: {p_d: 70, stirrups: φ8 c/10, stirrups_1: φ5 c/15, zone_1: 4.9}, at: 1, verdict: fail}
      - {like: beam, at: 1, verdict: not_applicable}
