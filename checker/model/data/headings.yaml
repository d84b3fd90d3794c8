# Other names of fields and keys. A field's own name and its titles in fields/ are always understood.
# Letter case, accents, separators and the joining words below do not count.
joining: [de, da, do, das, dos, em, na, nas, "no", of, the]

# These are read as the word on the left wherever they appear in a name.
abbreviations:
  armadura: [arm, armaduras, armação, ferragem, barras]
  inferior: [inf, inferiores, positiva, positivo, positivas, pos]
  superior: [sup, superiores, negativa, negativo, negativas, neg]
  borda: [bordo, bordas]
  direcao: [dir]
  largura: [larg]
  nervura: [nervuras, nerv]
  parede: [paredes]
  carga: [cargas]
  permanente: [permanentes, perm]
  bars: [bar, rebar, reinforcement]

fields:
  any:
    id: [nome, name, identificação, identificador, ident, elemento, element, member, título, marca, mark]
    floor: [pav, pavto, pvto, andar, nível, storey, story, level]
    use: [utilização, ocupação, ambiente, finalidade, tipo de uso, usage, occupancy]
    fck: [concreto, classe do concreto, resistência do concreto, fck do concreto, concrete, concrete class]
    aggregate: [tipo de agregado, agregado graúdo, rocha, aggregate type]
    exposure: [classe de agressividade, classe de agressividade ambiental, agressividade, agressividade ambiental,
      classe ambiental, exposição, classe de exposição, exposure class]
    cover: [cob, cobr, cnom, cobrimento nominal, cobrimento inferior, recobrimento, nominal cover, bottom cover,
      cobrim]
    steel: [tipo de aço, categoria do aço, classe do aço, steel grade]
    camber: [cf, precamber]
    load_age: [t0, idade, idade da carga, idade de carga, loading age]
    stirrups: [estribo, armadura transversal, asw, stirrup, links]
    live: [q, qk, sc, acidental, carga acidental, variável, carga variável, carga de uso, sobrecarga de uso,
      sobrecarga de utilização, carga de utilização, sobrecarga, sobrecarga q, carga acidental q, acidental q,
      carga de ocupação, imposed load]
  slab:
    id: [lajes, nome da laje, id da laje, n da laje, nº da laje, painel, panel, slab id, slab name]
    type: [tipo de laje, tipologia, slab type]
    lx: [vão x, vão efetivo x, vão efetivo lx, vão teórico x, vão na direção x, lef x, span x, effective span x]
    ly: [vão y, vão efetivo y, vão efetivo ly, vão teórico y, vão na direção y, lef y, span y, effective span y]
    clear_x: [l0x, vão livre lx, lx livre, clear lx]
    clear_y: [l0y, vão livre ly, ly livre, clear ly]
    support_width: [largura dos apoios, largura da viga, largura das vigas]
    edge_x1: [x1, apoio x1, vínculo x1, vinculação x1, lado x1, support x1]
    edge_x2: [x2, apoio x2, vínculo x2, vinculação x2, lado x2, support x2]
    edge_y1: [y1, apoio y1, vínculo y1, vinculação y1, lado y1, support y1]
    edge_y2: [y2, apoio y2, vínculo y2, vinculação y2, lado y2, support y2]
    spanning: [direção das nervuras, direção das vigotas, direção da armadura, direção do vão, sentido, armada em,
      direction, span direction]
    h: [espessura, esp, altura, altura h, altura total, espessura total, espessura da laje, altura da laje, h total,
      h adotado, h adotada, espessura adotada, altura adotada, ht, thickness, total thickness, depth]
    hf: [capa, mesa, capeamento, espessura da capa, espessura da mesa, altura da capa, altura da mesa, flange, topping,
      flange thickness]
    bw: [largura da nervura, largura média da nervura, rib width]
    rib_spacing: [entre eixos, intereixos, espaçamento das nervuras, espaçamento entre nervuras, distância entre eixos,
      espaçamento das vigotas, espaçamento entre vigotas, eixo a eixo, joist spacing]
    filler_weight: [enchimento, material de enchimento, peso específico do enchimento, filler]
    truss: [código da treliça, tipo de treliça, armadura treliçada, truss code, lattice code]
    transverse_ribs: [nervura transversal, nervuras de travamento, travamento, travamentos]
    pipe: [tubo, eletroduto, conduíte, diâmetro da tubulação, diâmetro do eletroduto, conduit, pipe diameter]
    pipes_cross: [cruzamento de tubulações, cruzamento de tubos, cruzamento de eletrodutos, tubos se cruzam,
      tubulações cruzam, cruzamento]
    cover_top: [cob superior, cobr superior, cnom superior]
    screed: [contrapiso, tem contrapiso]
    strict_control: [controle rígido, controle rigoroso de execução]
    finishes: [revestimentos, rev, revest, carga de revestimento, acabamento, acabamentos, piso e revestimento,
      permanente adicional, carga permanente adicional, sobrecarga permanente, g2, grev, finish, superimposed dead load,
      sdl]
    walls: [alv, alvenaria, alvenarias, carga de parede, carga de alvenaria, peso das paredes, gpar, wall, wall load, masonry]
    wall_direction: [direção da alvenaria]
    edge_dead: [carga permanente na borda, permanente na borda livre, borda permanente, g borda]
    edge_live: [carga variável na borda, carga acidental na borda, acidental na borda, sobrecarga na borda, q borda,
      variável na borda livre, borda variável]
    edge_moment: [momento na borda livre, momento do guarda-corpo, m borda]
    vehicle_weight: [veículo, peso dos veículos, pbt, vehicle]
    bottom_x: [inferior x, armadura x, armadura na direção x, armadura inferior na direção x, as x, as inferior x,
      armadura x inferior, as x inferior, as x+, as x adotada, as x adotado, armadura x adotada,
      armadura adotada x, adotada x, armadura x+, as adotada x]
    bottom_y: [inferior y, armadura y, armadura na direção y, armadura inferior na direção y, as y, as inferior y,
      armadura y inferior, as y inferior, as y+, as y adotada, as y adotado, armadura y adotada,
      armadura adotada y, adotada y, armadura y+, as adotada y]
    top_x1: [superior x1, as superior x1, as x1, armadura x1, armadura superior na borda x1]
    top_x2: [superior x2, as superior x2, as x2, armadura x2, armadura superior na borda x2]
    top_y1: [superior y1, as superior y1, as y1, armadura y1, armadura superior na borda y1]
    top_y2: [superior y2, as superior y2, as y2, armadura y2, armadura superior na borda y2]
    mesh: [malha, tela, tela soldada, tela da capa, armadura da capa, armadura da mesa, armadura de distribuição]
    riser: [altura do degrau, espelho do degrau]
    tread: [pisada, passo, largura do degrau, going]
    flight: [comprimento do lance, flight length]
    flight_start: [começo do lance]
  beam:
    id: [vigas, nome da viga, id da viga, tramo, beam id, beam name]
    span: [l, lef, vão l, vão efetivo, vão teórico, effective span]
    bw: [b, base, largura, largura da alma, largura da viga, width]
    h: [altura, altura total, altura da viga, depth, height]
    bf: [largura da mesa, largura colaborante, flange width]
    hf: [espessura da mesa, altura da mesa, flange thickness]
    end_1: [apoio 1, extremo 1, vínculo 1, apoio esquerdo, apoio inicial, extremidade esquerda, support 1, left end]
    end_2: [apoio 2, extremo 2, vínculo 2, apoio direito, apoio final, extremidade direita, support 2, right end]
    slabs: [lajes, bordas de laje, bordas das lajes, lajes suportadas, slab edges]
    aggregate_size: [dmax, diâmetro máximo do agregado, dimensão máxima do agregado, tamanho do agregado]
    dead: [permanente, carga permanente, carga permanente adicional, g2]
    live: [carga variável adicional]
    point_loads: [carga pontual, cargas pontuais, concentradas, point load]
    bottom: [inferior, as inferior]
    top_1: [superior 1, as superior 1, armadura superior esquerda, armadura superior no apoio 1]
    top_2: [superior 2, as superior 2, armadura superior direita, armadura superior no apoio 2]
    skin: [pele, costela, costelas, as pele, skin steel]

