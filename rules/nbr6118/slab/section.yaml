# A slab's sections are those of one strip: a metre of a solid slab, or one rib with its share of the flange.
standard: nbr6118
quantities:
  metre: {title: {pt: Faixa de um metro, en: One-metre strip}, symbol: b_1, unit: cm, value: 100 cm}
  strip:
    title: {pt: Largura da faixa, en: Width of the strip}
    symbol: b
    unit: cm
    value: if(ribs, rib_spacing, 100 cm)
  b_web:
    title: {pt: Largura da alma, en: Width of the web}
    symbol: b_w
    unit: cm
    value: if(ribs, bw, 100 cm)
  h_flange:
    title: {pt: Espessura da mesa, en: Thickness of the flange}
    symbol: h_f
    unit: cm
    value: if(ribs, hf, h)
  b_<span>:
    title: {pt: Largura colaborante, en: Effective width}
    symbol: b_f,<span>
    unit: cm
    cases:
      - when: ribs
        clause: "14.6.2.2"
        confirmed: single_source
        value: min(rib_spacing, bw + 2 * 0.1 * inflection_<span>)
      - {value: 100 cm}

  bars_<span>:
    title: {pt: Armadura inferior, en: Bottom bars}
    cases:
      - {when: type == lattice and main_way == <span>, value: "with_truss(graded(bottom_<span>, steel), truss)"}
      - {value: "graded(bottom_<span>, steel)"}
  bars_<edge>:
    title: {pt: Armadura superior, en: Top bars}
    value: graded(top_<edge>, steel)
  bars_flange:
    title: {pt: Armadura da mesa, en: Flange mesh}
    value: graded(mesh, steel)
  laid_<span>:
    title: {pt: Há armadura inferior a verificar, en: There are bottom bars to check}
    cases:
      - {when: stated(bottom_<span>) or bent_<span> or not (ribs or cantilever), value: "true"}
      - {assumes_none: bottom_<span>, value: "false"}
  laid_<edge>:
    title: {pt: Há armadura superior a verificar, en: There are top bars to check}
    cases:
      - {when: stated(top_<edge>) or bent_<edge>, value: bent_<edge> or has_bars(top_<edge>)}
      - {assumes_none: top_<edge>, value: "false"}

  axis_<section>:
    title: {pt: Distância da face das barras ao seu centroide, en: From the face of the bars to their centroid}
    symbol: y_s,<section>
    unit: cm
    value: bar_centroid(bars_<section>, max(2 cm, phi_<section>))
  d_<span>:
    title: {pt: Altura útil, en: Effective depth}
    symbol: d_<span>
    unit: cm
    givable: true
    cases:
      - when: bar_layers(bars_<span>) > 1
        value: h - cover - if(ribs, phi_stirrup, 0 mm) - if(main_way == <span>, 0 mm, phi_<span.across>) - axis_<span>
      - {when: main_way == <span> and ribs, value: h - cover - phi_stirrup - phi_<span> / 2}
      - {when: main_way == <span>, value: h - cover - phi_<span> / 2}
      - {when: ribs, value: h - cover - phi_stirrup - phi_<span.across> - phi_<span> / 2}
      - {value: h - cover - phi_<span.across> - phi_<span> / 2}
    examples:
      # Two layers of φ10, 2 cm clear, have their centroid 2 cm in.
      - {like: strip, given: {bottom_x: φ10 c/15 | φ10 c/15}, value: 7.5}
      - {like: ribs, given: {bottom_x: 2φ10 | 2φ10, stirrups: φ5 c/20}, value: 21}
      - {like: waffle, given: {lx: 8, bottom_x: 2φ10 | 2φ10}, value: 20.25}  # Above the φ12.5 of the shorter span.
      - {like: waffle, given: {lx: 7, ly: 6}, value: 21.625}
  d_<edge>:
    title: {pt: Altura útil, en: Effective depth}
    symbol: d_<edge>
    unit: cm
    givable: true
    when: edge_<edge> in [fixed, continuous] or laid_<edge>
    cases:
      - {when: bar_layers(bars_<edge>) > 1, value: h - cover_top - axis_<edge>}
      - {value: h - cover_top - phi_<edge> / 2}
    examples:
      - {like: propped_ribs, given: {top_x1: 2φ10 | 2φ10}, value: 21.5}
      - {like: solid, value: unknown}
  d_flange:
    title: {pt: Altura útil da mesa, en: Effective depth of the flange}
    symbol: d_f
    unit: cm
    when: ribs
    value: hf / 2
