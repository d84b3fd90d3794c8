standard: nbr6118
for: beam
group: steel

rules:
  beam.steel.minimum:
    title: {pt: Armadura mínima de flexão, en: Least bending steel}
    clause: "17.3.5.2.1"
    at: section
    applies: bent_<section> and slender
    require: as_<section> >= as_min_<section>
    otherwise:
      - title: {pt: taxa mínima tabelada, en: the tabulated least ratio}
        clause: Table 17.3
        from: 2014
        when: flanged_span and not plain_bars_<section>
        require: as_<section> >= rho_min * ac_span
      - title: {pt: armadura para o momento mínimo, en: the steel for the least design moment}
        require: as_<section> >= as_min_designed_<section>
      - title: {pt: momento mínimo com a mesa do apoio, en: the least design moment with the support's own flange}
        only: edge
        when: given(bf_<section>)
        require: [mrd_<section> >= md_min_own_<section>, as_<section> >= 0.15 % * ac_<section>]
    examples:
      - {like: beam, given: {as_span: 1.5}, at: span, verdict: pass}
      - {like: beam, given: {as_span: 1.49}, at: span, verdict: fail}
      - {like: beam, given: {fck: 40, as_span: 1.79}, at: span, edition: 2014, verdict: pass}
      - {like: beam, given: {fck: 40, as_span: 2.29}, at: span, edition: 2003, verdict: warn}
      # The table takes d = 0.8 h. At d = 45.7 cm, Md,min = 0.8 × 8333 cm³ × 4.561 MPa = 30.41 kN·m needs 1.554 cm².
      - {like: beam, given: {fck: 40, as_span: 1.56}, at: span, edition: 2014, verdict: warn}
      - {like: beam, given: {fck: 40, as_span: 1.55}, at: span, edition: 2014, verdict: fail}
      # Md,min = 0.8 × 8333 cm³ × 3.334 MPa = 22.23 kN·m needs 2.278 cm² of CA-25.
      - {like: beam, given: {steel: CA-25, as_span: 2.28}, at: span, verdict: pass}
      - {like: beam, given: {steel: CA-25, as_span: 2.27}, at: span, verdict: fail}
      # Under a flange, Md,min = 0.8 × 16901 cm³ × 3.334 MPa = 45.08 kN·m needs 2.356 cm². The table asks for 0.15 % × 1400 cm².
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.36}, at: 1, verdict: pass}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.35}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.1}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf: 60, hf: 10, as_1: 2.09}, at: 1, verdict: fail}
      # With no flange at the support, 0.15 % × 1000 cm²; with 30 cm of it, Md,min = 28.9 kN·m.
      - {like: propped_beam, given: {bf: 60, hf: 10, given.bf_1: 20, as_1: 1.5}, at: 1, verdict: warn}
      - {like: propped_beam, given: {bf: 60, hf: 10, given.bf_1: 20, as_1: 1.49}, at: 1, verdict: fail}
      - {like: propped_beam, given: {bf: 60, hf: 10, given.bf_1: 30, as_1: 2, mrd_1: 28}, at: 1, verdict: fail}
  beam.steel.maximum:
    title: {pt: Armadura máxima, en: Most steel}
    clause: "17.3.5.2.4"
    require:
      - if(laid_span, as_span, 0 cm2) + if(laid_<edge>, as_<edge>, 0 cm2) <= 4 % * ac_span
      - {when: laid_top, that: "if(laid_span, as_span, 0 cm2) + as_top <= 4 % * ac_span"}
    examples:
      - {like: beam, given: {as_span: 40}, verdict: pass}
      - {like: beam, given: {as_span: 40.05}, verdict: fail}
      - {like: beam, given: {as_span: 20, top_span: 20 cm2}, verdict: pass}
      - {like: beam, given: {as_span: 20, top_span: 20.05 cm2}, verdict: fail}
      - {like: propped_beam, given: {as_span: 20, as_1: 20}, verdict: pass}
      - {like: propped_beam, given: {as_span: 20, as_1: 20.05}, verdict: fail}
      - {like: propped_beam, given: {end_2: free, bottom: null, as_1: 40}, verdict: pass}
