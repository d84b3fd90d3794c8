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
    examples:
      - {like: lattice, given: {truss: null, h: 11, hf: 3}, verdict: pass}
      - {like: lattice, given: {truss: null, h: 11, hf: 2.9}, verdict: fail}
      - {like: lattice, given: {truss: null, h: 11.5, hf: 3.9}, verdict: fail}
      - {like: lattice, given: {h: 24, hf: 4}, verdict: pass}
      - {like: lattice, given: {h: 24.5, hf: 4.9}, verdict: fail}
      - {like: lattice, given: {h: 24.5, hf: 5}, verdict: pass}
      - {like: ribs, verdict: not_applicable}
  lattice.height:
    title: {pt: Altura padronizada, en: Standard height}
    clause: 4.1, Table 1
    advisory: true
    note:
      pt: Outras alturas dependem de acordo entre fornecedor e comprador.
      en: Other heights are by agreement between supplier and buyer.
    applies: type == lattice
    require: standard_height
    examples:
      - {given: {type: lattice, h: 10, hf: 3}, verdict: pass}
      - {given: {type: lattice, h: 11, hf: 4}, verdict: pass}
      - {given: {type: lattice, h: 12, hf: 5}, verdict: pass}
      - {given: {type: lattice, h: 13, hf: 6}, verdict: warn}
      - {given: {type: lattice, h: 11, hf: 3}, verdict: pass}
      - {given: {type: lattice, h: 12, hf: 4}, verdict: pass}
      - {given: {type: lattice, h: 13, hf: 5}, verdict: pass}
      - {given: {type: lattice, h: 14, hf: 4}, verdict: pass}
      - {given: {type: lattice, h: 17, hf: 5}, verdict: pass}
      - {given: {type: lattice, h: 20, hf: 4}, verdict: pass}
      - {given: {type: lattice, h: 25, hf: 5}, verdict: pass}
      - {given: {type: lattice, h: 26, hf: 6}, verdict: warn}
      - {given: {type: lattice, h: 29, hf: 5}, verdict: pass}
      - {given: {type: lattice, h: 35, hf: 6}, verdict: pass}
      - {given: {type: lattice, h: 18, hf: 4}, verdict: warn}
  lattice.spacing:
    title: {pt: Intereixo mínimo das vigotas, en: Least joist spacing}
    clause: 4.2, Table 3
    confirmed: single_source
    advisory: true
    applies: type == lattice
    require: rib_spacing >= if(h <= 13 cm, 40 cm, 42 cm)
    examples:
      - {given: {type: lattice, h: 13, rib_spacing: 40}, verdict: pass}
      - {given: {type: lattice, h: 13, rib_spacing: 39.9}, verdict: warn}
      - {given: {type: lattice, h: 14, rib_spacing: 42}, verdict: pass}
      - {given: {type: lattice, h: 14, rib_spacing: 41.9}, verdict: warn}
  lattice.mesh:
    title: {pt: Armadura de distribuição, en: Distribution steel}
    group: steel
    source: &thesis
      pt: item não conhecido; valores de uma tese que cita a NBR 14860:2002
      en: clause not known; figures from a thesis that cites NBR 14860:2002
    confirmed: single_source
    applies: type == lattice
    require: as_flange >= if(bar_grade(bars_flange) == "CA-25", 0.9 cm2/m, 0.6 cm2/m) * metre
    examples:
      - {like: lattice, given: {mesh: 0.6 cm2/m}, verdict: pass}
      - {like: lattice, given: {mesh: 0.59 cm2/m}, verdict: fail}
      - {like: lattice, given: {steel: CA-25, mesh: 0.9 cm2/m}, verdict: pass}
      - {like: lattice, given: {steel: CA-25, mesh: 0.89 cm2/m}, verdict: fail}
  lattice.mesh_spacing:
    title: {pt: Espaçamento da armadura de distribuição, en: Spacing of the distribution steel}
    group: detailing
    source: *thesis
    confirmed: single_source
    applies: type == lattice and has_bars(mesh)
    require: s_flange <= 100 cm / 3
    examples:
      - {like: lattice, given: {mesh: φ6.3 c/33.3}, verdict: pass}
      - {like: lattice, given: {mesh: φ6.3 c/33.4}, verdict: fail}
      - {like: lattice, given: {mesh: 0.6 cm2/m}, verdict: undetermined}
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
    examples:
      - {like: lattice, given: {lx: 6, ly: 7, live: 5}, verdict: pass}
      - {like: lattice, given: {lx: 6.01, ly: 7}, verdict: warn}
      - {like: lattice, given: {live: 5.01}, verdict: warn}
      # No span within 6 m reaches 200 m² on a plausible width, so l_main is set apart from lx.
      - {like: lattice, given: {lx: 10, ly: 20, l_main: 6}, verdict: pass}
      - {like: lattice, given: {lx: 10, ly: 20.1, l_main: 6}, verdict: warn}
