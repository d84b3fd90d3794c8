line: {pt: "linha {line}", en: "line {line}"}
did_you_mean: {pt: "Você quis dizer “{word}”?", en: "Did you mean “{word}”?"}
cannot_read: {pt: "não foi possível ler o arquivo: {cause}.", en: "cannot read the file: {cause}."}
cannot_write: {pt: "não foi possível gravar o arquivo: {cause}.", en: "cannot write the file: {cause}."}
not_found: {pt: o arquivo ou a pasta não existe, en: the file or folder does not exist}
is_folder: {pt: o caminho é uma pasta, en: the path is a folder}
denied:
  pt: acesso negado; se ele estiver aberto em outro programa, como o Excel, feche-o
  en: access was denied; if it is open in another program, such as Excel, close it
disk_full: {pt: o disco está cheio, en: the disk is full}
too_large: {pt: "o arquivo passa do limite de {limit} MB.", en: "the file is over the limit of {limit} MB."}
not_text:
  pt: o arquivo não é texto em UTF-8, UTF-16 ou Windows-1252. Salve-o em UTF-8.
  en: the file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.
is_input:
  pt: este arquivo é uma das entradas e não será sobrescrito. Escolha outro nome para a saída.
  en: this file is one of the inputs and will not be overwritten. Choose another name for the output.
is_output: {pt: duas saídas têm este mesmo nome., en: two outputs have this same name.}
repeated_key:
  pt: a chave “{key}” se repete; ela já aparece na linha {line}.
  en: the key “{key}” is repeated; it is already on line {line}.
yaml_syntax:
  pt: erro de sintaxe; confira o recuo, os dois-pontos, as aspas e os colchetes ({detail}).
  en: syntax error; check the indentation, colons, quotes and brackets ({detail}).
yaml_tab:
  pt: a linha está recuada com tabulação. Em YAML, use espaços.
  en: the line is indented with a tab. YAML needs spaces.
yaml_comma:
  pt: entre chaves, a vírgula de “{value}” separa dois campos. Use ponto decimal ou ponha o valor entre aspas.
  en: inside braces, the comma in “{value}” separates two fields. Use a decimal point, or quote the value.
yaml_documents:
  pt: aqui começa um segundo documento. Deixe um só por arquivo.
  en: a second document starts here. Keep to one a file.
yaml_depth: {pt: "mais de {limit} níveis de aninhamento.", en: "nested more than {limit} levels deep."}
yaml_aliases:
  pt: as referências (*nome) se expandem em mais de {limit} valores.
  en: the aliases (*name) expand to more than {limit} values.
yaml_anchor: {pt: "a referência *{name} não foi definida antes.", en: "the alias *{name} is not defined above."}
yaml_key: {pt: uma chave deve ser um texto simples., en: a key must be plain text.}
yaml_merge: {pt: “<<” só aceita um conjunto de campos., en: “<<” takes only a mapping.}
unknown_key: {pt: "chave desconhecida: “{key}”.", en: "unknown key “{key}”."}
missing_key: {pt: "falta “{key}”.", en: "“{key}” is missing."}
not_a_choice: {pt: "“{value}” não é uma das opções: {choices}.", en: "“{value}” is not one of {choices}."}
wrong_value: {pt: "o valor “{value}” não serve aqui.", en: "the value “{value}” does not fit here."}
wrong_shape:
  pt: o conteúdo não tem a forma esperada (um valor, uma lista ou um conjunto de campos).
  en: the content does not have the expected shape (a value, a list or a mapping).
unused:
  pt: "Dado não usado, e por isso o projeto não pode ser aprovado: {what}"
  en: "Input not used, so the design cannot pass: {what}"
cannot_list: {pt: "não foi possível ler a pasta: {cause}.", en: "cannot read the folder: {cause}."}
stray_byte:
  pt: o arquivo está em UTF-8, mas esta linha tem um byte de outra codificação ({byte}). Digite o caractere de novo e salve em UTF-8.
  en: the file is in UTF-8, but this line has a byte of another encoding ({byte}). Type the character again and save as UTF-8.
looks_like_input:
  pt: este arquivo parece ser um projeto, regras ou dispensas, e não será sobrescrito. Faltou o nome da saída?
  en: this file seems to be a design, rules or waivers, and will not be overwritten. Is the output's name missing?
no_memory:
  pt: faltou memória, e a execução não terminou. Feche outros programas ou divida o projeto por pavimentos.
  en: memory ran out, and the run did not finish. Close other programs, or split the design by floors.
system_error:
  pt: "o sistema recusou uma leitura ou gravação, e a execução não terminou ({detail})."
  en: "the system refused a read or a write, and the run did not finish ({detail})."
crash:
  pt: "erro interno do lajecheck; a execução não terminou ({detail}). Com LAJECHECK_DEBUG=1, ele mostra onde ocorreu."
  en: "internal error in lajecheck; the run did not finish ({detail}). With LAJECHECK_DEBUG=1 it shows where."
repeats:
  pt: "O mesmo erro ocorre em {count} linhas: {rows}."
  en: "The same error is on {count} rows: {rows}."
