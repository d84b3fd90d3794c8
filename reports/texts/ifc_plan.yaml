# What the report says of a model read in plan. Most are followed by the elements that they concern.
concerning: {pt: "{what} Elementos ({count}): {names}.", en: "{what} Elements ({count}): {names}."}
no_floors:
  pt: "o modelo não tem lajes nem vigas de concreto que possam ser postas em planta. {reasons}"
  en: "the model has no concrete slabs or beams that can be laid out in plan. {reasons}"

# The whole model
no_walls:
  pt: >-
    O IFC não traz paredes sobre as lajes, a menos que as modele, e este não as modela. Só foram consideradas as cargas
    de parede declaradas nas vigas: acrescente as demais com --overlay ou --set walls.
  en: >-
    An IFC holds no walls on slabs unless it models them, and this one does not. Only the wall loads that beams state
    were taken: add the others with --overlay or --set walls.
walls_as_drawn:
  pt: >-
    O IFC não traz paredes sobre as lajes, a menos que as modele. Só foram consideradas as modeladas e as cargas de
    parede declaradas nas vigas: acrescente as demais com --overlay.
  en: >-
    An IFC holds no walls on slabs unless it models them. Only those modelled, and the wall loads that beams state, were
    taken: add the others with --overlay.
read:
  pt: "Modelo {schema} em {unit}. Pavimentos: {floors}. Elementos: {elements}; em planta: {used}; fora dela, com o motivo: {others}."
  en: "{schema} model in {unit}. Floors: {floors}. Elements: {elements}; in the plan: {used}; left out, with the reason: {others}."
continuity:
  pt: >-
    O IFC não informa rótulas. Lajes vizinhas no mesmo nível foram tomadas como contínuas, e as vigas, ligadas aos pilares
    e às vigas que encontram.
  en: >-
    An IFC states no hinges. Neighbouring slabs at one level were taken as continuous, and beams as joined to the columns
    and beams that they meet.
volume:
  pt: >-
    {floor} (lajes: {slabs}; tramos: {spans}; pilares: {columns}): {plan} m³ de concreto na planta e {solids} m³ nos sólidos.
    O peso próprio, de eixo a eixo, é o de {weighed} m³.
  en: >-
    {floor} (slabs: {slabs}; spans: {spans}; columns: {columns}): {plan} m³ of concrete in the plan, and {solids} m³ in the
    solids. The self-weight, from axis to axis, is that of {weighed} m³.
volume_differs:
  pt: "{floor}: a planta tem {plan} m³ de concreto, e os sólidos, {solids} m³. Compare o desenho da planta com o modelo."
  en: "{floor}: the plan has {plan} m³ of concrete, and the solids {solids} m³. Compare the plan's drawing with the model."
faults:
  pt: "Erros de formato no arquivo: {count}. Pode faltar algum elemento ou carga: exporte o modelo de novo."
  en: "Format errors in the file: {count}. An element or a load may be missing: export the model again."
unit: {pt: "Unidade inferida: {unit}.", en: "Unit inferred: {unit}."}

# Left out, and no part of a concrete floor
unused_footing: {pt: Fundações não são verificadas., en: Foundations are not checked.}
unused_column:
  pt: Lances de pilar que não apoiam nenhum pavimento nem nascem nele ficaram fora da planta.
  en: Lengths of column that neither hold a floor nor start on one are not in the plan.
unused_wall:
  pt: Paredes que não são portantes nem se apoiam em laje ou viga da planta ficaram fora dela.
  en: Walls that neither bear a floor nor stand on a slab or beam of the plan are not in it.
unused_lying:
  pt: Trechos que ficam inteiros dentro de um apoio ficaram fora da planta.
  en: Pieces that lie wholly within a support are not in the plan.
unused_other:
  pt: Barras, chapas, coberturas e elementos genéricos não são verificados, e só os de concreto são tomados como carga.
  en: Members, plates, roofs and generic elements are not checked, and only those of concrete are taken as loads.
not_concrete: {pt: O que não é de concreto não é verificado., en: What is not of concrete is not checked.}
on_footings:
  pt: O que se apoia por inteiro nas fundações foi tomado como parte delas, e não é verificado.
  en: What rests wholly on foundations was taken as part of them, and is not checked.
on_ground:
  pt: A laje mais baixa, sem nenhum apoio, foi tomada como piso sobre o solo, e não é verificada.
  en: The lowest slab, which has no support, was taken as resting on the ground, and is not checked.
