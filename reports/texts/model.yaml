includes_self_weight:
  pt: >-
    “{name}” costuma incluir o peso próprio, que é calculado aqui, e por isso não serve como revestimento (finishes).
    Informe em separado Revestimento, Paredes e Sobrecarga.
  en: >-
    “{name}” usually includes the self-weight, which is computed here, so it is not the same as finishes.
    State finishes, walls and live apart.
beam_includes_self_weight:
  pt: >-
    “{name}” costuma incluir o peso próprio, que é calculado aqui. Informe em separado Permanente adicional (dead) e
    Variável adicional (live).
  en: “{name}” usually includes the self-weight, which is computed here. State dead and live apart.
table_case_heading:
  pt: >-
    “{name}” não diz como é cada borda, e a numeração dos casos muda de autor para autor. Informe as bordas x1, x2, y1 e
    y2 (edge_x1 … edge_y2) como apoiada, engastada ou livre.
  en: >-
    “{name}” does not say what each edge is, and case numbers differ between authors. State the edges, edge_x1 to
    edge_y2, as simple, fixed or free.
table_case:
  pt: >-
    “{value}” parece um caso de tabela, cuja numeração muda de autor para autor. Informe cada uma das bordas (edge_x1 …
    edge_y2) como apoiada, engastada ou livre.
  en: >-
    “{value}” looks like a table's case, and those numbers differ between authors. State each of the edges, edge_x1 to
    edge_y2, as simple, fixed or free.
several_words:
  pt: "“{value}” pode ser mais de uma coisa. Escolha entre: {choices}."
  en: "“{value}” could be more than one thing. Choose from: {choices}."
unknown_word:
  pt: "“{value}” não é uma das opções: {choices}."
  en: "“{value}” is not one of the choices: {choices}."
unknown_word_of_many:
  pt: "“{value}” não é um uso conhecido. Valem os nomes em português da planilha modelo, ou: {choices}."
  en: "“{value}” is not a known use. The uses are: {choices}."
number: {pt: "{value}", en: "{value}"}
months: {pt: "meses", en: "months"}
no_unit: {pt: "número puro, sem unidade", en: "a pure number, with no unit"}
more_problems:
  pt: "e mais {count} erro(s), pelo menos. Corrija os anteriores e verifique de novo."
  en: "and at least {count} more error(s). Mend those above and check again."
invalid: {pt: "valor inválido ({detail}).", en: "invalid value ({detail})."}
empty: {pt: "o projeto não tem nenhuma laje ou viga a verificar.", en: "the design has no slab or beam to check."}
too_many_members:
  pt: "o projeto passa do limite de {limit} elementos. Divida-o em vários arquivos."
  en: "the design is over the limit of {limit} members. Split it into several files."
unknown_field: {pt: "campo desconhecido: “{value}”.", en: "unknown field “{value}”."}
field_of_slab:
  pt: "“{value}” é um campo de lajes, e não desta lista."
  en: "“{value}” is a field of slabs, not of this list."
field_of_beam:
  pt: "“{value}” é um campo de vigas, e não desta lista."
  en: "“{value}” is a field of beams, not of this list."
field_of_column:
  pt: "“{value}” é um campo de pilares, e não desta lista."
  en: "“{value}” is a field of columns, not of this list."
field_of_support:
  pt: "“{value}” é um campo de paredes portantes, e não desta lista."
  en: "“{value}” is a field of bearing walls, not of this list."
field_of_load:
  pt: "“{value}” é um campo de cargas, e não desta lista."
  en: "“{value}” is a field of loads, not of this list."
field_of_joint:
  pt: "“{value}” é um campo de ligações, e não desta lista."
  en: "“{value}” is a field of joints, not of this list."
unknown_key:
  pt: "chave desconhecida: “{value}”. As chaves são: {choices}."
  en: "unknown key “{value}”. The keys are: {choices}."
field_twice:
  pt: "“{name}” foi informado duas vezes, com nomes diferentes. Deixe um só."
  en: "“{name}” is stated twice, under different names. Keep one."
not_a_flag_field:
  pt: "“{value}” é um valor lógico, e este campo não é de sim ou não."
  en: "“{value}” is a logical value, and this is not a yes/no field."
not_finite:
  pt: "“{value}” não é um número utilizável. Deixe em branco o que não se sabe."
  en: "“{value}” is not a usable number. Leave blank what is not known."
