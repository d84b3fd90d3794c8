# Each kind says which section governs (`governs_…`), and defines `m_a`, `m_rare`, `i_eq` and `a_immediate`.
standard: nbr6118
for: [slab, beam]
quantities:
  i_c:
    title: {pt: Inércia da seção bruta, en: Inertia of the plain section}
    symbol: I_c
    unit: cm4
    givable: true
    cases:
      - {when: governs_<section>, value: i_plain_<section.span>}
  i_ii:
    title: {pt: Inércia no estádio II, en: Cracked inertia}
    symbol: I_II
    unit: cm4
    givable: true
    cases:
      - {when: governs_<section>, value: i_ii_<section>}
  smooth_<section>:
    title: {pt: "As barras são, ou serão, lisas (CA-25)", en: "The bars are, or will be, plain (CA-25)"}
    value: if(known(plain_bars_<section>), plain_bars_<section>, steel == "CA-25")
  m_cr:
    title: {pt: Momento de fissuração, en: Cracking moment}
    symbol: M_r
    unit: kN.m
    clause: "17.3.1"
    givable: true
    note: {pt: Reduzido à metade para barras lisas., en: Halved for plain bars.}
    cases:
      - when: governs_<section>
        value: shape_<section> * fctm * i_c / if(smooth_<section>, 2 * yt_<section>, yt_<section>)
    examples:
      - {like: solid, value: 9.23}  # Published in P. S. Bastos' notes.
      - {like: solid, given: {steel: CA-25}, value: 4.617}
      - {like: solid, given: {bottom_x: null}, value: 9.23}
      - {like: solid, given: {bottom_x: null, steel: CA-25}, value: 4.617}
      - {like: strip, given: {fck: 30}, value: 10.43}  # Published in W. M. Pereira Junior's course notes.
  i_branson:
    title: {pt: Inércia equivalente da seção crítica, en: Equivalent inertia of the critical section}
    symbol: I_e
    unit: cm4
    clause: "17.3.2.1.1"
    cases:
      - {when: m_a <= m_cr, value: i_c}
      - {value: "min(i_c, (m_cr / m_a) ^ 3 * i_c + (1 - (m_cr / m_a) ^ 3) * i_ii)"}
  i_branson_rare:
    title: {pt: Inércia equivalente sob a carga total, en: Equivalent inertia under the full load}
    symbol: I_e,k
    unit: cm4
    clause: "17.3.2.1.1"
    cases:
      - {when: m_rare <= m_cr, value: i_c}
      - {value: "min(i_c, (m_cr / m_rare) ^ 3 * i_c + (1 - (m_cr / m_rare) ^ 3) * i_ii)"}
  alpha_f:
    title: {pt: Coeficiente de fluência, en: Creep factor}
    symbol: α_f
    clause: "17.3.2.1.2"
    givable: true
    note: {pt: A armadura de compressão não é considerada., en: Compression steel is not counted.}
    cases:
      - when: load_age <= 70 months
        value: max(0, 2 - 0.68 * 0.996 ^ (load_age / 1 month) * (load_age / 1 month) ^ 0.32)
      - {value: "0"}
    examples:
      - {given: {load_age: 1}, value: 1.3227}
      - {given: {load_age: 60}, value: 0.01812}  # ξ = 0.68 × 0.78625 × 3.7069
      - {given: {load_age: 70}, value: 0}
      - {given: {load_age: 120}, value: 0}
  a_total:
    title: {pt: Flecha total, en: Total deflection}
    symbol: a_t
    unit: cm
    clause: "17.3.2.1.2"
    givable: true
    value: a_immediate * (1 + alpha_f)
