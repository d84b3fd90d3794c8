standard: nbr6118
quantities:
  collapses_as_panel:
    title: {pt: Faixa maciça ou painel maciço sobre quatro apoios, en: "A solid strip, or a solid panel on four supports"}
    value: not ribs and not cantilever and statics != loaded_plate and (not two_way or free_edges == 0)
  clamped_<edge>:
    title: {pt: Forma-se charneira negativa, en: A hogging yield line forms}
    value: carries_<edge.span> and support_<edge> == fixed
  xd_plastic_limit:
    title: {pt: Limite de x/d para a análise plástica, en: Limit of x/d for plastic analysis}
    symbol: β_pl
    clause: "14.7.4"
    confirmed: single_source
    cases:
      - {until: 2003, confirmed: unconfirmed, value: "0.30"}
      - {value: "if(fc <= 50 MPa, 0.25, 0.15)"}
    examples:
      - {given: {fck: 50}, value: 0.25}
      - {given: {fck: 51}, value: 0.15}
      - {given: {fck: 50}, edition: 2003, value: 0.3}
  ductile_<section>:
    title: {pt: Seção armada e dúctil, en: "The section has steel, and is ductile"}
    value: as_<section> > 0 cm2 and xd_<section> <= xd_plastic_limit
  hinges_safely_<edge>:
    title: {pt: O lado que plastifica é dúctil, en: The side that yields is ductile}
    value: >-
      ductile_<edge> and (edge_<edge> != continuous or resisted_<edge> <= joint_capacity_<edge>
      or all_over(edge_<edge>, ductile_<their>))
  yield_lines_admitted:
    title: {pt: Admite-se o cálculo por charneiras plásticas, en: Yield lines are admitted}
    clause: "14.7.4"
    value: >-
      not any(given(md_<section>)) and collapses_as_panel
      and all(not bent_<span> or ductile_<span>, not clamped_<edge> or hinges_safely_<edge>)
  hinge_moment_<edge>:
    title: {pt: Momento da charneira negativa, en: Moment of the hogging yield line}
    symbol: m_<edge>
    unit: kN.m/m
    note:
      pt: Entre duas lajes, a charneira se forma na mais fraca. Uma vizinha descarregada só dá o momento elástico.
      en: Between two slabs, the line forms in the weaker. An unloaded neighbour gives only the elastic moment.
    cases:
      - {when: not clamped_<edge>, value: 0 kN.m/m}
      - when: edge_<edge> == continuous and pattern_due
        value: max(0 kN.m/m, min(joint_capacity_<edge>, if(chained, 1, 1 - swing_d) * eased_<edge>))
      - {when: edge_<edge> == continuous, value: joint_capacity_<edge>}
      - {value: mrd_<edge> / strip}
  hinge_moment_<span>:
    title: {pt: Momento da charneira positiva, en: Moment of the sagging yield line}
    symbol: m_<span>
    unit: kN.m/m
    clause: "14.7.4"
    confirmed: single_source
    cases:
      - {when: fixed_ends_<span> == 0, value: mrd_<span> / strip}
      - when: fixed_ends_<span> == 1
        value: min(mrd_<span> / strip, max(hinge_moment_<span.near>, hinge_moment_<span.far>) / 1.5)
      - value: min(mrd_<span> / strip, min(hinge_moment_<span.near>, hinge_moment_<span.far>) / 1.5)
    examples:
      - {like: strip, given: {edge_x1: fixed, edge_x2: fixed, hinge_moment_x1: 15, hinge_moment_x2: 18}, value: 10}
  reduced_<span>:
    title: {pt: Quadrado do vão reduzido, en: Square of the reduced span}
    symbol: A_<span>
    unit: m2/kN
    value: >-
      (2 * l<span> / (sqrt(hinge_moment_<span> + hinge_moment_<span.near>)
      + sqrt(hinge_moment_<span> + hinge_moment_<span.far>))) ^ 2
  reduced_ratio:
    title: {pt: Relação entre os vãos reduzidos, en: Ratio of the reduced spans}
    symbol: r
    value: sqrt(min(reduced_x, reduced_y) / max(reduced_x, reduced_y))
  p_collapse:
    title: {pt: Carga de ruína por charneiras plásticas, en: Collapse load by yield lines}
    symbol: p_u
    unit: kN/m2
    clause: "14.7.4"
    givable: true
    when: collapses_as_panel
    cases:
      - {when: two_way, value: "24 / (min(reduced_x, reduced_y) * (sqrt(3 + reduced_ratio ^ 2) - reduced_ratio) ^ 2)"}
      - {when: carries_<span>, value: 8 / reduced_<span>}
