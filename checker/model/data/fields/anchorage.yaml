beam:
  hooks:
    type: flag
    words: flag
    title: {pt: Ganchos, en: Hooks}
    names: [gancho, com gancho, com ganchos, hook, hooked]
    note:
      pt: Sim, se as barras inferiores terminam em gancho nos apoios extremos.
      en: Yes if the bottom bars end in hooks at the end supports.
  top_hooks:
    type: flag
    words: flag
    title: {pt: Ganchos superiores, en: Top hooks}
    note:
      pt: Sim, se as barras superiores terminam em gancho nos apoios extremos. Em branco, como as inferiores.
      en: Yes if the top bars end in hooks at the end supports. Blank is as for the bottom bars.
  hairpins:
    type: bars
    symbol: A_s,gr
    title: {pt: Grampos, en: Hairpins}
    names: [grampo, hairpin]
    note:
      pt: Grampos em cada apoio extremo, como 2φ6,3, cada um com dois ramos. Escreva “nenhum” se não houver.
      en: Hairpins at each end support, such as 2φ6.3, each with two legs. Write “none” if there are none.
  hook_cover:
    type: number
    unit: cm
    symbol: c_g
    bounds: [0.3, 1000]
    title: {pt: Cobrimento lateral do gancho, en: Cover beside the hook}
    note:
      pt: Concreto ao lado do gancho, normal ao seu plano, dentro do apoio. Em branco, o da própria viga.
      en: Concrete beside the hook, normal to its plane, inside the support. Blank is the beam's own.
  carrier_width:
    type: number
    unit: cm
    symbol: t_v
    bounds: [3, 300]
    slips: [m, mm]
    title: {pt: Largura da viga de apoio, en: Width of the carrying beam}
    note:
      pt: Onde a viga se apoia em outra, a largura desta, em que as barras se ancoram.
      en: Where the beam rests on another, the width of that one, in which the bars are anchored.
