# Estimates for comparing options. Each note is printed with the totals.
quantities:
  steel_density:
    for: [slab, beam]
    title: {pt: Massa específica do aço, en: Density of steel}
    symbol: ρ_aço
    unit: kg/m3
    value: 7850 kg/m3
  sloped_length:
    title: {pt: Comprimento do lance em planta, en: Length of the flight in plan}
    symbol: l_lance
    unit: m
    when: type == stair
    value: min(flight, lx - flight_start)
  soffit:
    title: {pt: Área da face inferior, en: Area of the underside}
    symbol: A
    unit: m2
    value: if(type == stair, lx + sloped_length * (1 / cos_slope - 1), lx) * ly
  concrete_volume:
    title: {pt: Volume de concreto, en: Concrete volume}
    symbol: V
    unit: m3
    note:
      pt: O concreto das lajes é medido entre eixos dos apoios, com as vigotas e sem faixas maciças.
      en: The concrete of slabs is measured between the axes of the supports, with the joists and without solid bands.
    value: if(type == stair, h * (lx - sloped_length) + h_mean * sloped_length, h_mean * lx) * ly
    examples:
      - {like: solid, value: 2.4}
      - {like: waffle, value: 4.795}  # 42 m² × (0.26 − 0.21 × 25/36)
      - {like: stair, given: {flight: 2}, value: 0.762}  # 1.2 × (0.13 × 1 + (0.13 × 1.25 + 0.09) × 2)
  formwork_area:
    title: {pt: Área de fôrma, en: Formwork area}
    symbol: A_f
    unit: m2
    note:
      pt: >-
        A fôrma das lajes é a face inferior (mais os espelhos, nas escadas).
        Lajes treliçadas não têm fôrma; cubetas, enchimento e escoramento não são contados.
      en: >-
        The formwork of slabs is the underside (and the risers of stairs).
        Lattice slabs have none; moulds, filler and props are not counted.
    cases:
      - {when: type == lattice, value: 0 m2}
      - {when: type == stair, value: soffit + sloped_length / tread * riser * ly}
      - {value: soffit}
    examples:
      - {like: solid, value: 20}
      - {like: lattice, value: 0}
      - {like: stair, given: {flight: 2}, value: 6}  # 1.2 × (1 + 2 × 1.25 + 2 × 0.75)
  steel_volume_<span>:
    title: &volume {pt: Volume de aço, en: Volume of steel}
    symbol: V_s,<span>
    unit: dm3
    value: if(laid_<span>, as_<span> / strip * soffit, 0 dm3)
  steel_volume_<edge>:
    title: *volume
    symbol: V_s,<edge>
    unit: dm3
    value: if(laid_<edge>, as_<edge> / strip * l<edge.across> * if(root_<edge>, l_main, l_main / 4), 0 dm3)
  steel_volume_ribs:
    title: {pt: Volume de aço da mesa e dos estribos, en: Volume of the mesh and the stirrups}
    symbol: V_s,f
    unit: dm3
    value: >-
      if(ribs, (if(type == lattice, 1, 2) * as_flange / metre
      + if(two_way, 2, 1) * asw * (h + bw - 4 * cover) / strip) * soffit, 0 dm3)
  steel_mass:
    title: {pt: Massa de aço, en: Steel mass}
    symbol: m_s
    unit: kg
    note:
      pt: >-
        Nas lajes, as barras inferiores cobrem todo o vão, e as superiores avançam um quarto do vão principal (todo ele,
        nos balanços). Das treliças só se contam os fios inferiores. Não há ancoragens, emendas nem perdas.
      en: >-
        In slabs, bottom bars run the whole span, and top bars a quarter of the main span (all of it, in a cantilever).
        Of a truss, only the bottom wires count. There are no anchorages, laps or waste.
    value: steel_density * (sum(steel_volume_<section>) + steel_volume_ribs)
    examples:
      - {like: solid, value: 93.40}  # 7850 × 20 m² × (3.351 + 2.598) cm²/m
      - {like: propped_strip, value: 258.37}  # 7850 × (36 × (5.236 + 2.598) + 9 × 1 × 5.236)
      - {like: cantilever, value: 58.48}  # 7850 × 7.5 × (7.854 + 2.078)
      - {like: ribs, given: {stirrups: φ5 c/20}, value: 267.04}  # 7850 × 45 × (2.454/0.6 + 2 × 1.309 + 1.963 × 0.26/0.6)
      - {like: waffle, given: {stirrups: φ5 c/20}, value: 412.16}  # 7850 × 42 × (2 × 2.454/0.6 + 2 × 1.309 + 2 × 1.963 × 0.26/0.6)
      - {like: lattice, value: 39.91}  # 7850 × 18 × ((0.5027 + 0.3927)/0.42 + 0.6927)
