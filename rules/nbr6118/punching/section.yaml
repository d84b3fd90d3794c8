# The slab's section over a column.
standard: nbr6118
for: column
quantities:
  bars_<span>: {title: {pt: Armadura superior, en: Top bars}, value: "graded(top_<span>, steel)"}
  phi_<span>:
    title: {pt: Maior diâmetro, en: Largest diameter}
    symbol: φ_<span>
    unit: mm
    cases:
      - {when: has_diameter(top_<span>), value: bar_diameter(top_<span>)}
      - lacks: top_<span>
        undetermined:
          pt: A armadura foi dada só pela área; falta a bitola das barras.
          en: The steel is stated as an area alone; the size of the bars is needed.
  outermost:
    title: {pt: Direção das barras mais externas, en: Direction of the outermost bars}
    note: {pt: É a da armadura maior., en: It is that of the heavier bars.}
    value: if(bar_area(top_x, 1 m) >= bar_area(top_y, 1 m), x, y)
    examples:
      - {like: column, given: {top_x: φ10 c/10.5}, value: y}
  d_<span>:
    title: {pt: Altura útil, en: Effective depth}
    symbol: d_<span>
    unit: cm
    givable: true
    value: >-
      slab_h - slab_cover_top - if(outermost == <span>, 0 mm, phi_<span.across>)
      - bar_centroid(top_<span>, max(2 cm, phi_<span>))
    examples:
      - {like: column, value: 13}
      - {like: column, given: {top_y: φ12.5 c/10}, value: 11.75}
      - {like: column, given: {top_x: φ10 c/10 | φ10 c/10}, value: 11.5}
  d_punching:
    title: {pt: Altura útil média, en: Mean effective depth}
    symbol: d
    unit: cm
    clause: "19.5.1"
    givable: true
    value: (d_x + d_y) / 2
  band_<span>:
    title: {pt: Largura em que as barras contam, en: Width over which the bars count}
    symbol: b_ρ,<span>
    unit: cm
    clause: "19.5.3.2"
    value: width_<span.across> + 3 * d_punching + if(ends_<span.across>, min(overhang_<span.across>, 3 * d_punching), 3 * d_punching)
    examples:
      - {like: column, value: 95}
      - {like: column, given: {position: corner}, value: 57.5}
      - {like: column, given: {position: corner, overhang_y: 50}, value: 95}
  as_<span>:
    title: {pt: Área de aço por metro, en: Steel area per metre}
    symbol: a_s,<span>
    unit: cm2/m
    givable: true
    value: bar_area(top_<span>, band_<span>) / band_<span>
    examples:
      - {like: column, given: {top_x: 10φ10}, value: 8.267}
  rho_punching:
    title: {pt: Taxa de armadura de flexão, en: Ratio of the bending steel}
    symbol: ρ
    clause: "19.5.3.2"
    givable: true
    cases:
      - {when: given(d_punching), value: sqrt(as_x * as_y) / d_punching}
      - {value: sqrt(as_x / d_x * as_y / d_y)}
    examples:
      - {like: column, value: 0.006288}
      - {like: column, given: {given.d_punching: 10}, value: 0.007854}

workings:
  main: [d_punching, rho_punching]
