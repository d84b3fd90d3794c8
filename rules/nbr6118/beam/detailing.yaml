standard: nbr6118
for: beam
group: detailing

quantities:
  gap_<section>:
    title: {pt: Distância livre entre barras, en: Clear gap between bars}
    symbol: a_h,<section>
    unit: cm
    value: bar_gap(bars_<section>, bw - 2 * (cover + phi_stirrup))
  as_skin:
    title: {pt: Armadura de pele por face, en: Skin steel on each face}
    symbol: A_s,p
    unit: cm2
    value: bar_area(skin, h)

rules:
  beam.width:
    title: {pt: Largura mínima, en: Least width}
    group: dimensions
    clause: "13.2.2"
    require: bw >= 12 cm
    otherwise:
      title: {pt: largura admitida em casos excepcionais, en: the width admitted in exceptional cases}
      require: bw >= 10 cm
  beam.bar.gap:
    title: {pt: Espaço entre barras, en: Gap between bars}
    clause: "18.3.2.2"
    at: section
    applies: laid_<section> and has_bars(<section.field>)
    require: gap_<section> >= max(20 mm, phi_<section>, 1.2 * aggregate_size)
  beam.skin:
    title: {pt: Armadura de pele, en: Skin steel}
    clause: "17.3.5.2.3"
    applies: h > 60 cm
    require:
      - as_skin >= min(0.10 % * bw, 5 cm2/m) * h
      - {when: has_bars(skin), clause: "18.3.5", that: "s_skin <= min(d_main / 3, 20 cm)"}
  beam.stirrups.spacing:
    title: {pt: Espaçamento dos estribos, en: Stirrup spacing}
    clause: "18.3.3.2"
    applies: has_bars(stirrups) and slender
    require: {when: bears_<edge>, that: s_stirrup <= s_stirrup_most_<edge>}
  beam.stirrups.diameter:
    title: {pt: Diâmetro dos estribos, en: Stirrup diameter}
    clause: "18.3.3.2"
    applies: has_bars(stirrups)
    require:
      - phi_stirrup >= 5 mm
      - phi_stirrup <= bw / 10