not_single: {pt: "esperava-se um único valor, e não {value}.", en: "a single value was expected, not {value}."}
too_long:
  pt: "“{value}” passa do limite de {limit} caracteres."
  en: "“{value}” is over the limit of {limit} characters."
broken_text: {pt: "“{value}” contém um caractere inválido.", en: "“{value}” holds an invalid character."}
error_cell:
  pt: "“{value}” é um erro de fórmula da planilha. Corrija a fórmula ou digite o valor."
  en: "“{value}” is a spreadsheet's formula error. Mend the formula, or type the value."
placeholder:
  pt: >-
    “{value}” pode significar “nenhum” ou “não se sabe”. Deixe em branco o que não se sabe ou não se aplica; para o que
    não existe, escreva 0 ou “nenhuma”.
  en: >-
    “{value}” could mean none or not known. Leave blank what is not known or does not apply; for what is not there,
    write 0 or “none”.
not_a_number:
  pt: "“{value}” não é um número. Escreva, por exemplo, 12,5, com ou sem a unidade."
  en: "“{value}” is not a number. Write, for example, 12.5, with or without its unit."
unknown_unit:
  pt: "a unidade de “{value}” não é conhecida. Este campo é lido em {unit}."
  en: "the unit of “{value}” is not known. This field is read as {unit}."
wrong_dimension:
  pt: "a unidade de “{value}” mede outra grandeza. Este campo é lido em {unit}."
  en: "the unit of “{value}” measures something else. This field is read as {unit}."
not_positive:
  pt: "“{value}” deve ser maior que zero. Deixe em branco o que não se sabe ou não se aplica."
  en: "“{value}” must be greater than zero. Leave blank what is not known or does not apply."
negative: {pt: "“{value}” não pode ser negativo.", en: "“{value}” cannot be negative."}
not_whole: {pt: "“{value}” deve ser um número inteiro.", en: "“{value}” must be a whole number."}
implausible:
  pt: "{value} está fora do plausível, que vai de {least} a {most}."
  en: "{value} is outside what is plausible, from {least} to {most}."
likely_unit:
  pt: "Se o valor está em {unit}, escreva “{value} {unit}”."
  en: "If it is in {unit}, write “{value} {unit}”."
confirm_with_unit:
  pt: "Se é isso mesmo, confirme escrevendo “{value} {unit}”."
  en: "If it is right, confirm it by writing “{value} {unit}”."
bars:
  pt: "não foi possível ler a armadura “{value}”. Escreva como φ8 c/15, 2φ10, 2φ10 + 1φ8, Q92, 4,2 cm²/m ou “nenhuma”."
  en: "cannot read the bars “{value}”. Write them as φ8 c/15, 2φ10, 2φ10 + 1φ8, Q92, 4.2 cm²/m or “none”."
bars_bare_number:
  pt: >-
    “{value}” pode ser uma bitola ou uma área. Escreva as barras (φ8 c/15, 2φ10) ou a área com a unidade (4,2 cm²/m).
  en: "“{value}” could be a diameter or an area. Write the bars (φ8 c/15, 2φ10), or the area with its unit (4.2 cm²/m)."
bars_grade:
  pt: "o aço de “{value}” deve ser CA-25, CA-50 ou CA-60; as telas soldadas são de CA-60."
  en: "the steel of “{value}” must be CA-25, CA-50 or CA-60; welded meshes are CA-60."
bars_inches:
  pt: "“{value}” parece ter a bitola em polegadas. Escreva-a em mm, como φ10 c/15."
  en: "“{value}” seems to give a diameter in inches. Write it in mm, as in φ10 c/15."
bars_amount:
  pt: "falta em “{value}” a quantidade (2φ10) ou o espaçamento (φ10 c/15)."
  en: "“{value}” lacks a count (2φ10) or a spacing (φ10 c/15)."
bars_count_and_spacing:
  pt: >-
    em “{value}”, a quantidade pode ser o total de barras ou as barras a cada espaçamento. Escreva só o espaçamento (φ8
    c/15), só a quantidade (2φ8), ou some os grupos (φ8 c/15 + φ8 c/15).
  en: >-
    in “{value}”, the count could be all the bars or the bars at each spacing. Write the spacing alone (φ8 c/15), the
    count alone (2φ8), or add groups (φ8 c/15 + φ8 c/15).
bars_spacing_in_mm:
  pt: "o espaçamento de “{value}” é lido em cm, mas parece estar em mm. Escreva a unidade ao lado dele."
  en: "the spacing of “{value}” is read in cm, but looks like mm. Write its unit beside it."
