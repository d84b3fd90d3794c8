standard: nbr6118
group: flexure
rules:
  flexure.bottom:
    title: {pt: Flexão no vão, en: Bending in the span}
    clause: "17.2.2"
    at: span
    applies: bent_<span>
    require: md_<span> <= mrd_<span>
    otherwise: &yield_lines
      title: {pt: charneiras plásticas, en: yield lines}
      clause: "14.7.4"
      confirmed: single_source
      when: yield_lines_admitted
      require: p_d <= p_collapse
  flexure.top:
    title: {pt: Flexão no apoio, en: Bending at the support}
    clause: "17.2.2"
    at: edge
    applies: bent_<edge>
    require: md_<edge> <= mrd_<edge>
    otherwise: {<<: *yield_lines, when: clamped_<edge> and yield_lines_admitted}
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
  ductility.top:
    title: {pt: Ductilidade no apoio, en: Ductility at the support}
    clause: "14.6.4.3"
    at: edge
    applies: bent_<edge>
    require: xd_<edge> <= xd_limit
    otherwise: {title: *needed, require: md_<edge> <= m_limit_<edge>}
