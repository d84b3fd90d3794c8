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
    examples:
      - {like: ribs, given: {stirrups: φ5 c/20, h: 14}, value: 250}
      - {like: ribs, given: {stirrups: φ5 c/20, h: 25}, value: 342.5}
      - {like: ribs, given: {stirrups: φ5 c/20, h: 40}, value: 435}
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
    examples:
      # VRd1 = 0.03206 × 1.51 × (1.2 + 40 × 0.005818) × 900 = 62.43 kN.
      - {like: strip, given: {vd_x1: 62.4}, at: x1, verdict: pass}
      - {like: strip, given: {vd_x1: 62.5}, at: x1, verdict: fail}
      # With stirrups, at 250 + 185 × 11/20 = 351.75 MPa: 19.44 + 0.03927 × 0.9 × 22.375 × 35.175 = 47.26 kN.
      - {like: ribs, given: {stirrups: φ5 c/10, vd_x1: 47.2}, at: x1, verdict: pass}
      - {like: ribs, given: {stirrups: φ5 c/10, vd_x1: 47.3}, at: x1, verdict: fail}
      # As a beam, at 435 MPa: 19.44 + 34.40 = 53.84 kN.
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/10, vd_x1: 53.8}, at: x1, verdict: pass}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/10, vd_x1: 53.9}, at: x1, verdict: fail}
      # With no stirrups and 2φ16, Vc0 = 19.72 kN is under VRd1 = 0.03621 × 1.373 × 1.909 × 227 = 21.54 kN.
      - {like: ribs, given: {rib_spacing: 66, bottom_x: 2φ16, vd_x1: 19.7}, at: x1, verdict: pass}
      - {like: ribs, given: {rib_spacing: 66, bottom_x: 2φ16, vd_x1: 21.5}, at: x1, verdict: warn}
      - {like: ribs, given: {rib_spacing: 66, bottom_x: 2φ16, vd_x1: 21.6}, at: x1, verdict: fail}
      - {like: ribs, given: {rib_spacing: 111}, at: x1, verdict: undetermined}
      - {like: strip, at: y1, verdict: not_applicable}
