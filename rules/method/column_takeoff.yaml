for: column
quantities:
  concrete_volume:
    title: {pt: Volume de concreto, en: Concrete volume}
    unit: m3
    note: {pt: Os pilares não entram nos quantitativos., en: Columns are left out of the take-off.}
    value: 0 m3
    examples:
      - {like: column, value: 0}
  formwork_area:
    title: {pt: Área de fôrma, en: Formwork area}
    unit: m2
    value: 0 m2
    examples:
      - {like: column, value: 0}
  steel_mass:
    title: {pt: Massa de aço, en: Steel mass}
    unit: kg
    value: 0 kg
    examples:
      - {like: column, value: 0}
