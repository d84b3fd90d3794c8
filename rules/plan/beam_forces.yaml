# A beam's forces from the floor's model. Any end may hog, and its bays are found from where its run is held.
for: beam
where: in_plan
skips: [beam.flexure.least_span, beam.deflection.rise]
quantities:
  elastic_<serving>:
    title: {pt: Solução elástica, en: Elastic solution}
    when: sound
    value: only_over(structure, elastic_<serving>)
  own_d:
    title: {pt: Solução de cálculo da viga, en: Design solution for the beam}
    when: g_own + live > 0 kN/m and rigidity > 0 kN.m2
    cases:
      - {when: by_panels and sound, value: "only_over(structure, beams_alone_d)"}
      - {value: solution_d}
  untwisted_d:
    title: {pt: Solução sem torção de compatibilidade, en: Solution with no compatibility torsion}
    when: sound
    value: only_over(structure, untwisted_d)
  m_slight:
    title: {pt: Momento que dispensa armadura, en: Moment too slight to need bars}
    symbol: M_0
    unit: kN.m
    note:
      pt: Critério deste programa, para que o ruído do modelo não peça barras; é metade do que o concreto resiste sozinho.
      en: This project's threshold, so that the model's noise asks for no bars; it is half of what plain concrete carries.
    value: fctd * bw * h ^ 2 / 12
    examples:
      - {given: {fck: 30, bw: 20, h: 50}, value: 6.034}
  m_needed_<edge>:
    title: {pt: Momento negativo que a extremidade deve resistir, en: Hogging that the end must resist}
    symbol: M_e,<edge>
    unit: kN.m
    note:
      pt: Em um apoio simples, não conta o que vem só da torção de compatibilidade de outra viga.
      en: At a simple support, what comes only from another beam's compatibility torsion does not count.
    value: member_hogging(if(end_<edge> == simple, untwisted_d, elastic_d), placement, <edge>)
  overhung:
    title: {pt: A viga está em balanço, en: The beam overhangs}
    value: member_overhangs(elastic_d, placement)
  bay:
    title: {pt: Distância entre os apoios, en: Distance between its supports}
    symbol: l_v
    unit: m
    value: member_bay_length(elastic_d, placement)
  t_slight:
    title: {pt: Momento de torção que dispensa armadura, en: Torque too slight to need bars}
    symbol: T_0
    unit: kN.m
    note: {pt: É metade do que o concreto resiste sozinho., en: It is half of what plain concrete carries.}
    value: fctd * min(bw, h) ^ 2 * max(bw, h) / 10
    examples:
      - {given: {fck: 30, bw: 20, h: 50}, value: 2.896}
  torque_<edge>:
    title: {pt: Momento de torção do modelo, en: Torque in the model}
    symbol: T_e,<edge>
    unit: kN.m
    value: member_torque(untwisted_d, placement, <edge>)
  m_unresisted_<edge>:
    title: {pt: Momento da extremidade que passa ao vão, en: End moment that passes to the span}
    symbol: ΔM_<edge>
    unit: kN.m
    cases:
      - {when: bent_<edge> or md_<edge> <= m_slight, value: 0 kN.m}
      - {value: md_<edge>}
first_cases:
  m_d_span: {value: "member_sagging(own_d, placement)"}
  m_d_<edge>: {value: "member_hogging(own_d, placement, <edge>)"}
  m_<serving>_span: {value: "member_sagging(elastic_<serving>, placement)"}
  m_<serving>_<edge>: {value: "member_hogging(elastic_<serving>, placement, <edge>)"}
  md_top:
    cases:
      - {when: "member_inner_hogging(own_d, placement) > m_slight", value: "member_inner_hogging(own_d, placement)"}
      - {value: 0 kN.m}
  v_d_<edge>: {value: "member_shear(own_d, placement, <edge>, 0 m)"}
  vd_<edge>: {value: v_d_<edge>}
  vd_red_<edge>:
    when: not given(vd_<edge>) and direct_<edge>
    standard: nbr6118
    clause: "17.4.1.2.1"
    value: member_shear(own_d, placement, <edge>, flat_<edge>)
  vd_past_<edge>:
    when: zoned_<edge> and stated(zone_<edge>) and not given(vd_<edge>)
    value: member_shear(own_d, placement, <edge>, zone_<edge>)
  envelopes: {value: "member_envelopes(own_d, placement)"}
  td_<edge>: {value: "if(max(torque_1, torque_2) > t_slight, torque_<edge>, 0 kN.m)"}
  td_past_<edge>: {value: td_<edge>}
  torque_needed: {value: "if(max(torque_<edge>) > t_slight, max(torque_<edge>) / span, 0 kN.m/m)"}

  bent_span: {value: "governs_span or member_sagging(elastic_d, placement) > m_slight"}
  bent_<edge>: {value: "m_needed_<edge> > m_slight or governs_<edge>"}
  bears_<edge>: {value: "end_<edge> != free or plan_held_inside(placement)"}
  top_<edge>:
    cases:
      - {when: not bent_<edge>, value: no_bars()}
      - lacks: top_<edge>
        undetermined: {pt: Esta extremidade tem momento negativo., en: This end hogs.}
  slender:
    cases:
      - {when: "overhung and bay >= h", value: "true"}
      - {when: "bay >= if(any(restrained_<edge>), 3, 2) * h", value: "true"}
      - undetermined:
          pt: O trecho entre apoios é curto para a altura. É um consolo ou uma viga-parede, que pede bielas e tirantes.
          en: The length between supports is short for the depth. This is a corbel or a deep beam, which needs struts and ties.
  pattern: {value: "alternated or any_over(slabs_above, alternated)"}
  loads_stated: {value: "true"}
  uplift_<edge>: {value: "max(0 kN, -member_wall_reaction(elastic_d, placement, <edge>))"}
  uplift_ignored_<edge>: {value: 0 kN}
  # A chain's own redistribution would leave the slabs out. A floor has the analyses of analyses.yaml instead.
  indeterminate_<edge>: {value: "false"}
rules:
  beam.flexure.released:
    title: {pt: Flexão no vão sem a torção de compatibilidade, en: Bending in the span with no compatibility torsion}
    group: flexure
    standard: nbr6118
    clause: "14.6.6.2"
    confirmed: single_source
    note:
      pt: O momento de uma extremidade simples não é verificado, e por isso o vão deve resistir sem ele.
      en: The moment at a simple end is not checked, so the span must hold without it.
    applies: in_plan and bent_span and sum(m_unresisted_<edge>) > 0 kN.m and slender
    require: md_span + sum(m_unresisted_<edge>) / 2 <= mrd_best_span
    examples:
      - like: beam
        given: &released {in_plan: true, bent_span: true, slender: true, m_unresisted_1: 8, m_unresisted_2: 4, mrd_best_span: 100}
        verdict: undetermined
      - {like: beam, given: {<<: *released, md_span: 94}, verdict: pass}
      - {like: beam, given: {<<: *released, md_span: 94.1}, verdict: fail}
