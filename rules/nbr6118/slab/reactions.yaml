standard: nbr6118
quantities:
  pull_<edge>:
    title: {pt: Peso da borda na divisão das áreas, en: Weight of the edge in sharing the area}
    symbol: w_<edge>
    clause: "14.7.6.1"
    cases:
      - {when: support_<edge> == fixed, value: sqrt(3)}
      - {when: support_<edge> == simple, value: "1"}
      - {value: "0"}
  ridge:
    title: {pt: Alcance de uma borda apoiada, en: Reach of a simple edge}
    symbol: t
    unit: m
    clause: "14.7.6.1"
    value: min(lx / (pull_x1 + pull_x2), ly / (pull_y1 + pull_y2))
  reach_<edge>:
    title: {pt: Alcance da borda, en: Reach of the edge}
    symbol: t_<edge>
    unit: m
    clause: "14.7.6.1"
    cases:
      - when: held_<edge> != support_<edge>
        value: >-
          sqrt(3) * min(l<edge.span> / (sqrt(3) + pull_<edge.far>), l<edge.across> / (pull_<edge.side1> + pull_<edge.side2>))
      - {value: pull_<edge> * ridge}
    examples:
      - {like: solid, given: {held_x1: fixed}, value: 2.536}  # Lines at 60° and 45° meet 4 √3/(1 + √3) m from the edge.
  loaded_side_<edge>:
    title: {pt: Lateral apoiada de uma faixa maciça, en: Supported side of a solid strip}
    value: type == solid and not carries_<edge.span> and edge_<edge> != free
    examples:
      - {like: strip, given: {lx: 9, ly: 4}, value: "true"}
  tributary_<edge>:
    title: {pt: Largura de influência, en: Tributary width}
    symbol: b_i,<edge>
    unit: m
    cases:
      - when: (two_way or loaded_side_<edge>) and held_<edge> != support_<edge>
        clause: "14.7.6.1"
        value: reach_<edge> * (1 - reach_<edge> * (pull_<edge.side1> + pull_<edge.side2>) / (2 * sqrt(3) * l<edge.across>))
      - when: two_way or loaded_side_<edge>
        clause: "14.7.6.1"
        value: pull_<edge> * ridge * (1 - ridge * (pull_<edge.side1> + pull_<edge.side2>) / (2 * l<edge.across>))
      - {when: not bears_<edge>, value: 0 m}
      - {when: support_<edge> == support_<edge.far>, value: l_main / 2}
      - {when: support_<edge> == fixed, value: 5 / 8 * l_main}
      - {value: 3 / 8 * l_main}
    examples:
      - {like: solid, given: {held_x1: fixed}, value: 1.7934}  # A trapezium of 5 and 2.072 m by 2.536 m.
      - {like: ribs, given: {spanning: y}, value: 0}
  overhung_<edge>:
    title: {pt: Um balanço se apoia no momento desta borda, en: An overhang leans on this edge's moment}
    value: >-
      edge_<edge> == continuous and support_<edge> == simple and bent_<edge> and not cantilever
      and any_over(edge_<edge>, overhangs_<their>)
  narrow_<edge>:
    title: {pt: Borda contínua de um painel estreito, en: Continuous edge of a narrow panel}
    value: >-
      edge_<edge> == continuous and edge_length_<edge> > 2 * l<edge.span> and shares_moment_<edge> and bent_<edge>
      and (two_way or not carries_<edge.span>)
  excess_<reaction>_<edge>:
    title: {pt: Momento da junta além do momento do painel, en: Moment of the joint beyond the panel's own}
    symbol: ΔX_e,<reaction>,<edge>
    unit: kN.m/m
    value: if(narrow_<edge>, max(0 kN.m/m, joined_<reaction>_<edge> - panel_<reaction>_<edge>), 0 kN.m/m)
    examples:
      - {like: solid, value: 0}
      - {like: solid, given: {narrow_x1: true, joined_d_x1: 2, panel_d_x1: 3}, value: 0}
  prying_<reaction>_<edge>:
    title: {pt: Parcela M/l da reação, en: The reaction's share of M/l}
    symbol: Δr_<reaction>,<edge>
    unit: kN/m
    cases:
      - {when: overhung_<edge>, value: beside_<reaction>_<edge> / l<edge.span>}
      - when: narrow_<edge>
        value: max(0 kN.m/m, excess_<reaction>_<edge> - excess_<reaction>_<edge.far>) / l<edge.span>
      - {value: 0 kN/m}
    examples:
      - {like: solid, value: 0}
      - {like: solid, given: {narrow_x1: true, excess_d_x1: 1, excess_d_x2: 2}, value: 0}
  reaction_<reaction>_<edge>:
    title: {pt: Reação de apoio, en: Reaction}
    symbol: r_<reaction>,<edge>
    unit: kN/m
    when: edge_<edge> != free
    cases:
      - when: solved_as_chain and bears_<edge>
        value: >-
          strip_reaction_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1, strip_end_2,
          p_least_<reaction>, p_<reaction>, x_even_<reaction>_1, x_most_<reaction>_1, x_even_<reaction>_2,
          x_most_<reaction>_2, steps_<reaction>, flight_start, flight, strip_cosine)
      - when: statics == overhang and bears_<edge>
        value: p_<reaction> * l_main + edge_p_<reaction>
      - when: statics == overhang and loaded_side_<edge>
        value: p_<reaction> * tributary_<edge> + edge_p_<reaction> * reach_<edge> / l_main
      - when: statics == stair_flight and bears_<edge>
        value: >-
          flight_shear_<edge.end>(lx, support_x1, support_x2, p_landing_<reaction>, p_<reaction>, flight_start, flight,
          cos_slope, edge_p_<reaction>, edge_m_<reaction>)
      - when: statics == loaded_plate and (edge_<edge.side1> == free or edge_<edge.side2> == free)
        value: >-
          p_<reaction> * tributary_<edge> + edge_p_<reaction> * l<edge.span> / (2 * l<edge.across>)
          + prying_<reaction>_<edge>
      - when: statics == loaded_plate and edge_<edge.far> == free
        value: >-
          p_<reaction> * tributary_<edge> + prying_<reaction>_<edge>
          + edge_p_<reaction> * (1 - ridge * (pull_<edge.side1> + pull_<edge.side2>) / l<edge.across>)
      - {when: overhung_<edge> or narrow_<edge>, value: p_<reaction> * tributary_<edge> + prying_<reaction>_<edge>}
      - {value: p_<reaction> * tributary_<edge>}
    examples:
      - {like: solid, given: {ly: 3, edge_y1: free, edge_dead: 5}, value: 14.933}  # 4 m² of slab and half of the free edge, over 3 m.
      - {like: solid, given: {ly: 3, edge_y2: free, edge_dead: 5}, value: 14.933}
      - {like: solid, given: {lx: 1.5, ly: 4, edge_x2: free, edge_dead: 5}, value: 8.969}  # 3.75 m² and 1 m of the free edge, over 4 m.
      - {like: solid, given: {lx: 9, ly: 1.5, edge_y1: fixed, edge_y2: free, edge_dead: 5}, value: 7.376}  # 0.65 m² and 0.866 m of the tip, over 1.5 m.
  reaction_least_<edge>:
    title: {pt: Menor reação de cálculo, en: Least design reaction}
    symbol: r_d,min,<edge>
    unit: kN/m
    when: edge_<edge> != free
    cases:
      - when: solved_as_chain and bears_<edge>
        value: >-
          strip_least_reaction_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1,
          strip_end_2, p_least_d, p_d, x_even_d_1, x_most_d_1, x_even_d_2, x_most_d_2, steps_d, flight_start, flight,
          strip_cosine)
      - {value: gamma_f * reaction_perm_<edge> - prying_d_<edge.far>}
  reaction_live_least_<edge>:
    title: {pt: Menor reação das ações variáveis, en: Least reaction of the live actions}
    symbol: r_q,min,<edge>
    unit: kN/m
    when: edge_<edge> != free
    cases:
      - when: solved_as_chain and bears_<edge>
        value: >-
          min(0 kN/m, strip_least_reaction_<edge.end>(adjoining, solved_as_chain, main_way, l_main, strip_rigidity, strip_end_1,
          strip_end_2, p_least_live, p_live, x_even_live_1, x_most_live_1, x_even_live_2, x_most_live_2, steps_live,
          flight_start, flight, strip_cosine))
      - {value: -prying_live_<edge.far>}
    examples:
      - {like: solid, value: 0}
  pried_<edge>:
    title: {pt: Um momento na borda oposta alivia o apoio, en: A moment at the far edge lightens the support}
    value: >-
      edge_<edge.far> == continuous and edge_<edge> != free
      and ((chained and carries_<edge.span>) or overhung_<edge.far> or narrow_<edge.far>)
  uplift_<edge>:
    title: {pt: Força que tende a levantar o apoio, en: Force that tends to lift the support}
    symbol: r_lev,<edge>
    unit: kN/m
    when: pried_<edge>
    cases:
      - {when: edge_<edge> == continuous, value: "-reaction_least_<edge> - min_over(edge_<edge>, reaction_least_<their>)"}
      - {value: -reaction_least_<edge>}

  clamp_<joint>_<edge>:
    title: {pt: Momento que a borda passa à viga, en: Moment that the edge passes to its beam}
    symbol: t_<joint>,<edge>
    unit: kN.m/m
    cases:
      - when: edge_<edge> == fixed and given(md_<edge>)
        value: given_value(md_<edge>) / (gamma_n * strip) * p_<joint> / p_d
      - {when: edge_<edge> == fixed and not bent_<edge>, value: 0 kN.m/m}
      - {when: edge_<edge> == fixed, value: hogging_<joint>_<edge>}
      - when: back_to_back_<edge>
        value: max(0 kN.m/m, panel_<joint>_<edge> - min_over(edge_<edge>, panel_perm_<their>))
      - {value: 0 kN.m/m}
    examples:
      - {like: solid, value: 0}
      - {like: ribs, given: {spanning: y, edge_x1: fixed}, value: 0}
      - {like: propped_strip, value: 15.4}
      - {like: propped_strip, given: {given.md_x1: 12}, value: 12}
  back_to_back_<edge>:
    title: {pt: Balanço sem laje que o engaste, en: A cantilever with no slab to clamp it}
    value: turning_root_<edge> and all_over(edge_<edge>, cantilever)
  clamp_needed_<edge>:
    title: {pt: O equilíbrio depende da torção da viga, en: Equilibrium needs the beam's torsion}
    value: (edge_<edge> == fixed and root_<edge>) or back_to_back_<edge>
    examples:
      - {like: cantilever, value: "true"}
  clamp_spare_<edge>:
    title: {pt: A laje resiste sem o engaste na viga, en: The slab holds without the beam's clamping}
    value: >-
      edge_<edge> == fixed and (not bent_<edge>
      or (not cantilever and all(not bent_<span> or released_d_<span> * strip <= mrd_<span>)))
    examples:
      - {like: propped_strip, value: "true"}
      - {like: propped_strip, given: {live: 4}, value: "false"}  # Simply supported, it would take 22.4 kN·m.

rules:
  support.uplift:
    title: {pt: Levantamento do apoio, en: Uplift at a support}
    group: loads
    source: {pt: "estática, não é item de norma", en: "statics, not a clause"}
    advisory: true
    note:
      pt: A análise supõe que o apoio segura a laje para baixo. Confirme que ele pode, e que a laje está ancorada nele.
      en: The analysis takes the support to hold the slab down. Confirm that it can, and that the slab is tied to it.
    at: edge
    applies: pried_<edge>
    require: uplift_<edge> <= 0 kN/m
    examples:
      - {like: strip, given: {pried_x1: true, reaction_least_x1: 0}, at: x1, verdict: pass}
      - {like: strip, given: {pried_x1: true, reaction_least_x1: -0.01}, at: x1, verdict: warn}
      - {like: strip, at: x1, verdict: not_applicable}
