standard: nbr6118
for: column

tables:
  moment_share:
    title: {pt: Parcela do momento transmitida por cisalhamento, en: Share of the moment passed on by shear}
    clause: "19.5.2.2"
    by: ""
    points: {0.5: 0.45, 1: 0.60, 2: 0.70, 3: 0.80}
  stud_stress:
    title: {pt: Tensão máxima nos conectores, en: Largest stress in studs}
    clause: "19.5.3.3"
    unit: MPa
    by: cm
    points: {15: 300, 35: 435}

quantities:
  f_punching:
    title: {pt: Força de punção, en: Punching force}
    symbol: F_Sd
    unit: kN
    cases:
      - {when: stated(placement) and not given(reaction_d) and waffle and stated(solid_x), value: abs(reaction_d) + solid_weight}
      - {value: abs(reaction_d)}
  k_<span>:
    title: {pt: Parcela do momento transmitida por cisalhamento, en: Share of the moment passed on by shear}
    symbol: K_<span>
    cases:
      - {when: ends_<span.across> and not ends_<span>, clause: "19.5.2.3", value: "moment_share(min(3, max(0.5, c_<span> / (2 * c_<span.across>))))"}
      - {clause: "19.5.2.2", value: "moment_share(min(3, max(0.5, c_<span> / c_<span.across>)))"}
    examples:
      - {like: column, given: {bx: null, by: null, diameter: 30}, value: 0.6}
      - {like: column, given: {bx: 30}, value: 0.65}
      - {like: column, given: {bx: 80}, value: 0.8}
      - {like: column, given: {by: 80}, value: 0.45}
      - {like: column, given: {bx: 60, ends_x: false, ends_y: true}, value: 0.65}
      - {like: column, given: {bx: 140, ends_x: false, ends_y: true}, value: 0.8}
      - {like: column, given: {bx: 15, ends_x: false, ends_y: true}, value: 0.45}
  msd_<span>_<perimeter>:
    title: {pt: Momento no perímetro, en: Moment on the perimeter}
    symbol: M_Sd<span>,<perimeter>
    unit: kN.m
    cases:
      - {when: ends_<span>, clause: "19.5.2.3", value: "max(md_outward_<span>, md_inward_<span> - f_punching * e_<span>_<perimeter>)"}
      - {value: abs(md_<span>)}
    examples:
      - {like: column, given: {bx: 40, position: edge, md_x: 50}, value: 15.66}
      - {like: column, given: {bx: 40, position: edge, md_x: 30}, value: 0}
  md_inward_<span>:
    title: {pt: Momento com a carga deslocada para dentro da laje, en: Moment with the load off centre into the slab}
    symbol: M_int,<span>
    unit: kN.m
    value: abs(md_<span>)
  md_outward_<span>:
    title: {pt: Momento com a carga deslocada para a borda, en: Moment with the load off centre towards the edge}
    symbol: M_ext,<span>
    unit: kN.m
    value: 0 kN.m
  tau_m_<span>_<perimeter>:
    title: {pt: Tensão devida ao momento, en: Stress from the moment}
    symbol: τ_M<span>,<perimeter>
    unit: MPa
    clause: "19.5.2.2"
    value: k_<span> * msd_<span>_<perimeter> / (wp_<span>_<perimeter> * d_punching)
  tau_sd_<perimeter>:
    title: {pt: Tensão solicitante, en: Acting shear stress}
    symbol: τ_Sd,<perimeter>
    unit: MPa
    givable: true
    cases:
      - when: u_<perimeter> < u_whole_<perimeter> / 100
        undetermined: {pt: As aberturas tiram todo o perímetro., en: The openings remove the whole perimeter.}
      - when: ends_x and ends_y
        clause: "19.5.2.4"
        value: f_punching / (u_<perimeter> * d_punching) + max(tau_m_x_<perimeter>, tau_m_y_<perimeter>)
      - {clause: "19.5.2.2", value: f_punching / (u_<perimeter> * d_punching) + tau_m_x_<perimeter> + tau_m_y_<perimeter>}
    examples:
      # Published in J. S. Camacho's notes, and in a course's spreadsheet.
      - {like: column, given: {d_punching: 12}, value: 0.4095}
      - {like: ringed_column, value: 0.8541}
      - {like: edge_column, value: 1.2228}
      - {like: corner_column, value: 1.7239}
      - {like: corner_column, given: {tau_m_x_1: 0.1, tau_m_y_1: 0.2}, value: 1.9239}
      - {like: column, given: {u_whole_1: 200, u_1: 1.9}, value: unknown}

  tau_rd2:
    title: {pt: Tensão resistente de compressão diagonal, en: Resistance of the struts}
    symbol: τ_Rd2
    unit: MPa
    clause: "19.5.3.1"
    public: true
    value: 0.27 * (1 - slab_fck / 250 MPa) * slab_fck / gamma_c
    examples:
      - {like: column, value: 3.549}
  k_e:
    title: {pt: Fator de escala, en: Size factor}
    symbol: k_e
    clause: "19.5.3.2"
    cases:
      - {until: 2014, value: 1 + sqrt(20 cm / d_punching)}
      - {value: "min(2, 1 + sqrt(20 cm / d_punching))"}
    examples:
      - {given: {d_punching: 12}, edition: 2014, value: 2.291}
      - {given: {d_punching: 12}, edition: 2023, value: 2}
      - {given: {d_punching: 45}, value: 1.6667}
  tau_concrete:
    title: {pt: Parcela que depende do concreto e da armadura de flexão, en: Term of the concrete and the bending steel}
    symbol: τ_c
    unit: MPa
    clause: "19.5.3.2"
    cases:
      - {until: 2014, value: k_e * 1 MPa * (100 * rho_punching * slab_fck / 1 MPa) ^ (1/3)}
      - {value: "k_e * 1 MPa * (100 * min(0.02, rho_punching) * slab_fck / 1 MPa) ^ (1/3)"}
  tau_rd1:
    title: {pt: Tensão resistente sem armadura de punção, en: Resistance without punching steel}
    symbol: τ_Rd1
    unit: MPa
    clause: "19.5.3.2"
    public: true
    value: 0.13 * tau_concrete
    examples:
      - {like: ringed_column, value: 0.6385}
      - {like: column, given: {d_punching: 12, rho_punching: 0.0033}, edition: 2014, value: 0.5587}
      - {like: column, given: {d_punching: 20, rho_punching: 0.032}, edition: 2014, value: 1.04}
      - {like: column, given: {d_punching: 20, rho_punching: 0.032}, edition: 2023, value: 0.8892}
  ringed:
    title: {pt: Há armadura de punção, en: There is punching steel}
    cases:
      - {when: stated(rings) and rings == 0, value: "false"}
      - {when: stated(ring_steel) or stated(rings), value: ring_steel > 0 cm2}
      - {assumes_none: ring_steel, value: "false"}
  fyd_steel:
    title: {pt: Resistência de cálculo do aço, en: Design yield strength}
    symbol: f_yd
    unit: MPa
    value: yield_strength(if(steel == by_size, "CA-50", steel)) / gamma_s
  fywd:
    title: {pt: Tensão de cálculo da armadura de punção, en: Design stress of the punching steel}
    symbol: f_ywd
    unit: MPa
    clause: "19.5.3.3"
    cases:
      - {when: ring_type == studs, value: "min(fyd_steel, stud_stress(min(max(slab_h, 15 cm), 35 cm)))"}
      - {value: "min(fyd_steel, slab_stirrup_stress(min(max(slab_h, 15 cm), 35 cm)))"}
    examples:
      - {like: ringed_column, value: 342.5}
      - {like: ringed_column, given: {slab_h: 14}, value: 250}
      - {like: ringed_column, given: {slab_h: 40}, value: 434.78}
      - {like: ringed_column, given: {ring_type: studs}, value: 367.5}
      - {like: ringed_column, given: {ring_type: studs, slab_h: 14}, value: 300}
      - {like: ringed_column, given: {ring_type: studs, slab_h: 40}, value: 434.78}
      - {like: ringed_column, given: {steel: CA-25}, value: 217.39}
  tau_rd3<reading.tag>:
    title: {pt: Tensão resistente com armadura de punção, en: Resistance with punching steel}
    symbol: τ_Rd3<reading.mark>
    unit: MPa
    clause: "19.5.3.3"
    public: true
    when: ringed
    value: 0.10 * tau_concrete + 1.5 * d_punching / ring_spacing * ring_steel * fywd / (u_<reading.perimeter> * d_punching)
    examples:
      - {like: ringed_column, value: 1.6942}  # 0.4912 + 1.5 × 12.56 × 342.5/(12 × 446.97)

places:
  flush: {tag: "", mark: "", perimeter: 1}
  overhung: {title: {pt: com o avanço da laje, en: with the slab's overhang}, tag: _g, mark: ",g", perimeter: 1g}
axes:
  reading: [flush, overhung]

workings:
  main: [f_punching, tau_sd_<perimeter>, tau_m_<span>_<perimeter>, tau_rd1, tau_rd2, tau_rd3, k_e]
