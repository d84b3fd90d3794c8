slab:
  opening_x:
    type: number
    unit: cm
    symbol: a_x
    bounds: [1, 3000]
    slips: [m]
    title: {pt: Abertura x, en: Opening x}
    note:
      pt: Fora da planta, a maior dimensão de uma abertura ao longo de x. Em branco, não há abertura.
      en: Out of a plan, the largest size of an opening along x. Blank is no opening.
  opening_y:
    type: number
    unit: cm
    symbol: a_y
    bounds: [1, 3000]
    slips: [m]
    title: {pt: Abertura y, en: Opening y}
    note: {pt: "O mesmo, ao longo de y.", en: "The same, along y."}
  opening_gap_x:
    type: number
    unit: cm
    symbol: s_ax
    bounds: [0, 3000]
    title: {pt: Distância da abertura em x, en: Opening's distance along x}
    note:
      pt: Menor distância de uma abertura às bordas x1 e x2.
      en: Least distance from an opening to the edges x1 and x2.
  opening_gap_y:
    type: number
    unit: cm
    symbol: s_ay
    bounds: [0, 3000]
    title: {pt: Distância da abertura em y, en: Opening's distance along y}
    note:
      pt: Menor distância de uma abertura às bordas y1 e y2.
      en: Least distance from an opening to the edges y1 and y2.
  openings_apart:
    type: number
    unit: cm
    symbol: s_aa
    bounds: [0, 3000]
    title: {pt: Distância entre aberturas, en: Distance between openings}
    note:
      pt: Menor distância entre as faces de duas aberturas. Em branco, há uma só.
      en: Least distance between the faces of two openings. Blank is a single one.
  trim_x:
    type: bars
    symbol: A_s,rx
    title: {pt: Reforço da abertura x, en: Bars beside an opening x}
    names: [reforço x]
    note:
      pt: Barras inferiores ao longo de x acrescentadas junto a cada abertura, somados os dois lados, como 4φ10.
      en: Bottom bars along x added beside each opening, both sides together, such as 4φ10.
  trim_y:
    type: bars
    symbol: A_s,ry
    title: {pt: Reforço da abertura y, en: Bars beside an opening y}
    names: [reforço y]
    note: {pt: "As mesmas, ao longo de y.", en: "The same, along y."}
