# Steel stated as an area. The sizes between those tried give figures between theirs.
standard: nbr6118
for: [slab, beam]
quantities:
  size_open_<section>:
    title: {pt: A armadura é conhecida só pela área, en: The steel is known by its area alone}
    value: if(known(<section.field>), not has_diameter(<section.field>), given(as_<section>))
  bars_open_<section>:
    title: {pt: Armadura conhecida pela área, en: Steel known by its area}
    value: if(known(<section.field>), <section.field>, bars_of(as_<section>, b_web, by_the_metre))
  s_widest_<section>:
    for: slab
    title: {pt: Maior espaçamento que algum critério admite, en: Widest spacing that any route admits}
    symbol: s_lim,<section>
    unit: cm
    clause: "20.1"
    cases:
      - {from: 2023, when: phi_most >= 20 mm, value: "max(s_most_secondary, 15 * phi_most)"}
      - {when: main_way == <section.span>, value: 20 cm}
      - {value: s_most_secondary}
    examples:
      - {like: strip, value: 20}
      - {like: strip, given: {lx: 10}, value: 33}
      - {like: strip, given: {h: 16}, value: 33}
      - {like: strip, given: {h: 20}, value: 37.5}
      - {like: strip, given: {h: 20}, edition: 2014, value: 20}
      - {like: solid, value: 20}
      - {like: solid, given: {lx: 6}, value: 33}
      - {like: solid, given: {h: 24}, value: 45}  # 15 φ, at h/8.
  phi_thickest_<section>:
    for: slab
    title: {pt: Maior bitola que a área admite, en: Largest size that the area admits}
    symbol: φ_sup,<section>
    unit: mm
    clause: "20.1"
    value: size_within(min(phi_most, next_size(sqrt(4 * as_<section> * if(ribs, 1, s_widest_<section> / strip) / pi))))
    examples:
      - {like: strip, given: {bottom_x: 2.5 cm2/m}, value: 8}  # φ8 c/20 is 2.51 cm²/m.
      - {like: strip, given: {bottom_x: 2.55 cm2/m}, value: 10}
      - {like: strip, given: {bottom_x: 20 cm2/m}, value: 12.5}
      - {like: ribs, given: {bottom_x: 2 cm2}, value: 16}
      - {like: strip, given: {h: 15, as_x: 3.9}, value: 10}  # φ10 c/20 gives 3.93 cm²/m.
      - {like: ribs, given: {as_x: 1.2}, value: 12.5}
  phi_fewest_<section>:
    title: {pt: Bitola com que o menor número de barras dá a área, en: Size at which the fewest bars make up the area}
    symbol: φ_n,<section>
    unit: mm
    value: min(40 mm, sqrt(4 * as_<section> / (pi * bars_fewest)))
    examples:
      - {for: beam, like: beam, given: {bottom: 4.021 cm2}, value: 16}
      - {for: beam, like: beam, given: {bottom: 30 cm2}, value: 40}
      - {for: beam, like: beam, given: {as_span: 6.283}, value: 20}
      - {for: beam, like: beam, given: {as_span: 30}, value: 40}
  layers_most:
    title: {pt: Camadas que mantêm as barras concentradas, en: Layers that keep the bars together}
    symbol: n_cam,máx
    clause: "17.2.4.1"
    confirmed: single_source
    note:
      pt: A barra mais afastada fica a até 10 % de h do centroide.
      en: The farthest bar lies within 10 % of h of the centroid.
    value: 1 + round_down(2 * 10 % * h / (10 mm + 2 cm))
    examples:
      - {like: ribs, given: {h: 45}, value: 4}
      - {like: ribs, given: {h: 44}, value: 3}
      - {for: beam, like: beam, given: {h: 44}, value: 3}
      - {for: beam, like: beam, given: {h: 46}, value: 4}
  phi_thinnest_<section>:
    title: {pt: Menor bitola que cabe nessas camadas, en: Smallest size that fits in those layers}
    symbol: φ_inf,<section>
    unit: mm
    cases:
      - {when: by_the_metre, value: 6.3 mm}
      - value: min(phi_fewest_<section>, max(6.3 mm, sqrt(4 * as_<section> / (pi * layers_most * bars_across))))
    examples:
      - {like: strip, value: 6.3}
      - {for: beam, like: beam, given: {bottom: 2 cm2}, value: 6.3}
      - {for: beam, like: beam, given: {bottom: 13.57 cm2}, value: 12}  # Four layers of three.
      - {like: strip, value: 6.3}
      - {for: beam, like: beam, given: {as_span: 9.425, layers_most: 3, bars_across: 4}, value: 10}
      - {for: beam, like: beam, given: {as_span: 2, layers_most: 3, bars_across: 4}, value: 6.3}
  thinnest_per_layer_<section>:
    title: {pt: Barras dessa bitola que cabem em uma camada, en: Bars of that size that fit in a layer}
    symbol: n_inf,<section>
    value: max(bars_across, round_down((bar_room + gap_req) / (phi_thinnest_<section> + gap_req)))
  stirrup_size_open:
    title: {pt: Falta a bitola dos estribos de uma seção armada, en: A reinforced section lacks the size of its stirrups}
    note: {pt: "Sem barras, os estribos são supostos junto com elas.", en: "With no bars, the stirrups are supposed along with them."}
    value: not known(phi_stirrup) and (stated(stirrups) or any(stated(<section.field>) or given(as_<section>)))
  steel_at_best:
    title: {pt: Aço mais resistente que as barras podem ter, en: Strongest grade that the bars can have}
    for: slab
    value: if(steel == by_size, "CA-60", steel)
    examples:
      - {like: strip, value: CA-60}

