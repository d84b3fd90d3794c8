# Bars of one section may have several lengths. The longest take the foot of the moment diagram, and the shortest its peak.
standard: nbr6118
for: [beam, slab]

places:
  nil: {title: {pt: momento nulo, en: no moment}, symbol: "0"}
  long: {title: {pt: barras mais longas, en: longest bars}, symbol: a, rank: 1, below: nil, top: long, bars: long}
  mid: {title: {pt: segundo comprimento, en: second length}, symbol: b, rank: 2, below: long, top: mid, bars: mid}
  short: {title: {pt: demais barras, en: other bars}, symbol: c, rank: 3, below: mid, top: short, bars: short}
  # Staggered, each of the longest bars has a long leg on one side of the support and a short leg on the other.
  half: {title: {pt: lado longo das barras alternadas, en: long leg of staggered bars}, symbol: a1, below: nil, top: half, bars: long}
  rest: {title: {pt: lado curto das barras alternadas, en: short leg of staggered bars}, symbol: a2, below: half, top: long, bars: long}
  # The usual reading, and the most favourable that the standard admits.
  usual: {tag: "", mark: ""}
  best: {title: {pt: hipótese mais favorável, en: most favourable reading}, tag: _best, mark: ",min"}

axes:
  cut: [long, mid, short]
  leg: [long, mid, short, half, rest]
  step: [long, mid, short, half]
  level: [nil, long, mid, short, half]
  reading: [usual, best]

quantities:
  bars_<cut>_<section>:
    title: {pt: Barras de um mesmo comprimento, en: Bars of one length}
    value: bars_by_length(bars_<section>, <cut.rank>)
  cut_<cut>_<section>:
    title: {pt: Comprimento de corte, en: Cut length}
    symbol: C_<cut>,<section>
    unit: cm
    value: bar_length(bars_<cut>_<section>)
  phi_<cut>_<section>:
    title: {pt: Maior diâmetro, en: Largest diameter}
    symbol: φ_<cut>,<section>
    unit: mm
    value: if(has_diameter(bars_<section>), bar_diameter(bars_<cut>_<section>), phi_<section>)
  share_nil_<section>:
    title: &share {pt: Fração da armadura até este comprimento, en: Share of the steel down to this length}
    symbol: k_0,<section>
    value: "0"
  share_<cut>_<section>:
    title: *share
    symbol: k_<cut>,<section>
    value: >-
      share_<cut.below>_<section> + bar_area(bars_<cut>_<section>, <section.strip>) / bar_area(bars_<section>, <section.strip>)
  share_half_<section>:
    title: {pt: Fração da armadura em metade das barras mais longas, en: Share of the steel in half of the longest bars}
    symbol: k_a1,<section>
    cases:
      - {when: is_spread(bars_long_<section>), value: share_long_<section> / 2}
      - {value: share_long_<section> * round_down(bar_count(bars_long_<section>) / 2) / bar_count(bars_long_<section>)}
    examples:
      - {like: beam, value: 0.33333}
      - {like: beam, given: {bottom: 4φ16}, value: 0.5}
      - {like: beam, given: {bottom: 21φ8}, value: 0.47619}
  m_peak_<section>:
    title: {pt: Momento que as barras recebem, en: Moment that the bars take}
    symbol: M_s,<section>
    unit: kN.m
    value: min(md_<section>, mrd_<section>)
  m_cut_<level>_<section>:
    title: {pt: Momento que essas barras resistem, en: Moment that those bars resist}
    symbol: M_<level>,<section>
    unit: kN.m
    value: >-
      mrd_<section> * share_<level>_<section> * (2 * d_<section> - share_<level>_<section> * block_<section>)
      / (2 * d_<section> - block_<section>)
  lb_<cut>_<section>:
    title: {pt: Comprimento de ancoragem básico, en: Basic anchorage length}
    symbol: l_b,<cut>,<section>
    unit: cm
    clause: "9.4.2.4"
    value: if(one_grade(bars_<section>), lb_<section> * phi_<cut>_<section> / phi_<section>, lb_<section>)
  lb_nec_<leg>_<section>:
    title: {pt: Comprimento de ancoragem necessário, en: Anchorage length needed}
    symbol: l_b,nec,<leg>,<section>
    unit: cm
    clause: "9.4.2.5"
    value: >-
      max(lb_<leg.bars>_<section> * if(m_peak_<section> < m_cut_<leg.top>_<section>, m_peak_<section> / m_cut_<leg.top>_<section>, 1),
      0.3 * lb_<leg.bars>_<section>, 10 * phi_<leg.bars>_<section>, 10 cm)
    examples:
      - {like: beam, value: 54.67}  # 60.27 × 98.44/108.52
      - {like: beam, given: {md_span: 200}, value: 60.27}
      - {like: beam, given: {md_span: 10}, value: 18.08}
      - {like: beam, given: {md_span: 10, fck: 40}, value: 16}
      - {like: beam, given: {md_span: 1, bottom: 3φ8}, value: 10}
  spare_<leg>_<section>:
    title: {pt: As barras mais longas bastam sem estas, en: The longer bars do without these}
    value: m_peak_<section> <= m_cut_<leg.below>_<section> and share_<leg.below>_<section> > 0

workings:
  folded: [share_<level>_<section>, phi_<cut>_<section>, lb_<cut>_<section>]
