# The changes that are tried for a failed check. Figures are in each field's own unit.
# `only_for` lists the beginnings of rule ids: the field is tried only on a member that fails one of those.
# A field is tried where the design states it; with `unstated`, also where it takes its default.
#
# `step` is the grid of practical values, `down` and `up` how many steps are tried, and `least` and `most` the range.
# `under` and `over` name a field that this one must stay below or above. A change is weighed against `scale`, or else
# against the present value.
numbers:
  h: {step: 1, down: 5, up: 25, least: 5, most: 200, over: hf}
  hf: {step: 1, down: 2, up: 6, least: 3, most: 30, under: h}
  bw: {step: 1, up: 12, least: 5, most: 100, under: [rib_spacing, bf]}
  cover: {step: 0.5, down: 4, up: 6, least: 1, most: 5, unstated: yes}
  cover_top: {step: 0.5, down: 4, up: 6, least: 1, most: 5, unstated: yes}
  fck: {step: 5, up: 5, least: 20, most: 90}
  camber: {step: 0.5, down: 8, up: 8, least: 0, most: 8, scale: 5, unstated: yes, only_for: [deflection, beam.deflection]}
  live: {step: 0.25, up: 28, most: 15, scale: 5, unstated: yes, only_for: [load.live, load.partitions]}
  edge_live: {step: 0.5, up: 4, most: 5, scale: 5, unstated: yes, only_for: load.edge}
  walls: {step: 0.1, up: 60, scale: 5, only_for: [load.masonry, beam.load.masonry, load.partitions]}
  zone_1: &zone {step: 0.1, up: 20, under: span, only_for: [beam.shear, beam.stirrups, beam.torsion]}
  zone_2: *zone
  support_width: &bearing {step: 1, up: 40, only_for: beam.anchorage}
  support_width_1: *bearing
  support_width_2: *bearing
  carrier_width: *bearing
  hanger_steel: {step: 0.5, up: 60, scale: 10, only_for: beam.hanger}
  slab_h: {step: 1, up: 20}
  bx: &column_side {step: 5, up: 12}
  by: *column_side
  diameter: *column_side
  ring_steel: {step: 0.5, up: 60, scale: 10}
  rings: {step: 1, up: 12, scale: 4}
  ring_spacing: &ring_gap {step: 0.5, down: 30, least: 3}
  ring_first: *ring_gap
  through_steel: {step: 0.5, up: 120, scale: 10, only_for: punching.collapse}
  solid_x: &solid {step: 20, up: 10}
  solid_y: *solid

# Answers that are tried as yes.
flags:
  hooks: {only_for: beam.anchorage, unstated: yes}

# Every other field of bars is tried where it is stated. Where there are none yet, they are `counted` or spaced.
# `least_mm` is the thinnest bar that is tried.
bars:
  stirrups: {counted: no, unstated: yes}
  stirrups_1: {counted: no}
  stirrups_2: {counted: no}
  mesh: {counted: no}
  skin: {counted: no}
  top_inner: {counted: no}
  hairpins: {counted: yes, least_mm: 6.3, unstated: yes, only_for: beam.anchorage}
  trim_x: &trim {counted: yes, only_for: opening.steel}
  trim_y: *trim

diameters_mm: [4.2, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 32]
spacings_cm: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 25, 30, 33]
# Bars added to or taken from a rib or a beam.
counts: [-2, -1, 1, 2, 3, 4]
# Of stirrups.
more_legs: [1, 2]
# Where there is no steel yet.
first_spacings_cm: [10, 15, 20]
first_counts: [1, 2, 3, 4]
# The least and the most steel that is tried, as a share of what there is.
steel_shares: [0.25, 8]
# Bars that state their cut length are tried longer by these, for a member that fails one of those rules.
longer:
  only_for: [bar.length, beam.support_steel, ribs.support_steel]
  step_cm: 5
  up: 60

# In plan, these set the geometry and what touches what, so they are not tried.
drawn_in_plan:
  slab: []
  beam: [bw, support_width, support_width_1, support_width_2]
  column: [bx, by, diameter]
# In plan, these fields are raised and the floor solved again, for a member that fails one of those rules.
stiffer:
  fields: [h]
  only_for: [deflection, beam.deflection, vibration]
# What a structure reads from its members for the other admitted analyses alone.
for_other_analyses: [caps, reactions, reactions_alternating]
