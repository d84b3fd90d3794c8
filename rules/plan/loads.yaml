# The point, line and area loads of a plan. Each hands the solver its total force.
for: load
axes:
  load: [d, freq, qp, rare, perm, live, own]
places:
  d: {title: {pt: de cálculo, en: design}, dead: gamma_f, live: gamma_f}
  freq: {title: {pt: combinação frequente, en: frequent}, symbol: fr, dead: 1, live: psi1}
  qp: {title: {pt: combinação quase permanente, en: quasi-permanent}, dead: 1, live: psi2}
  rare: {title: {pt: combinação rara, en: characteristic}, symbol: k, dead: 1, live: 1}
  perm: {title: {pt: ações permanentes, en: permanent actions}, symbol: g, dead: 1, live: 0}
  live: {title: {pt: ações variáveis, en: live actions}, symbol: q, dead: 0, live: 1}
  own: {title: {pt: peso próprio, en: self-weight}, symbol: pp, dead: 0, live: 0}
defaults:
  dead: {when: stated(live) or (states_masonry and stated(start)), value: "0"}
  live: {value: "0"}
  masonry: {value: states_masonry}
quantities:
  unit_force:
    title: {pt: Força total de uma carga unitária, en: Total force of a unit load}
    symbol: F_1
    unit: kN
    cases:
      - {when: stated(outline), value: 1 kN/m2 * plan_load_area(placement)}
      - {when: stated(start), value: 1 kN/m * plan_load_length(placement)}
      - {value: 1 kN}
  force_dead:
    title: {pt: Força permanente, en: Permanent force}
    symbol: G
    unit: kN
    note:
      pt: Se a carga informa também o bloco e a altura da parede, vale o maior dos dois pesos.
      en: Where the load also states a wall's block and height, the larger of the two weights is taken.
    cases:
      - {when: states_masonry and stated(start), value: "max(dead, masonry_line / 1 kN/m) * unit_force"}
      - {value: dead * unit_force}
  force_live: {title: {pt: Força variável, en: Live force}, symbol: Q, unit: kN, value: live * unit_force}
  force:
    title: {pt: Força característica, en: Characteristic force}
    symbol: F_k
    unit: kN
    value: force_dead + force_live
  on_slabs: {title: {pt: A carga está sobre lajes, en: The load lies on slabs}, value: "any_over(slabs, in_plan)"}
  psi1: &psi
    title: {pt: Fator de combinação frequente, en: Frequent factor}
    symbol: ψ_1
    note: {pt: É o maior dos elementos sob a carga., en: It is the largest of the members under the load.}
    cases:
      - {when: live == 0, value: "0"}
      - {when: on_slabs, value: "max_over(slabs, psi1)"}
      - {when: "any_over(beams, in_plan)", value: "max_over(beams, psi1)"}
      - {value: "1"}
  psi2:
    <<: *psi
    title: {pt: Fator de combinação quase permanente, en: Quasi-permanent factor}
    symbol: ψ_2
    cases:
      - {when: live == 0, value: "0"}
      - {when: on_slabs, value: "max_over(slabs, psi2)"}
      - {when: "any_over(beams, in_plan)", value: "max_over(beams, psi2)"}
      - {value: "1"}
  alternated:
    title: {pt: A parte variável é alternada, en: The live part is patterned}
    value: live > 0 and (any_over(slabs, alternated) or any_over(beams, alternated))
  loading_<load>:
    title: {pt: Carga no modelo, en: Load in the model}
    value: >-
      force_loading(<load.dead> * force_dead + <load.live> * force_live,
      if(alternated, <load.live> * force_live, 0 kN))
  loading_unwalled:
    title: {pt: Carga permanente sem as paredes, en: Permanent load without the walls}
    value: force_loading(if(masonry, 0 kN, force_dead), 0 kN)
  spreads:
    title: {pt: A carga pode ser distribuída na laje, en: The load may be spread over the slab}
    value: not stated(at)
