# A typical floor of a residential building: two apartments on either side of the stair and the lifts.
# It is sound but for six faults, each marked below. Spans are in metres, between the axes of the beams.
#
#        V6          V7          V8          V9          V10         V11
#   V1   +-----------+-----------+-----------+-----------+-----------+
#        | L1        | L2        | E1        | L3        | L4        |  2.6  d
#        | service   | kitchen   | stair     | kitchen   | service   |
#   V2   +-----------+-----------+-----------+-----------+-----------+
#        | L5        | L6        | L7        | L8        | L9        |  3.0  c
#        | bedroom   | dining    | hall      | dining    | bedroom   |
#   V3   +-----------+-----------+-----------+-----------+-----------+
#        | L10       | L11       | lift      | L12       | L13       |  2.4  b
#        | bathroom  | passage   | shaft     | passage   | bathroom  |
#   V4   +-----------+-----------+-----------+-----------+-----------+
#        | L14       | L15       | L16       | L17       | L18       |  5.0  a
#        | bedroom   | living    | bathrooms | living    | bedroom   |
#   V5   +-----------+-----------+-----------+-----------+-----------+
#                    | L19       |           | L20       |              1.5
#    y               | balcony   |           | balcony   |
#    |               +-----------+           +-----------+
#    +-- x    3.4         4.0         4.4         4.0         3.4
#              a           b           c           d           e
#
# A column stands at every crossing of two beams. Edges x1 and x2 are a slab's left and right, y1 and y2 its
# lower and upper. Beams run from left to right and upwards, one lettered span to a bay.
format: 1
project: {name: Edifício residencial - pavimento tipo, revision: A, currency: R$}
standards: {nbr6118: 2023, nbr6120: 2019}
prices: {concrete: 620, formwork: 110, steel: 12}  # illustrative: per m³, m² and kg

defaults:
  floor: Tipo
  use: residential
  fck: C30
  exposure: II
  slabs:
    {type: solid, h: 10, cover: 2.5, finishes: 1.2, live: 1.5, bottom_x: φ6.3 c/15, bottom_y: φ6.3 c/15,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple,
     top_x1: φ8 c/15, top_x2: φ8 c/15, top_y1: φ8 c/15, top_y2: φ8 c/15}
  beams:  # dead: the wall on the beam
    {bw: 14, h: 50, cover: 3, dead: 4.5, end_1: simple, end_2: simple,
     bottom: 2φ10, top_1: 2φ12.5, top_2: 2φ12.5, stirrups: φ5 c/20}

