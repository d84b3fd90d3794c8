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
  "1": {title: {pt: extremo 1, en: end 1}, <<: *beam, far: 2, field: top_1, width: b_web}
  "2": {title: {pt: extremo 2, en: end 2}, <<: *beam, far: 1, field: top_2, width: b_web}
  # Struts for model II, as shares of the way from the flattest one that holds to 45°.
  a: {share: 0}
  b: {share: 0.2}
  c: {share: 0.4}
  e: {share: 0.6}
  f: {share: 0.8}

axes:
  span: [span]
  edge: [1, 2]
  section: [span, 1, 2]
  reinforced: [span, 1, 2]
  moment: [d, freq, qp, rare]
  service: [qp, rare]
  sag: [qp, live]
  strut: [a, b, c, e, f]
