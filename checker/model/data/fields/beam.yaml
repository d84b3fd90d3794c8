beam:
  id:
    type: text
    title: {pt: Viga, en: Beam}
    note:
      pt: Nome do tramo, como V1a. Uma linha por tramo; obrigatório e único no pavimento.
      en: The span's name, such as V1a. One row a span; required, and unique on its floor.
  floor: {same_as: slab}
  use: {same_as: slab}
  span:
    type: number
    unit: m
    symbol: l
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Vão, en: Span}
    note: {pt: Vão efetivo do tramo., en: The effective span.}
  bw:
    type: number
    unit: cm
    symbol: b_w
    bounds: [3, 300]
    slips: [m, mm]
    title: {pt: Largura bw, en: Width bw}
    note: {pt: Largura da seção retangular., en: Width of the rectangular section.}
  h:
    type: number
    unit: cm
    symbol: h
    bounds: [5, 400]
    slips: [m, mm]
    title: {pt: Altura h, en: Depth h}
    note: {pt: Altura total da seção., en: Total depth of the section.}
  bf:
    type: number
    unit: cm
    symbol: b_f
    bounds: [5, 600]
    slips: [m, mm]
    title: {pt: Largura da mesa bf, en: Flange width bf}
    note:
      pt: Largura da mesa colaborante. Em branco, sem mesa.
      en: Width of a flange that works with the beam. Blank is no flange.
  hf:
    type: number
    unit: cm
    symbol: h_f
    bounds: [1, 100]
    slips: [m, mm]
    title: {pt: Espessura da mesa hf, en: Flange thickness hf}
    note: {pt: "Espessura da mesa colaborante. Em branco, sem mesa.", en: Thickness of that flange. Blank is no flange.}
  bf_bottom:
    type: number
    unit: cm
    symbol: b_f,inf
    bounds: [5, 600]
    slips: [m, mm]
    title: {pt: Largura da mesa inferior, en: Bottom flange width}
    note:
      pt: Largura da mesa de uma viga invertida, comprimida nos apoios. Em branco, sem mesa inferior.
      en: Width of an upstand beam's flange, which is compressed at the supports. Blank is no bottom flange.
  hf_bottom:
    type: number
    unit: cm
    symbol: h_f,inf
    bounds: [1, 100]
    slips: [m, mm]
    title: {pt: Espessura da mesa inferior, en: Bottom flange thickness}
    note: {pt: Espessura dessa mesa., en: Thickness of that flange.}
  flange_sides:
    type: number
    symbol: n_f
    bounds: [1, 2]
    whole: yes
    title: {pt: Lados com mesa, en: Flange sides}
    note:
      pt: 1 em seção L, 2 em seção T. Em branco, 1 se as lajes citadas ficam de um só lado, e 2 nos demais casos.
      en: 1 for an L section, 2 for a T. Blank is 1 where the slabs named lie on one side, and otherwise 2.
  end_1:
    type: support
    words: support
    title: {pt: Extremidade 1, en: End 1}
    note:
      pt: Apoiada, engastada, livre ou o nome do tramo vizinho, cuja extremidade 2 chega aqui.
      en: Simple, fixed, free, or the name of the next span, whose end 2 meets this one.
  end_2:
    type: support
    words: support
    title: {pt: Extremidade 2, en: End 2}
    note:
      pt: Apoiada, engastada, livre ou o nome do tramo vizinho, cuja extremidade 1 chega aqui.
      en: Simple, fixed, free, or the name of the next span, whose end 1 meets this one.
  support_width:
    type: number
    unit: cm
    symbol: t
    bounds: [3, 600]
    slips: [m, mm]
    exclusive: yes
    names: [largura dos apoios]
    title: {pt: Largura do apoio, en: Support width}
    note:
      pt: Largura dos apoios diretos (pilares ou paredes), ao longo da viga. Em branco, a cortante não é reduzida.
      en: Width of the direct supports (columns or walls), along the beam. Blank takes no reduction of the shear.
  support_width_1:
    type: number
    unit: cm
    symbol: t_1
    bounds: [0, 600]
    slips: [m, mm]
    title: {pt: Largura do apoio 1, en: Support width 1}
    note:
      pt: Largura do apoio direto na extremidade 1; 0 se a viga se apoia em outra viga. Em branco, a largura do apoio.
      en: Width of the direct support at end 1; 0 where the beam rests on another beam. Blank is the support width.
  support_width_2:
    type: number
    unit: cm
    symbol: t_2
    bounds: [0, 600]
    slips: [m, mm]
    title: {pt: Largura do apoio 2, en: Support width 2}
    note:
      pt: Largura do apoio direto na extremidade 2; 0 se a viga se apoia em outra viga. Em branco, a largura do apoio.
      en: Width of the direct support at end 2; 0 where the beam rests on another beam. Blank is the support width.
  column_1:
    type: column_size
    title: {pt: Pilar 1, en: Column 1}
    note:
      pt: Seção do pilar na extremidade 1, em cm, como 20x30, primeiro o lado ao longo da viga. Em branco, não é considerado.
      en: Section of the column at end 1, in cm, such as 20x30, first the side along the beam. Blank leaves it out.
  column_2:
    type: column_size
    title: {pt: Pilar 2, en: Column 2}
    note:
      pt: Seção do pilar na extremidade 2, em cm, como 20x30, primeiro o lado ao longo da viga. Em branco, não é considerado.
      en: Section of the column at end 2, in cm, such as 20x30, first the side along the beam. Blank leaves it out.
  storey_height:
    type: number
    unit: m
    symbol: l_p
    bounds: [0.5, 15]
    slips: [cm, mm]
    names: [altura do pavimento, altura do andar, story height]
    title: {pt: Pé-direito, en: Storey height}
    note:
      pt: Comprimento dos pilares abaixo e acima da viga.
      en: Length of the columns below and above the beam.
  storey_above:
    type: number
    unit: m
    symbol: l_p,sup
    bounds: [0, 15]
    slips: [cm, mm]
    title: {pt: Pé-direito superior, en: Storey above}
    note:
      pt: Comprimento dos pilares acima da viga; 0 na cobertura. Em branco, o pé-direito.
      en: Length of the columns above the beam; 0 at the roof. Blank is the storey height.
  slabs:
    type: edges
    title: {pt: Lajes apoiadas, en: Slabs carried}
    note:
      pt: Bordas de laje que a viga recebe, como L1.x2, L2.x1. Em branco, nenhuma.
      en: The slab edges that it carries, such as L1.x2, L2.x1. Blank is none.
  fck: {same_as: slab}
  aggregate: {same_as: slab}
  aggregate_size:
    type: number
    unit: mm
    symbol: d_max
    bounds: [4, 100]
    slips: [cm]
    title: {pt: Diâmetro do agregado, en: Aggregate size}
    note:
      pt: Dimensão máxima do agregado graúdo. Em branco, 19 mm.
      en: Largest size of the coarse aggregate. Blank is 19 mm.
  exposure: {same_as: slab}
  cover: {same_as: slab}
  strict_control: {same_as: slab}
  steel: {same_as: slab}
  dead:
    type: number
    unit: kN/m
    symbol: g_ad
    bounds: [0, 400]
    slips: [kgf/m]
    soft: yes
    title: {pt: Permanente adicional, en: Dead load}
    note:
      pt: Carga permanente linear, sem o peso próprio e as lajes citadas. Em branco, 0 se há lajes citadas.
      en: Permanent line load, without self-weight and the slabs named. Blank is 0 where slabs are named.
  walls:
    type: number
    unit: kN/m
    symbol: g_par
    bounds: [0, 200]
    slips: [kgf/m]
    soft: yes
    exclusive: yes
    names: [alvenaria, alvenarias, carga de parede, carga de alvenaria, peso das paredes, gpar, wall, wall load, masonry]
    title: {pt: Paredes, en: Walls}
    note:
      pt: Peso da alvenaria sobre a viga, à parte da permanente adicional. Em branco, 0.
      en: Weight of masonry on the beam, apart from the dead load. Blank is 0.
  live:
    type: number
    unit: kN/m
    symbol: q_ad
    bounds: [0, 300]
    slips: [kgf/m]
    soft: yes
    title: {pt: Variável adicional, en: Live load}
    note:
      pt: Carga variável linear, sem a das lajes citadas. Em branco, 0 se há lajes citadas.
      en: Live line load, without that of the slabs named. Blank is 0 where slabs are named.
  point_loads:
    type: points
    title: {pt: Cargas concentradas, en: Point loads}
    note:
      pt: Posição desde a extremidade 1 (m) e cargas (kN), como “x=2 g=10 q=5 | x=3,5 g=8”. Em branco, nenhuma.
      en: Distance from end 1 (m) and loads (kN), such as “at=2 dead=10 live=5 | at=3.5 dead=8”. Blank is none.
  bottom:
    type: bars
    symbol: A_s
    title: {pt: Armadura inferior, en: Bottom bars}
    note:
      pt: Barras inferiores, como 3φ16. Separe as camadas com |, a mais externa primeiro.
      en: Bottom bars, such as 3φ16. Separate layers with |, the outermost first.
  top_1:
    type: bars
    symbol: A_s1
    title: {pt: Armadura superior 1, en: Top bars 1}
    note:
      pt: Barras negativas na extremidade 1, como 2φ12,5 | 2φ10. Em branco, nenhuma se ela é apoiada.
      en: Top bars at end 1, such as 2φ12.5 | 2φ10. Blank is none where that end is simple.
  top_2:
    type: bars
    symbol: A_s2
    title: {pt: Armadura superior 2, en: Top bars 2}
    note:
      pt: Barras negativas na extremidade 2, como 2φ12,5 | 2φ10. Em branco, nenhuma se ela é apoiada.
      en: Top bars at end 2, such as 2φ12.5 | 2φ10. Blank is none where that end is simple.
  top_span:
    type: bars
    symbol: A'_s
    title: {pt: Armadura superior no vão, en: Top bars in the span}
    names: [superior no vão, superior vão, porta-estribos, armadura de compressão, hanger bars]
    note:
      pt: Barras superiores que correm todo o vão, como 2φ10. Em branco, não são consideradas.
      en: Top bars that run the whole span, such as 2φ10. Blank leaves them out.
  skin:
    type: bars
    symbol: A_s,pele
    title: {pt: Armadura de pele, en: Skin bars}
    note:
      pt: Armadura de pele de cada face, como 3φ8 ou φ6,3 c/15; 2x3 φ8 são as duas faces.
      en: Skin bars on each face, such as 3φ8 or φ6.3 c/15; 2x3 φ8 is both faces.
  stirrups:
    type: bars
    symbol: A_sw
    title: {pt: Estribos, en: Stirrups}
    note:
      pt: Estribos, como φ5 c/15 (dois ramos) ou φ8 c/15 4R.
      en: Stirrups, such as φ5 c/15 (two legs) or φ8 c/15 4R.
  stirrups_1:
    type: bars
    symbol: A_sw1
    title: {pt: Estribos 1, en: Stirrups 1}
    names: [estribos no apoio 1, estribos na extremidade 1]
    note:
      pt: Estribos do trecho junto à extremidade 1, como φ8 c/10. Em branco, os mesmos do vão.
      en: Stirrups of the zone beside end 1, such as φ8 c/10. Blank is those of the span.
  zone_1:
    type: number
    unit: m
    symbol: l_z1
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Trecho de estribos 1, en: Stirrup zone 1}
    note:
      pt: Comprimento desse trecho, desde o eixo do apoio 1.
      en: Length of that zone, from the axis of support 1.
  stirrups_2:
    type: bars
    symbol: A_sw2
    title: {pt: Estribos 2, en: Stirrups 2}
    names: [estribos no apoio 2, estribos na extremidade 2]
    note:
      pt: Estribos do trecho junto à extremidade 2, como φ8 c/10. Em branco, os mesmos do vão.
      en: Stirrups of the zone beside end 2, such as φ8 c/10. Blank is those of the span.
  zone_2:
    type: number
    unit: m
    symbol: l_z2
    bounds: [0.05, 30]
    slips: [cm, mm]
    title: {pt: Trecho de estribos 2, en: Stirrup zone 2}
    note:
      pt: Comprimento desse trecho, desde o eixo do apoio 2.
      en: Length of that zone, from the axis of support 2.
  camber: {same_as: slab}
  load_age: {same_as: slab}

point_load:
  at:
    type: number
    unit: m
    bounds: [0, 30]
    slips: [cm, mm]
    title: {pt: Posição, en: Position}
    note: {pt: Distância desde a extremidade 1., en: Distance from end 1.}
  dead:
    type: number
    unit: kN
    bounds: [0, 3000]
    slips: [kgf]
    soft: yes
    title: {pt: Permanente, en: Dead}
    note: {pt: Parcela permanente., en: The permanent part.}
  live:
    type: number
    unit: kN
    bounds: [0, 3000]
    slips: [kgf]
    soft: yes
    title: {pt: Variável, en: Live}
    note: {pt: Parcela variável., en: The live part.}