suppositions:
  stirrup_size:
    title: {pt: qualquer bitola de estribo, en: any size of stirrup}
    passes: &judged [flexure, shear, steel, cracking, deflection, durability]
    fails: *judged
    alternatives:
      - title: {pt: os estribos mais finos, en: the thinnest stirrups}
        let:
          phi_stirrup: {when: stirrup_size_open, value: 5 mm}
      - title: {pt: os estribos mais grossos, en: the thickest stirrups}
        let:
          phi_stirrup:
            - {when: stirrup_size_open and known(asw), value: "size_within(min(b_web / 10, next_size(sqrt(2 * asw * 30 cm / pi))))"}
            - {when: stirrup_size_open, value: size_within(b_web / 10)}

  bar_size:
    title: {pt: qualquer bitola admissível, en: any admissible bar size}
    passes: *judged
    fails: *judged
    alternatives:
      - title: {pt: as barras mais finas em uma camada, en: the thinnest bars in one layer}
        let:
          <section.field>:
            - for: slab
              when: size_open_<section>
              value: graded(sized(bars_open_<section>, 5 mm, 200), steel_at_best)
            - {for: beam, when: size_open_<section>, value: "sized(bars_open_<section>, phi_thinnest_<section>, 200)"}
          # Thick bottom bars would put more of their area in the two that are compressed at a support.
          as_pair: {for: beam, when: "given(as_span) or not has_diameter(computed(bottom))", value: as_span}
      - title: {pt: as barras mais finas que cabem, en: the thinnest bars that fit}
        let:
          <section.field>:
            when: size_open_<section>
            value: sized(bars_open_<section>, phi_thinnest_<section>, thinnest_per_layer_<section>)
      - title: {pt: as barras mais finas de alta aderência sobre fios, en: the thinnest ribbed bars over wires}
        let:
          <section.field>:
            - for: slab
              when: size_open_<section> and by_the_metre and main_way == <section.span>
              value: sized(bars_open_<section>, 5 mm, 200)
            - {when: size_open_<section>, value: "sized(bars_open_<section>, phi_thinnest_<section>, 200)"}
      - title: {pt: as barras mais grossas, en: the thickest bars}
        let:
          <section.field>:
            - {for: slab, when: size_open_<section>, value: "sized(bars_open_<section>, phi_thickest_<section>, bars_across)"}
            - {for: beam, when: size_open_<section>, value: "sized(bars_open_<section>, phi_fewest_<section>, bars_across)"}
