unknown_rule: {pt: "regra desconhecida: “{rule}”.", en: "unknown rule “{rule}”."}
unknown_place: {pt: "a regra {rule} não é verificada em “{at}”.", en: "the rule {rule} is not checked at “{at}”."}
bad_date: {pt: "“{value}” não é uma data; escreva 2027-03-31 ou 31/03/2027.", en: "“{value}” is not a date; write 2027-03-31 or 31/03/2027."}
bad_utilisation:
  pt: “{value}” não é uma utilização; escreva, por exemplo, 1,08 ou 108 %.
  en: “{value}” is not a utilisation; write 1.08 or 108 %, for example.
blank: {pt: "“{key}” não pode ficar em branco.", en: "“{key}” cannot be blank."}
no_member: {pt: o elemento não existe nos projetos verificados, en: there is no such member in the designs checked}
not_failing: {pt: não há reprovação a dispensar, en: there is no failure to waive}
ambiguous: {pt: mais de um elemento tem este nome; indique o pavimento ou o projeto, en: more than one member has this name; state the floor or the design}
expired: {pt: "venceu em {date}", en: "it expired on {date}"}
exceeded: {pt: "a utilização é {found}, pior que a aceita ({accepted})", en: "the utilisation is {found}, worse than the one accepted ({accepted})"}
no_utilisation: {pt: "falta a utilização aceita; hoje ela é {found}", en: "it does not state the utilisation accepted, which is now {found}"}
