standard: nbr6118
for: [slab, beam, column]

tables:
  frequent_factor:
    title: {pt: Fator de combinação frequente, en: Frequent combination factor}
    clause: Table 11.2
    rows: {dwelling: 0.4, crowd: 0.6, store: 0.7}
  quasi_permanent_factor:
    title: {pt: Fator de combinação quase permanente, en: Quasi-permanent combination factor}
    clause: Table 11.2
    rows: {dwelling: 0.3, crowd: 0.4, store: 0.6}

quantities:
  gamma_f: {for: [slab, beam, column, load], title: {pt: Coeficiente de ponderação das ações, en: Load factor}, symbol: γ_f, clause: Table 11.1, value: "1.4"}
  occupancy:
    title: {pt: Categoria do uso, en: Class of use}
    clause: Table 11.2
    note:
      pt: O enquadramento de cada uso nas três linhas da tabela é uma leitura deste projeto.
      en: Which of the table's three rows a use falls in is this project's reading.
    choices:
      dwelling: {pt: residencial, en: dwellings}
      crowd: {pt: "escritórios, comércio e público", en: "offices, shops and crowds"}
      store: {pt: "bibliotecas, arquivos, depósitos e garagens", en: "libraries, archives, stores and garages"}
    cases:
      - when: >-
          use in [residential, residential_service, attic, ceiling, balcony, roof, roof_solar, stair_private, hotel_room]
        value: dwelling
      - when: use in [archive_sliding, library_reading, library_stacks, shop_storage, storage, garage]
        value: store
      - {value: crowd}
  psi1:
    for: slab
    title: {pt: Fator de combinação frequente, en: Frequent combination factor}
    symbol: ψ_1
    clause: Table 11.2
    value: frequent_factor(occupancy)
  psi2:
    for: slab
    title: {pt: Fator de combinação quase permanente, en: Quasi-permanent combination factor}
    symbol: ψ_2
    clause: Table 11.2
    givable: true
    value: quasi_permanent_factor(occupancy)
    examples:
      - {given: {use: residential}, value: 0.3}
      - {given: {use: office}, value: 0.4}
      - {given: {use: garage}, value: 0.6}
