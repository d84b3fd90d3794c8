# The directions and edges of a slab. Span x runs between the edges x1 and x2; its sides are y1 and y2.
# `field` is the input that holds the bars of a section, and `width` its compressed width.
places:
  x:
    title: {pt: direção x, en: x direction}
    <<: &rib {strip: strip, web: b_web}
    span: x
    length: lx
    across: y
    near: x1
    far: x2
    side1: y1
    side2: y2
    field: bottom_x
    width: b_x
  y:
    title: {pt: direção y, en: y direction}
    <<: *rib
    span: y
    length: ly
    across: x
    near: y1
    far: y2
    side1: x1
    side2: x2
    field: bottom_y
    width: b_y
  x1:
    title: {pt: borda x1, en: edge x1}
    <<: &x_edge {<<: *rib, span: x, across: y, side1: y1, side2: y2, width: b_web}
    far: x2
    end: 1
    field: top_x1
  x2: {title: {pt: borda x2, en: edge x2}, <<: *x_edge, far: x1, end: 2, field: top_x2}
  y1:
    title: {pt: borda y1, en: edge y1}
    <<: &y_edge {<<: *rib, span: y, across: x, side1: x1, side2: x2, width: b_web}
    far: y2
    end: 1
    field: top_y1
  y2: {title: {pt: borda y2, en: edge y2}, <<: *y_edge, far: y1, end: 2, field: top_y2}
  "1": {title: {pt: início da faixa, en: start of the strip}}
  "2": {title: {pt: fim da faixa, en: end of the strip}}
  flange: {title: {pt: mesa, en: flange}, symbol: f, strip: metre, web: metre, width: metre, field: mesh}

axes:
  span: [x, y]
  edge: [x1, x2, y1, y2]
  end: [1, 2]
  # For a condition that runs over every place, in a rule that is checked at one.
  other_span: [x, y]
  other_edge: [x1, x2, y1, y2]
  section: [x, y, x1, x2, y1, y2]
  reinforced: [x, y, x1, x2, y1, y2, flange]
  # The combinations for which each kind of effect is needed.
  load: [d, freq, qp, rare, perm, live, own]
  moment: [d, freq, qp, rare, perm]
  joint: [d, freq, perm]
  reaction: [d, perm, live]
  sag: [qp, live, own]
  service: [qp, rare]
