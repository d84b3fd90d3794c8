for: beam
places:
  span:
    title: {pt: vão, en: span}
    symbol: m
    <<: &beam {strip: b_web, web: b_web, span: span}
    length: span
    near: 1
    far: 2
    field: bottom
    width: b_span
  "1": {title: {pt: extremidade 1, en: end 1}, <<: *beam, far: 2, field: top_1, width: b_web}
  "2": {title: {pt: extremidade 2, en: end 2}, <<: *beam, far: 1, field: top_2, width: b_web}

axes:
  span: [span]
  edge: [1, 2]
  section: [span, 1, 2]
  reinforced: [span, 1, 2]
  moment: [d, freq, qp, rare]
  service: [qp, rare]
  sag: [qp, live]