sliver: {pt: Trechos de viga com menos de 5 cm foram desprezados., en: Pieces of beam under 5 cm long were ignored.}
drawn_twice: {pt: Vigas desenhadas dentro de outra foram contadas uma vez., en: Beams drawn inside another were counted once.}
within_beams:
  pt: Partes de laje que ficam inteiras sobre vigas ficaram fora da planta.
  en: Parts of slabs that lie wholly over beams are not in the plan.

# Left out or in doubt, so that the design cannot pass
no_body: {pt: "Sem geometria utilizável: ficou fora da planta.", en: "No usable geometry: not in the plan."}
odd_shape:
  pt: "A forma não é a de uma laje ou viga: ficou fora da planta. Verifique à parte."
  en: "Not shaped like a slab or a beam: not in the plan. Check it separately."
floor_failed:
  pt: Não foi possível montar a planta deste pavimento, que não foi verificado.
  en: The plan of this floor could not be laid out, and it was not checked.
steep:
  pt: "Inclinação acima de {angle}°: ficou fora da planta. Verifique à parte."
  en: "Sloping at over {angle}°: not in the plan. Check it separately."
ramp:
  pt: "Liga um pavimento a outro: ficou fora da planta. Verifique à parte."
  en: "It joins one floor to another: not in the plan. Check it separately."
over_another:
  pt: "Fica sobre outra laje ou ao longo de outra viga do pavimento: ficou fora da planta."
  en: "It lies over another slab, or along another beam, of its floor: not in the plan."
stair:
  pt: "Escadas e rampas, com seus patamares, não são verificadas em planta. Verifique-as como lajes do tipo escada."
  en: "Stairs and ramps, with their landings, are not checked in plan. Check them as slabs of the type stair."
curved:
  pt: Viga curva ou poligonal, tomada como trechos retos. Confira à parte a flecha do vão inteiro.
  en: A curved or bent beam, taken as straight lengths. Check the deflection of its whole span separately.
beam_hole:
  pt: A viga tem abertura na alma, que não é verificada.
  en: The beam has an opening in its web, which is not checked.
varying_depth:
  pt: Viga de altura variável, tomada com a menor altura e todo o peso. Confira à parte o que não atender.
  en: A beam of varying depth, taken with its least depth and all its weight. Check separately what fails.
only_support:
  pt: Paredes não marcadas como portantes foram tomadas como apoio, pois o pavimento não tem outro. Confirme.
  en: Walls not marked as bearing were taken as supports, as the floor has no other. Confirm this.
narrow_part:
  pt: Faixas estreitas de outra espessura ou nível foram tomadas como o resto da laje.
  en: Narrow strips of another thickness or level were taken as the rest of the slab.

# Guesses
taken_as_solid:
  pt: Lajes desenhadas como placas, sem tipo declarado, foram tomadas como maciças.
  en: Slabs drawn as plates, with no type stated, were taken as solid.
ribs_measured: {pt: As nervuras foram medidas na geometria., en: The ribs were measured from the geometry.}
stepped_slab:
  pt: Lajes com mais de um nível ou espessura foram divididas em partes.
  en: Slabs with more than one level or thickness were divided into parts.
cut_into_panels:
  pt: Lajes que passam sobre vigas ou paredes foram divididas em painéis contínuos.
  en: Slabs that run over beams or walls were divided into continuous panels.
small_holes:
  pt: Furos de até {size} cm, longe dos pilares, foram desprezados.
  en: Holes of up to {size} cm, away from columns, were ignored.
movement_joint:
  pt: A fresta entre duas lajes foi tomada como junta de dilatação.
  en: The gap between two slabs was taken as a movement joint.
trimmed: {pt: A parte que se sobrepõe a outra laje foi recortada., en: The part that overlaps another slab was trimmed.}
taken_as_level:
  pt: Elementos inclinados foram tomados em projeção horizontal, com todo o seu peso e sem força normal.
  en: Sloping members were taken as their projection in plan, with all their weight and no axial force.
depth_with_slab:
  pt: Vigas desenhadas só abaixo da laje foram tomadas até o topo dela, como se concretadas juntas.
  en: Beams drawn only below the slab were taken up to its top, as if cast with it.
web_alone:
  pt: De vigas não retangulares tomou-se a alma, e o resto da seção como carga.
  en: Of beams that are not rectangular the web was taken, and the rest of the section as a load.
section_as_drawn:
  pt: A seção declarada difere da desenhada; valeu a desenhada.
  en: The section stated differs from that drawn; the one drawn was used.
