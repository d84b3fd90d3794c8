# The top steel that the slab needs over a column.
standard: nbr6118
for: column

quantities:
  block_req_<span>:
    title: {pt: Altura necessária do bloco comprimido, en: Depth of the stress block that is needed}
    symbol: y_nec,<span>
    unit: cm
    clause: "17.2.2"
    value: d_<span> - sqrt(d_<span> ^ 2 - 2 * hogging_<span> / slab_block_stress)
  as_req_<span>:
    title: {pt: Armadura superior necessária, en: Required top steel}
    symbol: a_s,nec,<span>
    unit: cm2/m
    clause: "17.2.2"
    public: true
    when: hogs_over
    cases:
      - when: block_req_<span> <= slab_block_most * d_<span>
        value: max(slab_rho_min * slab_h, slab_block_stress * block_req_<span> / fyd_<span>)
      - undetermined:
          pt: Nenhuma armadura de tração basta dentro do limite de x/d.
          en: No tension steel is enough within the limit of x/d.
    examples:
      # 7.854 cm²/m at 434.8 MPa is 341.5 kN/m, on a block of 2.812 cm, with a lever of 11.59 cm.
      - {like: hogging_column, given: {hogging_x: 39.59}, value: 7.854}
      - {like: hogging_column, given: {hogging_x: 5}, value: 2.4}
