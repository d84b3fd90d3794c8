# Loads or forces that a design gives as a total, with no split into permanent and live.
standard: nbr6118
for: [slab, beam]
quantities:
  p_total:
    title: &total {pt: Carga total característica, en: Total unfactored load}
    for: slab
    symbol: p_tot
    unit: kN/m2
    value: p_d / gamma_f
  p_total_line: {title: *total, for: beam, symbol: p_tot, unit: kN/m, value: p_d / gamma_f}
  split_open:
    title: {pt: Só a carga total é conhecida, en: Only the total load is known}
    for: slab
    value: given(p_d) and not (stated(live) or stated(finishes) or given(g))
  split_open_line:
    title: {pt: Só a carga total é conhecida, en: Only the total load is known}
    for: beam
    value: (given(p_d) and not (given(g) or (stated(live) and stated(dead)))) or any_over(slabs, split_open)
  splits_interact:
    title: &interact {pt: A divisão da carga pode diferir da de um vizinho contínuo, en: The split may differ from a continuous neighbour's}
    for: slab
    value: split_open and (in_plan or any(any_over(edge_<edge>, split_open)))
  splits_interact_line:
    title: *interact
    for: beam
    value: split_open_line and (in_plan or any(any_over(end_<edge>, split_open_line)))

suppositions:
  load_split:
    title: {pt: qualquer divisão da carga total em permanente e acidental, en: any split of the total load into permanent and live}
    passes: ["*"]
    fails: ["*"]
    alternatives:
      - title: {pt: a menor carga acidental, en: the least live load}
        let:
          live:
            for: slab
            when: given(p_d) and not known(live)
            value: if(known(g), max(0 kN/m2, p_total - g), 0 kN/m2)
          p_live:
            for: beam
            when: given(p_d) and not known(p_live)
            value: if(known(g), max(0 kN/m, p_total_line - g), 0 kN/m)
          g: &the_rest
            - {for: slab, when: given(p_d) and not known(g), value: "max(0 kN/m2, p_total - live)"}
            - {for: beam, when: given(p_d) and not known(g), value: "max(0 kN/m, p_total_line - p_live)"}
      - title: {pt: a maior carga acidental, en: the most live load}
        let:
          live:
            for: slab
            when: given(p_d) and not known(live)
            value: max(0 kN/m2, p_total - if(known(g), g, self_weight + walls))
          p_live:
            for: beam
            when: given(p_d) and not known(p_live)
            value: max(0 kN/m, p_total_line - if(known(g), g, self_weight))
          g: *the_rest

  # A span is at its worst when its own load stays and its neighbours' goes, which no split common to all of them gives.
  neighbours_unloaded:
    title: &uneven {pt: divisões diferentes em elementos vizinhos, en: different splits in neighbouring members}
    passes: [cracking, deflection]
    alternatives:
      - title: {pt: toda a carga mantida e a dos vizinhos retirada, en: all of the load kept on and the neighbours' taken off}
        let:
          psi1: &whole
            - {for: slab, when: splits_interact, value: "1"}
            - {for: beam, when: splits_interact_line, value: "1"}
          psi2: *whole
          calls_for_pattern: {for: slab, when: splits_interact, value: "true"}
          # Reconciled with an unloaded neighbour, a joint keeps the least share of its moment.
          relief_freq_<edge>:
            for: slab
            when: splits_interact and edge_<edge> == continuous and support_<edge> == fixed
            value: 0.2 * panel_freq_<edge>
          heavy_live: {for: beam, when: splits_interact_line, value: "true"}
  neighbours_loaded:
    title: *uneven
    fails: [cracking, deflection]
    alternatives:
      - title: {pt: alívio total pelos vizinhos, en: full relief by the neighbours}
        let:
          a_immediate:
            - {for: slab, when: splits_interact, value: 0 cm}
            - {for: beam, when: splits_interact_line, value: 0 cm}
          m_freq_<section>:
            - {for: slab, when: splits_interact, value: 0 kN.m}
            - {for: beam, when: splits_interact_line, value: 0 kN.m}

  permanent_forces:
    title: &forces {pt: qualquer divisão dos esforços em permanentes e acidentais, en: any split of the forces into permanent and live}
    passes: [cracking, deflection]
    alternatives:
      - title: {pt: todo o momento característico atuando sempre, en: all of the unfactored moment acting always}
        let:
          m_freq_<section>: {when: given(md_<section>) and not known(m_freq_<section>), value: mk_<section>}
          m_qp_<section>: {for: beam, when: given(md_<section>) and not known(m_qp_<section>), value: mk_<section>}
          m_rare_<section>:
            {for: beam, when: given(md_<section>) and not known(m_rare_<section>), value: mk_<section>}
  live_forces:
    title: *forces
    fails: [cracking]
    alternatives:
      - title: {pt: todo o momento característico tomado como acidental, en: all of the unfactored moment taken as live}
        let:
          m_freq_<section>: {when: given(md_<section>) and not known(m_freq_<section>), value: psi1 * mk_<section>}
