# The resubmission. It mends L2 and V1, and the top bars between L1 and L2 now hold by yield lines, with a warning.
# L3 is already cast, so its cover still fails: see ../waivers.yaml.
format: 1
project: {name: Escola - bloco B, revision: B}

defaults:
  use: classroom
  fck: C25
  exposure: II
  slabs:
    {type: solid, h: 12, cover: 2.5, finishes: 1.0, live: 3,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple}

slabs:
  - {id: L1, lx: 4.0, ly: 6.0, edge_x2: L2, bottom_x: φ8 c/15, bottom_y: φ6.3 c/20, top_x2: φ8 c/11}
  - {id: L2, lx: 4.0, ly: 6.0, edge_x1: L1, bottom_x: φ8 c/15, bottom_y: φ6.3 c/20}
  - {id: L3, use: corridor_public, lx: 2.0, ly: 8.0, h: 10, cover: 2, cover_top: 2.5,
     bottom_x: φ6.3 c/15, bottom_y: φ5 c/20}

beams:
  - {id: V1, span: 6.0, bw: 19, h: 60, cover: 3, end_1: simple, end_2: simple, slabs: "L1.x2, L2.x1", bottom: 3φ20,
     stirrups: φ6.3 c/20}
