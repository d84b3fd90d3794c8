# The words that fields take. Each has its Portuguese label, its English label, then other ways of writing it.
# Letter case, accents, separators and the joining words of headings.yaml do not count.
words:
  position:
    inner: [Interno, Inner, interna, central, centro, interior, intermediário, pilar interno, internal]
    edge: [De borda, Edge, borda, bordo, extremidade, lateral, pilar de borda]
    corner: [De canto, Corner, canto, pilar de canto]
  ring_type:
    studs: [Conectores, Studs, conector, stud, pinos, pino]
    stirrups: [Estribos, Stirrups, estribo, links]
  block:
    clay: [Cerâmico de vedação, Hollow clay infill, cerâmico, bloco cerâmico, bloco cerâmico de vedação, tijolo furado,
      hollow clay, hollow brick]
    concrete: [Concreto de vedação, Concrete infill, concreto, bloco de concreto, bloco de concreto de vedação,
      concrete block]
    concrete_structural: [Concreto estrutural, Structural concrete block, bloco de concreto estrutural]
    clay_structural: [Cerâmico estrutural, Structural hollow clay, bloco cerâmico estrutural]
    brick: [Tijolo maciço, Solid clay brick, maciço, tijolo cerâmico maciço, solid brick]
    drywall: [Drywall, Drywall, gesso acartonado, plasterboard]
  type:
    solid: [Maciça, Solid, maciço, laje maciça, solid slab, mac]
    ribbed: [Nervurada, Ribbed, nervurado, laje nervurada, ribbed slab, waffle, waffle slab, nerv, cubeta, cubetas]
    lattice: [Treliçada, Lattice, treliçado, laje treliçada, treliça, vigota treliçada, vigotas treliçadas,
      pré-moldada treliçada, pré-fabricada treliçada, lattice slab, lattice joist, lattice joists, trel]
    stair: [Escada, Stair, escadas, stairs, staircase, lance de escada]
  support:
    simple: [Apoiada, Simple, apoiado, apoio, apoio simples, simples, simplesmente apoiada, simplesmente apoiado,
      articulada, articulado, rotulada, rotulado, simply supported, supported, pinned, hinged]
    fixed: [Engastada, Fixed, engastado, engaste, engastamento, clamped, built-in]
    free: [Livre, Free, borda livre, bordo livre, sem apoio, unsupported]
    continuous: [Contínua, Continuous, contínuo, continuidade]
  spanning:
    x: [x, x, lx, direção x, unidirecional x, uma direção x, one-way x]
    y: [y, y, ly, direção y, unidirecional y, uma direção y, one-way y]
    xy: [xy, xy, yx, x y, x e y, x and y, x+y, bidirecional, duas direções, 2 direções, em cruz, armada em cruz, ambas,
      two-way, both]
  axis:
    x: [x, x, lx, direção x]
    y: [y, y, ly, direção y]
  flag:
    "yes": [Sim, "Yes", s, y, "true", verdadeiro, "1"]
    "no": [Não, "No", n, "false", falso, "0"]
  aggregate:
    basalt: [Basalto, Basalt, diabásio, diabase, basalto e diabásio]
    granite: [Granito, Granite, gnaisse, gneiss, granito e gnaisse]
    limestone: [Calcário, Limestone]
    sandstone: [Arenito, Sandstone]
  exposure:
    I: [I, I, "1", CAA I, CAA 1, classe I, classe 1, class I, class 1, fraca, I fraca, weak]
    II: [II, II, "2", CAA II, CAA 2, classe II, classe 2, class II, class 2, moderada, II moderada, moderate]
    III: [III, III, "3", CAA III, CAA 3, classe III, classe 3, class III, class 3, forte, III forte, strong]
    IV: [IV, IV, "4", CAA IV, CAA 4, classe IV, classe 4, class IV, class 4, muito forte, IV muito forte, very strong]
  steel:
    CA-25: [CA-25, CA-25, "25"]
    CA-50: [CA-50, CA-50, "50", CA-50A]
    CA-60: [CA-60, CA-60, "60", CA-60B]
  use:
    residential: [Residencial, Residential, residência, apartamento, dormitório, dormitórios, quarto, quartos, suíte,
      sala de estar, sala de jantar, estar, sala residencial, cozinha residencial, banheiro residencial,
      corredor residencial, corredor interno, lavabo, dwelling, apartment, bedroom, living room, dining room]
    residential_service: [Área de serviço, Residential service area, despensa, lavanderia, lavanderia residencial,
      serviço, pantry, laundry, service area]
    residential_common: [Área comum residencial, Residential common area, área comum, áreas comuns, salão de festas,
      salão de jogos, academia de condomínio, party room, common area]
    attic: [Sótão, Attic]
    ceiling: [Forro, Ceiling, laje de forro]
    balcony: [Varanda residencial, Residential balcony, varanda, sacada, balcão, sacada residencial]
    balcony_commercial: [Varanda comercial, Commercial balcony, sacada comercial]
    balcony_public: [Varanda de acesso público, Public balcony, varanda pública, sacada pública]
    roof: [Cobertura, Roof, laje de cobertura, cobertura para manutenção, telhado]
    roof_solar: [Cobertura com placas solares, Roof with solar panels, cobertura solar, cobertura fotovoltaica,
      cobertura com painéis solares, solar roof]
    corridor_public: [Corredor de uso comum, Public corridor, corredor público, corredor comum, circulação comum,
      shared corridor]
    stair_private: [Escada privativa, Private stair, escada privada, escada sem acesso ao público]
    stair_public: [Escada de uso comum, Public stair, escada pública, escada comum, escada coletiva,
      escada com acesso ao público]
    stair_mall: [Escada de shopping ou cinema, Mall or cinema stair, escada de shopping, escada de cinema]
    stair_assembly: [Escada de teatro ou igreja, Theatre or church stair, escada de teatro, escada de igreja,
      escada de arquibancada]
    office: [Escritório, Office, escritórios, sala comercial, salas comerciais, sala de escritório, offices]
    archive_sliding: [Arquivo deslizante, Sliding archive, arquivos deslizantes, sliding files]
    classroom: [Sala de aula, Classroom, salas de aula]
    school_toilet: [Sanitário de escola, School toilet, banheiro de escola, sanitário escolar]
    hospital_ward: [Enfermaria, Hospital ward, quarto de hospital, ward]
    hospital_surgery: [Sala de cirurgia, Operating theatre, centro cirúrgico, sala cirúrgica, surgery]
    hotel_room: [Quarto de hotel, Hotel room, apartamento de hotel]
    library_reading: [Sala de leitura, Library reading room, biblioteca leitura, reading room]
    library_stacks: [Biblioteca com estantes, Library stacks, acervo, estantes de livros, biblioteca estantes]
    shop: [Loja, Shop, lojas, shops, retail]
    shop_storage: [Depósito de loja, Shop storage, estoque de loja]
    restaurant: [Restaurante, Restaurant, refeitório]
    kitchen_commercial: [Cozinha comercial, Commercial kitchen, cozinha industrial, cozinha de restaurante,
      cozinha não residencial]
    laboratory: [Laboratório, Laboratory, laboratórios, lab]
    assembly_fixed: [Plateia com assentos fixos, Assembly with fixed seats, assentos fixos,
      auditório com assentos fixos, fixed seats]
    assembly_movable: [Plateia com assentos móveis, Assembly with movable seats, assentos móveis,
      auditório com assentos móveis, movable seats]
    gym: [Ginásio, Gym, ginásio de esportes, academia comercial, quadra esportiva, gymnasium]
    dance_hall: [Salão de dança, Dance hall, pista de dança, salão de baile]
    technical: [Área técnica, Plant area, áreas técnicas, laje técnica, barrilete]
    storage: [Depósito geral, General storage, armazém, armazenagem, warehouse]
    garage: [Garagem, Garage, garagens, estacionamento, parking, car park]

