# Places
sheet: {pt: "aba “{name}”", en: "sheet “{name}”"}
row: {pt: "linha {row}", en: "row {row}"}
column: {pt: "coluna {column}", en: "column {column}"}
cell: {pt: "célula {column}{row}", en: "cell {column}{row}"}
row_column: {pt: "linha {row}, coluna {column}", en: "row {row}, column {column}"}

# The file
damaged:
  pt: a planilha está danificada ou protegida por senha. Abra-a no Excel ou no LibreOffice e salve-a de novo como .xlsx.
  en: the workbook is damaged, or has a password. Open it in Excel or LibreOffice and save it again as .xlsx.
password:
  pt: a planilha está protegida por senha. Salve uma cópia sem senha.
  en: the workbook has a password. Save a copy without one.
other_format:
  pt: o conteúdo não é CSV, XLSX, XLS nem ODS. Abra o arquivo no Excel ou no LibreOffice e salve-o como .xlsx.
  en: the content is not CSV, XLSX, XLS or ODS. Open the file in Excel or LibreOffice and save it as .xlsx.
bad_quotes:
  pt: na linha {row} há aspas que não se fecham, ou uma célula longa demais.
  en: row {row} has a quote that is not closed, or a cell that is too long.
too_many_rows:
  pt: há dados na linha {row}, além do limite de {limit} linhas.
  en: there is data on row {row}, beyond the limit of {limit} rows.
too_many_columns:
  pt: há dados na coluna de número {column}, além do limite de {limit} colunas.
  en: there is data in column number {column}, beyond the limit of {limit} columns.
too_many_cells:
  pt: a área preenchida passa do limite de {limit} células. Apague o que estiver longe da tabela ou divida o arquivo.
  en: the filled area is over the limit of {limit} cells. Delete what lies far from the table, or split the file.
too_many_sheets: {pt: "a planilha passa do limite de {limit} abas.", en: "the workbook is over the limit of {limit} sheets."}
too_many_tables: {pt: "a aba passa do limite de {limit} tabelas.", en: "the sheet is over the limit of {limit} tables."}
unpacks_too_large:
  pt: descompactada, a planilha passa do limite de {limit} MB.
  en: unpacked, the workbook is over the limit of {limit} MB.

# The layout
no_header:
  pt: >-
    não há tabela de lajes ou de vigas. É preciso uma linha de cabeçalho com a coluna Laje (ou Viga) e as dos dados,
    como Tipo, lx, ly e h. “lajecheck template modelo.xlsx” gera um modelo.
  en: >-
    there is no table of slabs or beams. It needs a header row with a Slab (or Beam) column and those of the data, such
    as Type, lx, ly and h. “lajecheck template model.xlsx” writes one to fill in.
no_rows: {pt: não há lajes nem vigas abaixo do cabeçalho., en: there are no slabs or beams below the header.}
no_id:
  pt: >-
    este cabeçalho não tem a coluna dos nomes (Laje, Viga ou id). Acrescente-a; para que uma aba não seja lida, comece
    o nome dela com #.
  en: >-
    this header has no column of names (Slab, Beam or id). Add one; to have a sheet left unread, start its name with #.
transposed:
  pt: >-
    os campos estão em linhas, mas os elementos não foram reconhecidos. Ponha os nomes deles em uma linha “Laje” (ou
    “Viga”), acima dos dados; para que uma aba não seja lida, comece o nome dela com #.
  en: >-
    the fields run down the rows, but the members were not recognised. Put their names on a row headed “Slab” (or
    “Beam”), above the data; to have a sheet left unread, start its name with #.
long_row:
  pt: a linha tem {found} células, e o cabeçalho, {expected}. Ponha entre aspas o texto que contém o separador.
  en: the row has {found} cells and the header has {expected}. Quote any text that holds the separator.
long_row_commas:
  pt: >-
    a linha tem {found} células, e o cabeçalho, {expected}. Em um arquivo separado por vírgulas, a vírgula decimal parte
    o número em dois: use ponto decimal, aspas ou ponto e vírgula como separador.
  en: >-
    the row has {found} cells and the header has {expected}. In a comma-separated file a decimal comma splits a number
    in two: use a decimal point, quotes, or semicolons as separators.

