# Bending at failure, with tension steel only. A flanged section is a T when sagging and a rectangle when hogging.
standard: nbr6118
for: [slab, beam]
quantities:
  xd_yielding:
    title: {pt: Linha neutra até a qual qualquer aço escoa, en: Neutral axis down to which any steel yields}
    symbol: β_y
    value: strain_cu / (strain_cu + fyd_ca60 / es)
  xd_plastic_<reinforced>:
    title: {pt: Linha neutra relativa com o aço escoando, en: Relative neutral axis with the steel yielding}
    symbol: β_p,<reinforced>
    clause: "17.2.2"
    cases:
      - when: >-
          <reinforced.width> == <reinforced.web>
          or as_<reinforced> * fyd_<reinforced> <= block_stress * <reinforced.width> * h_flange
        value: as_<reinforced> * fyd_<reinforced> / (block_stress * block_depth * <reinforced.width> * d_<reinforced>)
      - value: >-
          (as_<reinforced> * fyd_<reinforced> - block_stress * (<reinforced.width> - <reinforced.web>) * h_flange)
          / (block_stress * block_depth * <reinforced.web> * d_<reinforced>)
  xd_<reinforced>:
    title: {pt: Linha neutra relativa x/d, en: Relative neutral axis x/d}
    symbol: β_x,<reinforced>
    clause: "17.2.2"
    givable: true
    cases:
      - {when: xd_plastic_<reinforced> <= xd_yielding, value: xd_plastic_<reinforced>}
      - value: >-
          neutral_axis(d_<reinforced>, block_stress, block_depth, <reinforced.width>, <reinforced.web>, h_flange,
          es * strain_cu, 0 cm, 0 cm2, 0 MPa, as_ca25_<reinforced>, fyd_ca25, as_ca50_<reinforced>, fyd_ca50,
          as_ca60_<reinforced>, fyd_ca60) / d_<reinforced>
  block_<reinforced>:
    title: {pt: Altura do bloco comprimido, en: Depth of the stress block}
    symbol: y_<reinforced>
    unit: cm
    clause: "17.2.2"
    value: block_depth * xd_<reinforced> * d_<reinforced>
  mrd_<reinforced>:
    title: {pt: Momento resistente de cálculo, en: Design moment of resistance}
    symbol: M_Rd,<reinforced>
    unit: kN.m
    clause: "17.2.2"
    givable: true
    cases:
      - when: <reinforced.width> == <reinforced.web> or block_<reinforced> <= h_flange
        value: block_stress * <reinforced.width> * block_<reinforced> * (d_<reinforced> - block_<reinforced> / 2)
      - value: >-
          block_stress * (<reinforced.web> * block_<reinforced> * (d_<reinforced> - block_<reinforced> / 2)
          + (<reinforced.width> - <reinforced.web>) * h_flange * (d_<reinforced> - h_flange / 2))
    examples:
      - {like: ribs, given: {block_x: 8, d_x: 22, b_x: 60}, value: 115.02}  # 18.214 MPa × (80 × 18 + 250 × 19.5) cm³

  xd_limit:
    title: {pt: Limite de x/d, en: Limit of x/d}
    symbol: β_lim
    clause: "14.6.4.3"
    cases:
      - {until: 2003, confirmed: unconfirmed, value: "if(fc <= 35 MPa, 0.50, 0.40)"}
      - {value: "if(fc <= 50 MPa, 0.45, 0.35)"}
    examples:
      - {given: {fck: 50}, value: 0.45}
      - {given: {fck: 51}, value: 0.35}
  block_limit_<section>:
    title: {pt: Altura do bloco comprimido no limite de x/d, en: Depth of the block at the limit of x/d}
    symbol: y_lim,<section>
    unit: cm
    value: block_depth * xd_limit * d_<section>
  m_limit_<section>:
    title: {pt: Momento que leva x/d ao limite, en: Moment that takes x/d to its limit}
    symbol: M_lim,<section>
    unit: kN.m
    clause: "17.2.2"
    cases:
      - when: <section.width> == b_web or block_limit_<section> <= h_flange
        value: block_stress * <section.width> * block_limit_<section> * (d_<section> - block_limit_<section> / 2)
      - value: >-
          block_stress * (b_web * block_limit_<section> * (d_<section> - block_limit_<section> / 2)
          + (<section.width> - b_web) * h_flange * (d_<section> - h_flange / 2))
    examples:
      # A block 0.8 × 0.45 × 22.875 = 8.235 cm deep, at 18.21 MPa: into the web, then within the flange.
      - {like: ribs, value: 120.91}
      - {like: ribs, given: {hf: 10}, value: 168.81}
