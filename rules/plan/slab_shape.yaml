# How a slab in plan spans. A whole rectangle on beams and walls is classed as a panel is.
where: by_floor
quantities:
  in_plan: {title: {pt: Elemento em planta, en: Member in plan}, value: stated(outline)}
  panel_shaped:
    title: {pt: Laje retangular sobre vigas ou paredes, en: Rectangular slab on beams or walls}
    value: modelled and plan_is_panel(placement)
  by_floor:
    title: {pt: Esforços do modelo do pavimento, en: Forces from the floor's model}
    value: in_plan and not (by_panels and panel_shaped)
  slab_area: {title: {pt: Área da laje, en: Area of the slab}, symbol: A, unit: m2, value: plan_area(placement)}
  overhanging_share:
    title: {pt: Fração da área fora dos apoios, en: Share of the area outside its supports}
    symbol: k_b
    value: plan_overhanging_share(placement)
  rooted_<span>:
    title: {pt: Há um engaste nesta direção, en: There is a root in this direction}
    value: plan_is_root(placement, "<span.near>") or plan_is_root(placement, "<span.far>")
  long_balcony_<edge>:
    title: {pt: Balanço longo com as extremidades apoiadas, en: Long cantilever with supported ends}
    source: {pt: "prática de projeto: o limite das tabelas de placas", en: "design practice: where the tables of plates end"}
    value: edge_<edge> in [fixed, continuous] and edge_<edge.far> == free and l<edge.span> < 0.3 * l<edge.across>
    examples:
      - {like: cantilever, given: {lx: 1.49, ly: 5}, value: true}
      - {like: cantilever, given: {lx: 1.5, ly: 5}, value: false}
  hangs:
    title: {pt: A laje se sustenta em balanço, en: The slab stands as a cantilever}
    value: modelled and (overhanging_share >= 0.6 or (panel_shaped and any(long_balcony_<edge>)))
first_cases:
  spanning:
    when: type != ribbed and not panel_shaped
    cases:
      - {when: hangs and rooted_<span> and not rooted_<span.across>, value: <span>}
      - {when: type == lattice, value: short_way}
      - {value: xy}
  carries_<span>: {when: not panel_shaped, value: "spanning in [<span>, xy]"}
  cantilever: {value: hangs}
  root_<edge>: {value: 'cantilever and carries_<edge.span> and plan_is_root(placement, "<edge>")'}
  l_main: {when: not panel_shaped, value: "plan_span(placement, spanning) / if(cantilever, 2, 1)"}
  support_<edge>: {value: "if(edge_<edge> == continuous, fixed, edge_<edge>)"}
  bears_<edge>:
    value: plan_borne(placement, "<edge>") and (carries_<edge.span> or (type == solid and not cantilever))
  statics:
    choices:
      floor_model: {pt: placa no modelo do pavimento, en: plate in the floor's model}
    cases:
      - when: ribs and rib_band == c
        undetermined:
          pt: Com nervuras tão espaçadas a laje é uma grelha. Lance as nervuras como vigas.
          en: Ribs this far apart make a grid. State the ribs as beams.
      - {value: floor_model}
  chained: {value: "false"}
  guarded_edge: {value: "use in [balcony, balcony_commercial, balcony_public] and plan_open_length(placement) > 0 m"}
  soffit: {value: slab_area}
  concrete_volume: {value: h_mean * slab_area}
  steel_volume_<edge>:
    value: >-
      if(laid_<edge>, as_<edge> / strip * plan_edge_length(placement, "<edge>") * if(root_<edge>, l_main, l_main / 4), 0 dm3)
