# Forces as other programs print them. One that is given sets the design force, and scales those in service.
standard: nbr6118
quantities:
  mk_<section>:
    title: {pt: Momento fletor característico, en: Unfactored moment}
    symbol: M_k,<section>
    unit: kN.m
    clause: Table 11.1
    givable: true
    value: md_<section> / (gamma_f * gamma_n)
    gives:
      md_<section>: gamma_f * gamma_n * given_value(mk_<section>)
      m_freq_<section>: frequent_share * given_value(mk_<section>)
    examples:
      - {like: strip, value: 11}  # 5.5 × 4²/8
  vk_<edge>:
    title: {pt: Força cortante característica, en: Unfactored shear}
    symbol: V_k,<edge>
    unit: kN
    clause: Table 11.1
    givable: true
    value: vd_<edge> / (gamma_f * gamma_n)
    gives:
      vd_<edge>: gamma_f * gamma_n * given_value(vk_<edge>)
    examples:
      - {like: strip, value: 11}
      - {like: cantilever, given: {edge_live: 0}, value: 9.75}  # 6.5 × 1.5, without γn
  frequent_share:
    title: {pt: Parcela frequente dos esforços, en: Frequent share of the forces}
    symbol: k_fr
    note: {pt: Vale a maior entre a da carga distribuída e a da borda livre., en: The larger of the spread load's and the free edge's.}
    value: max(p_freq / p_rare, if(edge_dead > 0 kN/m, edge_p_freq / edge_p_rare, 0))
    examples:
      - {like: strip, value: 0.8364}  # 4.6/5.5
      - {like: cantilever, given: {edge_dead: 8}, value: 0.88}  # 8.8/10
