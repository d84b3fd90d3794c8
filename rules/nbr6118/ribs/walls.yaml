# One-way ribs carry their load alone, so a wall that runs along them does not spread over the slab.
standard: nbr6118
group: flexure

defaults:
  wall_ribs: {value: "1"}

quantities:
  wall_along_ribs:
    title: {pt: Pode haver parede ao longo das nervuras, en: A wall may run along the ribs}
    value: >-
      ribs and not two_way and (stated(wall_line)
      or (walls > 0 kN/m2 and (not stated(wall_direction) or wall_direction == main_way)))
  width_across:
    title: {pt: Largura da laje transversal às nervuras, en: Width of the slab across the ribs}
    symbol: l_t
    unit: m
    cases:
      - {when: main_way == <span>, value: l<span.across>}
  wall_on_ribs:
    title: {pt: Parede mais pesada ao longo das nervuras, en: Heaviest wall along the ribs}
    symbol: g_par,n
    unit: kN/m
    note:
      pt: Sem o peso por metro da parede, toda a alvenaria da laje é tomada como uma só parede.
      en: Where the wall's weight per metre is not stated, all the slab's masonry is taken as one wall.
    value: if(stated(wall_line), wall_line, walls * width_across)
  p_beside_wall:
    title: {pt: Carga de cálculo sem essa parede, en: Design load without that wall}
    symbol: p_d,0
    unit: kN/m2
    value: p_d - gamma_f * min(walls, wall_on_ribs / width_across)
  wall_factor:
    title: {pt: Carga da nervura sob a parede sobre a carga média, en: Load on the rib under the wall over the mean}
    symbol: k_par
    clause: "14.7.7"
    value: (p_beside_wall + gamma_f * wall_on_ribs / min(wall_ribs * rib_spacing, width_across)) / p_d
    examples:
      - {like: ribs, given: {walls: 1, wall_line: 3, wall_ribs: 2}, value: 1.3852}  # (5.625 − 1/3 + 2.5)/5.625
  wall_factor_shared:
    title: {pt: "O mesmo, com a parede sobre duas nervuras", en: "The same, with the wall on two ribs"}
    symbol: k_par,2
    value: (p_beside_wall + gamma_f * wall_on_ribs / min(2 * rib_spacing, width_across)) / p_d

rules:
  rib.wall:
    title: {pt: Nervura sob uma parede, en: Rib under a wall}
    clause: "14.7.7"
    note:
      pt: Informe o peso por metro da parede (wall_line) e quantas nervuras a recebem (wall_ribs).
      en: State the wall's weight per metre (wall_line) and how many ribs carry it (wall_ribs).
    applies: wall_along_ribs
    require:
      - {when: bent_<section>, that: wall_factor * md_<section> <= mrd_<section>}
      - {when: bears_<edge>, that: "wall_factor * vd_<edge> <= max(vrd_<edge>, vrd1_<edge>)"}
    otherwise:
      - title: {pt: "paredes tomadas como distribuídas, pois o peso de cada uma não consta", en: "the walls taken as spread, since the weight of each is not stated"}
        require: not stated(wall_line)
      - title: {pt: metade da parede em cada nervura, en: half of the wall on each rib}
        when: not stated(wall_ribs)
        require:
          - {when: bent_<section>, that: wall_factor_shared * md_<section> <= mrd_<section>}
          - {when: bears_<edge>, that: "wall_factor_shared * vd_<edge> <= max(vrd_<edge>, vrd1_<edge>)"}
    examples:
      # A rib takes 1.4 × 4.625 × 0.6 = 3.885 kN/m without the wall, and 1.4 × 0.9 with all of it: 16.078 kN·m.
      - {like: ribs, given: {walls: 0.1, mrd_x: 16.08}, verdict: pass}
      - {like: ribs, given: {walls: 0.1, mrd_x: 16.07}, verdict: warn}
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, wall_ribs: 1, mrd_x: 16.07}, verdict: fail}
      # On two ribs, 14.109 kN·m and 11.288 kN.
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, mrd_x: 14.11}, verdict: warn}
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, mrd_x: 14.10}, verdict: fail}
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, vrd1_x1: 12.87}, verdict: pass}
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, vrd1_x1: 12.86}, verdict: warn}
      - {like: ribs, given: {walls: 0.1, wall_line: 0.9, vrd1_x1: 11.28}, verdict: fail}
      - {like: ribs, given: {walls: 1, wall_direction: y}, verdict: not_applicable}
      - {like: waffle, given: {walls: 1}, verdict: not_applicable}
