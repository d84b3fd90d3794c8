# The slab's top bars over a column. Their moment comes from the floor, so only a plan has it.
standard: nbr6118
for: column
group: flexure

quantities:
  hogs_over:
    title: {pt: Há momento negativo da laje sobre o pilar, en: The slab hogs over the column}
    value: stated(placement) and flat_joint
  slab_block_stress:
    title: {pt: Tensão do diagrama retangular na laje, en: Stress of the slab's block}
    symbol: σ_cd
    unit: MPa
    value: min_over(slabs, block_stress)
  slab_block_most:
    title: {pt: Maior altura relativa do bloco comprimido, en: Largest relative depth of the stress block}
    symbol: β_y,lim
    clause: "14.6.4.3"
    value: min_over(slabs, block_depth) * min_over(slabs, xd_limit)
  slab_rho_min:
    title: {pt: Taxa mínima de armadura da laje, en: The slab's least steel ratio}
    symbol: ρ_min
    unit: "%"
    value: max_over(slabs, rho_min)
  fyd_<span>:
    title: {pt: Resistência de cálculo do aço, en: Design yield strength}
    symbol: f_yd,<span>
    unit: MPa
    value: yield_strength(bar_grade(bars_<span>)) / gamma_s
  block_<span>:
    title: {pt: Altura do bloco comprimido, en: Depth of the stress block}
    symbol: y_<span>
    unit: cm
    clause: "17.2.2"
    note: {pt: O aço além do limite de x/d não conta., en: Steel past the limit of x/d does not count.}
    value: min(as_<span> * fyd_<span> / slab_block_stress, slab_block_most * d_<span>)
  mrd_<span>:
    title: {pt: Momento resistente de cálculo, en: Design moment of resistance}
    symbol: m_Rd,<span>
    unit: kN.m/m
    clause: "17.2.2"
    givable: true
    value: slab_block_stress * block_<span> * (d_<span> - block_<span> / 2)
  eta1_<span>:
    title: {pt: Coeficiente de aderência, en: Bond factor}
    symbol: η_1,<span>
    cases:
      - {until: 2014, value: bond_to_2014(bar_grade(bars_<span>))}
      - {value: bond_from_2023(bar_grade(bars_<span>))}
  lb_<span>:
    title: {pt: Comprimento de ancoragem básico, en: Basic anchorage length}
    symbol: l_b,<span>
    unit: cm
    clause: "9.4.2.4"
    public: true
    value: >-
      phi_<span> * max(25, fyd_<span> / (4 * eta1_<span> * if(d_<span> <= 30 cm, 1, 0.7)
      * if(stated(placement), min_over(slabs, fctd), fctd)))
    examples:
      - {like: column, given: {fck: 25, d_x: 30}, value: 37.67}
      - {like: column, given: {fck: 25, d_x: 30.1}, value: 53.81}
      - {like: column, given: {fck: 50}, value: 25}
  cut_req_<span>:
    title: {pt: Comprimento que ancora as barras além do último contorno, en: Length that anchors the bars past the last perimeter}
    symbol: C_nec,<span>
    unit: cm
    public: true
    when: flat_joint
    value: width_<span> + if(ends_<span>, 1, 2) * (if(ringed, r_2, r_1) + lb_<span>)

rules:
  flexure.column:
    title: {pt: Flexão da laje sobre o pilar, en: Bending of the slab over the column}
    clause: "17.2.2"
    at: span
    applies: hogs_over
    require: hogging_<span> <= mrd_<span>
    examples:
      # 341.5 kN/m on a block of 2.812 cm; and the limit of x/d, a block of 4.68 cm.
      - {like: hogging_column, given: {hogging_x: 39.5}, verdict: pass}
      - {like: hogging_column, given: {hogging_x: 39.7}, verdict: fail}
      - {like: hogging_column, given: {top_x: φ10 c/3, hogging_x: 60.5}, verdict: pass}
      - {like: hogging_column, given: {top_x: φ10 c/3, hogging_x: 60.7}, verdict: fail}
      - {like: column, verdict: not_applicable}
  steel.minimum.column:
    title: {pt: Armadura mínima da laje sobre o pilar, en: Least steel of the slab over the column}
    group: steel
    clause: 19.3.3.2, Table 19.1
    at: span
    applies: hogs_over
    require: as_<span> >= slab_rho_min * slab_h
    examples:
      - {like: hogging_column, given: {as_x: 2.4}, verdict: pass}
      - {like: hogging_column, given: {as_x: 2.39}, verdict: fail}
  bar.spacing.column:
    title: {pt: Barras da laje sobre o pilar, en: The slab's bars over the column}
    group: detailing
    clause: "20.1"
    at: span
    applies: hogs_over and has_bars(top_<span>)
    require:
      - phi_<span> <= slab_h / 8
      - {when: is_spread(top_<span>), that: "bar_spacing(top_<span>) <= min(2 * slab_h, 20 cm)"}
    examples:
      - {like: hogging_column, given: {top_x: φ20 c/20}, verdict: pass}
      - {like: hogging_column, given: {top_x: φ20 c/20, slab_h: 15.9}, verdict: fail}
      - {like: hogging_column, given: {top_x: φ10 c/20.5}, verdict: fail}
      - {like: hogging_column, given: {top_x: φ10 c/18, slab_h: 9}, verdict: pass}
      - {like: hogging_column, given: {top_x: φ10 c/18.5, slab_h: 9}, verdict: fail}
  bar.length.column:
    title: {pt: Comprimento das barras sobre o pilar, en: Length of the bars over the column}
    group: anchorage
    source: {pt: as barras contam em ρ até o último contorno, en: the bars count in ρ up to the last perimeter}
    advisory: true
    note:
      pt: As barras são supostas centradas no pilar. Até onde vai o momento negativo não é verificado.
      en: The bars are taken to be centred on the column. How far the hogging runs is not checked.
    at: span
    applies: stated(top_<span>) and has_length(top_<span>) and flat_joint
    require: bar_length(top_<span>) >= cut_req_<span>
    examples:
      # 20 + 2 (25 + 43.71) cm, and one side of that at an edge.
      - {like: column, given: {top_x: φ10 c/10 C=158}, verdict: pass}
      - {like: column, given: {top_x: φ10 c/10 C=157}, verdict: warn}
      - {like: column, given: {top_x: φ10 c/10 C=89, position: edge}, verdict: pass}
      - {like: column, given: {top_x: φ10 c/10 C=88, position: edge}, verdict: warn}

samples:
  # As in a plan, under a slab of C20.
  hogging_column:
    {position: inner, bx: 20, by: 20, slab_h: 16, fck: 20, cover: 2.5, top_x: φ10 c/10, top_y: φ10 c/10,
     hogs_over: true, slab_block_stress: 12.143, slab_block_most: 0.36, slab_rho_min: 0.15}

workings:
  main: [hogging_<span>, mrd_<span>, d_<span>, as_<span>]
