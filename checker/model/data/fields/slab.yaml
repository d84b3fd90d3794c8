slab:
  id:
    type: text
    title: {pt: Laje, en: Slab}
    note:
      pt: Nome da laje, como L1. Obrigatório e único no pavimento.
      en: The slab's name, such as L1. Required, and unique on its floor.
  floor:
    type: text
    title: {pt: Pavimento, en: Floor}
    note: {pt: Nome do pavimento. Opcional., en: The floor's name. Optional.}
  type:
    type: word
    words: type
    title: {pt: Tipo, en: Type}
    note:
      pt: Maciça, nervurada, treliçada (vigotas pré-moldadas) ou escada.
      en: Solid, ribbed, lattice (precast joists) or stair.
  use:
    type: word
    words: use
    title: {pt: Uso, en: Use}
    note:
      pt: O uso do ambiente, que define a carga variável mínima da NBR 6120.
      en: What the room is for, which sets the least live load of NBR 6120.
  lx:
    type: number
    unit: m
    symbol: l_x
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Vão lx, en: Span lx}
    note:
      pt: Vão efetivo entre as bordas x1 e x2. Pode ser o maior ou o menor. Ou informe o vão livre.
      en: Effective span between edges x1 and x2. It may be the longer or the shorter. Or state the clear span.
  ly:
    type: number
    unit: m
    symbol: l_y
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Vão ly, en: Span ly}
    note:
      pt: Vão efetivo entre as bordas y1 e y2. Pode ser o maior ou o menor. Ou informe o vão livre.
      en: Effective span between edges y1 and y2. It may be the longer or the shorter. Or state the clear span.
  clear_x:
    type: number
    unit: m
    symbol: l_0x
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Vão livre x, en: Clear span x}
    note:
      pt: Distância entre as faces dos apoios, em lugar de lx. Exige a largura do apoio.
      en: Distance between the faces of the supports, in place of lx. It needs the support width.
  clear_y:
    type: number
    unit: m
    symbol: l_0y
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Vão livre y, en: Clear span y}
    note:
      pt: Distância entre as faces dos apoios, em lugar de ly. Exige a largura do apoio.
      en: Distance between the faces of the supports, in place of ly. It needs the support width.
  support_width:
    type: number
    unit: cm
    symbol: t
    bounds: [3, 300]
    slips: [m, mm]
    title: {pt: Largura do apoio, en: Support width}
    note:
      pt: Largura das vigas ou paredes de apoio, usada com os vãos livres.
      en: Width of the supporting beams or walls, used with clear spans.
  edge_x1:
    type: support
    words: support
    title: {pt: Borda x1, en: Edge x1}
    note:
      pt: Uma das bordas que limitam o vão lx. Apoiada, engastada, livre ou o nome das lajes vizinhas (L2, L3).
      en: One of the edges that bound span lx. Simple, fixed, free, or the slabs that it continues into (L2, L3).
  edge_x2:
    type: support
    words: support
    title: {pt: Borda x2, en: Edge x2}
    note:
      pt: Uma das bordas que limitam o vão lx. Apoiada, engastada, livre ou o nome das lajes vizinhas (L2, L3).
      en: One of the edges that bound span lx. Simple, fixed, free, or the slabs that it continues into (L2, L3).
  edge_y1:
    type: support
    words: support
    title: {pt: Borda y1, en: Edge y1}
    note:
      pt: Uma das bordas que limitam o vão ly. Apoiada, engastada, livre ou o nome das lajes vizinhas (L2, L3).
      en: One of the edges that bound span ly. Simple, fixed, free, or the slabs that it continues into (L2, L3).
  edge_y2:
    type: support
    words: support
    title: {pt: Borda y2, en: Edge y2}
    note:
      pt: Uma das bordas que limitam o vão ly. Apoiada, engastada, livre ou o nome das lajes vizinhas (L2, L3).
      en: One of the edges that bound span ly. Simple, fixed, free, or the slabs that it continues into (L2, L3).
  spanning:
    type: word
    words: spanning
    title: {pt: Direção, en: Spanning}
    note:
      pt: Direção em que a laje é armada (x, y ou xy). Obrigatória nas nervuradas; nas demais, decorre das bordas e dos vãos.
      en: The way the slab spans (x, y or xy). A ribbed slab needs it; for others it follows from the edges and spans.
  h:
    type: number
    unit: cm
    symbol: h
    bounds: [2, 150]
    slips: [m, mm]
    title: {pt: Espessura h, en: Thickness h}
    note: {pt: "Espessura total, com a capa.", en: "Total thickness, with the flange."}
  hf:
    type: number
    only: [ribbed, lattice]
    unit: cm
    symbol: h_f
    bounds: [1, 60]
    slips: [m, mm]
    title: {pt: Capa hf, en: Flange hf}
    note:
      pt: Espessura da capa (mesa) das lajes nervuradas e treliçadas.
      en: Thickness of the flange (topping) of a ribbed or lattice slab.
  bw:
    type: number
    only: [ribbed, lattice]
    unit: cm
    symbol: b_w
    bounds: [1, 150]
    slips: [m, mm]
    title: {pt: Largura da nervura bw, en: Rib width bw}
    note: {pt: Largura média da nervura., en: Mean width of a rib.}
  rib_spacing:
    type: number
    only: [ribbed, lattice]
    unit: cm
    symbol: s
    bounds: [10, 300]
    slips: [m, mm]
    soft: yes
    title: {pt: Intereixo, en: Rib spacing}
    note: {pt: Distância entre os eixos das nervuras., en: Distance between the axes of the ribs.}
  filler_weight:
    type: number
    only: [ribbed, lattice]
    unit: kN/m³
    symbol: γ_ench
    bounds: [0, 25]
    slips: [kgf/m³]
    title: {pt: Peso do enchimento, en: Filler weight}
    note:
      pt: Peso específico do enchimento, ou EPS. Em branco, 0 nas nervuradas; as treliçadas precisam dele.
      en: Unit weight of the filler, or EPS. Blank is 0 in a ribbed slab; a lattice slab needs it.
  truss:
    type: truss
    only: [lattice]
    title: {pt: Treliça, en: Truss}
    note:
      pt: Código como TR08644. Os dois fios inferiores somam-se à armadura inferior. Em branco, nenhuma.
      en: A code such as TR08644. Its two bottom wires add to the bottom bars. Blank is none.
  transverse_ribs:
    type: number
    only: [ribbed, lattice]
    symbol: n_t
    bounds: [0, 50]
    whole: yes
    title: {pt: Nervuras transversais, en: Transverse ribs}
    note:
      pt: Quantidade de nervuras de travamento, em laje armada em uma direção.
      en: How many transverse ribs a one-way slab has.
  pipe:
    type: number
    unit: mm
    symbol: φ_tub
    bounds: [0, 300]
    title: {pt: Tubulação, en: Pipe}
    note:
      pt: Diâmetro da maior tubulação embutida na capa. Em branco, 0.
      en: Diameter of the largest conduit in the flange. Blank is 0.
  pipes_cross:
    type: flag
    words: flag
    title: {pt: Tubulações se cruzam, en: Pipes cross}
    note:
      pt: Sim, se há cruzamento de tubulações na capa. Em branco, não.
      en: Yes if conduits cross in the flange. Blank is no.
  fck:
    type: number
    unit: MPa
    symbol: f_ck
    prefix: C
    bounds: [5, 130]
    slips: [kgf/cm², kN/cm², kPa]
    title: {pt: fck, en: fck}
    note:
      pt: Resistência característica do concreto, como 25 ou C25.
      en: Characteristic strength of the concrete, such as 25 or C25.
  aggregate:
    type: word
    words: aggregate
    title: {pt: Agregado, en: Aggregate}
    note: {pt: "Rocha do agregado graúdo. Em branco, granito.", en: Rock of the coarse aggregate. Blank is granite.}
  exposure:
    type: word
    words: exposure
    title: {pt: CAA, en: Exposure}
    note: {pt: "Classe de agressividade ambiental, de I a IV.", en: "Exposure class, from I to IV."}
  cover:
    type: number
    unit: cm
    symbol: c
    bounds: [0.3, 10]
    slips: [mm, m]
    title: {pt: Cobrimento, en: Cover}
    note: {pt: Cobrimento nominal das armaduras., en: Nominal cover to the bars.}
  cover_top:
    type: number
    unit: cm
    symbol: c_sup
    bounds: [0.3, 10]
    slips: [mm, m]
    title: {pt: Cobrimento superior, en: Top cover}
    note:
      pt: Cobrimento nominal da face superior. Em branco, igual ao cobrimento.
      en: Nominal cover of the top face. Blank is the same as the cover.
  screed:
    type: flag
    words: flag
    title: {pt: Com contrapiso, en: Screed}
    note:
      pt: Sim, se a face superior recebe contrapiso. Em branco, não.
      en: Yes if the top face gets a screed. Blank is no.
  strict_control:
    type: flag
    words: flag
    title: {pt: Controle rigoroso, en: Strict control}
    note:
      pt: Sim, se a execução tem controle rigoroso de qualidade. Em branco, não.
      en: Yes if the work is done under strict quality control. Blank is no.
  steel:
    type: word
    words: steel
    title: {pt: Aço, en: Steel}
    note:
      pt: Categoria do aço. Em branco, CA-60 nas bitolas de fio e CA-50 nas demais.
      en: Steel grade. Blank is CA-60 for wire sizes and CA-50 for the others.
  finishes:
    type: number
    unit: kN/m²
    symbol: g_rev
    bounds: [0, 40]
    slips: [kgf/m², N/m²]
    soft: yes
    title: {pt: Revestimento, en: Finishes}
    note: {pt: Carga permanente sem o peso próprio e sem as paredes., en: Permanent load without self-weight and walls.}
  live:
    type: number
    unit: kN/m²
    symbol: q
    bounds: [0, 50]
    slips: [kgf/m², N/m²]
    soft: yes
    title: {pt: Sobrecarga, en: Live load}
    note: {pt: Carga variável (acidental) adotada no projeto., en: The live load that the design adopts.}
  walls:
    type: number
    unit: kN/m²
    symbol: g_par
    bounds: [0, 40]
    slips: [kgf/m², N/m²]
    soft: yes
    title: {pt: Paredes, en: Walls}
    note:
      pt: Peso das paredes, distribuído na área da laje. Em branco, 0.
      en: Weight of masonry, spread over the slab. Blank is 0.
  wall_direction:
    type: word
    words: axis
    title: {pt: Direção das paredes, en: Wall direction}
    note:
      pt: Direção em que correm as paredes (x ou y). Em branco, a do menor vão.
      en: The way the walls run (x or y). Blank is along the shorter span.
  edge_dead:
    type: number
    unit: kN/m
    symbol: g_b
    bounds: [0, 60]
    slips: [kgf/m]
    soft: yes
    title: {pt: Permanente na borda, en: Edge dead load}
    note:
      pt: Carga permanente na borda livre ou na ponta do balanço. Em branco, 0.
      en: Permanent load on the free edge, or a cantilever's tip. Blank is 0.
  edge_live:
    type: number
    unit: kN/m
    symbol: q_b
    bounds: [0, 60]
    slips: [kgf/m]
    soft: yes
    title: {pt: Variável na borda, en: Edge live load}
    note:
      pt: Carga variável na borda livre ou na ponta do balanço. Em branco, 0.
      en: Live load on the free edge, or a cantilever's tip. Blank is 0.
  edge_moment:
    type: number
    unit: kN·m/m
    symbol: m_b
    bounds: [0, 50]
    slips: [kgf·m/m]
    soft: yes
    title: {pt: Momento na borda, en: Edge moment}
    note:
      pt: Momento variável na borda livre, como o do guarda-corpo. Em branco, 0.
      en: Live moment on the free edge, such as a guard rail's. Blank is 0.
  vehicle_weight:
    type: number
    unit: kN
    symbol: P_v
    bounds: [1, 1000]
    slips: [kgf]
    title: {pt: Peso do veículo, en: Vehicle weight}
    note:
      pt: Peso bruto do maior veículo, em garagens. Em branco, 30 kN.
      en: Gross weight of the heaviest vehicle, in a garage. Blank is 30 kN.
  bottom_x:
    type: bars
    symbol: A_sx
    title: {pt: Armadura inferior x, en: Bottom bars x}
    note:
      pt: Barras inferiores ao longo de x, como φ8 c/15, ou 2φ10 por nervura. Escreva “nenhuma” se não houver.
      en: Bottom bars that run along x, such as φ8 c/15, or 2φ10 a rib. Write “none” if there are none.
  bottom_y:
    type: bars
    symbol: A_sy
    title: {pt: Armadura inferior y, en: Bottom bars y}
    note:
      pt: Barras inferiores ao longo de y, como φ8 c/15, ou 2φ10 por nervura. Escreva “nenhuma” se não houver.
      en: Bottom bars that run along y, such as φ8 c/15, or 2φ10 a rib. Write “none” if there are none.
  top_x1:
    type: bars
    symbol: A_sx1
    title: {pt: Armadura superior x1, en: Top bars x1}
    note:
      pt: Barras negativas sobre a borda x1, como φ8 c/15. Em branco, nenhuma se a borda é apoiada ou livre.
      en: Top bars over edge x1, such as φ8 c/15. Blank is none where the edge is simple or free.
  top_x2:
    type: bars
    symbol: A_sx2
    title: {pt: Armadura superior x2, en: Top bars x2}
    note:
      pt: Barras negativas sobre a borda x2, como φ8 c/15. Em branco, nenhuma se a borda é apoiada ou livre.
      en: Top bars over edge x2, such as φ8 c/15. Blank is none where the edge is simple or free.
  top_y1:
    type: bars
    symbol: A_sy1
    title: {pt: Armadura superior y1, en: Top bars y1}
    note:
      pt: Barras negativas sobre a borda y1, como φ8 c/15. Em branco, nenhuma se a borda é apoiada ou livre.
      en: Top bars over edge y1, such as φ8 c/15. Blank is none where the edge is simple or free.
  top_y2:
    type: bars
    symbol: A_sy2
    title: {pt: Armadura superior y2, en: Top bars y2}
    note:
      pt: Barras negativas sobre a borda y2, como φ8 c/15. Em branco, nenhuma se a borda é apoiada ou livre.
      en: Top bars over edge y2, such as φ8 c/15. Blank is none where the edge is simple or free.
  mesh:
    type: bars
    only: [ribbed, lattice]
    symbol: A_s,capa
    title: {pt: Malha da capa, en: Flange mesh}
    note: {pt: "Armadura da capa, como Q92 ou φ5 c/20.", en: "Steel in the flange, such as Q92 or φ5 c/20."}
  stirrups:
    type: bars
    only: [ribbed, lattice]
    symbol: A_sw
    title: {pt: Estribos, en: Stirrups}
    note:
      pt: Estribos de dois ramos de cada nervura, como φ5 c/15. Em branco, nenhum.
      en: Two-legged stirrups of each rib, such as φ5 c/15. Blank is none.
  camber:
    type: number
    unit: cm
    symbol: a_0
    bounds: [0, 20]
    slips: [mm]
    title: {pt: Contraflecha, en: Camber}
    note: {pt: "Contraflecha prevista. Em branco, 0.", en: The camber specified. Blank is 0.}
  load_age:
    type: number
    unit: months
    symbol: t_0
    bounds: [0.01, 1200]
    title: {pt: Idade de carregamento, en: Age at loading}
    note:
      pt: Idade do concreto ao receber as cargas de longa duração, como “28 dias” ou “2 meses”. Em branco, 1 mês.
      en: Age of the concrete when the lasting loads come on, such as “28 days” or “2 months”. Blank is 1 month.
  riser:
    type: number
    only: [stair]
    unit: cm
    symbol: e
    bounds: [3, 50]
    slips: [m, mm]
    title: {pt: Espelho, en: Riser}
    note: {pt: "Altura do degrau, em escadas.", en: "Height of a step, in a stair."}
  tread:
    type: number
    only: [stair]
    unit: cm
    symbol: p
    bounds: [10, 200]
    slips: [m, mm]
    title: {pt: Piso do degrau, en: Tread}
    note: {pt: "Profundidade do degrau em planta, em escadas.", en: "Going of a step, in a stair."}
  flight:
    type: number
    only: [stair]
    unit: m
    symbol: l_lance
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Lance, en: Flight}
    note:
      pt: Comprimento em planta do trecho inclinado da escada. Em branco, todo o vão lx.
      en: Length in plan of a stair's sloped part. Blank is all of lx.
  flight_start:
    type: number
    only: [stair]
    unit: m
    symbol: x_lance
    bounds: [0, 30]
    slips: [cm, mm]
    title: {pt: Início do lance, en: Flight start}
    note:
      pt: Distância da borda x1 ao início do trecho inclinado. Em branco, 0.
      en: Distance from edge x1 to the start of the sloped part. Blank is 0.
