# What a beam hands to the floor's solver: its rigidities, and its own load. The slabs bring theirs through the model.
for: beam
where: in_plan
axes:
  load: [d, freq, qp, rare, perm, live, own]
  cracked: [qp, rare]
quantities:
  in_plan: {title: {pt: Elemento em planta, en: Member in plan}, value: stated(start)}
  rigidity:
    title: {pt: Rigidez à flexão, en: Flexural rigidity}
    symbol: EI
    unit: kN.m2
    value: ecs * i_plain_span
  torsion_constant:
    title: {pt: Constante de torção, en: Torsion constant}
    symbol: J
    unit: cm4
    source: {pt: teoria de Saint-Venant, en: Saint-Venant's theory}
    value: >-
      max(bw, h) * min(bw, h) ^ 3 * (1 / 3 - 0.21 * min(bw, h) / max(bw, h) * (1 - (min(bw, h) / max(bw, h)) ^ 4 / 12))
    examples:
      - {given: {bw: 20, h: 20}, value: 22533}  # Timoshenko: 0.141 b⁴.
      - {given: {bw: 20, h: 40}, value: 73240}  # 0.229 h b³
  rigidity_torsion:
    title: {pt: Rigidez à torção, en: Torsional rigidity}
    symbol: GJ
    unit: kN.m2
    standard: nbr6118
    clause: "14.6.6.2"
    confirmed: single_source
    value: 15 % * ecs / (2 * (1 + poisson)) * torsion_constant
    examples:
      - {given: {ecs: 24000, torsion_constant: 100000}, value: 1500}
  clamps_slab:
    title: {pt: Há uma laje engastada na viga, en: A slab is fixed to the beam}
    value: plan_clamps_a_slab(placement)
  rigidity_untwisted:
    title: {pt: Rigidez à torção que só o equilíbrio usa, en: Torsional rigidity that only equilibrium uses}
    symbol: GJ_0
    unit: kN.m2
    value: if(clamps_slab, rigidity_torsion, rigidity_torsion / 1000)
  bar: {title: {pt: Barra no modelo, en: Bar in the model}, value: "bar_part(rigidity, rigidity_torsion)"}
  bar_untwisted:
    title: {pt: Barra sem torção de compatibilidade, en: Bar with no compatibility torsion}
    value: bar_part(rigidity, rigidity_untwisted)
  bar_qp: {title: &cracked {pt: Barra fissurada no modelo, en: Cracked bar in the model}, value: "bar_part(ecs * i_eq, rigidity_torsion)"}
  bar_rare: {title: *cracked, value: "bar_part(ecs * i_eq_rare, rigidity_torsion)"}

  g_own:
    title: {pt: Carga permanente própria da viga, en: The beam's own permanent load}
    symbol: g_v
    unit: kN/m
    value: if(given(g), given_value(g), self_weight + dead + walls)
  alternated:
    title: {pt: A carga variável é alternada, en: The live load is patterned}
    cases:
      - {when: live == 0 kN/m, value: "false"}
      - {when: "any_over(slabs_above, in_plan)", value: "any_over(slabs_above, alternated)"}
      - {standard: nbr6118, until: 2003, clause: "14.6.7.3", confirmed: single_source, value: live > 20 % * (g_own + live)}
      - {standard: nbr6118, clause: "14.6.6.3", value: live > (g_own + live) / 2}
  variable_<load>:
    title: {pt: Parte variável da carga própria, en: Live part of its own load}
    symbol: q_<load>
    unit: kN/m
    value: if(live == 0 kN/m, 0 kN/m, <load.live> * live)
  loading_<load>:
    title: {pt: Carga da viga no modelo, en: The beam's load in the model}
    value: >-
      beam_loading(<load.own> * self_weight + <load.dead> * (g_own - self_weight) + variable_<load>,
      if(alternated, variable_<load>, 0 kN/m))
  loading_unwalled:
    title: {pt: Carga permanente sem as paredes, en: Permanent load without the walls}
    value: beam_loading(g_own - walls, 0 kN/m)
first_cases:
  dead: {value: 0 kN/m}
  live: {value: 0 kN/m}
  g: {value: self_weight + dead + walls}
  outstands:
    when: not stated(flange_sides)
    value: plan_slab_sides(placement)
  clamping: {value: "false"}
