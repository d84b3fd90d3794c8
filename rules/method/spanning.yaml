# How a slab carries its load.
quantities:
  l<span>:
    standard: nbr6118
    clause: "14.7.2.2"
    givable: true
    when: stated(clear_<span>)
    value: >-
      clear_<span> + (if(edge_<span.near> == free, 0, 1) + if(edge_<span.far> == free, 0, 1))
      * min(support_width / 2, 0.3 * h)
    examples:
      - {like: solid, given: {lx: null, clear_x: 4, support_width: 20}, value: 4.072}  # 0.3 h at each end
      - {like: solid, given: {lx: null, clear_x: 4, support_width: 6}, value: 4.06}
      - {like: cantilever, given: {lx: null, clear_x: 1.5, support_width: 20}, value: 1.536}  # Nothing at the tip.
      - {like: solid, given: {lx: null, clear_x: 1.5, support_width: 20, edge_x1: free}, value: 1.536}
  short_way:
    title: {pt: Direção do menor vão, en: Direction of the shorter span}
    value: if(lx <= ly, x, y)
  aspect:
    title: {pt: Relação entre os vãos, en: Ratio of the spans}
    symbol: λ
    value: max(lx, ly) / min(lx, ly)
  free_edges:
    title: {pt: Número de bordas livres, en: Number of free edges}
    symbol: n_l
    value: sum(if(edge_<edge> == free, 1, 0))
  ribs:
    title: {pt: Laje nervurada ou treliçada, en: Ribbed or lattice slab}
    value: type in [ribbed, lattice]
  rib_side_<edge>:
    title: {pt: Lateral de nervuras ou de escada, en: Side of one-way ribs or of a stair}
    value: type != solid and spanning == <edge.across>
    examples:
      - {like: ribs, given: {spanning: y}, value: "true"}
  may_root_<edge>:
    title: {pt: A borda pode engastar um balanço, en: The edge can hold a cantilever}
    value: edge_<edge> == fixed or (edge_<edge> == continuous and not all_over(edge_<edge>, rib_side_<their>))
  projects_<span>:
    title: {pt: Sacada longa que trabalha em balanço, en: A long balcony that works as a cantilever}
    source: {pt: "prática de projeto: o limite das tabelas de placas", en: "design practice: where the tables of plates end"}
    value: >-
      ((edge_<span.far> == free and may_root_<span.near>) or (edge_<span.near> == free and may_root_<span.far>))
      and l<span> < 0.3 * l<span.across>
    examples:
      - {like: solid, given: {edge_x1: fixed, edge_x2: free, lx: 1.49}, value: "true"}
      - {like: solid, given: {edge_x2: fixed, edge_x1: free, lx: 1.49}, value: "true"}
      - {like: solid, given: {edge_x1: fixed, edge_x2: free, lx: 1.5}, value: "false"}
      - {like: solid, given: {edge_x2: free, lx: 1.49}, value: "false"}
  carries_<span>:
    title: {pt: Direção portante, en: Carries load}
    value: >-
      spanning == <span> or (spanning == xy and not (edge_<span.near> == free and edge_<span.far> == free)
      and not projects_<span.across>)
  two_way:
    title: {pt: Armada em duas direções, en: Spans both ways}
    value: carries_x and carries_y
  main_way:
    title: {pt: Direção principal, en: Main direction}
    cases:
      - {when: two_way, value: short_way}
      - {when: carries_<span>, value: <span>}
  l_main:
    title: {pt: Vão principal, en: Main span}
    symbol: l
    unit: m
    cases:
      - {when: main_way == <span>, value: l<span>}
  cantilever:
    title: {pt: Laje em balanço, en: Cantilever slab}
    value: not two_way and any(carries_<edge.span> and edge_<edge> == free)

  edge_loaded:
    title: {pt: Há carga na borda livre, en: The free edge is loaded}
    value: >-
      (free_edges > 0 or stated(edge_dead) or stated(edge_live) or stated(edge_moment))
      and (edge_dead > 0 kN/m or edge_live > 0 kN/m or edge_moment > 0 kN.m/m)
    examples:
      - {like: solid, given: {edge_x2: free, use: balcony}, value: "false"}
  statics:
    title: {pt: Modelo de cálculo, en: Structural model}
    remark: true
    choices:
      one_way_strip: {pt: faixa em uma direção, en: one-way strip}
      overhang: {pt: faixa em balanço, en: cantilever strip}
      stair_flight: {pt: lance de escada com patamares, en: stair flight with landings}
      plate: {pt: placa elástica em duas direções, en: two-way elastic plate}
      loaded_plate: {pt: placa elástica com carga na borda livre, en: elastic plate loaded on its free edge}
    cases:
      - when: ribs and rib_band == c
        undetermined:
          pt: Com nervuras tão espaçadas a laje é uma grelha de vigas, que não é analisada. Informe os esforços.
          en: Ribs this far apart make a grid of beams, which is not analysed. Give the forces.
      - when: two_way and free_edges > 1
        undetermined:
          pt: Placas com duas bordas livres adjacentes não são analisadas. Informe a direção (spanning) para tomá-la como balanço, descreva-a em planta ou informe os esforços.
          en: A plate with two adjacent free edges is not analysed. State its spanning to take it as a cantilever, describe it in plan, or give the forces.
      - when: edge_loaded and not cantilever and not (two_way and free_edges == 1)
        undetermined:
          pt: Cargas de borda só são analisadas na ponta de um balanço ou na borda livre de uma placa. Informe os esforços.
          en: Edge loads are analysed only at a cantilever's tip or on a plate's free edge. Give the forces.
      - when: >-
          not two_way and any(carries_<edge.span> and support_<edge> == simple and edge_<edge.far> == free)
        undetermined:
          pt: Sem engaste, uma faixa com uma extremidade livre não se equilibra.
          en: A strip with a free end cannot stand without a fixed one.
      - {when: type == stair, value: stair_flight}
      - {when: cantilever, value: overhang}
      - {when: not two_way, value: one_way_strip}
      - {when: edge_loaded, value: loaded_plate}
      - {value: plate}
    examples:
      - {like: stair, value: stair_flight}
      - {like: cantilever, value: overhang}
      - {like: solid, given: {edge_y1: free, edge_live: 0.05}, value: loaded_plate}
      - {like: stair, given: {edge_dead: 0.05}, value: unknown}
      - {like: stair, given: {edge_moment: 0.05}, value: unknown}
      - {like: cantilever, given: {edge_y1: fixed}, value: unknown}
      - {like: waffle, given: {rib_spacing: 111}, value: unknown}
