for: [slab, beam]
# `dead` and `live` are the factors on the permanent and the live actions; `own` is that on self-weight.
# `lasting` is the part that stays when the live actions go, `turns` whether it gives deflections, and `service`
# the combination whose cracking it sees.
places:
  d:
    {title: {pt: de cálculo, en: design}, own: gamma_f, dead: gamma_f, live: gamma_f, lasting: perm, turns: "false"}
  freq:
    {title: {pt: combinação frequente, en: frequent}, symbol: fr, own: 1, dead: 1, live: psi1, lasting: perm, turns: "false"}
  qp:
    {title: {pt: combinação quase permanente, en: quasi-permanent}, own: 1, dead: 1, live: psi2, branson: i_branson,
     lasting: perm, turns: "true", service: qp}
  rare:
    {title: {pt: combinação rara, en: characteristic}, symbol: k, own: 1, dead: 1, live: 1, branson: i_branson_rare,
     lasting: perm, turns: "true"}
  perm:
    {title: {pt: ações permanentes, en: permanent actions}, symbol: g, own: 1, dead: 1, live: 0, lasting: perm, turns: "false"}
  live:
    {title: {pt: ações variáveis, en: live actions}, symbol: q, own: 0, dead: 0, live: 1,
     lasting: perm, turns: "true", service: rare}
  own:
    {title: {pt: peso próprio, en: self-weight}, symbol: pp, own: 1, dead: 0, live: 0,
     lasting: own, turns: "true", service: qp}
  # The modular ratios of a cracked section.
  w: {title: {pt: para fissuração, en: for cracking}, ratio: alpha_w}
  ii: {title: {pt: para flechas, en: for deflection}, symbol: e, ratio: alpha_e}
  ca25: {title: {pt: CA-25, en: CA-25}, symbol: "25", name: CA-25}
  ca50: {title: {pt: CA-50, en: CA-50}, symbol: "50", name: CA-50}
  ca60: {title: {pt: CA-60, en: CA-60}, symbol: "60", name: CA-60}

axes:
  modulus: [w, ii]
  grade: [ca25, ca50, ca60]
