# Each kind says where its sagging diagram reaches a moment (`x_sag_…`), its shift, and how far bars pass a support (`past_…`).
standard: nbr6118
for: [beam, slab]
group: anchorage

quantities:
  unlapped_<span>:
    title: {pt: As barras são inteiras, en: The bars are unlapped}
    note: {pt: As barras são vendidas com 12 m., en: Bars are sold in lengths of 12 m.}
    cases:
      - {when: run_<span> <= 12 m and (not stated(placement) or is_one_bay(placement)), value: "true"}
      - {when: not all_cuts_<span> or bar_length(bars_<span>) >= cut_req_long_<span>, value: "true"}
      - undetermined:
          pt: As barras não cobrem toda a extensão. Podem ter emendas ou vários comprimentos, o que não é verificado.
          en: The bars do not cover the whole extent. They may be lapped or of several lengths, which is not checked.
    examples:
      - {like: beam, given: {span: 12, bottom: 3φ16 C=700}, value: "true"}
      - {like: beam, given: {span: 12.1, bottom: 3φ16 C=700}, value: unknown}
      - {like: beam, given: {span: 12.1, bottom: 3φ16 C=1210}, value: "true"}
  through_least_<span>:
    title: {pt: Menor barra que chega aos dois apoios, en: Shortest bar that reaches both supports}
    symbol: C_ap,<span>
    unit: cm
    value: run_<span> + past_least_<span.near> + past_least_<span.far>
  as_reaching_<span>:
    title: {pt: Armadura que chega aos apoios, en: Steel that reaches the supports}
    symbol: A_s,ap,<span>
    unit: cm2
    cases:
      - {when: not some_cuts_<span>, value: as_<span>}
      - value: >-
          as_<span> * bar_area(bars_at_least(bars_<span>, through_least_<span>), <span.strip>) / bar_area(bars_<span>, <span.strip>)
  as_anchored_<span>:
    title: {pt: Armadura a ancorar nos apoios, en: Steel to anchor at the supports}
    symbol: A_s,ef,<span>
    unit: cm2
    value: max(as_reaching_<span>, share_long_<span> * as_<span>)
  stops_<cut>_<span>:
    title: {pt: As barras podem parar antes dos apoios, en: The bars may stop short of the supports}
    value: curtailable and <cut.rank> > 1 and cut_<cut>_<span> < through_least_<span>
  stop<reading.tag>_<cut>_<edge>:
    title: {pt: Do apoio à ponta das barras inferiores, en: From the support to the end of the bottom bars}
    symbol: x_p,<cut>,<edge><reading.mark>
    unit: cm
    clause: "18.3.2.3.1"
    value: >-
      max(-past<reading.tag>_<edge>, min(x_sag_<cut.below>_<edge> - 10 * phi_<cut>_<edge.span>,
      x_sag_<cut>_<edge> - lb_nec_<cut>_<edge.span>) - al<reading.tag>_<edge>)
  cut_req<reading.tag>_<cut>_<span>:
    title: {pt: Comprimento de corte necessário, en: Cut length needed}
    symbol: C_nec,<cut>,<span><reading.mark>
    unit: cm
    note:
      pt: As barras são supostas inteiras e na melhor posição; as mais longas vão de apoio a apoio.
      en: The bars are taken to be unlapped and at their best place; the longest run from support to support.
    cases:
      - {when: not stops_<cut>_<span>, value: run_<span> + past<reading.tag>_<span.near> + past<reading.tag>_<span.far>}
      - {when: spare_<cut>_<span>, value: 0 cm}
      - {value: run_<span> - stop<reading.tag>_<cut>_<span.near> - stop<reading.tag>_<cut>_<span.far>}
    examples:
      - {like: beam, given: {stops_long_span: true, spare_long_span: true}, value: 0}
  cut_req_<span>:
    title: &needed {pt: Comprimento de corte necessário, en: Cut length needed}
    symbol: C_nec,<span>
    unit: cm
    public: true
    when: cuts_matter_<span>
    value: cut_req_long_<span>

