# A beam at ground level may lie on the soil, and then does not sag as a span. Its strength never counts on the soil.
for: beam
quantities:
  at_ground:
    title: {pt: A viga fica no nível do solo, en: The beam is at ground level}
    value: (stated(ground_beam) and ground_beam) or stated(on_soil)
  soil_by_statement:
    title: {pt: Viga declarada assente no solo, en: A beam stated to rest on the soil}
    confirm: true
    value: stated(on_soil) and on_soil
rules:
  beam.deflection.ground:
    title: {pt: Flecha do baldrame sem o apoio do solo, en: Deflection of a ground beam with no help from the soil}
    group: deflection
    advisory: true
    source: {pt: método deste programa, en: this project's method}
    note:
      pt: Acima dos limites de flecha, o baldrame só atende se o solo o sustenta. Informe “Assente no solo”.
      en: Over the deflection limits, a ground beam holds only if the soil carries it. State “Rests on the soil”.
    applies: at_ground and not stated(on_soil)
    require:
      - a_total - camber <= l_limit / 250
      - {when: walls > 0 kN/m or under_walls, that: a_walls_last <= a_walls_most}
    examples:
      - {like: beam, given: {ground_beam: true, a_total: 2}, verdict: pass}
      - {like: beam, given: {ground_beam: true, a_total: 2.01}, verdict: warn}
      - {like: beam, given: {ground_beam: true, walls: 9, a_total: 2, a_walls_last: 1}, verdict: pass}
      - {like: beam, given: {ground_beam: true, walls: 9, a_total: 2, a_walls_last: 1.01}, verdict: warn}
      - {like: beam, given: {ground_beam: true, on_soil: false}, verdict: not_applicable}
      - {like: beam, verdict: not_applicable}