bars_overlap:
  pt: "em “{value}”, o espaçamento é menor que a bitola. A bitola é lida em mm e o espaçamento em cm."
  en: "in “{value}”, the bars are closer than their diameter. The diameter is read in mm and the spacing in cm."
bars_diameter_mm:
  pt: "a bitola de “{value}” deve ficar entre {least} e {most} mm."
  en: "the diameter of “{value}” must be from {least} to {most} mm."
bars_count:
  pt: "a quantidade de barras de “{value}” deve ficar entre {least} e {most}."
  en: "the number of bars of “{value}” must be from {least} to {most}."
bars_legs:
  pt: "o número de ramos de “{value}” deve ficar entre {least} e {most}."
  en: "the number of legs of “{value}” must be from {least} to {most}."
legs_outside_stirrups:
  pt: "“{value}” informa ramos, que só os estribos têm."
  en: "“{value}” states legs, which only stirrups have."
product_in_slab:
  pt: "em “{value}”, o multiplicador pode ser de nervuras ou de camadas. Escreva as barras de uma nervura, como 2φ10 ou 2φ10 | 2φ10."
  en: "in “{value}”, the multiplier could count ribs or layers. Write the bars of one rib, such as 2φ10 or 2φ10 | 2φ10."
zone_past_span:
  pt: "o trecho de estribos, lido em metros ({value}), é maior que o vão ({other})."
  en: "the zone of stirrups, read in metres ({value}), is longer than the span ({other})."
column_size:
  pt: "não foi possível ler o pilar “{value}”. Escreva os lados em cm, como 20x30, primeiro o que corre ao longo da viga, ou “nenhum”."
  en: "cannot read the column “{value}”. Write its sides in cm, such as 20x30, first the one along the beam, or “none”."
column_sides:
  pt: "os lados do pilar “{value}” são lidos em cm e devem ficar entre {least} e {most}."
  en: "the sides of the column “{value}” are read in cm, and must be from {least} to {most}."
bars_area_cm2:
  pt: "a área de “{value}” deve ficar entre {least} e {most} cm²."
  en: "the area of “{value}” must be from {least} to {most} cm²."
bars_spacing_cm:
  pt: "o espaçamento de “{value}” passa de {most} cm."
  en: "the spacing of “{value}” is over {most} cm."
truss:
  pt: >-
    não foi possível ler a treliça “{value}”. Escreva TR, a altura em cm e os fios superior, diagonal e inferior em mm,
    como TR08644.
  en: >-
    cannot read the truss “{value}”. Write TR, the height in cm, and the top, diagonal and bottom wires in mm, as in
    TR08644.
continuous_with_what:
  pt: >-
    “{value}” não diz com quem há continuidade. Escreva o nome do elemento vizinho, ou “engastada” se ele não está no
    arquivo.
  en: "“{value}” does not say what it continues into. Write the neighbour's id, or “fixed” if it is not in the file."
slab_edges:
  pt: "não foi possível ler “{value}”. Escreva cada laje com a sua borda, como L1.x2, L2.x1."
  en: "cannot read “{value}”. Write each slab with its edge, as in L1.x2, L2.x1."
slab_edge_twice:
  pt: "a borda {value} aparece duas vezes, o que dobraria a sua carga."
  en: "the edge {value} is named twice, which would double its load."
carries_free_edge:
  pt: "a borda {value} é livre, e por isso não se apoia em viga."
  en: "the edge {value} is free, so no beam carries it."
point_load:
  pt: >-
    não foi possível ler a carga concentrada “{value}”. Cada uma tem a posição (x ou at) e a carga permanente (g ou
    dead), a variável (q ou live) ou ambas, como “x=2 g=10 q=5 | x=3,5 g=8”.
  en: >-
    cannot read the point load “{value}”. Each has a position (at), and a dead load, a live load or both, as in “at=2
    dead=10 live=5 | at=3.5 dead=8”.
too_many_point_loads:
  pt: "mais de {limit} cargas concentradas em um tramo."
  en: "more than {limit} point loads on one span."
load_off_span:
  pt: "há uma carga concentrada a {at} m da extremidade 1, fora do vão de {span} m."
  en: "a point load is {at} m from end 1, off the span of {span} m."
unknown_figure:
  pt: "“{value}” não é uma grandeza deste tipo de elemento."
  en: "“{value}” is not a quantity of this kind of member."
