# A waffle slab on a column: punching inside its solid region, and the ribs' shear at that region's edge.
standard: nbr6118
for: column
group: punching

quantities:
  waffle:
    title: {pt: Laje nervurada sobre o pilar, en: Waffle slab over the column}
    value: if(stated(placement), any_over(slabs, ribs), stated(rib_spacing) or stated(rib_width) or stated(solid_x) or stated(solid_y))
  rib_width: {when: stated(placement), value: "min_over(slabs, b_web)"}
  rib_spacing: {when: stated(placement), value: "max_over(slabs, strip)"}
  solid_holds_<ring>:
    title: {pt: O contorno fica dentro da região maciça, en: The perimeter lies inside the solid region}
    cases:
      - {when: not waffle, value: "true"}
      - when: all(solid_<span> >= width_<span> + r_<ring> + if(ends_<span>, overhang_<span>, r_<ring>))
        value: "true"
      - undetermined:
          pt: O contorno crítico sai da região maciça, e as fórmulas de punção não valem sobre as nervuras.
          en: The critical perimeter leaves the solid region, and the punching formulas do not hold over ribs.
    examples:
      - {like: waffle_column, given: {solid_x: 106}, value: "true"}  # 20 + 4 × 21.5 cm
      - {like: waffle_column, given: {solid_x: 105}, value: unknown}
      - {like: waffle_column, given: {solid_x: 63, position: edge}, value: "true"}
  solid_weight:
    title: {pt: Peso de cálculo a mais da região maciça, en: Added design weight of the solid region}
    symbol: ΔF_m
    unit: kN
    value: gamma_f * solid_x * solid_y * max(0 kN/m2, concrete_weight * slab_h - min_over(slabs, self_weight))
  solid_edge:
    title: {pt: Borda da região maciça a que chegam nervuras, en: Edge of the solid region that ribs reach}
    symbol: u_m
    unit: cm
    value: if(ends_x, 1, 2) * solid_y + if(ends_y, 1, 2) * solid_x
    examples:
      - {like: waffle_column, value: 720}
      - {like: waffle_column, given: {position: edge, solid_x: 120}, value: 420}
      - {like: waffle_column, given: {position: corner}, value: 360}
  f_ribs:
    title: {pt: Força que as nervuras trazem, en: Force that the ribs bring}
    symbol: F_n
    unit: kN
    value: max(0 kN, abs(reaction_d) - if(stated(placement), min_over(slabs, p_d) * solid_x * solid_y, 0 kN))
    examples:
      - {like: waffle_column, given: {reaction_d: 0}, value: 0}
  unevenness:
    title: {pt: "Aumento pelos momentos e pelas aberturas, como em C′", en: "Increase by the moments and the openings, as on C′"}
    symbol: β
    value: tau_sd_1 * u_whole_1 * d_punching / f_punching
  vd_rib:
    title: {pt: Força cortante em uma nervura, en: Shear in one rib}
    symbol: V_d,n
    unit: kN
    givable: true
    when: waffle
    value: unevenness * f_ribs * rib_spacing / solid_edge
    examples:
      - {like: waffle_column, value: 9.45}
  rib_stirrup_force:
    for: slab
    title: {pt: Força dos estribos por comprimento de nervura, en: Force of the stirrups per length of rib}
    symbol: f_sw
    unit: kN/m
    value: if(has_bars(stirrups), asw * fywd, 0 kN/m)
    examples:
      - {like: waffle, value: 0}
  vrd1_rib:
    title: {pt: Cortante resistente de uma nervura sem estribos, en: Shear resistance of a rib without stirrups}
    symbol: V_Rd1,n
    unit: kN
    clause: "19.4.1"
    note: {pt: Supõe-se que as barras superiores passam da região maciça., en: The top bars are taken to run past the solid region.}
    value: >-
      if(stated(placement), min_over(slabs, tau_rd), tau_rd) * max(1, 1.6 - d_punching / 1 m)
      * (1.2 + 40 * min(0.02, min(as_x, as_y) * rib_spacing / (rib_width * d_punching))) * rib_width * d_punching
    examples:
      - {like: waffle_column, value: 21.563}  # 0.3621 MPa × 1.385 × 2 × 215 cm²
      - {like: waffle_column, given: {rib_width: 20, d_punching: 70}, value: 67.65}
  vrd_rib:
    title: {pt: Cortante resistente de uma nervura, en: Shear resistance of a rib}
    symbol: V_Rd,n
    unit: kN
    givable: true
    when: waffle
    cases:
      - when: stated(placement) and min_over(slabs, rib_stirrup_force) > 0 kN/m
        clause: "19.4.2"
        value: >-
          max(vrd1_rib, min(tau_rd2 * rib_width, 0.6 * min_over(slabs, fctd) * rib_width + 0.9 * min_over(slabs, rib_stirrup_force))
          * d_punching)
      - {value: vrd1_rib}

axes:
  ring: [1, 2]

rules:
  punching.ribs:
    title: {pt: Cortante das nervuras na borda da região maciça, en: Shear of the ribs at the edge of the solid region}
    clause: "19.4.1"
    applies: flat_joint and waffle
    require: [vd_rib <= vrd_rib, moments_known]
    examples:
      - {like: waffle_column, given: {reaction_d: 258.7}, verdict: pass}
      - {like: waffle_column, given: {reaction_d: 258.8}, verdict: fail}
      - {like: waffle_column, given: {solid_y: null}, verdict: undetermined}
      - {like: column, verdict: not_applicable}

workings:
  main: [vd_rib, vrd_rib, solid_edge, unevenness]
