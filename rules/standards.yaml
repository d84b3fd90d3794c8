standards:
  nbr6118:
    name: NBR 6118
    editions: [2003, 2014, 2023, 2026]
    note:
      pt: A edição de 2003 inclui a emenda de 2007; a de 2026 é a de 2023 com a Emenda 1.
      en: The 2003 edition includes its 2007 amendment; 2026 is the 2023 edition with Amendment 1.
  nbr6120:
    name: NBR 6120
    editions: [1980, 2019]
  nbr14859:
    name: NBR 14859-1
    editions: [2002]
    note:
      pt: Usam-se os valores de 2002. A edição de 2016 é uma especificação de produto, cujos itens não foram consultados.
      en: The figures are those of 2002. The 2016 edition is a product specification whose clauses were not consulted.

groups:
  dimensions: {pt: Dimensões, en: Dimensions}
  durability: {pt: Durabilidade, en: Durability}
  loads: {pt: Cargas, en: Loads}
  flexure: {pt: Flexão, en: Bending}
  shear: {pt: Cortante, en: Shear}
  punching: {pt: Punção, en: Punching}
  steel: {pt: Taxas de armadura, en: Steel ratios}
  detailing: {pt: Detalhamento, en: Detailing}
  anchorage: {pt: Ancoragem, en: Anchorage}
  cracking: {pt: Fissuração, en: Cracking}
  deflection: {pt: Flechas e vibração, en: Deflection and vibration}
  other: {pt: Outras, en: Other}
