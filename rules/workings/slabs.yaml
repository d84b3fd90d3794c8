workings:
  common: [poisson, psi1, psi2]
  main: [mu_<section>, panel_d_<section>, joined_d_<section>, gamma_n, reaction_d_<edge>, sag_qp]
  folded: [strip, b_web, l_main, pull_<edge>, beside_d_<edge>]
