standard: nbr6118
for: [slab, beam]
group: durability

tables:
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
  beam_cover_least:
    for: beam
    title: {pt: Cobrimento exigido, en: Required cover}
    symbol: c_nom
    unit: cm
    clause: Table 7.2
    note: {pt: As duas reduções não se somam., en: The two reductions are not added.}
    cases:
      - {when: richer_concrete, clause: "7.4.7", value: &reduced beam_cover(exposure) - 5 mm}
      - {until: 2014, when: strict_control, clause: "7.4.7", value: *reduced}
      - {value: beam_cover(exposure)}
  cover_least:
    for: slab
    title: {pt: Cobrimento exigido, en: Required cover}
    symbol: c_nom
    unit: cm
    clause: Table 7.2
    cases:
      - {when: cover_reduced, value: slab_cover(exposure) - 5 mm}
      - {value: slab_cover(exposure)}
  cover_top_least:
    for: slab
    title: {pt: Cobrimento superior exigido, en: Required top cover}
    symbol: c_nom,sup
    unit: cm
    clause: Table 7.2
    note:
      pt: A capa de uma laje treliçada é moldada no local, e não tem a redução dos pré-moldados.
      en: A lattice slab's topping is cast in place, and does not get the reduction for precast work.
    cases:
      - {when: screed, value: 15 mm}
      - {from: 2023, when: type == lattice and not richer_concrete, value: slab_cover(exposure)}
      - {value: cover_least}

rules:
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
    examples:
      - {like: solid, given: {cover: 2.5}, verdict: pass}
      - {like: solid, given: {cover: 2.49}, verdict: fail}
      # 5 mm less for a class above the least, from 2014.
      - {like: solid, given: {fck: 30, cover: 2}, edition: 2014, verdict: pass}
      - {like: solid, given: {fck: 30, cover: 1.99}, verdict: fail}
      - {like: solid, given: {fck: 29.9, cover: 2}, verdict: fail}
      - {like: solid, given: {fck: 30, cover: 2}, edition: 2003, verdict: fail}
      # Or for strict control, which from 2023 counts only in precast work; never for both.
      - {like: solid, given: {strict_control: true, cover: 2}, edition: 2014, verdict: pass}
      - {like: solid, given: {strict_control: true, cover: 2}, edition: 2023, verdict: fail}
      - {like: lattice, given: {fck: 20, strict_control: true, cover: 1.5}, edition: 2023, verdict: pass}
      - {like: solid, given: {fck: 30, strict_control: true, cover: 1.5}, edition: 2014, verdict: fail}
      # Not less than the bar. Without the bars, h/8 stands for the largest.
      - {like: solid, given: {exposure: I, cover: 1.6, bottom_x: φ16 c/15}, verdict: pass}
      - {like: solid, given: {exposure: I, cover: 1.59, bottom_x: φ16 c/15}, verdict: fail}
      - {like: solid, given: {h: 20, bottom_x: null, bottom_y: null}, verdict: pass}
      - {like: solid, given: {h: 21, bottom_x: null, bottom_y: null}, verdict: undetermined}
  cover.top:
    for: slab
    title: {pt: Cobrimento superior, en: Top cover}
    clause: 7.4.7, Table 7.2
    applies: any(laid_<edge>)
    require:
      - cover_top >= cover_top_least
      - {when: laid_<edge>, that: cover_top >= phi_<edge>}
    examples:
      - {like: propped_strip, given: {cover_top: 2.5}, verdict: pass}
      - {like: propped_strip, given: {cover_top: 2.49}, verdict: fail}
      - {like: propped_strip, given: {screed: true, cover_top: 1.5}, verdict: pass}
      - {like: propped_strip, given: {screed: true, cover_top: 1.49}, verdict: fail}
      - {like: propped_strip, given: {screed: true, cover_top: 1.5, top_x1: φ16 c/15}, verdict: fail}
      - {like: propped_strip, given: {top_x1: null}, verdict: undetermined}
      - {like: lattice, given: {fck: 20, strict_control: true, top_x1: 1φ8}, edition: 2014, verdict: pass}
      - {like: lattice, given: {fck: 20, strict_control: true, top_x1: 1φ8}, edition: 2023, verdict: fail}
      - {like: solid, verdict: not_applicable}
  beam.cover:
    for: beam
    title: {pt: Cobrimento, en: Cover}
    clause: 7.4.7, Table 7.2
    require:
      - cover >= beam_cover_least
      - cover >= phi_stirrup
      - {when: zoned_<edge>, that: cover >= phi_stirrup_<edge>}
      - {when: laid_<barred>, that: cover + <barred.link> >= phi_<barred>}
    examples:
      - {like: beam, given: {cover: 3}, verdict: pass}
      - {like: beam, given: {cover: 2.99}, verdict: fail}
      - {like: beam, given: {fck: 30, cover: 2.5}, verdict: pass}
      - {like: beam, given: {fck: 30, cover: 2.49}, verdict: fail}
      - {like: beam, given: {fck: 30, cover: 2.5}, edition: 2003, verdict: fail}
      - {like: beam, given: {strict_control: true, cover: 2.5}, edition: 2014, verdict: pass}
      - {like: beam, given: {strict_control: true, cover: 2.5}, edition: 2023, verdict: fail}
      - {like: beam, given: {strict_control: true, fck: 30, cover: 2.49}, edition: 2014, verdict: fail}
      # The main bars lie inside the 5 mm stirrup.
      - {like: beam, given: {exposure: I, cover: 2.7, bottom: 2φ32}, verdict: pass}
      - {like: beam, given: {exposure: I, cover: 2.69, bottom: 2φ32}, verdict: fail}
      - {like: beam, given: {stirrups_1: φ8 c/10, zone_1: 1}, verdict: pass}
