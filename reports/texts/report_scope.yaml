# What the report's scope says. `method_*` and `unchecked_*` are listed by scope.j2.
provenance:
  pt: As regras foram escritas a partir de fontes secundárias e não foram cotejadas com o texto oficial da ABNT. Em caso de divergência, vale a norma.
  en: The rules were written from secondary sources, and were not compared with ABNT's own text. Where they differ, the standard governs.
meaning:
  pt: “Atende” significa que as regras listadas se cumprem com os dados fornecidos e as hipóteses abaixo, e nada além disso. Um dado ausente nunca é tomado como zero; os valores assumidos estão marcados em cada elemento.
  en: “Pass” means that the listed rules hold with the data supplied and the assumptions below, and no more. A missing figure is never taken as zero; assumed values are marked on each member.

method_slabs:
  pt: As lajes são retangulares, sobre apoios rígidos e inteiramente carregadas. As armadas em uma direção, os balanços e as escadas são faixas; as demais, placas elásticas, das quais se toma o maior momento e a maior flecha. Por isso os valores podem superar os de tabelas que dão o centro da laje.
  en: Slabs are rectangular, on rigid supports and fully loaded. One-way slabs, cantilevers and stairs are strips; the others are elastic plates, of which the largest moment and deflection are taken. The figures may therefore exceed those of tables that give the centre.
method_continuity:
  pt: Bordas contínuas são calculadas como engastadas, e depois os momentos das lajes vizinhas são compatibilizados. O momento de um balanço nunca é reduzido. As reações seguem as áreas de influência.
  en: Continuous edges are solved as fixed, and the moments of neighbouring slabs are then reconciled. A cantilever's moment is never reduced. Reactions follow the tributary areas.
method_beams:
  pt: As vigas são contínuas e elásticas, sobre apoios rígidos, com as reações das lajes indicadas e alternância de cargas quando a acidental é elevada. As cortantes são tomadas nos eixos dos apoios.
  en: Beams are continuous and elastic, on rigid supports, under the reactions of the slabs named, with pattern loading where the live load is heavy. Shears are taken at the axes of the supports.
method_sections:
  pt: As resistências são as das barras do projeto, com o diagrama retangular de tensões. Admite-se que as barras inferiores chegam aos apoios e que as superiores têm comprimento suficiente. As diagonais das treliças são ignoradas.
  en: Resistances are those of the bars provided, with the rectangular stress block. Bottom bars are taken to reach the supports, and top bars to be long enough. Lattice diagonals are ignored.
method_service:
  pt: As flechas consideram a fissuração, pela inércia equivalente de Branson, e a fluência. A frequência natural é uma estimativa a partir da flecha.
  en: Deflections allow for cracking, by Branson's equivalent inertia, and for creep. The natural frequency is an estimate from the deflection.
method_loads:
  pt: Revestimentos e paredes são aceitos como declarados, e as paredes são distribuídas sobre a laje.
  en: Finishes and walls are taken as stated, and walls are spread over the slab.
method_routes:
  pt: Antes de reprovar um elemento, tenta-se o outro critério que a norma admite, se houver; o que só atende assim fica “com ressalva”. Recomendações nunca reprovam.
  en: Before a member fails, any other route that the standard admits is tried; what holds only that way gets a warning. Advisories never fail.

unchecked_punching: {pt: Punção e lajes lisas, en: Punching and flat slabs}
unchecked_prestress: {pt: Protensão, en: Prestress}
unchecked_anchorage: {pt: "Ancoragens, emendas e comprimentos das barras", en: "Anchorage, laps and the lengths of bars"}
unchecked_openings: {pt: Aberturas e lajes não retangulares, en: Openings and slabs that are not rectangular}
unchecked_fire: {pt: Situação de incêndio, en: Fire}
unchecked_stages: {pt: Fases construtivas e escoramento, en: Construction stages and propping}
unchecked_columns: {pt: "Pilares, fundações e estabilidade global", en: "Columns, foundations and global stability"}
unchecked_actions: {pt: "Vento, temperatura, retração e fadiga", en: "Wind, temperature, shrinkage and fatigue"}
unchecked_torsion: {pt: Torção e apoios indiretos de vigas, en: Torsion and indirect supports of beams}
unchecked_deep: {pt: Vigas-parede, en: Deep beams}
unchecked_beam_live: {pt: Carga acidental própria das vigas frente à NBR 6120, en: A beam's own live load against NBR 6120}
unchecked_pattern: {pt: Alternância de cargas nas lajes, en: Pattern loading of slabs}
unchecked_axles: {pt: Cargas por eixo de veículos acima de 30 kN, en: Axle loads of vehicles over 30 kN}
unchecked_corners: {pt: Armadura de canto das lajes, en: Corner steel of slabs}
unchecked_hogging: {pt: Momento negativo no meio de um vão, en: Hogging in the middle of a span}
