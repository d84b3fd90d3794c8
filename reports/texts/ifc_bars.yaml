no_bars:
  pt: O modelo não traz armaduras legíveis. Acrescente-as com --overlay para que sejam verificadas.
  en: The model holds no bars that can be read. Add them with --overlay to have them checked.
bars:
  pt: >-
    Barras no modelo: {bars}. Medidas na geometria e verificadas: {counted}; em lajes e vigas, mas fora das seções
    verificadas: {uncounted}; em pilares, fundações e outros elementos: {elsewhere}. Valem a seção mais fraca junto ao meio
    do vão e o maior espaçamento.
  en: >-
    Bars in the model: {bars}. Measured from the geometry and checked: {counted}; in slabs and beams, but off the sections
    checked: {uncounted}; in columns, foundations and other elements: {elsewhere}. The weakest section near midspan and the
    widest spacing stand for each member.
bars_unread:
  pt: "Armaduras que não são discos varridos nem cilindros não foram lidas ({count}): {names}."
  en: "Bars that are neither swept disks nor cylinders were not read ({count}): {names}."
bars_astray:
  pt: "Barras fora de qualquer elemento de concreto não foram usadas ({count}): {names}."
  en: "Bars outside every concrete element were not used ({count}): {names}."
tendons:
  pt: "O modelo tem cabos de protensão, que não são considerados ({count}): {names}."
  en: "The model has prestressing tendons, which are not taken into account ({count}): {names}."
