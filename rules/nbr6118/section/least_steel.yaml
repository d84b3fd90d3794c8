standard: nbr6118
for: [slab, beam]

tables:
  least_ratio:
    title: {pt: Taxa mínima de armadura, en: Least steel ratio}
    clause: Table 17.3
    unit: "%"
    by: MPa
    points: {20: 0.150, 25: 0.150, 30: 0.150, 35: 0.164, 40: 0.179, 45: 0.194, 50: 0.208, 55: 0.211, 60: 0.219,
             65: 0.226, 70: 0.233, 75: 0.239, 80: 0.245, 85: 0.251, 90: 0.256}
  least_ratio_2003:
    title: {pt: "Taxa mínima de armadura, seção retangular", en: "Least steel ratio, rectangle"}
    clause: Table 17.3
    unit: "%"
    by: MPa
    points: {20: 0.150, 25: 0.150, 30: 0.173, 35: 0.201, 40: 0.230, 45: 0.259, 50: 0.288}
  least_ratio_2003_sagging:
    title: {pt: "Taxa mínima de armadura, mesa comprimida", en: "Least steel ratio, flange compressed"}
    clause: Table 17.3
    confirmed: unconfirmed
    unit: "%"
    by: MPa
    points: {20: 0.150, 25: 0.150, 30: 0.150, 35: 0.150, 40: 0.158, 45: 0.177, 50: 0.197}
  least_ratio_2003_hogging:
    title: {pt: "Taxa mínima de armadura, mesa tracionada", en: "Least steel ratio, flange in tension"}
    clause: Table 17.3
    confirmed: unconfirmed
    unit: "%"
    by: MPa
    points: {20: 0.150, 25: 0.150, 30: 0.153, 35: 0.178, 40: 0.204, 45: 0.229, 50: 0.255}

quantities:
  rho_min:
    title: &ratio {pt: Taxa mínima de armadura, en: Least steel ratio}
    symbol: ρ_min
    unit: "%"
    clause: Table 17.3
    cases:
      - {until: 2003, value: least_ratio_2003(fc)}
      - {value: least_ratio(fc)}
  rho_min_<span>:
    title: *ratio
    symbol: ρ_min,<span>
    unit: "%"
    clause: Table 17.3
    cases:
      - {until: 2003, when: flanged_<span>, value: least_ratio_2003_sagging(fc)}
      - {value: rho_min}
  rho_min_<edge>:
    title: *ratio
    symbol: ρ_min,<edge>
    unit: "%"
    clause: Table 17.3
    cases:
      - {until: 2003, when: flanged_<edge.span>, value: least_ratio_2003_hogging(fc)}
      - {value: rho_min}
  plain_bars_<section>:
    title: {pt: Barras lisas (CA-25), en: Plain bars (CA-25)}
    value: bar_grade(bars_<section>) == "CA-25"
  md_min_<section>:
    title: {pt: Momento mínimo, en: Least design moment}
    symbol: M_d,min,<section>
    unit: kN.m
    clause: "17.3.5.2.1"
    value: 0.8 * i_plain_<section.span> / yt_<section> * fctk_sup
  as_for_md_min_<section>:
    title: {pt: Aço para o momento mínimo, en: Steel for the least design moment}
    symbol: A_s,M,<section>
    unit: cm2
    clause: "17.3.5.2.1"
    cases:
      - when: md_min_<section> < block_stress * <section.width> * d_<section> ^ 2 / 2
        value: >-
          block_stress * <section.width> / fyd_<section>
          * (d_<section> - sqrt(d_<section> ^ 2 - 2 * md_min_<section> / (block_stress * <section.width>)))
      - undetermined:
          pt: Com esta altura útil, nenhuma armadura de tração resiste ao momento mínimo.
          en: At this effective depth, no amount of tension steel carries the least design moment.
    examples:
      # Md,min = 0.8 × 2400 cm³ × 3.334 MPa = 6.402 kN·m. The concrete cannot give it under d = 2.904 cm.
      - {like: strip, value: 1.681}
      - {like: strip, given: {d_x: 2.91}, value: 9.531}
      - {like: strip, given: {d_x: 2.9}, value: unknown}
  as_min_designed_<section>:
    title: {pt: Armadura mínima pelo momento mínimo, en: Least steel by the least design moment}
    symbol: A_s,min,M,<section>
    unit: cm2
    clause: "17.3.5.2.1"
    value: max(as_for_md_min_<section>, 0.15 % * ac_<section.span>)
  as_min_<section>:
    title: {pt: Armadura mínima de flexão, en: Least bending steel}
    symbol: A_s,min,<section>
    unit: cm2
    clause: "17.3.5.2.1"
    note:
      pt: A tabela vale para seções retangulares com CA-50; seções T (desde 2014) e CA-25 usam o momento mínimo.
      en: The table is for rectangles in CA-50; T sections (from 2014) and CA-25 use the least design moment.
    cases:
      - {when: plain_bars_<section>, value: as_min_designed_<section>}
      - {from: 2014, when: flanged_<section.span>, value: as_min_designed_<section>}
      - {value: rho_min_<section> * ac_<section.span>}
