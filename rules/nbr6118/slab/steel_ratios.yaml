standard: nbr6118
group: steel

quantities:
  two_way_share:
    title: {pt: Fração da taxa mínima em lajes armadas em duas direções, en: Share of the least ratio in two-way slabs}
    symbol: k_ρ
    clause: Table 19.1
    value: "0.67"
  secondary_floor:
    title: {pt: Menor armadura secundária, en: Least secondary steel}
    symbol: a_s,sec
    unit: cm2/m
    clause: Table 19.1
    value: 0.9 cm2/m

rules:
  steel.minimum.bottom:
    title: {pt: Armadura mínima positiva, en: Least bottom steel}
    clause: 19.3.3.2, Table 19.1
    at: span
    applies: bent_<span>
    require: as_<span> >= if(two_way, two_way_share * as_min_<span>, as_min_<span>)
    otherwise:
      - <<: &tabulated
          title: {pt: taxa mínima tabelada, en: the tabulated least ratio}
          clause: Table 17.3
          from: 2014
        when: ribs and not plain_bars_<span>
        require: as_<span> >= if(two_way, two_way_share * rho_min, rho_min) * ac_<span>
      - <<: &designed
          title: {pt: armadura para o momento mínimo, en: the steel for the least design moment}
          clause: "17.3.5.2.1"
        when: known(as_min_designed_<span>)
        require: as_<span> >= if(two_way, two_way_share, 1) * as_min_designed_<span>
    examples:
      - {like: strip, given: {as_x: 1.8}, at: x, verdict: pass}
      - {like: strip, given: {as_x: 1.79}, at: x, verdict: fail}
      - {like: solid, given: {as_y: 1.206}, at: y, verdict: pass}  # 0.67 × 1.8
      - {like: solid, given: {as_y: 1.2}, at: y, verdict: fail}
      - {like: strip, given: {fck: 40, as_x: 2.148}, at: x, edition: 2014, verdict: pass}  # 0.179 %
      - {like: strip, given: {fck: 40, as_x: 2.76}, at: x, edition: 2003, verdict: pass}  # 0.230 %
      # Md,min = 0.8 × 2400 cm³ × 4.561 MPa = 8.758 kN·m needs 2.291 cm² at d = 9 cm.
      - {like: strip, given: {fck: 40, as_x: 2.75}, at: x, edition: 2003, verdict: warn}
      - {like: strip, given: {fck: 40, as_x: 2.3}, at: x, edition: 2003, verdict: warn}
      - {like: strip, given: {fck: 40, as_x: 2.28}, at: x, edition: 2003, verdict: fail}
      - {like: solid, given: {as_min_x: 3, as_x: 1.206}, at: x, verdict: warn}
      # Where Md,min asks for more, a rib may fall back on the table's 0.15 % × 510 cm².
      - {like: ribs, given: {as_min_x: 1, as_x: 0.765}, at: x, verdict: warn}
      - {like: ribs, given: {as_min_x: 1, as_x: 0.76}, at: x, verdict: fail}
      - {like: waffle, given: {as_min_x: 1, as_x: 0.513}, at: x, verdict: warn}
      - {like: waffle, given: {as_min_x: 1, as_x: 0.51}, at: x, verdict: fail}
  steel.minimum.top:
    title: {pt: Armadura mínima negativa, en: Least top steel}
    clause: 19.3.3.2, Table 19.1
    at: edge
    applies: bent_<edge>
    require: as_<edge> >= as_min_<edge>
    otherwise:
      - <<: *tabulated
        when: ribs and not plain_bars_<edge>
        require: as_<edge> >= rho_min * ac_<edge.span>
      - <<: *designed
        when: known(as_min_designed_<edge>)
        require: as_<edge> >= as_min_designed_<edge>
    examples:
      - {like: propped_strip, given: {as_x1: 1.8}, at: x1, verdict: pass}
      - {like: propped_strip, given: {as_x1: 1.79}, at: x1, verdict: fail}
      - {like: propped_strip, given: {as_min_x1: 3, as_x1: 1.8}, at: x1, verdict: warn}
      # Md,min = 0.8 × 3721 cm³ × 3.765 MPa = 11.21 kN·m needs 1.202 cm² at d = 22.875 cm. The table asks for 0.765 cm².
      - {like: propped_ribs, given: {as_x1: 1.21}, at: x1, verdict: pass}
      - {like: propped_ribs, given: {as_x1: 1.2}, at: x1, verdict: warn}
      - {like: propped_ribs, given: {as_x1: 0.765}, at: x1, verdict: warn}
      - {like: propped_ribs, given: {as_x1: 0.76}, at: x1, verdict: fail}
      - {like: propped_ribs, given: {as_x1: 0.781}, at: x1, edition: 2003, verdict: pass}  # 0.153 %
      - {like: propped_ribs, given: {as_x1: 0.78}, at: x1, edition: 2003, verdict: fail}
  steel.minimum.edge:
    title: {pt: Armadura negativa de borda sem continuidade, en: Top steel at an edge without continuity}
    clause: 19.3.3.2, Table 19.1
    from: 2014
    advisory: true
    at: edge
    applies: stated(top_<edge>) and bears_<edge> and not bent_<edge>
    require:
      - {when: has_bars(top_<edge>), that: as_<edge> >= 0.67 * as_min_<edge>}
      - {when: not has_bars(top_<edge>), that: as_<edge> >= 0.67 * rho_min * ac_<edge.span>}
    examples:
      - {like: solid, given: {top_x1: 1.206 cm2/m}, at: x1, verdict: pass}
      - {like: solid, given: {top_x1: 1.2 cm2/m}, at: x1, verdict: warn}
      - {like: solid, given: {top_x1: none}, at: x1, verdict: warn}
      - {like: solid, given: {top_x1: 1.2 cm2/m}, at: x1, edition: 2003, verdict: not_applicable}
      - {like: solid, at: x1, verdict: not_applicable}
  steel.secondary:
    title: {pt: Armadura secundária, en: Secondary steel}
    clause: 19.3.3.2, Table 19.1
    applies: not ribs and not two_way and not cantilever
    require:
      when: not carries_<span>
      that: as_<span> >= max(20 % * as_<span.across>, secondary_floor * strip, 0.5 * as_min_<span>)
    examples:
      - {like: strip, given: {as_x: 6, as_y: 1.2}, verdict: pass}
      - {like: strip, given: {as_x: 6, as_y: 1.19}, verdict: fail}
      - {like: strip, given: {h: 10, as_x: 2, as_y: 0.9}, verdict: pass}
      - {like: strip, given: {h: 10, as_x: 2, as_y: 0.89}, verdict: fail}
      - {like: strip, given: {h: 20, as_y: 1.5}, verdict: pass}  # Half of 0.15 % × 2000 cm².
      - {like: strip, given: {h: 20, as_y: 1.49}, verdict: fail}
      - {like: solid, verdict: not_applicable}
  steel.maximum:
    title: {pt: Armadura máxima, en: Most steel}
    clause: "17.3.5.2.4"
    require:
      when: carries_<edge.span> or not ribs
      that: >-
        if(laid_<edge.span>, as_<edge.span>, 0 cm2) + if(laid_<edge>, as_<edge>, 0 cm2) <= 4 % * ac_<edge.span>
    examples:
      - {like: strip, given: {as_x: 48}, verdict: pass}
      - {like: strip, given: {as_x: 48.05}, verdict: fail}
      - {like: propped_strip, given: {as_x: 24, as_x1: 24}, verdict: pass}
      - {like: propped_strip, given: {as_x: 24, as_x1: 24.05}, verdict: fail}
      - {like: cantilever, given: {bottom_x: null, as_x1: 48}, verdict: pass}
      - {like: strip, given: {as_y: 48.05}, verdict: fail}