slabs:
  - {id: L1, lx: 3.4, ly: 2.6, edge_x2: L2, edge_y1: L5, use: residential_service, live: 2}
  - {id: L2, lx: 4.0, ly: 2.6, edge_x1: L1, edge_y1: L6}
  - {id: L3, lx: 4.0, ly: 2.6, edge_x2: L4, edge_y1: L8}
  # Fault 1: a service area loaded as a bedroom. Its twin, L1, has the right load.
  - {id: L4, lx: 3.4, ly: 2.6, edge_x1: L3, edge_y1: L9, use: residential_service}
  - {id: L5, lx: 3.4, ly: 3.0, edge_x2: L6, edge_y1: L10, edge_y2: L1}
  - {id: L6, lx: 4.0, ly: 3.0, edge_x1: L5, edge_x2: L7, edge_y1: L11, edge_y2: L2}
  - {id: L7, lx: 4.4, ly: 3.0, edge_x1: L6, edge_x2: L8, use: corridor_public, live: 3}
  - {id: L8, lx: 4.0, ly: 3.0, edge_x1: L7, edge_x2: L9, edge_y1: L12, edge_y2: L3}
  # Fault 2: bars of the right area, but too far apart.
  - {id: L9, lx: 3.4, ly: 3.0, edge_x1: L8, edge_y1: L13, edge_y2: L4, bottom_y: φ8 c/25}
  - {id: L10, lx: 3.4, ly: 2.4, edge_x2: L11, edge_y1: L14, edge_y2: L5, walls: 1.8}
  - {id: L11, lx: 4.0, ly: 2.4, edge_x1: L10, edge_y1: L15, edge_y2: L6}
  - {id: L12, lx: 4.0, ly: 2.4, edge_x2: L13, edge_y1: L17, edge_y2: L8}
  - {id: L13, lx: 3.4, ly: 2.4, edge_x1: L12, edge_y1: L18, edge_y2: L9, walls: 1.8}
  - {id: L14, lx: 3.4, ly: 5.0, edge_x2: L15, edge_y2: L10, top_x2: φ8 c/12.5}
  - {id: L15, lx: 4.0, ly: 5.0, edge_x1: L14, edge_y1: L19, edge_y2: L11,
     h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  # Fault 3: it sags too much for the walls on it. It is set lower than its neighbours, so it is not continuous.
  - {id: L16, lx: 4.4, ly: 5.0, walls: 2.2, bottom_x: φ8 c/12.5, bottom_y: φ8 c/12.5}
  - {id: L17, lx: 4.0, ly: 5.0, edge_x2: L18, edge_y1: L20, edge_y2: L12,
     h: 12, bottom_x: φ8 c/15, bottom_y: φ8 c/20}
  - {id: L18, lx: 3.4, ly: 5.0, edge_x1: L17, edge_y2: L13, top_x1: φ8 c/12.5}
  - {id: L19, use: balcony, lx: 4.0, ly: 1.5, h: 12, edge_x1: free, edge_x2: free, edge_y1: free, edge_y2: L15,
     live: 2.5, edge_dead: 1.5, edge_live: 2, edge_moment: 1.1,
     bottom_x: φ6.3 c/20, bottom_y: φ6.3 c/15, top_x1: none, top_x2: none, top_y1: none, top_y2: φ10 c/10}
  # Fault 4: the balcony's top bars are too light. Its twin, L19, has them at 10 cm.
  - {id: L20, use: balcony, lx: 4.0, ly: 1.5, h: 12, edge_x1: free, edge_x2: free, edge_y1: free, edge_y2: L17,
     live: 2.5, edge_dead: 1.5, edge_live: 2, edge_moment: 1.1,
     bottom_x: φ6.3 c/20, bottom_y: φ6.3 c/15, top_x1: none, top_x2: none, top_y1: none, top_y2: φ10 c/15}
  # Two like flights side by side, each with a landing at both ends.
  - {id: E1, type: stair, use: stair_public, lx: 4.4, ly: 2.6, h: 18, edge_y1: free, edge_y2: free,
     riser: 17.5, tread: 28, flight_start: 1.2, flight: 1.96, finishes: 1.0, live: 3,
     bottom_x: φ12.5 c/10, bottom_y: φ8 c/15, top_x1: φ8 c/15, top_x2: φ8 c/15, top_y1: none, top_y2: none}

beams:
  - {id: V1a, span: 3.4, end_2: V1b, slabs: L1.y2}
  - {id: V1b, span: 4.0, end_1: V1a, end_2: V1c, slabs: L2.y2}
  - {id: V1c, span: 4.4, end_1: V1b, end_2: V1d, live: 0}
  - {id: V1d, span: 4.0, end_1: V1c, end_2: V1e, slabs: L3.y2}
  - {id: V1e, span: 3.4, end_1: V1d, slabs: L4.y2}

  - {id: V2a, span: 3.4, end_2: V2b, slabs: "L1.y1, L5.y2"}
  - {id: V2b, span: 4.0, end_1: V2a, end_2: V2c, slabs: "L2.y1, L6.y2"}
  - {id: V2c, span: 4.4, end_1: V2b, end_2: V2d, slabs: L7.y2}
  - {id: V2d, span: 4.0, end_1: V2c, end_2: V2e, slabs: "L3.y1, L8.y2"}
  - {id: V2e, span: 3.4, end_1: V2d, slabs: "L4.y1, L9.y2"}

  - {id: V3a, span: 3.4, end_2: V3b, slabs: "L5.y1, L10.y2"}
  - {id: V3b, span: 4.0, end_1: V3a, end_2: V3c, slabs: "L6.y1, L11.y2"}
  # Fault 6: a missing datum. A beam this deep needs skin bars, and the drawing does not give them.
  - {id: V3c, span: 4.4, end_1: V3b, end_2: V3d, slabs: L7.y1, h: 70, bottom: 2φ12.5}
  - {id: V3d, span: 4.0, end_1: V3c, end_2: V3e, slabs: "L8.y1, L12.y2"}
  - {id: V3e, span: 3.4, end_1: V3d, slabs: "L9.y1, L13.y2"}

  - {id: V4a, span: 3.4, end_2: V4b, slabs: "L10.y1, L14.y2"}
  - {id: V4b, span: 4.0, end_1: V4a, end_2: V4c, slabs: "L11.y1, L15.y2"}
  - {id: V4c, span: 4.4, end_1: V4b, end_2: V4d, slabs: L16.y2}
  - {id: V4d, span: 4.0, end_1: V4c, end_2: V4e, slabs: "L12.y1, L17.y2"}
  - {id: V4e, span: 3.4, end_1: V4d, slabs: "L13.y1, L18.y2"}

  - {id: V5a, span: 3.4, end_2: V5b, slabs: L14.y1}
  - {id: V5b, span: 4.0, end_1: V5a, end_2: V5c, slabs: "L15.y1, L19.y2", bottom: 2φ12.5}
  - {id: V5c, span: 4.4, end_1: V5b, end_2: V5d, slabs: L16.y1}
  - {id: V5d, span: 4.0, end_1: V5c, end_2: V5e, slabs: "L17.y1, L20.y2", bottom: 2φ12.5}
  - {id: V5e, span: 3.4, end_1: V5d, slabs: L18.y1}

  - {id: V6a, span: 5.0, end_2: V6b, slabs: L14.x1, bottom: 2φ12.5}
  - {id: V6b, span: 2.4, end_1: V6a, end_2: V6c, slabs: L10.x1}
  - {id: V6c, span: 3.0, end_1: V6b, end_2: V6d, slabs: L5.x1}
  - {id: V6d, span: 2.6, end_1: V6c, slabs: L1.x1}

  - {id: V7a, span: 5.0, end_2: V7b, slabs: "L14.x2, L15.x1", bottom: 2φ16, top_2: 2φ16, stirrups: φ6.3 c/20}
  - {id: V7b, span: 2.4, end_1: V7a, end_2: V7c, slabs: "L10.x2, L11.x1"}
  - {id: V7c, span: 3.0, end_1: V7b, end_2: V7d, slabs: "L5.x2, L6.x1"}
  - {id: V7d, span: 2.6, end_1: V7c, slabs: "L1.x2, L2.x1"}

  - {id: V8a, span: 5.0, end_2: V8b, slabs: "L15.x2, L16.x1", bottom: 2φ16, top_2: 2φ16, stirrups: φ6.3 c/20}
  - {id: V8b, span: 2.4, end_1: V8a, end_2: V8c, slabs: L11.x2}
  - {id: V8c, span: 3.0, end_1: V8b, end_2: V8d, slabs: "L6.x2, L7.x1"}
  - {id: V8d, span: 2.6, end_1: V8c, slabs: "L2.x2, E1.x1"}

  # Fault 5: the stirrups are too few and too far apart. Its twin, V8a, has φ6.3 c/20.
  - {id: V9a, span: 5.0, end_2: V9b, slabs: "L16.x2, L17.x1", bottom: 2φ16, top_2: 2φ16, stirrups: φ5 c/30}
  - {id: V9b, span: 2.4, end_1: V9a, end_2: V9c, slabs: L12.x1}
  - {id: V9c, span: 3.0, end_1: V9b, end_2: V9d, slabs: "L7.x2, L8.x1"}
  - {id: V9d, span: 2.6, end_1: V9c, slabs: "E1.x2, L3.x1"}

  - {id: V10a, span: 5.0, end_2: V10b, slabs: "L17.x2, L18.x1", bottom: 2φ16, top_2: 2φ16, stirrups: φ6.3 c/20}
  - {id: V10b, span: 2.4, end_1: V10a, end_2: V10c, slabs: "L12.x2, L13.x1"}
  - {id: V10c, span: 3.0, end_1: V10b, end_2: V10d, slabs: "L8.x2, L9.x1"}
  - {id: V10d, span: 2.6, end_1: V10c, slabs: "L3.x2, L4.x1"}

  - {id: V11a, span: 5.0, end_2: V11b, slabs: L18.x2, bottom: 2φ12.5}
  - {id: V11b, span: 2.4, end_1: V11a, end_2: V11c, slabs: L13.x2}
  - {id: V11c, span: 3.0, end_1: V11b, end_2: V11d, slabs: L9.x2}
  - {id: V11d, span: 2.6, end_1: V11c, slabs: L4.x2}
