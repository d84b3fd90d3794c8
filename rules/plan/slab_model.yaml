# What a slab hands to the floor's solver: its rigidities per metre, and its loads.
axes:
  cracked: [qp, rare]
quantities:
  flexural_<span>:
    title: {pt: Rigidez à flexão por metro, en: Flexural rigidity per metre}
    symbol: D_<span>
    unit: kN.m
    note:
      pt: Nervuras em uma direção levam a carga sozinhas; a rigidez transversal é só a que mantém a placa inteira.
      en: One-way ribs carry the load alone; across them is only the rigidity that keeps the plate whole.
    cases:
      - {when: not ribs, value: ecs * h ^ 3 / (12 * (1 - poisson ^ 2))}
      - {when: "spanning in [<span>, xy]", value: ecs * i_plain_<span> / strip}
      - {value: 0.01 % * ecs * i_plain_<span.across> / strip}
  rigidity_coupled:
    title: {pt: Rigidez de acoplamento, en: Coupling rigidity}
    symbol: D_1
    unit: kN.m
    value: if(ribs, 0 kN.m, poisson * flexural_x)
  rigidity_twisting:
    title: {pt: Rigidez à torção por metro, en: Twisting rigidity per metre}
    symbol: D_xy
    unit: kN.m
    note:
      pt: Em uma laje nervurada, a da mesa mais 15 % da das nervuras.
      en: In a waffle slab, that of the flange and 15 % of the ribs'.
    cases:
      - {when: not ribs, value: (1 - poisson) * flexural_x / 2}
      - when: spanning == xy
        standard: nbr6118
        clause: "14.6.6.2"
        confirmed: single_source
        value: ecs / (2 * (1 + poisson)) * (hf ^ 3 / 12 + 15 % * (h - hf) * bw ^ 3 / (6 * strip))
      - {value: "min(flexural_x, flexural_y)"}
  shear_distance:
    title: {pt: Distância do cortante à face do apoio, en: Distance of the shear from the support's face}
    symbol: a_v
    unit: cm
    note: {pt: É a altura útil estimada sem as barras., en: "It is the effective depth, estimated without the bars."}
    value: 0.75 * h
  plate_whole:
    title: {pt: Placa no modelo, en: Plate in the model}
    value: plate_part(flexural_x, flexural_y, rigidity_coupled, rigidity_twisting, shear_distance, hangs)
  plate_untwisted:
    title: {pt: Placa sem torção de compatibilidade, en: Plate with no compatibility torsion}
    note:
      pt: Um balanço engastado em uma viga trabalha em faixas, e assim a viga recebe todo o momento dele.
      en: A cantilever that is fixed to a beam acts as strips, so that the beam receives all of its moment.
    cases:
      - when: hangs and not all(carries_<span>) and any(edge_<edge> == fixed)
        value: >-
          plate_part(if(carries_x, 1, 0.01 %) * flexural_x, if(carries_y, 1, 0.01 %) * flexural_y, 0 kN.m,
          0.01 % * rigidity_twisting, shear_distance, hangs)
      - {value: plate_whole}
  kept_qp:
    title: &kept {pt: Fração da rigidez após a fissuração, en: Share of the rigidity left after cracking}
    symbol: k_I
    value: i_eq / i_c
  kept_rare: {title: *kept, symbol: "k_I,k", value: i_branson_rare / i_c}
  plate_<cracked>:
    title: {pt: Placa fissurada no modelo, en: Cracked plate in the model}
    value: >-
      plate_part(kept_<cracked> * flexural_x, kept_<cracked> * flexural_y, kept_<cracked> * rigidity_coupled,
      kept_<cracked> * rigidity_twisting, shear_distance, hangs)

  alternated:
    title: {pt: A carga variável é alternada, en: The live load is patterned}
    value: calls_for_pattern or any(any_over(edge_<edge>, calls_for_pattern))
  loading_<load>:
    title: {pt: Cargas da laje no modelo, en: The slab's loads in the model}
    cases:
      - when: edge_loaded and plan_open_length(placement) == 0 m
        undetermined:
          pt: A laje tem cargas de borda, mas nenhum lado livre. Lance-as como cargas lineares.
          en: The slab has edge loads, but no free side. State them as line loads.
      - when: alternated
        value: >-
          slab_loading(p_<load>, <load.live> * live, edge_p_<load>, <load.live> * edge_live, edge_m_<load>)
      - {value: "slab_loading(p_<load>, 0 kN/m2, edge_p_<load>, 0 kN/m, edge_m_<load>)"}
  loading_unwalled:
    title: {pt: Carga permanente sem as paredes, en: Permanent load without the walls}
    value: slab_loading(g - walls, 0 kN/m2, edge_dead, 0 kN/m, 0 kN.m/m)
  wheel_square:
    title: {pt: Lado da área carregada pela roda, en: Side of the square that a wheel loads}
    symbol: u
    unit: cm
    value: if(known(use) and use == garage, wheel_patch, 0 cm)
