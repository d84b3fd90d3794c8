standard: nbr6118
group: shear

quantities:
  ribs_as_beams:
    title: {pt: Nervuras verificadas ao cortante como vigas, en: The ribs count as beams in shear}
    clause: 13.2.4.2 b
    value: ribs and rib_band != a and not (rib_spacing <= 90 cm and bw > 12 cm)
  needs_stirrups_<edge>:
    title: {pt: O cortante exige estribos, en: The shear needs stirrups}
    value: >-
      bears_<edge> and (vd_<edge> > vrd1_<edge>
      or (known(wheel) and vd_dead_<edge> + wheel_d * wheel_v_<edge> > vrd1_<edge>)
      or (wall_along_ribs and stated(wall_line) and wall_factor * vd_<edge> > vrd1_<edge>))
    examples:
      - {like: ribs, given: {use: garage, vd_x1: 10, vrd1_x1: 50}, value: "false"}
      - {like: ribs, given: {wall_along_ribs: true, wall_line: 5, wall_factor: 2, vd_x1: 10, vrd1_x1: 21}, value: "false"}

rules:
  rib.stirrups:
    title: {pt: Estribos mínimos nas nervuras, en: Least stirrups in the ribs}
    clause: "17.4.1.1.1"
    applies: ribs_as_beams
    require: asw >= asw_min
    otherwise:
      - title: {pt: nervuras que resistem ao cortante como laje, en: ribs that carry the shear as a slab}
        clause: 17.4.1.1.2 b
        confirmed: single_source
        when: rib_band == b
        require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
      - title: {pt: fywk de 600 MPa para o CA-60, en: fywk of 600 MPa for CA-60}
        require: asw >= asw_min_by_grade
    examples:
      # 0.2 × 2.896/500 × 10 cm = 1.159 cm²/m, or two legs of φ4.2 every 23.9 cm. Without stirrups VRd1 is 18.50 kN.
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ4.2 c/23.5}, verdict: pass}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ4.2 c/24}, verdict: warn}
      - {like: ribs, given: {rib_spacing: 66, vd_x1: 18.45}, verdict: warn}
      - {like: ribs, given: {rib_spacing: 66, vd_x1: 18.55}, verdict: fail}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ4.2 c/28.5, vd_x1: 20}, verdict: warn}  # 0.965 cm²/m at 600 MPa.
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ4.2 c/29, vd_x1: 20}, verdict: fail}
      - {like: ribs, given: {rib_spacing: 111}, verdict: fail}
      - {like: ribs, given: {rib_spacing: 65}, verdict: not_applicable}
      - {like: ribs, given: {rib_spacing: 90, bw: 12.1}, verdict: not_applicable}
      - {like: ribs, given: {rib_spacing: 90, bw: 12}, verdict: warn}
      - {like: ribs, given: {rib_spacing: 91, bw: 12.1}, verdict: warn}
  rib.stirrup_spacing:
    title: {pt: Espaçamento dos estribos das nervuras, en: Spacing of the ribs' stirrups}
    group: detailing
    clause: "20.1"
    note:
      pt: Onde os estribos são necessários à resistência, vale também o limite das vigas.
      en: Where the stirrups are needed for strength, the limit for beams holds as well.
    applies: ribs and has_bars(stirrups) and (ribs_as_beams or any(needs_stirrups_<edge>))
    require:
      - s_stirrup <= 20 cm
      - when: ribs_as_beams and bears_<edge> and vd_<edge> > max(vrd1_<edge>, vc_<edge>)
        clause: "18.3.3.2"
        that: s_stirrup <= s_stirrup_most_<edge>
    otherwise:
      title: {pt: estribos de que o cortante não precisa, en: stirrups that the shear does not need}
      clause: 17.4.1.1.2 b
      confirmed: single_source
      require: not any(needs_stirrups_<edge>)
    examples:
      # VRd1 is 18.20 kN.
      - {like: ribs, given: {stirrups: φ5 c/20, vd_x1: 18.3}, verdict: pass}
      - {like: ribs, given: {stirrups: φ5 c/20.5, vd_x1: 18.3}, verdict: fail}
      - {like: ribs, given: {stirrups: φ5 c/30, vd_x1: 18.1}, verdict: not_applicable}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/30, vd_x1: 18.1}, verdict: warn}
      # Past Vc0 = 19.44 kN the stirrups are needed, and 0.6 d = 13.4 cm governs.
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/20, vd_x1: 19.4}, verdict: pass}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/13.4, vd_x1: 19.5}, verdict: pass}
      - {like: ribs, given: {rib_spacing: 66, stirrups: φ5 c/13.5, vd_x1: 19.5}, verdict: fail}
      - {like: ribs, verdict: not_applicable}
