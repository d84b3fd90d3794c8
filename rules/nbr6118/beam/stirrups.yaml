standard: nbr6118
for: beam
group: detailing

quantities:
  asw_min_<edge>:
    title: {pt: Área mínima de estribos, en: Least area of stirrups}
    symbol: a_sw,min,<edge>
    unit: cm2/m
    clause: "17.4.1.1.1"
    value: 0.2 * fctm / min(fywk_<edge>, 500 MPa) * bw
  vd_zone_span:
    title: &zone {pt: Maior cortante no trecho, en: Largest shear in the zone}
    symbol: V_d,max,m
    unit: kN
    value: max(if(zone_ends_<edge>, vd_past_<edge>, 0 kN))
    examples:
      - {like: beam, value: 0}
  vd_zone_<edge>: {title: *zone, symbol: "V_d,max,<edge>", unit: kN, value: "if(bears_<edge>, vd_<edge>, vd_past_<edge>)"}
  dv_span: {title: {pt: Altura útil, en: Effective depth}, symbol: "d_v,m", unit: cm, value: min(dv_<edge>)}
  vrd2_span:
    title: {pt: "Cortante resistente das bielas, modelo I", en: "Resistance of the struts, model I"}
    symbol: V_Rd2,m
    unit: kN
    value: min(vrd2_<edge>)
  detailed_span:
    title: &detailed {pt: O trecho tem estribos a verificar, en: The zone has stirrups to check}
    value: any(zone_ends_<edge>) and has_bars(stirrups)
  detailed_<edge>: {title: *detailed, value: (bears_<edge> or zone_ends_<edge>) and has_bars(links_<edge>)}
  crowded_<section>:
    title: {pt: A cortante pede estribos mais próximos, en: The shear asks for closer stirrups}
    clause: "18.3.3.2"
    value: vd_zone_<section> > 0.67 * vrd2_<section>
  s_stirrup_most_span:
    title: {pt: Espaçamento máximo dos estribos, en: Largest stirrup spacing}
    symbol: s_max,m
    unit: cm
    clause: "18.3.3.2"
    cases:
      - {when: not crowded_span, value: "min(0.6 * dv_span, 30 cm)"}
      - {value: "min(0.3 * dv_span, 20 cm)"}
    examples:
      - {like: beam, given: {vd_zone_span: 265.7}, value: 27.42}
      - {like: beam, given: {vd_zone_span: 265.8}, value: 13.71}
      - {like: beam, given: {h: 80, vd_zone_span: 100}, value: 30}
      - {like: beam, given: {h: 80, vd_zone_span: 600}, value: 20}
  s_legs_<section>:
    title: {pt: Distância entre ramos, en: Distance between legs}
    symbol: s_r,<section>
    unit: cm
    note: {pt: Os ramos são supostos igualmente espaçados., en: The legs are taken to be evenly spaced.}
    value: (bw - 2 * cover - <section.link>) / max(1, legs_<section> - 1)
  s_legs_most_<section>:
    title: {pt: Distância máxima entre ramos, en: Largest distance between legs}
    symbol: s_r,max,<section>
    unit: cm
    clause: "18.3.3.2"
    confirmed: single_source
    cases:
      - {when: vd_zone_<section> <= 0.20 * vrd2_<section>, value: "min(dv_<section>, 80 cm)"}
      - {value: "min(0.6 * dv_<section>, 35 cm)"}

