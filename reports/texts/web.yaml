# The terminal
listening:
  pt: O lajecheck está aberto no endereço acima. Deixe esta janela aberta; para encerrar, tecle Ctrl+C ou feche-a.
  en: lajecheck is open at the address above. Leave this window open; to stop, press Ctrl+C or close it.
no_port: {pt: "não foi possível usar a porta {port}: {cause}.", en: "cannot use port {port}: {cause}."}

# The first page
welcome: {pt: Verifique um pavimento de concreto armado, en: Check a reinforced-concrete floor}
lead:
  pt: Lajes, vigas e escadas pelas ABNT NBR 6118, 6120 e 14859. Nada sai deste computador, e o seu arquivo não é alterado.
  en: Slabs, beams and stairs against ABNT NBR 6118, 6120 and 14859. Nothing leaves this computer, and your file is not changed.
drop: {pt: "Arraste o projeto para cá, ou clique para escolher", en: "Drop a design here, or click to choose one"}
drop_hint:
  pt: "Planilha (XLSX, XLS, ODS, CSV), YAML, JSON, modelo IFC ou listagem do TQS, até {limit} MB"
  en: "A spreadsheet (XLSX, XLS, ODS, CSV), YAML, JSON, an IFC model or a TQS listing, up to {limit} MB"
open: {pt: Abrir, en: Open}
no_file: {pt: "Ainda não tem o arquivo?", en: "No file yet?"}
get_template: {pt: Baixe a planilha modelo, en: Download the template workbook}
open_reviews: {pt: Projetos abertos, en: Open designs}
close: {pt: Fechar, en: Close}
close_confirm: {pt: "As alterações e dispensas não baixadas serão perdidas. Fechar?", en: "Edits and waivers that were not downloaded will be lost. Close it?"}
examples: {pt: Ou abra um exemplo, en: Or open an example}
example_apartment: {pt: Pavimento tipo, en: Apartment floor}
about_apartment: {pt: "Dois apartamentos, com erros para encontrar.", en: "Two apartments, with faults to find."}
example_plan: {pt: Pavimento em planta, en: A floor in plan}
about_plan: {pt: "Lajes, vigas e pilares dados por coordenadas.", en: "Slabs, beams and columns stated by coordinates."}
example_flat: {pt: Laje lisa, en: A flat slab}
about_flat: {pt: "Sobre pilares, com punção.", en: "On columns, with punching."}
example_sheet: {pt: Planilha de lajes, en: A sheet of slabs}
about_sheet: {pt: Um erro e um dado faltando., en: One fault and one missing value.}
example_ribbed: {pt: Lajes nervuradas, en: Waffle slabs}
about_ribbed: {pt: Dois vãos de escritório., en: Two office bays.}
example_lattice: {pt: Lajes treliçadas, en: Lattice slabs}
about_lattice: {pt: "Uma casa, com enchimento de EPS.", en: "A house, with EPS filler."}
example_garage: {pt: Garagem, en: Garage}
about_garage: {pt: Lajes sob a carga de uma roda., en: Slabs under a wheel load.}
example_audit: {pt: Memorial antigo, en: An old calculation}
about_audit: {pt: "Um cálculo de 2010, conferido número a número.", en: "A calculation of 2010, audited figure by figure."}

# Progress and refusals
checking: {pt: Verificando o projeto, en: Checking the design}
validating: {pt: Conferindo os dados…, en: Validating the data…}
drawing: {pt: Procurando correções e desenhando a planta…, en: Looking for remedies and drawing the plan…}
not_done: {pt: Não foi possível continuar, en: That could not be done}
back: {pt: Voltar, en: Back}
refused:
  pt: Acesso recusado. Abra o endereço completo que o lajecheck mostrou na janela dele.
  en: Access refused. Open the whole address that lajecheck printed in its window.
not_found: {pt: "Esta página não existe, ou o projeto foi fechado.", en: "There is no such page, or the design was closed."}
too_large: {pt: "O arquivo passa do limite de {limit} MB.", en: "The file is over the limit of {limit} MB."}
too_many: {pt: "Já há {limit} projetos abertos. Feche algum.", en: "{limit} designs are open already. Close one."}
outdated:
  pt: A página estava desatualizada, e nada foi alterado. Volte e tente de novo.
  en: The page was out of date, and nothing was changed. Go back and try again.
lost: {pt: "O lajecheck não responde. A janela dele foi fechada?", en: "lajecheck does not answer. Was its window closed?"}
nothing_to_apply: {pt: Nenhum valor foi informado para os elementos escolhidos., en: No value was entered for the members picked.}

# Bad input
bad_input: {pt: Dados a corrigir, en: Input to correct}
bad_input_lead: {pt: O projeto só é verificado depois que eles forem corrigidos., en: The design is checked once these are corrected.}
in_the_file: {pt: Corrija no arquivo e envie-o de novo, en: Correct these in the file and drop it again}
in_the_rows: {pt: Corrija aqui mesmo, en: Correct these here}
problem: {pt: Problema, en: Problem}
same_error: {pt: O mesmo erro., en: The same error.}
correct: {pt: Corrigir e verificar, en: Correct and check}
drop_corrected: {pt: Arraste o arquivo corrigido para cá, en: Drop the corrected file here}

