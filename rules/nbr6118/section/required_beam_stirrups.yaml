standard: nbr6118
for: beam
quantities:
  asw_req_<edge>:
    title: {pt: Estribos necessários, en: Required stirrups}
    symbol: a_sw,nec,<edge>
    unit: cm2/m
    clause: 17.4.2.2, 17.4.1.1.1
    givable: true
    safer: larger
    when: bears_<edge>
    value: max(asw_shear_<edge>, asw_min_req)
    examples:
      - {like: beam, given: {vd_1: 117.17}, value: 2.618}  # φ5 c/15
      - {like: beam, given: {vd_1: 70, bottom: null, stirrups: null}, value: 2.052}
      - {like: beam, given: {vd_1: 70, steel: CA-25, stirrups: null}, value: 4.104}
