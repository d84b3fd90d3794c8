standard: nbr6118
group: cracking

quantities:
  acr_width_<section>:
    title: {pt: Largura do concreto de envolvimento, en: Width of the concrete around the bars}
    symbol: b_cr,<section>
    unit: cm
    clause: "17.3.3.2"
    cases:
      - {when: is_spread(bars_<section>), value: "strip * min(1, 15 * phi_<section> / s_<section>)"}
      - {value: b_web}
  acr_<span>:
    title: &around {pt: Área do concreto de envolvimento, en: Area of the concrete around the bars}
    symbol: A_cr,<span>
    unit: cm2
    clause: "17.3.3.2"
    value: if(ribs, min(bw, acr_width_<span>), acr_width_<span>) * acr_depth_<span>
  acr_<edge>:
    title: *around
    symbol: A_cr,<edge>
    unit: cm2
    clause: "17.3.3.2"
    value: acr_width_<edge> * if(ribs, min(hf, acr_depth_<edge>), acr_depth_<edge>)

rules:
  crack.bottom:
    title: {pt: Abertura de fissuras no vão, en: Crack width in the span}
    clause: &clause {2003: "13.4.2, Table 13.3", 2014: "13.4.2, Table 13.4"}
    confirmed: single_source
    at: span
    applies: bent_<span>
    require: wk_<span> <= wk_limit
    examples:
      - {like: solid, given: {wk_x: 0.3}, at: x, verdict: pass}
      - {like: solid, given: {wk_x: 0.301}, at: x, verdict: fail}
      - {like: solid, given: {exposure: I, wk_y: 0.4}, at: y, verdict: pass}
      - {like: solid, given: {exposure: I, wk_y: 0.401}, at: y, verdict: fail}
      - {like: strip, at: y, verdict: not_applicable}
  crack.top:
    title: {pt: Abertura de fissuras no apoio, en: Crack width at the support}
    clause: *clause
    confirmed: single_source
    at: edge
    applies: bent_<edge>
    require: wk_<edge> <= wk_limit
    otherwise:
      title: {pt: borda parcialmente contínua tomada como apoiada, en: a partly continuous edge taken as simple}
      when: partial_joint_<edge>
      require: wk_<edge> * m_partial_<edge> / md_<edge> <= wk_limit
    examples:
      - {like: propped_strip, given: {exposure: IV, wk_x1: 0.2}, at: x1, verdict: pass}
      - {like: propped_strip, given: {exposure: IV, wk_x1: 0.201}, at: x1, verdict: fail}
      - {like: propped_strip, at: x2, verdict: not_applicable}
      - {like: propped_strip, given: {exposure: IV, wk_x1: 0.3, partial_joint_x1: true, md_x1: 10, m_partial_x1: 6}, at: x1, verdict: warn}
