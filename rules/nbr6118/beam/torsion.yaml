standard: nbr6118
for: beam
group: shear

quantities:
  twisted:
    title: {pt: Há torção, en: There is a torque}
    value: max(td_<section>) > 0 kN.m
  twisted_much:
    title: {pt: A torção pede armadura, en: The torque needs steel}
    source:
      pt: "prática de programas de cálculo: despreza-se a torção de compatibilidade até 5 % de TRd2"
      en: "design programs' practice: compatibility torsion is ignored up to 5 % of TRd2"
    value: twisted and (torque_needed > 0 kN.m/m or max(td_<section>) > 5 % * trd2)
  twisted_span: {title: &at {pt: A seção tem torção a verificar, en: The section has a torque to check}, value: twisted_much and bent_span}
  twisted_<edge>: {title: *at, value: twisted_much and bears_<edge>}
  strut_use_<tube>_<edge>:
    title: {pt: Solicitação das bielas por cortante e torção, en: Use of the struts by shear and torsion}
    symbol: η_<tube>,<edge>
    clause: "17.7"
    value: if(bears_<edge>, vd_<edge> / vrd2_<edge> + td_<edge> / trd2_<tube>, 0)
    examples:
      - {like: beam, given: {bears_1: false}, value: 0}
  tan_least_<tube>_<section>:
    title: {pt: Menor tg θ que a armadura longitudinal admite, en: Least tan θ that the longitudinal bars admit}
    symbol: tg θ_<tube>,<section>
    clause: "17.5.1.6"
    cases:
      - {when: not twisted_<section> or td_<section> <= 0 kN.m, value: "0"}
      - {when: td_<section> <= trd4_<tube>_<section>, value: td_<section> / trd4_<tube>_<section>}
      - {value: "1"}
    examples:
      - {like: beam, value: 0}
      - {like: beam, given: {twisted_span: true, td_span: 0.05, trd4_thick_span: 5}, value: 0.01}
      - {like: beam, given: {twisted_span: true, td_span: 10, trd4_thick_span: 5}, value: 1}
  theta_<tube>:
    title: {pt: Menor inclinação das bielas com torção, en: Flattest struts under torsion}
    symbol: θ_<tube>
    unit: deg
    clause: "17.7"
    value: max(30 deg, asin(min(1, max(strut_use_<tube>_<edge>))) / 2, atan(max(tan_least_<tube>_<section>)))
    examples:
      - {like: beam, given: {strut_use_thick_1: 1.2, strut_use_thick_2: 0}, value: 45}
  asw_torque_<edge>:
    title: {pt: Estribos de torção por ramo, en: Torsion stirrups in one leg}
    symbol: a_90,<edge>
    unit: cm2/m
    clause: "17.5.1.6"
    value: td_<edge> / (2 * ae_thick * fywd_<edge>)
    examples:
      # Bastos: 6.12 cm²/m for 68.08 kN·m at 38°, whose tangent is 0.7813.
      - {like: beam, given: {bw: 35, he_thick: 10, td_1: 68.08, stirrups: φ10 c/10, c_corner: 4.5}, value: 7.829}
  asw_both_<edge>:
    title: &both {pt: Estribos para cortante e torção, en: Stirrups for shear and torsion}
    symbol: a_sw,V+T,<edge>
    unit: cm2/m
    clause: "17.7"
    note:
      pt: Só os dois ramos externos resistem à torção; os demais, só à cortante.
      en: Only the two outer legs resist torsion; the others, only shear.
    value: >-
      max(max(0 kN, vd_red_<edge> - vc_<edge>) / (0.9 * dv_<edge> * fywd_<edge>) + 2 * asw_torque_<edge>,
      legs_<edge> * asw_torque_<edge>)
    examples:
      - {like: beam, given: {vd_red_1: 10, asw_torque_1: 0}, value: 0}
  asw_past_<edge>:
    title: {pt: Estribos onde o trecho termina, en: Stirrups where the zone ends}
    symbol: a_sw,z<edge>
    unit: cm2/m
    value: if(given(vd_past_<edge>), asw, min(asw, asw_<edge>))
  asw_both_past_<edge>:
    title: *both
    symbol: a_sw,V+T,z<edge>
    unit: cm2/m
    clause: "17.7"
    value: >-
      max(max(0 kN, vd_past_<edge> - vc_<edge>) / (0.9 * dv_<edge> * fywd) + td_past_<edge> / (ae_thick * fywd),
      legs_span * td_past_<edge> / (2 * ae_thick * fywd))
    examples:
      - {like: beam, given: {vd_past_1: 110, vc_1: 70, dv_1: 45, td_past_1: 0}, value: 2.2705}  # 40 kN over 0.9 × 45 cm × 435 MPa
      - {like: beam, given: {vd_past_1: 0, td_past_1: 4.35, ae_thick: 400, legs_span: 4}, value: 5}  # 1.25 cm²/m in each leg
  asw_flat_<tube>_<twisting>:
    title: {pt: "Estribos para cortante e torção, modelo II", en: "Stirrups for shear and torsion, model II"}
    symbol: a_sw,II,<tube>,<twisting>
    unit: cm2/m
    clause: "17.4.2.3, 17.7"
    confirmed: single_source
    value: >-
      tan(theta_<tube>) / <twisting.stress> * max(<twisting.legs> * td_<twisting> / (2 * ae_<tube>),
      td_<twisting> / ae_<tube> + max(0 kN, <twisting.tension> - vc_<twisting.end>) / (0.9 * dv_<twisting.end>)
      * if(theta_<tube> >= 45 deg, 1, 1 / (1 - vc_<twisting.end> / (vrd2_<twisting.end> * sin(2 * theta_<tube>)))))
    examples:
      - {like: beam, given: {theta_thick: 45, td_1: 0, vd_red_1: 0}, value: 0}
      - {like: beam, given: {theta_thick: 45, td_1: 0, vd_red_1: 110, vc_1: 70, dv_1: 45}, value: 2.2705}
      - {like: beam, given: {theta_thick: 45, td_1: 4.35, vd_red_1: 0, ae_thick: 400, legs_1: 4}, value: 5}
  truss_holds_<tube>:
    title: {pt: A treliça espacial resiste, en: The space truss holds}
    clause: "17.5.1.6, 17.7"
    value: >-
      max(strut_use_<tube>_<edge>) <= 1
      and all(not twisted_<section> or td_<section> <= trd4_<tube>_<section>)
      and all(not bears_<edge> or asw_flat_<tube>_<edge> <= asw_<edge>)
      and all(not zone_ends_<edge> or asw_flat_<tube>_past_<edge> <= asw_past_<edge>)
    examples:
      - {like: beam, given: {strut_use_thick_1: 1, asw_flat_thick_1: 1, asw_flat_thick_2: 1}, value: "true"}
      - {like: beam, given: {strut_use_thick_1: 1.05, asw_flat_thick_1: 1, asw_flat_thick_2: 1}, value: "false"}