not_givable:
  pt: >-
    “{value}” não pode ser imposto: um projeto não altera limites nem coeficientes das normas. Para comparar o valor do
    memorial, use “claims”.
  en: >-
    “{value}” cannot be given: a design cannot change the standards' limits or factors. To compare the calculation's
    figure, use “claims”.
magnitude:
  pt: "“{value}” não pode ser negativo. Momentos e cortantes são informados em valor absoluto."
  en: "“{value}” cannot be negative. Moments and shears are stated as magnitudes."
per_metre_in_slab:
  pt: >-
    “{value}” está por metro, o que só vale para lajes maciças e escadas. Informe o tipo da laje; se ela tem nervuras,
    dê o valor por nervura (o valor por metro vezes o intereixo).
  en: >-
    “{value}” is per metre, which suits only solid slabs and stairs. State the slab's type; if it has ribs, state the
    figure for one rib (per metre, times the rib spacing).
per_metre_in_beam:
  pt: "“{value}” está por metro, mas esta grandeza é da viga inteira."
  en: "“{value}” is per metre, but this quantity is for the whole beam."
per_metre_in_column:
  pt: "“{value}” está por metro, mas esta grandeza é do pilar inteiro."
  en: "“{value}” is per metre, but this quantity is for the whole column."
edition:
  pt: "“{value}” não é uma das edições conhecidas: {choices}."
  en: "“{value}” is not one of the known editions: {choices}."
price:
  pt: "“{value}” deve ser um número simples e não negativo: concreto por m³, fôrma por m², aço por kg."
  en: "“{value}” must be a plain number, not negative: concrete per m³, formwork per m², steel per kg."
default_id: {pt: "o nome de um elemento não pode ter valor padrão.", en: "a member's id cannot have a default."}
set_blank: {pt: "falta o valor. Escreva CAMPO=VALOR.", en: "the value is missing. Write FIELD=VALUE."}
filled_slab:
  pt: "--set {field}={value} preencheu {count} laje(s) sem esse dado."
  en: "--set {field}={value} filled {count} slab(s) that lacked it."
filled_beam:
  pt: "--set {field}={value} preencheu {count} viga(s) sem esse dado."
  en: "--set {field}={value} filled {count} beam(s) that lacked it."
filled_column:
  pt: "--set {field}={value} preencheu {count} pilar(es) sem esse dado."
  en: "--set {field}={value} filled {count} column(s) that lacked it."
filled_support:
  pt: "--set {field}={value} preencheu {count} parede(s) sem esse dado."
  en: "--set {field}={value} filled {count} wall(s) that lacked it."
filled_load:
  pt: "--set {field}={value} preencheu {count} carga(s) sem esse dado."
  en: "--set {field}={value} filled {count} load(s) that lacked it."
filled_joint:
  pt: "--set {field}={value} preencheu {count} ligação(ões) sem esse dado."
  en: "--set {field}={value} filled {count} joint(s) that lacked it."
default_in_two_units:
  pt: >-
    O valor padrão {field} = {value} foi aplicado às lajes, por área, e também às vigas, por metro. Para aplicá-lo só a
    umas, escreva a unidade.
  en: >-
    The default {field} = {value} was applied to slabs, by area, and also to beams, by the metre. To apply it to one
    kind alone, write its unit.
no_id: {pt: "falta o nome do elemento (id).", en: "the member has no id."}
same_id:
  pt: "já existe um elemento “{value}” neste pavimento{where}. Mude o nome, ou informe o pavimento (floor) de cada um."
  en: "there is already a member “{value}” on this floor{where}. Rename one, or state the floor of each."
no_such_slab: {pt: "não existe laje “{value}” neste pavimento.", en: "there is no slab “{value}” on this floor."}
no_such_beam: {pt: "não existe viga “{value}” neste pavimento.", en: "there is no beam “{value}” on this floor."}
slab_on_other_floor:
  pt: "a laje “{value}” existe, mas não neste pavimento. Confira o pavimento (floor) dos dois elementos."
  en: "the slab “{value}” exists, but not on this floor. Check the floor of both members."
beam_on_other_floor:
  pt: "a viga “{value}” existe, mas não neste pavimento. Confira o pavimento (floor) dos dois elementos."
  en: "the beam “{value}” exists, but not on this floor. Check the floor of both members."
supports_are:
  pt: "Escreva apoiada, engastada, livre ou o nome do elemento vizinho."
  en: "Write simple, fixed, free, or the neighbour's id."
