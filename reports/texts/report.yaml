# The HTML report. {a}, {b} and {c} are filled in order.
kind: {pt: Parecer técnico de verificação estrutural, en: Technical opinion on a structural design}
contents: {pt: Sumário, en: Contents}
client: {pt: Cliente, en: Client}
address: {pt: Endereço, en: Address}
designer: {pt: Projetista, en: Designer}
reviewer: {pt: Responsável pela verificação, en: Reviewer}
revision: {pt: Revisão, en: Revision}
date: {pt: Data, en: Date}
standards: {pt: Normas, en: Standards}
file: {pt: Arquivo, en: File}
notices: {pt: Atenção às condições desta verificação, en: Note the terms of this check}
notes: {pt: Notas da leitura do arquivo, en: Notes on reading the file}
more_notes: {pt: "Há mais {a} notas da leitura do arquivo, antes do escopo.", en: "{a} more notes on reading the file come before the scope."}

conclusion_fail: {pt: O projeto não atende às normas nos pontos abaixo., en: The design does not meet the standards on the points listed below.}
conclusion_undetermined:
  pt: "Não é possível concluir: nada do que foi verificado reprova o projeto, mas há verificações em aberto."
  en: "No conclusion can be drawn: nothing that was checked fails the design, but some checks remain open."
conclusion_unused:
  pt: "Não é possível concluir: nada do que foi verificado reprova o projeto, mas parte do arquivo não foi usada. Veja abaixo."
  en: "No conclusion can be drawn: nothing that was checked fails the design, but part of the file was not used. See below."
conclusion_warn: {pt: "O projeto atende ao que foi verificado, com as ressalvas abaixo.", en: "The design meets what was checked, with the reservations below."}
conclusion_waived: {pt: "O projeto atende ao que foi verificado, exceto nos pontos dispensados pelo revisor.", en: "The design meets what was checked, except on the points that the reviewer waived."}
conclusion_pass: {pt: O projeto atende a todos os requisitos verificados., en: The design meets every requirement that was checked.}
extent: {pt: "{b} em {a}, dentro do", en: "{b} on {a}, within the"}
extent_link: {pt: escopo declarado, en: stated scope}
members_one: {pt: 1 elemento, en: 1 member}
members_many: {pt: "{a} elementos", en: "{a} members"}
checks_one: {pt: 1 verificação, en: 1 check}
checks_many: {pt: "{a} verificações", en: "{a} checks"}
partial:
  pt: "Dos {a} elementos, os {b} piores constam dos apontamentos, dos dados a solicitar e dos quadros, e {c} têm memória completa. Os demais foram verificados e entram nas contagens. Não há plantas."
  en: "Of the {a} members, the worst {b} are in the findings, the requests and the tables, and {c} are shown in full. The others were checked, and are in the counts. There are no plans."
partial_detail:
  pt: "Todos os {a} elementos constam dos apontamentos e do quadro; {c} têm memória completa."
  en: "All {a} members are in the findings and the matrix; {c} are shown in full."
partial_how:
  pt: Use --detail ID para incluir a memória de um elemento, --detail all para a de todos, ou --json para obter todos os resultados.
  en: Use --detail ID to show a member in full, --detail all for every member, or --json for all the results.

findings: {pt: Apontamentos, en: Findings}
no_findings: {pt: Não há apontamentos., en: There are no findings.}
subject: {pt: "{a} de {b}", en: "{a} of {b}"}
found_most: {pt: "{a}, acima do limite de {b}", en: "{a}, over the limit of {b}"}
found_least: {pt: "{a}, abaixo do mínimo de {b}", en: "{a}, under the minimum of {b}"}
found_unmet: {pt: a condição exigida não se cumpre, en: the required condition does not hold}
found_unmet_advice: {pt: a condição recomendada não se cumpre, en: the advised condition does not hold}
found_open: {pt: "sem conclusão quanto a {a}.", en: "no conclusion on {a}."}
not_concluded: {pt: Verificações em aberto, en: Checks left open}
advisory: {pt: recomendação, en: advisory}
source: {pt: "fonte: {a}", en: "source: {a}"}
no_clause: {pt: sem item de norma, en: no clause}
on_given: {pt: com valor informado e não verificado, en: on a given value that was not verified}
used: {pt: "utilização {a}", en: "utilisation {a}"}
more_cases_one: {pt: Mais 1 caso, en: 1 more case}
more_cases_many: {pt: "Mais {a} casos", en: "{a} more cases"}
and_others: {pt: "e mais {a}", en: "and {a} more"}
unlisted_one: {pt: 1 ocorrência em elemento não listado., en: 1 occurrence on a member that is not listed.}
unlisted_many: {pt: "{a} ocorrências em elementos não listados.", en: "{a} occurrences on members that are not listed."}