rules:
  beam.torsion.strut:
    title: {pt: Bielas sob cortante e torção, en: Struts under shear and torsion}
    clause: "17.5.1.5, 17.7"
    at: edge
    applies: bears_<edge> and twisted and slender
    require: strut_use_thick_<edge> <= 1
    otherwise: &spared
      title:
        pt: torção de compatibilidade desprezada, com as lajes resistindo sem a viga
        en: compatibility torsion ignored, with the slabs holding without the beam
      clause: "17.5.1.2"
      confirmed: single_source
      require: torque_spared
    examples:
      # Ae = 11.4 × 41.4 cm, so TRd2 = 27.09 kN·m; the shear takes 78.75/396.61 of the struts.
      - {like: beam, given: {td_1: 21.7}, at: 1, verdict: pass}
      - {like: beam, given: {td_1: 21.72}, at: 1, verdict: fail}
      - {like: beam, given: {td_1: 21.72, torque_spared: true}, at: 1, verdict: warn}
      - {like: beam, given: {td_1: 0.01}, at: 1, verdict: pass}
      - {like: beam, at: 1, verdict: not_applicable}
  beam.torsion.stirrups:
    title: {pt: Estribos sob cortante e torção, en: Stirrups under shear and torsion}
    clause: "17.5.1.6, 17.7"
    at: edge
    applies: twisted_much and slender
    require:
      - {when: bears_<edge>, that: asw_both_<edge> <= asw_<edge>}
      - {when: zone_ends_<edge>, that: asw_both_past_<edge> <= asw_past_<edge>}
    otherwise:
      - &truss
        title: {pt: outra inclinação das bielas ou espessura de parede, en: another angle of the struts or thickness of the wall}
        require: any(truss_holds_<tube>)
      - *spared
      - title: {pt: o trecho mais forte junto ao apoio, en: the strongest zone beside the support}
        when: unplaced_<edge>
        require: ["asw_both_<edge> * tan(30 deg) <= stirrup_area_most(links_<edge>)", zones_placed]
    examples:
      # Of 2.618 cm²/m the shear takes 0.470, and 2.148 × 472 cm² × 43.5 carry 4.41 kN·m.
      - {like: beam, given: &twisted {top_span: 3φ16, td_1: 4.4}, at: 1, verdict: pass}
      - {like: beam, given: {<<: *twisted, td_1: 4.42}, at: 1, verdict: warn}
      # At 30° the shear takes 0.341 cm²/m, and the rest carries 8.095 kN·m.
      - {like: beam, given: {<<: *twisted, td_1: 8.09, bottom: 4φ16}, at: 1, verdict: warn}
      - {like: beam, given: {<<: *twisted, td_1: 8.1, bottom: 4φ16}, at: 1, verdict: fail}
      # 2φ6.3 on top carry 4.845 kN·m at 45°, and leave no room for flatter struts.
      - {like: beam, given: {top_span: 2φ6.3, td_1: 4.8}, at: 1, verdict: fail}
      # Inner legs carry no torque: each outer one has 1.309 cm²/m, good for 5.375 kN·m.
      - {like: beam, given: {<<: *twisted, stirrups: φ5 c/15 4R, td_1: 5.37}, at: 1, verdict: pass}
      - {like: beam, given: {<<: *twisted, stirrups: φ5 c/15 4R, td_1: 5.38}, at: 1, verdict: warn}
      - {like: beam, given: {<<: *twisted, stirrups_1: φ5 c/5, zone_1: 1, td_1: 8, td_past_1: 5.37}, at: 1, verdict: pass}
      - {like: beam, given: {<<: *twisted, stirrups_1: φ5 c/5, zone_1: 1, td_1: 8, td_past_1: 5.38}, at: 1, verdict: warn}
      - {like: beam, given: {<<: *twisted, stirrups_1: φ5 c/5, zone_1: 1, td_1: 8, td_past_1: 9.4}, at: 1, verdict: fail}
      - {like: beam, given: {<<: *twisted, stirrups: φ5 c/5 | φ5 c/15, td_1: 12}, at: 1, verdict: undetermined}
      # The closer zone has 7.854 cm²/m, which at 30° does for 13.60.
      - {like: beam, given: &zoned {<<: *twisted, stirrups: φ5 c/5 | φ5 c/15, td_1: 12, asw_both_1: 13.5}, at: 1, verdict: undetermined}
      - {like: beam, given: {<<: *zoned, asw_both_1: 13.7}, at: 1, verdict: fail}
      - {like: beam, given: {td_1: 1.35}, at: 1, verdict: not_applicable}  # 5 % of TRd2
      - {like: beam, given: {td_1: 1.36}, at: 1, verdict: pass}
      - {like: beam, given: {td_1: 1, torque_needed: 0.01}, at: 1, verdict: pass}
  beam.torsion.bars:
    title: {pt: Armadura longitudinal de torção, en: Longitudinal torsion steel}
    clause: "17.5.1.6, 17.7"
    at: section
    applies: twisted_<section> and slender
    require:
      - td_<section> <= trd4_thick_<section>
      - clause: "17.5.1.2"
        that: asl_least * ue_thin / 2 <= as_chord_<section> + as_side
    otherwise:
      - {<<: *truss, require: ["any(truss_holds_<tube>)", "asl_least * ue_thin / 2 <= as_chord_<section> + as_side"]}
      - *spared
    examples:
      # 2φ10 on top serve 52.8 cm of the perimeter: 2.975 cm²/m × 2 × 472 cm² × 43.48 = 12.21 kN·m.
      - {like: beam, given: {top_span: 2φ10, td_1: 12.2}, at: 1, verdict: pass}
      - {like: beam, given: {top_span: 2φ10, td_1: 12.22}, at: 1, verdict: fail}
      - {like: beam, given: {top_1: 2φ10, skin: 2φ10, td_1: 24.4}, at: 1, verdict: pass}
      - {like: beam, given: {top_1: 2φ10, skin: 2φ10, td_1: 24.45}, at: 1, verdict: fail}
      # Bending at 98.44 kN·m takes 5.415 of the 6.032 cm².
      - {like: beam, given: {td_span: 4.75}, at: span, verdict: pass}
      - {like: beam, given: {td_span: 4.85}, at: span, verdict: fail}
      - {like: propped_beam, given: {td_1: 4.75}, at: 1, verdict: pass}
      - {like: propped_beam, given: {td_1: 4.85}, at: 1, verdict: fail}
      # The least is 0.7329 cm²/m × 52.8 cm = 0.387 cm².
      - {like: beam, given: {top_span: 2φ5 CA-50, td_1: 1.4}, at: 1, verdict: pass}
      - {like: beam, given: {top_span: 2φ4.9, td_1: 1.4}, at: 1, verdict: fail}
      - {like: beam, given: {td_1: 2}, at: 1, verdict: undetermined}
