# Products that a design may name, and what is plausible for bars.

# Values that have a name, in the field's unit. High-density EPS: NBR 6120:2019, Table 7 (single source).
named_values:
  filler_weight: {eps: 0.3, isopor: 0.3}

# A lattice code (NBR 14859) gives each wire in whole millimetres, except for these.
truss_wires: {"4": 4.2}

# Square welded meshes as Brazilian makers list them (NBR 7481): wire in mm, at cm. The name is the area in mm²/m, and
# each row was checked against it. Any other Q mesh has its area alone.
mesh_grade: CA-60
meshes:
  Q61: [3.4, 15]
  Q75: [3.8, 15]
  Q92: [4.2, 15]
  Q113: [3.8, 10]
  Q138: [4.2, 10]
  Q159: [4.5, 10]
  Q196: [5, 10]
  Q246: [5.6, 10]
  Q283: [6, 10]
  Q335: [8, 15]
  Q396: [7.1, 10]
  Q503: [8, 10]
  Q636: [9, 10]
  Q785: [10, 10]

# Beyond these a value is taken for a slip. They are not limits of a standard.
plausible:
  diameter_mm: [2, 50]
  count: [1, 200]
  legs: [1, 24]
  area_cm2: [0.01, 1000]
  spacing_cm: [0, 300]
  column_cm: [8, 600]
  truss_height_cm: [5, 60]
  truss_wire_mm: [3, 9]

# From these sizes on, a number with no unit beside it may be in millimetres.
doubtful:
  spacing_cm: 100
  slab_h_cm: 61
  slab_span_over_h: 8
  beam_h_cm: 200
  beam_bw_cm: 100

# The clear distance between layers of bars, to tell whether they fit in a section at all.
layer_gap_cm: 2

# Quantities, as patterns of their names. The first are per metre in any slab; the second cannot be given as zero.
figures:
  per_metre: md_flange|md_wheel
  never_zero: d|d_\w+|l[xy]?|span|i_\w+|ec[si]|es

# The clear distance between the bars of a layer, to lay out those of a report that prints neither layers nor gaps.
usual_gap_cm: "2.5"
