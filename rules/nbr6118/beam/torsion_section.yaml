# The hollow section of 17.5. A designer may choose its wall, and the angle of the struts: three walls are tried, each
# with the flattest struts that the concrete and the longitudinal bars admit.
standard: nbr6118
for: beam
places:
  thick: {title: {pt: parede mais espessa, en: thickest wall}, symbol: max, share: 1}
  middling: {title: {pt: parede intermediária, en: middling wall}, symbol: med, share: 0.5}
  thin: {title: {pt: parede mais fina, en: thinnest wall}, symbol: min, share: 0}
axes:
  tube: [thick, middling, thin]

quantities:
  c_corner:
    title: {pt: Da face ao eixo da barra de canto, en: From the face to the corner bar's axis}
    symbol: c_1
    unit: cm
    cases:
      - {when: governs_<section>, value: "cover + max(phi_stirrup_1, phi_stirrup_2) + phi_<section> / 2"}
  he_most:
    title: {pt: Área da seção sobre o perímetro, en: Area of the section over its perimeter}
    symbol: A/u
    unit: cm
    clause: &wall "17.5.1.4.1"
    value: bw * h / (2 * (bw + h))
  he_<tube>:
    title: {pt: Espessura da parede equivalente, en: Thickness of the equivalent wall}
    symbol: h_e,<tube>
    unit: cm
    clause: *wall
    cases:
      - {when: he_most < 2 * c_corner, value: "min(he_most, min(bw, h) - 2 * c_corner)"}
      - {value: 2 * c_corner + <tube.share> * (he_most - 2 * c_corner)}
    examples:
      - {like: beam, value: 7.143}
      - {like: beam, given: {bw: 14}, value: 5.4}
      - {like: beam, given: {bw: 35}, value: 10.294}
      - {like: beam, given: {he_most: 8.5, c_corner: 4, bw: 15}, value: 8.5}
  ae_<tube>:
    title: {pt: Área limitada pela linha média da parede, en: Area within the wall's midline}
    symbol: A_e,<tube>
    unit: cm2
    clause: *wall
    value: (bw - max(he_<tube>, 2 * c_corner)) * (h - max(he_<tube>, 2 * c_corner))
  ue_<tube>:
    title: {pt: Perímetro da linha média da parede, en: Perimeter of the wall's midline}
    symbol: u_e,<tube>
    unit: cm
    clause: *wall
    value: 2 * (bw + h - 2 * max(he_<tube>, 2 * c_corner))
  trd2_<tube>:
    title: {pt: Torção resistente das bielas a 45°, en: Torque that the struts resist at 45°}
    symbol: T_Rd2,<tube>
    unit: kN.m
    clause: "17.5.1.5"
    value: 0.5 * (1 - fc / 250 MPa) * fcd * ae_<tube> * he_<tube>
    examples:
      # Printed by TQS, and published by P. S. Bastos: 77.97 kN·m at 38°, whose sin 2θ is 0.9703.
      - {like: beam, given: {fck: 35, bw: 20, h: 140, cover: 2.5}, value: 138.9}
      - {like: beam, given: {fck: 35, bw: 70, h: 25, cover: 2.5}, value: 95.0}
      - {like: beam, given: {bw: 35, he_thick: 10}, value: 80.357}
  trd2:
    title: {pt: Torção resistente das bielas, en: Torque that the struts resist}
    symbol: T_Rd2
    unit: kN.m
    clause: "17.5.1.5"
    public: true
    value: trd2_thick

  as_side:
    title: {pt: Armadura de uma face lateral, en: Steel on one side face}
    symbol: A_s,lat
    unit: cm2
    cases:
      - {when: stated(skin), value: as_skin}
      - {assumes_none: skin, value: 0 cm2}
  as_chord_span:
    title: &chord {pt: Aço da face menos armada, en: Steel in the weaker face}
    symbol: A_s,b,m
    unit: cm2
    value: as_span
  as_chord_<edge>:
    title: *chord
    symbol: A_s,b,<edge>
    unit: cm2
    cases:
      - {when: laid_top, value: "min(as_span, max(as_top, if(laid_<edge>, as_<edge>, 0 cm2)))"}
      - {when: bent_<edge> or stated(top_<edge>) or stated(top_span), value: "min(as_span, as_<edge>)"}
      - {when: torque_spared, assumes_none: top_span, value: 0 cm2}
      - lacks: top_span
        undetermined:
          pt: A torção pede barras longitudinais também na face superior.
          en: Torsion needs longitudinal bars in the top face too.
    examples:
      - {like: beam, given: {torque_spared: true}, value: 0}
  as_spare_span:
    title: &spare {pt: Aço que a flexão deixa livre na face menos armada, en: Steel that bending leaves in the weaker face}
    symbol: A_s,T,m
    unit: cm2
    clause: &with_bending "17.7"
    confirmed: single_source
    value: max(0 cm2, as_span - as_bending_span)
    examples:
      - {like: beam, given: {as_bending_span: 10}, value: 0}
  as_spare_<edge>:
    title: *spare
    symbol: A_s,T,<edge>
    unit: cm2
    clause: *with_bending
    confirmed: single_source
    cases:
      - {when: bent_<edge>, value: "max(0 cm2, min(as_<edge> - as_bending_<edge>, as_span + as_bending_<edge>))"}
      - {value: as_chord_<edge>}
    examples:
      - {like: propped_beam, given: {as_bending_1: 10}, value: 0}
  asl_<tube>_<section>:
    title: {pt: Armadura longitudinal de torção por metro de perímetro, en: Longitudinal torsion steel for each metre of perimeter}
    symbol: a_sl,<tube>,<section>
    unit: cm2/m
    clause: "17.5.1.6"
    note:
      pt: As barras de uma face horizontal servem a ela e, com as laterais, a metade do perímetro.
      en: The bars of a top or bottom face serve that face and, with the side bars, half of the perimeter.
    value: >-
      min((as_spare_<section> + as_side) / (ue_<tube> / 2), as_spare_<section> / (bw - max(he_<tube>, 2 * c_corner)))
    examples:
      - {like: beam, given: {as_spare_span: 3, as_side: 20, ue_thick: 100, he_thick: 6, c_corner: 5}, value: 30}  # Over the 10 cm between the corner bars.
  fyd_along:
    title: {pt: Tensão de cálculo da armadura longitudinal de torção, en: Design stress of the longitudinal torsion steel}
    symbol: f_ywd,l
    unit: MPa
    clause: "17.5.1.6"
    cases:
      - {when: governs_<section>, value: "min(fyd_<section>, 435 MPa)"}
    examples:
      - {like: beam, given: {fyd_span: 521.7}, value: 435}
  trd4_<tube>_<section>:
    title: {pt: Torção resistente da armadura longitudinal a 45°, en: Torque that the longitudinal bars resist at 45°}
    symbol: T_Rd4,<tube>,<section>
    unit: kN.m
    clause: "17.5.1.6"
    value: asl_<tube>_<section> * 2 * ae_<tube> * fyd_along
    examples:
      # Bastos: 10.02 cm²/m carry 68.08 kN·m at 38°, whose tangent is 0.7813.
      - {like: beam, given: {bw: 35, he_thick: 10, asl_thick_span: 10.02}, value: 87.14}
  asl_least:
    title: {pt: Armadura longitudinal mínima de torção, en: Least longitudinal torsion steel}
    symbol: a_sl,min
    unit: cm2/m
    clause: "17.5.1.2"
    value: 0.2 * fctm / min(fyd_along * gamma_s, 500 MPa) * he_thin
    examples:
      - {like: beam, value: 0.7329}  # 0.1026 % × 7.143 cm
      - {like: beam, given: {steel: CA-60}, value: 0.7329}
      - {like: beam, given: {fyd_along: 500}, value: 0.7329}