# Headings and keys
near_miss:
  pt: >-
    “{heading}” não é um nome conhecido. Você quis dizer “{known}”? Se for outra coisa, comece o nome com # para que
    seja ignorado.
  en: >-
    “{heading}” is not a known name. Did you mean “{known}”? If it is something else, start it with # to have it
    ignored.
other_load:
  pt: >-
    “{heading}” parece ser uma carga, e ignorá-la iria contra a segurança. Some-a em “{total}”, se ainda não estiver lá,
    e comece o nome desta coluna com #.
  en: >-
    “{heading}” seems to be a load, and to ignore it would be unsafe. Add it into “{total}”, if it is not there already,
    and start this heading with #.
field_twice:
  pt: "“{heading}” é o mesmo campo que “{first}”, da coluna {column}. Apague uma das colunas ou comece o nome dela com #."
  en: "“{heading}” is the same field as “{first}”, in column {column}. Delete one of them, or start its heading with #."
not_a_unit:
  pt: em “{heading}”, “{unit}” não é uma unidade conhecida. Escreva-a como cm, kN/m² ou kgf/m².
  en: in “{heading}”, “{unit}” is not a known unit. Write it like cm, kN/m² or kgf/m².
two_units:
  pt: “{heading}” tem outra unidade, “{unit}”, na célula vizinha. Deixe só uma.
  en: “{heading}” has another unit, “{unit}”, in the next cell. Keep one.
unit_of_point_loads:
  pt: tire a unidade de “{heading}” e escreva-a junto de cada valor, como em “x=2 g=1,5 tf”.
  en: take the unit out of “{heading}” and write it beside each value, as in “at=2 dead=1.5 tf”.
unit_of_price: {pt: "este preço deve ser por {unit}.", en: "this price must be per {unit}."}
key_twice: {pt: "“{key}” já tem outro valor em {place}.", en: "“{key}” already has another value in {place}."}
several_values:
  pt: “{key}” tem mais de um valor. Deixe um só, ou use uma coluna na aba das lajes ou das vigas.
  en: “{key}” has more than one value. Keep one, or use a column on the sheet of slabs or beams.

# Cells
error_cell:
  pt: a célula contém o erro {value}. Corrija a fórmula ou digite o valor.
  en: the cell holds the error {value}. Mend the formula, or type the value.
no_stored_value:
  pt: a fórmula {value} não tem valor gravado. Abra a planilha no Excel ou no LibreOffice, recalcule e salve.
  en: the formula {value} has no stored value. Open the workbook in Excel or LibreOffice, recalculate it and save it.
date_cell:
  pt: >-
    a célula virou data ou hora ({value}), como o Excel faz com 8/15 ou 2.5. Formate-a como texto e digite o valor de
    novo.
  en: >-
    the cell was turned into a date or time ({value}), as Excel does to 8/15 or 2.5. Format it as text and type the
    value again.
percent_cell:
  pt: a célula está formatada como porcentagem ({value}). Formate-a como número e confira o valor.
  en: the cell is formatted as a percentage ({value}). Format it as a number and check the value.
unclear_mark:
  pt: neste arquivo, “{value}” pode ser milhar ou decimal. Escreva {whole} ou {decimal}.
  en: in this file, “{value}” could be thousands or a decimal. Write {whole} or {decimal}.

