standard: nbr6118
for: beam
quantities:
  b_web: {title: {pt: Largura da alma, en: Width of the web}, symbol: b_w, unit: cm, value: bw}
  b_span:
    title: {pt: Largura colaborante, en: Effective width}
    symbol: b_f,ef
    unit: cm
    cases:
      - {when: bf <= bw, value: bw}
      - {clause: "14.6.2.2", confirmed: single_source, value: "min(bf, bw + outstands * 0.1 * inflection_span)"}
    examples:
      - {like: beam, given: {bf: 220, hf: 10}, value: 120}
      - {like: beam, given: {bf: 220, hf: 10, flange_sides: 1}, value: 70}
  outstands:
    title: {pt: Lados com mesa, en: Sides with a flange}
    symbol: n_f
    cases:
      - {when: stated(flange_sides), value: flange_sides}
      - {when: "slabs > 0 and not slabs_on_both_sides and not any_over(slabs, runs_on_<their>)", value: "1"}
      - {value: "2"}
  h_flange: {title: {pt: Espessura da mesa, en: Thickness of the flange}, symbol: h_f, unit: cm, value: hf}
  bars_<barred>:
    title: {pt: Armadura longitudinal, en: Longitudinal bars}
    value: graded(<barred.field>, steel)
  laid_<section>:
    title: {pt: Há armadura a verificar, en: There are bars to check}
    cases:
      - {when: stated(<section.field>) or bent_<section>, value: bent_<section> or has_bars(<section.field>)}
      - {assumes_none: <section.field>, value: "false"}
  laid_top:
    title: {pt: Há barras superiores no vão, en: There are top bars in the span}
    value: stated(top_span) and has_bars(top_span)
  as_top: {title: {pt: Área de aço superior no vão, en: Top steel in the span}, symbol: "A_s,sup", unit: cm2, value: "bar_area(top_span, bw)"}
  fyd_top:
    title: {pt: Resistência de cálculo do aço, en: Design yield strength}
    symbol: f_yd,sup
    unit: MPa
    value: sum(bar_area_of(bars_top, bw, "<grade.name>") * fyd_<grade>) / as_top
    examples:
      - {like: beam, given: {top_span: 2φ10 + 2φ10 CA-25}, value: 326.09}
  phi_top:
    title: {pt: Maior diâmetro, en: Largest diameter}
    symbol: φ_sup
    unit: mm
    cases:
      - {when: has_diameter(top_span), value: bar_diameter(top_span)}
      - lacks: top_span
        undetermined:
          pt: A armadura foi dada só pela área; faltam a bitola e a disposição das barras.
          en: The steel is stated as an area alone; the size and layout of the bars are needed.
  layer_gap_<barred>:
    title: {pt: Distância livre entre camadas, en: Clear gap between layers}
    symbol: a_v,<barred>
    unit: cm
    clause: "18.3.2.2"
    note: {pt: As camadas são supostas à menor distância admitida., en: The layers are taken to lie at the least gap admitted.}
    value: max(20 mm, phi_<barred>, 0.5 * aggregate_size)
    examples:
      - {like: beam, value: 2}
      - {like: beam, given: {bottom: 2φ25}, value: 2.5}
      - {like: beam, given: {aggregate_size: 50}, value: 2.5}
  d_<barred>:
    title: {pt: Altura útil, en: Effective depth}
    symbol: d_<barred>
    unit: cm
    givable: true
    cases:
      - when: bar_layers(bars_<barred>) > 1
        value: h - cover - <barred.link> - bar_centroid(bars_<barred>, layer_gap_<barred>)
      - {value: h - cover - <barred.link> - phi_<barred> / 2}
  d_main:
    title: {pt: Altura útil da seção principal, en: Effective depth of the main section}
    symbol: d
    unit: cm
    cases:
      - {when: governs_<section>, value: d_<section>}