rules:
  bar.length.bottom:
    title: {pt: Comprimento das barras inferiores, en: Length of the bottom bars}
    clause: "18.3.2.3.1"
    note:
      pt: >-
        O comprimento de corte não diz onde a barra fica. Supõe-se que as mais longas vão de apoio a apoio, sem emendas, e
        que as demais estão centradas no diagrama de momentos.
      en: >-
        A cut length does not say where a bar lies. The longest are taken to run from support to support, unlapped, and
        the others to be centred on the moment diagram.
    at: span
    applies: cuts_judged_<span> and unlapped_<span>
    require:
      - {when: curtailable and has_length(bars_<cut>_<span>), that: cut_<cut>_<span> >= cut_req_<cut>_<span>}
      - when: not curtailable and has_length(bars_<cut>_<span>)
        clause: "20.1"
        that: cut_<cut>_<span> >= cut_req_<cut>_<span>
      - &complete {when: detailing_required, that: cuts_complete_<span>}
    otherwise:
      - title: {pt: decalagem do modelo II, en: the shift of model II}
        clause: "17.4.2.3"
        confirmed: single_source
        when: curtailable
        require:
          - {when: has_length(bars_<cut>_<span>), that: cut_<cut>_<span> >= cut_req_best_<cut>_<span>}
          - *complete
      - title: {pt: "barras alternadas, cada uma em um apoio", en: "staggered bars, each into one support"}
        until: 2003
        confirmed: unconfirmed
        when: not curtailable
        require:
          - bar_length(bars_<span>) >= run_<span> * (1 + sqrt(1 - min(1, m_cut_half_<span> / m_peak_<span>))) / 2
          - *complete
    examples:
      # With no width stated, the bars must reach the axes.
      - {like: beam, given: {bottom: 3φ16 C=500}, verdict: pass}
      - {like: beam, given: {bottom: 3φ16 C=499}, verdict: fail}
      # Straight, lb,nec = 60.27 × 78.75/262.25 = 18.10 cm past each face: 460 + 36.2 cm.
      - {like: beam, given: {support_width: 40, hooks: no, bottom: 3φ16 C=497}, verdict: pass}
      - {like: beam, given: {support_width: 40, hooks: no, bottom: 3φ16 C=496}, verdict: fail}
      # Hooked, lb,min = 18.08 cm and a hook of 14.74 cm at each end.
      - {like: beam, given: {support_width: 40, hooks: yes, bottom: 3φ16 C=526}, verdict: pass}
      - {like: beam, given: {support_width: 40, hooks: yes, bottom: 3φ16 C=525}, verdict: fail}
      # Two bars resist 74.87 of 98.44 kN·m, which the diagram passes over 244.7 cm. The third adds 2 (45.7 + 16) cm, or
      # 2 (22.85 + 16) cm in model II.
      - {like: beam, given: {bottom: 2φ16 C=500 + 1φ16 C=369}, verdict: pass}
      - {like: beam, given: {bottom: 2φ16 C=500 + 1φ16 C=366}, verdict: warn}
      - {like: beam, given: {bottom: 2φ16 C=500 + 1φ16 C=323}, verdict: warn}
      - {like: beam, given: {bottom: 2φ16 C=500 + 1φ16 C=320}, verdict: fail}
      - {like: beam, given: {bottom: 3φ16 C=500 + 1φ10 C=50}, verdict: pass}
      - {like: beam, verdict: not_applicable}
      - {like: beam, given: {detailing_required: true}, verdict: undetermined}
      - {like: beam, given: {detailing_required: true, bottom: 2φ16 C=500 + 1φ16}, verdict: undetermined}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=408}, verdict: pass}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=407.5}, verdict: fail}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/30 C=408 + φ8 c/30 C=300}, verdict: fail}
      # Half of the bars resist 6.454 kN·m, and a parabola of 10 kN·m passes that over 59.5 % of the span.
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=320, md_x: 10}, edition: 2003, verdict: warn}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=318, md_x: 10}, edition: 2003, verdict: fail}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=200, md_x: 5}, edition: 2003, verdict: warn}
      - {for: slab, like: solid, given: {bottom_x: φ8 c/15 C=199, md_x: 5}, edition: 2003, verdict: fail}
      - {for: slab, like: lattice, given: {bottom_x: 1φ8 C=360, detailing_required: true}, verdict: pass}
      - {for: slab, like: lattice, given: {bottom_x: 1φ8 C=150}, verdict: fail}

workings:
  main: [cut_req_<cut>_<span>, stop_<cut>_<edge>, past_<edge>, as_reaching_<span>]
