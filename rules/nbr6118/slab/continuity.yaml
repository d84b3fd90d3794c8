standard: nbr6118
quantities:
  beside_<joint>_<edge>:
    title: {pt: Maior momento das lajes vizinhas, en: Largest moment of the neighbouring panels}
    symbol: m_viz,<joint>,<edge>
    unit: kN.m/m
    when: edge_<edge> == continuous
    value: max_over(edge_<edge>, panel_<joint>_<their>)
  joined_<joint>_<edge>:
    title: {pt: Momento negativo compatibilizado, en: Reconciled hogging moment}
    symbol: X_<joint>,<edge>
    unit: kN.m/m
    clause: "14.7.6.2"
    cases:
      - {when: edge_<edge> != continuous, value: panel_<joint>_<edge>}
      - when: root_<edge> or support_<edge> == simple
        value: max(panel_<joint>_<edge>, beside_<joint>_<edge>)
      - value: >-
          max((panel_<joint>_<edge> + beside_<joint>_<edge>) / 2,
          0.8 * max(panel_<joint>_<edge>, beside_<joint>_<edge>))
  relief_<joint>_<edge>:
    title: {pt: Redução do momento negativo, en: Loss of hogging moment}
    symbol: ΔX_<joint>,<edge>
    unit: kN.m/m
    cases:
      - when: edge_<edge> == continuous and support_<edge> == fixed
        value: panel_<joint>_<edge> - joined_<joint>_<edge>
      - {value: 0 kN.m/m}
  joined_<joint>_<span>:
    title: {pt: Momento positivo corrigido, en: Corrected sagging moment}
    symbol: m_cor,<joint>,<span>
    unit: kN.m/m
    clause: "14.7.6.2"
    cases:
      - when: edge_<span.near> == continuous or edge_<span.far> == continuous
        value: panel_<joint>_<span> + max(0 kN.m/m, (relief_<joint>_<span.near> + relief_<joint>_<span.far>) / 2)
      - {value: panel_<joint>_<span>}
  root_moment_<edge>:
    title: {pt: Momento de cálculo que o balanço transmite, en: Design moment that a cantilever passes on}
    symbol: m_bal,<edge>
    unit: kN.m/m
    cases:
      - {when: not root_<edge>, value: 0 kN.m/m}
      - {when: given(md_<edge>), value: given_value(md_<edge>) / strip}
      - {value: gamma_n * panel_d_<edge>}
    examples:
      - {like: propped_strip, value: 0}
      - {like: cantilever, given: {given.md_x1: 30}, value: 30}
