# The typical floor of apartment.yaml, in plan. What touches what is found from the coordinates, in metres.
# It is sound but for four faults, each marked below.
#
#          V6          V7          V8          V9          V10         V11
# 13.0 V1  o-----------o-----------o-----------o-----------o-----------o
#          | L1        | L2        | E1        | L3        | L4        |
#          | service   | kitchen   | stair     | kitchen   | service   |
# 10.4 V2  o-----------o-----------o-----------o-----------o-----------o
#          | L5        | L6        | L7  hall  | L8        | L9        |
#          | bedroom   | dining    |           | dining    | bedroom   |
#  7.4 V3  o-----------+           o-----o     o           +-----------o
#          | L10       |           | lift|     |           | L13       |
#          | bathroom  |           |     |V12  |           | bathroom  |
#  5.0 V4  o-----------o-----------o-----+-----o-----------o-----------o
#          | L14       | L15       | L16       | L17       | L18       |
#          | bedroom   | living    | bathrooms | living    | bedroom   |
#  0.0 V5  o-----------o-----------o-----------o-----------o-----------o
#                      | L19       |           | L20       |
# -1.5                 +-----------+ balconies +-----------+
#          0          3.4         7.4   9.6   11.8        15.8        19.2
#
# An o is a column; at a + one beam rests on another.
format: 1
project: {name: Edifício residencial - pavimento tipo em planta, revision: A, currency: R$}
standards: {nbr6118: 2023, nbr6120: 2019}
prices: {concrete: 620, formwork: 110, steel: 12}  # illustrative: per m³, m² and kg

defaults:
  floor: Tipo
  use: residential
  fck: C30
  exposure: II
  slabs:
    {type: solid, h: 10, cover: 2.5, finishes: 1.2, live: 1.5, bottom_x: φ6.3 c/15, bottom_y: φ6.3 c/15,
     top_x1: φ8 c/15, top_x2: φ8 c/15, top_y1: φ8 c/15, top_y2: φ8 c/15}
  beams:
    {bw: 14, h: 50, cover: 3, walls: 4.5, bottom: 2φ10, top_1: 2φ12.5, top_2: 2φ12.5, stirrups: φ5 c/20}
  columns: {bx: 20, by: 40, height_below: 2.8, height_above: 2.8}
  loads: {block: clay, block_width: 9, render: 1, wall_height: 2.7}

