# What a check with no bars says is needed. Areas are rounded up, so that the figure printed is enough.
for: [slab, beam]
quantities:
  as_needed_<section>:
    title: {pt: "Armadura necessária, arredondada", en: "Required steel, rounded up"}
    symbol: A_s,nec,<section>
    unit: cm2
    value: round_up(as_req_<section> / 0.01 cm2) * 0.01 cm2
    examples:
      - {like: strip, given: {as_req_x: 3.111}, value: 3.12}
      - {like: strip, given: {as_req_x: 3.141}, value: 3.15}
  as_needed_metre_<section>:
    for: slab
    title: {pt: Armadura necessária por metro, en: Required steel per metre}
    symbol: a_s,nec,<section>
    unit: cm2/m
    value: as_needed_<section> / strip
  asw_needed_<edge>:
    title: {pt: "Estribos necessários, arredondados", en: "Required stirrups, rounded up"}
    symbol: a_sw,nec,<edge>
    unit: cm2/m
    value: round_up(asw_req_<edge> / 0.01 cm2/m) * 0.01 cm2/m
    examples:
      - {for: beam, like: beam, given: {asw_req_1: 2.052}, value: 2.06}
  stirrups_req_<edge>:
    for: beam
    title: {pt: Exemplo de estribos de dois ramos, en: An example of two-legged stirrups}
    standard: nbr6118
    clause: "18.3.3.2"
    value: >-
      spaced_bars(phi_stirrup_req, round_down(min(pi * phi_stirrup_req ^ 2 / 2 / asw_req_<edge>,
      if(vd_<edge> <= 0.67 * vrd2_req_<edge>, min(0.6 * dv_req_<edge>, 30 cm), min(0.3 * dv_req_<edge>, 20 cm))) / 1 cm) * 1 cm)
  vrd2_req_<edge>:
    for: beam
    title: {pt: Cortante resistente das bielas na altura útil adotada, en: Resistance of the struts at the depth taken}
    symbol: V_Rd2,nec,<edge>
    unit: kN
    standard: nbr6118
    clause: "17.4.2.2"
    value: 0.27 * (1 - fc / 250 MPa) * fcd * b_web * dv_req_<edge>
    examples:
      - {like: beam, value: 396.61}
      - {like: beam, given: {dv_req_1: 45}, value: 390.5}  # 0.27 × 0.9 × 17.857 MPa × 900 cm²

hints:
  - rules: [flexure.bottom, flexure.top]
    at: section
    when: blank_<section> and not ribs
    text: &per_metre
      pt: É preciso ao menos {as_needed_metre_<section>}, como {bars_req_<section>}.
      en: It needs at least {as_needed_metre_<section>}, such as {bars_req_<section>}.
  - rules: steel.secondary
    at: section
    when: not known(<section.field>) and not bent_<section>
    text: *per_metre
  - rules: [flexure.bottom, flexure.top]
    at: section
    when: blank_<section> and ribs
    text:
      pt: É preciso ao menos {as_needed_<section>} por nervura, como {bars_req_<section>}.
      en: It needs at least {as_needed_<section>} in each rib, such as {bars_req_<section>}.
  - rules: [flexure.bottom, flexure.top]
    at: section
    when: blank_<section> and md_<section> > m_single_<section>
    text:
      pt: O momento passa dos {m_single_<section>} que a seção resiste com armadura simples nas bitolas usuais.
      en: The moment passes the {m_single_<section>} that the section carries with tension steel in the usual sizes.
  - rules: beam.flexure
    at: section
    when: blank_<section>
    text:
      pt: É preciso ao menos {as_needed_<section>}, como {bars_req_<section>}.
      en: It needs at least {as_needed_<section>}, such as {bars_req_<section>}.
  - rules: beam.flexure
    at: section
    when: blank_<section> and as_compression_req_<section> > 0 cm2
    text:
      pt: A face oposta precisa de {as_compression_req_<section>} de armadura de compressão.
      en: The opposite face needs {as_compression_req_<section>} of compression steel.
  - rules: beam.shear.stirrups
    at: edge
    when: not stated(stirrups) and vd_<edge> <= vrd2_req_<edge>
    text:
      pt: É preciso ao menos {asw_needed_<edge>}, como {stirrups_req_<edge>}.
      en: It needs at least {asw_needed_<edge>}, such as {stirrups_req_<edge>}.
