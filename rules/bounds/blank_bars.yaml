# Sections with no bars. A supposed bar fixes the size and the grade; the area is then set apart from it.
standard: nbr6118
for: [slab, beam]
quantities:
  blank_<section>:
    title: {pt: Seção fletida sem barras indicadas, en: A bent section with no bars stated}
    value: not stated(<section.field>) and not given(as_<section>) and bent_<section>
  designable_<section>:
    title: {pt: Seção sem barras que admite alguma armadura, en: A section with no bars that some steel would suit}
    value: blank_<section> and known(as_req_<section>)
  bar_thin:
    title: {pt: Barra que dá a maior altura útil, en: Bar that gives the greatest effective depth}
    value: graded(if(by_the_metre, spaced_bars(5 mm, 10 cm), counted_bars(6.3 mm, bars_fewest, 200)), steel_unless_stated)
  bar_thick_<section>:
    title: {pt: Barra que dá a menor altura útil, en: Bar that gives the least effective depth}
    cases:
      - {when: by_the_metre, value: "spaced_bars(size_within(phi_req_most), 10 cm)"}
      - value: >-
          counted_bars(size_within(min(phi_req_most, next_size(sqrt(4 * as_guess_<section> / (pi * bars_fewest))))),
          bars_fewest, 200)
  mrd_most_<section>:
    for: beam
    title: {pt: "Maior momento com armadura dupla, a 4 % de aço", en: "Largest moment with compression steel, at 4 % of steel"}
    symbol: M_máx,<section>
    unit: kN.m
    clause: 17.2.2, 17.3.5.2.4
    value: >-
      m_single_<section> + max(0 cm2, 4 % * ac_span - as_balanced_<section>) / 2 * fyd_req_<section>
      * (d_req_<section> - d_compression_<section>)
    examples:
      - {like: beam, value: 443.78}  # 187.16 + (40 − 11.487)/2 × 43.478 × 0.414
      - {like: beam, given: {as_balanced_span: 41}, value: 187.16}

suppositions:
  required_bars:
    title: {pt: quaisquer barras que deem a armadura necessária, en: any bars that give the required steel}
    passes: [deflection, shear.capacity]
    alternatives:
      - title: {pt: a armadura necessária em barras finas, en: the required steel in thin bars}
        let:
          stirrups: &stirrups
            for: beam
            when: not stated(stirrups)
            value: spaced_bars(phi_stirrup_req, 10 cm)
          <section.field>:
            - for: slab
              when: designable_<section> and by_the_metre
              value: graded(spaced_bars(5 mm, 10 cm), steel_at_best)
            - {when: designable_<section>, value: bars_guess_<section>}
          as_<section>: &required
            when: blank_<section> and known(<section.field>)
            value: if(known(as_req_<section>), as_req_<section>, as_balanced_<section>)
      - title: {pt: a armadura necessária em barras grossas, en: the required steel in thick bars}
        let:
          stirrups: *stirrups
          <section.field>: {when: designable_<section>, value: bar_thick_<section>}
          as_<section>: *required

  most_bars:
    title: &any {pt: quaisquer barras, en: any bars}
    fails: [deflection, shear.capacity, beam.shear.strut]
    alternatives:
      - title: {pt: a maior armadura admitida, en: the most steel admitted}
        let:
          stirrups: &thin_stirrups
            for: beam
            when: not stated(stirrups)
            value: spaced_bars(5 mm, 10 cm)
          <section.field>: &thin {when: blank_<section>, value: bar_thin}
          as_<section>: {when: blank_<section>, value: 4 % * ac_<section.span>}

  most_stirrups:
    title: {pt: quaisquer estribos, en: any stirrups}
    fails: [shear.capacity]
    alternatives:
      - title: {pt: estribos de sobra, en: stirrups to spare}
        let:
          stirrups: {for: slab, when: not stated(stirrups) and any(blank_<section>), value: "spaced_bars(5 mm, 1 cm)"}

  strongest_bars:
    title: *any
    fails: [flexure.bottom, flexure.top, beam.flexure]
    alternatives:
      - title: {pt: a armadura mais resistente que a ductilidade admite, en: the strongest steel that ductility admits}
        let:
          stirrups: *thin_stirrups
          <section.field>: *thin
          as_<section>: {for: slab, when: blank_<section>, value: as_balanced_<section>}
          as_<span>: {for: slab, until: 2003, when: blank_<span>, value: 4 % * ac_<span>}
          bottom: &compressed {for: beam, when: not stated(bottom) and not bent_span, value: "counted_bars(phi_req_most, 2, 2)"}
          mrd_<section>: &doubly {for: beam, when: blank_<section>, value: mrd_most_<section>}
      - title: {pt: a maior armadura que admite charneiras plásticas, en: the most steel that admits yield lines}
        let:
          stirrups: *thin_stirrups
          <section.field>: *thin
          as_<section>:
            for: slab
            when: blank_<section>
            value: as_balanced_<section> * xd_plastic_limit / xd_most_<section>
          bottom: *compressed
          mrd_<section>: *doubly
