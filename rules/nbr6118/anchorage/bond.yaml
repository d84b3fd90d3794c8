standard: nbr6118
for: [beam, slab]

tables:
  thin_pin:
    title: {pt: "Diâmetro do pino de dobramento, em bitolas, abaixo de 20 mm", en: "Pin of a hook, in bar sizes, under 20 mm"}
    clause: Table 9.1
    rows: {CA-25: 4, CA-50: 5, CA-60: 6}
  thick_pin:
    title: {pt: "Diâmetro do pino de dobramento, em bitolas, a partir de 20 mm", en: "Pin of a hook, in bar sizes, from 20 mm"}
    clause: Table 9.1
    rows: {CA-25: 5, CA-50: 8}

quantities:
  eta2_<span>:
    title: &position {pt: Coeficiente da situação de aderência, en: Factor for the bond conditions}
    symbol: η_2,<span>
    clause: "9.3.1"
    value: "1"
  eta2_<edge>:
    title: *position
    symbol: η_2,<edge>
    clause: "9.3.1"
    value: if(h < 60 cm and d_<edge> <= 30 cm, 1, 0.7)
    examples:
      - {like: propped_beam, given: {d_1: 30}, value: 1}
      - {like: propped_beam, given: {d_1: 30.1}, value: 0.7}
      - {like: propped_beam, given: {h: 59, d_1: 30}, value: 1}
      - {like: propped_beam, given: {h: 60, d_1: 30}, value: 0.7}
  fbd_<section>:
    title: {pt: Resistência de aderência, en: Bond strength}
    symbol: f_bd,<section>
    unit: MPa
    clause: "9.3.2.1"
    cases:
      - {when: phi_<section> < 32 mm, value: eta1_<section> * eta2_<section> * fctd}
      - {value: eta1_<section> * eta2_<section> * (132 - phi_<section> / 1 mm) / 100 * fctd}
    examples:
      - {like: beam, value: 2.8856}  # 2.25 × 1.2825
      - {like: beam, given: {phi_span: 34}, value: 2.8279}
      - {like: beam, given: {bottom: 2φ40}, value: 2.6547}
  lb_<section>:
    title: {pt: Comprimento de ancoragem básico, en: Basic anchorage length}
    symbol: l_b,<section>
    unit: cm
    clause: "9.4.2.4"
    public: true
    when: laid_<section> and has_bars(bars_<section>)
    cases:
      - from: 2014
        when: fyd_<section> / (4 * fbd_<section>) < 25
        confirmed: single_source
        value: 25 * phi_<section>
      - {value: phi_<section> * fyd_<section> / (4 * fbd_<section>)}
    examples:
      # Published in P. S. Bastos' notes, to the centimetre: 38, 53 and 81.
      - {like: beam, given: {bottom: 3φ10}, value: 37.67}
      - {like: beam, given: {fck: 30}, value: 53.37}
      - {like: beam, given: {bottom: 3φ8 CA-60}, edition: 2023, value: 81.36}
      - {like: beam, given: {fck: 45}, edition: 2014, value: 40.73}
      - {like: beam, given: {fck: 50}, edition: 2014, value: 40}
      - {like: beam, given: {fck: 50}, edition: 2003, value: 37.97}
  lb_least_<section>:
    title: {pt: Comprimento de ancoragem mínimo, en: Least anchorage length}
    symbol: l_b,min,<section>
    unit: cm
    clause: "9.4.2.5"
    value: max(0.3 * lb_<section>, 10 * phi_<section>, 10 cm)
    examples:
      - {like: beam, value: 18.08}
      - {like: beam, given: {fck: 40}, value: 16}
      - {like: beam, given: {bottom: 3φ8}, value: 10}
  hook_factor:
    title: {pt: Redução da ancoragem por um gancho, en: Factor on the anchorage for a hook}
    symbol: α
    clause: "9.4.2.5"
    value: "0.7"
  bend_radius_<section>:
    title: {pt: Raio interno do gancho, en: Inner radius of a hook}
    symbol: r_<section>
    unit: cm
    clause: Table 9.1
    cases:
      - {when: phi_<section> < 20 mm, value: thin_pin(bar_grade(bars_<section>)) * phi_<section> / 2}
      - {value: thick_pin(bar_grade(bars_<section>)) * phi_<section> / 2}
    examples:
      - {like: beam, value: 4}
      - {like: beam, given: {bottom: 2φ20}, value: 8}
  hook_length_<section>:
    title: {pt: Comprimento que um gancho a 90° acrescenta, en: Length that a right-angle hook adds}
    symbol: l_g,<section>
    unit: cm
    clause: Table 9.1
    value: 8 * phi_<section> + pi / 2 * (bend_radius_<section> + phi_<section> / 2) - bend_radius_<section> - phi_<section>
    examples:
      - {like: beam, value: 14.74}  # The tail of 12.8 cm and an arc of 7.54, less the 5.6 that the arc takes along the beam.
  seat_least_<section>:
    title: {pt: Menor entrada em um apoio extremo, en: Least run into an end support}
    symbol: l_e,min,<section>
    unit: cm
    clause: "18.3.2.4.1"
    value: max(bend_radius_<section> + 5.5 * phi_<section>, 6 cm)
    examples:
      - {like: beam, given: {bottom: 2φ20}, value: 19}
      - {like: beam, given: {bottom: 2φ6.3}, value: 6}

workings:
  main: [lb_<section>]
