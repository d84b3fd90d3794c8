for: beam
defaults:
  aggregate_size: {for: [slab, beam], value: 19 mm}
  bf: {when: not stated(hf), value: bw}
  hf:
    when: bf <= bw
    value: 0 cm
    examples:
      - {like: beam, given: {bf: 20}, value: 0}
  slabs: {value: "0"}
  dead: {when: slabs > 0, value: 0 kN/m}
  live: {when: slabs > 0, value: 0 kN/m}
  walls: {cases: [{when: states_masonry, value: masonry_line}, {value: 0 kN/m}]}
  strict_control: {value: "false"}
  point_loads: {value: no_points()}
  top_<edge>: {when: "end_<edge> in [simple, free] and not framed_<edge>", value: no_bars()}
