slab:
  wall_line:
    type: number
    only: [ribbed, lattice]
    unit: kN/m
    symbol: g_par,l
    bounds: [0, 60]
    slips: [kgf/m]
    soft: yes
    title: {pt: Parede ao longo das nervuras, en: Wall along the ribs}
    note:
      pt: Peso por metro da parede mais pesada que corre ao longo das nervuras. Seu peso também entra em Paredes.
      en: Weight per metre of the heaviest wall that runs along the ribs. Its weight is also counted in Walls.
  wall_ribs:
    type: number
    only: [ribbed, lattice]
    symbol: n_par
    bounds: [1, 10]
    whole: yes
    title: {pt: Nervuras sob a parede, en: Ribs under the wall}
    note:
      pt: Quantas nervuras ou vigotas, lado a lado, recebem essa parede. Em branco, uma.
      en: How many ribs or joists, side by side, carry that wall. Blank is one.
