standard: nbr6118
for: [slab, beam, column]
quantities:
  eta_c:
    title: {pt: Coeficiente de fragilidade, en: Brittleness factor}
    symbol: η_c
    clause: "8.2.10.1"
    cases:
      - {from: 2023, when: fc > 40 MPa, value: (40 MPa / fc) ^ (1/3)}
      - {value: "1"}
    examples:
      - {given: {fck: 40}, value: 1}
      - {given: {fck: 42}, edition: 2023, value: 0.98387}
      - {given: {fck: 80}, edition: 2014, value: 1}
  strain_cu:
    title: {pt: Deformação última do concreto, en: Ultimate strain of the concrete}
    symbol: ε_cu
    unit: ‰
    clause: "8.2.10.1"
    cases:
      - {when: fc <= 50 MPa, value: 3.5 ‰}
      - {confirmed: single_source, value: 2.6 ‰ + 35 ‰ * ((90 MPa - fc) / 100 MPa) ^ 4}
    examples:
      - {given: {fck: 50}, value: 3.5}
      - {given: {fck: 52}, value: 3.3298}
      - {given: {fck: 90}, value: 2.6}
  block_depth:
    title: {pt: Altura relativa do diagrama retangular, en: Relative depth of the stress block}
    symbol: λ_b
    clause: "17.2.2"
    cases:
      - {when: fc <= 50 MPa, value: "0.8"}
      - {confirmed: single_source, value: 0.8 - (fc - 50 MPa) / 400 MPa}
    examples:
      - {given: {fck: 50}, value: 0.8}
      - {given: {fck: 52}, value: 0.795}
      - {given: {fck: 90}, value: 0.7}
  block_stress:
    title: {pt: Tensão do diagrama retangular, en: Stress of the block}
    symbol: σ_cd
    unit: MPa
    clause: "17.2.2"
    cases:
      - {when: fc <= 50 MPa, value: 0.85 * eta_c * fcd}
      - {confirmed: single_source, value: 0.85 * (1 - (fc - 50 MPa) / 200 MPa) * eta_c * fcd}
    examples:
      - {given: {fck: 28}, value: 17}
      - {given: {fck: 52}, edition: 2014, value: 31.256}  # 0.85 × 0.99 × 52/1.4
      - {given: {fck: 80}, edition: 2023, value: 32.769}  # 0.85 × 0.85 × 0.7937 × 80/1.4
