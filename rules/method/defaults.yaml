# What stands in for a blank field. The result lists each default that a check relied on.
defaults:
  aggregate: {for: [slab, beam, column], value: granite}
  steel:
    for: [slab, beam]
    choices:
      by_size: {pt: conforme a bitola, en: by bar size}
    value: by_size
  camber: {for: [slab, beam], value: 0 cm}
  load_age: {for: [slab, beam], value: 1 month}

  spanning:
    when: type != ribbed
    cases:
      - {when: type == stair, value: x}
      - {when: edge_<span.side1> == free and edge_<span.side2> == free, value: <span>}
      - {when: type == lattice, value: short_way}
      - {when: free_edges > 0, value: xy}
      - {when: aspect > 2, value: short_way}
      - {value: xy}
    examples:
      - {like: solid, given: {ly: 8}, value: xy}
      - {like: solid, given: {ly: 8.01}, value: x}
      - {like: solid, given: {ly: 9, edge_y1: free}, value: xy}
      - {like: lattice, given: {lx: 6}, value: y}
      - {like: strip, given: {edge_y1: free}, value: xy}
  filler_weight: {when: type == ribbed, value: 0 kN/m3}
  truss: {value: no_truss()}
  pipe: {value: 0 mm}
  pipes_cross: {value: "false"}
  cover_top: {value: cover}
  screed: {value: "false"}
  strict_control: {value: "false"}
  walls:
    cases:
      - {when: walled, value: masonry_spread}
      - {when: stated(wall_line), value: wall_line / width_across}
      - {value: 0 kN/m2}
  wall_direction:
    value: "if(free_edges > 1, main_way, short_way)"
    examples:
      - {like: solid, given: {ly: 3, edge_y1: free, edge_y2: free}, value: x}
  edge_dead: {value: 0 kN/m}
  edge_live: {value: 0 kN/m}
  edge_moment: {value: 0 kN.m/m}
  vehicle_weight: {value: 30 kN}
  bottom_<span>: {when: ribs and not carries_<span>, value: no_bars()}
  top_<edge>: {when: "edge_<edge> in [simple, free]", value: no_bars()}
  stirrups: {value: no_bars()}
  flight: {value: lx}
  flight_start:
    value: 0 m
    examples:
      - {like: stair, value: 0}
