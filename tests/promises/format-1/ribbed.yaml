# The floor of solid.yaml in waffle slabs, each simply supported. Every check passes.
# Compare the two with: lajecheck diff examples/solid.yaml examples/ribbed.yaml
#
#        V3          V4          V5
#   V1   +-----------+-----------+
#        | L1        | L2        |  6.0
#   V2   +-----------+-----------+
#           a, 5.5      b, 5.5
format: 1
project: {name: Escritórios - laje nervurada, currency: R$}
prices: {concrete: 620, formwork: 110, steel: 12}  # illustrative: per m³, m² and kg

defaults:
  use: office
  fck: C30
  exposure: II
  slabs:
    {type: ribbed, spanning: xy, h: 26, hf: 5, bw: 10, rib_spacing: 60,
     bottom_x: 2φ10, bottom_y: 2φ10, mesh: Q138, edge_x1: simple, edge_x2: simple,
     lx: 5.5, ly: 6.0, cover: 2.5, finishes: 1.2, live: 2.5, edge_y1: simple, edge_y2: simple}
  beams: {bw: 19, h: 60, cover: 3, dead: 4, end_1: simple, end_2: simple, stirrups: φ6.3 c/20}

slabs:
  - {id: L1}
  - {id: L2}

beams:
  - {id: V1a, span: 5.5, end_2: V1b, slabs: L1.y2, bottom: 3φ12.5, top_2: 3φ16}
  - {id: V1b, span: 5.5, end_1: V1a, slabs: L2.y2, bottom: 3φ12.5}
  - {id: V2a, span: 5.5, end_2: V2b, slabs: L1.y1, bottom: 3φ12.5, top_2: 3φ16}
  - {id: V2b, span: 5.5, end_1: V2a, slabs: L2.y1, bottom: 3φ12.5}
  - {id: V3, span: 6.0, slabs: L1.x1, bottom: 3φ16}
  - {id: V4, span: 6.0, slabs: "L1.x2, L2.x1", bottom: 3φ20}
  - {id: V5, span: 6.0, slabs: L2.x2, bottom: 3φ16}
