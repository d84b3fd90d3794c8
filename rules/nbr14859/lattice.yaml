standard: nbr14859
group: dimensions

quantities:
  topping_least:
    title: {pt: Espessura mínima da capa, en: Least topping}
    symbol: h_f,min
    unit: cm
    clause: 5.3, Table 8
    confirmed: single_source
    cases:
      - {when: h <= 11 cm, value: 3 cm}
      - {when: h <= 24 cm, value: 4 cm}
      - {value: 5 cm}
  h_filler:
    title: {pt: Altura do enchimento, en: Height of the filler}
    symbol: h_e
    unit: cm
    value: h - hf
  standard_height:
    title: {pt: Alturas do enchimento e total padronizadas, en: The filler and total heights are a standard pair}
    clause: 4.1, Table 1
    when: type == lattice
    cases:
      - {when: h_filler == 7 cm, value: "h in [10 cm, 11 cm, 12 cm]"}
      - {when: h_filler == 8 cm, value: "h in [11 cm, 12 cm, 13 cm]"}
      - {when: "h_filler in [10 cm, 12 cm, 16 cm, 20 cm]", value: "hf in [4 cm, 5 cm]"}
      - {when: "h_filler in [24 cm, 29 cm]", value: "hf in [5 cm, 6 cm]"}
      - {value: "false"}

rules:
  lattice.topping:
    title: {pt: Espessura da capa, en: Topping thickness}
    clause: 5.3, Table 8
    confirmed: single_source
    applies: type == lattice
    require: hf >= topping_least
  lattice.height:
    title: {pt: Altura padronizada, en: Standard height}
    clause: 4.1, Table 1
    advisory: true
    note: {pt: Outras alturas dependem de acordo entre fornecedor e comprador., en: Other heights are by agreement between supplier and buyer.}
    applies: type == lattice
    require: standard_height
  lattice.spacing:
    title: {pt: Intereixo mínimo das vigotas, en: Least joist spacing}
    clause: 4.2, Table 3
    confirmed: single_source
    advisory: true
    applies: type == lattice
    require: rib_spacing >= if(h <= 13 cm, 40 cm, 42 cm)
  lattice.mesh:
    title: {pt: Armadura de distribuição, en: Distribution steel}
    group: steel
    source: &thesis
      pt: item não conhecido; valores de uma tese que cita a NBR 14860:2002
      en: clause not known; figures from a thesis that cites NBR 14860:2002
    confirmed: single_source
    applies: type == lattice
    require: as_flange >= if(bar_grade(bars_flange) == "CA-25", 0.9 cm2/m, 0.6 cm2/m) * metre
  lattice.mesh_spacing:
    title: {pt: Espaçamento da armadura de distribuição, en: Spacing of the distribution steel}
    group: detailing
    source: *thesis
    confirmed: single_source
    applies: type == lattice and has_bars(mesh)
    require: s_flange <= 100 cm / 3
  lattice.load_test:
    title: {pt: Dispensa de prova de carga, en: No load test is called for}
    group: loads
    clause: "6.3.1"
    confirmed: single_source
    advisory: true
    note: {pt: "Acima de qualquer destes limites, prevê-se uma prova de carga.", en: "Past any of these limits, a load test is called for."}
    applies: type == lattice
    require:
      - l_main <= 6 m
      - live <= 5 kN/m2
      - lx * ly <= 200 m2
