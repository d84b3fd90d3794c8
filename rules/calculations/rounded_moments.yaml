# A program designs for the moment that it has, and prints it rounded.
for: beam
quantities:
  rounded_away:
    title: {pt: Parte do momento perdida no arredondamento, en: Part of the moment lost in rounding}
    symbol: ΔM_k
    unit: kN.m
    value: 0 kN.m
    examples:
      - {like: beam, value: 0}

methods:
  rounded_moments:
    title: {pt: arredondamento do momento, en: rounding of the moment}
    explains: [as_req_<section>, as_bending_<section>, as_compression_req_<section>]
    alternatives:
      - title: {pt: um momento dentro do arredondamento impresso, en: a moment within its printed rounding}
        each:
          - - let: {rounded_away: {when: given(mk_rounding), value: mk_rounding / 2}}
            - let: {rounded_away: {when: given(mk_rounding), value: -mk_rounding / 2}}
            - let: {rounded_away: {when: given(mk_rounding), value: mk_rounding}}
            - let: {rounded_away: {when: given(mk_rounding), value: -mk_rounding}}
        let:
          md_<section>: {when: given(mk_rounding) and given(mk_<section>), value: md_<section> + gamma_f * rounded_away}
