# Complete members that pass every rule. An example starts from one with `like:` and changes a field or two.
# The figures in the comments are those that examples rely on.
samples:
  # Two-way, on four simple edges. g = 4 and p_d = 7.7 kN/m²; Ac = 1200 cm²; least steel 1.8 cm².
  solid: &solid
    {type: solid, use: residential, fck: 25, exposure: II, cover: 2.5, lx: 4, ly: 5, h: 12, finishes: 1, live: 1.5,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple, bottom_x: φ8 c/15, bottom_y: φ6.3 c/12}
  # One-way along x. d = 9 cm; As = 5.236 cm²; MRd = 227.65 kN × (9 − 0.75) cm = 18.781 kN·m; x/d = 0.208.
  strip: &strip {<<: *solid, ly: 9, bottom_x: φ10 c/15}
  propped_strip: {<<: *strip, edge_x1: fixed, top_x1: φ10 c/15}
  cantilever:
    {<<: *solid, use: balcony, lx: 1.5, live: 2.5, edge_live: 2, edge_moment: 1.1,
     edge_x1: fixed, edge_x2: free, edge_y1: free, edge_y2: free, top_x1: φ10 c/10, bottom_x: φ6.3 c/15, bottom_y: null}
  stair:
    {<<: *solid, type: stair, use: stair_private, lx: 3, ly: 1.2, h: 13, riser: 18, tread: 24, live: 2.5,
     edge_y1: free, edge_y2: free, bottom_x: φ10 c/11, bottom_y: φ6.3 c/20}
  # Each rib is a T of 60 × 5 on 10 × 26 cm, with Ac = 510 cm².
  waffle: &waffle
    {<<: *solid, type: ribbed, spanning: xy, fck: 30, lx: 6, ly: 7, h: 26, hf: 5, bw: 10, rib_spacing: 60,
     bottom_x: 2φ12.5, bottom_y: 2φ12.5, mesh: φ5 c/15, finishes: 0.5}
  # One-way along x. g = 3.125 kN/m².
  ribs: &ribs {<<: *waffle, spanning: x, lx: 5, ly: 9, finishes: 1, bottom_y: null}
  propped_ribs: {<<: *ribs, edge_x1: fixed, top_x1: 2φ12.5}
  lattice:
    {<<: *solid, type: lattice, exposure: I, cover: 1.5, lx: 3.6, h: 16, hf: 4, bw: 9, rib_spacing: 42,
     filler_weight: 0.3, truss: TR12645, transverse_ribs: 0, bottom_x: 1φ8, bottom_y: null, mesh: φ4.2 c/20}
  # g = 17.5 and p_d = 31.5 kN/m; d = 45.7 cm; As = 6.032 cm²; MRd = 262.25 kN × (45.7 − 4.32) cm = 108.52 kN·m.
  beam: &beam
    {use: residential, fck: 25, exposure: II, cover: 3, span: 5, bw: 20, h: 50, dead: 15, live: 5,
     end_1: simple, end_2: simple, bottom: 3φ16, stirrups: φ5 c/15}
  propped_beam: {<<: *beam, end_1: fixed, top_1: 3φ16}