requests: {pt: Dados a solicitar ao projetista, en: Data to ask the designer for}
field: {pt: Dado, en: Field}
members: {pt: Elementos, en: Members}
waiting: {pt: Verificações em aberto, en: Checks waiting}

origins: {pt: Origens de erro no memorial de cálculo, en: Origins of error in the calculation}
origins_lead:
  pt: Uma origem de erro é um valor que não se explica nem pelos outros valores do próprio memorial. Valores comparados
  en: An origin of error is a figure that not even the calculation's other figures explain. Figures compared
origin: {pt: "o memorial traz {a}, e o cálculo dá {b}.", en: "the calculation has {a}, and the check gives {b}."}
spoils: {pt: "O erro se propaga a: {a}.", en: "The error carries into: {a}."}
changes: {pt: "Muda o resultado de:", en: "It changes the verdict of:"}
change: {pt: "de “{a}” para “{b}”", en: "from “{a}” to “{b}”"}
claims: {pt: Valores do memorial, en: Figures of the calculation}
quantity: {pt: Grandeza, en: Quantity}
claimed: {pt: No memorial, en: Claimed}
computed: {pt: Calculado, en: Computed}
recomputed: {pt: Com os valores do memorial, en: On the calculation's figures}

waivers: {pt: Dispensas, en: Waivers}
waiver_limit: {pt: "Vale até a utilização {a}.", en: "It holds up to a utilisation of {a}."}

matrix: {pt: Quadro de utilização, en: Utilisation matrix}
matrix_lead:
  pt: "Utilização é a razão entre o que se exige e o que o elemento oferece: acima de 1, o limite foi ultrapassado. Cada célula traz a pior verificação do grupo; um número sem sinal atende."
  en: "Utilisation is what is demanded over what the member offers: above 1, the limit is exceeded. Each cell holds the worst check of its group; a figure with no sign passes."
member: {pt: Elemento, en: Member}
verdict: {pt: Resultado, en: Verdict}
floor: {pt: Pavimento, en: Floor}
no_floor: {pt: sem pavimento, en: no floor}
view: {pt: Ver, en: View}
by_member: {pt: Por elemento, en: By member}
by_rule: {pt: Por regra, en: By rule}
every: {pt: todos, en: all}
search: {pt: Buscar, en: Search}
search_hint: {pt: elemento ou regra, en: member or rule}
nothing_found: {pt: Nada corresponde aos filtros., en: Nothing matches the filters.}

plans: {pt: Plantas, en: Plans}
steel_table: {pt: Armadura necessária e adotada, en: Required and provided steel}
steel_short: {pt: Armaduras, en: Steel}
steel_lead:
  pt: "Cada célula traz a necessária, com a mínima da norma, e depois a adotada; o sinal > marca onde a adotada é menor. Nas lajes, por metro ou por nervura. O resultado de cada elemento é o das verificações, que admitem outros critérios."
  en: "Each cell has the required steel, with the standard's minimum, and then that provided; > marks where less is provided. In slabs, for a metre or a rib. A member's verdict is that of its checks, which admit other routes."
lengths_short: {pt: Comprimentos, en: Lengths}
over_column: {pt: Laje sobre o pilar, en: Slab over column}
steel_inner_x: {pt: "superior interna, x", en: "inner top, x"}
steel_inner_y: {pt: "superior interna, y", en: "inner top, y"}
steel_hanger: {pt: suspensão, en: hangers}
steel_heading: {pt: "{a} ({c})<br>{b}", en: "{a} ({c})<br>{b}"}

takeoff: {pt: Quantitativos estimados, en: Estimated quantities}
concrete: {pt: Concreto (m³), en: Concrete (m³)}
formwork: {pt: Fôrma (m²), en: Formwork (m²)}
steel: {pt: Aço (kg), en: Steel (kg)}
cost: {pt: Custo, en: Cost}
total: {pt: Total, en: Total}
prices: {pt: Preços unitários, en: Unit prices}
measured: {pt: Critérios de medição, en: How they are measured}

scope: {pt: Escopo e limitações, en: Scope and limits}
method: {pt: Hipóteses do método, en: Assumptions of the method}
unchecked: {pt: O que não foi verificado, en: What was not checked}
weak: {pt: Valores normativos pouco confirmados, en: Figures that are not well confirmed}
weak_lead:
  pt: Os valores abaixo foram usados sem confirmação por duas fontes. Confira-os na norma antes de assinar.
  en: These figures were used without two sources to confirm them. Look them up in the standard before signing.
no_weak: {pt: Todos os valores usados foram confirmados por duas ou mais fontes., en: Every figure used is confirmed by two or more sources.}
weak_check: {pt: "Usa valor pouco confirmado ({a}); ver o escopo.", en: "It uses a figure that is not well confirmed ({a}); see the scope."}
figure: {pt: Valor, en: Figure}
clause: {pt: Item, en: Clause}
confirmation: {pt: Confirmação, en: Confirmation}
program: {pt: Programa, en: Program}
design_digest: {pt: SHA-256 do projeto, en: SHA-256 of the design}
rules_digest: {pt: SHA-256 das regras, en: SHA-256 of the rules}
signing: {pt: Identificação e responsabilidade técnica, en: "Versions, digests and signature"}
signing_lead:
  pt: Os cálculos foram feitos por programa, com os dados do arquivo identificado acima. Este parecer só tem valor depois de conferido e assinado por profissional habilitado.
  en: A program made the calculations, from the data of the file identified above. This opinion stands only once a qualified engineer has reviewed and signed it.
crea: {pt: Registro no CREA, en: CREA registration}
art: {pt: ART nº, en: ART number}
place_date: {pt: Local e data, en: Place and date}
signature: {pt: Assinatura, en: Signature}

annex: {pt: "Anexo: memória de verificação", en: "Annex: the workings"}
annex_short: {pt: Memória, en: Workings}
annex_lead:
  pt: Cada verificação traz os dados que usa, os passos principais, em símbolos e com números, e a condição da norma. Materiais e coeficientes constam uma só vez, abaixo. Os números são exibidos com quatro algarismos, mas calculados sem arredondamento.
  en: Each check has the data that it uses, its main steps in symbols and with numbers, and the standard's condition. Materials and factors are stated once, below. Numbers are shown to four figures, but computed without rounding.
annex_unfold:
  pt: Clique no nome de um passo para abrir os que o precedem, até os dados de entrada.
  en: Click the name of a step to unfold those before it, down to the inputs.
no_script:
  pt: Sem JavaScript, só aparecem os passos principais dos apontamentos.
  en: Without JavaScript, only the main steps of the findings are shown.
materials: {pt: Materiais e coeficientes, en: Materials and factors}
condition: {pt: Verificação, en: Check}
linked: {pt: elementos ligados, en: linked members}
linked_short: {pt: lig, en: linked}
values: {pt: "{a} valores", en: "{a} values"}
against: {pt: frente a, en: against}
query: {pt: "{a} – {b}", en: "{a} – {b}"}
same_joint: {pt: "É o mesmo apontamento de {a}, do outro lado do apoio.", en: "This is the same finding as {a}, across the joint."}
drawing_key:
  pt: "Nas plantas, a borda apoiada é uma linha cheia; a engastada ou contínua, hachurada; a livre, tracejada. As barras inferiores são cheias e as superiores, tracejadas, com comprimento apenas indicativo."
  en: "In the plans, a simple edge is a solid line; a fixed or continuous one is hatched; a free one is dashed. Bottom bars are solid and top bars dashed, and their lengths are only indicative."
printing: {pt: Ao imprimir, en: When printing}
print_findings: {pt: só os apontamentos, en: only the findings}
print_members: {pt: todos os elementos, en: every member}
print_all: {pt: "tudo, com as contas do que atende", en: "everything, with the workings of passing checks"}
omitted_members:
  pt: Esta impressão traz só a memória dos apontamentos.
  en: This printout holds only the workings of the findings.
omitted_findings:
  pt: "Como são muitos, constam os piores de cada regra; faltam {a}."
  en: "As they are many, the worst of each rule are here; {a} are left out."
omitted_workings:
  pt: A memória completa de cada elemento está no arquivo eletrônico.
  en: The full workings of each member are in the electronic file.
inputs: {pt: Dados de entrada, en: Inputs}
incomplete: {pt: incompleto, en: incomplete}
assumed: {pt: assumido, en: assumed}
chain: {pt: "Analisada como viga contínua, com os tramos", en: "Analysed as a continuous beam, with the spans"}
passed: {pt: Verificações que atendem, en: Checks that pass}
inapplicable: {pt: "Regras que não se aplicam, e por quê", en: "Rules that do not apply, and why"}
same_rules: {pt: "As mesmas de {a}, pelos mesmos motivos", en: "The same as for {a}, for the same reasons"}
case: {pt: "Caso: {a}.", en: "Case: {a}."}
only_for: {pt: "só vale para: {a}", en: "only for: {a}"}
may_apply: {pt: "Não se sabe se a regra se aplica – {a}.", en: "It is not known whether the rule applies – {a}."}
route: {pt: "Outro critério: {a}", en: "Another route: {a}"}
route_closed: {pt: "Critério que não cabe aqui: {a}. Motivo – {b}.", en: "A route that is closed here: {a}. Why – {b}."}
routes_closed: {pt: "Critérios que não cabem aqui: {a}. Motivo – {b}.", en: "Routes that are closed here: {a}. Why – {b}."}

graph_title: {pt: Diagrama das dependências, en: Diagram of the dependencies}
graph: {pt: "Os passos mais próximos do resultado. Cada caixa depende das que estão à sua direita; as sombreadas são dados.", en: "The steps nearest to the result. Each box depends on those to its right; shaded ones are inputs."}
plan: {pt: "Planta em escala. Momentos por metro.", en: "Plan, to scale. Moments per metre."}
plan_ribs: {pt: "Planta em escala. Momentos por nervura.", en: "Plan, to scale. Moments per rib."}
strip_section: {pt: "Seção no vão, cortando as barras da direção {a}.", en: "Section in the span, across the bars along {a}."}
root_section: {pt: "Seção no engaste, borda {a}.", en: "Section at the root, edge {a}."}
stair_profile: {pt: "Perfil da escada, em escala, com a subida suposta de x1 para x2.", en: "Profile of the stair, to scale, drawn as rising from x1 to x2."}
bottom_bars: {pt: "inferior {a}: {b}", en: "bottom {a}: {b}"}
rib_section: {pt: "Seção das nervuras da direção {a}.", en: "Section of the ribs along {a}."}
beam_sections: {pt: "Seções, com a armadura tracionada.", en: "Sections, with their tension bars."}
envelopes: {pt: "Envoltórias de cálculo. Tracejadas, as resistências.", en: "Design envelopes. Resistances are dashed."}
envelopes_given:
  pt: Envoltórias calculadas pelo programa. As verificações usam os esforços informados. Tracejadas, as resistências.
  en: Envelopes as the program computes them. The checks use the given forces. Resistances are dashed.
given: {pt: informado, en: given}
mesh: {pt: "mesa: {a}", en: "mesh: {a}"}
stirrups: {pt: "estribos {a}", en: "stirrups {a}"}
mid_span: {pt: vão, en: span}
end: {pt: "extremidade {a}", en: "end {a}"}

index: {pt: Índice dos pareceres, en: Index of the reports}
designs_one: {pt: 1 projeto verificado, en: 1 design checked}
designs_many: {pt: "{a} projetos verificados", en: "{a} designs checked"}
errors: {pt: Arquivos que não puderam ser verificados, en: Files that could not be checked}
unchecked_run: {pt: A verificação não foi feita, en: The check was not made}
no_designs: {pt: Nenhum projeto foi verificado, en: No design was checked}
not_read: {pt: Arquivos e pastas que não foram lidos, en: Files and folders that were not read}
passed_over: {pt: "Não lido nesta verificação: {a} ({b}).", en: "Not read in this run: {a} ({b})."}
