standard: nbr6118
for: [slab, beam]
quantities:
  eta_c:
    title: {pt: Coeficiente de fragilidade, en: Brittleness factor}
    symbol: η_c
    clause: "8.2.10.1"
    cases:
      - {from: 2023, when: fc > 40 MPa, value: (40 MPa / fc) ^ (1/3)}
      - {value: "1"}
  strain_cu:
    title: {pt: Deformação última do concreto, en: Ultimate strain of the concrete}
    symbol: ε_cu
    unit: ‰
    clause: "8.2.10.1"
    cases:
      - {when: fc <= 50 MPa, value: 3.5 ‰}
      - {confirmed: single_source, value: 2.6 ‰ + 35 ‰ * ((90 MPa - fc) / 100 MPa) ^ 4}
  block_depth:
    title: {pt: Altura relativa do diagrama retangular, en: Relative depth of the stress block}
    symbol: λ_b
    clause: "17.2.2"
    cases:
      - {when: fc <= 50 MPa, value: "0.8"}
      - {confirmed: single_source, value: 0.8 - (fc - 50 MPa) / 400 MPa}
  block_stress:
    title: {pt: Tensão do diagrama retangular, en: Stress of the block}
    symbol: σ_cd
    unit: MPa
    clause: "17.2.2"
    cases:
      - {when: fc <= 50 MPa, value: 0.85 * eta_c * fcd}
      - {confirmed: single_source, value: 0.85 * (1 - (fc - 50 MPa) / 200 MPa) * eta_c * fcd}
