# What a calculation prints of a section while it designs it, before the bars are chosen.
standard: nbr6118
for: [slab, beam]
quantities:
  as_min_moment_<section>:
    title: {pt: Armadura mínima pelo momento mínimo, en: Least steel by the least design moment}
    symbol: A_s,Mmín,<section>
    unit: cm2
    clause: "17.3.5.2.1"
    value: >-
      max(0.15 % * ac_<section.span>, block_stress * <section.width> / fyd_req_<section>
      * (d_req_<section> - sqrt(d_req_<section> ^ 2 - 2 * md_min_<section> / (block_stress * <section.width>))))
    examples:
      # Md,min = 0.8 × 8333 cm³ × 4.561 MPa = 30.41 kN·m.
      - {for: beam, like: beam, given: {fck: 40, d_req_span: 45.7}, value: 1.554}
      - {for: beam, like: beam, given: {fck: 20, d_req_span: 45.7}, value: 1.5}  # 0.15 %
  depth_open_<section>:
    title: {pt: A altura útil depende de barras não indicadas, en: The effective depth rests on bars that are not stated}
    value: not known(computed(d_<section>))
  depth_before_bars_<span>:
    title: &before {pt: Altura até a face das barras, en: Depth to the face of the bars}
    symbol: d_0,<span>
    unit: cm
    value: h - cover - phi_stirrup_req
  depth_before_bars_<edge>:
    title: *before
    symbol: d_0,<edge>
    unit: cm
    for: beam
    value: h - cover - phi_stirrup_req
  trial_size:
    title: {pt: Bitola estimada, en: Bar size estimated}
    symbol: φ_est
    unit: mm
    value: 5 mm

methods:
  design_steel:
    title: {pt: armadura necessária, en: required steel}
    explains: [xd_<section>, as_<section>]
    alternatives:
      - title: {pt: "a armadura necessária, e não a adotada", en: "the required steel, rather than that provided"}
        let:
          xd_<section>: {when: bent_<section>, value: xd_req_<section>}
          as_<section>: {when: bent_<section>, value: as_req_<section>}

  least_steel:
    title: {pt: armadura mínima, en: least steel}
    explains: [as_req_<section>, as_min_<section>, as_min_req_<section>]
    alternatives:
      - title: {pt: armadura mínima pelo momento mínimo (17.3.5.2.1), en: least steel by the least design moment (17.3.5.2.1)}
        let:
          as_min_<section>: {when: bent_<section>, value: as_min_moment_<section>}
      - title: {pt: armadura mínima pela taxa da tabela (17.3.5.2.1), en: least steel by the table's ratio (17.3.5.2.1)}
        let:
          as_min_<section>: {when: bent_<section> and steel != "CA-25", value: rho_min_<section> * ac_<section.span>}
      - title: {pt: armadura mínima com a mesa do próprio apoio (17.3.5.2.1), en: least steel with the support's own flange (17.3.5.2.1)}
        let:
          as_min_<edge>:
            for: beam
            when: bent_<edge> and given(bf_<edge>)
            value: >-
              max(0.15 % * ac_<edge>, block_stress * bw / fyd_req_<edge>
              * (d_req_<edge> - sqrt(d_req_<edge> ^ 2 - 2 * md_min_own_<edge> / (block_stress * bw))))

  estimated_depth:
    title: {pt: altura útil estimada, en: estimated effective depth}
    explains: [d_<section>]
    exhaustive: true
    alternatives:
      - title: {pt: altura útil estimada, en: effective depth estimated}
        each:
          - - {title: {pt: com barras de 5 mm, en: for 5 mm bars}, let: {trial_size: {value: 5 mm}}}
            - {title: {pt: com barras de 10 mm, en: for 10 mm bars}, let: {trial_size: {value: 10 mm}}}
            - {title: {pt: com barras de 16 mm, en: for 16 mm bars}, let: {trial_size: {value: 16 mm}}}
        let:
          d_<span>:
            - for: slab
              when: depth_open_<span> and main_way != <span>
              value: depth_before_bars_<span> - 1.5 * trial_size
            - {when: depth_open_<span>, value: depth_before_bars_<span> - trial_size / 2}
          d_<edge>:
            - {for: slab, when: depth_open_<edge>, value: h - cover_top - trial_size / 2}
            - {for: beam, when: depth_open_<edge>, value: depth_before_bars_<edge> - trial_size / 2}
      - title: {pt: altura útil média das duas direções, en: mean effective depth of the two directions}
        let:
          d_<span>:
            - {for: slab, when: two_way and depth_open_<span>, value: depth_before_bars_<span> - trial_size}
            - {for: slab, when: two_way, value: (computed(d_x) + computed(d_y)) / 2}

  shear_depth:
    title: {pt: altura útil da força cortante, en: effective depth for shear}
    explains: [asw_req_<edge>, asw_shear_<edge>, vc_<edge>, vsw_<edge>, vrd3_<edge>]
    alternatives:
      - title: {pt: a altura útil com que o memorial obtém VRd2, en: the effective depth by which the calculation gets VRd2}
        let:
          dv_<edge>:
            when: abs(vrd2_<edge> / computed(vrd2_<edge>) - 1) <= 3 %
            value: dv_<edge> * vrd2_<edge> / computed(vrd2_<edge>)
