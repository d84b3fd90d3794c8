# Each kind says where its hogging diagram falls to a moment (`x_hog_…`), its shift, and what lies behind a support (`back_…`).
standard: nbr6118
for: [beam, slab]
group: anchorage

quantities:
  leg<reading.tag>_<leg>_<edge>:
    title: {pt: Avanço das barras superiores no vão, en: Run of the top bars into the span}
    symbol: l_v,<leg>,<edge><reading.mark>
    unit: cm
    clause: "18.3.2.3.1"
    cases:
      - {when: not bent_<edge>, value: leg_unbent_<edge>}
      - {when: spare_<leg>_<edge>, value: 0 cm}
      - value: >-
          max(lb_nec_<leg>_<edge>, min(leg_most_<edge>, al<reading.tag>_<edge>
          + max(x_hog_<leg.below>_<edge> + 10 * phi_<leg.bars>_<edge>, x_hog_<leg.top>_<edge> + lb_nec_<leg>_<edge>)))
    examples:
      - {like: propped_beam, given: {spare_long_1: true}, value: 0}
  embedded_<leg>_<edge>:
    title: {pt: Comprimento das barras superiores dentro do apoio, en: Length of the top bars inside the support}
    symbol: l_ap,<leg>,<edge>
    unit: cm
    clause: "9.4.2.5"
    note: {pt: "O menor entre o da barra reta ou dobrada e o da barra com gancho.", en: "The lesser of a straight or bent bar's and a hooked bar's."}
    cases:
      - {when: not bent_<edge>, value: lb_least_<edge>}
      - {when: spare_<leg>_<edge>, value: 0 cm}
      - {value: "min(lb_nec_<leg>_<edge>, max(hook_factor * lb_nec_<leg>_<edge>, lb_least_<edge>) + hook_length_<edge>)"}
    examples:
      - {like: propped_beam, given: {spare_long_1: true}, value: 0}
  cut_req<reading.tag>_<cut>_<edge>:
    title: &needed {pt: Comprimento de corte necessário, en: Cut length needed}
    symbol: C_nec,<cut>,<edge><reading.mark>
    unit: cm
    note:
      pt: As barras são supostas na melhor posição sobre o apoio.
      en: The bars are taken to lie at their best place over the support.
    value: leg<reading.tag>_<cut>_<edge> + back<reading.tag>_<cut>_<edge>
  cut_staggered<reading.tag>_<edge>:
    title: {pt: "Comprimento de corte necessário, alternando as barras", en: "Cut length needed, with the bars staggered"}
    symbol: C_alt,<edge><reading.mark>
    unit: cm
    value: >-
      min(cut_req<reading.tag>_long_<edge>, max(leg<reading.tag>_half_<edge> + back<reading.tag>_rest_<edge>,
      leg<reading.tag>_rest_<edge> + back<reading.tag>_half_<edge>))
  cut_req_<edge>:
    title: *needed
    symbol: C_nec,<edge>
    unit: cm
    public: true
    when: cuts_matter_<edge>
    value: cut_req_long_<edge>

