# The plain and the cracked section.
standard: nbr6118
for: [slab, beam]
quantities:
  inflection_<span>:
    title: {pt: Distância entre pontos de momento nulo, en: Distance between points of zero moment}
    symbol: a_<span>
    unit: m
    clause: "14.6.2.2"
    confirmed: single_source
    cases:
      - {when: cantilever, value: 2 * <span.length>}
      - {when: fixed_ends_<span> == 0, value: <span.length>}
      - {when: fixed_ends_<span> == 1, value: 0.75 * <span.length>}
      - {value: 0.6 * <span.length>}
    examples:
      - {like: cantilever, value: 3}
      - {like: strip, given: {edge_x1: fixed, edge_x2: fixed}, value: 2.4}
  flanged_<span>:
    title: {pt: Seção T, en: T section}
    value: b_<span> > b_web
  ac_<span>:
    title: {pt: Área de concreto, en: Concrete area}
    symbol: A_c,<span>
    unit: cm2
    cases:
      - {when: flanged_<span>, value: b_web * h + (b_<span> - b_web) * h_flange}
      - {value: b_web * h}
  centroid_<span>:
    title: {pt: Profundidade do centroide, en: Depth of the centroid}
    symbol: y_c,<span>
    unit: cm
    cases:
      - {when: flanged_<span>, value: (b_web * h ^ 2 + (b_<span> - b_web) * h_flange ^ 2) / (2 * ac_<span>)}
      - {value: h / 2}
    examples:
      - {like: solid, value: 6}
      - {like: ribs, value: 7.853}  # (260 × 13 + 250 × 2.5)/510
  i_plain_<span>:
    title: {pt: Inércia da seção bruta, en: Inertia of the plain section}
    symbol: I_c,<span>
    unit: cm4
    cases:
      - when: flanged_<span>
        value: (b_web * h ^ 3 + (b_<span> - b_web) * h_flange ^ 3) / 3 - ac_<span> * centroid_<span> ^ 2
      - {value: b_web * h ^ 3 / 12}
  yt_<span>:
    title: &yt {pt: Distância do centroide à face tracionada, en: From the centroid to the face in tension}
    symbol: y_t,<span>
    unit: cm
    value: if(flanged_<span>, h - centroid_<span>, h / 2)
  yt_<edge>:
    title: *yt
    symbol: y_t,<edge>
    unit: cm
    value: if(flanged_<edge.span>, centroid_<edge.span>, h / 2)
  shape_<span>:
    title: &shape {pt: Fator de forma, en: Shape factor}
    symbol: α_<span>
    clause: "17.3.1"
    value: if(flanged_<span>, 1.2, 1.5)
  shape_<edge>:
    title: *shape
    symbol: α_<edge>
    clause: "17.3.1"
    cases:
      - {from: 2014, when: flanged_<edge.span>, confirmed: unconfirmed, value: "1.3"}
      - {value: shape_<edge.span>}

  alpha_e:
    title: {pt: Relação entre os módulos, en: Modular ratio}
    symbol: α_e
    value: es / ecs
  alpha_w:
    title: {pt: Relação entre os módulos para fissuração, en: Modular ratio for cracking}
    symbol: α_w
    clause: "17.3.3.2"
    confirmed: single_source
    value: "15"
  a_<modulus>_<section>:
    title: {pt: Área de aço homogeneizada, en: Transformed steel area}
    symbol: A_<modulus>,<section>
    unit: cm2
    value: <modulus.ratio> * as_<section>
  outstands_<span>:
    title: {pt: Área das abas, en: Area of the flange's outstands}
    symbol: A_f,<span>
    unit: cm2
    value: (b_<span> - b_web) * h_flange
  x_<modulus>_<section>:
    title: {pt: Linha neutra no estádio II, en: Cracked neutral axis}
    symbol: x_II,<modulus>,<section>
    unit: cm
    cases:
      - when: >-
          <section.width> == b_web
          or <section.width> * h_flange ^ 2 / 2 >= a_<modulus>_<section> * (d_<section> - h_flange)
        value: >-
          (sqrt(a_<modulus>_<section> * (a_<modulus>_<section> + 2 * <section.width> * d_<section>))
          - a_<modulus>_<section>) / <section.width>
      - value: >-
          (sqrt((outstands_<section.span> + a_<modulus>_<section>) ^ 2
          + b_web * (outstands_<section.span> * h_flange + 2 * a_<modulus>_<section> * d_<section>))
          - outstands_<section.span> - a_<modulus>_<section>) / b_web
  i_<modulus>_<section>:
    title: {pt: Inércia no estádio II, en: Cracked inertia}
    symbol: I_II,<modulus>,<section>
    unit: cm4
    cases:
      - when: <section.width> == b_web or x_<modulus>_<section> <= h_flange
        value: >-
          <section.width> * x_<modulus>_<section> ^ 3 / 3
          + a_<modulus>_<section> * (d_<section> - x_<modulus>_<section>) ^ 2
      - value: >-
          (<section.width> * x_<modulus>_<section> ^ 3 - (<section.width> - b_web) * (x_<modulus>_<section> - h_flange) ^ 3) / 3
          + a_<modulus>_<section> * (d_<section> - x_<modulus>_<section>) ^ 2
