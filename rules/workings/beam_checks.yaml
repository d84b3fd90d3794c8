for: beam
workings:
  main:
    [vd_red_<edge>, vd_past_<edge>, vrd3_past_<edge>, asw_<edge>, s_legs_<section>, s_legs_most_<section>,
     m_column_d_<edge>, r_column_<edge>, r_beam, md_least_span, md_redistributed, mrd_doubly_span, uplift_<edge>,
     reaction_least_<edge>, g_least, md_top, mrd_top, spread_<section>, a_walls, a_walls_most, a_rise,
     torque_spread, td_<section>, he_thick, ae_thick, trd2_thick, strut_use_thick_<edge>, asw_torque_<edge>,
     asw_both_<edge>, as_spare_<section>, asl_thick_<section>, trd4_thick_<section>]
  folded:
    [psi1, psi2, i_plain_span, layer_gap_<section>, p_unloaded, fixity_full_<edge>, t_<edge>, phi_stirrup_<edge>,
     legs_<section>, outstands, zone_length_<edge>]
