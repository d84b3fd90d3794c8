about:
  pt: "Verifica pavimentos de concreto armado pelas ABNT NBR 6118, 6120 e 14859. Códigos de saída: 0 atende, 1 não atende, 2 entrada inválida, 3 indeterminado."
  en: "Checks reinforced-concrete floors against ABNT NBR 6118, 6120 and 14859. Exit statuses: 0 pass, 1 fail, 2 bad input, 3 undetermined."
usage: {pt: "uso: ", en: "usage: "}
arguments: {pt: argumentos, en: arguments}
command: {pt: COMANDO, en: COMMAND}
commands: {pt: comandos, en: commands}
help: {pt: mostra esta ajuda, en: show this help}
version: {pt: mostra a versão, en: show the version}
lang: {pt: "idioma (padrão: pt, ou LAJECHECK_LANG)", en: "language (default: pt, or LAJECHECK_LANG)"}

command_check: {pt: verifica projetos e grava os relatórios pedidos, en: check designs and write the reports asked for}
command_explain: {pt: mostra como se chegou a uma grandeza ou verificação, en: show how a quantity or a check was reached}
command_editions: {pt: compara os resultados sob cada edição das normas, en: compare the verdicts under each edition}
command_diff: {pt: "mostra o que uma revisão mudou, corrigiu e piorou", en: "show what a resubmission changed, mended and broke"}
command_rules: {pt: "lista, descreve e testa as regras", en: "list, describe and test the rules"}
command_template: {pt: grava um modelo de projeto para preencher, en: write a design to fill in}
command_import: {pt: grava um modelo IFC ou uma listagem do TQS como projeto a completar, en: write an IFC model or a TQS listing as a design to complete}
command_serve: {pt: "abre o lajecheck no navegador, para revisar sem o terminal", en: "open lajecheck in the browser, to review without the terminal"}
port: {pt: "a porta, só neste computador (padrão: qualquer uma livre)", en: "the port, on this computer alone (default: any that is free)"}
no_browser: {pt: "só mostra o endereço, sem abrir o navegador", en: "print the address, and open no browser"}
action_list: {pt: lista as regras, en: list the rules}
action_show: {pt: descreve uma regra ou grandeza, en: describe a rule or a quantity}
action_test: {pt: roda os exemplos das regras, en: run the rules' examples}

designs: {pt: "arquivos de projeto (YAML, JSON, planilha, IFC ou listagem do TQS), ou pastas", en: "design files (YAML, JSON, spreadsheet, IFC or TQS listing), or folders"}
design: {pt: arquivo de projeto, en: a design file}
old: {pt: o projeto anterior, en: the earlier design}
new: {pt: o projeto revisado, en: the resubmitted design}
member: {pt: "nome do elemento, ou PAVIMENTO/NOME", en: "a member's id, or FLOOR/ID"}
name: {pt: "grandeza (md_x), regra (flexure.bottom) ou regra em um local (flexure.bottom@x)", en: "a quantity (md_x), a rule (flexure.bottom) or a rule at a place (flexure.bottom@x)"}
id: {pt: nome de uma regra ou grandeza, en: the id of a rule or the name of a quantity}
depth: {pt: "quantos níveis abrir (padrão: até os dados)", en: "how many levels to unfold (default: down to the inputs)"}
pack: {pt: "pasta de regras do escritório (padrão: as regras do programa)", en: "an office's rule pack (default: the shipped rules)"}
model: {pt: "o modelo IFC, ou a listagem de vigas do TQS (RELGER.LST)", en: "the IFC model, or the beam listing of TQS (RELGER.LST)"}
design_output: {pt: "arquivo a gravar: .xlsx, .csv ou .yaml", en: "the file to write: .xlsx, .csv or .yaml"}
force: {pt: substitui o arquivo se ele já existir, en: replace the file if it exists}
report: {pt: "relatório HTML; com vários projetos, o índice dos relatórios", en: "the HTML report; with several designs, the index of their reports"}
pdf: {pt: "relatório em PDF, impresso pelo Chrome, Edge ou Chromium instalado", en: "the report as a PDF, printed by the installed Chrome, Edge or Chromium"}
require:
  pt: "exige os dados de detalhamento (comprimentos, ganchos): sem eles, o elemento fica indeterminado"
  en: "require detailing data (cut lengths, hooks): a member without them is undetermined"
overlay:
  pt: arquivo de projeto cujos dados completam ou substituem os do modelo
  en: a design file whose data completes or replaces the model's
plan: {pt: "grava a planta inteira: lajes, vigas, pilares e paredes", en: "write the whole plan: slabs, beams, columns and walls"}
detail: {pt: "detalha este elemento em um relatório grande (all: todos)", en: "show this member in full in a large report (all: every one)"}
json: {pt: "resultado em JSON (-: na saída padrão)", en: "the result as JSON (-: on standard output)"}
values: {pt: inclui as grandezas calculadas no JSON, en: put the computed quantities in the JSON}
junit: {pt: resultado em JUnit XML, en: the result as JUnit XML}
all: {pt: "lista todas as ocorrências, e não só uma tela", en: "list every finding, not just one screen"}
strict: {pt: ressalvas também reprovam (código de saída 1), en: warnings fail too (exit status 1)}
refuse_given: {pt: recusa projetos que informam valores (given), en: refuse designs that hold given values}
suggest: {pt: "procura o que faria atender (padrão: até 1000 elementos)", en: "look for what would make a check pass (default: up to 1000 members)"}
nbr6118: {pt: "edição da NBR 6118: 2003, 2014, 2023 ou 2026", en: "edition of NBR 6118: 2003, 2014, 2023 or 2026"}
nbr6120: {pt: "edição da NBR 6120: 1980 ou 2019", en: "edition of NBR 6120: 1980 or 2019"}
set: {pt: preenche um campo nos elementos que não o têm, en: fill a field for the members that lack it}
packs: {pt: acrescenta uma pasta de regras do escritório, en: add an office's rule pack}
waivers: {pt: arquivo de dispensas do revisor, en: the reviewer's waiver file}
tolerance: {pt: "excesso, em %, que dá ressalva em vez de reprovação", en: "the excess, in %, that warns instead of failing"}
markdown: {pt: escreve a lista em Markdown, en: write the list as Markdown}

misuse: {pt: "{command}: {cause}. Veja “{command} --help”.", en: "{command}: {cause}. See “{command} --help”."}
required: {pt: "falta {name}", en: "{name} is missing"}
unrecognised: {pt: "argumentos desconhecidos: {value}", en: "unknown arguments: {value}"}
bad_choice: {pt: "{value} não serve para {name}; escolha entre {choices}", en: "{value} does not fit {name}; choose from {choices}"}
bad_value: {pt: "{value} não serve para {name}", en: "{value} does not fit {name}"}
needs_value: {pt: "{name} precisa de um valor", en: "{name} needs a value"}
no_member: {pt: "não há elemento “{name}”.", en: "there is no member “{name}”."}
several_members: {pt: "há mais de um “{name}”; escolha entre {labels}.", en: "there is more than one “{name}”; choose from {labels}."}
exists: {pt: "o arquivo já existe. Escolha outro nome, ou use --force para substituí-lo.", en: "the file exists. Choose another name, or use --force to replace it."}
passed_no_design: {pt: não é um arquivo de projeto, en: not a design file}
passed_hidden: {pt: oculto, en: hidden}
passed_lock: {pt: arquivo de bloqueio de outro programa, en: another program's lock file}
passed_linked: {pt: atalho para outra pasta; indique-a para que seja lida, en: a link to another folder; name it to have it read}
passed_foreign: {pt: arquivo de outro programa; indique-o para que seja verificado, en: another program's file; name it to have it checked}
passed_unreadable: {pt: a pasta não pôde ser lida, en: the folder could not be read}
unfinished: {pt: A execução não terminou. Nada foi verificado., en: The run did not finish. Nothing was checked.}
not_checked: {pt: "lajecheck: não há relatório desta execução.", en: "lajecheck: this run has no report."}
written: {pt: "Gravado: {file}", en: "Written: {file}"}
interrupted: {pt: Interrompido. Nenhum arquivo ficou pela metade., en: Interrupted. No file was left half written.}
reading: {pt: "Lendo {file}…", en: "Reading {file}…"}
importing: {pt: "{stage}: {done} de {total}…", en: "{stage}: {done} of {total}…"}
judging: {pt: "Verificados {done} de {total} elementos…", en: "Checked {done} of {total} members…"}
writing: {pt: "Gravando {file}…", en: "Writing {file}…"}
