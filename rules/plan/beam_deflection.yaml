# A beam's deflection is taken from the supports of its run, in the floor solved again with the equivalent inertias.
for: beam
where: in_plan
axes:
  lasting_sag: [qp, live, own]
quantities:
  cracked_<lasting_sag>:
    title: {pt: Solução fissurada, en: Cracked solution}
    when: sound
    value: only_over(structure, cracked_<lasting_sag>)
  a_elastic:
    title: {pt: Deslocamento elástico, en: Elastic displacement}
    symbol: a_e
    unit: cm
    public: true
    note:
      pt: O maior sob a carga quase permanente, sem fissuração, a partir do pavimento descarregado.
      en: The largest under the quasi-permanent load, uncracked, from the unloaded floor.
    when: in_plan
    value: member_displacement(elastic_qp, placement)
  hogs_most_<edge>:
    title: {pt: Extremidade de maior momento negativo, en: End with the larger hogging}
    value: >-
      member_hogging(elastic_d, placement, <edge>)
      > max(member_hogging(elastic_d, placement, <edge.far>), member_sagging(elastic_d, placement))
  under_walls:
    title: {pt: Há paredes sobre a viga, en: Walls stand on the beam}
    value: any_over(loads, masonry)
first_cases:
  governs_<edge>: {value: overhung and hogs_most_<edge>}
  governs_span: {value: not any(governs_<edge>)}
  l_limit: {value: "member_deflection_span(elastic_qp, placement)"}
  i_eq: {when: not governs_span, value: i_branson}
  i_eq_rare: {when: not governs_span, value: i_branson_rare}
  a_immediate: {value: "member_deflection(cracked_qp, elastic_qp, placement, l_limit)"}
  a_live: {value: "member_deflection(cracked_live, elastic_qp, placement, l_limit)"}
  a_walls: {value: "a_total - member_deflection(cracked_own, elastic_qp, placement, l_limit)"}
  a_walls_last: {value: "a_total - member_deflection(only_over(structure, cracked_unwalled), elastic_qp, placement, l_limit)"}
