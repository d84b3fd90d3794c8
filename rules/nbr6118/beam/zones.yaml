# The stirrups of the span, and of a zone beside each end. In one cell, `|` parts zones whose places are not known.
standard: nbr6118
for: beam
quantities:
  zoned_<edge>:
    title: {pt: A extremidade tem estribos próprios, en: The end has stirrups of its own}
    value: stated(stirrups_<edge>)
  zone_ends_<edge>:
    title: {pt: O trecho de estribos termina no vão, en: The zone of stirrups ends within the span}
    value: zoned_<edge> and (not stated(zone_<edge>) or zone_<edge> < span)
  links_span: {title: &links {pt: Estribos do trecho, en: Stirrups of the zone}, value: stirrups}
  links_<edge>:
    title: *links
    cases:
      - {when: zoned_<edge>, value: stirrups_<edge>}
      - {value: stirrups}
  phi_stirrup_<edge>:
    title: {pt: Diâmetro do estribo, en: Stirrup diameter}
    symbol: φ_t,<edge>
    unit: mm
    cases:
      - {when: not zoned_<edge>, value: phi_stirrup}
      - {when: has_diameter(stirrups_<edge>), value: bar_diameter(stirrups_<edge>)}
      - lacks: stirrups_<edge>
        undetermined: &area_alone
          pt: Os estribos foram dados só pela área; faltam a bitola e o espaçamento.
          en: The stirrups are stated as an area alone; their size and spacing are needed.
  s_stirrup_span: {title: &spacing {pt: Espaçamento dos estribos, en: Stirrup spacing}, symbol: "s_t,m", unit: cm, value: s_stirrup}
  s_stirrup_<edge>:
    title: *spacing
    symbol: s_t,<edge>
    unit: cm
    cases:
      - {when: not zoned_<edge>, value: s_stirrup}
      - {when: has_diameter(stirrups_<edge>), value: stirrup_spacing(stirrups_<edge>)}
      - {lacks: stirrups_<edge>, undetermined: *area_alone}
  asw_span: {title: &area {pt: Área dos estribos, en: Area of the stirrups}, symbol: "a_sw,m", unit: cm2/m, value: asw}
  asw_<edge>:
    title: *area
    symbol: a_sw,<edge>
    unit: cm2/m
    cases:
      - {when: zoned_<edge>, value: stirrup_area(stirrups_<edge>)}
      - {value: asw}
    examples:
      - {like: beam, given: {stirrups_1: φ8 c/10 4R}, value: 20.106}
      - {like: beam, given: {stirrups: φ8 c/10 | φ5 c/20}, value: 1.9635}
  legs_<section>:
    title: {pt: Ramos dos estribos, en: Legs of the stirrups}
    symbol: n_r,<section>
    value: stirrup_legs(links_<section>)
  fywk_<section>:
    title: {pt: Resistência característica dos estribos, en: Characteristic strength of the stirrups}
    symbol: f_ywk,<section>
    unit: MPa
    value: yield_strength(bar_grade(graded(links_<section>, steel)))
  fywd_span: {title: &stress {pt: Tensão de cálculo dos estribos, en: Design stress of the stirrups}, symbol: "f_ywd,m", unit: MPa, value: fywd}
  fywd_<edge>:
    title: *stress
    symbol: f_ywd,<edge>
    unit: MPa
    cases:
      - {when: zoned_<edge>, clause: "17.4.2.2", value: "min(fywk_<edge> / gamma_s, 435 MPa)"}
      - {value: fywd}
    examples:
      - {like: beam, given: {stirrups_1: φ5 c/10}, value: 435}
      - {like: beam, given: {stirrups_1: φ8 c/10 CA-25}, value: 217.39}
  unplaced_<section>:
    title: {pt: Há trechos de estribos sem posição, en: There are zones of stirrups with no place}
    value: bar_layers(links_<section>) > 1
  zones_placed:
    title: {pt: Conhece-se a posição de cada trecho, en: The place of each zone is known}
    cases:
      - {when: not any(unplaced_<section>), value: "true"}
      - lacks: stirrups_1
        undetermined:
          pt: >-
            Os trechos de estribos separados por | não se somam, e o mais fraco não basta. Informe os estribos de cada
            extremidade e o comprimento do seu trecho.
          en: >-
            Zones of stirrups parted by | do not add up, and the weakest is not enough. State the stirrups of each end,
            and the length of their zone.

  flat_<edge>:
    title: {pt: Trecho de cortante constante, en: Length over which the shear is constant}
    symbol: x_V,<edge>
    unit: cm
    clause: "17.4.1.2.1"
    cases:
      - {when: direct_<edge>, value: to_face_<edge> + dv_<edge> / 2}
      - {value: 0 cm}
    examples:
      - {like: beam, value: 0}
  vd_red_<edge>:
    title: {pt: Cortante para os estribos, en: Shear on the stirrups}
    symbol: V_d,red,<edge>
    unit: kN
    givable: true
    note:
      pt: Em apoio direto, a carga distribuída conta até d/2 da face do apoio, e uma concentrada a menos de 2d do eixo, por a/(2d).
      en: On a direct support, the spread load counts up to d/2 from the support's face, and a point load within 2d of its axis by a/(2d).
    cases:
      - {when: shear_given_<edge> or not direct_<edge>, value: vd_<edge>}
      - clause: "17.4.1.2.1"
        value: >-
          eased_shear_at_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
          point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2, flat_1, flat_2, 2 * dv_1, 2 * dv_2)
          + v_column_<edge>
    examples:
      - {like: beam, value: 78.75}
      - {like: beam, given: {support_width: 30}, value: 66.827}  # 31.5 × (2.5 − 0.15 − 0.2285)
      - {like: beam, given: {support_width: 30, given.vd_1: 90}, value: 90}
      # 140 kN at 50 cm adds 126 kN at the axis, of which 50/91.4 counts.
      - {like: beam, given: {support_width: 30, point_loads: at=0.5 dead=100}, value: 135.755}
      - {like: beam, given: {support_width: 30, point_loads: at=1 dead=100}, value: 178.827}
  zone_length_<edge>:
    title: {pt: Comprimento do trecho de estribos, en: Length of the zone of stirrups}
    symbol: l_z,<edge>
    unit: m
    value: if(zoned_<edge>, zone_<edge>, 0 m)
    examples:
      - {like: beam, value: 0}
  vd_past_<edge>:
    title: {pt: Cortante onde o trecho termina, en: Shear where the zone ends}
    symbol: V_d,z<edge>
    unit: kN
    givable: true
    when: zoned_<edge>
    cases:
      - when: bears_<edge> and (shear_given_<edge> or not stated(zone_<edge>)) and vd_red_<edge> <= vrd3_past_<edge>
        value: vd_red_<edge>
      - when: bears_<edge> and shear_given_<edge>
        undetermined:
          pt: A cortante do apoio foi informada, mas não a do fim do trecho de estribos. Informe-a também.
          en: The shear at the support is given, but not that where the zone of stirrups ends. Give that too.
      - value: >-
          inner_shear_at_<edge>(chain, span, i_plain_span, support_1, support_2, p_unloaded, p_d,
          point_loads, gamma_f, gamma_f, pattern, fixity_full_1, fixity_full_2, zone_length_1, zone_length_2)
          + v_column_<edge>
    examples:
      - {like: beam, given: {stirrups_1: φ8 c/10, zone_1: 1}, value: 47.25}
      - {like: beam, given: {stirrups_1: φ8 c/10, zone_1: 1, point_loads: at=1 dead=100}, value: 159.25}
      - {like: beam, given: {stirrups_1: φ8 c/10, zone_1: 1, given.vd_1: 117}, value: 117}
      - {like: beam, given: {stirrups_1: φ8 c/10, zone_1: 1, given.vd_1: 118}, value: unknown}
