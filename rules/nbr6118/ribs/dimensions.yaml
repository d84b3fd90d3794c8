standard: nbr6118
group: dimensions

quantities:
  rib_clear:
    title: {pt: Distância livre entre nervuras, en: Clear distance between ribs}
    symbol: l_0
    unit: cm
    when: ribs
    value: rib_spacing - bw
  rib_band:
    title: {pt: Faixa de espaçamento das nervuras, en: Band of rib spacing}
    clause: "13.2.4.2"
    remark: true
    choices:
      a:
        pt: "a) até 65 cm: dispensa-se a flexão da mesa, e o cortante é verificado como em lajes"
        en: "a) up to 65 cm: flange bending is waived, and shear is checked as in slabs"
      b:
        pt: >-
          b) de 65 a 110 cm: verifica-se a flexão da mesa, e o cortante como em vigas
          (como em lajes até 90 cm, com nervuras de mais de 12 cm)
        en: "b) 65 to 110 cm: flange bending is checked, and shear as in beams (as in slabs up to 90 cm, with ribs over 12 cm wide)"
      c:
        pt: "c) acima de 110 cm: a mesa é uma laje maciça apoiada em uma grelha de vigas"
        en: "c) over 110 cm: the flange is a solid slab on a grid of beams"
    when: ribs
    cases:
      - {when: rib_spacing <= 65 cm, value: a}
      - {when: rib_spacing <= 110 cm, value: b}
      - {value: c}
  hf_for_pipes:
    title: {pt: Espessura da mesa para tubulações maiores, en: Flange thickness for larger conduits}
    symbol: h_f,tub
    unit: cm
    clause: "13.2.4.2"
    value: 4 cm + if(pipes_cross, 2 * pipe, pipe)
  hf_least:
    title: {pt: Espessura mínima absoluta da mesa, en: Least flange thickness outright}
    symbol: h_f,min
    unit: cm
    clause: "13.2.4.2"
    cases:
      - {until: 2003, when: pipe == 0 mm, value: 3 cm}
      - {until: 2003, when: pipe <= 12.5 mm or hf < 4 cm or hf >= hf_for_pipes, value: 4 cm}
      - until: 2003
        undetermined:
          pt: A edição de 2003 não dá a espessura para tubulações de mais de 12,5 mm, e a mesa não atende às edições seguintes.
          en: The 2003 edition gives no thickness for conduits over 12.5 mm, and the flange does not meet the later editions.
      - {when: pipe == 0 mm, value: 4 cm}
      - {when: pipe <= 10 mm, value: 5 cm}
      - {value: hf_for_pipes}

rules:
  rib.flange_thickness:
    title: {pt: Espessura da mesa, en: Flange thickness}
    clause: "13.2.4.2"
    applies: ribs
    require:
      - hf >= hf_least
      - hf >= rib_clear / 15
    examples:
      - {like: waffle, given: {hf: 4}, verdict: pass}
      - {like: waffle, given: {hf: 3.9}, verdict: fail}
      - {like: waffle, given: {rib_spacing: 85, hf: 5}, verdict: pass}  # 75/15
      - {like: waffle, given: {rib_spacing: 86, hf: 5}, verdict: fail}
      - {like: waffle, given: {pipe: 10, hf: 5}, verdict: pass}
      - {like: waffle, given: {pipe: 8, hf: 4.9}, verdict: fail}
      - {like: waffle, given: {pipe: 10.5, hf: 5}, verdict: fail}
      - {like: waffle, given: {pipe: 20, hf: 6}, verdict: pass}
      - {like: waffle, given: {pipe: 20, pipes_cross: true, hf: 8}, verdict: pass}
      - {like: waffle, given: {pipe: 20, pipes_cross: true, hf: 7.9}, verdict: fail}
      - {like: waffle, given: {rib_spacing: 50, hf: 3}, edition: 2003, verdict: pass}
      - {like: waffle, given: {rib_spacing: 50, hf: 2.9}, edition: 2003, verdict: fail}
      - {like: waffle, given: {pipe: 12.5, hf: 4}, edition: 2003, verdict: pass}
      - {like: waffle, given: {pipe: 12.5, hf: 3.9}, edition: 2003, verdict: fail}
      - {like: waffle, given: {pipe: 13, hf: 3.9}, edition: 2003, verdict: fail}
      - {like: waffle, given: {pipe: 13, hf: 4}, edition: 2003, verdict: undetermined}
      - {like: waffle, given: {pipe: 13, hf: 5.3}, edition: 2003, verdict: pass}
      - {like: solid, verdict: not_applicable}
  rib.width:
    title: {pt: Largura da nervura, en: Rib width}
    clause: "13.2.4.2"
    note:
      pt: Nervuras de menos de 8 cm não podem ter armadura de compressão; nenhuma é considerada no cálculo.
      en: Ribs under 8 cm may hold no compression steel; none is counted in any rib.
    applies: ribs
    require: bw >= 5 cm
    examples:
      - {like: waffle, given: {bw: 5}, verdict: pass}
      - {like: waffle, given: {bw: 4.9}, verdict: fail}
  rib.spacing:
    title: {pt: Espaçamento entre nervuras, en: Rib spacing}
    clause: "13.2.4.2"
    applies: ribs
    require: rib_spacing <= 110 cm
    otherwise:
      title: {pt: mesa com a espessura de uma laje maciça, en: a flange as thick as a solid slab}
      clause: 13.2.4.2 c
      require: hf >= h_for_use
    examples:
      - {like: waffle, given: {rib_spacing: 110}, verdict: pass}
      - {like: waffle, given: {rib_spacing: 111, hf: 8}, verdict: warn}
      - {like: waffle, given: {rib_spacing: 111, hf: 7.9}, verdict: fail}
      - {like: waffle, given: {rib_spacing: 111, hf: 7}, edition: 2003, verdict: warn}
