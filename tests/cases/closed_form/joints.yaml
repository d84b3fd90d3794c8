# Strips that run into each other. p_d = 7.7 kN/m² at h = 12 cm; the frequent load is 4.6 kN/m².
defaults:
  {type: solid, use: residential, fck: 25, exposure: II, cover: 2.5, h: 12, finishes: 1, live: 1.5, lx: 4, ly: 9,
   edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple, bottom_x: φ10 c/15, bottom_y: φ6.3 c/12}
slabs:
  # A slab with neighbours all round. By three moments its x edges take (7.7 × 3³ + 8.4 × 4³)/(4 × 18), and its span
  # the rest of 8.4 × 4²/8. The frequent moment is 6.26 kN·m, under the 6.46 that cracks it.
  # Its sides carry the cantilevers' 1.35 × 7.7 × 1²/2.
  - {id: middle, finishes: 1.5, edge_x1: west, edge_x2: east, edge_y1: south, edge_y2: north,
     top_x1: φ10 c/15, top_x2: φ10 c/15, top_y1: φ10 c/15, top_y2: φ5 c/20}
  - {id: west, lx: 3, edge_x2: middle}
  - {id: east, lx: 3, edge_x1: middle}
  - {id: south, ly: 1, edge_x1: free, edge_x2: free, edge_y1: free, edge_y2: middle}
  - {id: north, ly: 1, edge_x1: free, edge_x2: free, edge_y1: middle, edge_y2: free}
  # The yield line forms in the thinner slab, at 14.23 kN·m. With m = 14.23/1.5, collapse is at 2 (√23.71 + √9.485)²/4².
  - {id: thick, edge_x2: thin, top_x2: φ10 c/15}
  - {id: thin, h: 10, edge_x1: thick}
  # A neighbour whose load is unknown leaves the shared moment unknown, and the shear with it.
  - {id: known, edge_x2: vague, top_x2: φ10 c/15}
  - {id: vague, type: ribbed, spanning: x, edge_x1: known}
