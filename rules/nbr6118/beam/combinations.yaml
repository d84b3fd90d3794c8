# Each live load on a beam keeps the ψ of its own use: the beam's, or that of the slab which it comes from.
standard: nbr6118
for: beam
places:
  frequent: {title: {pt: combinação frequente, en: frequent}, symbol: "1", table: frequent_factor}
  lasting: {title: {pt: combinação quase permanente, en: quasi-permanent}, symbol: "2", table: quasi_permanent_factor}
axes:
  share: [frequent, lasting]

quantities:
  psi_mean_<share>:
    title: {pt: Fator de combinação médio das cargas da viga, en: Mean combination factor of the beam's loads}
    symbol: ψ_<share>,med
    clause: Table 11.2
    value: >-
      (<share.table>(occupancy) * live + sum_over(slabs, <share>_reaction_<their>))
      / (live + sum_over(slabs, pressing_reaction_<their>))
  mixed_uses:
    title: {pt: Há laje de uso mais desfavorável, en: A slab has a less favourable use}
    value: slabs > 0 and max_over(slabs, psi1) > frequent_factor(occupancy) and p_live > 0 kN/m
  psi1:
    title: {pt: Fator de combinação frequente, en: Frequent combination factor}
    symbol: ψ_1
    clause: Table 11.2
    cases:
      - {when: mixed_uses, value: "max(frequent_factor(occupancy), psi_mean_frequent)"}
      - {value: frequent_factor(occupancy)}
  psi2:
    title: {pt: Fator de combinação quase permanente, en: Quasi-permanent combination factor}
    symbol: ψ_2
    clause: Table 11.2
    givable: true
    cases:
      - {when: mixed_uses, value: "max(quasi_permanent_factor(occupancy), psi_mean_lasting)"}
      - {value: quasi_permanent_factor(occupancy)}
    examples:
      - {like: beam, given: {use: office}, value: 0.4}
      - {like: beam, given: {mixed_uses: true, psi_mean_lasting: 0.5}, value: 0.5}

  pressing_reaction_<edge>:
    for: slab
    title: {pt: Reação acidental para baixo, en: Downward live reaction}
    symbol: r_q,<edge>
    unit: kN/m
    value: max(0 kN/m, reaction_live_<edge>)
    examples:
      - {like: strip, given: {reaction_live_x1: -2}, value: 0}
  frequent_reaction_<edge>:
    for: slab
    title: {pt: Reação acidental frequente, en: Frequent live reaction}
    symbol: r_fr,<edge>
    unit: kN/m
    value: psi1 * pressing_reaction_<edge>
  lasting_reaction_<edge>:
    for: slab
    title: {pt: Reação acidental quase permanente, en: Quasi-permanent live reaction}
    symbol: r_qp,<edge>
    unit: kN/m
    value: psi2 * pressing_reaction_<edge>
