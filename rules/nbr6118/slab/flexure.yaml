standard: nbr6118
group: flexure
rules:
  flexure.bottom:
    title: {pt: Flexão no vão, en: Bending in the span}
    clause: "17.2.2"
    at: span
    applies: bent_<span> or sags_<span>
    require: md_<span> <= mrd_<span>
    otherwise:
      - &reconciled
        title: {pt: "lajes isoladas, com os momentos compatibilizados ou o maior deles", en: "panels alone, with their moments reconciled or the larger adopted"}
        clause: "14.7.6.2"
        when: redistributable and jointed
        require:
          - {when: sheds_<other_edge>, that: m_reconciled_<other_edge> <= mrd_<other_edge>}
          - &rest {when: bent_<other_span>, that: md_rest_<other_span> <= mrd_<other_span>}
          - &leaning shear_follows and neighbours_stand
      - &redistributed
        title: {pt: redistribuição dos momentos, en: redistribution of the moments}
        clause: "14.7.3.2"
        when: redistributable
        require: [{when: sheds_<other_edge>, that: m_kept_<other_edge> <= mrd_<other_edge>}, *rest, *leaning]
      - &yield_lines
        title: {pt: charneiras plásticas, en: yield lines}
        clause: "14.7.4"
        confirmed: single_source
        when: yield_lines_admitted
        require: [p_d <= p_collapse, *leaning]
    examples:
      - {like: strip, given: {given.md_x: 18.78}, at: x, verdict: pass}
      - {like: strip, given: {given.md_x: 18.79}, at: x, verdict: fail}
      # MRd = 9.550 kN·m is reached at p = 9.550/(9/128 × 4²) = 8.489 kN/m², and collapse at 2 (√28.33 + √9.550)²/4² = 8.848.
      - {like: propped_strip, given: {bottom_x: φ8 c/20, p_d: 8.48}, at: x, verdict: pass}
      - {like: propped_strip, given: {bottom_x: φ8 c/20, p_d: 8.5}, at: x, verdict: warn}
      - {like: propped_strip, given: {bottom_x: φ8 c/20, p_d: 8.84}, at: x, verdict: warn}
      - {like: propped_strip, given: {bottom_x: φ8 c/20, p_d: 8.85}, at: x, verdict: fail}
      # No yield lines with moments that are given, or past x/d = 0.25.
      - {like: propped_strip, given: {bottom_x: φ8 c/20, given.md_x: 9.6}, at: x, verdict: fail}
      - {like: propped_strip, given: {bottom_x: φ8 c/20, p_d: 8.5, top_x1: φ10 c/12}, at: x, verdict: fail}
      - {like: strip, given: {bottom_x: none}, at: x, verdict: fail}
      - {like: strip, given: {live: null}, at: x, verdict: undetermined}
      - {like: strip, at: y, verdict: not_applicable}
  flexure.top:
    title: {pt: Flexão no apoio, en: Bending at the support}
    clause: "17.2.2"
    at: edge
    applies: bent_<edge>
    require: md_<edge> <= mrd_<edge>
    otherwise:
      - {<<: *reconciled, when: sheds_<edge> and redistributable and edge_<edge> == continuous}
      - {<<: *redistributed, when: sheds_<edge> and redistributable}
      - <<: *yield_lines
        when: sheds_<edge> and yield_lines_admitted
        require: [p_d <= p_collapse, {when: not clamped_<edge>, that: m_kept_<edge> <= mrd_<edge>}, *leaning]
    examples:
      # MRd is reached at p = 8 × 18.781/4² = 9.391 kN/m², and with δ = 0.75 at 12.52, when the span has 16.5 kN·m.
      - {like: propped_strip, given: {p_d: 9.39}, at: x1, verdict: pass}
      - {like: propped_strip, given: {p_d: 9.4}, at: x1, verdict: warn}
      - {like: propped_strip, given: {p_d: 12.52}, at: x1, verdict: warn}
      - {like: propped_strip, given: {p_d: 12.53}, at: x1, verdict: fail}
      # At p = 10 the span is left with (20 − 18.781/4)²/20 = 11.71 kN·m.
      - {like: propped_strip, given: {p_d: 10, mrd_x: 11.72}, at: x1, verdict: warn}
      - {like: propped_strip, given: {p_d: 10, mrd_x: 11.70}, at: x1, verdict: fail}
      # Its simple end then takes 15.305 kN, not 15.
      - {like: propped_strip, given: {p_d: 10, vrd1_x2: 15.31}, at: x1, verdict: warn}
      - {like: propped_strip, given: {p_d: 10, vrd1_x2: 15.30}, at: x1, verdict: fail}
      - {like: cantilever, given: {md_x1: 20, mrd_x1: 20}, at: x1, verdict: pass}
      - {like: cantilever, given: {md_x1: 20.01, mrd_x1: 20}, at: x1, verdict: fail}
      - {like: propped_strip, given: {top_x1: null}, at: x1, verdict: undetermined}
      - {like: propped_strip, at: x2, verdict: not_applicable}
  flexure.side:
    title: {pt: Flexão na borda lateral engastada, en: Bending at a fixed side}
    clause: "17.2.2"
    advisory: true
    note:
      pt: A faixa resiste sem esta borda, mas sem armadura suficiente ela fissura na face superior.
      en: The strip stands without this edge, but with too little steel its top face cracks.
    at: edge
    applies: type == solid and support_<edge> == fixed and not carries_<edge.span> and not bent_<edge>
    require: md_<edge> <= mrd_<edge>
    examples:
      - {like: strip, given: {edge_y1: fixed, top_y1: φ10 c/15, md_y1: 18.78}, at: y1, verdict: pass}
      - {like: strip, given: {edge_y1: fixed, top_y1: φ10 c/15, md_y1: 18.79}, at: y1, verdict: warn}
      - {like: solid, given: {edge_y1: fixed}, at: y1, verdict: not_applicable}
  ductility.bottom:
    title: {pt: Ductilidade no vão, en: Ductility in the span}
    clause: "14.6.4.3"
    from: 2014
    at: span
    applies: bent_<span>
    require: xd_<span> <= xd_limit
    otherwise:
      title: &needed {pt: linha neutra necessária ao momento de cálculo, en: the neutral axis that the design moment needs}
      require: md_<span> <= m_limit_<span>
    examples:
      - {like: strip, given: {xd_x: 0.45}, at: x, verdict: pass}
      # At the limit the block is 0.8 × 0.45 × 9 = 3.24 cm deep, and carries 491.8 kN × 7.38 cm = 36.294 kN·m.
      - {like: strip, given: {xd_x: 0.451, md_x: 36.29}, at: x, verdict: warn}
      - {like: strip, given: {xd_x: 0.451, md_x: 36.3}, at: x, verdict: fail}
      - {like: strip, given: {fck: 55, xd_x: 0.35}, at: x, verdict: pass}
      - {like: strip, given: {fck: 55, xd_x: 0.351}, at: x, verdict: warn}
      - {like: strip, given: {xd_x: 0.6}, at: x, edition: 2003, verdict: not_applicable}
  ductility.top:
    title: {pt: Ductilidade no apoio, en: Ductility at the support}
    clause: "14.6.4.3"
    at: edge
    applies: bent_<edge>
    require: xd_<edge> <= xd_limit
    otherwise: {title: *needed, require: md_<edge> <= m_limit_<edge>}
    examples:
      - {like: propped_strip, given: {xd_x1: 0.45}, at: x1, verdict: pass}
      - {like: propped_strip, given: {xd_x1: 0.451, md_x1: 36.29}, at: x1, verdict: warn}
      - {like: propped_strip, given: {xd_x1: 0.451, md_x1: 36.3}, at: x1, verdict: fail}
      - {like: propped_strip, given: {fck: 35, xd_x1: 0.5}, at: x1, edition: 2003, verdict: pass}
      - {like: propped_strip, given: {fck: 35, xd_x1: 0.501}, at: x1, edition: 2003, verdict: warn}
      - {like: propped_strip, given: {fck: 36, xd_x1: 0.4}, at: x1, edition: 2003, verdict: pass}
      - {like: propped_strip, given: {fck: 36, xd_x1: 0.401}, at: x1, edition: 2003, verdict: warn}
