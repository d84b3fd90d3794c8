not_a_point:
  pt: "“{value}” não é um ponto. Escreva x e y em metros, como (4,5; 0) ou [4.5, 0]."
  en: "“{value}” is not a point. Write x and y in metres, as in (4.5; 0) or [4.5, 0]."
not_an_outline:
  pt: "“{value}” não é um contorno. Escreva três pontos ou mais, como (0; 0) (4; 0) (4; 5) (0; 5)."
  en: "“{value}” is not an outline. Write three points or more, as in (0; 0) (4; 0) (4; 5) (0; 5)."
too_many_points: {pt: "“{value}” tem mais de {limit} pontos.", en: "“{value}” has more than {limit} points."}
not_a_load:
  pt: "“{value}” não é uma carga. Escreva-a em kN, kN/m ou kN/m²."
  en: "“{value}” is not a load. Write it in kN, kN/m or kN/m²."
found_in_plan:
  pt: "em planta, este dado vem da geometria. Apague-o, ou apague as coordenadas do elemento."
  en: "in a plan this follows from the geometry. Remove it, or remove the member's coordinates."
names_in_plan:
  pt: "em planta, os vizinhos vêm da geometria. Deixe em branco, ou escreva apoiada, engastada ou livre."
  en: "in a plan the neighbours follow from the geometry. Leave it blank, or write simple, fixed or free."
only_in_plan:
  pt: "só uma laje em planta pode ter aberturas. Informe o contorno dela."
  en: "only a slab in plan can have openings. State its outline."
stair_in_plan:
  pt: "uma escada não entra na planta. Descreva-a por lx, ly e bordas, e lance a reação dela como carga."
  en: "a stair is no part of a plan. State it by lx, ly and its edges, and put its reaction among the loads."
needs_both_ends: {pt: "informe o início e o fim.", en: "state both the start and the end."}
load_place:
  pt: "informe onde a carga atua, de um só modo: um ponto (at), o início e o fim de uma linha, ou um contorno."
  en: "state where the load acts, in one way alone: a point (at), the start and end of a line, or an outline."
load_unit:
  pt: "“{value}” não combina com a forma desta carga, que se mede em {unit}."
  en: "“{value}” does not suit the form of this load, which is measured in {unit}."
too_far:
  pt: "fica a mais de {limit} m do resto do pavimento. Confira as coordenadas, que são em metros."
  en: "it lies over {limit} m from the rest of the floor. Check the coordinates, which are in metres."
too_large:
  pt: >-
    o pavimento tem mais de {area} m² ou de {parts} vértices. Confira as coordenadas, que são em metros, ou divida-o
    nas juntas de dilatação.
  en: >-
    the floor has over {area} m² or {parts} corners. Check the coordinates, which are in metres, or divide it at its
    movement joints.
no_area: {pt: "o contorno não tem área.", en: "the outline has no area."}
crosses_itself:
  pt: "o contorno cruza a si mesmo. Escreva os vértices na ordem em que se percorre a borda."
  en: "the outline crosses itself. Write the corners in the order in which the edge runs."
opening_outside: {pt: "uma abertura sai do contorno da laje.", en: "an opening goes outside the slab's outline."}
opening_divides:
  pt: "as aberturas dividem a laje em partes, ou não deixam nada dela. Descreva cada parte como uma laje."
  en: "the openings cut the slab into parts, or leave nothing of it. State each part as a slab."
no_length: {pt: "o início e o fim coincidem.", en: "the start and the end are one point."}
overlaps: {pt: "sobrepõe-se a {other}.", en: "it overlaps {other}."}
off_axis:
  pt: "um lado da laje fica sobre {other}, mas não chega ao eixo. Leve o contorno até os eixos dos apoios."
  en: "a side of the slab lies on {other}, but stops short of its axis. Take the outline to the axes of the supports."
loose_slab:
  pt: "nada sustenta esta laje: ela pode descer ou girar sem se deformar. Confira os apoios, os níveis e as rótulas."
  en: "nothing holds this slab: it can drop or tilt without bending. Check its supports, levels and hinges."
loose_beam:
  pt: "nada sustenta esta viga: ela pode descer ou girar sem se deformar. Confira os apoios e as rótulas."
  en: "nothing holds this beam: it can drop or tilt without bending. Check its supports and hinges."
idle_column: {pt: "nenhuma laje ou viga se apoia neste pilar.", en: "no slab or beam rests on this column."}
idle_walls:
  pt: "Nenhuma laje ou viga se apoia nestas paredes: {names}."
  en: "No slab or beam rests on these walls: {names}."
load_on_nothing:
  pt: "a carga, ou parte dela, não está sobre nenhuma laje, viga ou parede deste pavimento."
  en: "the load, or part of it, lies on no slab, beam or wall of this floor."
top_bars_differ:
  pt: "os dois lados da ligação informam armaduras diferentes: {listed}. Informe-a de um só lado, ou em joints."
  en: "the two sides of the joint state different bars: {listed}. State them on one side, or under joints."
joint_incomplete:
  pt: "uma ligação informa duas lajes diferentes e a armadura superior entre elas."
  en: "a joint states two different slabs, and the top bars between them."
joint_twice: {pt: "já existe uma ligação entre estas lajes.", en: "there is already a joint between these slabs."}
joint_apart:
  pt: "estas lajes não são contínuas: não se tocam, estão em níveis diferentes ou uma delas tem a borda livre."
  en: "these slabs are not continuous: they do not touch, lie at different levels, or one has that edge free."
left_out: {pt: "{name} ficou fora da análise: {cause}", en: "{name} was left out of the analysis: {cause}"}
carries_plan:
  pt: "uma laje em planta só se apoia em vigas em planta. Informe o início e o fim desta viga."
  en: "a slab in plan rests only on beams in plan. State this beam's start and end."
placement: {pt: Posição na planta, en: Place in the plan}
plan: {pt: Geometria da estrutura, en: Geometry of the structure}
point_loads_in_plan:
  pt: "em planta, lance as cargas concentradas na lista de cargas (loads), com as coordenadas."
  en: "in a plan, state point loads under loads, with their coordinates."
analysed:
  pt: "O pavimento foi analisado como uma só estrutura elástica, por elementos finitos."
  en: "The floor was analysed as one elastic structure, by finite elements."
floor_analysed:
  pt: "O pavimento {floor} foi analisado como uma só estrutura elástica, por elementos finitos."
  en: "Floor {floor} was analysed as one elastic structure, by finite elements."
equilibrium:
  pt: "Cargas de cálculo: {load} kN; reações: {reaction} kN."
  en: "Design loads: {load} kN; reactions: {reaction} kN."
not_solved:
  pt: "Faltam dados para resolver ao menos uma parte dele."
  en: "At least one part of it lacks the data to be solved."
other_analysis:
  pt: "Há verificações que só atendem por outra análise admitida: {titles}."
  en: "Some checks hold only by another admitted analysis: {titles}."
analysis_lacks_data:
  pt: "Não atende no modelo elástico. Pode atender por {title} ({clause}), mas para isso faltam dados de {listed}."
  en: "It fails the elastic model. It may hold by {title} ({clause}), but that lacks data on {listed}."
columns_unchecked:
  pt: "Os pilares em si não são verificados: o resultado de um pilar trata só da sua ligação com o pavimento."
  en: "The columns themselves are not checked: a column's verdict covers only its joint with the floor."
