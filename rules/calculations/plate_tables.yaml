# How printed tables arrive at a plate's coefficients. These only explain claims: no check rests on them.
quantities:
  table_ratio:
    title: {pt: Relação entre os vãos com que se entra na tabela, en: Ratio of the spans at which the table is read}
    symbol: λ_tab
    value: aspect
  table_poisson:
    title: {pt: Coeficiente de Poisson da tabela, en: Poisson's ratio of the table}
    symbol: ν_tab
    value: poisson
  table_side_<span>:
    title: {pt: Vão da placa tabelada, en: Span of the plate in the table}
    symbol: l_tab,<span>
    unit: m
    value: min(lx, ly) * if(short_way == <span>, 1, table_ratio)
  tabled:
    title: {pt: Placa que as tabelas abrangem, en: A plate that tables cover}
    value: two_way and statics == plate
  table_peak_<span>:
    title: {pt: Coeficiente do maior momento positivo, en: Coefficient of the largest sagging moment}
    symbol: μ_máx,<span>
    when: tabled
    value: >-
      plate_sagging(table_side_<span>, table_side_<span.across>, support_<span.near>, support_<span.far>,
      support_<span.side1>, support_<span.side2>, table_poisson, 1)
    examples:
      - {like: solid, given: {ly: 4}, value: 0.0442}
  table_centre_<span>:
    title: {pt: Coeficiente do momento no centro, en: Coefficient of the moment at the centre}
    symbol: μ_c,<span>
    when: tabled
    value: >-
      centre_sagging(table_side_<span>, table_side_<span.across>, support_<span.near>, support_<span.far>,
      support_<span.side1>, support_<span.side2>, table_poisson)
    examples:
      # Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells: the square plate, with ν = 0.3.
      - {like: solid, given: {lx: 4, ly: 4, table_poisson: 0.3}, value: 0.0479}
  table_peak_<edge>:
    title: {pt: Coeficiente do maior momento negativo, en: Coefficient of the largest hogging moment}
    symbol: μ_máx,<edge>
    when: tabled and restrained_<edge>
    value: >-
      plate_hogging(table_side_<edge.span>, table_side_<edge.across>, fixed, support_<edge.far>,
      support_<edge.side1>, support_<edge.side2>, table_poisson, 1)
  table_centre_<edge>:
    title: {pt: Coeficiente do momento no meio da borda, en: Coefficient of the moment at the middle of the edge}
    symbol: μ_c,<edge>
    when: tabled and restrained_<edge>
    value: >-
      centre_hogging(table_side_<edge.span>, table_side_<edge.across>, fixed, support_<edge.far>,
      support_<edge.side1>, support_<edge.side2>, table_poisson)
  table_rigidity:
    title: {pt: Rigidez da placa sobre a da tabela, en: The plate's rigidity over the table's}
    symbol: k_D
    value: (1 - table_poisson ^ 2) / (1 - poisson ^ 2)
    examples:
      - {like: solid, given: {table_poisson: 0.15}, value: 1.0182}

  # Two strips cross at the centre, and share the load so that they deflect alike.
  crossed:
    title: {pt: Placa apoiada nas quatro bordas, en: A plate on four supports}
    value: tabled and free_edges == 0
    examples:
      - {like: solid, value: "true"}
  crossed_yield_<span>:
    title: {pt: Flexibilidade da faixa central, en: Flexibility of the central strip}
    symbol: c_<span>
    unit: m4
    value: if(fixed_ends_<span> == 0, 5, if(fixed_ends_<span> == 1, 2, 1)) / 384 * table_side_<span> ^ 4
    examples:
      - {like: solid, given: {edge_x1: fixed, edge_x2: fixed}, value: 0.6667}  # 4⁴/384
  crossed_share_<span>:
    title: {pt: Quinhão de carga, en: Share of the load}
    symbol: k_<span>
    value: crossed_yield_<span.across> / (crossed_yield_x + crossed_yield_y)
    examples:
      - {like: solid, given: {lx: 4, ly: 4, edge_x1: fixed}, value: 0.7143}  # 5/7
  crossed_mu_<span>:
    title: {pt: Coeficiente de momento positivo da faixa central, en: Sagging coefficient of the central strip}
    symbol: μ_f,<span>
    value: >-
      crossed_share_<span> * (table_side_<span> / l_main) ^ 2
      * if(fixed_ends_<span> == 0, 1 / 8, if(fixed_ends_<span> == 1, 9 / 128, 1 / 24))
    examples:
      - {like: solid, given: {ly: 4, edge_x1: fixed}, value: 0.05022}  # 5/7 × 9/128
      - {like: solid, given: {ly: 4, edge_x1: fixed, edge_x2: fixed}, value: 0.03472}  # 5/6 × 1/24
  crossed_mu_<edge>:
    title: {pt: Coeficiente de momento negativo da faixa central, en: Hogging coefficient of the central strip}
    symbol: μ_f,<edge>
    value: crossed_share_<edge.span> * (table_side_<edge.span> / l_main) ^ 2 / if(support_<edge.far> == fixed, 12, 8)
    examples:
      - {like: solid, given: {ly: 4, edge_x1: fixed}, value: 0.08929}  # 5/7 × 1/8
      - {like: solid, given: {ly: 4, edge_x1: fixed, edge_x2: fixed}, value: 0.06944}
  marcus_mu_<span>:
    title: {pt: Coeficiente de momento positivo de Marcus, en: Marcus's sagging coefficient}
    symbol: μ_M,<span>
    value: crossed_mu_<span> * (1 - 20 / 3 * crossed_mu_<span> * (l_main / table_side_<span.across>) ^ 2)
    examples:
      - {like: solid, given: {lx: 4, ly: 4}, value: 0.036458}  # 1/16 × 7/12, the 1/27.43 of his tables.

methods:
  plate_tables:
    title: {pt: tabelas de lajes, en: tables of slabs}
    alternatives:
      - title: {pt: "placa elástica no centro (Bares)", en: "elastic plate at its centre (Bares)"}
        each:
          - &poissons
            - {title: {pt: "ν = 0,2", en: "ν = 0.2"}, let: {table_poisson: {when: tabled, value: "0.2"}}}
            - {title: {pt: "ν = 0,15", en: "ν = 0.15"}, let: {table_poisson: {when: tabled, value: "0.15"}}}
            - {title: {pt: "ν = 0", en: "ν = 0"}, let: {table_poisson: {when: tabled, value: "0"}}}
          - &ratios
            - {}
            - title: {pt: na relação de vãos tabelada abaixo, en: at the tabulated ratio of spans below}
              let: {table_ratio: {when: tabled, value: round_down(aspect / 0.05) * 0.05}}
            - title: {pt: na relação de vãos tabelada acima, en: at the tabulated ratio of spans above}
              let: {table_ratio: {when: tabled, value: round_up(aspect / 0.05) * 0.05}}
            - title: {pt: na relação tabelada mais próxima do menor vão para o maior, en: at the nearest tabulated ratio of short span to long}
              let: {table_ratio: {when: tabled, value: 1 / (round_down(1 / aspect / 0.05 + 0.5) * 0.05)}}
        let:
          mu_<span>: {when: tabled and free_edges == 0, value: table_centre_<span>}
          mu_<edge>: &peak_hogging {when: tabled, value: table_peak_<edge>}
          k_deflection: &centre_deflection
            when: crossed
            value: >-
              table_rigidity
              * centre_deflection(table_side_x, table_side_y, support_x1, support_x2, support_y1, support_y2, table_poisson)
      - title: {pt: "placa elástica nos máximos (Czerny)", en: "elastic plate at its largest (Czerny)"}
        each: [*poissons, *ratios]
        let:
          mu_<span>: {when: tabled, value: table_peak_<span>}
          mu_<edge>: *peak_hogging
          k_deflection:
            when: tabled
            value: >-
              table_rigidity
              * plate_deflection(table_side_x, table_side_y, support_x1, support_x2, support_y1, support_y2, table_poisson, 1)
      - title:
          pt: placa elástica no centro e no meio das bordas, com o máximo no vão maior (Czerny)
          en: elastic plate at its centre and the middle of its edges, with the long span's largest (Czerny)
        each: [*poissons, *ratios]
        let:
          mu_<span>: {when: tabled, value: "if(short_way == <span> and free_edges == 0, table_centre_<span>, table_peak_<span>)"}
          mu_<edge>: {when: tabled, value: table_centre_<edge>}
          k_deflection: *centre_deflection
      - title: {pt: processo de Marcus, en: Marcus's method}
        each: [*ratios]
        let:
          mu_<span>: {when: crossed, value: marcus_mu_<span>}
          mu_<edge>: &crossed_hogging {when: crossed, value: crossed_mu_<edge>}
      - title: {pt: "teoria das grelhas, sem a redução de Marcus", en: "crossed strips, without Marcus's reduction"}
        each: [*ratios]
        let:
          mu_<span>: {when: crossed, value: crossed_mu_<span>}
          mu_<edge>: *crossed_hogging
