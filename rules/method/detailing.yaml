# Whose detailing is judged. A check applies where its own data are stated, or to all under `--require detailing`.
for: [slab, beam]
quantities:
  detailing_required:
    for: [slab, beam, column]
    title: {pt: O detalhamento é exigido de todos os elementos, en: Detailing is required of every member}
    value: "false"
  some_cuts_<section>:
    title: {pt: Há comprimentos de corte, en: Cut lengths are stated}
    value: stated(<section.field>) and has_length(<section.field>)
  all_cuts_<section>:
    title: {pt: Todas as barras têm comprimento de corte, en: Every bar has a cut length}
    value: stated(<section.field>) and (has_all_lengths(<section.field>) or not has_bars(<section.field>))
  cuts_complete_<section>:
    title: {pt: Os comprimentos de corte estão completos, en: The cut lengths are complete}
    cases:
      - {when: all_cuts_<section>, value: "true"}
      - lacks: <section.field>
        undetermined:
          pt: Falta o comprimento de corte das barras, como C=428.
          en: The bars lack a cut length, such as C=428.
  cuts_judged_<section>:
    title: {pt: Os comprimentos das barras são verificados, en: The lengths of the bars are judged}
    value: (some_cuts_<section> or detailing_required) and cuts_matter_<section>
  undetailed:
    title: {pt: Parte do detalhamento não foi verificada, en: Some detailing was not judged}
    cases:
      - {when: detailing_required, value: "false"}
      - {when: known(detailing_left), value: detailing_left}
      - {value: "true"}
