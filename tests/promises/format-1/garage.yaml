# A garage for cars of up to 30 kN. Its slabs carry a wheel as well as the uniform load.
# L1 and L2 pass. L3 has wider moulds and a thinner flange, which fails under a wheel.
format: 1
project: {name: Garagem - primeiro subsolo}

defaults:
  {use: garage, vehicle_weight: 30, fck: C30, exposure: II, cover: 2.5, finishes: 0.5, live: 3,
   edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple}

slabs:
  - {id: L1, type: solid, lx: 4.0, ly: 5.0, h: 13, bottom_x: φ8 c/10, bottom_y: φ8 c/12.5}
  - {id: L2, type: ribbed, spanning: xy, lx: 6.0, ly: 7.0, h: 32, hf: 7, bw: 12, rib_spacing: 60,
     bottom_x: 2φ12.5, bottom_y: 2φ12.5, mesh: Q196}
  - {id: L3, type: ribbed, spanning: xy, lx: 6.0, ly: 7.0, h: 35, hf: 5, bw: 13, rib_spacing: 80,
     bottom_x: 2φ16, bottom_y: 2φ12.5, mesh: Q138}
