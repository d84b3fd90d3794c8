# The changes that are tried for a failed check. Figures are in each field's own unit.
# `step` is the grid of practical values, `down` and `up` how many steps are tried, and `least` and `most` the range.
# `under` and `over` name a field that this one must stay below or above. A change is weighed against `scale`, or else
# against the present value.
numbers:
  h: {step: 1, down: 5, up: 25, least: 5, most: 200, over: hf}
  hf: {step: 1, down: 2, up: 6, least: 3, most: 30, under: h}
  bw: {step: 1, down: 0, up: 12, least: 5, most: 100, under: [rib_spacing, bf]}
  cover: {step: 0.5, down: 4, up: 6, least: 1, most: 5}
  cover_top: {step: 0.5, down: 4, up: 6, least: 1, most: 5}
  fck: {step: 5, down: 0, up: 5, least: 20, most: 90}
  camber: {step: 0.5, down: 8, up: 8, least: 0, most: 8, scale: 5}
  live: {step: 0.5, down: 0, up: 14, least: 0, most: 15, scale: 5, only_for: load.live}
  edge_live: {step: 0.5, down: 0, up: 4, least: 0, most: 5, scale: 5, only_for: load.edge}
diameters_mm: [4.2, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 32]
spacings_cm: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 25, 30, 33]
# Bars added to or taken from a rib or a beam.
counts: [-2, -1, 1, 2, 3, 4]
# Where there is no steel yet.
first_spacings_cm: [10, 15, 20]
first_counts: [1, 2, 3]
