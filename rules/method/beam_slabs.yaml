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
