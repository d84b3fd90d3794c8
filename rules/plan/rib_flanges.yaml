# Across one-way ribs there is only the flange, so hogging there is judged on the flange's depth.
standard: nbr6118
where: by_floor
group: flexure
quantities:
  flange_only_<span>:
    title: {pt: Nesta direção só há a mesa, en: This way there is only the flange}
    value: by_floor and ribs and not carries_<span>
  d_flange_top_<edge>:
    title: {pt: Altura útil da mesa, en: Effective depth of the flange}
    symbol: d_f,<edge>
    unit: cm
    value: max(0 cm, d_<edge> - (h - hf))
  block_flange_top_<edge>:
    title: {pt: Altura do bloco comprimido na mesa, en: Depth of the stress block in the flange}
    symbol: y_f,<edge>
    unit: cm
    clause: "17.2.2"
    value: min(as_<edge> * fyd_<edge> / (block_stress * strip), block_depth * xd_limit * d_flange_top_<edge>)
  mrd_flange_top_<edge>:
    title: {pt: Momento resistente da mesa, en: Resistance of the flange}
    symbol: M_Rd,f,<edge>
    unit: kN.m
    clause: "17.2.2"
    value: block_stress * strip * block_flange_top_<edge> * (d_flange_top_<edge> - block_flange_top_<edge> / 2)
    examples:
      # 1 cm² at 434.8 MPa is 43.48 kN, on a block of 0.398 cm across 60 cm; d = 23.5 − 21 cm.
      - {like: ribs, given: {as_x1: 1, fyd_x1: 434.8, d_x1: 23.5}, value: 1.0005}
      - {like: ribs, given: {as_x1: 5, fyd_x1: 434.8, d_x1: 23.5}, value: 2.0163}
first_cases:
  mrd_<edge>: {when: flange_only_<edge.span> and has_bars(top_<edge>), value: mrd_flange_top_<edge>}
