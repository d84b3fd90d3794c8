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
      - {clause: "14.6.2.2", confirmed: single_source, value: "min(bf, bw + 2 * 0.1 * inflection_span)"}
  h_flange: {title: {pt: Espessura da mesa, en: Thickness of the flange}, symbol: h_f, unit: cm, value: hf}
  bars_<section>:
    title: {pt: Armadura longitudinal, en: Longitudinal bars}
    value: graded(<section.field>, steel)
  laid_<section>:
    title: {pt: Há armadura a verificar, en: There are bars to check}
    cases:
      - {when: stated(<section.field>) or bent_<section>, value: bent_<section> or has_bars(<section.field>)}
      - {assumes_none: <section.field>, value: "false"}
  layer_gap_<section>:
    title: {pt: Distância livre entre camadas, en: Clear gap between layers}
    symbol: a_v,<section>
    unit: cm
    clause: "18.3.2.2"
    note: {pt: As camadas são supostas à menor distância admitida., en: The layers are taken to lie at the least gap admitted.}
    value: max(20 mm, phi_<section>, 0.5 * aggregate_size)
    examples:
      - {like: beam, value: 2}
      - {like: beam, given: {bottom: 2φ25}, value: 2.5}
      - {like: beam, given: {aggregate_size: 50}, value: 2.5}
  d_<section>:
    title: {pt: Altura útil, en: Effective depth}
    symbol: d_<section>
    unit: cm
    givable: true
    cases:
      - when: bar_layers(bars_<section>) > 1
        value: h - cover - phi_stirrup - bar_centroid(bars_<section>, layer_gap_<section>)
      - {value: h - cover - phi_stirrup - phi_<section> / 2}
  d_main:
    title: {pt: Altura útil da seção principal, en: Effective depth of the main section}
    symbol: d
    unit: cm
    cases:
      - {when: governs_<section>, value: d_<section>}
