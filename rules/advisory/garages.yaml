# Results of research, for simply supported edges and only within the ranges studied. None of it is a clause.
tables:
  parked_cars:
    title: {pt: Carga uniforme equivalente a carros estacionados, en: Uniform load equivalent to parked cars}
    source: &study
      pt: estudo brasileiro de 2011 por elementos finitos, não é item de norma
      en: a 2011 Brazilian finite-element study, not a clause
    confirmed: single_source
    unit: kN/m2
    by: ["1", m]
    points:
      1.0: {4: 3.20, 6: 2.56, 8: 1.96, 10: 1.60, 12: 1.51}
      1.5: {4: 4.71, 6: 3.58, 8: 2.52, 10: 2.15, 12: 1.96}
      2.0: {4: 7.03, 6: 4.66, 8: 3.03, 10: 2.66, 12: 2.37}
      3.0: {4: 14.48, 6: 8.13, 8: 4.67, 10: 4.32, 12: 3.70}
  wheel_mesh:
    title: {pt: Armadura da mesa para uma roda, en: Flange mesh for a wheel}
    source: *study
    confirmed: single_source
    unit: cm2/m
    by: cm
    points: {50: 1.499, 60: 1.620, 65: 1.689, 70: 1.808, 80: 1.359, 90: 1.406, 100: 1.113}

quantities:
  ribbed_car_park:
    title: {pt: Garagem nervurada para veículos leves, en: Ribbed garage floor for light vehicles}
    value: use == garage and ribs and light_vehicles

rules:
  garage.equivalent_load:
    title: {pt: Carga equivalente aos carros, en: Load equivalent to the cars}
    group: loads
    source: *study
    confirmed: single_source
    advisory: true
    note:
      pt: É a carga uniforme que deforma uma laje apoiada tanto quanto carros estacionados, com 6,5 kN por roda.
      en: The uniform load that deflects a simply supported slab as parked cars do, at 6.5 kN a wheel.
    applies: ribbed_car_park and aspect <= 3 and max(lx, ly) >= 4 m and max(lx, ly) <= 12 m
    require: live >= parked_cars(aspect, max(lx, ly))
    examples:
      - {like: waffle, given: {use: garage, lx: 4, ly: 4, live: 3.2}, verdict: pass}
      - {like: waffle, given: {use: garage, lx: 4, ly: 4, live: 3.19}, verdict: warn}
      - {like: waffle, given: {use: garage, lx: 4, ly: 7, live: 3.45}, verdict: pass}  # The mean of 3.58, 2.52, 4.66 and 3.03 is 3.4475.
      - {like: waffle, given: {use: garage, lx: 4, ly: 7, live: 3.44}, verdict: warn}
      - {like: waffle, given: {use: garage, lx: 4, ly: 12, live: 3.7}, verdict: pass}
      - {like: waffle, given: {use: garage, lx: 3.9, ly: 12}, verdict: not_applicable}
      - {like: waffle, given: {use: garage, lx: 6, ly: 12.1}, verdict: not_applicable}
      - {like: waffle, given: {use: garage, lx: 3, ly: 3.9}, verdict: not_applicable}
      - {like: waffle, given: {use: garage, vehicle_weight: 31}, verdict: not_applicable}
  garage.flange_mesh:
    title: {pt: Armadura da mesa sob rodas, en: Flange mesh under wheels}
    group: steel
    source: *study
    confirmed: single_source
    advisory: true
    note:
      pt: Para uma roda de 8,5 kN. As mesas do estudo tinham 5 cm até 70 cm de espaçamento, 6 cm até 90 cm e 7 cm a 100 cm.
      en: For a wheel of 8.5 kN. The study's flanges were 5 cm up to a spacing of 70 cm, 6 cm to 90 cm, and 7 cm at 100 cm.
    applies: ribbed_car_park and rib_spacing >= 50 cm and rib_spacing <= 100 cm
    require: as_flange >= wheel_mesh(rib_spacing) * metre
    examples:
      - {like: waffle, given: {use: garage, rib_spacing: 50, mesh: 1.499 cm2/m}, verdict: pass}
      - {like: waffle, given: {use: garage, rib_spacing: 50, mesh: 1.49 cm2/m}, verdict: warn}
      - {like: waffle, given: {use: garage, rib_spacing: 100, mesh: 1.113 cm2/m}, verdict: pass}
      - {like: waffle, given: {use: garage, rib_spacing: 49}, verdict: not_applicable}
      - {like: waffle, given: {use: garage, rib_spacing: 101}, verdict: not_applicable}
