# Loads that act upwards: on a support, from the leverage of other spans; and on the span, from a slab that lifts it.
standard: nbr6118
for: beam

quantities:
  loads_stated:
    title: {pt: Os esforços decorrem das cargas, en: The forces follow from the loads}
    value: (slabs > 0 or ((stated(dead) or given(g)) and stated(live))) and not forces_given
    examples:
      - {like: beam, given: {dead: null}, value: "false"}
  g_least:
    title: {pt: Menor carga distribuída, en: Least spread load}
    symbol: p_min
    unit: kN/m
    clause: Table 11.1
    note:
      pt: A carga permanente favorável conta sem majoração, e a acidental só onde levanta.
      en: A favourable permanent load is not factored, and live load counts only where it lifts.
    cases:
      - {when: slabs > 0, value: "min(g, gamma_f * g) + gamma_f * sum_over(slabs, reaction_live_least_<their>)"}
      - {value: "min(g, gamma_f * g)"}
  gamma_lever:
    title: {pt: Coeficiente das cargas permanentes no levantamento, en: Factor on permanent loads for uplift}
    symbol: γ_g
    clause: Table 11.1
    value: if(cantilever, gamma_f, 1)
    examples:
      - {like: beam, value: 1}
  levered:
    title: {pt: O tramo pode levantar os apoios, en: The span may lift the supports}
    value: cantilever or g_least < 0 kN/m
  reaction_least_<edge>:
    title: {pt: Menor reação do tramo, en: Least reaction of the span}
    symbol: R_min,<edge>
    unit: kN
    value: >-
      least_reaction_at_<edge>(chain, span, i_plain_span, support_1, support_2, g_least, gamma_lever * g + gamma_f * p_live,
      point_loads, gamma_lever, gamma_f, pattern or any_over(chain, levered), fixity_full_1, fixity_full_2)
  uplift_ignored_<edge>:
    title: {pt: Levantamento desprezável, en: Negligible uplift}
    symbol: R_t,lim,<edge>
    unit: kN
    source: {pt: limiar deste projeto, en: this project's threshold}
    note:
      pt: Entre dois vãos apoiados, um levantamento pequeno quase não altera os esforços.
      en: Between two supported spans, a small uplift hardly changes the forces.
    cases:
      - {when: joined_<edge> and restrained_<edge>, value: "10 % * (vd_<edge> + sum_over(end_<edge>, vd_<their>))"}
      - {value: 0 kN}
    examples:
      - {like: propped_beam, given: {joined_1: true}, value: 9.844}
  uplift_<edge>:
    title: {pt: Força que levanta o apoio, en: Force that lifts the support}
    symbol: R_t,<edge>
    unit: kN
    givable: true
    value: max(0 kN, -reaction_least_<edge> - sum_over(end_<edge>, reaction_least_<their>))
    examples:
      - {like: beam, given: {g: -2}, value: 7}
      - {like: beam, value: 0}
  m_lifted:
    title: {pt: Maior momento negativo sob a menor carga, en: Largest hogging moment under the least load}
    symbol: M_min
    unit: kN.m
    value: >-
      spans_sagging(chain, span, i_plain_span, support_1, support_2, -p_d, -g_least,
      point_loads, -gamma_lever, -gamma_f, true, fixity_full_1, fixity_full_2)
  md_top:
    title: {pt: Momento negativo no meio do vão, en: Hogging moment within the span}
    symbol: M_d,sup
    unit: kN.m
    givable: true
    cases:
      - {when: "loads_stated and g_least < 0 kN/m and m_lifted > max(md_<edge>)", value: m_lifted}
      - {value: 0 kN.m}
    examples:
      - {like: beam, given: {g: -0.5}, value: 2.1875}
      - {like: propped_beam, given: {g: -0.5}, value: 0}
  m_midspan_hogging:
    title: {pt: Momento negativo que os vãos vizinhos levam ao meio do vão, en: Hogging that the spans beside bring to mid-span}
    symbol: M_d,m
    unit: kN.m
    value: >-
      spans_midspan_hogging(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d, point_loads,
      gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2)
  mrd_top:
    title: {pt: Momento resistente das barras superiores do vão, en: Moment of resistance of the span's top bars}
    symbol: M_Rd,sup
    unit: kN.m
    clause: "17.2.2"
    cases:
      - {when: not has_bars(top_span), value: 0 kN.m}
      - value: >-
          layered_moment(bars_top, layer_gap_top, d_top, as_top, fyd_top, 0 cm, 0 cm2, 0 MPa,
          block_stress, block_depth, bw, bw, 0 cm, es * strain_cu)

rules:
  beam.uplift:
    title: {pt: Levantamento do apoio, en: Uplift of the support}
    group: loads
    source: {pt: "estática, não é item de norma", en: "statics, not a clause"}
    advisory: true
    note:
      pt: O apoio precisa segurar a viga. Confirme a ancoragem, ou o peso que há sobre ele.
      en: The support must hold the beam down. Confirm the tie, or the weight that stands on it.
    at: edge
    applies: >-
      bears_<edge> and (given(uplift_<edge>) or (all_over(chain, loads_stated)
      and (joined_1 or joined_2 or g_least < 0 kN/m)))
    require: uplift_<edge> <= uplift_ignored_<edge>
    examples:
      - {like: beam, given: {given.uplift_1: 0}, at: 1, verdict: pass}
      - {like: beam, given: {g: -0.01}, at: 1, verdict: warn}
      - {like: beam, given: {g: 0}, at: 1, verdict: not_applicable}
  beam.flexure.top_span:
    title: {pt: Flexão negativa no vão, en: Hogging within the span}
    group: flexure
    clause: "17.2.2"
    applies: md_top > 0 kN.m and slender
    require: md_top <= mrd_top
    examples:
      # 2φ10 at d = 46 cm: 68.3 kN × 44.88 cm.
      - {like: beam, given: {top_span: 2φ10, md_top: 30.6}, verdict: pass}
      - {like: beam, given: {top_span: 2φ10, md_top: 30.7}, verdict: fail}
      - {like: beam, given: {top_span: none, md_top: 0.01}, verdict: fail}
      - {like: beam, given: {md_top: 0.01}, verdict: undetermined}
      - {like: beam, verdict: not_applicable}
  beam.flexure.midspan:
    title: {pt: Momento negativo no meio do vão, en: Hogging at mid-span}
    group: flexure
    clause: "17.2.2"
    advisory: true
    note:
      pt: As barras superiores do vão não bastam. Confirme que as dos apoios o atravessam.
      en: The span's top bars are not enough. Confirm that those of the supports run through it.
    applies: >-
      stated(top_span) and not stated(placement) and bent_span and any(joined_<edge>)
      and all_over(chain, loads_stated) and m_midspan_hogging > 0 kN.m
    require: m_midspan_hogging <= mrd_top
    examples:
      - {like: beam, given: &hogged {top_span: 2φ10, joined_1: true, m_midspan_hogging: 30.6}, verdict: pass}
      - {like: beam, given: {<<: *hogged, m_midspan_hogging: 30.7}, verdict: warn}
      - {like: beam, given: {<<: *hogged, m_midspan_hogging: 0.01}, verdict: pass}
      - {like: beam, given: {<<: *hogged, m_midspan_hogging: 0}, verdict: not_applicable}
