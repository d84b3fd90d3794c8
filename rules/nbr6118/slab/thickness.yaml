standard: nbr6118
group: dimensions

quantities:
  h_for_use:
    title: {pt: Espessura mínima para o uso, en: Least thickness for the use}
    symbol: h_min
    unit: cm
    clause: "13.2.4.1"
    cases:
      - {when: use == garage, value: "if(vehicle_weight <= 30 kN, 10 cm, 12 cm)"}
      - {until: 2003, value: "if(use in [roof, roof_solar, ceiling], 5 cm, 7 cm)"}
      - {value: "if(use in [roof, roof_solar, ceiling], 7 cm, 8 cm)"}
  flat_slab:
    title: {pt: Laje apoiada diretamente em pilares, en: Slab that rests directly on columns}
    value: stated(placement) and rests_on_columns(placement)
  has_capitals:
    for: structure
    title: {pt: Há pilares com capitel, en: Some columns have capitals}
    value: any_over(columns, capital)
  h_flat:
    for: [slab, column]
    title: {pt: Espessura mínima de laje lisa, en: Least thickness of a flat slab}
    symbol: h_min,l
    unit: cm
    clause: "13.2.4.1"
    confirmed: single_source
    value: if(with_capital, 14 cm, 16 cm)
  with_capital:
    title: {pt: Laje com capitéis, en: Slab with capitals}
    value: any_over(structure, has_capitals)

rules:
  thickness.minimum:
    title: {pt: Espessura mínima, en: Least thickness}
    clause: "13.2.4.1"
    applies: not ribs
    require:
      - h >= h_for_use
      - {until: 2003, when: cantilever, that: h >= 7 cm}
      - {from: 2014, when: cantilever, that: h >= 10 cm}
      - {when: flat_slab, that: h >= h_flat}
    examples:
      - {like: solid, given: {h: 8}, verdict: pass}
      - {like: solid, given: {h: 7.9}, verdict: fail}
      - {like: solid, given: {use: roof, h: 7}, verdict: pass}
      - {like: solid, given: {use: roof, h: 6.9}, verdict: fail}
      - {like: cantilever, given: {h: 10}, edition: 2014, verdict: pass}
      - {like: cantilever, given: {h: 9.9}, edition: 2014, verdict: fail}
      - {like: solid, given: {use: garage, vehicle_weight: 30, h: 10}, verdict: pass}
      - {like: solid, given: {use: garage, vehicle_weight: 30, h: 9.9}, verdict: fail}
      - {like: solid, given: {use: garage, vehicle_weight: 31, h: 12}, verdict: pass}
      - {like: solid, given: {use: garage, vehicle_weight: 31, h: 11.9}, verdict: fail}
      - {like: solid, given: {h: 7}, edition: 2003, verdict: pass}
      - {like: solid, given: {h: 6.9}, edition: 2003, verdict: fail}
      - {like: solid, given: {use: roof, h: 5}, edition: 2003, verdict: pass}
      - {like: solid, given: {use: roof, h: 4.9}, edition: 2003, verdict: fail}
      - {like: cantilever, given: {use: roof, h: 7}, edition: 2003, verdict: pass}
      - {like: cantilever, given: {use: roof, h: 6.9}, edition: 2003, verdict: fail}
      - {like: solid, given: {flat_slab: true, h: 16}, verdict: pass}
      - {like: solid, given: {flat_slab: true, h: 15.9}, verdict: fail}
      - {like: solid, given: {use: null}, verdict: undetermined}
      - {like: waffle, verdict: not_applicable}
