standard: nbr6118
for: beam
quantities:
  forces_given:
    title: {pt: Há momentos informados, en: Moments are given}
    value: any(given(md_<section>))
  indeterminate_<edge>:
    title: {pt: O momento no apoio pode ser redistribuído, en: The support moment can be redistributed}
    value: bent_<edge> and not cantilever and not any_over(end_<edge>, cantilever) and not any_over(chain, forces_given)
  delta_least_<edge>:
    title: {pt: Menor coeficiente de redistribuição, en: Least redistribution factor}
    symbol: δ_min,<edge>
    clause: "14.6.4.3"
    note: {pt: A estrutura é suposta de nós fixos., en: The frame is taken as non-sway.}
    value: max(0.75, if(fc <= 50 MPa, 0.44, 0.56) + 1.25 * xd_<edge>)
    examples:
      - {given: {fck: 50, xd_1: 0.2}, value: 0.75}
      - {given: {fck: 50, xd_1: 0.4}, value: 0.94}
      - {given: {fck: 51, xd_1: 0.2}, value: 0.81}
  m_kept_<edge>:
    title: {pt: Momento que a seção mantém no apoio, en: Moment that the section keeps at the support}
    symbol: M_δ,<edge>
    unit: kN.m
    cases:
      - when: indeterminate_<edge> and md_<edge> > mrd_<edge> and md_<edge> > mrd_doubly_<edge>
        value: min(md_<edge>, max(mrd_<edge>, delta_least_<edge> * md_<edge>))
      - {value: md_<edge>}
    examples:
      # MRd is 108.52 kN·m, or 111.24 kN·m with compression bars; a section that holds sheds nothing.
      - {like: propped_beam, given: {md_1: 111}, value: 111}
      - {like: propped_beam, given: {md_1: 120}, value: 108.52}
      - {like: propped_beam, given: {md_1: 160}, value: 120}
  m_cap_<edge>:
    title: {pt: Momento no apoio após a redistribuição, en: Support moment after redistribution}
    symbol: M_red,<edge>
    unit: kN.m
    cases:
      - {when: end_<edge> == continuous, value: "min(m_kept_<edge>, min_over(end_<edge>, m_kept_<their>))"}
      - {value: m_kept_<edge>}
  md_redistributed:
    title: {pt: Momento no vão após a redistribuição, en: Span moment after redistribution}
    symbol: M_red,m
    unit: kN.m
    value: >-
      redistributed_sagging(chain, span, i_plain_span, support_1, support_2, gamma_f * g, p_d,
      point_loads, gamma_f, gamma_f, pattern, m_cap_1, m_cap_2)
  carries_the_rest:
    title: {pt: O vão resiste ao momento redistribuído, en: The span carries the redistributed moment}
    value: md_redistributed <= mrd_span
