standard: nbr6118
group: anchorage

quantities:
  vrd1_curtailed_<edge>:
    title: {pt: "Cortante resistente, com a armadura que chega ao apoio", en: "Shear resistance, with the steel that reaches the support"}
    symbol: V_Rd1,ap,<edge>
    unit: kN
    clause: "19.4.1"
    value: >-
      tau_rd * if(as_reaching_<edge.span> > as_<edge.span> / 2, max(1, 1.6 - dv_<edge> / 1 m), 1)
      * (1.2 + 40 * min(0.02, as_reaching_<edge.span> / (b_web * dv_<edge>))) * b_web * dv_<edge>
    examples:
      # τRd = 0.3621 MPa on 10 × 22.875 cm.
      - {like: ribs, given: {as_reaching_x: 1.25}, value: 16.110}
      - {like: ribs, given: {as_reaching_x: 1.2}, value: 11.677}
      - {like: ribs, given: {as_reaching_x: 6, dv_x1: 25}, value: 24.44}
      - {like: ribs, given: {as_reaching_x: 2, dv_x1: 70}, value: 33.31}
  cut_practice_<edge>:
    title: {pt: Comprimento de corte usual, en: Usual cut length}
    symbol: C_pr,<edge>
    unit: cm
    source: &practice {pt: prática corrente, en: common practice}
    public: true
    when: bent_<edge> and not any_over(edge_<edge>, root_<their>)
    cases:
      - {when: root_<edge>, confirmed: unconfirmed, value: 2 * l_main - cover}
      - {when: edge_<edge> == continuous, value: "2 * (0.25 * max(l_main, max_over(edge_<edge>, l_main)) + lb_nec_long_<edge>)"}
      - {value: 0.25 * l_main + lb_nec_long_<edge> + embedded_long_<edge>}

rules:
  ribs.support_steel:
    title: {pt: Armadura da nervura que chega ao apoio, en: A rib's steel that reaches the support}
    clause: "18.3.2.4"
    at: edge
    applies: some_cuts_<edge.span> and ribs and bent_<edge.span> and bears_<edge>
    require:
      - >-
        as_reaching_<edge.span> >= as_<edge.span> * m_peak_<edge.span> / mrd_<edge.span>
        / if(bent_<edge> and md_<edge> > md_<edge.span> / 2, 4, 3)
      - {when: not bent_<edge>, that: fsd_<edge> <= as_reaching_<edge.span> * fyd_<edge.span>}
      - when: not bent_<edge> and not has_bars(stirrups) and as_reaching_<edge.span> < as_<edge.span>
        clause: "19.4.1"
        that: vd_<edge> <= vrd1_curtailed_<edge>
    examples:
      - {like: ribs, given: {bottom_x: 2φ12.5 C=500}, verdict: pass}
      - {like: ribs, given: {bottom_x: 2φ12.5 C=499}, verdict: fail}
      # One bar of two reaches the support: 0.3621 × (1.2 + 40 × 0.005365) × 228.75 cm² = 11.72 kN.
      - {like: ribs, given: {bottom_x: 1φ12.5 C=500 + 1φ12.5 C=400, vd_x1: 11.7}, verdict: pass}
      - {like: ribs, given: {bottom_x: 1φ12.5 C=500 + 1φ12.5 C=400, vd_x1: 11.8}, verdict: fail}
      - {like: ribs, given: {bottom_x: 2φ12.5 C=500, vd_x1: 71}, verdict: pass}  # 106.7 kN/1.5
      - {like: ribs, given: {bottom_x: 2φ12.5 C=500, vd_x1: 71.3}, verdict: fail}
      - {like: propped_ribs, given: {bottom_x: 2φ12.5 C=500, md_x: 100, md_x1: 51, as_reaching_x: 0.62}, verdict: pass}
      - {like: propped_ribs, given: {bottom_x: 2φ12.5 C=500, md_x: 100, md_x1: 51, as_reaching_x: 0.61}, verdict: fail}
      - {like: propped_ribs, given: {bottom_x: 2φ12.5 C=500, md_x: 100, md_x1: 50, as_reaching_x: 0.82}, verdict: pass}
      - {like: propped_ribs, given: {bottom_x: 2φ12.5 C=500, md_x: 100, md_x1: 50, as_reaching_x: 0.81}, verdict: fail}
      - {like: ribs, verdict: not_applicable}
  bar.length.practice:
    title: {pt: Comprimento usual das barras superiores, en: Usual length of the top bars}
    source: *practice
    advisory: true
    note:
      pt: Um quarto do maior dos vãos principais para cada lado, mais a ancoragem. Em um balanço, o seu comprimento para trás.
      en: A quarter of the larger main span each way, and the anchorage. In a cantilever, its own length backwards.
    at: edge
    applies: some_cuts_<edge> and has_length(bars_long_<edge>) and bent_<edge> and not any_over(edge_<edge>, root_<their>)
    require: cut_long_<edge> >= cut_practice_<edge>
    examples:
      - {like: cantilever, given: {top_x1: φ10 c/10 C=297.5}, verdict: pass}
      - {like: cantilever, given: {top_x1: φ10 c/10 C=297}, verdict: warn}
      - {like: propped_strip, given: {top_x1: φ10 c/15 C=162}, verdict: pass}  # 100 + 2 × 30.89
      - {like: propped_strip, given: {top_x1: φ10 c/15 C=161}, verdict: warn}
