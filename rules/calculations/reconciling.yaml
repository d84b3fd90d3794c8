# A calculation by hand solves each slab alone, and may print its moments before or after it reconciles the joints.
standard: nbr6118
quantities:
  by_hand_<span>:
    title: {pt: Vão de laje contínua, en: Span of a continuous slab}
    value: jointed and bent_<span> and known(panel_d_<span>)
  by_hand_<edge>:
    title: {pt: Borda contínua fora de um balanço, en: A continuous edge that is not a cantilever's}
    value: edge_<edge> in [fixed, continuous] and not cantilever and known(panel_d_<edge>)
  by_hand_sagging_<span>:
    title: {pt: Momento positivo corrigido pela compatibilização, en: Sagging moment corrected for the reconciling}
    symbol: m_c,<span>
    unit: kN.m/m
    clause: "14.7.6.2"
    value: panel_d_<span> + max(0 kN.m/m, (relief_d_<span.near> + relief_d_<span.far>) / 2)
    examples:
      - {like: solid, given: {panel_d_x: 8, relief_d_x1: 3, relief_d_x2: 1}, value: 10}
      - {like: solid, given: {panel_d_x: 8, relief_d_x1: -3}, value: 8}

methods:
  reconciling:
    title: {pt: compatibilização dos momentos, en: reconciling of the moments}
    alternatives:
      - title: {pt: "laje isolada, antes da compatibilização", en: "the slab alone, before reconciling"}
        let:
          md_<span>: &alone {when: by_hand_<span>, value: panel_d_<span> * strip}
          md_<edge>: {when: by_hand_<edge>, value: panel_d_<edge> * strip}
          m_a: &service {when: jointed and governs_<span>, value: panel_qp_<span> * strip}
          sag_<sag>: &sag
            when: jointed and statics in [one_way_strip, plate]
            value: k_deflection * p_<sag> * l_main ^ 4
      - title: {pt: "negativos compatibilizados e positivos corrigidos", en: "hogging reconciled and sagging corrected"}
        let:
          md_<span>: {when: by_hand_<span>, value: by_hand_sagging_<span> * strip}
          md_<edge>: &reconciled {when: by_hand_<edge> and not holds_cantilever_<edge>, value: joined_d_<edge> * strip}
          m_a: *service
          sag_<sag>: *sag
      - title: {pt: "negativos compatibilizados e positivos pelo equilíbrio do vão", en: "hogging reconciled and sagging by the span's equilibrium"}
        let:
          md_<span>:
            when: by_hand_<span> and not two_way
            value: >-
              strip * span_sagging(l_main, p_d, steps_d, flight_start, flight, joined_d_<span.near>, joined_d_<span.far>)
          md_<edge>: *reconciled
      - title: {pt: "negativos compatibilizados e positivos da laje isolada", en: "hogging reconciled and sagging of the slab alone"}
        let:
          md_<span>: *alone
          md_<edge>: *reconciled
      - title: {pt: o maior dos negativos de cada junta, en: the larger hogging moment at each joint}
        let:
          md_<span>: *alone
          md_<edge>:
            when: by_hand_<edge> and edge_<edge> == continuous and not holds_cantilever_<edge>
            value: max(panel_d_<edge>, beside_d_<edge>) * strip
