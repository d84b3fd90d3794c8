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
  position:
    type: word
    words: position
    title: {pt: Posição, en: Position}
    names: [posição do pilar, situação, localização]
    note:
      pt: Interno, de borda ou de canto. Em planta, decorre da geometria.
      en: Inner, edge or corner. In a plan it follows from the geometry.
  slab_h:
    type: number
    unit: cm
    symbol: h
    bounds: [5, 300]
    slips: [m, mm]
    title: {pt: Espessura da laje, en: Slab thickness}
    names: [h laje, altura da laje]
    note:
      pt: Espessura total da laje sobre o pilar. Em planta, a da laje.
      en: Total thickness of the slab over the column. In a plan, the slab's.
  steel: {same_as: slab}
  top_x:
    type: bars
    symbol: A_sx
    title: {pt: Armadura superior x, en: Top bars x}
    note:
      pt: Barras superiores sobre o pilar ao longo de x, como φ12,5 c/10, ou as que há no pilar e a 3d de cada lado, como 12φ12,5.
      en: Top bars over the column along x, such as φ12.5 c/10, or those over the column and 3d each side, such as 12φ12.5.
  top_y:
    type: bars
    symbol: A_sy
    title: {pt: Armadura superior y, en: Top bars y}
    note: {pt: "As mesmas, ao longo de y.", en: "The same, along y."}
  through_steel:
    type: number
    unit: cm²
    symbol: A_s,ccp
    bounds: [0, 1000]
    title: {pt: Armadura contra colapso progressivo, en: Steel against progressive collapse}
    names: [colapso progressivo, armadura de colapso, As ccp, through steel]
    note:
      pt: Área das barras inferiores que atravessam o pilar, somada em todas as suas faces.
      en: Area of the bottom bars that pass through the column, summed over all its faces.
  ring_type:
    type: word
    words: ring_type
    title: {pt: Tipo de armadura de punção, en: Type of punching steel}
    note: {pt: Conectores ou estribos., en: Studs or stirrups.}
  ring_steel:
    type: number
    unit: cm²
    symbol: A_sw
    bounds: [0, 1000]
    title: {pt: Armadura de punção por contorno, en: Punching steel in a ring}
    names: [armadura de punção, Asw]
    note:
      pt: Área dos ramos verticais de um contorno completo; 0 se não há armadura de punção.
      en: Area of the upright legs of one whole ring; 0 where there is no punching steel.
  rings:
    type: number
    symbol: n_r
    bounds: [0, 100]
    whole: yes
    title: {pt: Número de contornos, en: Number of rings}
    names: [contornos, linhas de armadura]
    note: {pt: Quantos contornos de armadura de punção há., en: How many rings of punching steel there are.}
  ring_first:
    type: number
    unit: cm
    symbol: s_0
    bounds: [1, 200]
    slips: [m, mm]
    title: {pt: Distância ao primeiro contorno, en: Distance to the first ring}
    names: [s0]
    note: {pt: Da face do pilar ao primeiro contorno., en: From the column's face to the first ring.}
  ring_spacing:
    type: number
    unit: cm
    symbol: s_r
    bounds: [1, 200]
    slips: [m, mm]
    title: {pt: Espaçamento dos contornos, en: Spacing of the rings}
    names: [sr, espaçamento radial]
    note: {pt: Distância radial entre os contornos., en: Radial distance between the rings.}
  ring_bar:
    type: number
    unit: mm
    symbol: φ_w
    bounds: [3, 40]
    title: {pt: Bitola dos estribos de punção, en: Size of the punching stirrups}
    note: {pt: "Em branco, a bitola não é verificada.", en: "Where it is blank, the size is not checked."}
  even_spans:
    type: flag
    words: flag
    title: {pt: Vãos semelhantes, en: Like spans}
    note:
      pt: Sim, se os vãos que chegam a um pilar interno não diferem mais de 50 %.
      en: Yes if the spans that meet at an inner column are within 50 % of each other.
  openings:
    type: outlines
    title: {pt: Aberturas, en: Openings}
    exclusive: true
    note:
      pt: Fora da planta, o contorno de cada abertura, em metros desde o centro do pilar; as bordas da laje ficam em −x e −y.
      en: Out of a plan, the outline of each opening, in metres from the column's centre; the slab's edges lie at −x and −y.
  capital:
    type: flag
    words: flag
    title: {pt: Com capitel, en: With a capital}
    names: [capitel, ábaco, drop panel]
    note:
      pt: Sim, se há capitel ou ábaco, que não são verificados. Em branco, não.
      en: Yes if there is a capital or a drop panel, which are not checked. Blank is no.
  solid_x:
    type: number
    unit: cm
    symbol: b_mx
    bounds: [10, 2000]
    slips: [m]
    title: {pt: Região maciça x, en: Solid region x}
    names: [maciço x]
    note:
      pt: Em laje nervurada, o lado da região maciça em torno do pilar, ao longo de x.
      en: In a waffle slab, the side of the solid region around the column, along x.
  solid_y:
    type: number
    unit: cm
    symbol: b_my
    bounds: [10, 2000]
    slips: [m]
    title: {pt: Região maciça y, en: Solid region y}
    names: [maciço y]
    note: {pt: "O mesmo, ao longo de y.", en: "The same, along y."}
  rib_width:
    type: number
    unit: cm
    symbol: b_w
    bounds: [1, 150]
    slips: [m, mm]
    title: {pt: Largura da nervura, en: Rib width}
    note:
      pt: Largura média das nervuras que chegam à região maciça. Em planta, a da laje.
      en: Mean width of the ribs that reach the solid region. In a plan, the slab's.
  rib_spacing:
    same_as: slab
    exclusive: true
    only: []
    note:
      pt: Distância entre os eixos dessas nervuras. Em branco, fora da planta, a laje é maciça.
      en: Distance between the axes of those ribs. Blank, out of a plan, is a solid slab.