misspelt_support:
  pt: "“{value}” não é um tipo de apoio nem um elemento deste pavimento. Você quis dizer “{word}”?"
  en: "“{value}” is neither a support nor a member on this floor. Did you mean “{word}”?"
mixed_support:
  pt: >-
    “{value}” não pode vir junto com outros apoios ou nomes. Escreva um só tipo de apoio, ou só os nomes dos vizinhos.
  en: "“{value}” cannot go with other supports or names. Write one support, or only the neighbours' ids."
names_itself: {pt: "um elemento não pode ser contínuo consigo mesmo.", en: "a member cannot continue into itself."}
one_next_span: {pt: "cada extremidade continua em um único tramo.", en: "each end continues into one span only."}
slab_not_named_back:
  pt: "{own} continua em {other}, mas nenhuma borda de {other} cita {own}. Cite {own} na borda comum de {other}."
  en: "{own} continues into {other}, but no edge of {other} names {own}. Name {own} on the shared edge of {other}."
beam_not_named_back:
  pt: "{own} continua em {other}, mas nenhuma extremidade de {other} cita {own}."
  en: "{own} continues into {other}, but neither end of {other} names {own}."
left_blank: {pt: "Em {other}, ficou em branco: {fields}.", en: "Left blank in {other}: {fields}."}
slab_sides_mismatch:
  pt: >-
    {own} e {other} se citam em mais de uma borda, e não é possível saber quais se encontram. Cite cada uma só na borda
    comum.
  en: >-
    {own} and {other} name each other on more than one edge, and it is not clear which edges meet. Name each on the
    shared edge only.
beam_sides_mismatch:
  pt: >-
    {own} e {other} se citam em extremidades que não se encontram. A extremidade 2 de um tramo encontra a extremidade 1
    do seguinte.
  en: "{own} and {other} name each other at ends that do not meet. End 2 of a span meets end 1 of the next."
ring:
  pt: "os tramos desta viga se fecham em anel. Uma viga contínua precisa de um primeiro e de um último tramo."
  en: "this beam's spans close into a ring. A continuous beam needs a first span and a last one."
too_many_spans:
  pt: "esta viga contínua passa do limite de {limit} tramos."
  en: "this continuous beam is over the limit of {limit} spans."
top_bars_differ:
  pt: >-
    a armadura superior sobre o apoio comum foi declarada de duas formas ({listed}). As barras são as mesmas dos dois
    lados: declare-as em um só, ou iguais nos dois.
  en: >-
    the top bars over the shared support are declared in two ways ({listed}). The same bars serve both sides: declare
    them on one, or alike on both.
top_bars_vary:
  pt: >-
    a armadura superior muda ao longo desta borda ({listed}), e cada borda é verificada com uma só. Declare a mais fraca
    em todas as lajes que a compartilham, ou divida esta laje.
  en: >-
    the top bars change along this edge ({listed}), and an edge is checked with one set. Declare the weakest on all the
    slabs that share it, or split this slab.
slab_mechanism:
  pt: "os apoios formam um mecanismo (laje hipostática). Ela precisa de duas bordas apoiadas, ou de uma engastada."
  en: "the supports form a mechanism. A slab needs two supported edges, or a fixed one."
strip_mechanism:
  pt: >-
    os apoios formam um mecanismo: a laje trabalha só na direção {axis}, e por isso precisa de apoio em {axis}1 e
    {axis}2, ou de engaste em uma delas. Confira as bordas e a direção (spanning).
  en: >-
    the supports form a mechanism: the slab spans along {axis} alone, so it needs supports at both {axis}1 and {axis}2,
    or one of them fixed. Check the edges and the spanning.
cannot_clamp:
  pt: >-
    os apoios formam um mecanismo: a laje depende do engaste na vizinha, mas um balanço ou a lateral de nervuras
    unidirecionais não engasta. Se uma faixa maciça ou a torção da viga garante o engaste, escreva “engastada”.
  en: >-
    the supports form a mechanism: the slab relies on being clamped by its neighbour, but a cantilever or the side of
    one-way ribs cannot clamp it. If a solid band or the beam's torsion does, write “fixed”.
back_to_back:
  pt: >-
    Balanços opostos ({names}): o apoio comum precisa resistir à diferença entre os seus momentos, o que só é verificado
    na viga que cita essas bordas.
  en: >-
    Cantilevers back to back ({names}): their support must resist the difference between their moments, which is checked
    only on a beam that names these edges.
