# A flat slab of three bays by two, in plan, on columns alone, with a shaft beside P6.
# It is sound but for one fault, marked below.
format: 1
project: {name: Laje lisa de escritórios}
standards: {nbr6118: 2023, nbr6120: 2019}

defaults:
  use: office
  fck: C30
  exposure: II
  columns: {height_below: 3, height_above: 3, top_x: φ12.5 c/15, top_y: φ12.5 c/15, through_steel: 8, ring_steel: 0}

slabs:
  - {id: L1, type: solid, h: 20, cover: 2.5, finishes: 1, live: 2.5,
     outline: [[-0.15, -0.15], [15.15, -0.15], [15.15, 10.15], [-0.15, 10.15]],
     openings: [[[5.9, 4.7], [6.5, 4.7], [6.5, 5.3], [5.9, 5.3]]], trim_x: 4φ12.5, trim_y: 4φ12.5,
     bottom_x: φ10 c/15, bottom_y: φ10 c/15, top_inner: φ10 c/15}

columns:
  - {id: P1, at: [0, 0], bx: 30, by: 30}
  - {id: P2, at: [5, 0], bx: 50, by: 30}
  - {id: P3, at: [10, 0], bx: 50, by: 30}
  - {id: P4, at: [15, 0], bx: 30, by: 30}
  - {id: P5, at: [0, 5], bx: 30, by: 50}
  # The shaft cuts its perimeter, so it needs studs.
  - {id: P6, at: [5, 5], bx: 40, by: 40, top_x: φ12.5 c/10, top_y: φ12.5 c/10, through_steel: 12,
     ring_type: studs, ring_steel: 4, rings: 3, ring_first: 8, ring_spacing: 12}
  # The fault: too little bottom steel runs through it to hang the slab after a punching failure.
  - {id: P7, at: [10, 5], diameter: 50, top_x: φ12.5 c/10, top_y: φ12.5 c/10}
  - {id: P8, at: [15, 5], bx: 30, by: 50}
  - {id: P9, at: [0, 10], bx: 30, by: 30}
  - {id: P10, at: [5, 10], bx: 50, by: 30}
  - {id: P11, at: [10, 10], bx: 50, by: 30}
  - {id: P12, at: [15, 10], bx: 30, by: 30}
