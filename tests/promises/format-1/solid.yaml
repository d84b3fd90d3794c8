# Two office bays in solid slabs. Every check passes. ribbed.yaml is the same floor in waffle slabs.
#
#        V3          V4          V5
#   V1   +-----------+-----------+
#        | L1        | L2        |  6.0
#   V2   +-----------+-----------+
#           a, 5.5      b, 5.5
format: 1
project: {name: Escritórios - laje maciça, currency: R$}
prices: {concrete: 620, formwork: 110, steel: 12}  # illustrative: per m³, m² and kg

defaults:
  use: office
  fck: C30
  exposure: II
  slabs:
    {type: solid, h: 15, bottom_x: φ8 c/12.5, bottom_y: φ8 c/15,
     lx: 5.5, ly: 6.0, cover: 2.5, finishes: 1.2, live: 2.5, edge_y1: simple, edge_y2: simple}
  beams: {bw: 19, h: 60, cover: 3, dead: 4, end_1: simple, end_2: simple, stirrups: φ6.3 c/20}

slabs:
  - {id: L1, edge_x1: simple, edge_x2: L2, top_x2: φ10 c/10}
  - {id: L2, edge_x1: L1, edge_x2: simple}

beams:
  - {id: V1a, span: 5.5, end_2: V1b, slabs: L1.y2, bottom: 3φ12.5, top_2: 3φ16}
  - {id: V1b, span: 5.5, end_1: V1a, slabs: L2.y2, bottom: 3φ12.5}
  - {id: V2a, span: 5.5, end_2: V2b, slabs: L1.y1, bottom: 3φ12.5, top_2: 3φ16}
  - {id: V2b, span: 5.5, end_1: V2a, slabs: L2.y1, bottom: 3φ12.5}
  - {id: V3, span: 6.0, slabs: L1.x1, bottom: 3φ16}
  - {id: V4, span: 6.0, slabs: "L1.x2, L2.x1", h: 70, bottom: 3φ20 | 2φ12.5, skin: 3φ8, stirrups: φ6.3 c/15}
  - {id: V5, span: 6.0, slabs: L2.x2, bottom: 3φ16}
