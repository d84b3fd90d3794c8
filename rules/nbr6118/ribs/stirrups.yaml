standard: nbr6118
group: shear

quantities:
  ribs_as_beams:
    title: {pt: Nervuras verificadas ao cortante como vigas, en: The ribs count as beams in shear}
    clause: 13.2.4.2 b
    value: ribs and rib_band != a and not (rib_spacing <= 90 cm and bw > 12 cm)

rules:
  rib.stirrups:
    title: {pt: Estribos mínimos nas nervuras, en: Least stirrups in the ribs}
    clause: "17.4.1.1.1"
    applies: ribs_as_beams
    require: asw >= asw_min
    otherwise:
      title: {pt: nervuras que resistem ao cortante como laje, en: ribs that carry the shear as a slab}
      clause: 17.4.1.1.2 b
      confirmed: single_source
      when: rib_band == b
      require: {when: bears_<edge>, that: vd_<edge> <= vrd1_<edge>}
  rib.stirrup_spacing:
    title: {pt: Espaçamento dos estribos das nervuras, en: Spacing of the ribs' stirrups}
    group: detailing
    clause: "20.1"
    note:
      pt: Onde os estribos são necessários à resistência, vale também o limite das vigas.
      en: Where the stirrups are needed for strength, the limit for beams holds as well.
    applies: ribs and has_bars(stirrups)
    require:
      - s_stirrup <= 20 cm
      - when: ribs_as_beams and bears_<edge> and vd_<edge> > max(vrd1_<edge>, vc_<edge>)
        clause: "18.3.3.2"
        that: s_stirrup <= s_stirrup_most_<edge>
