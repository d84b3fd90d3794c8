# The effects of one wheel where it does most harm, per unit of its load.
quantities:
  wheel_on_plate:
    title: {pt: A roda age sobre uma placa, en: The wheel acts on a plate}
    value: not ribs or two_way
  wheel_patch:
    title: {pt: Lado da área carregada pela roda, en: Side of the area that the wheel loads}
    symbol: u
    unit: cm
    when: use == garage
    value: if(ribs, rib_spacing, wheel_side + h)
  wheel_support_<edge>:
    title: {pt: Vínculo sob a roda, en: Support under the wheel}
    value: if(support_<edge> == fixed and not bent_<edge>, simple, support_<edge>)
    examples:
      - {like: ribs, given: {spanning: y, edge_x1: fixed}, value: simple}
  wheel_m_<span>:
    title: {pt: Momento positivo por unidade de carga da roda, en: Sagging moment per unit of wheel load}
    symbol: k_m,<span>
    unit: m
    when: use == garage and not cantilever
    cases:
      - when: wheel_on_plate
        value: >-
          patch_sagging(l<span>, l<span.across>, wheel_support_<span.near>, wheel_support_<span.far>,
          wheel_support_<span.side1>, wheel_support_<span.side2>, poisson, wheel_patch) * strip
      - {when: fixed_ends_<span> == 0, value: l<span> / 4}
      - {when: fixed_ends_<span> == 1, value: 0.174 * l<span>}
      - {value: l<span> / 8}
    examples:
      - {like: ribs, given: {use: garage}, value: 1.25}
      - {like: propped_ribs, given: {use: garage}, value: 0.8702}  # The largest of a (1 − a)² (2 + a)/2, times l.
      - {like: propped_ribs, given: {use: garage, edge_x2: fixed}, value: 0.625}
  wheel_m_<edge>:
    title: {pt: Momento negativo por unidade de carga da roda, en: Hogging moment per unit of wheel load}
    symbol: k_m,<edge>
    unit: m
    when: use == garage and clamped_<edge>
    cases:
      - when: wheel_on_plate
        value: >-
          patch_hogging(l<edge.span>, l<edge.across>, wheel_support_<edge>, wheel_support_<edge.far>,
          wheel_support_<edge.side1>, wheel_support_<edge.side2>, poisson, wheel_patch) * strip
      - {when: cantilever, value: l<edge.span>}
      - {when: support_<edge.far> == fixed, value: 4 / 27 * l<edge.span>}
      - {value: l<edge.span> / (3 * sqrt(3))}
    examples:
      - {like: propped_ribs, given: {use: garage}, value: 0.9623}  # The largest of a (1 − a²)/2, times l.
      - {like: propped_ribs, given: {use: garage, edge_x2: fixed}, value: 0.7407}  # The largest of a (1 − a)², times l.
  wheel_spread_<edge>:
    title: {pt: Largura do apoio que recebe a roda, en: Width of support that takes the wheel}
    symbol: b_r,<edge>
    unit: cm
    note:
      pt: A roda fica junto ao apoio (a uma altura útil dele, em lajes maciças) e se espraia a 45°; só para um lado junto a uma borda livre.
      en: >-
        The wheel stands by the support (one effective depth from it, on a solid slab) and spreads at 45°;
        one way only beside a free edge.
    when: use == garage
    value: >-
      min(l<edge.across>, wheel_patch + if(edge_<edge.side1> == free or edge_<edge.side2> == free, 1, 2)
      * if(ribs, wheel_patch / 2, wheel_patch / 2 + dv_<edge>))
    examples:
      - {like: solid, given: {use: garage}, value: 62.2}  # 22 + 2 × (11 + 9.1)
      - {like: solid, given: {use: garage, edge_y1: free}, value: 42.1}
      - {like: waffle, given: {use: garage}, value: 120}
  wheel_v_<edge>:
    title: {pt: Cortante por unidade de carga da roda, en: Shear per unit of wheel load}
    symbol: k_v,<edge>
    when: use == garage
    value: if(wheel_on_plate, strip / wheel_spread_<edge>, 1)
    examples:
      - {like: ribs, given: {use: garage}, value: 1}
