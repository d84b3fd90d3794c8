# What the report's scope says. `method_*` and `unchecked_*` are chosen by checker/output/report/scope.py.
provenance:
  pt: As regras foram escritas a partir de fontes secundárias e não foram cotejadas com o texto oficial da ABNT. Em caso de divergência, vale a norma.
  en: The rules were written from secondary sources, and were not compared with ABNT's own text. Where they differ, the standard governs.
meaning:
  pt: “Atende” significa que as regras listadas se cumprem com os dados fornecidos e as hipóteses abaixo, e nada além disso. Um dado ausente nunca é tomado como zero; os valores assumidos estão marcados em cada elemento.
  en: “Pass” means that the listed rules hold with the data supplied and the assumptions below, and no more. A missing figure is never taken as zero; assumed values are marked on each member.

method_slabs:
  pt: As lajes sem coordenadas são painéis retangulares, sobre apoios rígidos e inteiramente carregados. As armadas em uma direção, os balanços e as escadas são faixas; as demais, placas elásticas, das quais se toma o maior momento e a maior flecha. Por isso os valores podem superar os de tabelas que dão o centro da laje.
  en: Slabs with no coordinates are rectangular panels, on rigid supports and fully loaded. One-way slabs, cantilevers and stairs are strips; the others are elastic plates, of which the largest moment and deflection are taken. The figures may therefore exceed those of tables that give the centre.
method_continuity:
  pt: Bordas contínuas de painéis são calculadas como engastadas, e depois os momentos das lajes vizinhas são compatibilizados. O momento de um balanço nunca é reduzido. As reações seguem as áreas de influência.
  en: Continuous edges of panels are solved as fixed, and the moments of neighbouring slabs are then reconciled. A cantilever's moment is never reduced. Reactions follow the tributary areas.
method_beams:
  pt: As vigas sem coordenadas são contínuas e elásticas, sobre apoios rígidos, com as reações das lajes indicadas e alternância de cargas quando a acidental é elevada. Sem a largura dos apoios, as cortantes são as dos eixos.
  en: Beams with no coordinates are continuous and elastic, on rigid supports, under the reactions of the slabs named, with pattern loading where the live load is heavy. With no width of support, shears are those at the axes.
method_plan:
  pt: O pavimento com coordenadas é uma só estrutura elástica de placas e vigas, resolvida por elementos finitos, com alternância de cargas quando a acidental é elevada. Os pilares são apoios que restringem a rotação quando se informa a sua altura. Os momentos das lajes são os de Wood e Armer, em média sobre 1 m.
  en: A floor with coordinates is one elastic structure of plates and beams, solved by finite elements, with pattern loading where the live load is heavy. Columns are supports, which restrain rotation where their height is stated. The slabs' moments are Wood and Armer's, as means over 1 m.
method_plan_routes:
  pt: Outra análise do pavimento, com redistribuição ou por lajes isoladas, só é aceita para um elemento se também atenderem por ela todos os que recebem a sua carga.
  en: Another analysis of the floor, with redistribution or by separate panels, is accepted for a member only if all those that take its load hold by it too.
method_punching:
  pt: Nos pilares verifica-se apenas a laje sobre eles, à punção e à flexão. A armadura de punção é suposta em linhas radiais.
  en: At columns only the slab over them is checked, for punching and bending. Punching steel is taken to lie on radial lines.
method_sections:
  pt: As resistências são as das barras do projeto, com o diagrama retangular de tensões. Onde não há comprimentos de corte, admite-se que as barras inferiores chegam aos apoios e que as superiores têm comprimento suficiente. As diagonais das treliças são ignoradas.
  en: Resistances are those of the bars provided, with the rectangular stress block. Where no cut lengths are stated, bottom bars are taken to reach the supports, and top bars to be long enough. Lattice diagonals are ignored.
method_service:
  pt: As flechas consideram a fissuração, pela inércia equivalente de Branson, e a fluência. A frequência natural é uma estimativa a partir da flecha.
  en: Deflections allow for cracking, by Branson's equivalent inertia, and for creep. The natural frequency is an estimate from the deflection.
method_loads:
  pt: Revestimentos e demais cargas permanentes são aceitos como declarados. As paredes sem posição são distribuídas sobre a laje.
  en: Finishes and other permanent loads are taken as stated. Walls with no position are spread over the slab.
method_routes:
  pt: Antes de reprovar um elemento, tenta-se o outro critério que a norma admite, se houver; o que só atende assim fica “com ressalva”. Recomendações nunca reprovam.
  en: Before a member fails, any other route that the standard admits is tried; what holds only that way gets a warning. Advisories never fail.

undetailed:
  pt: "Em {a}, faltam dados para verificar todo o detalhamento: ancoragens, comprimentos das barras ou reforço de aberturas."
  en: "In {a}, the data to check all the detailing are lacking: anchorage, the lengths of bars or the bars at openings."
undetailed_how:
  pt: Isso não altera o resultado. Confira esses pontos nos desenhos.
  en: That does not change the verdict. Compare those points with the drawings.
unchecked_columns: {pt: "Os próprios pilares, as fundações e a estabilidade global", en: "The columns themselves, foundations and global stability"}
unchecked_actions: {pt: "Vento, temperatura, retração e fadiga", en: "Wind, temperature, shrinkage and fatigue"}
unchecked_prestress: {pt: Protensão, en: Prestress}
unchecked_fire: {pt: Situação de incêndio, en: Fire}
unchecked_stages: {pt: Fases construtivas e escoramento, en: Construction stages and propping}
unchecked_laps: {pt: Emendas de barras, en: Laps of bars}
unchecked_deep: {pt: Vigas-parede, en: Deep beams}
unchecked_beam_live: {pt: Carga acidental própria das vigas frente à NBR 6120, en: A beam's own live load against NBR 6120}
unchecked_axles: {pt: Cargas por eixo de veículos acima de 30 kN, en: Axle loads of vehicles over 30 kN}
unchecked_panel_supports: {pt: "Nos painéis, a flexibilidade dos apoios", en: "In panels, the flexibility of the supports"}
unchecked_panel_pattern: {pt: "Nos painéis, a alternância de cargas além de um engaste declarado", en: "In panels, pattern loading past an edge stated as fixed"}
unchecked_corners: {pt: "Nos painéis, a armadura de canto", en: "In panels, corner steel"}
unchecked_hangers: {pt: "Nas vigas sem coordenadas, a armadura de suspensão", en: "In beams with no coordinates, hanger steel"}
unchecked_upstands: {pt: Suspensão de lajes em vigas invertidas, en: Hanger steel for slabs under upstand beams}
unchecked_rings: {pt: Espaçamento da armadura de punção ao longo de cada contorno, en: The spacing of punching steel along each ring}
