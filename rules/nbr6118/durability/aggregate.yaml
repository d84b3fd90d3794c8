standard: nbr6118
group: durability

rules:
  cover.aggregate:
    <<: &aggregate
      title: {pt: Dimensão do agregado e cobrimento, en: Aggregate size against cover}
      clause: "7.4.7.6"
      confirmed: single_source
    note:
      pt: As vigotas de uma laje treliçada têm concreto próprio, e por isso só conta o cobrimento da capa.
      en: A lattice slab's joists have a concrete of their own, so only the topping's cover counts.
    applies: stated(aggregate_size)
    require:
      - {when: type != lattice, that: aggregate_size <= 1.2 * cover}
      - {when: any(laid_<edge>), that: aggregate_size <= 1.2 * cover_top}
    otherwise:
      title: {pt: "só a face superior, que não tem fôrma, fica aquém", en: "only the top face, which has no form, falls short"}
      source: {pt: leitura deste projeto, en: this project's reading}
      require: type == lattice or aggregate_size <= 1.2 * cover
    examples:
      - {like: solid, given: {aggregate_size: 30}, verdict: pass}
      - {like: solid, given: {aggregate_size: 30.1}, verdict: fail}
      - {like: propped_strip, given: {aggregate_size: 18, cover_top: 1.5}, verdict: pass}
      - {like: propped_strip, given: {aggregate_size: 18.1, cover_top: 1.5}, verdict: warn}
      - {like: propped_strip, given: {aggregate_size: 30, cover_top: 1.5}, verdict: warn}
      - {like: lattice, given: {aggregate_size: 19}, verdict: not_applicable}
      - {like: solid, verdict: not_applicable}
  beam.cover.aggregate:
    for: beam
    <<: *aggregate
    applies: stated(aggregate_size)
    require: aggregate_size <= 1.2 * cover
    examples:
      - {like: beam, given: {aggregate_size: 36}, verdict: pass}
      - {like: beam, given: {aggregate_size: 36.1}, verdict: fail}
      - {like: beam, verdict: not_applicable}
