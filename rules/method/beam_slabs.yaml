# What a beam learns from the slab edges that it names.
for: beam
quantities:
  runs_on_<edge>:
    for: slab
    title: {pt: A laje continua além da borda, en: The slab runs on past the edge}
    value: edge_<edge> == continuous
  slabs_on_both_sides:
    title: {pt: Há lajes citadas dos dois lados, en: Slabs are named on both sides}
    note:
      pt: Bordas que somam mais de uma vez e meia o vão não cabem de um só lado.
      en: Edges that add up to over one and a half spans cannot lie on one side.
    value: slabs > 1 and sum_over(slabs, edge_length_<their>) > 1.5 * span
  reaction_own_<edge>:
    for: slab
    title: {pt: Reação do peso próprio, en: Reaction of the self-weight}
    symbol: r_pp,<edge>
    unit: kN/m
    value: reaction_perm_<edge> * min(1, self_weight / g)
    examples:
      - {like: strip, given: {reaction_perm_x1: 6, g: 2}, value: 6}
  has_row_<edge>:
    title: {pt: Há lajes enfileiradas de um lado do vão, en: Slabs lie in a row along one side of the span}
    value: any_over(row_<edge>, jointed_anywhere)
  jointed_anywhere:
    for: slab
    title: {pt: A laje continua em outra, en: The slab runs on into another}
    value: any(runs_on_<edge>)
  from_slabs_<borne>:
    title: {pt: Reações das lajes, en: Reactions of the slabs}
    symbol: Σr_<borne>
    unit: kN/m
    note:
      pt: Cada reação age em todo o vão. De lajes enfileiradas do mesmo lado, só conta a maior.
      en: Each reaction acts along the whole span. Of slabs in a row on one side, only the largest counts.
    cases:
      - when: any(has_row_<edge>)
        value: >-
          sum_over(slabs, reaction_<borne>_<their>) - sum(if(has_row_<edge>,
          sum_over(row_<edge>, reaction_<borne>_<their>) - max_over(row_<edge>, reaction_<borne>_<their>), 0 kN/m))
      - {value: "sum_over(slabs, reaction_<borne>_<their>)"}
  names_slabs:
    title: {pt: A viga cita bordas de laje, en: The beam names slab edges}
    value: slabs > 0 and not stated(placement)
  carried_share_<edge>:
    for: slab
    title: {pt: Parcela da borda coberta pelas vigas que a citam, en: Share of the edge under which beams name it}
    symbol: Σl/l_<edge>
    value: sum_over(under_<edge>, span) / edge_length_<edge>
  carried_share:
    title: {pt: Menor parcela de borda coberta por vigas, en: Least share of an edge that beams lie under}
    symbol: Σl/l_b
    value: min_over(slabs, carried_share_<their>)

rules:
  beam.edge_length:
    title: {pt: Vigas ao longo de toda a borda da laje, en: Beams along the whole slab edge}
    group: loads
    source: {pt: "estática, não é item de norma", en: "statics, not a clause"}
    advisory: true
    note:
      pt: Os vãos que citam uma borda somam bem menos que ela. Confirme o que recebe o restante da reação.
      en: The spans that name an edge add up to much less than its length. Confirm what carries the rest of its reaction.
    applies: names_slabs
    require: carried_share >= 90 %
    examples:
      - {like: beam, verdict: not_applicable}
      - {like: beam, given: {names_slabs: true, carried_share: 0.9}, verdict: pass}
      - {like: beam, given: {names_slabs: true, carried_share: 0.899}, verdict: warn}
