# A house's floor in lattice joists with EPS filler, resting on masonry. Every check passes.
# Each truss brings two bottom wires of its own; bottom_x is the bars added to each joist.
format: 1
project: {name: Residência - laje treliçada}

defaults:
  {type: lattice, spanning: x, use: residential, fck: C25, exposure: I, cover: 2,
   hf: 4, bw: 9, rib_spacing: 42, filler_weight: EPS, mesh: φ5 c/20, finishes: 1.0, live: 1.5,
   edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple}

slabs:
  - {id: L1, lx: 2.6, ly: 3.4, h: 12, truss: TR08645, bottom_x: 1φ6.3}
  - {id: L2, lx: 3.4, ly: 4.2, h: 16, truss: TR12645, bottom_x: 1φ8}
  - {id: L3, lx: 4.2, ly: 5.0, h: 20, truss: TR16745, bottom_x: 2φ8, transverse_ribs: 1, camber: 0.5}