beam_mechanism:
  pt: "os apoios formam um mecanismo (viga hipostática). Ela precisa de dois apoios, ou de um engaste."
  en: "the supports form a mechanism. A beam needs two supports, or a fixed end."
span_under_clear:
  pt: "o vão efetivo ({value} m) é menor que o vão livre ({other} m)."
  en: "the effective span ({value} m) is shorter than the clear span ({other} m)."
flange_too_thick:
  pt: "a mesa (hf = {value} cm) deve ser mais fina que a altura total (h = {other} cm), que a inclui."
  en: "the flange (hf = {value} cm) must be thinner than the total depth (h = {other} cm), which includes it."
flange_too_narrow:
  pt: "a mesa (bf = {value} cm) é mais estreita que a alma (bw = {other} cm). bf é a largura total da mesa."
  en: "the flange (bf = {value} cm) is narrower than the web (bw = {other} cm). bf is the flange's whole width."
rib_too_wide:
  pt: "a nervura (bw = {value} cm) deve ser mais estreita que o intereixo (rib_spacing = {other} cm)."
  en: "the rib (bw = {value} cm) must be narrower than its spacing (rib_spacing = {other} cm)."
stair_spanning:
  pt: "uma escada é verificada só na direção x, a do lance, e não “{value}”."
  en: "a stair spans only along x, the way of its flight, not “{value}”."
lattice_spanning:
  pt: >-
    as vigotas de uma laje treliçada correm em uma só direção, x ou y, e não “{value}”. Com nervuras nas duas, use o
    tipo nervurada.
  en: "a lattice slab's joists run one way, x or y, not “{value}”. With ribs both ways, use the type ribbed."
flight_past_span:
  pt: "o lance termina a {end} m da borda x1, além do vão de {span} m."
  en: "the flight ends {end} m from edge x1, past the span of {span} m."
flight_start_alone:
  pt: "informe também o comprimento do lance (flight); sem ele, o lance ocupa todo o vão e passaria do apoio."
  en: "state the flight's length too; without it the flight is as long as the span, and would pass the support."
counted_in_solid:
  pt: >-
    “{value}” dá uma quantidade de barras, que só vale para nervuras e vigas. Em laje maciça ou escada, informe o
    espaçamento, como φ8 c/15.
  en: >-
    “{value}” counts bars, which suits only ribs and beams. In a solid slab or a stair, state the spacing, as in φ8
    c/15.
needs_spacing:
  pt: "falta o espaçamento em “{value}”. Escreva como φ5 c/15, ou a área por metro."
  en: "“{value}” lacks a spacing. Write it as φ5 c/15, or as an area per metre."
spaced_in_beam:
  pt: "“{value}” é uma armadura por metro. Nas barras longitudinais de uma viga, informe a quantidade, como 3φ16."
  en: "“{value}” is steel by the metre. For a beam's longitudinal bars, state how many, as in 3φ16."
depth_in_mm:
  pt: >-
    {value} cm é uma altura implausível para este elemento. Se o valor está em mm, escreva “{value} mm”; se é isso
    mesmo, confirme escrevendo “{value} cm”.
  en: >-
    {value} cm is an implausible depth for this member. If it is in mm, write “{value} mm”; if it is right, confirm it
    by writing “{value} cm”.
no_depth:
  pt: "o cobrimento de {cover} cm não deixa altura útil em h = {h} cm. Se ele está em mm, escreva “{cover} mm”."
  en: "a cover of {cover} cm leaves no effective depth in h = {h} cm. If it is in mm, write “{cover} mm”."
no_depth_with_bars:
  pt: >-
    o cobrimento de {cover} cm e as barras ({bars} cm) não deixam altura útil em h = {h} cm. Se ele está em mm, escreva
    “{cover} mm”.
  en: >-
    a cover of {cover} cm and the bars ({bars} cm) leave no effective depth in h = {h} cm. If it is in mm, write
    “{cover} mm”.
truss_too_tall:
  pt: "A treliça não é mais baixa que a laje em {names}. Confira o código da treliça e a espessura."
  en: "The truss is no lower than the slab in {names}. Check its code and the thickness."
flag_with_unit:
  pt: esta coluna é de sim ou não, mas o título traz a unidade “{value}”. Se é uma carga, some-a ao revestimento.
  en: this is a yes/no column, but its heading has the unit “{value}”. If it is a load, add it to the finishes.
