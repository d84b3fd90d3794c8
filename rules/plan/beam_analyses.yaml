# A beam's part in the other admitted analyses.
for: beam
standard: nbr6118
quantities:
  cap_<edge>:
    title: {pt: Momento em que a extremidade plastifica, en: Moment at which the end yields}
    symbol: M_p,<edge>
    unit: kN.m
    when: bent_<edge> and not overhung and not any_over(end_<edge>, overhung) and not given(md_<edge>)
    value: if(end_<edge> == continuous, mrd_<edge>, mrd_best_<edge>)
  caps:
    title: {pt: Momentos em que as extremidades plastificam, en: Moments at which the ends yield}
    value: end_moments(placement, cap_1, cap_2)
  m_unyielded_<edge>:
    title: {pt: Momento negativo antes da redistribuição, en: Hogging before redistribution}
    symbol: M_e,<edge>
    unit: kN.m
    value: member_hogging(if(by_panels, only_over(structure, beams_alone_elastic), elastic_d), placement, <edge>)
  yields_within_<edge>:
    title: {pt: A extremidade plastifica dentro dos limites, en: The end yields within the limits}
    clause: "14.6.4.3"
    note:
      pt: Uma extremidade que não continua em outra viga recebe só o que as suas barras resistem.
      en: An end that does not run on into another beam takes only what its bars carry.
    value: >-
      end_<edge> != continuous or not known(cap_<edge>) or cap_<edge> >= min(1, delta_least_<edge>) * m_unyielded_<edge>
    examples:
      - {like: propped_beam, given: {cap_1: 10, m_unyielded_1: 100}, value: true}
  stiff:
    title: {pt: A viga é um apoio rígido para as lajes, en: The beam is a stiff support for the slabs}
    source: {pt: limite adotado por este programa, en: this project's threshold}
    value: >-
      not any_over(slabs_above, in_plan)
      or rigidity >= 2 * min(sum_over(slabs, served_<their>), 2 * max_over(slabs, served_<their>))
  admitted:
    title: {pt: A análise é admitida para o elemento, en: The analysis is admitted for the member}
    cases:
      - {when: not in_plan, value: "false"}
      - {when: "by_panels and not (all_over(slabs_above, as_panel) and stiff)", value: "false"}
      - {value: known(own_d) and all(yields_within_<edge>)}
