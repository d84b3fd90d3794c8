round_and_sides:
  pt: o pilar tem diâmetro e lados; informe só o diâmetro, ou só bx e by.
  en: the column has both a diameter and sides; state the diameter alone, or bx and by alone.
steel_without_rings:
  pt: há armadura de punção, mas o número de contornos é 0.
  en: there is punching steel, but the number of rings is 0.
ribs_touch:
  pt: a largura da nervura deve ser menor que o intereixo.
  en: the rib's width must be less than the ribs' spacing.
perimeters:
  pt: Contornos críticos de punção, em planta. Só o trecho em linha cheia conta; o tracejado é tirado por aberturas ou bordas.
  en: The critical perimeters for punching, in plan. Only the solid line counts; openings or edges remove the dashed part.
opening: {pt: abertura, en: opening}
lengths: {pt: Comprimentos necessários, en: Lengths needed}
lengths_lead:
  pt: >-
    Comprimento de corte necessário das barras mais longas, em cm, seguido do informado, se houver; entre parênteses, a
    ancoragem básica. Sem a largura dos apoios, as barras inferiores de vigas e nervuras são medidas de eixo a eixo.
  en: >-
    The cut length that the longest bars need, in cm, followed by the one stated, if any; in brackets, the basic anchorage
    length. With no width of support, the bottom bars of beams and ribs are measured from axis to axis.
