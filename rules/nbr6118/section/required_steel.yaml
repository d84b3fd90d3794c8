# The steel that the design moment asks for. Each kind defines `d_req_…`, `as_bending_…` and `as_req_…`.
standard: nbr6118
for: [slab, beam]
quantities:
  xd_most_<span>:
    title: &most {pt: Maior x/d de dimensionamento, en: Largest x/d to design for}
    symbol: β_máx,<span>
    clause: "14.6.4.3"
    cases:
      - {until: 2003, clause: "17.2.2", value: strain_cu / (strain_cu + fyd_req_<span> / es)}
      - {value: xd_limit}
  xd_most_<edge>: {title: *most, symbol: "β_máx,<edge>", clause: "14.6.4.3", value: xd_limit}
  block_most_<section>:
    title: {pt: Maior altura do bloco comprimido, en: Deepest stress block}
    symbol: y_máx,<section>
    unit: cm
    value: block_depth * xd_most_<section> * d_req_<section>
  m_single_<section>:
    title: {pt: Maior momento com armadura simples, en: Largest moment with tension steel alone}
    symbol: M_simples,<section>
    unit: kN.m
    clause: "17.2.2"
    cases:
      - when: <section.width> == b_web or block_most_<section> <= h_flange
        value: block_stress * <section.width> * block_most_<section> * (d_req_<section> - block_most_<section> / 2)
      - value: >-
          m_outstands_<section> + block_stress * b_web * block_most_<section> * (d_req_<section> - block_most_<section> / 2)
    examples:
      - {like: strip, value: 36.294}
      - {like: ribs, value: 120.91}
      # x/d = 3.5/5.570, so the block is 4.524 cm deep.
      - {like: strip, edition: 2003, value: 46.268}
  m_outstands_<section>:
    title: {pt: Momento resistido pelas abas, en: Moment carried by the flange's outstands}
    symbol: M_f,<section>
    unit: kN.m
    value: block_stress * (<section.width> - b_web) * h_flange * (d_req_<section> - h_flange / 2)
  block_req_<section>:
    title: {pt: Altura necessária do bloco comprimido, en: Depth of the stress block required}
    symbol: y_nec,<section>
    unit: cm
    clause: "17.2.2"
    when: bent_<section>
    cases:
      - when: >-
          <section.width> == b_web
          or md_<section> <= block_stress * <section.width> * h_flange * (d_req_<section> - h_flange / 2)
        value: d_req_<section> - sqrt(d_req_<section> ^ 2 - 2 * md_<section> / (block_stress * <section.width>))
      - value: >-
          d_req_<section> - sqrt(d_req_<section> ^ 2 - 2 * (md_<section> - m_outstands_<section>) / (block_stress * b_web))
  xd_req_<section>:
    title: {pt: Linha neutra relativa da armadura necessária, en: Relative neutral axis of the required steel}
    symbol: β_x,nec,<section>
    clause: "17.2.2"
    value: block_req_<section> / (block_depth * d_req_<section>)
    examples:
      - {like: strip, given: {md_x: 36.294}, value: 0.45}
      - {like: ribs, given: {md_x: 120.91}, value: 0.45}
  as_single_<section>:
    title: {pt: Armadura simples para o momento de cálculo, en: Tension steel for the design moment}
    symbol: A_s,calc,<section>
    unit: cm2
    clause: "17.2.2"
    cases:
      - when: <section.width> == b_web or block_req_<section> <= h_flange
        value: block_stress * <section.width> * block_req_<section> / fyd_req_<section>
      - value: block_stress * (b_web * block_req_<section> + (<section.width> - b_web) * h_flange) / fyd_req_<section>
    examples:
      - {like: strip, given: {md_x: 18.781}, value: 5.236}
      - {like: ribs, given: {md_x: 120.91}, value: 13.923}  # 1.8214 × (82.35 + 250)/43.478
  as_balanced_<section>:
    title: {pt: Armadura que leva x/d ao limite, en: Steel that takes x/d to its limit}
    symbol: A_s,lim,<section>
    unit: cm2
    clause: "17.2.2"
    value: >-
      block_stress * (b_web * block_most_<section> + (<section.width> - b_web) * min(h_flange, block_most_<section>))
      / fyd_req_<section>
    examples:
      - {like: strip, value: 11.311}  # 491.8 kN
      - {like: ribs, value: 13.923}
  as_min_req_<section>:
    title: {pt: Armadura mínima de flexão, en: Least bending steel}
    symbol: A_s,mín,<section>
    unit: cm2
    clause: "17.3.5.2.1"
    cases:
      - {when: known(as_min_<section>), value: as_min_<section>}
      - when: steel == "CA-25"
        value: &designed >-
          max(0.15 % * ac_<section.span>, block_stress * <section.width> / fyd_req_<section>
          * (d_req_<section> - sqrt(d_req_<section> ^ 2 - 2 * md_min_<section> / (block_stress * <section.width>))))
      - {from: 2014, when: flanged_<section.span>, value: *designed}
      - {value: rho_min_<section> * ac_<section.span>}
    examples:
      - {like: strip, given: {bottom_x: null}, value: 1.8}
      - {like: strip, given: {bottom_x: null, steel: CA-25, d_req_x: 9}, value: 3.362}  # Twice 1.681 cm² of CA-50.
      - {like: ribs, given: {bottom_x: null}, value: 0.765}