slabs:
  - {id: L1, outline: [[0, 10.4], [3.4, 10.4], [3.4, 13], [0, 13]], use: residential_service, live: 2}
  - {id: L2, outline: [[3.4, 10.4], [7.4, 10.4], [7.4, 13], [3.4, 13]]}
  - {id: L3, outline: [[11.8, 10.4], [15.8, 10.4], [15.8, 13], [11.8, 13]]}
  # Fault 1: a service area loaded as a bedroom. Its twin, L1, has the right load.
  - {id: L4, outline: [[15.8, 10.4], [19.2, 10.4], [19.2, 13], [15.8, 13]], use: residential_service}
  - {id: L5, outline: [[0, 7.4], [3.4, 7.4], [3.4, 10.4], [0, 10.4]]}
  - {id: L6, outline: [[3.4, 5], [7.4, 5], [7.4, 10.4], [3.4, 10.4]], h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  - {id: L7, outline: [[9.6, 5], [11.8, 5], [11.8, 10.4], [7.4, 10.4], [7.4, 7.4], [9.6, 7.4]],
     use: corridor_public, live: 3, top_x1: φ8 c/12.5, top_y1: φ8 c/12.5, top_inner: φ8 c/15}
  - {id: L8, outline: [[11.8, 5], [15.8, 5], [15.8, 10.4], [11.8, 10.4]], h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  - {id: L9, outline: [[15.8, 7.4], [19.2, 7.4], [19.2, 10.4], [15.8, 10.4]]}
  - {id: L10, outline: [[0, 5], [3.4, 5], [3.4, 7.4], [0, 7.4]]}
  - {id: L13, outline: [[15.8, 5], [19.2, 5], [19.2, 7.4], [15.8, 7.4]]}
  - {id: L14, outline: [[0, 0], [3.4, 0], [3.4, 5], [0, 5]]}
  - {id: L15, outline: [[3.4, 0], [7.4, 0], [7.4, 5], [3.4, 5]], h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  # Fault 2: it sags too much for the walls on it. It is set lower, so it is not continuous.
  - {id: L16, outline: [[7.4, 0], [11.8, 0], [11.8, 5], [7.4, 5]], level: -5,
     bottom_x: φ8 c/10, bottom_y: φ8 c/10}
  - {id: L17, outline: [[11.8, 0], [15.8, 0], [15.8, 5], [11.8, 5]], h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  - {id: L18, outline: [[15.8, 0], [19.2, 0], [19.2, 5], [15.8, 5]]}
  - {id: L19, outline: [[3.4, -1.5], [7.4, -1.5], [7.4, 0], [3.4, 0]], use: balcony, h: 12, live: 2.5,
     edge_dead: 1.5, edge_live: 2, edge_moment: 1.1, top_y2: φ12.5 c/12.5}
  # Fault 3: the balcony's top bars are too light. Its twin, L19, has them at 12.5 cm.
  - {id: L20, outline: [[11.8, -1.5], [15.8, -1.5], [15.8, 0], [11.8, 0]], use: balcony, h: 12, live: 2.5,
     edge_dead: 1.5, edge_live: 2, edge_moment: 1.1, top_y2: φ12.5 c/20}
  # A stair is a panel. V8d and V9d state its reactions as their own loads.
  - {id: E1, type: stair, use: stair_public, lx: 4.4, ly: 2.6, h: 18, live: 3, finishes: 1.0,
     edge_x1: simple, edge_x2: simple, edge_y1: free, edge_y2: free, riser: 17.5, tread: 28, flight_start: 1.2,
     flight: 1.96, bottom_x: φ12.5 c/10, bottom_y: φ8 c/15, top_y1: none, top_y2: none}

beams:
  - {id: V1a, start: [0, 13], end: [3.4, 13]}
  - {id: V1b, start: [3.4, 13], end: [7.4, 13]}
  - {id: V1c, start: [7.4, 13], end: [11.8, 13]}
  - {id: V1d, start: [11.8, 13], end: [15.8, 13]}
  - {id: V1e, start: [15.8, 13], end: [19.2, 13]}

  - {id: V2a, start: [0, 10.4], end: [3.4, 10.4]}
  - {id: V2b, start: [3.4, 10.4], end: [7.4, 10.4]}
  - {id: V2c, start: [7.4, 10.4], end: [11.8, 10.4]}
  - {id: V2d, start: [11.8, 10.4], end: [15.8, 10.4]}
  - {id: V2e, start: [15.8, 10.4], end: [19.2, 10.4]}

  - {id: V3a, start: [0, 7.4], end: [3.4, 7.4]}
  - {id: V3c, start: [7.4, 7.4], end: [9.6, 7.4]}
  - {id: V3e, start: [15.8, 7.4], end: [19.2, 7.4]}

  - {id: V4a, start: [0, 5], end: [3.4, 5]}
  - {id: V4b, start: [3.4, 5], end: [7.4, 5], top_2: 2φ16}
  - {id: V4c, start: [7.4, 5], end: [11.8, 5], top_1: 2φ16, top_2: 2φ16}
  - {id: V4d, start: [11.8, 5], end: [15.8, 5], top_1: 2φ16}
  - {id: V4e, start: [15.8, 5], end: [19.2, 5]}

  - {id: V5a, start: [0, 0], end: [3.4, 0], top_2: 2φ16}
  - {id: V5b, start: [3.4, 0], end: [7.4, 0], bottom: 2φ12.5, top_1: 2φ16, top_2: 2φ16}
  - {id: V5c, start: [7.4, 0], end: [11.8, 0], top_1: 2φ16, top_2: 2φ16}
  - {id: V5d, start: [11.8, 0], end: [15.8, 0], bottom: 2φ12.5, top_1: 2φ16, top_2: 2φ16}
  - {id: V5e, start: [15.8, 0], end: [19.2, 0], top_1: 2φ16}

  - {id: V6a, start: [0, 0], end: [0, 5]}
  - {id: V6b, start: [0, 5], end: [0, 7.4]}
  - {id: V6c, start: [0, 7.4], end: [0, 10.4]}
  - {id: V6d, start: [0, 10.4], end: [0, 13]}

  - {id: V7a, start: [3.4, 0], end: [3.4, 5], bottom: 2φ12.5, top_2: 2φ20}
  - {id: V7b, start: [3.4, 5], end: [3.4, 10.4], bottom: 2φ16, top_1: 2φ20, top_2: 2φ16,
     hanger_steel: 0.8}
  - {id: V7c, start: [3.4, 10.4], end: [3.4, 13], top_1: 2φ16}

  - {id: V8a, start: [7.4, 0], end: [7.4, 5], bottom: 2φ12.5, top_2: 2φ16}
  - {id: V8b, start: [7.4, 5], end: [7.4, 7.4], top_1: 2φ16}
  - {id: V8c, start: [7.4, 7.4], end: [7.4, 10.4]}
  - {id: V8d, start: [7.4, 10.4], end: [7.4, 13], dead: 15, live: 6.6}

  - {id: V9a, start: [11.8, 0], end: [11.8, 5], bottom: 2φ12.5, top_2: 2φ16}
  - {id: V9b, start: [11.8, 5], end: [11.8, 7.4], top_1: 2φ16}
  - {id: V9c, start: [11.8, 7.4], end: [11.8, 10.4]}
  - {id: V9d, start: [11.8, 10.4], end: [11.8, 13], dead: 15, live: 6.6}

  - {id: V10a, start: [15.8, 0], end: [15.8, 5], bottom: 2φ12.5, top_2: 2φ20}
  # Fault 4: V3e rests on it, and no hanger steel is stated. Its twin, V7b, has some.
  - {id: V10b, start: [15.8, 5], end: [15.8, 10.4], bottom: 2φ16, top_1: 2φ20, top_2: 2φ16}
  - {id: V10c, start: [15.8, 10.4], end: [15.8, 13], top_1: 2φ16}

  - {id: V11a, start: [19.2, 0], end: [19.2, 5]}
  - {id: V11b, start: [19.2, 5], end: [19.2, 7.4]}
  - {id: V11c, start: [19.2, 7.4], end: [19.2, 10.4]}
  - {id: V11d, start: [19.2, 10.4], end: [19.2, 13]}

  - {id: V12, start: [9.6, 5], end: [9.6, 7.4]}

columns:
  - {id: P1, at: [0, 13]}
  - {id: P2, at: [3.4, 13]}
  - {id: P3, at: [7.4, 13]}
  - {id: P4, at: [11.8, 13]}
  - {id: P5, at: [15.8, 13]}
  - {id: P6, at: [19.2, 13]}
  - {id: P7, at: [0, 10.4]}
  - {id: P8, at: [3.4, 10.4]}
  - {id: P9, at: [7.4, 10.4]}
  - {id: P10, at: [11.8, 10.4]}
  - {id: P11, at: [15.8, 10.4]}
  - {id: P12, at: [19.2, 10.4]}
  - {id: P13, at: [0, 7.4]}
  - {id: P14, at: [7.4, 7.4]}
  - {id: P15, at: [9.6, 7.4]}
  - {id: P16, at: [11.8, 7.4]}
  - {id: P17, at: [19.2, 7.4]}
  - {id: P18, at: [0, 5]}
  - {id: P19, at: [3.4, 5]}
  - {id: P20, at: [7.4, 5]}
  - {id: P21, at: [11.8, 5]}
  - {id: P22, at: [15.8, 5]}
  - {id: P23, at: [19.2, 5]}
  - {id: P24, at: [0, 0]}
  - {id: P25, at: [3.4, 0]}
  - {id: P26, at: [7.4, 0]}
  - {id: P27, at: [11.8, 0]}
  - {id: P28, at: [15.8, 0]}
  - {id: P29, at: [19.2, 0]}

loads:  # the walls that stand on slabs
  - {id: A1, start: [1.9, 5], end: [1.9, 7.4]}
  - {id: A2, start: [17.3, 5], end: [17.3, 7.4]}
  - {id: A3, start: [9.6, 0], end: [9.6, 5]}
  - {id: A4, start: [7.4, 2.6], end: [11.8, 2.6]}
  - {id: A5, start: [4.6, 5], end: [4.6, 7.4]}
  - {id: A6, start: [14.6, 5], end: [14.6, 7.4]}
