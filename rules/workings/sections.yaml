# Which steps a working shows, for slabs and beams alike.
for: [slab, beam]
workings:
  common:
    [fc, gamma_c, gamma_s, gamma_f, concrete_weight, fcd, fctm, fctk_inf, fctk_sup, fctd, eci, ecs, es,
     fyd_<grade>, eta_c, strain_cu, block_depth, block_stress, tau_rd, alpha_e, alpha_w]
  main:
    [g, p_d, p_freq, p_qp, md_<section>, d_<section>, as_<section>, xd_<section>, block_<section>, mrd_<section>,
     vd_<edge>, vrd1_<edge>, vrd2_<edge>, vc_<edge>, vsw_<edge>, vrd3_<edge>, asw,
     m_first_crack_<section>, stress_<section>, x_<modulus>_<section>, i_<modulus>_<section>, wk_<section>,
     m_a, m_cr, i_c, i_ii, i_branson, i_eq, a_immediate, alpha_f, a_total]
  folded: [fyd_<reinforced>, phi_<section>, phi_stirrup, fywk, xd_yielding, yt_<section>, shape_<section>]
