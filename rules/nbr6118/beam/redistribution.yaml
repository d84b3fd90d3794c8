# Where a support is too weak for its elastic moment. A fixed outer end first gives way, as a spring, until it takes what
# its top bars carry. The inner supports may then shed within 14.6.4.3.
standard: nbr6118
for: beam
quantities:
  indeterminate_<edge>:
    title: {pt: O momento no apoio pode ser redistribuído, en: The support moment can be redistributed}
    value: bent_<edge> and not cantilever and not any_over(end_<edge>, cantilever) and not any_over(chain, forces_given)
  partly_<edge>:
    title: {pt: O engaste pode ser parcial, en: The fixed end may be partly fixed}
    value: end_<edge> == fixed and indeterminate_<edge>
  has_partly:
    title: {pt: Há engaste que pode ser parcial, en: An end may be partly fixed}
    value: any(partly_<edge>)
  m_borne_<edge>:
    title: {pt: Maior momento que o engaste recebe, en: Most that the fixed end takes}
    symbol: M_eng,<edge>
    unit: kN.m
    when: partly_<edge>
    value: mrd_best_<edge>
  fixity_<edge>:
    title: {pt: Grau de engastamento, en: Fixity}
    symbol: φ_<edge>
    note:
      pt: Vai de 0, apoio simples, a 1, engaste perfeito. É o maior com que as barras superiores resistem.
      en: From 0, a pin, to 1, a full clamp. It is the largest at which the top bars hold.
    cases:
      - when: partly_<edge>
        value: >-
          fixity_at_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
          point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2, m_borne_1, m_borne_2)
      - {value: fixity_full_<edge>}
    examples:
      - {like: propped_beam, value: 1}
      - {like: propped_beam, given: {mrd_best_1: 59.0625}, value: 0.6}  # Of 31.5 × 5²/8.
      - {like: propped_beam, given: {top_1: null}, value: 1}
  m_freed_<edge>:
    title: {pt: Momento no apoio com os engastes parciais, en: Support moment with the ends partly fixed}
    symbol: M_φ,<edge>
    unit: kN.m
    cases:
      - when: end_<edge> == continuous and any_over(chain, has_partly)
        value: >-
          spans_hogging_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
          point_loads, gamma_f, gamma_f, pattern, fixity_1, fixity_2)
      - {value: md_<edge>}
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
      - {when: partly_<edge>, value: "min(md_<edge>, mrd_best_<edge>)"}
      - when: indeterminate_<edge> and m_freed_<edge> > mrd_<edge> and m_freed_<edge> > mrd_best_<edge>
        value: min(m_freed_<edge>, max(mrd_<edge>, delta_least_<edge> * m_freed_<edge>))
      - {value: m_freed_<edge>}
    examples:
      # MRd is 108.52 kN·m, or 111.24 kN·m with compression bars; a section that holds sheds nothing.
      - {like: propped_beam, given: {partly_1: false, md_1: 111}, value: 111}
      - {like: propped_beam, given: {partly_1: false, md_1: 120}, value: 108.52}
      - {like: propped_beam, given: {partly_1: false, md_1: 160}, value: 120}
      - {like: propped_beam, given: {md_1: 160}, value: 111.24}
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
      capped_sagging(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
      point_loads, gamma_f, gamma_f, pattern, fixity_1, fixity_2, m_cap_1, m_cap_2)
  v_shift_<edge>:
    title: {pt: Variação da cortante com a redistribuição, en: Change in the shear by redistribution}
    symbol: ΔV_<edge>
    unit: kN
    value: >-
      capped_shear_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
      point_loads, gamma_f, gamma_f, pattern, fixity_1, fixity_2, m_cap_1, m_cap_2) - v_d_<edge>
  vd_shed_<edge>:
    title: {pt: Cortante após a redistribuição, en: Shear after redistribution}
    symbol: V_d,r<edge>
    unit: kN
    value: vd_<edge> + v_shift_<edge>
  vd_red_shed_<edge>:
    title: {pt: Cortante dos estribos após a redistribuição, en: Shear on the stirrups after redistribution}
    symbol: V_d,red,r<edge>
    unit: kN
    value: vd_red_<edge> + v_shift_<edge>

  span_takes_it:
    title: {pt: O vão resiste ao momento redistribuído, en: The span carries the redistributed moment}
    value: >-
      md_redistributed <= mrd_best_span
      and (not ductility_limited_span or xd_span <= xd_limit or md_redistributed <= m_limit_span
      or (laid_top and (x_doubly_span <= xd_limit * d_span or md_redistributed <= m_limit_doubly_span)))
    examples:
      - like: beam
        given: {md_redistributed: 100, xd_span: 0.5, m_limit_span: 90, top_span: 2φ10, x_doubly_span: 30, m_limit_doubly_span: 95}
        value: "false"
  support_takes_it_<edge>:
    title: {pt: O apoio resiste ao momento que mantém, en: The support carries the moment that it keeps}
    value: >-
      not bent_<edge> or m_cap_<edge> <= mrd_best_<edge>
      or (end_<edge> == continuous and direct_<edge> and m_cap_<edge> - md_<edge> + md_rounded_<edge> <= mrd_best_<edge>)
  web_takes_it_<edge>:
    title: {pt: A alma resiste à cortante redistribuída, en: The web carries the redistributed shear}
    value: >-
      v_shift_<edge> <= 0 kN or (vd_shed_<edge> <= vrd2_<edge>
      and (vd_red_shed_<edge> <= vrd3_<edge> or vd_red_shed_<edge> <= vrd3_ii_shed_<edge>
      or (wide and vd_shed_<edge> <= vrd1_<edge>))
      and (not zone_ends_<edge> or vd_past_<edge> + v_shift_<edge> <= max(vrd3_past_<edge>, vrd3_ii_past_<edge>)))
    examples:
      - like: beam
        given: {v_shift_1: 0.05, vd_shed_1: 100, vd_red_shed_1: 100, vrd3_1: 90, vrd3_ii_shed_1: 95, wide: true, vrd1_1: 80}
        value: "false"
      - {like: beam, given: {v_shift_1: 5, zone_ends_1: true, vd_past_1: 70, vrd3_past_1: 60, vrd3_ii_past_1: 72}, value: "false"}
  carries_the_rest:
    title: {pt: O tramo resiste aos esforços redistribuídos, en: The span holds after redistribution}
    value: cantilever or (span_takes_it and all(support_takes_it_<edge> and web_takes_it_<edge>))
  unharmed:
    title: {pt: "O tramo resiste, ou não é agravado", en: "The span holds, or is no worse off"}
    value: >-
      carries_the_rest
      or (md_redistributed <= md_span and all(m_freed_<edge> <= md_<edge> and v_shift_<edge> <= 0 kN))
    examples:
      - like: beam
        given: {<<: &unshed {carries_the_rest: false, md_redistributed: 90, md_1: 0, md_2: 0, v_shift_2: 0}, v_shift_1: 0}
        value: "true"
      - {like: beam, given: {<<: *unshed, v_shift_1: 0.05}, value: "false"}
