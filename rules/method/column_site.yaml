# The slab around a column: from the plan's geometry, or from the column's own fields.
for: column

# Out of a plan, x is `normal` to an edge.
places:
  x: {title: {pt: direção x, en: x direction}, across: y, normal: "true"}
  y: {title: {pt: direção y, en: y direction}, across: x, normal: "false"}
axes:
  span: [x, y]

defaults:
  steel:
    choices:
      by_size: {pt: conforme a bitola, en: by bar size}
    value: by_size
  capital: {value: "false"}
  openings: {value: no_openings()}

quantities:
  punches:
    title: {pt: A laje se apoia diretamente no pilar, en: The slab rests directly on the column}
    cases:
      - {when: not stated(placement) or holds_slab(placement), value: "true"}
      - when: holds_lone_beam(placement)
        undetermined:
          pt: Uma só viga termina neste pilar, e a laje carrega diretamente as outras faces. Verifique a punção à parte.
          en: A single beam ends on this column, and the slab loads its other faces directly. Check the punching apart.
      - {value: "false"}
  site:
    title: {pt: Bordas e aberturas da laje, en: The slab's edges and openings}
    value: if(stated(placement), site_in_plan(placement), site_with(openings))
  slab_h: {when: stated(placement), public: true, value: "min_over(slabs, h)"}
  slab_fck:
    title: {pt: Resistência do concreto da laje, en: Strength of the slab's concrete}
    symbol: f_ck
    unit: MPa
    value: if(stated(placement), min_over(slabs, fc), fc)
  slab_cover_top:
    title: {pt: Cobrimento superior da laje, en: The slab's top cover}
    symbol: c_sup
    unit: cm
    value: if(stated(placement), max_over(slabs, cover_top), cover)
  circular: {title: {pt: Pilar circular, en: Round column}, value: stated(diameter)}
  width_<span>:
    title: {pt: Dimensão do pilar, en: Size of the column}
    symbol: b_<span>
    unit: cm
    value: if(circular, diameter, b<span>)
  overhang_<span>:
    title: {pt: Da face do pilar à borda da laje, en: From the column's face to the slab's edge}
    symbol: g_<span>
    unit: cm
    value: if(stated(placement), max(0 cm, edge_gap_<span>(placement)), 0 cm)
  near_edge_<span>:
    title: {pt: Um contorno aberto até a borda é menor que o C′ fechado, en: A perimeter that runs to the edge is shorter than the closed C′}
    value: 2 * overhang_<span> < width_<span.across> + pi * 2 * d_for_position
    examples:
      - {like: column, given: {overhang_x: 49}, value: "true"}  # (20 + 78.54)/2
      - {like: column, given: {overhang_x: 49.5}, value: "false"}
  ends_<span>:
    title: {pt: A laje termina junto ao pilar, en: The slab ends beside the column}
    value: if(stated(placement), near_edge_<span>, position == corner or (position == edge and <span.normal>))
    examples:
      - {given: {position: edge}, value: "true"}
      - {given: {position: inner}, value: "false"}
  d_for_position:
    title: {pt: Altura útil que decide a posição, en: Effective depth that settles the position}
    symbol: d_p
    unit: cm
    value: if(known(d_punching), d_punching, slab_h - slab_cover_top)
  position:
    when: stated(placement) and punches
    remark: true
    value: if(all(near_edge_<span>), corner, if(any(near_edge_<span>), edge, inner))
  moments_known:
    title: {pt: Os momentos transferidos ao pilar são conhecidos, en: The moments passed to the column are known}
    cases:
      - {when: not stated(placement) or stated(height_below) or stated(height_above) or (given(md_x) and given(md_y)), value: "true"}
      - lacks: height_below
        undetermined:
          pt: Sem altura, o pilar é um apoio simples, que não recebe os momentos que aumentam a punção.
          en: With no height the column is a pin, which takes none of the moments that add to punching.
  undetailed:
    title: {pt: Parte do detalhamento não foi verificada, en: Some detailing was not judged}
    value: not detailing_required and stated(ring_type) and ring_type == stirrups and not stated(ring_bar) and known(ringed) and ringed
    examples:
      - {like: ringed_column, value: "true"}

samples:
  # Camacho's column, with d = 12.5 cm and ρ = 0.628 %.
  column: &column
    {position: inner, bx: 20, by: 20, slab_h: 16, fck: 20, cover: 2.5, top_x: φ10 c/10, top_y: φ10 c/10, through_steel: 6,
     ring_steel: 0, reaction_d: 113.4, md_x: 0, md_y: 0}
  # The columns of a course's spreadsheet. τRd1 = 0.6385 MPa.
  ringed_column: &ringed
    {<<: *column, bx: 60, by: 24, slab_h: 25, fck: 30, d_punching: 22.2, rho_punching: 0.005333, reaction_d: 733.6, md_x: 47.6,
     md_y: 36.4, ring_type: stirrups, ring_steel: 12.56, rings: 5, ring_first: 11.1, ring_spacing: 12}
  edge_column: {<<: *ringed, position: edge, bx: 50, by: 50, rings: 4, reaction_d: 630, md_x: 63, md_y: 28}
  corner_column: {<<: *ringed, position: corner, bx: 40, by: 40, ring_steel: 0, reaction_d: 420, md_x: 42, md_y: 42}
  waffle_column: {<<: *column, slab_h: 25, fck: 30, solid_x: 180, solid_y: 180, rib_width: 10, rib_spacing: 60}