# Notes
not_read: {pt: não foi lida., en: it was not read.}
read_as_settings: {pt: foi lida como dados do projeto., en: it was read as the project's data.}
hidden_sheet: {pt: "está oculta, mas foi lida.", en: "it is hidden, but was read."}
hidden_rows: {pt: "linhas ocultas, que foram lidas: {items}.", en: "hidden rows, which were read: {items}."}
hidden_columns: {pt: "colunas ocultas, que foram lidas: {items}.", en: "hidden columns, which were read: {items}."}
rows_skipped:
  pt: "linhas não lidas, por serem subtítulos, comentários ou totais: {items}."
  en: "rows not read, being captions, comments or totals: {items}."
short_rows:
  pt: "linhas com menos células que o cabeçalho, cujas últimas colunas ficaram em branco: {items}."
  en: "rows with fewer cells than the header, whose last columns were left blank: {items}."
stated_above:
  pt: "os dados acima do cabeçalho não foram usados (linhas {items}); ponha-os em colunas ou na aba Projeto."
  en: "the data above the header was not used (rows {items}); put it in columns, or on a Project sheet."
struck_rows:
  pt: "linhas com texto riscado, que foi lido: {items}. Para excluir uma, apague-a ou comece-a com #."
  en: "rows with struck-out text, which was read: {items}. To leave one out, delete it or start it with #."
struck_columns:
  pt: "colunas com texto riscado, que foi lido: {items}."
  en: "columns with struck-out text, which was read: {items}."
floor_from_name:
  pt: "como os nomes se repetem entre as abas, o pavimento desta é “{items}”."
  en: "since ids repeat between sheets, this one's floor is “{items}”."
unit_from_title: {pt: "lida na unidade do título: {items}.", en: "read in the title's unit: {items}."}
columns_not_read:
  pt: a tabela de pilares não foi lida, pois não há planta nem dados de punção.
  en: the table of columns was not read, since there is no plan and no data for punching.

# What was not used, and keeps the design from passing
the_loads: {pt: Cargas, en: Loads}
unused_text:
  pt: >-
    “{text}” parece trazer uma carga, uma unidade, uma armadura ou um elemento. Ponha o dado na coluna própria; se ele já
    está lá, comece a linha ou o cabeçalho com #.
  en: >-
    “{text}” seems to hold a load, a unit, bars or a member. Put it in its own column; if it is there already, start the
    row or the heading with #.
unused_bars:
  pt: a coluna traz armaduras, como “{text}”, mas o cabeçalho não diz quais. Use um cabeçalho do modelo, ou comece-o com #.
  en: the column holds bars, such as “{text}”, but its heading does not say which. Use one of the template's, or start it with #.
unused_unit:
  pt: não está claro se a unidade de “{text}” vale para “{heading}”. Escreva a unidade no cabeçalho dessa coluna.
  en: it is not clear whether the unit in “{text}” serves “{heading}”. Write the unit in that column's heading.
unused_sheet:
  pt: >-
    a aba não foi lida, mas parece trazer elementos, cargas ou armaduras (“{text}”). Dê-lhe um cabeçalho como o do
    modelo, ou comece o nome dela com #.
  en: >-
    the sheet was not read, but seems to hold members, loads or bars (“{text}”). Give it a header like the template's,
    or start its name with #.
unused_plan_sheet:
  pt: a aba parece ser parte da planta, mas não foi lida. Dê-lhe um cabeçalho como o do modelo, ou comece o nome dela com #.
  en: the sheet seems to be part of the plan, but was not read. Give it a header like the template's, or start its name with #.
table_beside:
  pt: “{heading}” parece começar outra tabela, ao lado desta. Ponha-a abaixo, ou em outra aba.
  en: “{heading}” seems to start another table beside this one. Put it below, or on another sheet.
qualified_bars:
  pt: >-
    “{heading}” não diz que armadura é esta. As superiores são dadas por borda ou apoio, como “Armadura superior x1”;
    para ignorar a coluna, comece o nome dela com #.
  en: >-
    “{heading}” does not say which bars these are. Top bars are stated by edge or support, as in “Top bars x1”; to have
    the column ignored, start its heading with #.
revision_or_finishes:
  pt: “{heading}” pode ser revisão ou revestimento. Escreva “Revisão” ou “Revestimento”.
  en: “{heading}” could be the revision or the finishes (revestimento). Write “Revision” or “Finishes”.
with_self_weight:
  pt: “{heading}” parece incluir o peso próprio, que o programa calcula. Desconte-o, e dê o restante em colunas próprias.
  en: “{heading}” seems to include self-weight, which the program computes. Take it out, and state the rest in its own columns.
