standard: nbr6118
for: beam
group: detailing

quantities:
  gap_<barred>:
    title: {pt: Distância livre entre barras, en: Clear gap between bars}
    symbol: a_h,<barred>
    unit: cm
    givable: true
    value: bar_gap(bars_<barred>, bw - 2 * (cover + <barred.link>))
  gap_least_<barred>:
    title: {pt: Menor distância livre entre barras, en: Least clear gap between bars}
    symbol: a_h,min,<barred>
    unit: cm
    clause: "18.3.2.2"
    note: {pt: Uma barra sozinha em sua camada só precisa caber., en: A bar alone in its layer has only to fit.}
    cases:
      - {when: bar_count(bars_<barred>) == bar_layers(bars_<barred>), value: 0 mm}
      - when: >-
          given(gap_<barred>) and not stated(aggregate_size)
          and gap_<barred> >= max(20 mm, phi_<barred>) and gap_<barred> < 1.2 * aggregate_size
        lacks: aggregate_size
        undetermined:
          pt: O espaço informado entre as barras só basta com um agregado menor que o usual.
          en: The gap given between the bars is enough only with a smaller aggregate than the usual.
      - {value: "max(20 mm, phi_<barred>, 1.2 * aggregate_size)"}
  as_skin:
    title: {pt: Armadura de pele por face, en: Skin steel on each face}
    symbol: A_s,p
    unit: cm2
    value: bar_area(one_face(skin), h)

rules:
  beam.width:
    title: {pt: Largura mínima, en: Least width}
    group: dimensions
    clause: "13.2.2"
    require: bw >= 12 cm
    otherwise:
      title: {pt: largura admitida em casos excepcionais, en: the width admitted in exceptional cases}
      require: bw >= 10 cm
    examples:
      - {like: beam, given: {bw: 12}, verdict: pass}
      - {like: beam, given: {bw: 11.9}, verdict: warn}
      - {like: beam, given: {bw: 10, bottom: 1φ16}, verdict: warn}
      - {like: beam, given: {bw: 9.9, bottom: 1φ16}, verdict: fail}
  beam.bar.gap:
    title: {pt: Espaço entre barras, en: Gap between bars}
    clause: "18.3.2.2"
    at: barred
    applies: laid_<barred> and has_bars(<barred.field>)
    require: gap_<barred> >= gap_least_<barred>
    examples:
      # Cover and stirrups take 7 cm of the width. The gap is 1.2 × 19 mm, then 20 mm, then the bar.
      - {like: beam, given: {bw: 16.36}, at: span, verdict: pass}
      - {like: beam, given: {bw: 16.3}, at: span, verdict: fail}
      - {like: beam, given: {aggregate_size: 9.5, bw: 15.8}, at: span, verdict: pass}
      - {like: beam, given: {aggregate_size: 9.5, bw: 15.7}, at: span, verdict: fail}
      - {like: beam, given: {bottom: 2φ25, bw: 14.5}, at: span, verdict: pass}
      - {like: beam, given: {bottom: 2φ25, bw: 14.4}, at: span, verdict: fail}
      - {like: beam, given: {bottom: 1φ25, bw: 9.5}, at: span, verdict: pass}
      - {like: beam, given: {bottom: 1φ25, bw: 9.4}, at: span, verdict: fail}
      - {like: beam, given: {bottom: 6 cm2}, at: span, verdict: undetermined}
      - {like: beam, at: 1, verdict: not_applicable}
      - {like: beam, given: {top_span: 4φ16}, at: top, verdict: fail}
      # A report that prints the gap may not print the aggregate that it was chosen for.
      - {like: beam, given: {given.gap_span: 2.28}, at: span, verdict: pass}
      - {like: beam, given: {given.gap_span: 2}, at: span, verdict: undetermined}
      - {like: beam, given: {given.gap_span: 1.99}, at: span, verdict: fail}
  beam.skin:
    title: {pt: Armadura de pele, en: Skin steel}
    clause: "17.3.5.2.3"
    applies: h > 60 cm
    require:
      - as_skin >= min(0.10 % * bw, 5 cm2/m) * h
      - {when: has_bars(skin), clause: "18.3.5", that: "s_skin <= min(d_main / 3, 20 cm)"}
    examples:
      - {like: beam, given: {h: 60}, verdict: not_applicable}
      - {like: beam, given: {h: 61}, verdict: undetermined}
      # 0.10 % of 20 cm is 2 cm²/m; of 60 cm it would pass the 5 cm²/m that is enough.
      - {like: beam, given: {h: 61, skin: φ6.3 c/15.5}, verdict: pass}
      - {like: beam, given: {h: 61, skin: φ6.3 c/16}, verdict: fail}
      - {like: beam, given: {h: 61, bw: 60, skin: φ10 c/15.5}, verdict: pass}
      - {like: beam, given: {h: 61, bw: 60, skin: φ10 c/16}, verdict: fail}
      - {like: beam, given: {h: 61, skin: φ8 c/18.9}, verdict: pass}  # d/3
      - {like: beam, given: {h: 61, skin: φ8 c/19}, verdict: fail}
      - {like: beam, given: {h: 80, skin: φ8 c/20}, verdict: pass}
      - {like: beam, given: {h: 80, skin: φ8 c/20.5}, verdict: fail}