# The result
view_report: {pt: Ver o relatório, en: View the report}
download: {pt: "Baixar:", en: "Download:"}
get_report: {pt: Relatório, en: Report}
get_pdf: {pt: PDF, en: PDF}
get_design: {pt: Projeto completado, en: Completed design}
get_waivers: {pt: Dispensas, en: Waivers}
file_report: {pt: "{stem}-relatorio.html", en: "{stem}-report.html"}
file_pdf: {pt: "{stem}-relatorio.pdf", en: "{stem}-report.pdf"}
file_design: {pt: "{stem}-completado.yaml", en: "{stem}-completed.yaml"}
file_waivers: {pt: "{stem}-dispensas.yaml", en: "{stem}-waivers.yaml"}
file_template: {pt: modelo.xlsx, en: template.xlsx}
same_result: {pt: "Os arquivos baixados dão o mesmo resultado na linha de comando:", en: "The downloaded files give the same result on the command line:"}
notices: {pt: "Avisos ({count})", en: "Notices ({count})"}
unused: {pt: "Dados não usados, que impedem a aprovação", en: "Input that was not used, and keeps the design from passing"}
settle: {pt: Já está considerado, en: It is accounted for}
settled: {pt: "Dado por considerado pelo revisor: {what}", en: "Accounted for by the reviewer: {what}"}
plan: {pt: Planta, en: Plan}
plan_hint: {pt: Clique nos elementos para selecioná-los., en: Click members to pick them.}
findings: {pt: Apontamentos, en: Findings}
no_findings: {pt: Nenhum. Todas as verificações feitas atendem., en: None. Every check that was made passes.}
more_findings: {pt: "Outros {count} estão no relatório.", en: "{count} more are in the report."}
alike: {pt: "Mais {count} pela mesma regra", en: "{count} more by the same rule"}
lacking: {pt: Faltam dados. Clique em um para selecionar os elementos que não o têm., en: Data is missing. Click a field to pick the members that lack it.}
claim: {pt: "O memorial traz {claimed}; o cálculo dá {computed}.", en: "The submitted calculation has {claimed}; it works out at {computed}."}
try: {pt: "Testar:", en: "Try:"}
members: {pt: Elementos, en: Members}
worst_only: {pt: "Os {count} piores, de {total}.", en: "The worst {count} of {total}."}
search: {pt: "Filtrar por nome, pavimento ou verificação", en: "Filter by id, floor or check"}
all_verdicts: {pt: Todos os resultados, en: Every verdict}
pick_all: {pt: Selecionar todos os listados, en: Pick all those listed}
member: {pt: Elemento, en: Member}
kind: {pt: Tipo, en: Kind}
verdict: {pt: Resultado, en: Verdict}
deciding: {pt: Verificação determinante, en: Governing check}
utilisation: {pt: Utilização, en: Utilisation}

# Editing
selection: {pt: Seleção, en: Picked}
none_picked: {pt: "Selecione elementos na planta ou na tabela para ver e alterar os dados deles.", en: "Pick members on the plan or in the table to see and change their data."}
pick_none: {pt: Limpar, en: Clear}
fill: {pt: Preencher o que falta, en: Fill in what is missing}
fill_hint: {pt: "Vale para os selecionados; sem seleção, para todos a que o dado falta.", en: "For the members picked; with none picked, for all that lack it."}
apply_fill: {pt: Preencher e verificar, en: Fill in and check}
change: {pt: Alterar um dado, en: Change a value}
field: {pt: Dado, en: Field}
value: {pt: Valor, en: Value}
apply_change: {pt: Alterar e verificar, en: Change and check}
stated: {pt: Dados, en: Data}
checks: {pt: "Verificações ({count})", en: "Checks ({count})"}
changed: {pt: "Resultados que mudaram ({count})", en: "Verdicts that changed ({count})"}
edits: {pt: Suas alterações, en: Your edits}
edits_hint: {pt: "O arquivo original não muda. Para guardá-las, baixe o projeto completado.", en: "The original file is not changed. To keep them, download the completed design."}
undo: {pt: Desfazer, en: Undo}
edited_by_reviewer: {pt: "Alterações do revisor em {file}: {edits}", en: "The reviewer's edits to {file}: {edits}"}

# Waivers, signature and resubmission
waivers: {pt: Dispensas, en: Waivers}
waive: {pt: Dispensar com justificativa, en: Waive with a reason}
waive_it: {pt: Dispensar, en: Waive}
reason: {pt: Justificativa, en: Reason}
author: {pt: Responsável, en: Author}
waiver_needs: {pt: Uma dispensa precisa de justificativa e de responsável., en: A waiver needs a reason and an author.}
no_waivers: {pt: Nenhuma. Um apontamento que não atende pode ser dispensado na lista acima., en: None. A failure can be waived in the list of findings.}
no_waivers_here: {pt: O arquivo não traz dispensas para este projeto., en: The file holds no waivers for this design.}
not_applied: {pt: "Não aplicada: {note}", en: "Not applied: {note}"}
withdraw: {pt: Retirar, en: Withdraw}
open_waivers: {pt: Abrir um arquivo de dispensas, en: Open a file of waivers}
signature: {pt: Assinatura, en: Signature}
signature_hint: {pt: A identificação e as normas que saem no relatório., en: The names and the standards that the report shows.}
project_name: {pt: Obra, en: Project}
sign: {pt: Salvar, en: Save}
resubmission: {pt: Nova revisão, en: Resubmission}
resubmission_hint: {pt: "As dispensas, a assinatura e o que você preencheu são mantidos.", en: "Waivers, the signature and what you filled in are kept."}
drop_resubmission: {pt: Arraste a nova revisão para ver o que mudou, en: Drop the resubmission to see what changed}
diff: {pt: "O que mudou desde {name}", en: "What changed since {name}"}
