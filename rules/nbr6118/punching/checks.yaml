standard: nbr6118
for: column
group: punching

quantities:
  flat_joint:
    title: {pt: Ligação de laje lisa com o pilar, en: Joint of a flat slab with the column}
    cases:
      - {when: not punches, value: "false"}
      - when: capital
        undetermined:
          pt: Capitéis e ábacos não são verificados, nem entram na análise. Verifique os contornos dentro e fora deles à parte.
          en: Capitals and drop panels are neither checked nor analysed. Check the perimeters inside and outside them apart.
      - {value: "true"}
  with_capital: {title: {pt: Pilar com capitel, en: Column with a capital}, value: capital}
  overhung:
    title: {pt: A laje avança além do pilar de borda, en: The slab runs on past the edge column}
    value: any(ends_<span> and overhang_<span> > 0 cm)
  by_rings:
    title: {pt: A resistência conta com a armadura de punção, en: The resistance relies on the punching steel}
    cases:
      - {when: not known(tau_sd_1 - tau_rd1), value: ringed}
      - {when: tau_sd_1 <= tau_rd1, value: "false"}
      - {when: not stated(rings) and not stated(ring_steel), value: ring_steel > 0 cm2}
      - {value: ringed and tau_rd3 > tau_rd1}
  ring_bar_fits:
    title: {pt: A bitola dos estribos é verificada, en: The size of the stirrups is judged}
    value: (stated(ring_bar) or detailing_required) and ring_type == stirrups
  f_collapse:
    title: {pt: Força que a armadura contra colapso deve suspender, en: Force that the steel against collapse must hang}
    symbol: F_ccp
    unit: kN
    clause: "19.5.4"
    note: {pt: "A força de punção é tomada com γf = 1,2.", en: The punching force is taken with γf = 1.2.}
    cases:
      - {until: 2003, confirmed: unconfirmed, value: f_punching}
      - {value: 1.5 * f_punching * 1.2 / gamma_f}

