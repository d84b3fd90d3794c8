unknown_suffix:
  pt: o nome do arquivo deve terminar em .xlsx, .csv ou .yaml.
  en: the file's name must end in .xlsx, .csv or .yaml.
example: {pt: Exemplo, en: Example}
remark: {pt: "Obs.: {heading}", en: "Note: {heading}"}
to_fill_in: {pt: a preencher, en: to fill in}
fill_in: {pt: "PREENCHER: {heading}", en: "FILL IN: {heading}"}
not_listed:
  pt: Este valor não está na lista. Sinônimos usuais são aceitos; o lajecheck avisará se não o reconhecer.
  en: This value is not in the list. The usual synonyms are read; lajecheck will say if it does not know it.
list_of: {pt: "Opções: {title}", en: "Choices: {title}"}
schema_title: {pt: Arquivo de projeto do lajecheck, en: A lajecheck design file}

price: {pt: "{label} (por {unit})", en: "{label} (per {unit})"}

about_project: {pt: Identificação que sai no relatório. Opcional., en: What the report shows of the project. Optional.}
about_standards:
  pt: Edições das normas. Em branco, as mais recentes.
  en: Editions of the standards. Blank is the latest.
about_defaults:
  pt: Valores para as lajes e vigas que deixam o campo em branco. Qualquer campo pode entrar aqui.
  en: Values for the slabs and beams that leave a field blank. Any field may go here.
about_prices:
  pt: Preços unitários, para estimar o custo. Opcional.
  en: Unit prices, for an estimate of the cost. Optional.
about_unused:
  pt: O que a importação não usou, e impede a aprovação. Inclua cada item no projeto e apague a linha dele.
  en: What the import did not use, which keeps the design from passing. Add each item to the design, then delete its line.
about_notices:
  pt: O que a importação supôs. Vai para o relatório.
  en: What the import assumed. It goes to the report.
affirmed: {pt: sim, en: "yes"}
about_given:
  pt: Grandezas, como md_x, usadas em lugar das calculadas e assinaladas como não verificadas.
  en: Quantities, such as md_x, used in place of the computed ones and flagged as not verified.
about_claims:
  pt: Grandezas, como md_x, tal como constam da memória de cálculo. São comparadas, nunca usadas.
  en: Quantities, such as md_x, as the submitted calculation has them. They are compared, never used.

yaml_preface:
  pt: |
    Arquivo de projeto do lajecheck. Troque os exemplos pelas suas lajes e vigas e rode:
      lajecheck check ARQUIVO.yaml -o relatorio.html
    Um número sem unidade está na unidade indicada abaixo; outras podem ser escritas (h: 120 mm).
    Um campo ausente ou em branco é desconhecido, nunca zero, salvo onde a lista diz outra coisa.
  en: |
    A lajecheck design file. Replace the examples with your slabs and beams, and run:
      lajecheck check FILE.yaml -o report.html
    A bare number is in the unit shown below; others may be written (h: 120 mm).
    An absent or blank field is unknown, never zero, unless the list says otherwise.

help_sheet: {pt: "#Ajuda", en: "#Help"}
help_title: {pt: Como preencher, en: How to fill this in}
help_rows:
  pt: >-
    Use uma linha por laje ou escada, e uma por tramo de viga. Apague as linhas de exemplo, se houver. Clique em uma
    célula para ver o que ela pede. As colunas de cabeçalho claro são menos usadas; qualquer coluna, menos a primeira,
    pode ser apagada.
  en: >-
    Use a row for each slab or stair, and one for each span of a beam. Delete the example rows, if there are any. Click
    a cell to see what it asks for. Columns with a pale heading are needed less often; any column but the first may be
    deleted.
help_blanks:
  pt: >-
    Célula em branco é dado desconhecido, nunca zero: a verificação que depende dela fica indeterminada. As exceções
    estão na nota de cada coluna. Células amarelas são as que falta preencher.
  en: >-
    A blank cell is unknown, never zero: a check that needs it is undetermined. Each column's note gives the exceptions.
    Yellow cells are those still to be filled in.
help_units:
  pt: Os números estão na unidade do cabeçalho. Troque-a lá, como em “Vão lx (cm)”, ou escreva-a na célula (120 mm).
  en: Numbers are in the heading's unit. Change it there, as in “Span lx (cm)”, or write it in the cell (120 mm).
help_edges:
  pt: >-
    Uma borda é apoiada, engastada ou livre. Se a laje continua em outra, digite o nome da vizinha (L2), que deve citar
    esta de volta. Um balanço tem uma borda engastada e três livres.
  en: >-
    An edge is simple, fixed or free. If the slab continues into another, type the neighbour's name (L2), which must
    name this one back. A cantilever has one fixed edge and three free ones.
help_axes:
  pt: >-
    O vão lx vai da borda x1 à borda x2, e as barras “x” correm ao longo dele; o mesmo vale para y. Qualquer dos dois
    pode ser o maior. Uma escada sobe ao longo de x.
  en: >-
    Span lx runs from edge x1 to edge x2, and the “x” bars run along it; likewise for y. Either may be the longer. A
    stair climbs along x.
help_bars:
  pt: >-
    Escreva as armaduras como no desenho: φ8 c/15, Ø8 c/15 ou 8c15; 2φ10 por nervura ou viga; uma tela como Q92; ou
    “nenhuma”.
  en: >-
    Write bars as a drawing does: φ8 c/15, Ø8 c/15 or 8c15; 2φ10 for a rib or beam; a mesh such as Q92; or “none”.
help_loads:
  pt: As cargas são características, sem majoração. O peso próprio é calculado; não o inclua no revestimento.
  en: Loads are characteristic, without factors. Self-weight is computed; leave it out of the finishes.
help_plan:
  pt: >-
    Para lançar o pavimento em planta, dê a cada laje o seu Contorno, como (0; 0) (4; 0) (4; 5) (0; 5), a cada viga o
    Início e o Fim, e a cada pilar as Coordenadas, em metros e nos eixos. Os vãos e as bordas saem da planta. As abas
    Paredes portantes e Cargas só servem à planta; qualquer aba pode ficar vazia ou ser apagada.
  en: >-
    To enter a floor in plan, give each slab its Outline, such as (0; 0) (4; 0) (4; 5) (0; 5), each beam its Start and
    End, and each column its Coordinates, in metres and on the axes. Spans and edges follow from the plan. The sheets
    Bearing walls and Loads serve a plan alone; any sheet may be left empty or deleted.
help_figures:
  pt: >-
    Para conferir um número da memória de cálculo, acrescente uma coluna como “Declarado: md_x (kN·m)”. Para usá-lo em
    lugar do calculado, “Imposto: md_x (kN·m)”.
  en: >-
    To check a figure of the submitted calculation, add a column such as “Claims: md_x (kN·m)”. To use it in place of
    the computed one, “Given: md_x (kN·m)”.
help_sheets:
  pt: "Abas e colunas cujo nome começa com # não são lidas."
  en: "Sheets and columns whose name starts with # are not read."
help_run:
  pt: "Para verificar: lajecheck check ARQUIVO.xlsx -o relatorio.html"
  en: "To check it: lajecheck check FILE.xlsx -o report.html"
completed:
  pt: "Projeto completado a partir de {file} (SHA-256 {sha256})."
  en: "A design completed from {file} (SHA-256 {sha256})."
