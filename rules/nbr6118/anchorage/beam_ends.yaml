standard: nbr6118
for: beam
group: anchorage

defaults:
  top_hooks: {when: stated(hooks), value: hooks}

quantities:
  hairpin_bars: {title: {pt: Grampos, en: Hairpins}, value: "graded(hairpins, steel)"}
  hairpin_yield:
    title: {pt: "Força de escoamento dos grampos, dois ramos cada", en: "Yield force of the hairpins, two legs each"}
    symbol: F_yd,gr
    unit: kN
    value: 2 * bar_area(hairpin_bars, bw) * yield_strength(bar_grade(hairpin_bars)) / gamma_s
  hairpin_eta1:
    title: {pt: Coeficiente de aderência dos grampos, en: Bond factor of the hairpins}
    symbol: η_1,gr
    cases:
      - {until: 2014, value: bond_to_2014(bar_grade(hairpin_bars))}
      - {value: bond_from_2023(bar_grade(hairpin_bars))}
  hairpin_lb:
    title: {pt: Comprimento de ancoragem básico dos grampos, en: Basic anchorage length of the hairpins}
    symbol: l_b,gr
    unit: cm
    clause: "9.4.2.4"
    value: bar_diameter(hairpin_bars) * max(25, yield_strength(bar_grade(hairpin_bars)) / gamma_s / (4 * hairpin_eta1 * fctd))
    examples:
      - {like: beam, given: {hairpins: 2φ8}, value: 30.13}
      - {like: beam, given: {hairpins: 2φ8, fck: 50}, value: 20}
  hairpin_least:
    title: {pt: Menor entrada de um grampo no apoio, en: Least run of a hairpin into the support}
    symbol: l_e,min,gr
    unit: cm
    clause: "18.3.2.4.1"
    value: max(6 cm, (thin_pin(bar_grade(hairpin_bars)) / 2 + 5.5) * bar_diameter(hairpin_bars))
    examples:
      - {like: beam, given: {hairpins: 2φ6.3}, value: 6}
      - {like: beam, given: {hairpins: 2φ10}, value: 8}
  f_anchored_<edge>:
    title: {pt: Força que as barras e os grampos ancoram, en: Force that the bars and the hairpins anchor}
    symbol: F_Rd,<edge>
    unit: kN
    clause: "9.4.2.5"
    note:
      pt: Cada um conta na proporção da ancoragem que cabe, e nada se não cabe a sua menor entrada. O laço vale como gancho.
      en: Each counts in proportion to the anchorage that fits, and for nothing where its least run does not. A loop counts as a hook.
    value: >-
      if(room_<edge> >= seat_least_span, as_anchored_span * fyd_span * min(1, room_<edge> / (alpha_hook_<edge> * lb_span)), 0 kN)
      + if(room_<edge> >= hairpin_least, hairpin_yield * min(1, room_<edge> / (hook_factor * hairpin_lb)), 0 kN)
    examples:
      - {like: beam, given: {support_width: 18, hooks: yes, hairpins: 2φ8}, value: 155.41}  # 262.25 × 15/42.19 + 87.42 × 15/21.09
      - {like: beam, given: {support_width: 80, hooks: no, hairpins: 2φ8}, value: 349.67}
      - {like: beam, given: {support_width: 9, hooks: no, hairpins: 2φ8}, value: 0}
  by_hairpins_<edge>:
    title: {pt: A ancoragem conta com os grampos, en: The anchorage relies on the hairpins}
    value: room_<edge> < anchor_<edge> and has_bars(hairpins)
  as_to_support_<edge>:
    title: {pt: Armadura que deve chegar ao apoio, en: Steel that must reach the support}
    symbol: A_s,ap,min,<edge>
    unit: cm2
    clause: "18.3.2.4"
    note: {pt: É uma parte da armadura de que o vão precisa., en: It is a part of the steel that the span needs.}
    value: as_span * m_peak_span / mrd_span / if(bent_<edge> and md_<edge> > md_span / 2, 4, 3)
    examples:
      - {like: beam, value: 1.8239}  # 6.032 × 98.44/108.52/3
      - {like: propped_beam, given: {md_span: 200, md_1: 100}, value: 2.0106}
      - {like: propped_beam, given: {md_span: 200, md_1: 101}, value: 1.508}
  top_anchor_hooked_<edge>:
    title: {pt: Ancoragem com gancho das barras superiores, en: Hooked anchorage of the top bars}
    symbol: l_a,g,<edge>
    unit: cm
    clause: "9.4.2.5"
    value: max(hook_factor * lb_<edge> * m_peak_<edge> / mrd_<edge>, lb_least_<edge>, seat_least_<edge>)
  top_anchor_<edge>:
    title: {pt: Ancoragem necessária das barras superiores, en: Anchorage needed by the top bars}
    symbol: l_a,sup,<edge>
    unit: cm
    clause: "9.4.2.5"
    cases:
      - {when: known(top_hooks) and top_hooks, value: top_anchor_hooked_<edge>}
      - {value: "max(lb_<edge> * m_peak_<edge> / mrd_<edge>, lb_least_<edge>)"}

