# Partitions with no fixed place. The design states its loads, and they must allow for them.
standard: nbr6120
group: loads

quantities:
  partition_live:
    title: {pt: Carga variável adicional das divisórias, en: Added live load of the partitions}
    symbol: q_div
    unit: kN/m2
    clause: Table 11
    confirmed: single_source
    public: true
    cases:
      - {when: partitions <= 1 kN/m, value: 0.5 kN/m2}
      - {when: partitions <= 2 kN/m, value: 0.75 kN/m2}
      - {when: partitions <= 3 kN/m, value: 1.0 kN/m2}
      - undetermined:
          pt: Divisórias de mais de 3 kN/m são cargas lineares, na sua posição real.
          en: Partitions of over 3 kN/m are line loads, in their true place.
    examples:
      - {given: {partitions: 1}, value: 0.5}
      - {given: {partitions: 1.01}, value: 0.75}
      - {given: {partitions: 2}, value: 0.75}
      - {given: {partitions: 2.01}, value: 1}
      - {given: {partitions: 3}, value: 1}
      - {given: {partitions: 3.01}, value: unknown}
  live_with_partitions:
    title: {pt: Carga acidental mínima com as divisórias, en: Least live load with the partitions}
    symbol: q_min,div
    unit: kN/m2
    clause: "6.2"
    confirmed: single_source
    note: {pt: A partir de 4 kN/m² o adicional é dispensado., en: From 4 kN/m² the addition is not needed.}
    value: min(if(use == garage, garage_least, live_least) + partition_live, 4 kN/m2)
  partition_dead:
    title: {pt: Carga permanente das divisórias, en: Permanent load of the partitions}
    symbol: g_div,m
    unit: kN/m2
    clause: "2.1.2"
    confirmed: single_source
    value: max(partitions / 3 m, 1 kN/m2)

rules:
  load.partitions:
    title: {pt: Divisórias sem posição definida, en: Partitions with no fixed place}
    clause: {1980: "2.1.2", 2019: "6.2, Table 11"}
    confirmed: single_source
    applies: stated(partitions) and partitions > 0 kN/m
    require:
      - {until: 1980, that: "walls >= partition_dead + if(walled, masonry_spread, 0 kN/m2)"}
      - {from: 2019, that: live >= live_with_partitions}
    examples:
      - {like: solid, given: {partitions: 0.05, live: 2}, verdict: pass}
      - {like: solid, given: {partitions: 1, live: 1.99}, verdict: fail}
      - {like: solid, given: {partitions: 3, use: shop, live: 4}, verdict: pass}
      - {like: solid, given: {partitions: 3, use: garage, live: 3.99}, verdict: fail}
      - {like: solid, given: {partitions: 3.1, live: 5}, verdict: undetermined}
      - {like: solid, given: {partitions: 1, walls: 1}, edition: 1980, verdict: pass}
      - {like: solid, given: {partitions: 1, walls: 0.99}, edition: 1980, verdict: fail}
      - {like: solid, given: {partitions: 6, walls: 2}, edition: 1980, verdict: pass}
      - {like: solid, given: {partitions: 6, walls: 1.99}, edition: 1980, verdict: fail}
      - {like: solid, given: {partitions: 0}, verdict: not_applicable}
