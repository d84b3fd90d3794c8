# An office's own practice, on top of the standards. Its figures are illustrative.
# Use it with --rules examples/office-rules, and test it with: lajecheck rules test examples/office-rules

samples:
  office_slab:
    {type: solid, use: residential, lx: 4, ly: 5, h: 10, fck: 30, exposure: II, cover: 2.5, finishes: 1, live: 1.5,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple, bottom_x: φ8 c/15, bottom_y: φ8 c/15}

quantities:
  slenderness:
    title: {pt: Esbeltez da laje, en: Slenderness of the slab}
    symbol: l/h
    value: l_limit / h
    examples:
      - {like: office_slab, value: "40"}

rules:
  # A new rule, on the new quantity.
  office.slenderness:
    title: {pt: Esbeltez máxima, en: Greatest slenderness}
    source: &practice {pt: prática do escritório, en: office practice}
    group: dimensions
    applies: type == solid
    require: slenderness <= 42
    examples:
      - {like: office_slab, given: {lx: 4.2}, verdict: pass}
      - {like: office_slab, given: {lx: 4.3}, verdict: fail}

  # A tighter limit beside the shipped one: thickness.minimum is still checked, and cited.
  office.thickness:
    title: {pt: Espessura mínima entre apartamentos, en: Least thickness between apartments}
    source: *practice
    group: dimensions
    applies: type == solid and use == residential
    require: h >= 10 cm
    examples:
      - {like: office_slab, verdict: pass}
      - {like: office_slab, given: {h: 9}, verdict: fail}

  # A tighter limit in place of the shipped l/250. Every output says that the rule was replaced.
  deflection.total:
    replaces: true
    title: {pt: Flecha total, en: Total deflection}
    source: *practice
    group: deflection
    require: a_total - camber <= l_limit / 300
    examples:  # 4 m / 300 is 1.33 cm
      - {like: office_slab, given: {a_total: 1.3 cm}, verdict: pass}
      - {like: office_slab, given: {a_total: 1.4 cm}, verdict: fail}
