slab:
  block:
    type: word
    words: block
    title: {pt: Bloco, en: Block}
    names: [tipo de bloco, tipo de alvenaria]
    note:
      pt: Bloco da alvenaria, cujo peso sai da NBR 6120 quando a carga de paredes fica em branco.
      en: The masonry's block. Its weight comes from NBR 6120 where the load of the walls is blank.
  block_width:
    type: number
    unit: cm
    symbol: e_b
    bounds: [4, 60]
    slips: [m, mm]
    title: {pt: Espessura do bloco, en: Block width}
    names: [largura do bloco]
    note: {pt: "Espessura do bloco, sem o reboco.", en: "Width of the block, without the render."}
  render:
    type: number
    unit: cm
    symbol: e_r
    bounds: [0, 8]
    slips: [mm]
    title: {pt: Reboco, en: Render}
    names: [espessura do reboco, emboço, plaster]
    note: {pt: Espessura do reboco em cada face da parede., en: Thickness of the render on each face of the wall.}
  wall_height:
    type: number
    unit: m
    symbol: h_par
    bounds: [0, 15]
    slips: [cm, mm]
    title: {pt: Altura da parede, en: Wall height}
    names: [altura das paredes]
    note: {pt: Altura da alvenaria., en: Height of the masonry.}
  wall_length:
    type: number
    unit: m
    symbol: l_par
    bounds: [0, 2000]
    title: {pt: Comprimento das paredes, en: Length of the walls}
    names: [comprimento da parede, wall length]
    note:
      pt: Comprimento total da alvenaria sobre a laje, cujo peso é distribuído na sua área.
      en: Total length of the masonry on the slab, whose weight is spread over its area.
  partitions:
    type: number
    unit: kN/m
    symbol: g_div
    bounds: [0, 30]
    slips: [kgf/m]
    title: {pt: Divisórias sem posição definida, en: Partitions with no fixed place}
    names: [divisórias]
    note:
      pt: Peso por metro das divisórias que podem ficar em qualquer lugar. As cargas do projeto devem cobri-las.
      en: Weight per metre of partitions that may stand anywhere. The design's loads must allow for them.
beam:
  block: {same_as: slab, exclusive: true}
  block_width: {same_as: slab, exclusive: true}
  render: {same_as: slab, exclusive: true}
  wall_height: {same_as: slab, exclusive: true}
load:
  block: {same_as: slab}
  block_width: {same_as: slab}
  render: {same_as: slab}
  wall_height: {same_as: slab}
