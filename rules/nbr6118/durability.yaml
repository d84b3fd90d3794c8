standard: nbr6118
for: [slab, beam]
group: durability

tables:
  least_class:
    title: {pt: Classe mínima do concreto, en: Least concrete class}
    clause: Table 7.1
    unit: MPa
    rows: {I: 20, II: 25, III: 30, IV: 40}
  slab_cover:
    title: {pt: Cobrimento nominal de lajes, en: Nominal cover of slabs}
    clause: Table 7.2
    unit: mm
    rows: {I: 20, II: 25, III: 35, IV: 45}
  beam_cover:
    title: {pt: Cobrimento nominal de vigas, en: Nominal cover of beams}
    clause: Table 7.2
    unit: mm
    rows: {I: 25, II: 30, III: 40, IV: 50}

quantities:
  fck_least:
    title: {pt: Classe mínima do concreto, en: Least concrete class}
    symbol: f_ck,min
    unit: MPa
    clause: Table 7.1
    value: least_class(exposure)
  richer_concrete:
    title: {pt: Concreto de classe superior à mínima, en: Concrete of a class above the least}
    clause: "7.4.7"
    cases:
      - {from: 2014, value: fck >= fck_least + 5 MPa}
      - {value: "false"}
  cover_reduced:
    for: slab
    title: {pt: Admite-se cobrimento reduzido, en: A reduced cover is admitted}
    clause: "7.4.7"
    note: {pt: As duas reduções não se somam., en: The two reductions are not added.}
    cases:
      - {until: 2014, value: richer_concrete or strict_control}
      - {value: richer_concrete or (strict_control and type == lattice)}
  cover_least:
    for: slab
    title: {pt: Cobrimento exigido, en: Required cover}
    symbol: c_nom
    unit: cm
    clause: Table 7.2
    cases:
      - {when: cover_reduced, value: slab_cover(exposure) - 5 mm}
      - {value: slab_cover(exposure)}

rules:
  concrete.class:
    for: slab
    <<: &concrete_class
      title: {pt: Classe do concreto, en: Concrete class}
      clause: 7.4.2, Table 7.1
      require:
        - fck >= fck_least
        - {when: fck > fck_most, that: fc <= fck_most}
  beam.concrete_class:
    for: beam
    <<: *concrete_class
  cover.bottom:
    for: slab
    title: {pt: Cobrimento inferior, en: Bottom cover}
    clause: 7.4.7, Table 7.2
    note:
      pt: O cobrimento também não pode ser menor que a barra. Sem as barras, isso vale se ele cobre a maior bitola admitida, h/8.
      en: Nor may the cover be less than the bar. Without the bars, that holds if it covers the largest size admitted, h/8.
    require:
      - cover >= cover_least
      - when: stated(bottom_<span>) or (cover < phi_most and laid_<span>)
        that: if(has_bars(stirrups), cover + phi_stirrup, cover) >= phi_<span>
  cover.top:
    for: slab
    title: {pt: Cobrimento superior, en: Top cover}
    clause: 7.4.7, Table 7.2
    applies: any(laid_<edge>)
    require:
      - cover_top >= if(screed, 15 mm, cover_least)
      - when: stated(top_<edge>) or (cover_top < phi_most and laid_<edge>)
        that: cover_top >= phi_<edge>
  beam.cover:
    for: beam
    title: {pt: Cobrimento, en: Cover}
    clause: 7.4.7, Table 7.2
    require:
      - cover >= if(richer_concrete, beam_cover(exposure) - 5 mm, beam_cover(exposure))
      - cover >= phi_stirrup
      - {when: laid_<section>, that: cover + phi_stirrup >= phi_<section>}
