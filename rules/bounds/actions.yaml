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
