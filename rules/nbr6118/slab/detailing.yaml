standard: nbr6118
group: detailing

quantities:
  phi_most:
    title: {pt: Maior diâmetro admitido, en: Largest diameter admitted}
    symbol: φ_max
    unit: mm
    clause: "20.1"
    value: h / 8
  s_most_<section>:
    title: {pt: Espaçamento máximo da armadura principal, en: Largest spacing of main bars}
    symbol: s_max,<section>
    unit: cm
    clause: "20.1"
    cases:
      - from: 2023
        when: phi_<section> >= 20 mm
        value: 15 * phi_<section>
      - {value: "min(2 * h, 20 cm)"}
  s_most_secondary:
    title: {pt: Espaçamento máximo da armadura secundária, en: Largest spacing of secondary bars}
    symbol: s_max,sec
    unit: cm
    clause: "20.1"
    value: 33 cm

rules:
  bar.diameter:
    title: {pt: Diâmetro máximo das barras, en: Largest bar diameter}
    clause: "20.1"
    require: {when: laid_<section>, that: phi_<section> <= phi_most}
    examples:
      - {like: solid, given: {h: 10, bottom_x: φ12.5 c/15}, verdict: pass}
      - {like: solid, given: {h: 9.9, bottom_x: φ12.5 c/15}, verdict: fail}
      - {like: propped_strip, given: {top_x1: φ16 c/15}, verdict: fail}
      - {like: solid, given: {bottom_x: 4 cm2/m}, verdict: undetermined}
  bar.spacing.bottom:
    title: {pt: Espaçamento das barras inferiores, en: Spacing of the bottom bars}
    clause: "20.1"
    at: span
    applies: not ribs and not cantilever and has_bars(bottom_<span>)
    require: s_<span> <= if(carries_<span>, s_most_<span>, s_most_secondary)
    otherwise:
      title: {pt: barras do maior vão tomadas como secundárias, en: the longer span's bars taken as secondary}
      when: two_way and main_way != <span>
      require: s_<span> <= s_most_secondary
    examples:
      - {like: solid, given: {bottom_x: φ10 c/20}, at: x, verdict: pass}
      - {like: solid, given: {bottom_x: φ10 c/20.5}, at: x, verdict: fail}
      - {like: solid, given: {h: 9, bottom_x: φ10 c/18}, at: x, verdict: pass}
      - {like: solid, given: {h: 9, bottom_x: φ10 c/18.5}, at: x, verdict: fail}
      - {like: solid, given: {bottom_y: φ10 c/20.5}, at: y, verdict: warn}
      - {like: solid, given: {bottom_y: φ10 c/33}, at: y, verdict: warn}
      - {like: solid, given: {bottom_y: φ10 c/33.5}, at: y, verdict: fail}
      - {like: strip, given: {bottom_y: φ10 c/33}, at: y, verdict: pass}
      - {like: strip, given: {bottom_y: φ10 c/33.5}, at: y, verdict: fail}
      - {like: solid, given: {h: 20, bottom_x: φ20 c/30}, at: x, edition: 2023, verdict: pass}
      - {like: solid, given: {h: 20, bottom_x: φ20 c/30.5}, at: x, edition: 2023, verdict: fail}
      - {like: solid, given: {h: 20, bottom_x: φ20 c/30}, at: x, edition: 2014, verdict: fail}
      - {like: waffle, at: x, verdict: not_applicable}
  bar.spacing.top:
    title: {pt: Espaçamento das barras superiores, en: Spacing of the top bars}
    clause: "20.1"
    at: edge
    applies: not ribs and bent_<edge> and has_bars(top_<edge>)
    require: s_<edge> <= s_most_<edge>
    examples:
      - {like: propped_strip, given: {top_x1: φ10 c/20}, at: x1, verdict: pass}
      - {like: propped_strip, given: {top_x1: φ10 c/20.5}, at: x1, verdict: fail}
      - {like: propped_strip, given: {top_x1: 5 cm2/m}, at: x1, verdict: undetermined}
