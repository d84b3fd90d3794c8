# What the template holds. The members must pass under the latest editions; a blank field only earns its column a
# place among the first.
defaults: [use, fck, aggregate, exposure, cover, finishes, live]

# The sections with no examples have these columns first.
first_fields:
  columns: [floor, at, bx, by, height_below, height_above]
  supports: [floor, start, end, width]
  loads: [floor, at, start, end, outline, dead, live, masonry]
  joints: [floor, top]

slabs:
  - {id: L1, type: solid, use: residential, lx: 3.8, ly: 4.6, h: 12,
     edge_x1: simple, edge_x2: L2, edge_y1: simple, edge_y2: simple,
     fck: 30, exposure: II, cover: 2.5, finishes: 1.2, live: 1.5, walls: "",
     bottom_x: φ8 c/15, bottom_y: φ6.3 c/12, top_x1: "", top_x2: φ8 c/12, top_y1: "", top_y2: ""}
  - {id: L2, type: solid, use: residential, lx: 3.4, ly: 4.6, h: 12,
     edge_x1: L1, edge_x2: simple, edge_y1: simple, edge_y2: simple,
     fck: 30, exposure: II, cover: 2.5, finishes: 1.2, live: 1.5,
     bottom_x: φ8 c/15, bottom_y: φ6.3 c/12, top_x1: φ8 c/12}
  - {id: L3, type: ribbed, use: residential, lx: 5.4, ly: 6, spanning: xy, h: 26, hf: 5, bw: 10, rib_spacing: 60,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple,
     fck: 30, exposure: II, cover: 2.5, finishes: 1.2, live: 1.5,
     bottom_x: 2φ12.5, bottom_y: 2φ12.5, mesh: φ5 c/15}
  - {id: L4, type: lattice, use: residential, lx: 3, ly: 4.2, spanning: x, h: 16, hf: 4, bw: 9, rib_spacing: 42,
     filler_weight: 0.2, truss: TR12645, transverse_ribs: 1,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple,
     fck: 30, exposure: II, cover: 2.5, finishes: 1.2, live: 1.5, bottom_x: 1φ8, mesh: φ5 c/20}
  - {id: E1, type: stair, use: stair_private, lx: 2.8, ly: 1.1, h: 13, riser: 17.5, tread: 28,
     edge_x1: simple, edge_x2: simple, edge_y1: free, edge_y2: free,
     fck: 30, exposure: II, cover: 2.5, finishes: 1.2, live: 2.5, bottom_x: φ10 c/12, bottom_y: φ6.3 c/20}

beams:
  - {id: V1, use: residential, span: 4.6, bw: 19, h: 50, end_1: simple, end_2: simple, slabs: "L1.x2, L2.x1",
     fck: 30, exposure: II, cover: 3, dead: 5, live: 0, point_loads: "",
     bottom: 3φ16, top_1: "", top_2: "", stirrups: φ6.3 c/20}
