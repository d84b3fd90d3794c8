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

# EF marks what the finite-element model gives.
plan_area: {symbol: A, unit: m2}
plan_edge_length: {symbol: l_b, unit: m}
plan_load_length: {symbol: l, unit: m}
plan_load_area: {symbol: A, unit: m2}
plan_load_on_slab: {symbol: ΣF, unit: kN}
plan_span: {symbol: l_0, unit: m}
slab_sagging: &sagging {symbol: m_EF, unit: kN.m/m}
slab_peak_sagging: *sagging
slab_hogging: &hogging {symbol: "m_EF,neg", unit: kN.m/m}
slab_peak_hogging: *hogging
slab_inner_hogging: &inner {symbol: "m_EF,i", unit: kN.m/m}
slab_peak_inner_hogging: *inner
slab_twisting: {symbol: "m_EF,xy", unit: kN.m/m}
slab_shear: &shear {symbol: v_EF, unit: kN/m}
slab_peak_shear: *shear
slab_inner_shear: *shear
slab_least_reaction: {symbol: r_EF, unit: kN/m}
slab_wheel_sagging: &wheel {symbol: μ_EF}
slab_wheel_hogging: *wheel
slab_wheel_inner_hogging: *wheel
slab_deflection: &deflection {symbol: a_EF, unit: cm}
slab_wall_deflection: *deflection
member_deflection: *deflection
member_sagging: {symbol: M_EF, unit: kN.m}
member_hogging: {symbol: "M_EF,neg", unit: kN.m}
member_inner_hogging: {symbol: "M_EF,i", unit: kN.m}
member_shear: {symbol: V_EF, unit: kN}
member_torque: {symbol: T_EF, unit: kN.m}
member_wall_reaction: {symbol: R_EF, unit: kN}
