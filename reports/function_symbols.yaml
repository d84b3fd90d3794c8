# The symbols and units of tables and functions, where a formula reads one among other terms. Any other goes by its title.
bar_area: {symbol: A_s, unit: cm2}
bar_area_of: {symbol: "A_s,aço", unit: cm2}
bar_diameter: {symbol: φ, unit: mm}
bar_spacing: {symbol: s, unit: cm}
bar_count: {symbol: n}
bar_layers: {symbol: n_cam}
bar_centroid: {symbol: y_s, unit: cm}
bar_gap: {symbol: a_h, unit: cm}
bar_length: {symbol: C, unit: cm}
bar_length_most: {symbol: C_máx, unit: cm}
stirrup_area: {symbol: a_sw, unit: cm2/m}
stirrup_area_most: {symbol: "a_sw,máx", unit: cm2/m}
stirrup_spacing: {symbol: s_t, unit: cm}
stirrup_legs: {symbol: n_r}
neutral_axis: {symbol: x, unit: cm}
dead_points: {symbol: ΣG, unit: kN}
live_points: {symbol: ΣQ, unit: kN}
yield_strength: {symbol: f_yk}
aggregate_factor: {symbol: α_E}
