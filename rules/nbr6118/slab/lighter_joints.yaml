# An edge with several neighbours is checked with its heaviest top bars. Where a joint has lighter ones, the slab
# across it has that joint's moment and bars, and checks them in its neighbour's section too.
standard: nbr6118
quantities:
  top_force_<edge>:
    title: {pt: Força das barras superiores por metro, en: Force of the top bars per metre}
    symbol: f_s,<edge>
    unit: kN/m
    value: as_<edge> * fyd_<edge> / strip
  block_force_<edge>:
    title: {pt: Força do bloco comprimido por metro e por altura, en: "Force of the stress block, per metre and of its depth"}
    symbol: f_c,<edge>
    unit: MPa
    value: block_stress * b_web / strip
  least_top_<edge>:
    title: {pt: Armadura negativa mínima por metro, en: Least top steel per metre}
    symbol: a_s,min,<edge>
    unit: cm2/m
    value: min(as_min_<edge>, rho_min * ac_<edge.span>) / strip
  lighter_joint_<edge>:
    title: {pt: A junta tem menos aço que o resto da borda vizinha, en: The joint has less steel than the rest of the neighbour's edge}
    value: >-
      edge_<edge> == continuous and any_over(edge_<edge>, bars_vary_<their>) and bent_<edge>
      and top_force_<edge> < max_over(edge_<edge>, top_force_<their>)
  bars_vary_<edge>:
    title: {pt: As barras variam ao longo da borda, en: The bars vary along the edge}
    value: stated(varying_top_<edge>)
  as_min_across_<edge>:
    title: {pt: Armadura negativa mínima da laje vizinha, en: Least top steel of the neighbouring slab}
    symbol: A_s,min,viz,<edge>
    unit: cm2
    value: max_over(edge_<edge>, least_top_<their>) * strip
  mrd_across_<edge>:
    title: {pt: Momento resistente da seção vizinha com estas barras, en: Resistance of the neighbour's section with these bars}
    symbol: M_Rd,viz,<edge>
    unit: kN.m
    clause: "17.2.2"
    value: >-
      top_force_<edge> * strip * (min_over(edge_<edge>, d_<their>)
      - top_force_<edge> / (2 * min_over(edge_<edge>, block_force_<their>)))

rules:
  flexure.across:
    title: {pt: "Flexão na junta, do lado da laje vizinha", en: "Bending at the joint, on the neighbour's side"}
    group: flexure
    clause: "17.2.2"
    at: edge
    applies: lighter_joint_<edge>
    require:
      - md_<edge> <= mrd_across_<edge>
      - {clause: "19.3.3.2, Table 19.1", that: as_<edge> >= as_min_across_<edge>}
    examples:
      - {like: propped_strip, given: {lighter_joint_x1: true, mrd_across_x1: 15.39}, at: x1, verdict: fail}
      - {like: propped_strip, given: {lighter_joint_x1: true, mrd_across_x1: 15.4, as_min_across_x1: 5.23}, at: x1, verdict: pass}
      - {like: propped_strip, given: {lighter_joint_x1: true, mrd_across_x1: 15.4, as_min_across_x1: 5.24}, at: x1, verdict: fail}
      - {like: propped_strip, at: x1, verdict: not_applicable}
