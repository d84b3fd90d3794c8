beam:
  ground_beam:
    type: flag
    words: flag
    title: {pt: Viga baldrame, en: Ground beam}
    names: [é baldrame]
    note:
      pt: Sim, se a viga fica no nível do solo. Se a flecha exceder o limite, pede-se o campo “Assente no solo”.
      en: Yes if the beam is at ground level. Where its deflection is over the limit, “Rests on the soil” is asked for.
  on_soil:
    type: flag
    words: flag
    title: {pt: Assente no solo, en: Rests on the soil}
    names: [apoiada no solo, sobre o solo]
    note:
      pt: Sim, se o solo sustenta o baldrame em serviço. O excesso de flecha vira ressalva; a resistência é verificada sem o solo.
      en: Yes if the soil holds a ground beam in service. Too much deflection then warns; its strength is checked without the soil.
