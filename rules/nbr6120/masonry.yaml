standard: nbr6120
for: [beam, slab, load]
group: loads

tables:
  # By the block's width, and the render on each face.
  clay_wall:
    <<: &table {clause: Table 2, confirmed: single_source, unit: kN/m2, by: [cm, cm]}
    title: {pt: Peso da alvenaria de blocos cerâmicos de vedação, en: Weight of hollow clay infill}
    points: {9: {0: 0.7, 1: 1.1, 2: 1.6}, 11.5: {0: 0.9, 1: 1.3, 2: 1.7}, 14: {0: 1.1, 1: 1.5, 2: 1.9}, 19: {0: 1.4, 1: 1.8, 2: 2.3}}
  concrete_wall:
    <<: *table
    title: {pt: Peso da alvenaria de blocos de concreto de vedação, en: Weight of concrete block infill}
    points: {9: {0: 1.1, 1: 1.5, 2: 1.9}, 11.5: {0: 1.3, 1: 1.7, 2: 2.1}, 14: {0: 1.4, 1: 1.8, 2: 2.2}, 19: {0: 1.8, 1: 2.2, 2: 2.6}}
  concrete_structural_wall:
    <<: *table
    title: {pt: Peso da alvenaria estrutural de blocos de concreto, en: Weight of structural concrete blockwork}
    points: {14: {0: 2.0, 1: 2.3, 2: 2.7}, 19: {0: 2.7, 1: 3.0, 2: 3.4}}
  clay_structural_wall:
    <<: *table
    title: {pt: Peso da alvenaria estrutural de blocos cerâmicos, en: Weight of structural hollow clay}
    points: {9: {0: 1.1, 1: 1.5, 2: 1.9}, 11.5: {0: 1.4, 1: 1.8, 2: 2.2}, 14: {0: 1.7, 1: 2.1, 2: 2.5}, 19: {0: 2.3, 1: 2.7, 2: 3.1}}
  brick_wall:
    <<: *table
    title: {pt: Peso da alvenaria de tijolos maciços, en: Weight of solid brickwork}
    points: {9: {0: 1.6, 1: 2.0, 2: 2.4}, 11.5: {0: 2.1, 1: 2.5, 2: 2.9}, 14: {0: 2.5, 1: 2.9, 2: 3.3}, 19: {0: 3.4, 1: 3.8, 2: 4.2}}

quantities:
  states_masonry:
    title: {pt: A alvenaria é descrita, en: The masonry is described}
    value: stated(block) or stated(block_width) or stated(render) or stated(wall_height)
  wall_weight:
    title: {pt: Peso da alvenaria por área de parede, en: Weight of the masonry per area of wall}
    symbol: γ_par
    unit: kN/m2
    public: true
    confirmed: single_source
    cases:
      - {until: 1980, when: "block in [clay, clay_structural]", value: 13 kN/m3 * block_width + 2 * 19 kN/m3 * render}
      - {until: 1980, when: block == brick, value: 18 kN/m3 * block_width + 2 * 19 kN/m3 * render}
      - until: 1980
        undetermined:
          pt: Da edição de 1980, só se conhece o peso dos tijolos furados e maciços. Informe a carga das paredes.
          en: Of the 1980 edition, only the weights of hollow and solid bricks are known. State the load of the walls.
      - {when: block == drywall, clause: Table 2, value: 0.5 kN/m2}
      - {when: block == clay, clause: Table 2, value: "clay_wall(block_width, render)"}
      - {when: block == concrete, clause: Table 2, value: "concrete_wall(block_width, render)"}
      - {when: block == concrete_structural, clause: Table 2, value: "concrete_structural_wall(block_width, render)"}
      - {when: block == clay_structural, clause: Table 2, value: "clay_structural_wall(block_width, render)"}
      - {clause: Table 2, value: "brick_wall(block_width, render)"}
    examples:
      - {given: {block: clay, block_width: 14, render: 1.5}, value: 1.7}
      - {given: {block: concrete, block_width: 14, render: 2}, value: 2.2}
      - {given: {block: concrete_structural, block_width: 14, render: 2}, value: 2.7}
      - {given: {block: clay_structural, block_width: 14, render: 2}, value: 2.5}
      - {given: {block: brick, block_width: 14, render: 2}, value: 3.3}
      - {given: {block: drywall}, value: 0.5}
      - {given: {block: clay, block_width: 14, render: 2.5}, value: unknown}
      - {given: {block: clay, block_width: 10, render: 2}, edition: 1980, value: 2.06}
      - {given: {block: brick, block_width: 10, render: 2}, edition: 1980, value: 2.56}
      - {given: {block: concrete, block_width: 14, render: 2}, edition: 1980, value: unknown}
  masonry_line:
    title: {pt: Peso da alvenaria por metro, en: Weight of the masonry per metre}
    symbol: g_alv
    unit: kN/m
    public: true
    value: wall_weight * wall_height
  masonry_spread:
    for: slab
    title: {pt: Peso da alvenaria distribuído na laje, en: Weight of the masonry spread over the slab}
    symbol: g_alv,m
    unit: kN/m2
    cases:
      - {when: wall_length == 0 m, value: 0 kN/m2}
      - {value: "masonry_line * wall_length / if(stated(placement), concrete_area(placement), lx * ly)"}
    examples:
      - {like: solid, given: {block: clay, block_width: 9, render: 2, wall_height: 2.5, wall_length: 6}, value: 1.2}
      - {like: solid, given: {wall_length: 0}, value: 0}
  walled:
    for: slab
    title: {pt: A alvenaria sobre a laje é descrita, en: The masonry on the slab is described}
    value: states_masonry or stated(wall_length)

rules:
  load.masonry:
    for: slab
    title: &weight {pt: Peso das paredes, en: Weight of the walls}
    source: {pt: pesos dos materiais da NBR 6120, en: the weights of materials in NBR 6120}
    applies: stated(walls) and walled
    require: walls >= masonry_spread
    examples:
      - {like: solid, given: {block: drywall, wall_height: 2.5, wall_length: 8, walls: 0.5}, verdict: pass}
      - {like: solid, given: {block: drywall, wall_height: 2.5, wall_length: 8, walls: 0.49}, verdict: fail}
      - {like: solid, given: {walls: 0.5}, verdict: not_applicable}
  beam.load.masonry:
    for: beam
    title: *weight
    source: {pt: pesos dos materiais da NBR 6120, en: the weights of materials in NBR 6120}
    applies: stated(walls) and states_masonry
    require: walls >= masonry_line
    examples:
      - {like: beam, given: {block: clay, block_width: 9, render: 2, wall_height: 2.5, walls: 4}, verdict: pass}
      - {like: beam, given: {block: clay, block_width: 9, render: 2, wall_height: 2.5, walls: 3.99}, verdict: fail}
