table: {pt: Tabela, en: Table}
at_place: {pt: "{title} ({place})", en: "{title} ({place})"}
other_route: {pt: critério alternativo, en: another route}
unknown_unit: {pt: "unidade desconhecida: “{unit}”.", en: "unknown unit “{unit}”."}
no_rule_files: {pt: não é uma pasta com arquivos de regras (.yaml)., en: this is not a folder of rule files (.yaml).}

syntax: {pt: "erro de sintaxe na expressão, em “{near}”.", en: "syntax error in the expression, at “{near}”."}
unfinished: {pt: a expressão está incompleta., en: the expression is unfinished.}
too_long:
  pt: a expressão tem mais de {limit} caracteres. Divida-a em grandezas.
  en: the expression has over {limit} characters. Split it into quantities.
too_nested:
  pt: a expressão tem mais de {limit} níveis de parênteses. Divida-a em grandezas.
  en: the expression has over {limit} levels of brackets. Split it into quantities.
too_deep:
  pt: a expressão encadeia mais de {limit} operações. Divida-a em grandezas.
  en: the expression chains over {limit} operations. Split it into quantities.

unknown_name: {pt: "nome desconhecido: “{name}”.", en: "unknown name “{name}”."}
unknown_function: {pt: "função ou tabela desconhecida: “{name}”.", en: "unknown function or table “{name}”."}
unknown_axis: {pt: "lista de posições desconhecida: “{axis}”.", en: "unknown axis “{axis}”."}
unknown_attribute:
  pt: a posição “{place}” não tem o atributo “{attribute}”.
  en: the place “{place}” has no attribute “{attribute}”.
open_placeholder:
  pt: "{placeholder} não tem valor aqui. Ponha-o no nome da grandeza, em “at”, ou dentro de min, max, sum, any ou all."
  en: "{placeholder} has no value here. Put it in the quantity's name, in “at”, or inside min, max, sum, any or all."
bad_name: {pt: "“{name}” é reservado ou não é um nome válido.", en: "“{name}” is reserved or is not a valid name."}
takes_a_name: {pt: "{function} recebe um único nome.", en: "{function} takes a single name."}
takes_a_link: {pt: "{function} recebe um vínculo e um nome.", en: "{function} takes a link and a name."}
cycle: {pt: "dependência circular: {cycle}.", en: "the quantities form a cycle: {cycle}."}
long_chain:
  pt: esta grandeza termina uma cadeia de mais de {limit} grandezas.
  en: this quantity ends a chain of over {limit} quantities.

repeated: {pt: "“{name}” já foi definido em {file}, linha {line}.", en: "“{name}” is already defined in {file}, line {line}."}
repeated_setting: {pt: "“{name}” já foi definido em outro arquivo.", en: "“{name}” is already defined in another file."}
taken:
  pt: "“{name}” já existe. Escolha outro nome ou, para substituí-lo, escreva “replaces: true”."
  en: "“{name}” already exists. Choose another name or, to replace it, write “replaces: true”."
replaces_nothing: {pt: "não existe “{name}” para substituir.", en: "there is no “{name}” to replace."}

unknown_edition: {pt: "não existe a edição {year}; as edições são {editions}.", en: "there is no {year} edition; the editions are {editions}."}
no_standard: {pt: "indique em “standard” de que norma é a edição {year}.", en: "say in “standard” whose edition {year} is."}
no_edition: {pt: “from” é posterior a “until”., en: “from” is later than “until”.}
editions_on_cases: {pt: "em uma grandeza, “from” e “until” vão nos casos.", en: "in a quantity, “from” and “until” go on the cases."}
value_or_cases: {pt: "uma grandeza tem “value” ou “cases”, e só um deles.", en: "a quantity has “value” or “cases”, and only one."}
value_or_reason: {pt: "um caso tem “value” ou “undetermined”, e só um deles.", en: "a case has “value” or “undetermined”, and only one."}
bad_table:
  pt: uma tabela tem “rows”, ou então “by” (uma ou duas unidades) e “points” em malha completa, com ao menos dois pontos por eixo.
  en: a table has “rows”, or else “by” (one or two units) and a full grid of “points”, at least two each way.

wrong_type: {pt: "dimensões ou tipos incompatíveis: esperava-se {wanted}, e há {found}.", en: "dimensions or types do not match: expected {wanted}, found {found}."}
wrong_count: {pt: "{function} recebe {wanted} argumento(s), e não {found}.", en: "{function} takes {wanted} argument(s), not {found}."}
variable_exponent: {pt: o expoente de um valor com unidade deve ser constante., en: the exponent of a value with a unit must be a constant.}
needs_unit: {pt: "a fórmula dá um valor em {unit}; declare “unit”.", en: "the formula gives a value in {unit}; state its “unit”."}
a_measure: {pt: "um valor em {unit}", en: "a value in {unit}"}
a_number: {pt: um número sem unidade, en: a plain number}
a_flag: {pt: uma condição, en: a condition}
a_word: {pt: uma opção, en: a word}
a_value: {pt: "um valor do tipo {sort}", en: "a value of the type {sort}"}
shipped_only:
  pt: "first_cases, skips e analyses são só das regras do programa. Redefina a grandeza ou a regra com replaces: true."
  en: "first_cases, skips and analyses are for the shipped rules alone. Redefine the quantity or rule with replaces: true."