rules:
  bar.length.top:
    title: {pt: Comprimento das barras superiores, en: Length of the top bars}
    clause: "18.3.2.3.1"
    note:
      pt: >-
        O comprimento de corte não diz onde a barra fica. Supõe-se que ela avança, de cada lado do apoio, o que o
        diagrama de momentos pede; em um balanço, até a ponta.
      en: >-
        A cut length does not say where a bar lies. It is taken to run, on each side of the support, as far as the
        moment diagram asks; in a cantilever, to the tip.
    at: edge
    applies: cuts_judged_<edge>
    require:
      - {when: bent_<edge> and has_length(bars_<cut>_<edge>), that: cut_<cut>_<edge> >= cut_req_<cut>_<edge>}
      - when: not bent_<edge> and has_length(bars_<cut>_<edge>)
        clause: "19.3.3.2"
        that: cut_<cut>_<edge> >= cut_req_<cut>_<edge>
      - &complete {when: detailing_required, that: cuts_complete_<edge>}
    otherwise:
      - title: {pt: barras alternadas de um e de outro lado do apoio, en: bars staggered to either side of the support}
        require:
          - {when: has_length(bars_long_<edge>), that: cut_long_<edge> >= cut_staggered_<edge>}
          - {when: <cut.rank> > 1 and has_length(bars_<cut>_<edge>), that: cut_<cut>_<edge> >= cut_req_<cut>_<edge>}
          - *complete
      - title:
          pt: decalagem do modelo II, barras alternadas e apoio largo onde falta a largura
          en: the shift of model II, staggered bars, and a wide support where no width is stated
        clause: "17.4.2.3"
        confirmed: single_source
        require:
          - {when: has_length(bars_long_<edge>), that: cut_long_<edge> >= cut_staggered_best_<edge>}
          - {when: <cut.rank> > 1 and has_length(bars_<cut>_<edge>), that: cut_<cut>_<edge> >= cut_req_best_<cut>_<edge>}
          - *complete
    examples:
      # The moment is nil at l/4 = 125 cm, and al = 45.7 cm. lb,nec = 86.10 × 98.44/108.52 = 78.10 cm, or 54.67 + 14.74
      # with a hook, from a face 20 cm into the span: 125 + 45.7 + 16 + 69.41 − 20 = 236.1 cm. Model II shifts by 22.85 cm.
      - {like: propped_beam, given: {support_width: 40, top_1: 3φ16 C=237}, verdict: pass}
      - {like: propped_beam, given: {support_width: 40, top_1: 3φ16 C=235}, verdict: warn}
      - {like: propped_beam, given: {support_width: 40, top_1: 3φ16 C=214}, verdict: warn}
      - {like: propped_beam, given: {support_width: 40, top_1: 3φ16 C=212}, verdict: fail}
      # With no width, the face is at the axis, or at best 0.3 h from it.
      - {like: propped_beam, given: {top_1: 3φ16 C=257}, verdict: pass}
      - {like: propped_beam, given: {top_1: 3φ16 C=255}, verdict: warn}
      - {like: propped_beam, given: {top_1: 3φ16 C=219}, verdict: warn}
      - {like: propped_beam, given: {top_1: 3φ16 C=217.5}, verdict: fail}
      # The third bar is at its peak on the axis: 45.7 + 78.10 + 69.41 − 20 = 173.2 cm, or 150.4 cm.
      - {like: propped_beam, given: {support_width: 40, top_1: 2φ16 C=300 + 1φ16 C=174}, verdict: pass}
      - {like: propped_beam, given: {support_width: 40, top_1: 2φ16 C=300 + 1φ16 C=172}, verdict: warn}
      - {like: propped_beam, given: {support_width: 40, top_1: 2φ16 C=300 + 1φ16 C=150}, verdict: fail}
      - {like: propped_beam, given: {top_1: 3φ16 C=300 + 1φ10 C=20}, verdict: pass}
      - {like: propped_beam, verdict: not_applicable}
      - {like: propped_beam, given: {detailing_required: true}, verdict: undetermined}
      # To the tip, 147.5 cm, and lb,nec = 37.67 × 20/26.89 = 28.02 cm behind the root.
      - {for: slab, like: cantilever, given: {md_x1: 20, top_x1: φ10 c/10 C=176}, verdict: pass}
      - {for: slab, like: cantilever, given: {md_x1: 20, top_x1: φ10 c/10 C=175}, verdict: fail}
      # With no continuity, 0.15 × 400 cm and lb,min = 10 cm.
      - {for: slab, like: solid, given: {top_x1: φ6.3 c/20 C=70}, verdict: pass}
      - {for: slab, like: solid, given: {top_x1: φ6.3 c/20 C=69.5}, verdict: fail}

workings:
  main: [cut_req_<cut>_<edge>, leg_<cut>_<edge>, back_<cut>_<edge>, lb_nec_<cut>_<edge>, al_<edge>, x_hog_nil_<edge>]
