laid:
  pt: "Os complementos de {file} (SHA-256 {sha256}…) foram sobrepostos ao projeto, por pavimento e nome."
  en: "The additions in {file} (SHA-256 {sha256}…) were laid over the design, by floor and id."
replaced:
  pt: "Valores do projeto substituídos pelos complementos ({count}): {cells}."
  en: "Values of the design that the additions replace ({count}): {cells}."
no_member:
  pt: "{place}: o projeto não tem o elemento “{name}”, e o complemento não foi usado. Confira o nome e o pavimento."
  en: "{place}: the design has no member “{name}”, so this addition was not used. Check its id and its floor."
