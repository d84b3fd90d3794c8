verdict: {pt: "Resultado: {verdict}. Elementos – {counts}.", en: "Verdict: {verdict}. Members – {counts}."}
most: {pt: "{demand}{unit}, para um limite de {capacity}{unit}", en: "{demand}{unit}, against a limit of {capacity}{unit}"}
least: {pt: "{capacity}{unit}, para um mínimo de {demand}{unit}", en: "{capacity}{unit}, against a minimum of {demand}{unit}"}
missing: {pt: "Falta: {fields}.", en: "Missing: {fields}."}
of_others: {pt: "dados de outros elementos ({members})", en: "data of other members ({members})"}
checks: {pt: "{count} verificações", en: "{count} checks"}
ask: {pt: "Dados a pedir ao projetista – {fields}.", en: "Data to ask the designer for – {fields}."}
mend: {pt: "Para atender, alterar {changes}.", en: "To pass, change {changes}."}
or: {pt: "; ou ", en: "; or "}
no_mend:
  pt: Nenhuma alteração de um só dado resolve sem prejudicar outra verificação.
  en: No change of one input mends this without harming another check.
not_suggested: {pt: Use --suggest para procurar o que faria atender., en: Use --suggest to look for what would make these pass.}
more: {pt: "… e mais {count}. Use --all ou -o para ver tudo.", en: "… and {count} more. Use --all or -o to see everything."}
by_rule:
  pt: "Acima, os {count} piores elementos. No projeto todo, as regras que mais pesam:"
  en: "Above are the {count} worst members. In the whole design, the rules that weigh most:"
unchecked: {pt: "{count} arquivo(s) com erro não foram verificados.", en: "{count} file(s) with errors were not checked."}

claims: {pt: "Valores do memorial – {counts}.", en: "Figures of the calculation – {counts}."}
claim: {pt: "{status}: declarado {claimed}, calculado {computed}", en: "{status}: claimed {claimed}, computed {computed}"}

waived: {pt: "Dispensado por {author}{until}: {reason}", en: "Waived by {author}{until}: {reason}"}
until: {pt: " até {date}", en: " until {date}"}
waiver_unused:
  pt: "Dispensa não aplicada (linha {line}, {member}, {rule}): {note}."
  en: "Waiver not applied (line {line}, {member}, {rule}): {note}."

logic_and: {pt: e, en: and}
logic_or: {pt: ou, en: or}
logic_not: {pt: não, en: not}
logic_in: {pt: em, en: in}

members: {pt: "{count} elementos ({names})", en: "{count} members ({names})"}
likewise: {pt: "Mais {count} pela mesma regra: {names}", en: "{count} more by the same rule: {names}"}
same_joint: {pt: "Do outro lado do mesmo apoio: {sides}.", en: "Across the same joint: {sides}."}
change_in: {pt: "{change} em {member}", en: "{change} in {member}"}
and: {pt: " e ", en: " and "}
passed_over: {pt: "Não lido: {file} ({reason}).", en: "Not read: {file} ({reason})."}
