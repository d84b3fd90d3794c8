column:
  id:
    type: text
    title: {pt: Pilar, en: Column}
    note:
      pt: Nome do pilar, como P1. Obrigatório e único no pavimento.
      en: The column's name, such as P1. Required, and unique on its floor.
  floor: {same_as: slab}
  bx:
    type: number
    unit: cm
    symbol: b_x
    bounds: [5, 1500]
    slips: [m, mm]
    title: {pt: Lado bx, en: Side bx}
    note:
      pt: Lado da seção na direção x. Fora da planta, em um pilar de borda, é o lado normal à borda.
      en: Side of the section along x. Out of a plan, at an edge, it is the side normal to the edge.
  by:
    type: number
    unit: cm
    symbol: b_y
    bounds: [5, 1500]
    slips: [m, mm]
    title: {pt: Lado by, en: Side by}
    note: {pt: Lado da seção na direção y., en: Side of the section along y.}
  diameter:
    type: number
    unit: cm
    symbol: D
    bounds: [5, 500]
    slips: [m, mm]
    title: {pt: Diâmetro do pilar, en: Column diameter}
    note: {pt: "De um pilar circular, em lugar de bx e by.", en: "Of a round column, in place of bx and by."}
  use: {same_as: slab}
  fck: {same_as: slab}
  aggregate: {same_as: slab}
  exposure: {same_as: slab}
  cover: {same_as: slab}
