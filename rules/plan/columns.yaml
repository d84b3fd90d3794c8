# What a column gives the floor's model, and what it gets from it. The column itself is not checked.
for: column
where: in_plan
quantities:
  in_plan: {title: {pt: Elemento em planta, en: Member in plan}, value: stated(at)}
  restrains:
    title: {pt: O pilar restringe a rotação, en: The column restrains rotation}
    value: stated(height_below) or stated(height_above)
  i_column_x:
    title: &inertia {pt: Inércia da seção do pilar, en: Inertia of the column's section}
    symbol: I_x
    unit: cm4
    value: if(stated(diameter), pi * diameter ^ 4 / 64, by * bx ^ 3 / 12)
    examples:
      - {given: {bx: 40, by: 20}, value: 106667}
      - {given: {diameter: 40}, value: 125664}
  i_column_y:
    title: *inertia
    symbol: I_y
    unit: cm4
    value: if(stated(diameter), i_column_x, bx * by ^ 3 / 12)
    examples:
      - {given: {bx: 40, by: 20}, value: 26667}
  spring_<span>:
    title: {pt: Rigidez do pilar à rotação, en: Rotational stiffness of the column}
    symbol: k_<span>
    unit: kN.m
    cases:
      - {when: not restrains, assumes_none: height_below, value: 0 kN.m}
      - value: >-
          4 * ecs * i_column_<span> * (if(stated(height_below), 1 / height_below, 0 / 1 m)
          + if(stated(height_above), 1 / height_above, 0 / 1 m))
    examples:
      - {given: {ecs: 30000, i_column_x: 100000, height_below: 3, height_above: 4}, value: 70000}
      - {given: {ecs: 30000, i_column_x: 100000, height_above: 4}, value: 30000}
  springs:
    title: {pt: Molas do pilar no modelo, en: The column's springs in the model}
    value: spring_part(spring_x, spring_y)
  springs_panels:
    title: {pt: Molas do pilar sob as vigas contínuas, en: The column's springs under the continuous beams}
    note:
      pt: Sobre apoios simples, fica só a rigidez que segura um balanço.
      en: On simple supports, only the stiffness that holds a cantilever is left.
    value: if(analysis == panels, spring_part(spring_x / 10000, spring_y / 10000), springs)
  reaction_least:
    title: {pt: Menor reação de cálculo, en: Least design reaction}
    symbol: R_d,min
    unit: kN
    public: true
    when: in_plan
    value: column_least_reaction(solution_d, placement)
  md_most_<span>:
    title: {pt: Maior momento no pilar, en: Largest moment on the column}
    symbol: M_max,<span>
    unit: kN.m
    value: column_most_moment(solution_d, placement, <span>)
  md_least_<span>:
    title: {pt: Menor momento no pilar, en: Least moment on the column}
    symbol: M_min,<span>
    unit: kN.m
    value: column_least_moment(solution_d, placement, <span>)
  admitted:
    title: {pt: A análise é admitida para o elemento, en: The analysis is admitted for the member}
    value: in_plan and known(solution_d)
first_cases:
  reaction_d: {value: "column_most_reaction(solution_d, placement)"}
  md_<span>: {value: "max(md_most_<span>, -md_least_<span>)"}
  hogging_<span>: {value: "column_face_hogging(solution_d, placement, <span>)"}
rules:
  column.uplift:
    title: {pt: O pavimento não traciona o pilar, en: The floor does not pull on the column}
    group: loads
    advisory: true
    source: {pt: método deste programa, en: this project's method}
    note:
      pt: O modelo supõe que o pilar segura o pavimento. Confirme a ligação, ou o peso que vem de cima.
      en: The model takes the column to hold the floor down. Confirm the tie, or the weight that comes from above.
    applies: in_plan
    require: -reaction_least <= 0 kN
    examples:
      - {given: {in_plan: true, reaction_least: 0}, verdict: pass}
      - {given: {in_plan: true, reaction_least: -0.1}, verdict: warn}
