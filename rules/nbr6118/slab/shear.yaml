standard: nbr6118
group: shear

tables:
  slab_stirrup_stress:
    title: {pt: Tensão máxima nos estribos de lajes, en: Largest stress in a slab's stirrups}
    clause: "19.4.2"
    unit: MPa
    by: cm
    points: {15: 250, 35: 435}

quantities:
  dv_<edge>:
    title: {pt: Altura útil no apoio, en: Effective depth at the support}
    symbol: d_v,<edge>
    unit: cm
    when: bears_<edge>
    value: if(bent_<edge>, d_<edge>, d_<edge.span>)
  asv_<edge>:
    title: {pt: Armadura tracionada no apoio, en: Tension steel at the support}
    symbol: A_s1,<edge>
    unit: cm2
    value: if(bent_<edge>, as_<edge>, as_<edge.span>)
  fywd:
    title: {pt: Tensão de cálculo dos estribos, en: Design stress of the stirrups}
    symbol: f_ywd
    unit: MPa
    cases:
      - {when: ribs_as_beams, value: fywd_beam}
      - {clause: "19.4.2", value: "min(fywk / gamma_s, slab_stirrup_stress(min(max(h, 15 cm), 35 cm)))"}
  vrd_<edge>:
    title: {pt: Cortante resistente, en: Shear resistance}
    symbol: V_Rd,<edge>
    unit: kN
    cases:
      - {when: ribs_as_beams, clause: "17.4.2.2", value: "min(vrd2_<edge>, vrd3_<edge>)"}
      - {when: has_bars(stirrups), clause: "19.4.2", value: "max(vrd1_<edge>, min(vrd2_<edge>, vrd3_<edge>))"}
      - {clause: "19.4.1", value: vrd1_<edge>}

rules:
  shear.capacity:
    title: {pt: Força cortante, en: Shear}
    clause: "19.4.1"
    at: edge
    applies: bears_<edge>
    require:
      - {when: not ribs_as_beams and not has_bars(stirrups), that: vd_<edge> <= vrd1_<edge>}
      - {when: not ribs_as_beams and has_bars(stirrups), clause: "19.4.2", that: vd_<edge> <= vrd_<edge>}
      - {when: ribs_as_beams, clause: "17.4.2.2", that: vd_<edge> <= vrd_<edge>}
    otherwise:
      title: {pt: nervura verificada como laje, en: the rib checked as a slab}
      clause: 17.4.1.1.2 b
      confirmed: single_source
      when: ribs_as_beams and rib_band == b
      require: vd_<edge> <= vrd1_<edge>
