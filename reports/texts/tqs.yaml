# The beam report of TQS.
origin:
  pt: >-
    Relatório de vigas do TQS: os esforços e as alturas úteis são os impressos, sem verificação. Ele não traz as cargas, o
    uso, a classe de agressividade nem a edição da norma.
  en: >-
    A TQS beam report: the forces and effective depths are those printed, unverified. It holds no loads, use, exposure
    class or edition of the standard.
no_beams:
  pt: nenhuma viga foi encontrada. Dos arquivos .lst, só é lido o relatório geral de vigas do TQS (RELGER.LST).
  en: no beam was found. Of .lst files, only TQS's general beam report (RELGER.LST) is read.
strange_line:
  pt: "{place}: “{text}” não foi entendido. Confira-o à parte."
  en: "{place}: “{text}” was not understood. Check it apart."
strange_block:
  pt: "{place}: o bloco de {count} linhas que começa com “{text}” não foi entendido. Confira-o à parte."
  en: "{place}: the block of {count} lines that starts with “{text}” was not understood. Check it apart."
block_missing:
  pt: "{place}: falta em {name} um bloco {block} legível."
  en: "{place}: {name} has no {block} block that could be read."
no_spans:
  pt: "{place}: a viga {name} não tem vãos. O relatório pode estar cortado."
  en: "{place}: beam {name} has no spans. The report may be cut short."
supports_differ:
  pt: "{place}: os apoios de {name} (REAC. APOIO) não correspondem aos seus vãos. O relatório pode estar cortado."
  en: "{place}: the supports of {name} (REAC. APOIO) do not match its spans. The report may be cut short."
zone_unchecked:
  pt: "{place}: em {name}, o trecho de estribos de {start} a {end} cm não foi verificado, pois só cabem três por vão. Confira-o à parte."
  en: "{place}: in {name}, the zone of stirrups from {start} to {end} cm was not checked, since a span holds only three. Check it apart."
message:
  pt: "{place}: o TQS avisa: “{text}”."
  en: "{place}: TQS remarks: “{text}”."
hangers:
  pt: "A armadura de suspensão e de tirante (AsSus, AsTrt) não é verificada: {names}."
  en: "Hanger and tie steel (AsSus, AsTrt) is not checked: {names}."
redistributed:
  pt: "O TQS reduziu os momentos nos apoios (DeltaE, DeltaD), e o limite de x/d que isso impõe não é verificado: {names}."
  en: "TQS reduced the support moments (DeltaE, DeltaD), and the limit that this sets on x/d is not checked: {names}."
more:
  pt: E mais {count} como estes.
  en: And {count} more like these.
imported:
  pt: "{file}: {count} tramos de viga gravados em {path}. Complete as cargas, o uso e a classe de agressividade."
  en: "{file}: {count} beam spans written to {path}. Fill in the loads, the use and the exposure class."