rules:
  beam.stirrups.minimum:
    title: {pt: Estribos mínimos, en: Least stirrups}
    group: shear
    clause: "17.4.1.1.1"
    applies: slender
    require:
      - asw >= asw_min
      - {when: zoned_<edge>, that: asw_<edge> >= asw_min_<edge>}
    otherwise:
      - &as_a_slab
        title: {pt: viga larga verificada como laje, en: a wide beam checked as a slab}
        clause: 17.4.1.1.2 a
        confirmed: single_source
        when: wide and not twisted_much
        require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
      - title: {pt: fywk de 600 MPa para o CA-60, en: fywk of 600 MPa for CA-60}
        when: not twisted_much
        require:
          - asw >= asw_min_by_grade
          - {when: zoned_<edge>, that: asw_<edge> >= 0.2 * fctm / fywk_<edge> * bw}
    examples:
      # 0.2 × 2.565/500 × 20 cm = 2.052 cm²/m, or two legs of φ5 every 19.14 cm; at 600 MPa, 22.97 cm. CA-25 needs twice the area.
      - {like: beam, given: {stirrups: φ5 c/19.1}, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/19.2}, verdict: warn}
      - {like: beam, given: {stirrups: φ5 c/22.9}, verdict: warn}
      - {like: beam, given: {stirrups: φ5 c/22.9, td_1: 2}, verdict: fail}
      - {like: beam, given: {stirrups: φ5 c/23}, verdict: fail}
      - {like: beam, given: {stirrups: φ5 c/19.2 CA-50}, verdict: fail}
      - {like: beam, given: {stirrups: φ5 c/9.5 CA-25}, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/9.6 CA-25}, verdict: fail}
      - {like: beam, given: {stirrups_2: φ5 c/19.1}, verdict: pass}
      - {like: beam, given: {stirrups_2: φ5 c/19.2}, verdict: warn}
      - {like: beam, given: {stirrups_2: φ5 c/22.9}, verdict: warn}
      - {like: beam, given: {stirrups_2: φ5 c/23}, verdict: fail}
      - {like: beam, given: {bw: 132, h: 30, stirrups: none}, verdict: warn}  # 5 d = 131 cm
      - {like: beam, given: {bw: 131, h: 30, stirrups: none}, verdict: fail}
  beam.stirrups.spacing:
    title: {pt: Espaçamento dos estribos, en: Stirrup spacing}
    clause: "18.3.3.2"
    applies: slender
    require: {when: detailed_<section>, that: s_stirrup_<section> <= s_stirrup_most_<section>}
    otherwise:
      - *as_a_slab
      - title: {pt: altura útil do vão, en: the span's effective depth}
        when: not cantilever
        require:
          when: detailed_<section>
          that: s_stirrup_<section> <= min(s_stirrup_most_<section> * d_span / dv_<section>, if(crowded_<section>, 20 cm, 30 cm))
      - title: {pt: o trecho mais denso junto ao apoio, en: the closest zone beside the support}
        when: any(unplaced_<section>)
        require: ["s_stirrup <= min(0.6 * d_main, 30 cm)", zones_placed]
    examples:
      - {like: beam, given: {stirrups: φ5 c/27.4}, verdict: pass}  # 0.6 d
      - {like: beam, given: {stirrups: φ5 c/27.5}, verdict: fail}
      - {like: beam, given: {h: 60, stirrups: φ5 c/30}, verdict: pass}
      - {like: beam, given: {h: 60, stirrups: φ5 c/30.5}, verdict: fail}
      # Past 0.67 VRd2 = 265.73 kN the limits are 0.3 d and 20 cm.
      - {like: beam, given: {vd_1: 265.7}, verdict: pass}
      - {like: beam, given: {vd_1: 265.8, stirrups: φ5 c/13.7}, verdict: pass}
      - {like: beam, given: {vd_1: 265.8, stirrups: φ5 c/13.8}, verdict: fail}
      - {like: beam, given: {h: 80, vd_2: 600, stirrups: φ5 c/20}, verdict: pass}
      - {like: beam, given: {h: 80, vd_2: 600, stirrups: φ5 c/20.5}, verdict: fail}
      - {like: beam, given: {vd_1: 265.8, stirrups_1: φ5 c/13.7, zone_1: 1}, verdict: pass}
      - {like: beam, given: {stirrups: φ5 c/27.5, stirrups_1: φ5 c/10, zone_1: 1, stirrups_2: φ5 c/10, zone_2: 1}, verdict: fail}
      - {like: beam, given: {vd_1: 265.8, stirrups: φ5 c/10 | φ5 c/27.4}, verdict: undetermined}
      - {like: beam, given: {vd_1: 265.8, stirrups: φ5 c/10 | φ5 c/27.5}, verdict: fail}
      - {like: beam, given: {h: 60, stirrups: φ5 c/10 | φ5 c/30.5}, verdict: fail}
      - {like: propped_beam, given: {top_1: 2φ16 | 2φ16, stirrups: φ5 c/27.4}, verdict: warn}
      - {like: propped_beam, given: {top_1: 2φ16 | 2φ16, stirrups: φ5 c/27.5}, verdict: fail}
      # The span's depth does not lift the limits of 30 and 20 cm.
      - {like: propped_beam, given: &layered {h: 60, top_1: 2φ16 | 2φ16, stirrups_1: φ5 c/30.5, zone_1: 1}, verdict: fail}
      - {like: propped_beam, given: {<<: *layered, h: 80, vd_1: 600, stirrups_1: φ5 c/20.3}, verdict: fail}
      - {like: beam, given: {stirrups: none}, verdict: not_applicable}
  beam.stirrups.legs:
    title: {pt: Distância entre os ramos dos estribos, en: Distance between the stirrups' legs}
    clause: "18.3.3.2"
    confirmed: single_source
    applies: slender
    require: {when: detailed_<section>, that: s_legs_<section> <= s_legs_most_<section>}
    otherwise:
      - *as_a_slab
      - title: {pt: estribos somados com + postos lado a lado, en: stirrups added with + standing side by side}
        require:
          when: detailed_<section>
          that: (bw - 2 * cover - <section.link>) / max(1, stirrup_legs_together(links_<section>) - 1) <= s_legs_most_<section>
    examples:
      # Two legs lie bw − 6.5 cm apart. Up to 0.20 VRd2 the limit is d = 45.7 cm, and then 0.6 d.
      - {like: beam, given: {bw: 52.2, vd_1: 207}, verdict: pass}
      - {like: beam, given: {bw: 52.2, vd_1: 207.1}, verdict: fail}
      - {like: beam, given: {bw: 52.3, vd_1: 100}, verdict: fail}
      - {like: beam, given: {bw: 33.9, vd_1: 200}, verdict: pass}
      - {like: beam, given: {bw: 34, vd_1: 200}, verdict: fail}
      - {like: beam, given: {h: 100, bw: 86.5}, verdict: pass}
      - {like: beam, given: {h: 100, bw: 86.6}, verdict: fail}
      - {like: beam, given: {h: 100, bw: 41.5, vd_1: 900}, verdict: pass}
      - {like: beam, given: {h: 100, bw: 41.6, vd_1: 900}, verdict: fail}
      - {like: beam, given: {bw: 88.7, vd_1: 500, stirrups: φ5 c/15 4R}, verdict: pass}
      - {like: beam, given: {bw: 88.8, vd_1: 500, stirrups: φ5 c/15 4R}, verdict: fail}
      - {like: beam, given: {bw: 88.7, vd_1: 500, stirrups: φ5 c/15 + φ5 c/15}, verdict: warn}
      - {like: beam, given: {bw: 88.8, vd_1: 500, stirrups: φ5 c/15 + φ5 c/15}, verdict: fail}
  beam.stirrups.diameter:
    title: {pt: Diâmetro dos estribos, en: Stirrup diameter}
    clause: "18.3.3.2"
    require:
      - {when: has_bars(stirrups), that: phi_stirrup >= 5 mm}
      - {when: has_bars(stirrups), that: phi_stirrup <= bw / 10}
      - {when: zoned_<edge> and has_bars(stirrups_<edge>), that: phi_stirrup_<edge> >= 5 mm}
      - {when: zoned_<edge> and has_bars(stirrups_<edge>), that: phi_stirrup_<edge> <= bw / 10}
      - {when: unplaced_<section> and has_diameter(links_<section>), that: bar_diameter_least(links_<section>) >= 5 mm}
    examples:
      - {like: beam, given: {stirrups: φ5 c/15}, verdict: pass}
      - {like: beam, given: {stirrups: φ4.6 c/15}, verdict: fail}
      - {like: beam, given: {bw: 12.5, bottom: 2φ10, stirrups: φ12.5 c/15}, verdict: pass}
      - {like: beam, given: {bw: 12.4, bottom: 2φ10, stirrups: φ12.5 c/15}, verdict: fail}
      - {like: beam, given: {stirrups_1: φ5 c/15, stirrups_2: φ20 c/15}, verdict: pass}
      - {like: beam, given: {stirrups_1: φ4.6 c/15}, verdict: fail}
      - {like: beam, given: {bw: 19.9, stirrups_2: φ20 c/15}, verdict: fail}
      - {like: beam, given: {stirrups: φ8 c/10 | φ5 c/15}, verdict: pass}
      - {like: beam, given: {stirrups: φ8 c/10 | φ4.6 c/15}, verdict: fail}
