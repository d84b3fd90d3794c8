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
      - title: &top {pt: barras superiores comprimidas, en: the top bars in compression}
        only: span
        when: laid_top
        require: md_<section> <= mrd_doubly_<section>
      - title: &inverted {pt: mesa inferior comprimida, en: the bottom flange in compression}
        only: edge
        when: inverted
        require: md_<section> <= mrd_inverted_<section>
      - &printed
        title: {pt: momento dentro do arredondamento impresso, en: a moment within its printed rounding}
        source: {pt: precisão do relatório, en: the report's precision}
        when: given(mk_rounding) and given(md_<section>)
        require: md_unrounded_<section> <= mrd_best_<section>
      - title: {pt: arredondamento do diagrama sobre o apoio, en: the moment rounded over the support}
        clause: "14.6.3"
        confirmed: single_source
        only: edge
        when: joined_<section> and direct_<section> and not given(md_<section>)
        require: md_rounded_<section> <= mrd_best_<section>
      - title: {pt: redistribuição de momentos, en: moment redistribution}
        clause: "14.6.4.3"
        only: edge
        when: indeterminate_<section>
        require:
          - mrd_<section> >= delta_least_<section> * max(md_<section>, m_freed_<section>)
          - md_redistributed <= mrd_best_span
          - carries_the_rest
          - all_over(end_<section>, carries_the_rest)
          - {when: partly_<section>, that: "all_over(chain, unharmed)"}
      - title: {pt: "engastamento parcial, com o vão resistindo ao restante", en: "partial fixity, with the span carrying the rest"}
        source: {pt: "equilíbrio: o engaste recebe o que suas barras resistem", en: "statics: the fixed end takes what its bars carry"}
        only: edge
        when: partly_<section>
        require:
          - md_redistributed <= mrd_best_span
          - carries_the_rest
          - all_over(chain, unharmed)
          - {when: framed_<section>, clause: {2003: "14.6.7.1 c", 2014: "14.6.6.1 c"}, that: m_column_d_<section> <= mrd_best_<section>}
    examples:
      - {like: beam, given: {md_span: 108.5}, at: span, verdict: pass}
      - {like: beam, given: {md_span: 108.6}, at: span, verdict: fail}
      # With 2φ16 compressed, x = 6.581 cm and MRd = 159.8 kN × 43.07 cm + 102.4 kN × 41.4 cm = 111.24 kN·m.
      - {like: propped_beam, given: {given.md_1: 108.5}, at: 1, verdict: pass}
      - {like: propped_beam, given: {given.md_1: 111.2}, at: 1, verdict: warn}
      - {like: propped_beam, given: {given.md_1: 111.3}, at: 1, verdict: fail}
      # Over an inner support, x/d = 0.236 admits δ = 0.75, and so p = 8 × 108.52/0.75/5² = 46.30 kN/m.
      - {like: propped_beam, given: {partly_1: false, p_d: 46.3, stirrups: φ5 c/10}, at: 1, verdict: warn}
      - {like: propped_beam, given: {partly_1: false, p_d: 46.4, stirrups: φ5 c/10}, at: 1, verdict: fail}
      # A span of 74.87 kN·m carries the rest, (2.5 p − 22.25)²/(2 p), up to p = 39.76 kN/m.
      - {like: propped_beam, given: {bottom: 2φ16, p_d: 39.7}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bottom: 2φ16, p_d: 39.8}, at: 1, verdict: fail}
      # A fixed end may shed more than δ admits: the span of 108.52 kN·m holds up to p = 50.98 kN/m.
      - {like: propped_beam, given: {p_d: 50.9, stirrups: φ5 c/10}, at: 1, verdict: warn}
      - {like: propped_beam, given: {p_d: 51.1, stirrups: φ5 c/10}, at: 1, verdict: fail}
      # The far end's shear rises from 86.3 to 92.8 kN, where the stirrups carry 92 or 93.
      - {like: propped_beam, given: {p_d: 46, stirrups: φ5 c/10, vrd3_2: 93, vrd3_ii_shed_2: 93}, at: 1, verdict: warn}
      - {like: propped_beam, given: {p_d: 46, stirrups: φ5 c/10, vrd3_2: 92, vrd3_ii_shed_2: 92}, at: 1, verdict: fail}
      # Over 30 cm of support, 200 kN takes 7.5 kN·m off the peak.
      - {like: propped_beam, given: &wide {joined_1: true, indeterminate_1: false, support_width: 30, vd_1: 200, md_1: 118.7}, at: 1, verdict: warn}
      - {like: propped_beam, given: {<<: *wide, md_1: 118.8}, at: 1, verdict: fail}
      - {like: propped_beam, given: {bf_bottom: 60, hf_bottom: 10, given.md_1: 116}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf_bottom: 60, hf_bottom: 10, given.md_1: 116.1}, at: 1, verdict: fail}
      - {like: beam, given: {given.md_span: 109.2, given.mk_rounding: 0.5}, at: span, verdict: warn}
      - {like: beam, given: {given.md_span: 109.3, given.mk_rounding: 0.5}, at: span, verdict: fail}
      # A column's share is never shed.
      - {like: propped_beam, given: {top_1: 2φ10, column_1: 20x20, storey_height: 3}, at: 1, verdict: warn}
      - {like: propped_beam, given: {top_1: 2φ10, column_1: 30x20, storey_height: 3}, at: 1, verdict: fail}
      - {like: beam, given: {bottom: 3φ20 | 3φ20, top_span: 2φ16, md_span: 280.5}, at: span, verdict: warn}
      - {like: beam, given: {bottom: 3φ20 | 3φ20, top_span: 2φ16, md_span: 280.6}, at: span, verdict: fail}
      # A cantilever has nowhere to shed its moment.
      - {like: propped_beam, given: {end_2: free, span: 2, p_d: 56}, at: 1, verdict: fail}
      - {like: beam, given: {span: 1}, at: span, verdict: pass}
      - {like: beam, given: {span: 0.99}, at: span, verdict: undetermined}
      - {like: propped_beam, given: {span: 1.5}, at: 1, verdict: pass}
      - {like: propped_beam, given: {span: 1.49}, at: 1, verdict: undetermined}
      - {like: propped_beam, given: {end_2: free, span: 0.5}, at: 1, verdict: pass}
      - {like: propped_beam, given: {end_2: free, span: 0.49}, at: 1, verdict: undetermined}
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
      - title: *top
        only: span
        when: laid_top
        require: x_doubly_<section> / d_<section> <= xd_limit
      - title:
          pt: linha neutra necessária, com as barras superiores comprimidas
          en: the neutral axis needed, with the top bars in compression
        only: span
        when: laid_top
        require: md_<section> <= m_limit_doubly_<section>
      - title: *inverted
        only: edge
        when: inverted
        require: x_inverted_<section> / d_<section> <= xd_limit
      - <<: *printed
        require: md_unrounded_<section> <= if(doubly_<section>, m_limit_doubly_<section>, m_limit_<section>)
    examples:
      - {like: beam, given: {xd_span: 0.451, given.md_span: 187.8, given.mk_rounding: 0.5}, at: span, verdict: warn}
      - {like: beam, given: {xd_span: 0.451, given.md_span: 187.9, given.mk_rounding: 0.5}, at: span, verdict: fail}
      - {like: propped_beam, given: &upstand {bf_bottom: 60, hf_bottom: 10, top_1: 4φ25, md_1: 300}, at: 1, verdict: warn}
      - {like: propped_beam, given: {<<: *upstand, bf_bottom: 21}, at: 1, verdict: fail}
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
      - {like: beam, given: {top_span: 2φ16, xd_span: 0.6, x_doubly_span: 20.56, md_span: 300}, at: span, verdict: warn}
      - {like: beam, given: {top_span: 2φ16, xd_span: 0.6, x_doubly_span: 20.57, md_span: 259.5}, at: span, verdict: warn}
      - {like: beam, given: {top_span: 2φ16, xd_span: 0.6, x_doubly_span: 20.57, md_span: 259.6}, at: span, verdict: fail}
