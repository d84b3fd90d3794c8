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
    value: if(fc <= 50 MPa, 0.25, 0.15)
    examples:
      - {given: {fck: 50}, value: 0.25}
      - {given: {fck: 51}, value: 0.15}
  ductile_<section>:
    title: {pt: Seção armada e dúctil, en: "The section has steel, and is ductile"}
    value: as_<section> > 0 cm2 and xd_<section> <= xd_plastic_limit
  yield_lines_admitted:
    title: {pt: Admite-se o cálculo por charneiras plásticas, en: Yield lines are admitted}
    clause: "14.7.4"
    value: >-
      not any(given(md_<section>)) and collapses_as_panel
      and all(not bent_<span> or ductile_<span>, not clamped_<edge> or ductile_<edge>)
  resisted_<edge>:
    title: {pt: Momento resistente por metro, en: Moment of resistance per metre}
    symbol: m_R,<edge>
    unit: kN.m/m
    value: mrd_<edge> / strip
  hinge_moment_<edge>:
    title: {pt: Momento da charneira negativa, en: Moment of the hogging yield line}
    symbol: m_<edge>
    unit: kN.m/m
    note: {pt: "Entre duas lajes, a charneira se forma na mais fraca.", en: "Between two slabs, the line forms in the weaker."}
    cases:
      - {when: not clamped_<edge>, value: 0 kN.m/m}
      - {when: edge_<edge> == continuous, value: "min(resisted_<edge>, min_over(edge_<edge>, resisted_<their>))"}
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
