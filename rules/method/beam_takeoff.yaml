for: beam
quantities:
  concrete_volume:
    title: {pt: Volume de concreto, en: Concrete volume}
    symbol: V
    unit: m3
    note:
      pt: O concreto das vigas é medido entre eixos e em toda a altura, sem descontar a parte comum com as lajes.
      en: The concrete of beams is measured between axes and over the full depth, with no deduction for the slabs.
    value: bw * h * span
    examples:
      - {like: beam, value: 0.5}
  formwork_area:
    title: {pt: Área de fôrma, en: Formwork area}
    symbol: A_f
    unit: m2
    note: {pt: A fôrma das vigas é o fundo e as duas faces inteiras., en: The formwork of beams is the bottom and both whole sides.}
    value: (bw + 2 * h) * span
    examples:
      - {like: beam, value: 6}
  stirrup_steel_<section>:
    title: {pt: Volume de estribos por metro de viga, en: Volume of stirrups in a metre of beam}
    symbol: v_sw,<section>
    unit: cm2
    value: asw_<section> * (h - 2 * cover + (bw - 2 * cover) * 2 / max(2, legs_<section>))
  steel_mass:
    title: {pt: Massa de aço, en: Steel mass}
    symbol: m_s
    unit: kg
    note:
      pt: >-
        Nas vigas, as barras inferiores, as superiores do vão, a pele e os estribos cobrem todo o vão, e as dos apoios avançam um quarto dele
        (todo ele, nos balanços). Não há ganchos, ancoragens nem perdas.
      en: >-
        In beams, bottom bars, the span's top bars, skin steel and stirrups run the whole span, and a support's bars a quarter of it (all of it, in a
        cantilever). There are no hooks, anchorages or waste.
    value: >-
      steel_density * span * (if(laid_span, as_span, 0 cm2) + sum(if(laid_<edge>, as_<edge>, 0 cm2)) / if(cantilever, 1, 4)
      + if(laid_top, as_top, 0 cm2) + if(stated(skin), 2 * as_skin, 0 cm2) + stirrup_steel_span
      + sum(if(zoned_<edge> and stated(zone_<edge>), (stirrup_steel_<edge> - stirrup_steel_span) * min(1, zone_<edge> / span), 0 cm2)))
    examples:
      - {like: beam, value: 29.635}  # 7850 × 5 × (6.032 + 2.618 × 0.58)
      - {like: propped_beam, given: {skin: 2φ8}, value: 43.445}  # With 6.032/4 on top and 2 × 1.005 of skin.
      - {like: propped_beam, given: {end_2: free, bottom: null}, value: 29.635}
      # 1.571 cm² on top; and over a metre, 5.236 cm²/m in four legs of 44 cm and two of 14: 2.670 cm², not 1.518.
      - {like: beam, given: {top_span: 2φ10, stirrups_1: φ5 c/15 4R, zone_1: 1}, value: 36.705}
