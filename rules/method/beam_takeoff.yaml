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
  steel_mass:
    title: {pt: Massa de aço, en: Steel mass}
    symbol: m_s
    unit: kg
    note:
      pt: >-
        Nas vigas, as barras inferiores, a pele e os estribos cobrem todo o vão, e as superiores avançam um quarto dele
        (todo ele, nos balanços). Não há porta-estribos, ganchos, ancoragens nem perdas.
      en: >-
        In beams, bottom bars, skin steel and stirrups run the whole span, and top bars a quarter of it (all of it, in a
        cantilever). There are no hanger bars, hooks, anchorages or waste.
    value: >-
      steel_density * span * (if(laid_span, as_span, 0 cm2) + sum(if(laid_<edge>, as_<edge>, 0 cm2)) / if(cantilever, 1, 4)
      + asw * (h + bw - 4 * cover) + if(stated(skin), 2 * as_skin, 0 cm2))
    examples:
      - {like: beam, value: 29.635}  # 7850 × 5 × (6.032 + 2.618 × 0.58)
      - {like: propped_beam, given: {skin: 2φ8}, value: 43.445}  # With 6.032/4 on top and 2 × 1.005 of skin.
      - {like: propped_beam, given: {end_2: free, bottom: null}, value: 29.635}