# Everyday names that cover several choices with different requirements. They are refused, and the choices listed.
several:
  use:
    - {names: [sala, salas, room], could_be: [residential, office, classroom, library_reading, hospital_surgery]}
    - {names: [cozinha, copa, kitchen], could_be: [residential, kitchen_commercial]}
    - names: [banheiro, banheiros, banho, sanitário, sanitários, wc, bwc, bathroom, toilet]
      could_be: [residential, office, school_toilet, hotel_room, hospital_ward]
    - {names: [corredor, corredores, circulação, hall, corridor], could_be: [residential, corridor_public]}
    - {names: [escada, escadas, stair, stairs], could_be: [stair_private, stair_public, stair_mall, stair_assembly]}
    - {names: [escada residencial], could_be: [stair_private, stair_public]}
    - {names: [depósito, estoque, almoxarifado, store], could_be: [residential_common, shop_storage, storage, shop]}
    - {names: [biblioteca, library], could_be: [library_reading, library_stacks]}
    - names: [auditório, plateia, teatro, cinema, igreja, assembly, auditorium]
      could_be: [assembly_fixed, assembly_movable]
    - {names: [academia], could_be: [residential_common, gym]}
    - {names: [hospital], could_be: [hospital_ward, hospital_surgery, laboratory, corridor_public]}
    - {names: [escola, school], could_be: [classroom, school_toilet, corridor_public]}
    - {names: [hotel], could_be: [hotel_room, corridor_public, restaurant]}
    - {names: [comercial, comércio, commercial], could_be: [office, shop]}
    - {names: [terraço, terrace], could_be: [balcony, balcony_commercial, balcony_public, roof]}
    - {names: [salão], could_be: [residential_common, dance_hall, restaurant]}
  type:
    - {names: [pré-moldada, pré-fabricada, precast], could_be: [lattice, ribbed, solid]}
  spanning:
    - {names: [unidirecional, uma direção, 1 direção, one-way], could_be: [x, y]}
  support:
    - {names: [balanço, em balanço, cantilever], could_be: [free, fixed]}

# No steel, no truss, no slabs or no point loads.
none: [none, nenhuma, nenhum, sem, não, "no", não há, não tem, sem armadura, sem estribo, sem estribos, sem treliça]

# Marks that mean "nothing" to some and "not known" to others.
placeholders: [n/a, n/d, nan, nil, "null", não se aplica, a definir, tbd]

# How a case of a printed table of moments starts, as in "tipo 3".
table_cases: [tipo, caso, type, case]

# Initials of supports. They count only in a design that names none of its members by a single letter.
initials: {A: simple, E: fixed, L: free}