rules:
  beam.support_steel:
    title: {pt: Armadura inferior que chega ao apoio, en: Bottom steel that reaches the support}
    clause: "18.3.2.4"
    at: edge
    applies: (some_cuts_span or anchorage_judged_<edge>) and bent_span
    require:
      - &share as_reaching_span >= as_to_support_<edge>
      - {when: outer_<edge>, that: fsd_<edge> <= as_reaching_span * fyd_span}
    otherwise:
      - title: &model_ii {pt: decalagem do modelo II, en: the shift of model II}
        clause: "17.4.2.3"
        confirmed: single_source
        require: [*share, fsd_best_<edge> <= as_reaching_span * fyd_span]
      - title: {pt: grampos, en: hairpins}
        when: stated(hairpins) and has_bars(hairpins)
        require: [*share, fsd_<edge> <= as_reaching_span * fyd_span + hairpin_yield]
    examples:
      - {like: beam, given: {hooks: yes, as_reaching_span: 1.83}, verdict: pass}
      - {like: beam, given: {hooks: yes, as_reaching_span: 1.82}, verdict: fail}
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=499}, verdict: pass}
      - {like: beam, given: {bottom: 1φ10 C=500 + 3φ16 C=499}, verdict: fail}
      # One φ16 yields at 87.42 kN.
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=450, vd_1: 87.4}, verdict: pass}
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=450, vd_1: 87.5}, verdict: warn}
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=450, vd_1: 130}, verdict: fail}
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=450, vd_1: 130, hairpins: 1φ8}, verdict: warn}
      - {like: beam, given: {bottom: 1φ16 C=500 + 2φ16 C=450, vd_1: 132, hairpins: 1φ8}, verdict: fail}
      - {like: beam, verdict: not_applicable}
  beam.anchorage:
    title: {pt: Ancoragem das barras inferiores no apoio extremo, en: Anchorage of the bottom bars at an end support}
    clause: "18.3.2.4.1"
    note: {pt: Supõe-se que as barras vão até o cobrimento da face externa do apoio., en: The bars are taken to run to the cover of the support's far face.}
    at: edge
    applies: anchorage_judged_<edge> and outer_<edge> and bent_span
    require:
      - {when: not by_hairpins_<edge>, that: room_<edge> >= anchor_<edge>}
      - {when: by_hairpins_<edge>, that: fsd_<edge> <= f_anchored_<edge>}
    otherwise:
      - {title: *model_ii, clause: "17.4.2.3", confirmed: single_source, require: room_<edge> >= anchor_best_<edge>}
      - title: {pt: "modelo II, com os grampos", en: "model II, with the hairpins"}
        clause: "17.4.2.3"
        confirmed: single_source
        when: by_hairpins_<edge>
        require: fsd_best_<edge> <= f_anchored_<edge>
      - title: {pt: gancho com cobrimento lateral de 7 cm, en: a hook with 7 cm of cover beside it}
        confirmed: single_source
        when: hook_cover >= 7 cm and hooks
        require: room_<edge> >= seat_least_span
    examples:
      # lb,nec is 60.27 × 120/262.25 = 27.58 cm, or 19.30 cm hooked; in model II, 18.39 cm. lb,min is 18.08 cm.
      - {like: seated_beam, given: {vd_1: 120, support_width: 30.6}, verdict: pass}
      - {like: seated_beam, given: {vd_1: 120, support_width: 30.5}, verdict: warn}
      - {like: seated_beam, given: {vd_1: 120, support_width: 21.4}, verdict: warn}
      - {like: seated_beam, given: {vd_1: 120, support_width: 21.3}, verdict: fail}
      - {like: seated_beam, given: {vd_1: 120, support_width: 22.4, hooks: yes}, verdict: pass}
      - {like: seated_beam, given: {vd_1: 120, support_width: 22.2, hooks: yes}, verdict: warn}
      - {like: seated_beam, given: {vd_1: 120, support_width: 25, hooks: null}, verdict: undetermined}
      - {like: seated_beam, given: {support_width: 22, hooks: null}, verdict: pass}
      - {like: seated_beam, given: {support_width: 21, hooks: null}, verdict: fail}
      - {like: seated_beam, given: {support_width: 21, hairpins: null}, verdict: undetermined}
      # r + 5.5 φ = 12.8 cm.
      - {like: seated_beam, given: {support_width: 15.8, hooks: yes, hook_cover: 7}, verdict: warn}
      - {like: seated_beam, given: {support_width: 15.7, hooks: yes, hook_cover: 7}, verdict: fail}
      - {like: seated_beam, given: {support_width: 15.8, hooks: yes, hook_cover: 6.9}, verdict: fail}
      # In 11 cm the bars count for nothing, and each hairpin of φ8 for 22.79 kN.
      - {like: seated_beam, given: {support_width: 14, hairpins: 4φ8}, verdict: pass}
      - {like: seated_beam, given: {support_width: 14, hairpins: 3φ8}, verdict: warn}
      - {like: seated_beam, given: {support_width: 14, hairpins: 1φ8}, verdict: fail}
      - {like: seated_beam, given: {support_width_1: 0}, verdict: undetermined}
      - {like: seated_beam, given: {support_width_1: 0, carrier_width: 22}, verdict: pass}
      - {like: seated_beam, given: {support_width: null}, verdict: undetermined}
      - {like: beam, given: {support_width: 14}, verdict: not_applicable}
      - {like: beam, given: {bottom: 3φ16 C=520}, verdict: not_applicable}
  beam.anchorage.top:
    title: {pt: Ancoragem das barras superiores no apoio extremo, en: Anchorage of the top bars at an end support}
    clause: "9.4.2.5"
    at: edge
    applies: anchorage_judged_<edge> and outer_<edge> and bent_<edge>
    require: room_<edge> >= top_anchor_<edge>
    otherwise:
      title: {pt: "barras dobradas para dentro do apoio, com a perna que falta", en: "bars bent down into the support, with a leg for the rest"}
      require: room_<edge> >= seat_least_<edge>
    examples:
      # lb,nec is 78.10 cm, or 54.67 cm hooked.
      - {like: propped_beam, given: {hooks: no, support_width: 81.2}, verdict: pass}
      - {like: propped_beam, given: {hooks: no, support_width: 81}, verdict: warn}
      - {like: propped_beam, given: {hooks: yes, support_width: 57.7}, verdict: pass}
      - {like: propped_beam, given: {top_hooks: yes, support_width: 57.6}, verdict: warn}
      - {like: propped_beam, given: {hooks: yes, support_width: 15.8}, verdict: warn}
      - {like: propped_beam, given: {hooks: yes, support_width: 15.7}, verdict: fail}
      - {like: seated_beam, verdict: not_applicable}

samples:
  seated_beam:
    {use: residential, fck: 25, exposure: II, cover: 3, span: 5, bw: 20, h: 50, dead: 15, live: 5, end_1: simple, end_2: simple,
     bottom: 3φ16, stirrups: φ5 c/15, support_width: 40, hooks: no, hairpins: none}

workings:
  main: [f_anchored_<edge>, as_to_support_<edge>, top_anchor_<edge>]
