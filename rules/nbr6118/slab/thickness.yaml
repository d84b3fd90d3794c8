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

rules:
  thickness.minimum:
    title: {pt: Espessura mínima, en: Least thickness}
    clause: "13.2.4.1"
    applies: not ribs
    require:
      - h >= h_for_use
      - {until: 2003, when: cantilever, that: h >= 7 cm}
      - {from: 2014, when: cantilever, that: h >= 10 cm}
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
      - {like: solid, given: {use: null}, verdict: undetermined}
      - {like: waffle, verdict: not_applicable}
