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
    examples:
      - {like: beam, given: {md_span: 108.5}, at: span, verdict: pass}
      - {like: beam, given: {md_span: 108.6}, at: span, verdict: fail}
      # With 2φ16 compressed, x = 6.581 cm and MRd = 159.8 kN × 43.07 cm + 102.4 kN × 41.4 cm = 111.24 kN·m.
      - {like: propped_beam, given: {given.md_1: 108.5}, at: 1, verdict: pass}
      - {like: propped_beam, given: {given.md_1: 111.2}, at: 1, verdict: warn}
      - {like: propped_beam, given: {given.md_1: 111.3}, at: 1, verdict: fail}
      # x/d = 0.236 admits δ = 0.75, and so p = 8 × 108.52/0.75/5² = 46.30 kN/m.
      - {like: propped_beam, given: {p_d: 46.3}, at: 1, verdict: warn}
      - {like: propped_beam, given: {p_d: 46.4}, at: 1, verdict: fail}
      # A span of 74.87 kN·m carries the rest, (2.5 p − 21.70)²/(2 p), up to p = 39.41 kN/m.
      - {like: propped_beam, given: {bottom: 2φ16, p_d: 39.4}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bottom: 2φ16, p_d: 39.5}, at: 1, verdict: fail}
      # A cantilever has nowhere to shed its moment.
      - {like: propped_beam, given: {end_2: free, span: 2, p_d: 56}, at: 1, verdict: fail}
      - {like: beam, given: {span: 1}, at: span, verdict: pass}
      - {like: beam, given: {span: 0.99}, at: span, verdict: undetermined}
      - {like: beam, at: 1, verdict: not_applicable}
      - {like: propped_beam, given: {top_1: null}, at: 1, verdict: undetermined}
      - {like: beam, given: {dead: null}, at: span, verdict: undetermined}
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
      - title:
          pt: linha neutra necessária, com duas barras inferiores comprimidas
          en: the neutral axis needed, with two of the bottom bars in compression
        only: edge
        require: md_<section> <= m_limit_doubly_<section>
    examples:
      - {like: beam, given: {xd_span: 0.45}, at: span, verdict: pass}
      # At the limit the block is 0.8 × 0.45 × 45.7 = 16.45 cm deep, and carries 499.4 kN × 37.47 cm = 187.16 kN·m.
      - {like: beam, given: {xd_span: 0.451, md_span: 187.1}, at: span, verdict: warn}
      - {like: beam, given: {xd_span: 0.451, md_span: 187.2}, at: span, verdict: fail}
      - {like: beam, given: {xd_span: 0.6}, at: span, edition: 2003, verdict: not_applicable}
      - {like: propped_beam, given: {xd_1: 0.5}, at: 1, edition: 2003, verdict: pass}
      # The limit is x = 20.565 cm. There 2φ16 in compression yield, and add 174.8 kN × 41.4 cm to make 259.54 kN·m.
      - {like: propped_beam, given: {xd_1: 0.6, x_doubly_1: 20.56, md_1: 300}, at: 1, verdict: warn}
      - {like: propped_beam, given: {xd_1: 0.6, x_doubly_1: 20.57, md_1: 259.5}, at: 1, verdict: warn}
      - {like: propped_beam, given: {xd_1: 0.6, x_doubly_1: 20.57, md_1: 259.6}, at: 1, verdict: fail}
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
    examples:
      - {like: beam, given: {as_span: 1.5}, at: span, verdict: pass}
      - {like: beam, given: {as_span: 1.49}, at: span, verdict: fail}
      - {like: beam, given: {fck: 40, as_span: 1.79}, at: span, edition: 2014, verdict: pass}
      - {like: beam, given: {fck: 40, as_span: 2.29}, at: span, edition: 2003, verdict: fail}
      # Md,min = 0.8 × 8333 cm³ × 3.334 MPa = 22.23 kN·m needs 2.278 cm² of CA-25.
      - {like: beam, given: {steel: CA-25, as_span: 2.28}, at: span, verdict: pass}
      - {like: beam, given: {steel: CA-25, as_span: 2.27}, at: span, verdict: fail}
      # Under a flange, Md,min = 0.8 × 16901 cm³ × 3.334 MPa = 45.08 kN·m needs 2.356 cm². The table asks for 0.15 % × 1400 cm².
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.36}, at: 1, verdict: pass}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.35}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.1}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.09}, at: 1, verdict: fail}
  beam.steel.maximum:
    title: {pt: Armadura máxima, en: Most steel}
    group: steel
    clause: "17.3.5.2.4"
    require: if(laid_span, as_span, 0 cm2) + if(laid_<edge>, as_<edge>, 0 cm2) <= 4 % * ac_span
    examples:
      - {like: beam, given: {as_span: 40}, verdict: pass}
      - {like: beam, given: {as_span: 40.05}, verdict: fail}
      - {like: propped_beam, given: {as_span: 20, as_1: 20}, verdict: pass}
      - {like: propped_beam, given: {as_span: 20, as_1: 20.05}, verdict: fail}
      - {like: propped_beam, given: {end_2: free, bottom: null, as_1: 40}, verdict: pass}
