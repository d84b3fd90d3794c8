# Inputs that make a verdict easier and that nothing in the design can verify.
quantities:
  loaded_late:
    for: [slab, beam]
    title: {pt: Carregamento após o primeiro mês, en: Loading later than the first month}
    confirm: true
    value: stated(load_age) and load_age > 1 month
    examples:
      - {given: {load_age: 1}, value: "false"}
      - {given: {load_age: 1.1}, value: "true"}
  clamped_by_statement:
    title: {pt: Borda declarada engastada, en: An edge stated as fixed}
    confirm: true
    value: any(edge_<edge> == fixed)
    examples:
      - {like: propped_strip, value: "true"}
      - {like: strip, value: "false"}
  cambered:
    for: [slab, beam]
    title: {pt: Contraflecha, en: A camber}
    confirm: true
    value: stated(camber) and camber > 0 cm
  strictly_controlled:
    for: [slab, beam]
    title: {pt: Controle rigoroso da execução, en: Strict control of the works}
    confirm: true
    value: stated(strict_control) and strict_control
  stiff_aggregate:
    for: [slab, beam]
    title: {pt: Agregado de basalto, en: Basalt aggregate}
    confirm: true
    value: stated(aggregate) and aggregate == basalt
