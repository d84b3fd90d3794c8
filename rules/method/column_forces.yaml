# What the floor gives a column. A column alone has its forces in `given`.
for: column
quantities:
  reaction_d:
    title: {pt: Reação de cálculo, en: Design reaction}
    symbol: R_d
    unit: kN
    givable: true
    cases:
      - undetermined:
          pt: Fora de uma planta, informe a reação em given, como reaction_d.
          en: Out of a plan, state the reaction in given, as reaction_d.
  md_<span>:
    title: {pt: Momento de cálculo transferido ao pilar, en: Design moment passed to the column}
    symbol: M_d,<span>
    unit: kN.m
    givable: true
    cases:
      - undetermined:
          pt: Fora de uma planta, informe os momentos em given, como md_x e md_y, mesmo que sejam nulos.
          en: Out of a plan, state the moments in given, as md_x and md_y, even where they are nil.
  hogging_<span>:
    title: {pt: Momento negativo de cálculo na face do pilar, en: Design hogging moment at the column's face}
    symbol: m_d,<span>
    unit: kN.m/m
    givable: true
    cases:
      - undetermined:
          pt: O momento negativo sobre o pilar só é calculado em planta.
          en: The hogging over a column is worked out only in a plan.
