for: beam
standard: nbr6118
group: shear
quantities:
  hung_load:
    title: {pt: Reação de cálculo de outra viga, en: Design reaction of another beam}
    symbol: R_d,s
    unit: kN
    givable: true
    when: in_plan
    value: member_hung_load(own_d, placement)
  hung_depth:
    title: {pt: Altura da viga apoiada, en: Depth of the beam that it carries}
    symbol: h_s
    unit: cm
    value: max_over(beams_met, h)
  as_req_hanger:
    title: {pt: Armadura de suspensão necessária, en: Required hanger steel}
    symbol: A_s,susp
    unit: cm2
    clause: "18.3.6"
    confirmed: single_source
    public: true
    note: {pt: As faces superiores das vigas estão no mesmo nível., en: The tops of the beams are level.}
    when: hung_load > 0 kN
    value: hung_load / fyd_ca50 * min(1, hung_depth / h)
    examples:
      - {like: beam, given: {h: 60, hung_load: 100, hung_depth: 45}, value: 1.725}
      - {like: beam, given: {h: 40, hung_load: 100, hung_depth: 45}, value: 2.3}
  asw_used_<edge>:
    title: {pt: Estribos que o cortante e a torção usam, en: Stirrups that shear and torsion use}
    symbol: a_sw,uso,<edge>
    unit: cm2/m
    value: >-
      if(bears_<edge>, max(0 kN, vd_<edge> - vc_<edge>) / (0.9 * dv_<edge> * fywd), 0 cm2/m) + td_<edge> / (ae_thick * fywd)
  as_spare_stirrups:
    title: {pt: Estribos que o cortante não usa em torno da ligação, en: Stirrups that shear does not use around the joint}
    symbol: A_s,sobra
    unit: cm2
    value: max(0 cm2/m, min(asw, asw_1, asw_2) - max(asw_used_1, asw_used_2)) * h
    examples:
      # 2.618 cm²/m, of which (100 − 80)/(0.9 × 0.45 × 43.5) = 1.135 carry shear, along 50 cm.
      - {like: beam, given: {h: 50, stirrups: φ5 c/15, vd_1: 100, vd_2: 60, vc_1: 80, vc_2: 80, dv_1: 45}, value: 0.7414}
  as_hanger:
    title: {pt: Armadura de suspensão, en: Hanger steel}
    symbol: A_s,susp,ef
    unit: cm2
    cases:
      - {when: not stated(hanger_steel) and as_spare_stirrups >= as_req_hanger, value: as_spare_stirrups}
      - {value: as_spare_stirrups + hanger_steel}
rules:
  beam.hanger:
    title: {pt: Armadura de suspensão, en: Hanger steel}
    clause: "18.3.6"
    confirmed: single_source
    note:
      pt: Somam-se os estribos que sobram, até h/2 de cada lado da viga apoiada.
      en: Spare stirrups count, within h/2 on each side of the beam that it carries.
    applies: in_plan and hung_load > 0 kN
    require: as_hanger >= as_req_hanger
    examples:
      - {like: beam, given: &hung {in_plan: true, hung_load: 100, as_req_hanger: 2, as_spare_stirrups: 0.5, hanger_steel: 1.5}, verdict: pass}
      - {like: beam, given: {<<: *hung, hanger_steel: 1.49}, verdict: fail}
      - {like: beam, given: {<<: *hung, hanger_steel: null}, verdict: undetermined}
      - {like: beam, given: {<<: *hung, hanger_steel: null, as_spare_stirrups: 2}, verdict: pass}
      - {like: beam, given: {<<: *hung, hung_load: 0}, verdict: not_applicable}
