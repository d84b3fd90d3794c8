# What the lengths of a beam's bars read from its moment diagram.
standard: nbr6118
for: beam

quantities:
  cuts_matter_span:
    title: &matter {pt: Há barras cujo comprimento importa, en: There are bars whose length matters}
    value: bent_span and has_bars(bottom)
  cuts_matter_<edge>: {title: *matter, value: bent_<edge> and has_bars(top_<edge>)}
  detailing_left:
    title: {pt: Há detalhamento sem dados, en: Some detailing has no data}
    value: any(not all_cuts_<section> and cuts_matter_<section>) or any(outer_<edge> and not anchorage_judged_<edge>)
  curtailable: {title: {pt: As barras inferiores podem ser escalonadas, en: Bottom bars may be curtailed}, value: "true"}
  run_span: {title: {pt: Distância entre os apoios, en: Distance between the supports}, symbol: l, unit: cm, value: span}

  al_model_i_<edge>:
    title: {pt: "Decalagem, modelo I", en: "Shift, model I"}
    symbol: a_l,I,<edge>
    unit: cm
    clause: 17.4.2.2 c
    cases:
      - {when: vd_<edge> <= 2 * vc_<edge>, value: dv_<edge>}
      - {value: dv_<edge> * vd_<edge> / (2 * (vd_<edge> - vc_<edge>))}
    examples:
      - {like: beam, value: 45.7}
      - {like: beam, given: {vd_1: 150}, value: 43.02}  # Vc = 70.33 kN
  cot_steepest_<edge>:
    title: {pt: Cotangente das bielas mais íngremes com que os estribos resistem, en: Cotangent of the steepest struts at which the stirrups hold}
    symbol: cot θ_<edge>
    clause: "17.4.2.3"
    confirmed: single_source
    note: {pt: "Vc é tomado com bielas a 30°, onde é menor.", en: "Vc is taken with struts at 30°, where it is least."}
    cases:
      - {when: vd_<edge> <= vc_<edge> or not has_bars(links_<edge>), value: "1"}
      - value: >-
          min(1 / tan(30 deg), max(1, (vd_<edge> - vc_<edge> * max(0, 1 - (vd_<edge> - vc_<edge>)
          / (vrd2_<edge> * sin(60 deg) - vc_<edge>))) / vsw_<edge>))
    examples:
      - {like: beam, given: {vd_1: 60}, value: 1}
      - {like: beam, value: 1}
      - {like: beam, given: {vd_1: 120}, value: 1.3335}  # (120 − 70.33 × 223.5/273.1)/46.84
      - {like: beam, given: {vd_1: 200}, value: 1.732}
      - {like: beam, given: {vd_1: 350, vsw_1: 250}, value: 1.4}
  al_<edge>:
    title: &shift {pt: Decalagem do diagrama de momentos, en: Shift of the moment diagram}
    symbol: a_l,<edge>
    unit: cm
    clause: 17.4.2.2 c
    public: true
    when: bears_<edge>
    cases:
      - {when: vd_red_<edge> <= vrd3_<edge>, value: al_model_i_<edge>}
      - {value: "max(al_model_i_<edge>, al_best_<edge>)"}
    examples:
      - {like: beam, given: {vd_1: 300, vrd3_1: 300}, value: 29.85}
      - {like: beam, given: {vd_1: 300}, value: 39.58}
  al_best_<edge>:
    title: {pt: Menor decalagem admitida, en: Least shift admitted}
    symbol: a_l,min,<edge>
    unit: cm
    clause: "17.4.2.3"
    cases:
      - {when: vd_red_<edge> <= vrd3_<edge>, value: "min(al_model_i_<edge>, 0.5 * dv_<edge> * cot_steepest_<edge>)"}
      - {value: 0.5 * dv_<edge> * cot_steepest_<edge>}

  m_shed_<edge>:
    title: {pt: Momento que o apoio cede ao vão, en: Moment that the support sheds to the span}
    symbol: ΔM_<edge>
    unit: kN.m
    value: if(bent_<edge> and not cantilever, md_<edge> - m_peak_<edge>, 0 kN.m)
    examples:
      - {like: beam, value: 0}
  x_sag_<level>_<edge>:
    title: {pt: Do apoio até onde o momento positivo atinge esse valor, en: From the support to where the sagging reaches that moment}
    symbol: x_m,<level>,<edge>
    unit: cm
    value: sagging_reach(envelopes, <edge>, md_span, m_shed_1, m_shed_2, m_cut_<level>_span)
  x_hog_<level>_<edge>:
    title: {pt: Do apoio até onde o momento negativo cai a esse valor, en: From the support to where the hogging falls to that moment}
    symbol: x_<level>,<edge>
    unit: cm
    value: hogging_reach(envelopes, <edge>, m_peak_<edge>, m_cut_<level>_<edge>)
  leg_unbent_<edge>:
    title: {pt: Avanço sem momento negativo, en: Run with no hogging}
    symbol: "l_v0,<edge>"
    unit: cm
    value: 0 cm
    examples:
      - {like: beam, value: 0}
  leg_most_<edge>:
    title: {pt: Avanço que cabe no vão, en: Run that the span has room for}
    symbol: l_v,max,<edge>
    unit: cm
    value: if(cantilever, span - cover, span)
  back_<leg>_<edge>:
    title: &back {pt: Avanço das barras superiores além do eixo do apoio, en: Run of the top bars past the support's axis}
    symbol: l_t,<leg>,<edge>
    unit: cm
    cases:
      - {when: end_<edge> == continuous, value: "max_over(end_<edge>, leg_<leg>_<their>)"}
      - {when: spare_<leg>_<edge>, value: 0 cm}
      - {value: embedded_<leg>_<edge> - face_<edge>}
    examples:
      - {like: propped_beam, given: {spare_long_1: true}, value: 0}
  back_best_<leg>_<edge>:
    title: *back
    symbol: l_t,<leg>,<edge>,min
    unit: cm
    cases:
      - {when: end_<edge> == continuous, value: "max_over(end_<edge>, leg_best_<leg>_<their>)"}
      - {when: seated_<edge>, value: back_<leg>_<edge>}
      - {clause: "14.6.2.4", value: embedded_<leg>_<edge> - 0.3 * h}
