# A floor in plan. Coordinates are in metres, to the axes of the supports.
slab:
  outline:
    type: outline
    title: {pt: Contorno, en: Outline}
    names: [vértices, polígono, vertices, polygon]
    note:
      pt: Vértices da laje em planta, nos eixos dos apoios, como (0; 0) (4; 0) (4; 5) (0; 5). Substitui lx e ly.
      en: The slab's corners in plan, on the axes of its supports, such as (0; 0) (4; 0) (4; 5) (0; 5). It replaces lx and ly.
  openings:
    type: outlines
    title: {pt: Aberturas, en: Openings}
    names: [furos, vazios, holes]
    note:
      pt: Contorno de cada abertura de uma laje em planta, separados por |. Em branco, nenhuma.
      en: The outline of each opening of a slab in plan, separated by |. Blank is none.
  angle:
    type: number
    unit: deg
    symbol: θ
    bounds: [-360, 360]
    title: {pt: Ângulo, en: Angle}
    names: [rotação, rotation]
    note:
      pt: Da direção x do elemento ao X da planta, em sentido anti-horário. Em branco, 0.
      en: Of the member's x from the plan's X, anticlockwise. Blank is 0.
  level:
    type: number
    unit: cm
    bounds: [-500, 500]
    slips: [mm]
    title: {pt: Desnível, en: Level of the top}
    names: [elevação, step]
    note:
      pt: Da face superior da laje em relação ao pavimento. Lajes em níveis diferentes não são contínuas. Em branco, 0.
      en: Of the slab's top, from the floor's. Slabs at different levels are not continuous. Blank is 0.
  top_inner:
    type: bars
    title: {pt: Armadura superior interna, en: Inner top bars}
    note:
      pt: Em planta, as barras superiores longe das bordas ou em um canto reentrante, iguais nas duas direções.
      en: In plan, the top bars away from the sides or at a re-entrant corner, the same both ways.
beam:
  start:
    type: position
    title: {pt: Início, en: Start}
    names: [ponto inicial, start point]
    note:
      pt: Em planta, o ponto da extremidade 1 do eixo, como (0; 0).
      en: In plan, the point at end 1 of the axis, such as (0; 0).
  end:
    type: position
    title: {pt: Fim, en: End}
    names: [ponto final, end point]
    note:
      pt: Em planta, o ponto da extremidade 2 do eixo, como (4; 0).
      en: In plan, the point at end 2 of the axis, such as (4; 0).
  hanger_steel:
    type: number
    unit: cm2
    symbol: A_s,susp
    bounds: [0, 200]
    slips: [mm2]
    title: {pt: Armadura de suspensão, en: Hanger steel}
    names: [suspensão, as susp]
    note:
      pt: Em planta, a área de todos os ramos dos estribos adicionais em cada ponto em que outra viga se apoia nesta.
      en: In plan, the area of all the legs of the extra stirrups at each point where another beam rests on this one.
column:
  at:
    type: position
    title: {pt: Coordenadas, en: Coordinates}
    names: [ponto, centro, point, centre]
    note: {pt: "Ponto em planta, como (4; 5).", en: "The point in plan, such as (4; 5)."}
  angle: {same_as: slab}
  height_below:
    type: number
    unit: m
    symbol: l_inf
    bounds: [0.1, 30]
    slips: [cm, mm]
    title: {pt: Altura abaixo, en: Height below}
    names: [lance inferior, pé-direito inferior]
    note:
      pt: Do lance sob o pavimento, que então restringe a rotação. Sem nenhuma altura, o pilar é um apoio simples.
      en: Of the length under the floor, which then restrains rotation. With neither height, the column is a pin.
  height_above:
    type: number
    unit: m
    symbol: l_sup
    bounds: [0.1, 30]
    slips: [cm, mm]
    title: {pt: Altura acima, en: Height above}
    names: [lance superior, pé-direito superior]
    note:
      pt: Do lance sobre o pavimento, que então restringe a rotação. Em branco, o pilar termina aqui.
      en: Of the length over the floor, which then restrains rotation. Blank is a column that ends here.
support:
  id:
    type: text
    title: {pt: Parede portante, en: Bearing wall}
    note:
      pt: Nome da parede que apoia o pavimento sem engastá-lo, como PA1. Obrigatório e único no pavimento.
      en: The name of a wall that holds the floor without clamping it, such as W1. Required, and unique on its floor.
  floor: {same_as: slab}
  start: {same_as: beam}
  end: {same_as: beam}
  width:
    type: number
    unit: cm
    bounds: [3, 300]
    slips: [m, mm]
    title: {pt: Largura da parede, en: Wall width}
    names: [largura]
    note:
      pt: Em branco, o cortante é tomado a partir do eixo da parede.
      en: Where it is blank, shear is taken from the wall's axis.
load:
  id:
    type: text
    title: {pt: Carga, en: Load}
    note:
      pt: Nome da carga, como C1. Obrigatório e único no pavimento.
      en: The load's name, such as C1. Required, and unique on its floor.
  floor: {same_as: slab}
  at: {same_as: column}
  start: {same_as: beam}
  end: {same_as: beam}
  outline:
    same_as: slab
    note:
      pt: Vértices da área carregada, como (1; 1) (3; 1) (3; 2) (1; 2).
      en: The corners of the loaded area, such as (1; 1) (3; 1) (3; 2) (1; 2).
  dead:
    type: load
    exclusive: true
    symbol: g
    title: {pt: Permanente, en: Permanent}
    names: [g, carga permanente, dead load]
    note:
      pt: Em kN em um ponto, kN/m em uma linha, kN/m² em uma área. Em branco, 0 se há carga variável.
      en: In kN at a point, kN/m on a line, kN/m² on an area. Blank is 0 where there is a live load.
  live:
    type: load
    exclusive: true
    symbol: q
    title: {pt: Variável, en: Live}
    names: [q, acidental, sobrecarga, carga variável, live load]
    note:
      pt: Em kN em um ponto, kN/m em uma linha, kN/m² em uma área. Em branco, 0 se há carga permanente.
      en: In kN at a point, kN/m on a line, kN/m² on an area. Blank is 0 where there is a permanent load.
  masonry:
    type: flag
    words: flag
    title: {pt: É alvenaria, en: Is masonry}
    names: [alvenaria]
    note:
      pt: Sim se a carga é uma parede, sob a qual a flecha é verificada. Em branco, não.
      en: Yes if the load is a wall, under which the deflection is checked. Blank is no.
joint:
  floor: {same_as: slab}
  slabs:
    type: names
    exclusive: true
    title: {pt: Lajes ligadas, en: Slabs joined}
    names: [lajes, entre, between]
    note: {pt: "As duas lajes, como L1, L2.", en: "The two slabs, such as L1, L2."}
  top:
    type: bars
    exclusive: true
    title: {pt: Armadura superior, en: Top bars}
    note:
      pt: Barras superiores entre as duas lajes, como φ8 c/15. Valem em lugar das armaduras das bordas.
      en: The top bars between the two slabs, such as φ8 c/15. They stand in place of the edges' own.
