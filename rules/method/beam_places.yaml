for: beam
places:
  span:
    title: {pt: vão, en: span}
    symbol: m
    <<: &beam {strip: b_web, web: b_web, span: span}
    length: span
    near: 1
    far: 2
    field: bottom
    link: phi_stirrup
    width: b_span
  "1": {title: {pt: extremidade 1, en: end 1}, <<: *beam, far: 2, field: top_1, link: phi_stirrup_1, width: b_web,
        end: 1, strut: vd_1, tension: vd_red_1, steel: vsw_1, stress: fywd_1, legs: legs_1}
  "2": {title: {pt: extremidade 2, en: end 2}, <<: *beam, far: 1, field: top_2, link: phi_stirrup_2, width: b_web,
        end: 2, strut: vd_2, tension: vd_red_2, steel: vsw_2, stress: fywd_2, legs: legs_2}
  top: {title: {pt: face superior do vão, en: top of the span}, symbol: sup, <<: *beam, field: top_span, link: phi_stirrup, width: b_web}
  # Other stations at which the stirrups are checked. Each names the shear on its struts, that on its stirrups, and
  # what the stirrups there carry.
  past_1:
    {title: {pt: após o trecho 1, en: past zone 1}, symbol: z1, <<: &inner {stress: fywd, legs: legs_span},
     end: 1, strut: vd_past_1, tension: vd_past_1, steel: vsw_past_1}
  past_2:
    {title: {pt: após o trecho 2, en: past zone 2}, symbol: z2, <<: *inner,
     end: 2, strut: vd_past_2, tension: vd_past_2, steel: vsw_past_2}
  shed_1:
    {title: {pt: "extremidade 1, após a redistribuição", en: "end 1, after redistribution"}, symbol: r1,
     end: 1, strut: vd_shed_1, tension: vd_red_shed_1, steel: vsw_1}
  shed_2:
    {title: {pt: "extremidade 2, após a redistribuição", en: "end 2, after redistribution"}, symbol: r2,
     end: 2, strut: vd_shed_2, tension: vd_red_shed_2, steel: vsw_2}

axes:
  span: [span]
  edge: [1, 2]
  section: [span, 1, 2]
  reinforced: [span, 1, 2]
  barred: [span, 1, 2, top]
  station: [1, 2, past_1, past_2, shed_1, shed_2]
  twisting: [1, 2, past_1, past_2]
  moment: [d, freq, qp, rare]
  serving: [freq, qp, rare]
  service: [qp, rare]
  sag: [qp, live]
  borne: [perm, live, own]
