# The steel of a section, for slabs and beams alike. Each kind defines its own `bars_…`, `d_…` and widths.
for: [slab, beam]
quantities:
  as_<reinforced>:
    title: {pt: Área de aço, en: Steel area}
    symbol: A_s,<reinforced>
    unit: cm2
    givable: true
    value: bar_area(bars_<reinforced>, <reinforced.strip>)
  as_<grade>_<reinforced>:
    title: {pt: Área de aço, en: Steel area}
    symbol: A_s<grade>,<reinforced>
    unit: cm2
    cases:
      - when: one_grade(bars_<reinforced>)
        value: if(bar_grade(bars_<reinforced>) == "<grade.name>", as_<reinforced>, 0 cm2)
      - value: >-
          as_<reinforced> * (bar_area_of(bars_<reinforced>, <reinforced.strip>, "<grade.name>")
          / bar_area(bars_<reinforced>, <reinforced.strip>))
  fyd_<reinforced>:
    title: {pt: Resistência de cálculo do aço, en: Design yield strength}
    symbol: f_yd,<reinforced>
    unit: MPa
    cases:
      - {when: one_grade(bars_<reinforced>), value: yield_strength(bar_grade(bars_<reinforced>)) / gamma_s}
      - {value: sum(as_<grade>_<reinforced> * fyd_<grade>) / as_<reinforced>}
  phi_<section>:
    title: {pt: Maior diâmetro, en: Largest diameter}
    symbol: φ_<section>
    unit: mm
    cases:
      - {when: has_diameter(bars_<section>), value: bar_diameter(bars_<section>)}
      - lacks: <section.field>
        undetermined: &area_alone
          pt: Falta a bitola, pois a armadura foi dada só pela área.
          en: The bar diameter is missing, since the steel is stated as an area alone.
  s_<reinforced>:
    for: slab
    title: {pt: Espaçamento das barras, en: Bar spacing}
    symbol: s_<reinforced>
    unit: cm
    cases:
      - {when: has_diameter(bars_<reinforced>), value: bar_spacing(bars_<reinforced>)}
      - {lacks: <reinforced.field>, undetermined: *area_alone}

  phi_stirrup:
    title: {pt: Diâmetro do estribo, en: Stirrup diameter}
    symbol: φ_t
    unit: mm
    cases:
      - {when: has_diameter(stirrups), value: bar_diameter(stirrups)}
      - {lacks: stirrups, undetermined: *area_alone}
  s_stirrup:
    title: {pt: Espaçamento dos estribos, en: Stirrup spacing}
    symbol: s_t
    unit: cm
    cases:
      - {when: has_diameter(stirrups), value: stirrup_spacing(stirrups)}
      - {lacks: stirrups, undetermined: *area_alone}
  asw:
    title: {pt: Área dos estribos, en: Area of the stirrups}
    symbol: a_sw
    unit: cm2/m
    value: stirrup_area(stirrups)
  s_skin:
    for: beam
    title: {pt: Espaçamento da armadura de pele, en: Spacing of the skin steel}
    symbol: s_p
    unit: cm
    cases:
      - {when: not has_diameter(skin), lacks: skin, undetermined: *area_alone}
      - {when: is_spread(skin), value: bar_spacing(one_face(skin))}
      - {value: (d_main - cover - phi_stirrup) / (bar_count(one_face(skin)) + 1)}
    examples:
      - {like: beam, given: {h: 80, skin: 3φ10}, value: 18.05}  # (75.7 − 3.5)/4
