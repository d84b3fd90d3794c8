standard: nbr6118
for: beam
group: flexure

quantities:
  ductility_limited_span:
    title: &limited {pt: A edição limita x/d nesta seção, en: The edition limits x/d at this section}
    clause: "14.6.4.3"
    cases:
      - {from: 2014, value: bent_span}
      - {confirmed: unconfirmed, value: "false"}
  ductility_limited_<edge>: {title: *limited, value: bent_<edge>}

rules:
  beam.flexure:
    title: {pt: Flexão, en: Bending}
    clause: "17.2.2"
    at: section
    applies: bent_<section> and slender
    require: md_<section> <= mrd_<section>
    otherwise:
      - title: &doubly {pt: duas barras inferiores comprimidas, en: two of the bottom bars in compression}
        only: edge
        require: md_<section> <= mrd_doubly_<section>
      - title: {pt: redistribuição de momentos, en: moment redistribution}
        clause: "14.6.4.3"
        only: edge
        when: indeterminate_<section>
        require:
          - mrd_<section> >= delta_least_<section> * md_<section>
          - md_redistributed <= mrd_span
          - all_over(end_<section>, carries_the_rest)
  beam.ductility:
    title: {pt: Ductilidade, en: Ductility}
    clause: "14.6.4.3"
    at: section
    applies: ductility_limited_<section> and slender
    require: xd_<section> <= xd_limit
    otherwise:
      - title: {pt: linha neutra necessária ao momento de cálculo, en: the neutral axis that the design moment needs}
        require: md_<section> <= m_limit_<section>
      - title: *doubly
        only: edge
        require: x_doubly_<section> / d_<section> <= xd_limit
      - title: {pt: "linha neutra necessária, com duas barras inferiores comprimidas", en: "the neutral axis needed, with two of the bottom bars in compression"}
        only: edge
        require: md_<section> <= m_limit_doubly_<section>
  beam.steel.minimum:
    title: {pt: Armadura mínima de flexão, en: Least bending steel}
    group: steel
    clause: "17.3.5.2.1"
    at: section
    applies: bent_<section> and slender
    require: as_<section> >= as_min_<section>
    otherwise:
      title: {pt: taxa mínima tabelada, en: the tabulated least ratio}
      clause: Table 17.3
      from: 2014
      when: flanged_span and not plain_bars_<section>
      require: as_<section> >= rho_min * ac_span
  beam.steel.maximum:
    title: {pt: Armadura máxima, en: Most steel}
    group: steel
    clause: "17.3.5.2.4"
    require: if(laid_span, as_span, 0 cm2) + if(laid_<edge>, as_<edge>, 0 cm2) <= 4 % * ac_span
