# What the lengths of a slab's bars read from its moments. A slab has no diagram, so its strips stand in.
standard: nbr6118
for: slab

quantities:
  cuts_matter_<span>:
    title: &matter {pt: Há barras cujo comprimento importa, en: There are bars whose length matters}
    value: >-
      (bent_<span> or not (ribs or cantilever or (edge_<span.near> == free and edge_<span.far> == free)))
      and has_bars(bottom_<span>)
    examples:
      - {like: strip, given: {edge_x1: free, edge_x2: free}, value: "false"}
  cuts_matter_<edge>: {title: *matter, value: edge_<edge> != free and laid_<edge> and has_bars(top_<edge>)}
  detailing_left:
    title: {pt: Há detalhamento sem dados, en: Some detailing has no data}
    value: any(not all_cuts_<section> and cuts_matter_<section>) or (pierced and not trim_judged and openings_matter)
  curtailable: {title: {pt: As barras inferiores podem ser escalonadas, en: Bottom bars may be curtailed}, value: ribs}
  run_<span>:
    title: {pt: "Distância entre os apoios, ao longo das barras", en: "Distance between the supports, along the bars"}
    symbol: l_s,<span>
    unit: cm
    cases:
      - {when: type == stair and main_way == <span>, value: l<span> + flight * (1 / cos_slope - 1)}
      - {value: l<span>}
    examples:
      - {like: stair, value: 375}
  al<reading.tag>_<edge>:
    title: {pt: Decalagem do diagrama de momentos, en: Shift of the moment diagram}
    symbol: a_l,<edge><reading.mark>
    unit: cm
    cases:
      - {when: ribs and has_bars(stirrups), clause: 17.4.2.2 c, value: "if(bent_<edge>, d_<edge>, d_<edge.span>)"}
      - {clause: "19.4.1", value: "1.5 * if(bent_<edge>, d_<edge>, d_<edge.span>)"}
    examples:
      - {like: strip, value: 13.5}
      - {like: ribs, given: {stirrups: φ5 c/20}, value: 22.375}

  face_<edge>:
    title: {pt: Do extremo do vão à face do apoio, en: From the span's end to the support's face}
    symbol: x_f,<edge>
    unit: cm
    cases:
      - {when: stated(clear_<edge.span>), clause: "14.7.2.2", value: "min(support_width / 2, 0.3 * h)"}
      - {when: stated(support_width), value: support_width / 2}
      - {value: 0 cm}
    examples:
      - {like: strip, value: 0}
      - {like: strip, given: {lx: null, clear_x: 4, support_width: 6}, value: 3}
  past_least_<edge>:
    title: {pt: Menor comprimento das barras inferiores além do extremo do vão, en: Least length of the bottom bars past the span's end}
    symbol: l_e,0,<edge>
    unit: cm
    cases:
      - {when: edge_<edge> == free, value: -cover}
      - {when: not ribs and stated(clear_<edge.span>), clause: "20.1", value: 4 cm + support_width / 2 - face_<edge>}
      - {when: not ribs, clause: "20.1", value: 4 cm}
      - {when: not stated(support_width), value: 0 cm}
      - {when: edge_<edge> == continuous, clause: "18.3.2.4.1", value: 10 * phi_<edge.span> - face_<edge>}
      - {clause: "18.3.2.4.1", value: lb_least_<edge.span> - face_<edge>}
    examples:
      - {like: solid, given: {edge_x1: free}, value: -2.5}
      - {like: solid, given: {lx: null, clear_x: 4, support_width: 20}, value: 10.4}
      - {like: ribs, value: 0}
      - {like: ribs, given: {support_width: 20}, value: 2.509}
  past<reading.tag>_<edge>:
    title: {pt: Comprimento das barras inferiores além do extremo do vão, en: Length of the bottom bars past the span's end}
    symbol: l_e,<edge><reading.mark>
    unit: cm
    cases:
      - when: ribs and stated(support_width) and edge_<edge> == simple
        clause: "18.3.2.4.1"
        value: max(past_least_<edge>, lb_<edge.span> * fsd_<edge> / (as_anchored_<edge.span> * fyd_<edge.span>) - face_<edge>)
      - {value: past_least_<edge>}
    examples:
      - {like: ribs, given: {support_width: 20, vd_x1: 40}, value: 13.45}  # 41.70 × 60/106.7 − 10
  fsd_<edge>:
    title: {pt: Força a ancorar no apoio, en: Force to anchor at the support}
    symbol: F_sd,<edge>
    unit: kN
    clause: "18.3.2.4"
    value: al_<edge> / dv_<edge> * vd_<edge>

  rise_<edge>:
    title: {pt: Raiz da flecha da parábola de momentos, en: Root of the rise of the moment parabola}
    symbol: ξ_<edge>
    value: sqrt(1 + if(bent_<edge>, m_peak_<edge>, 0 kN.m) / m_peak_<edge.span>)
  x_sag_<level>_<edge>:
    title: {pt: Do apoio até onde o momento positivo atinge esse valor, en: From the support to where the sagging reaches that moment}
    symbol: x_m,<level>,<edge>
    unit: cm
    note: {pt: O diagrama é a parábola que passa pelos momentos do vão e das bordas., en: The diagram is the parabola through the span's and the edges' moments.}
    value: >-
      l<edge.span> * (rise_<edge> - sqrt(max(0, 1 - m_cut_<level>_<edge.span> / m_peak_<edge.span>))) / (rise_<edge> + rise_<edge.far>)
    examples:
      - {like: ribs, value: 0}
      - {like: propped_ribs, given: {m_peak_x: 9, m_peak_x1: 16}, value: 125}  # A propped strip's moment is nil at l/4.
      - {like: ribs, given: {m_peak_x: 16, m_cut_nil_x: 12}, value: 125}
      - {like: ribs, given: {m_peak_x: 16, m_cut_nil_x: 17}, value: 250}
  l_hog_<edge>:
    title: {pt: Vão que dá a cortante junto à borda, en: Span that gives the shear beside the edge}
    symbol: l_h,<edge>
    unit: m
    value: min(l<edge.span>, l_main)
  x_hog_<level>_<edge>:
    title: {pt: Do apoio até onde o momento negativo cai a esse valor, en: From the support to where the hogging falls to that moment}
    symbol: x_<level>,<edge>
    unit: cm
    note:
      pt: Fora dos balanços, o momento cai pela tangente no apoio, que é a menor distância possível.
      en: Outside cantilevers, the moment falls along its tangent at the support, which is the least distance possible.
    cases:
      - {when: m_cut_<level>_<edge> >= m_peak_<edge>, value: 0 cm}
      - {when: root_<edge> and stated(placement), value: l_main * (1 - m_cut_<level>_<edge> / m_peak_<edge>)}
      - when: root_<edge>
        value: >-
          l_main - (sqrt(edge_p_d ^ 2 + 2 * p_d * max(0 kN.m/m, m_cut_<level>_<edge> / m_peak_<edge>
          * (p_d * l_main ^ 2 / 2 + edge_p_d * l_main + edge_m_d) - edge_m_d)) - edge_p_d) / p_d
      - value: (m_peak_<edge> - m_cut_<level>_<edge>) / (p_d * strip * l_hog_<edge> / 2 + m_peak_<edge> / l_hog_<edge>)
    examples:
      - {like: propped_strip, value: 80}  # p l²/8 over 5 p l/8
      - {like: propped_strip, given: {m_cut_nil_x1: 20}, value: 0}
      - {like: cantilever, value: 150}
      # At 1 m from the tip, 9.1/2 + 2.8 + 1.54 = 8.89 of the root's 15.9775 kN·m.
      - {like: cantilever, given: {m_peak_x1: 15.9775, m_cut_nil_x1: 8.89}, value: 50}
  leg_unbent_<edge>:
    title: {pt: Avanço em uma borda sem continuidade, en: Run at an edge with no continuity}
    symbol: l_v0,<edge>
    unit: cm
    clause: "19.3.3.2"
    value: 0.15 * min(lx, ly) + face_<edge>
  leg_most_<edge>:
    title: {pt: Avanço que cabe no vão, en: Run that the span has room for}
    symbol: l_v,max,<edge>
    unit: cm
    value: l<edge.span> - if(edge_<edge.far> == free, cover, 0 cm)
    examples:
      - {like: strip, value: 400}
      - {like: strip, given: {lx: 0.8}, value: 80}
  back<reading.tag>_<leg>_<edge>:
    title: {pt: Avanço das barras superiores além do eixo do apoio, en: Run of the top bars past the support's axis}
    symbol: l_t,<leg>,<edge><reading.mark>
    unit: cm
    cases:
      - {when: edge_<edge> == continuous, value: "max_over(edge_<edge>, leg_<leg>_<their>)"}
      - {value: embedded_<leg>_<edge> - face_<edge>}
