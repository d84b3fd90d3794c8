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
      <<: &tabulated
        title: {pt: taxa mínima tabelada, en: the tabulated least ratio}
        clause: Table 17.3
        from: 2014
      when: ribs and not plain_bars_<span>
      require: as_<span> >= if(two_way, two_way_share * rho_min, rho_min) * ac_<span>
  steel.minimum.top:
    title: {pt: Armadura mínima negativa, en: Least top steel}
    clause: 19.3.3.2, Table 19.1
    at: edge
    applies: bent_<edge>
    require: as_<edge> >= as_min_<edge>
    otherwise:
      <<: *tabulated
      when: ribs and not plain_bars_<edge>
      require: as_<edge> >= rho_min * ac_<edge.span>
  steel.minimum.edge:
    title: {pt: Armadura negativa de borda sem continuidade, en: Top steel at an edge without continuity}
    clause: 19.3.3.2, Table 19.1
    from: 2014
    advisory: true
    at: edge
    applies: stated(top_<edge>) and has_bars(top_<edge>) and edge_<edge> == simple
    require: as_<edge> >= 0.67 * as_min_<edge>
  steel.secondary:
    title: {pt: Armadura secundária, en: Secondary steel}
    clause: 19.3.3.2, Table 19.1
    applies: not ribs and not two_way and not cantilever
    require:
      when: not carries_<span>
      that: as_<span> >= max(20 % * as_<span.across>, secondary_floor * strip, 0.5 * as_min_<span>)
  steel.maximum:
    title: {pt: Armadura máxima, en: Most steel}
    clause: "17.3.5.2.4"
    require:
      when: carries_<edge.span>
      that: >-
        if(laid_<edge.span>, as_<edge.span>, 0 cm2) + if(laid_<edge>, as_<edge>, 0 cm2) <= 4 % * ac_<edge.span>
