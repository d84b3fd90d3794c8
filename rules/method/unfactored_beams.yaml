# Forces as other programs print them. One that is given sets the design force, and scales those in service.
standard: nbr6118
for: beam
quantities:
  mk_<section>:
    title: {pt: Momento fletor característico, en: Unfactored moment}
    symbol: M_k,<section>
    unit: kN.m
    clause: Table 11.1
    givable: true
    value: md_<section> / gamma_f
    gives:
      md_<section>: gamma_f * given_value(mk_<section>)
      m_rare_<section>: given_value(mk_<section>)
      m_freq_<section>: (psi1 + (1 - psi1) * permanent_share) * given_value(mk_<section>)
      m_qp_<section>: (psi2 + (1 - psi2) * permanent_share) * given_value(mk_<section>)
    examples:
      - {like: beam, value: 70.31}  # 22.5 × 5²/8
  vk_<edge>:
    title: {pt: Força cortante característica, en: Unfactored shear}
    symbol: V_k,<edge>
    unit: kN
    clause: Table 11.1
    givable: true
    value: vd_<edge> / gamma_f
    gives:
      vd_<edge>: gamma_f * given_value(vk_<edge>)
    examples:
      - {like: beam, value: 56.25}
  permanent_share:
    title: {pt: Parcela permanente dos esforços, en: Permanent share of the forces}
    symbol: k_g
    note:
      pt: Vale a maior entre a da carga distribuída e a das cargas concentradas.
      en: The larger of the spread load's and the point loads'.
    cases:
      - when: dead_points(point_loads) > 0 kN
        value: max(g / p_rare, dead_points(point_loads) / (dead_points(point_loads) + live_points(point_loads)))
      - {value: g / p_rare}
    examples:
      - {like: beam, value: 0.7778}
