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
    examples:
      - {like: solid, given: {camber: 0}, value: "false"}
      - {like: solid, given: {camber: 0.1}, value: "true"}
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
    examples:
      - {like: solid, given: {aggregate: basalt}, value: "true"}
  cover_eased_by_screed:
    title: {pt: Cobrimento superior reduzido por contrapiso, en: A top cover eased by a screed}
    confirm: true
    value: stated(screed) and screed and cover_top < cover_least
    examples:
      - {like: solid, given: {screed: true, cover_top: 2.4}, value: "true"}
      - {like: solid, given: {screed: true}, value: "false"}
  wall_on_several_ribs:
    title: {pt: Parede sobre mais de uma nervura, en: A wall on more than one rib}
    confirm: true
    value: stated(wall_ribs) and wall_ribs > 1
    examples:
      - {like: ribs, given: {wall_ribs: 2}, value: "true"}
      - {like: ribs, given: {wall_ribs: 1}, value: "false"}
  flange_unverified:
    for: beam
    title: {pt: Mesa colaborante que as lajes citadas não comprovam, en: A flange that the slabs named do not account for}
    confirm: true
    value: >-
      stated(bf) and bf > bw and not stated(placement) and not forces_given
      and (not names_slabs or hf > max_over(slabs, h_flange))
    examples:
      - {like: beam, given: {bf: 60, hf: 10}, value: "true"}
      - {like: beam, given: {bf: 20, hf: 10}, value: "false"}