# Names that look like a field and are not. `instead` are the fields to state; `why` is a text of model.yaml.
refused:
  slab:
    - why: includes_self_weight
      instead: [finishes]
      names: [g, gk, g total, permanente, carga permanente, carga permanente g, permanente total, carga permanente total,
        carga total, carga, carga distribuída, p, pk, pd, g+q, dead, dead load, permanent load, total load, load]
    - why: table_case_heading
      instead: [edge_x1, edge_x2, edge_y1, edge_y2]
      names: [caso, vinculação, caso de vinculação, tipo de vinculação, tipo de apoio, caso de apoio, apoios, bordas,
        condições de apoio, condições de contorno, case, edges, supports, support case]
  beam:
    - why: beam_includes_self_weight
      instead: [dead]
      names: [g, gk, g total, permanente total, carga permanente total, carga total, carga, carga distribuída, p, pk, pd,
        g+q, total load, load]

# Each key has its Portuguese label, its English label, then other names.
keys:
  sections:
    format: [Formato, Format]
    project: [Projeto, Project, obra, dados do projeto, dados da obra, dados gerais, project data]
    standards: [Normas, Standards, norma, edições]
    defaults: [Padrões, Defaults, padrão, valores padrão, default]
    prices: [Preços, Prices, preços unitários, custos, unit prices]
    slabs: [Lajes, Slabs, laje, slab]
    beams: [Vigas, Beams, viga, beam]
    columns: [Pilares, Columns, pilar, column]
    supports: [Paredes portantes, Bearing walls, apoios, supports]
    loads: [Cargas, Loads]
    joints: [Ligações, Joints, continuidades]
    unused: [Não usado, Unused, não usados]
    notices: [Avisos da importação, Notices]
    imported: [Importado, Imported]
  project:
    name: [Nome, Name, projeto, obra, nome do projeto, nome da obra, edifício, empreendimento, project, project name]
    designer: [Projetista, Designer, autor, autor do projeto, calculista]
    reviewer: [Revisor, Reviewer, revisora, verificador, verificadora, avaliador, avaliadora]
    revision: [Revisão, Revision, rev, versão]
    client: [Cliente, Client, contratante, proprietário]
    address: [Endereço, Address, local]
    date: [Data, Date]
    crea: [CREA, CREA]
    art: [ART, ART]
    notes: [Observações, Notes, observação, obs, notas]
    currency: [Moeda, Currency]
  standards:
    nbr6118: [NBR 6118, NBR 6118, ABNT NBR 6118, "6118"]
    nbr6120: [NBR 6120, NBR 6120, ABNT NBR 6120, "6120"]
  prices:
    concrete: [Preço do concreto, Concrete price, concreto]
    formwork: [Preço da fôrma, Formwork price, fôrma, fôrmas, preço das fôrmas]
    steel: [Preço do aço, Steel price, aço]
  figures:
    given: [Imposto, Given, impostos, valores impostos, dado, dados, valores dados, fornecido, fornecidos, adotado,
      adotados, informado, informados]
    claims: [Declarado, Claims, declarados, valores declarados, alegado, alegados, memorial, memória de cálculo, claim,
      claimed]
  point_load:
    at: [x, at, a, em, posição, distância, position]
    dead: [g, dead, permanente]
    live: [q, live, variável, acidental, sobrecarga]
