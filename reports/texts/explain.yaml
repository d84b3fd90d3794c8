input: {pt: dado do projeto, en: input}
assumption: {pt: valor assumido, en: assumption}
given: {pt: "informado, não verificado", en: "given, not verified"}
missing: {pt: falta, en: missing}
above: {pt: ver acima, en: see above}
where: {pt: "quando {condition}", en: "where {condition}"}
requires: {pt: "Exige-se: {condition}", en: "Requires: {condition}"}
route: {pt: "Outro critério: {title}", en: "Otherwise: {title}"}
does_not_hold: {pt: "Não se cumpre a condição: {condition}", en: "This condition does not hold: {condition}"}
claimed:
  pt: "No memorial: {claimed} ({status}). Com os outros valores do memorial, a fórmula dá {again}."
  en: "In the calculation: {claimed} ({status}). On the calculation's other figures, the formula gives {again}."
function: {pt: cálculo do programa, en: the program's calculation}
month: {pt: mês, en: month}
months: {pt: meses, en: months}
