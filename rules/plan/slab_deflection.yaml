# The floor is solved again with each member's equivalent inertia, and a slab's deflection is taken from its supports.
where: by_floor
quantities:
  cracked_<sag>:
    title: {pt: Solução fissurada, en: Cracked solution}
    when: sound
    value: only_over(structure, cracked_<sag>)
  a_elastic:
    title: {pt: Deslocamento elástico, en: Elastic displacement}
    symbol: a_e
    unit: cm
    public: true
    note:
      pt: O maior sob a carga quase permanente, sem fissuração, a partir do pavimento descarregado.
      en: The largest under the quasi-permanent load, uncracked, from the unloaded floor.
    when: in_plan
    value: slab_displacement(elastic_qp, placement)
  service_<cracked>_<span>:
    title: &service {pt: Momento em serviço, en: Service moment}
    symbol: M_<cracked>,<span>
    unit: kN.m
    value: >-
      max(slab_sagging(elastic_<cracked>, placement, <span>),
      if(cantilever, slab_inner_hogging(elastic_<cracked>, placement, <span>), 0 kN.m/m)) * strip
  service_<cracked>_<edge>:
    title: *service
    symbol: M_<cracked>,<edge>
    unit: kN.m
    value: slab_hogging(elastic_<cracked>, elastic_d, placement, "<edge>") * strip
  m_root:
    title: {pt: Maior momento no engaste, en: Largest moment at the root}
    symbol: M_e
    unit: kN.m
    value: max(if(root_<edge>, service_qp_<edge>, 0 kN.m))
  under_walls:
    title: {pt: Há paredes sobre a laje, en: Walls stand on the slab}
    value: any_over(loads, masonry)
  l_wall_most:
    title: {pt: Maior vão que conta para uma parede, en: Longest span that counts for a wall}
    symbol: l_max
    unit: m
    standard: nbr6118
    clause: {2003: "13.3, Table 13.2", 2014: "13.3, Table 13.3"}
    value: min(if(cantilever, 1, 2) * l_limit, 500 * 10 mm)
first_cases:
  bends_most: {when: two_way, value: "if(service_qp_x >= service_qp_y, x, y)"}
  governs_<span>: {value: not any(root_<edge>) and bends_most == <span>}
  governs_<edge>: {value: root_<edge> and service_qp_<edge> >= m_root}
  m_a: {cases: [{when: governs_<section>, value: service_qp_<section>}]}
  m_rare: {cases: [{when: governs_<section>, value: service_rare_<section>}]}
  l_limit: {value: "slab_deflection_span(elastic_qp, placement, if(ribs, spanning, xy))"}
  a_immediate: {value: "slab_deflection(cracked_qp, placement, if(ribs, spanning, xy), l_limit)"}
  a_live: {value: "slab_deflection(cracked_live, placement, if(ribs, spanning, xy), l_limit)"}
  a_rise: {value: "(1 + alpha_f) * slab_rise(cracked_qp, placement)"}
  a_mode: {value: "slab_displacement(cracked_qp, placement)"}
  l_walls:
    when: under_walls and walls == 0 kN/m2
    value: slab_wall_span(elastic_qp, placement, each_over(loads, masonry), l_wall_most)
  a_walls:
    cases:
      - when: under_walls and walls == 0 kN/m2
        value: >-
          (1 + alpha_f) * slab_wall_deflection(cracked_qp, placement, each_over(loads, masonry), l_wall_most, l_walls)
          - slab_wall_deflection(cracked_own, placement, each_over(loads, masonry), l_wall_most, l_walls)
      - {value: "a_total - slab_deflection(cracked_own, placement, if(ribs, spanning, xy), l_limit)"}
