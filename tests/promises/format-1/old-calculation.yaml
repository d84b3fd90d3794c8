# An office floor calculated in 2010, under audit. `claims` are the figures of that calculation.
format: 1
project: {name: Salas comerciais - memorial de 2010}
standards: {nbr6118: 2003, nbr6120: 1980}

defaults: {type: solid, fck: C25, exposure: II, cover: 2.5, finishes: 1.0}

slabs:
  # Wrong when designed. The slab grew from 10 to 14 cm, and the calculation kept the weight of 10 cm.
  - id: L1
    use: office
    lx: 4.0
    ly: 8.5
    h: 14
    live: 2
    edge_x1: simple
    edge_x2: simple
    edge_y1: simple
    edge_y2: simple
    bottom_x: φ8 c/14
    bottom_y: φ5 c/15
    claims:
      self_weight: 250 kgf/m2  # 2500 × 0.10
      g: 350 kgf/m2            # 250 + 100
      p_d: 770 kgf/m2          # 1.4 × (350 + 200)
      md_x: 1.54 tf.m          # 0.77 × 4² / 8
      d_x: 11.1 cm             # 14 − 2.5 − 0.4
      mrd_x: 1.65 tf.m         # 3.59 × 4.348 × (0.111 − 0.005)

  # Right when designed, but a cantilever this thin would not pass today.
  - id: L2
    use: roof
    lx: 1.0
    ly: 4.0
    h: 8
    live: 0.5
    edge_x1: fixed
    edge_x2: free
    edge_y1: free
    edge_y2: free
    top_x1: φ6.3 c/15
    bottom_x: none
    bottom_y: φ5 c/20
    claims:
      self_weight: 200 kgf/m2  # 2500 × 0.08
      p_d: 490 kgf/m2          # 1.4 × (200 + 100 + 50)
      md_x1: 0.245 tf.m        # 0.49 × 1² / 2
