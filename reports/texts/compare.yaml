own_editions: {pt: "Edições do projeto: {editions}.", en: "The design's editions: {editions}."}
design: {pt: Projeto inteiro, en: Whole design}
no_difference: {pt: Nenhum resultado muda de uma edição para outra., en: No verdict differs between the editions.}
always_failing: {pt: "Não atendem em nenhuma edição:", en: "These fail under every edition:"}
wrong_then: {pt: Já não atendia quando foi projetado., en: It was wrong when designed.}
not_today: {pt: "Não era reprovado quando foi projetado, mas hoje não atenderia.", en: "It did not fail when designed, but would not pass today."}

joint_change: {pt: "{change} (na junta {joints})", en: "{change} (at the joint {joints})"}

added: {pt: Elementos acrescentados, en: Members added}
removed: {pt: Elementos retirados, en: Members removed}
inputs: {pt: Dados alterados, en: Inputs changed}
broken: {pt: Verificações que pioraram, en: Checks broken}
mended: {pt: Verificações corrigidas, en: Checks mended}
determined: {pt: Verificações que deixaram de ser indeterminadas, en: Checks that are no longer undetermined}
obscured: {pt: Reprovações que ficaram indeterminadas, en: Failures that are now undetermined}
still_failing: {pt: Continuam sem atender, en: Still failing}
unchanged: {pt: Nenhum dado ou resultado mudou., en: No input or verdict has changed.}
blank: {pt: (em branco), en: (blank)}
takeoff: {pt: Quantitativos, en: Take-off}
old: {pt: antes, en: old}
new: {pt: depois, en: new}
change: {pt: variação, en: change}
concrete: {pt: Concreto (m³), en: Concrete (m³)}
formwork: {pt: Fôrma (m²), en: Formwork (m²)}
steel: {pt: Aço (kg), en: Steel (kg)}
cost: {pt: "Custo {currency}", en: "Cost {currency}"}
takeoff_note:
  pt: Estimativas entre eixos, sem ancoragens, emendas nem perdas. “?” indica falta de dados.
  en: Estimates between axes, with no anchorages, laps or waste. “?” means that data is missing.
