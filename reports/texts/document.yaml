suffix:
  pt: "tipo de arquivo desconhecido. Um projeto deve ser: {suffixes}."
  en: "unknown kind of file. A design must be one of: {suffixes}."
json_syntax:
  pt: "erro de sintaxe JSON; confira as vírgulas, as aspas e as chaves ({detail})."
  en: "JSON syntax error; check the commas, quotes and braces ({detail})."
not_data:
  pt: "o projeto deve conter só textos, números, listas e dicionários com chaves de texto ({detail})."
  en: "a design must hold only text, numbers, lists, and mappings with text keys ({detail})."
not_a_design:
  pt: "isto não é um projeto. Ele deve ter “lajes:” (slabs) ou “vigas:” (beams), com a lista dos elementos."
  en: "this is not a design. It must have “slabs:” or “beams:”, with a list of members."
newer_format:
  pt: "o arquivo está no formato {value}, e esta versão do lajecheck lê o formato {known}. Atualize o lajecheck."
  en: "the file is in format {value}, and this version of lajecheck reads format {known}. Upgrade lajecheck."
format:
  pt: "“{value}” não é um formato conhecido. Escreva {known}, ou omita a chave."
  en: "“{value}” is not a known format. Write {known}, or leave the key out."
field_at_top:
  pt: "“{value}” é um campo de elemento. Ponha-o em uma laje ou viga, ou em “defaults”, e confira o recuo."
  en: "“{value}” is a member's field. Put it in a slab or a beam, or under “defaults”, and check the indentation."
not_a_mapping: {pt: "“{name}” deve conter pares “chave: valor”.", en: "“{name}” must hold “key: value” pairs."}
not_a_list:
  pt: "“{name}” deve ser uma lista, com um “- ” antes de cada elemento."
  en: "“{name}” must be a list, with “- ” before each member."
not_a_member:
  pt: "cada elemento deve conter pares “campo: valor”, como “id: L1”."
  en: "each member must hold “field: value” pairs, such as “id: L1”."
not_figures:
  pt: "“{name}” deve conter pares “grandeza: valor”, como “md_x: 12.3”."
  en: "“{name}” must hold “quantity: value” pairs, such as “md_x: 12.3”."
too_many_fields:
  pt: "há mais de {limit} campos e grandezas diferentes."
  en: "there are more than {limit} different fields and quantities."
comma_in_names:
  pt: campo desconhecido “{value}”. Entre chaves, a vírgula separa campos; ponha entre aspas uma lista como "L2, L3".
  en: unknown field “{value}”. Inside braces a comma separates fields, so quote a list such as "L2, L3".