rules:
  punching.strut:
    title: {pt: "Compressão diagonal, no contorno C", en: "Crushing of the struts, on the perimeter C"}
    clause: "19.5.3.1"
    applies: flat_joint
    require: [tau_sd_0 <= tau_rd2, moments_known]
    otherwise:
      - title: {pt: 20 % a mais em pilar interno com vãos semelhantes, en: 20 % more at an inner column with like spans}
        confirmed: single_source
        when: inner_column and u_lost_1 == 0 cm and even_spans
        require: [tau_sd_0 <= 1.2 * tau_rd2, moments_known]
      - title: &overhang {pt: contando o avanço da laje além do pilar, en: counting the slab that runs on past the column}
        when: overhung
        require: [tau_sd_0g <= tau_rd2, moments_known]
    examples:
      # 3.5486 MPa on 80 × 12.5 cm.
      - {like: column, given: {reaction_d: 354.8}, verdict: pass}
      - {like: column, given: {reaction_d: 354.9, even_spans: no}, verdict: fail}
      - {like: column, given: {reaction_d: 354.9}, verdict: undetermined}
      - {like: column, given: {reaction_d: 425.8, even_spans: yes}, verdict: warn}
      - {like: column, given: {reaction_d: 425.9, even_spans: yes}, verdict: fail}
      - {like: column, given: {reaction_d: 400, even_spans: yes, u_lost_1: 1}, verdict: fail}
      # At an edge C has 40 cm, and 60 cm where the slab passes the column.
      - {like: column, given: {position: edge, reaction_d: 177.4}, verdict: pass}
      - {like: column, given: {position: edge, reaction_d: 177.5}, verdict: fail}
      - {like: column, given: {position: edge, reaction_d: 266.1, overhang_x: 40}, verdict: warn}
      - {like: column, given: {position: edge, reaction_d: 266.2, overhang_x: 40}, verdict: fail}
      - {like: column, given: {capital: yes}, verdict: undetermined}
      - {like: column, given: {reaction_d: unknown}, verdict: undetermined}
  punching.tension:
    title: {pt: "Tração diagonal, no contorno C′", en: "Diagonal tension, on the perimeter C′"}
    clause: "19.5.3.2"
    applies: flat_joint
    require:
      - {when: not by_rings, that: tau_sd_1 <= tau_rd1}
      - {when: by_rings, clause: "19.5.3.3", that: tau_sd_1 <= tau_rd3}
      - &sound moments_known and solid_holds_1
    otherwise:
      title: *overhang
      when: overhung
      require: ["tau_sd_1g <= if(ringed, max(tau_rd1, tau_rd3_g), tau_rd1)", *sound]
    examples:
      # τRd1 = 0.6047 MPa on 237.08 × 12.5 cm.
      - {like: column, given: {reaction_d: 179.1}, verdict: pass}
      - {like: column, given: {reaction_d: 179.3}, verdict: fail}
      - {like: column, given: {reaction_d: 179.1, ring_steel: null}, verdict: pass}
      - {like: column, given: {reaction_d: 179.3, ring_steel: null}, verdict: undetermined}
      - {like: column, given: {reaction_d: 179.3, ring_steel: null, rings: 0}, verdict: fail}
      - {like: ringed_column, given: {tau_sd_1: 1.69}, verdict: pass}
      - {like: ringed_column, given: {tau_sd_1: 1.70}, verdict: fail}
      # At an edge, 118.54 cm; 198.54 cm with 40 cm of slab behind the column.
      - {like: column, given: {position: edge, reaction_d: 89.5}, verdict: pass}
      - {like: column, given: {position: edge, reaction_d: 89.7}, verdict: fail}
      - {like: column, given: {position: edge, reaction_d: 150, overhang_x: 40}, verdict: warn}
      - {like: column, given: {position: edge, reaction_d: 150.2, overhang_x: 40}, verdict: fail}
      - {like: waffle_column, verdict: pass}
      - {like: waffle_column, given: {solid_x: null}, verdict: undetermined}
      - {like: column, given: {top_x: null}, verdict: undetermined}
  punching.outer:
    title: {pt: "Tração diagonal além da armadura, no contorno C″", en: "Diagonal tension past the rings, on the perimeter C″"}
    clause: "19.5.3.4"
    note:
      pt: Supõe-se a armadura em raios, com todo o contorno C″ útil.
      en: The steel is taken to lie on radial lines, with all of C″ working.
    applies: flat_joint and ringed
    require: [tau_sd_2 <= tau_rd1, &outside moments_known and solid_holds_2]
    otherwise: {title: *overhang, when: overhung, require: [tau_sd_2g <= tau_rd1, *outside]}
    examples:
      - {like: ringed_column, given: {tau_sd_2: 0.638}, verdict: pass}
      - {like: ringed_column, given: {tau_sd_2: 0.639}, verdict: fail}
      - {like: edge_column, verdict: fail}
      - {like: edge_column, given: {overhang_x: 50}, verdict: warn}
      - {like: column, verdict: not_applicable}
  punching.layout:
    title: {pt: Disposição da armadura de punção, en: Layout of the punching steel}
    clause: "19.5.3.4"
    applies: flat_joint and ringed
    require:
      - ring_first <= 0.5 * d_punching
      - ring_spacing <= 0.75 * d_punching
      - {when: ring_bar_fits, clause: "20.4", that: ring_bar <= slab_h / 20}
    otherwise:
      title: {pt: a laje resiste sem essa armadura, en: the slab holds without that steel}
      require: [tau_sd_1 <= tau_rd1, moments_known]
    examples:
      - {like: ringed_column, given: {ring_first: 11.1, ring_spacing: 16.65, ring_bar: 12.5}, verdict: pass}
      - {like: ringed_column, given: {ring_first: 11.2}, verdict: fail}
      - {like: ringed_column, given: {ring_spacing: 16.7, rings: 2}, verdict: fail}
      - {like: ringed_column, given: {ring_bar: 12.6}, verdict: fail}
      - {like: ringed_column, given: {ring_bar: 16, ring_type: studs}, verdict: pass}
      - {like: ringed_column, given: {ring_first: 11.2, reaction_d: 400}, verdict: warn}
      - {like: ringed_column, given: {detailing_required: true}, verdict: undetermined}
  punching.collapse:
    title: {pt: Armadura contra colapso progressivo, en: Steel against progressive collapse}
    clause: "19.5.4"
    note: {pt: Supõe-se que as barras são ancoradas além do contorno C′., en: The bars are taken to be anchored beyond the perimeter C′.}
    applies: punches
    require: fyd_steel * through_steel >= f_collapse
    otherwise:
      title: {pt: "o valor de 2003, não confirmado, fica como recomendação", en: "the figure of 2003, being unconfirmed, is left as advice"}
      until: 2003
      require: through_steel > 0 cm2
    examples:
      # 1.5 × 113.4 × 1.2/1.4 = 145.8 kN.
      - {like: column, given: {through_steel: 3.36}, verdict: pass}
      - {like: column, given: {through_steel: 3.35}, verdict: fail}
      - {like: column, given: {through_steel: 2.61}, edition: 2003, verdict: pass}
      - {like: column, given: {through_steel: 0.05}, edition: 2003, verdict: warn}
      - {like: column, given: {through_steel: 0}, edition: 2003, verdict: fail}
      - {like: column, given: {through_steel: null}, verdict: undetermined}
  thickness.flat:
    title: {pt: Espessura mínima de laje lisa, en: Least thickness of a flat slab}
    group: dimensions
    clause: "13.2.4.1"
    confirmed: single_source
    applies: punches and (not stated(placement) or any_over(structure, has_capitals))
    require: slab_h >= h_flat
    examples:
      - {like: column, verdict: pass}
      - {like: column, given: {slab_h: 15.9}, verdict: fail}
      - {like: column, given: {slab_h: 14, capital: yes}, verdict: pass}
      - {like: column, given: {slab_h: 13.9, capital: yes}, verdict: fail}