gap_closed:
  pt: Vigas que terminam a poucos centímetros de um apoio foram levadas até ele.
  en: Beams that end a few centimetres short of a support were taken on to it.
taken_as_wall:
  pt: Pilares-parede e fundações corridas foram tomados como apoios lineares, sem engastamento.
  en: Wall-like columns and strip footings were taken as line supports, which do not clamp.
taken_as_bearing:
  pt: Paredes de concreto sob o pavimento foram tomadas como portantes.
  en: Concrete walls under the floor were taken as bearing.
ground_beams:
  pt: Vigas logo acima das fundações foram tomadas como baldrames, e calculadas sem o apoio do solo.
  en: Beams just above the foundations were taken as ground beams, and analysed with no help from the soil.
footing_as_pin:
  pt: Fundações em que o pavimento se apoia diretamente foram tomadas como apoios simples.
  en: Footings on which the floor rests directly were taken as pins.
column_as_pin:
  pt: Pilares que não são de concreto foram tomados como apoios simples.
  en: Columns that are not of concrete were taken as pins.
equivalent_column:
  pt: Pilares em L, T ou outra forma foram tomados como o retângulo de mesmo centro e mesmas inércias.
  en: Columns shaped as an L, a T or otherwise were taken as the rectangle with the same centre and inertias.

# Loads
lasting_load: {pt: "“{name}” foi tomada como carga permanente.", en: "“{name}” was taken as a permanent load."}
other_load:
  pt: "Carga que a planta não sabe tratar ({sources}): entrou como carga sem valor, a informar com --overlay."
  en: "A load that a plan cannot take ({sources}): entered as a load with no value, to be stated with --overlay."
planted_column:
  pt: >-
    Pilares que nascem em viga ou laje trazem uma carga que o modelo não informa. Entraram como cargas sem valor, com o
    nome do pilar: informe-as com --overlay. Para o pavimento de cima, são apoios indeslocáveis.
  en: >-
    Columns that start on a beam or slab bring a load that the model does not state. They are entered as loads with no
    value, under the column's name: state them with --overlay. To the floor above they are unyielding supports.
planted_wall:
  pt: Paredes portantes que nascem em viga ou laje entraram como cargas sem valor, a informar com --overlay.
  en: Bearing walls that start on a beam or slab are entered as loads with no value, to be stated with --overlay.
cast_wall:
  pt: Paredes de concreto que não apoiam nenhum pavimento entraram com o peso próprio.
  en: Concrete walls that hold no floor are entered with their own weight.
partition:
  pt: Paredes sobre o pavimento entraram como alvenaria, com a altura desenhada. Informe o bloco ou o peso com --overlay.
  en: Walls on the floor are entered as masonry, with the height drawn. State their block or weight with --overlay.
unknown_load:
  pt: Onde um elemento fora da planta toca laje ou viga, entrou uma carga sem valor, a informar com --overlay.
  en: Where an element outside the plan meets a slab or beam, a load with no value is entered, to be stated with --overlay.
stair_load:
  pt: O peso e as cargas de cada trecho de escada foram levados ao apoio mais próximo.
  en: The weight and loads of each part of a stair were taken to its nearest bearing.
stair_unknown:
  pt: O modelo não informa as cargas da escada. Nos seus apoios entraram cargas sem valor, a informar com --overlay.
  en: The model does not state the stair's loads. Loads with no value are entered at its bearings, to be stated with --overlay.

# Bars
bars_in_part:
  pt: Armaduras que cobrem só parte de uma seção ou borda ficaram em branco. Informe-as com --overlay.
  en: Bars that cover only part of a section or a side are left blank. State them with --overlay.
uneven_bars:
  pt: Há barras bem mais afastadas que o espaçamento médio por metro, que foi o verificado. Confira o maior espaçamento.
  en: Some bars lie much further apart than the mean spacing over a metre, which was the one checked. Check the widest gap.
cover_as_drawn:
  pt: O cobrimento declarado difere do desenhado; valeu o desenhado.
  en: The cover stated differs from that drawn; the one drawn was used.
bars_deeper:
  pt: As barras estão mais afastadas da face do que o cobrimento indica, e a altura útil é menor que a verificada.
  en: The bars lie further from the face than the cover implies, so the effective depth is less than that checked.
top_bars_stop:
  pt: Barras superiores terminam, sem gancho, dentro de um apoio interno. Foram contadas, mas a emenda ali não é verificada.
  en: Top bars stop, with no hook, inside an inner support. They were counted, but their lap there is not checked.
