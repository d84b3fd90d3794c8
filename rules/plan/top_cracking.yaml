# Cracks in a slab's top face where only a plan shows hogging. Each kind defines a metre of its section, `hog_…`.
standard: nbr6118
for: [slab, column]
group: cracking
quantities:
  hog_eta1_<span>:
    title: {pt: Coeficiente de aderência, en: Bond factor}
    symbol: η_1,<span>
    cases:
      - {until: 2014, value: bond_to_2014(bar_grade(hog_bars_<span>))}
      - {value: bond_from_2023(bar_grade(hog_bars_<span>))}
  hog_x_<span>:
    title: {pt: Linha neutra no estádio II, en: Neutral axis of the cracked section}
    symbol: x_II,<span>
    unit: cm
    value: >-
      alpha_w * hog_as_<span> / hog_web * (sqrt(1 + 2 * hog_web * hog_d_<span> / (alpha_w * hog_as_<span>)) - 1)
  hog_stress_<span>:
    title: {pt: Tensão no aço no estádio II, en: Steel stress in the cracked section}
    symbol: σ_s,<span>
    unit: MPa
    cases:
      - {when: hog_as_<span> > 0 cm2/m, value: hog_moment_<span> / (hog_as_<span> * (hog_d_<span> - hog_x_<span> / 3))}
      - undetermined: {pt: A seção fissura e não tem armadura., en: The section cracks and has no steel.}
  hog_acr_<span>:
    title: {pt: Área do concreto de envolvimento por metro, en: Area per metre of the concrete around the bars}
    symbol: a_cr,<span>
    unit: cm2/m
    clause: "17.3.3.2"
    value: >-
      min(1, 15 * hog_as_<span> / (pi * hog_phi_<span> / 4)) * min(hog_h, hog_h - hog_d_<span> + 7.5 * hog_phi_<span>)
  wk_top_<span>:
    title: {pt: Abertura de fissuras na face superior, en: Crack width in the top face}
    symbol: w_k,<span>
    unit: mm
    clause: "17.3.3.2"
    cases:
      - {when: hog_moment_<span> < hog_first_crack_<span>, clause: "17.3.1", value: 0 mm}
      - confirmed: single_source
        value: >-
          hog_phi_<span> / (12.5 * hog_eta1_<span>) * (hog_stress_<span> / es)
          * min(3 * hog_stress_<span> / hog_fctm, 4 * hog_acr_<span> / hog_as_<span> + 45)
