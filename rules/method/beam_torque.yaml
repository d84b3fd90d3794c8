# The torque of a beam that clamps slab edges. Its supports are taken to keep it from twisting.
for: beam
quantities:
  clamp_root_<edge>:
    for: slab
    title: {pt: Momento de engaste que o equilíbrio exige, en: Clamping moment that equilibrium needs}
    symbol: t_eq,<edge>
    unit: kN.m/m
    value: if(clamp_needed_<edge>, clamp_d_<edge>, 0 kN.m/m)
    examples:
      - {like: solid, value: 0}
  clamp_back_<edge>:
    for: slab
    title: {pt: Momento permanente de um engaste dispensável, en: Permanent moment of a clamp that equilibrium can spare}
    symbol: t_g,c,<edge>
    unit: kN.m/m
    value: if(clamp_needed_<edge>, 0 kN.m/m, clamp_perm_<edge>)
    examples:
      - {like: cantilever, value: 0}
  clamp_share_<span>:
    for: slab
    title: {pt: Parcela dos engastes de que o vão precisa, en: Share of the clamping that the span needs}
    symbol: k_eng,<span>
    cases:
      - {when: not bent_<span> or released_d_<span> * strip <= mrd_<span>, value: "0"}
      - {when: md_<span> >= mrd_<span>, value: "1"}
      - {value: (released_d_<span> * strip - mrd_<span>) / (released_d_<span> * strip - md_<span>)}
    examples:
      - {like: propped_strip, given: {mrd_x: 12.03125}, value: 0.5}  # From 15.4 kN·m on a pin to 8.6625 on a clamp.
      - {like: propped_strip, given: {mrd_x: 8}, value: 1}
      - {like: propped_strip, value: 0}
  clamp_relied_<edge>:
    for: slab
    title: {pt: Momento de engaste de que o vão da laje precisa, en: Clamping moment that the slab's span needs}
    symbol: t_nec,<edge>
    unit: kN.m/m
    cases:
      - {when: clamp_needed_<edge> or clamp_optional_<edge>, value: 0 kN.m/m}
      - {value: "min(max(clamp_share_x, clamp_share_y) * clamp_d_<edge>, resisted_<edge>)"}
    examples:
      - {like: cantilever, value: 0}
  clamp_offered_<edge>:
    for: slab
    title: {pt: Momento que a borda recebe da laje oposta, en: Moment that the edge takes from the slab opposite}
    symbol: t_R,<edge>
    unit: kN.m/m
    cases:
      - {when: hinge_<edge>, value: gamma_f * clamp_perm_<edge>}
      - {value: resisted_<edge>}
  clamps_<edge>:
    for: slab
    title: {pt: A borda é engastada na viga, en: The edge is clamped to its beam}
    value: edge_<edge> == fixed or clamp_needed_<edge>
    examples:
      - {like: propped_strip, value: "true"}
  clamp_optional_<edge>:
    for: slab
    title: {pt: A laje resiste sem engaste nesta borda, en: The slab holds with no clamp at this edge}
    value: not clamps_<edge> or clamp_spare_<edge>

  clamping:
    title: {pt: A viga engasta uma laje, en: The beam clamps a slab}
    value: slabs > 0 and any_over(slabs, clamps_<their>)
  between_clamps:
    title: {pt: Há lajes engastadas dos dois lados, en: Slabs are clamped on both sides}
    value: slabs_on_both_sides and all_over(slabs, stated_fixed_<their>)
  stated_fixed_<edge>:
    for: slab
    title: {pt: A borda é declarada engastada, en: The edge is stated to be fixed}
    value: edge_<edge> == fixed
    examples:
      - {like: propped_strip, value: "true"}
  torque_needed:
    title: {pt: Torção de equilíbrio por metro, en: Equilibrium torque for each metre}
    symbol: t_d,eq
    unit: kN.m/m
    note:
      pt: >-
        Do lado oposto a um balanço só conta a carga permanente. Entre lajes engastadas, a viga recebe o que uma
        precisa e a outra não resiste; o resto é torção de compatibilidade.
      en: >-
        On the side opposite to a cantilever only the permanent load counts. Between clamped slabs, the beam takes
        what one needs and the other cannot resist; the rest is compatibility torsion.
    cases:
      - {when: not clamping, value: 0 kN.m/m}
      - when: between_clamps
        value: >-
          max(0 kN.m/m, max_over(slabs, clamp_root_<their>)
          - gamma_f * max(max_over(slabs, clamp_back_<their>), min_over(slabs, clamp_perm_<their>)),
          max_over(slabs, clamp_relied_<their>) - min_over(slabs, clamp_offered_<their>))
      - {value: "max_over(slabs, clamp_root_<their>)"}
  torque_spread:
    title: {pt: Torção de cálculo por metro, en: Design torque for each metre}
    symbol: t_d
    unit: kN.m/m
    cases:
      - {when: not clamping, value: 0 kN.m/m}
      - {when: between_clamps, value: torque_needed}
      - {value: "max_over(slabs, clamp_d_<their>)"}
  torque_given:
    title: {pt: Há torção informada, en: A torque is given}
    value: any(given(td_<section>))
  td_<edge>:
    title: &torque {pt: Momento de torção de cálculo, en: Design torque}
    symbol: T_d,<edge>
    unit: kN.m
    givable: true
    cases:
      - {when: not bears_<edge>, value: 0 kN.m}
      - {when: given(td_span) and not clamping, value: given_value(td_span)}
      - {when: cantilever, value: torque_spread * span}
      - {value: torque_spread * span / 2}
    examples:
      - {like: beam, given: {torque_spread: 12.47}, value: 31.175}
      - {like: propped_beam, given: {torque_spread: 5, end_2: free, span: 2}, value: 10}
      - {like: beam, given: {given.td_span: 7}, value: 7}
      - {like: beam, value: 0}
      - {like: beam, given: {bears_1: false}, value: 0}
  td_span:
    title: *torque
    symbol: T_d,m
    unit: kN.m
    givable: true
    note:
      pt: É a torção que acompanha o maior momento positivo. A de uma laje é tomada a um quarto do vão.
      en: The torque that goes with the largest sagging moment. A slab's is taken at a quarter of the span.
    cases:
      - {when: any(given(td_<edge>)), value: max(td_<edge>)}
      - {value: max(td_<edge>) / 2}
    examples:
      - {like: beam, given: {torque_spread: 4}, value: 5}
      - {like: beam, given: {given.td_2: 7}, value: 7}
  td_past_<edge>:
    title: {pt: Torção onde o trecho de estribos termina, en: Torque where the zone of stirrups ends}
    symbol: T_d,z<edge>
    unit: kN.m
    givable: true
    cases:
      - {when: torque_given or not clamping, value: td_span}
      - {when: cantilever, value: "torque_spread * if(bears_<edge>, span - zone_<edge>, zone_<edge>)"}
      - {value: torque_spread * abs(span / 2 - zone_<edge>)}
    examples:
      - {like: beam, given: {clamping: true, torque_spread: 4, zone_1: 1}, value: 6}
      - {like: propped_beam, given: {clamping: true, torque_spread: 4, zone_1: 0.5, end_2: free, span: 2}, value: 6}
  torque_spared:
    title: {pt: A torção é só de compatibilidade, en: The torsion is of compatibility alone}
    value: clamping and not torque_given and all_over(slabs, clamp_optional_<their>)
