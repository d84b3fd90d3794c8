for: column
workings:
  common: [gamma_c, gamma_s, gamma_f]
  main: [reaction_d, hog_stress_<span>, hog_x_<span>, hog_moment_<span>, wk_top_<span>]
  folded: [phi_<span>, band_<span>, overhang_<span>, fyd_<span>, slab_block_most, hog_phi_<span>, hog_eta1_<span>]
