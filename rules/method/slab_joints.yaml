# What holds each edge of a slab. Only a neighbour that can clamp an edge, and covers enough of it, makes it fixed.
quantities:
  edge_length_<edge>:
    title: {pt: Comprimento da borda, en: Length of the edge}
    symbol: l_b,<edge>
    unit: m
    value: l<edge.across>
  bears_<edge>:
    title: {pt: Apoio de uma direção portante, en: Supports a direction that carries load}
    value: carries_<edge.span> and edge_<edge> != free
  root_<edge>:
    title: {pt: Engaste de um balanço, en: Root of a cantilever}
    value: cantilever and carries_<edge.span> and edge_<edge> != free
  hinge_<edge>:
    title: {pt: Borda que não engasta a vizinha, en: Edge that cannot clamp a neighbour}
    value: cantilever or edge_<edge.far> == free or (type != solid and not carries_<edge.span>)
    examples:
      - {like: ribs, given: {spanning: y}, value: "true"}
      - {like: strip, given: {lx: 9, ly: 4}, value: "false"}
  clamping_length_<edge>:
    title: {pt: Comprimento que engasta a vizinha, en: Length that clamps a neighbour}
    symbol: l_e,<edge>
    unit: m
    value: if(hinge_<edge>, 0 m, edge_length_<edge>)
    examples:
      - {like: cantilever, value: 0}
  clamped_share_<edge>:
    title: {pt: Fração da borda que as vizinhas engastam, en: Share of the edge that its neighbours clamp}
    symbol: k_e,<edge>
    when: edge_<edge> == continuous
    cases:
      - {when: "all_over(edge_<edge>, hinge_<their>)", value: "0"}
      - {value: "min(1, sum_over(edge_<edge>, clamping_length_<their>) / edge_length_<edge>)"}
  support_<edge>:
    title: {pt: Vínculo adotado, en: Support as analysed}
    cases:
      - {when: edge_<edge> != continuous, value: edge_<edge>}
      - {when: root_<edge>, value: fixed}
      - source: &practice {pt: prática de projeto, en: design practice}
        value: if(clamped_share_<edge> >= 2 / 3, fixed, simple)
    examples:
      - {like: solid, given: {edge_x1: fixed}, value: fixed}
  restrained_<edge>:
    title: {pt: Borda calculada com engaste, en: The edge's moment is that of a fixed one}
    note:
      pt: Entre um e dois terços de engaste, vale o pior dos dois vínculos.
      en: Where a third to two thirds of it is clamped, the worse of both supports is taken.
    cases:
      - {when: edge_<edge> != continuous, value: edge_<edge> == fixed}
      - {source: *practice, value: root_<edge> or clamped_share_<edge> > 1 / 3}
  held_<edge>:
    title: {pt: Vínculo para o momento da própria borda, en: Support for the edge's own moment}
    value: if(restrained_<edge>, fixed, support_<edge>)
  hinged_<edge>:
    title: {pt: Vínculo com a continuidade desfeita, en: Support with no continuity}
    value: if(edge_<edge> == continuous, simple, edge_<edge>)
    examples:
      - {like: propped_strip, value: fixed}
  fixed_ends_<span>:
    for: [slab, beam]
    title: {pt: Número de extremidades engastadas, en: Number of fixed ends}
    symbol: n_e,<span>
    value: if(support_<span.near> == fixed, 1, 0) + if(support_<span.far> == fixed, 1, 0)

  leans_<edge>:
    title: {pt: A laje conta com o engaste desta borda, en: The slab counts on this edge's moment}
    value: restrained_<edge> and carries_<edge.span>
  overhangs_<edge>:
    title: {pt: Engaste oposto a uma borda livre, en: Fixed edge that faces a free one}
    value: edge_<edge.far> == free and leans_<edge>
    examples:
      - {like: cantilever, value: "true"}
  shares_moment_<edge>:
    title: {pt: O momento da borda pode ser compatibilizado, en: The edge's moment can be reconciled}
    value: restrained_<edge> and not hinge_<edge>
  holds_cantilever_<edge>:
    title: {pt: Um balanço parte desta borda, en: A cantilever starts at this edge}
    value: edge_<edge> == continuous and any_over(edge_<edge>, root_<their>)
  bent_<span>:
    title: {pt: Há momento positivo a verificar, en: There is a sagging moment to check}
    value: carries_<span> and not cantilever
  bent_<edge>:
    title: {pt: Há momento negativo a verificar, en: There is a hogging moment to check}
    cases:
      - {when: edge_<edge> != continuous, value: leans_<edge>}
      - value: >-
          leans_<edge> or ((carries_<edge.span> or type == solid)
          and (holds_cantilever_<edge> or (not hinge_<edge> and any_over(edge_<edge>, leans_<their>))))
  jointed:
    title: {pt: Há continuidade com outra laje, en: The slab continues into another}
    value: any(edge_<edge> == continuous and carries_<edge.span>)
  jointed_plate:
    title: {pt: Placa engastada em lajes vizinhas, en: A plate that its neighbours clamp}
    value: jointed and two_way and any(edge_<edge> == continuous and support_<edge> == fixed)
