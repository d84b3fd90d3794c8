# Advice from practice and from mechanics. None of it is a clause.
quantities:
  waffle:
    title: {pt: Nervuras em duas direções sobre quatro apoios, en: Two-way ribs on four supports}
    value: ribs and two_way and free_edges == 0
  m_grillage:
    title: {pt: Momento quase permanente sem rigidez à torção, en: Quasi-permanent moment with no twisting stiffness}
    symbol: M_a,gr
    unit: kN.m
    when: waffle
    cases:
      - when: governs_<span>
        value: >-
          plate_sagging(l<span>, l<span.across>, support_<span.near>, support_<span.far>,
          support_<span.side1>, support_<span.side2>, 0, 0) * p_qp * l_main ^ 2 * strip
  i_grillage:
    title: {pt: Inércia equivalente sem rigidez à torção, en: Equivalent inertia with no twisting stiffness}
    symbol: I_eq,gr
    unit: cm4
    cases:
      - {when: m_grillage <= m_cr, value: i_c}
      - {value: "min(i_c, (m_cr / m_grillage) ^ 3 * i_c + (1 - (m_cr / m_grillage) ^ 3) * i_ii)"}
    examples:
      - {like: waffle, given: {m_grillage: 10, m_cr: 5, i_c: 32000, i_ii: 8000}, value: 11000}
  k_grillage:
    title: {pt: Coeficiente de flecha sem rigidez à torção, en: Deflection coefficient with no twisting stiffness}
    symbol: k_gr
    when: waffle
    value: plate_deflection(lx, ly, support_x1, support_x2, support_y1, support_y2, 0, 0)
    examples:
      - {like: waffle, given: {ly: 6}, value: 0.00820}  # Navier's series for a square with no twisting term.
  a_grillage:
    title: {pt: Flecha total sem rigidez à torção, en: Total deflection with no twisting stiffness}
    symbol: a_gr
    unit: cm
    value: k_grillage * p_qp * l_main ^ 4 * strip / (ecs * i_grillage) * (1 + alpha_f)
    examples:
      - {like: waffle, given: {k_grillage: 0.01, p_qp: 5, ecs: 27000, i_grillage: 20000, alpha_f: 1.5}, value: 1.8}  # 0.72 cm at first

rules:
  deflection.grillage:
    title: {pt: Flecha sem rigidez à torção, en: Deflection with no twisting stiffness}
    group: deflection
    source: {pt: "recomendação deste programa, não é item de norma", en: "this program's advice, not a clause"}
    advisory: true
    note:
      pt: A norma permite analisar a laje como maciça, mas nervuras resistem pouco à torção, e a flecha real pode chegar a esta.
      en: The standard lets the slab be analysed as solid, but ribs resist little torsion, and the real deflection may come near this one.
    applies: waffle
    require: a_grillage - camber <= l_limit / 250
    examples:
      - {like: waffle, given: {a_grillage: 2.4}, verdict: pass}  # 600/250
      - {like: waffle, given: {a_grillage: 2.41}, verdict: warn}
      - {like: waffle, given: {a_grillage: 3.4, camber: 1}, verdict: pass}
      - {like: ribs, verdict: not_applicable}
  lattice.transverse_ribs:
    title: {pt: Nervuras de travamento, en: Transverse ribs}
    group: detailing
    source: {pt: "prática dos fabricantes, não é item de norma", en: "makers' practice, not a clause"}
    confirmed: unconfirmed
    advisory: true
    applies: type == lattice and not two_way and l_main >= 4 m
    require: transverse_ribs >= if(l_main >= 6 m, 2, 1)
    examples:
      - {like: lattice, given: {lx: 3.99}, verdict: not_applicable}
      - {like: lattice, given: {lx: 4, transverse_ribs: 1}, verdict: pass}
      - {like: lattice, given: {lx: 4, transverse_ribs: 0}, verdict: warn}
      - {like: lattice, given: {lx: 5.99, ly: 7, transverse_ribs: 1}, verdict: pass}
      - {like: lattice, given: {lx: 6, ly: 7, transverse_ribs: 1}, verdict: warn}
      - {like: lattice, given: {lx: 6, ly: 7, transverse_ribs: 2}, verdict: pass}
