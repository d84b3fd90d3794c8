"yes": {pt: sim, en: "yes"}
"no": {pt: não, en: "no"}
none: {pt: não há, en: none}
months: {pt: mês(es), en: month(s)}
degrees: {pt: °, en: °}

pass: {pt: atende, en: pass}
warn: {pt: com ressalva, en: warning}
fail: {pt: não atende, en: fail}
undetermined: {pt: indeterminado, en: undetermined}
waived: {pt: dispensado, en: waived}
not_applicable: {pt: não se aplica, en: not applicable}
slab: {pt: laje, en: slab}
beam: {pt: viga, en: beam}
column: {pt: pilar, en: column}
corroborated: {pt: confirmado por duas ou mais fontes, en: corroborated}
single_source: {pt: fonte única, en: single source}
unconfirmed: {pt: não confirmado, en: unconfirmed}
agrees: {pt: confere, en: agrees}
method: {pt: outro método, en: another method}
conservative: {pt: a favor da segurança, en: conservative}
inherited: {pt: erro herdado, en: inherited}
origin: {pt: origem de erro, en: origin of error}

outside_table: {pt: "A tabela “{title}” não abrange este caso.", en: "The table “{title}” does not cover this case."}
incomputable: {pt: "Não foi possível calcular “{title}” com estes dados.", en: "“{title}” cannot be computed from these data."}
other_edition: {pt: A regra não existe nesta edição., en: The rule is not in this edition.}
nothing_to_check: {pt: Nenhuma das condições da regra diz respeito a este elemento., en: None of the rule's conditions concerns this member.}
by_route: {pt: "Atende apenas por outro critério: {title}.", en: "Holds only by another route: {title}."}
by_cited_route: {pt: "Atende apenas por outro critério: {title} ({clause}).", en: "Holds only by another route: {title} ({clause})."}
by_tolerance: {pt: "Atende apenas dentro da tolerância de {percent} %.", en: "Holds only within the tolerance of {percent} %."}
remark: {pt: "{title}: {value}", en: "{title}: {value}"}
change: {pt: "“{title}” de {old} para {new}", en: "“{title}” from {old} to {new}"}
shared_change: {pt: "{change} (também em {members})", en: "{change} (in {members} too)"}

older_edition:
  pt: Verificado pela {used}, e não pela edição em vigor ({latest}).
  en: Judged by {used}, not by the current edition ({latest}).
given:
  pt: "Valores informados pelo projeto, usados sem verificação, em {count} elemento(s): {listed}."
  en: "Values given by the design and used without verification, in {count} member(s): {listed}."
replaced:
  pt: "Definições do programa substituídas por regras do escritório: {listed}."
  en: "Shipped definitions replaced by office rules: {listed}."
packs: {pt: "Regras do escritório: {listed}.", en: "Office rules: {listed}."}
tolerance: {pt: "Tolerância de {percent} % sobre os limites.", en: "A tolerance of {percent} % on the limits."}
ignored_columns: {pt: "Colunas ignoradas: {listed}.", en: "Ignored columns: {listed}."}
given_refused:
  pt: valores informados não são aceitos nesta verificação (--refuse-given).
  en: given values are not accepted in this check (--refuse-given).
no_such_edition: {pt: "a {name} não tem edição {year}; as edições são {editions}.", en: "{name} has no {year} edition; the editions are {editions}."}
bad_tolerance: {pt: a tolerância deve ser uma porcentagem entre 0 e 100., en: the tolerance must be a percentage from 0 to 100.}
bad_lang: {pt: o idioma deve ser pt ou en., en: the language must be pt or en.}
no_designs: {pt: a pasta não tem arquivos de projeto., en: the folder holds no design files.}
confirm:
  pt: "Dado favorável a confirmar. {title}: {listed} ({count})."
  en: "Favourable input to confirm. {title}: {listed} ({count})."

holds_for_any: {pt: "Atende com {open}. Os números são os do pior caso: {case}.", en: "Holds with {open}. The figures are those of the worst case: {case}."}
fails_for_any: {pt: "Não atende com {open}. Os números são os do melhor caso: {case}.", en: "Fails with {open}. The figures are those of the best case: {case}."}
bound: {pt: "Com {case}: {figure}, para um limite de {limit}.", en: "With {case}: {figure}, against a limit of {limit}."}
and: {pt: " e ", en: " and "}
neighbours_open: {pt: o que os elementos vizinhos deixam em aberto, en: what the neighbouring members leave open}
