# What the notation for bars leaves unsaid.
wire_grade: CA-60
wire_sizes_mm: [3.4, 3.8, 4.2, 4.6, 5, 5.5, 6, 6.4, 7, 9.5]
bar_grade: CA-50
truss_bottom_wires: 2
