another_member: {pt: o de um valor de outro elemento, en: that of a figure of another member}
origin: {pt: ORIGEM DE ERRO, en: ORIGIN OF ERROR}
tipping: {pt: DIFERENÇA DECISIVA, en: TIPS A VERDICT}
method: {pt: OUTRO MÉTODO, en: ANOTHER METHOD}
conservative: {pt: A FAVOR DA SEGURANÇA, en: CONSERVATIVE}
figures: {pt: "declarado {claimed}, calculado {computed}.", en: "claimed {claimed}, computed {computed}."}
figure: {pt: "declarado {claimed}.", en: "claimed {claimed}."}
by_method: {pt: "Método: {method}, que dá {value}.", en: "Method: {method}, which gives {value}."}
follows_method: {pt: "Decorre de valor obtido por outro método: {method}.", en: "It follows from a figure by another method: {method}."}
spoils: {pt: "Contamina {names}.", en: "It spoils {names}."}
changes: {pt: "Muda o resultado de {names}.", en: "It changes the verdict of {names}."}
tips: {pt: "Não é erro, mas decide {changes}.", en: "It is no mistake, but it decides {changes}."}
tipped: {pt: "{check} ({claimed} com ele, {verdict} sem ele)", en: "{check} ({claimed} with it, {verdict} without)"}
decides: {pt: "Não é erro, mas com o valor calculado muda o resultado de:", en: "It is no mistake, but the computed figure changes the verdict of:"}
