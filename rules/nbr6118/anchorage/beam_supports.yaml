# The bottom bars of a beam at its supports.
standard: nbr6118
for: beam
group: anchorage

defaults:
  hook_cover: {value: cover + phi_stirrup}

quantities:
  outer_<edge>:
    title: {pt: Apoio extremo, en: End support}
    value: bears_<edge> and end_<edge> != continuous
  seated_<edge>:
    title: {pt: A largura do apoio é conhecida, en: The support's width is known}
    value: direct_<edge> or stated(carrier_width) or (stated(placement) and known(seat_width(placement, <edge>)))
  seat_<edge>:
    title: {pt: Largura do apoio, en: Width of the support}
    symbol: t_a,<edge>
    unit: cm
    cases:
      - {when: "stated(placement) and known(seat_width(placement, <edge>))", value: "seat_width(placement, <edge>)"}
      - {when: direct_<edge>, value: t_<edge>}
      - {when: stated(carrier_width), value: carrier_width}
      - {when: stated(support_width_<edge>), lacks: carrier_width, undetermined: &no_width {
          pt: A ancoragem depende da largura do apoio., en: The anchorage depends on the width of the support.}}
      - {lacks: support_width, undetermined: *no_width}
  face_<edge>:
    title: {pt: Do eixo à face do apoio, en: From the support's axis to its face}
    symbol: x_f,<edge>
    unit: cm
    value: if(direct_<edge>, t_<edge> / 2, if(seated_<edge>, seat_<edge> / 2, 0 cm))
    examples:
      - {like: beam, value: 0}
      - {like: beam, given: {direct_1: false, seated_1: true, seat_1: 20}, value: 10}
  room_<edge>:
    title: {pt: Comprimento disponível no apoio, en: Length available in the support}
    symbol: l_disp,<edge>
    unit: cm
    value: seat_<edge> - cover
  anchorage_judged_<edge>:
    title: {pt: A ancoragem é verificada, en: The anchorage is judged}
    value: detailing_required or stated(hooks) or stated(hairpins) or stated(top_hooks) or (any(some_cuts_<section>) and seated_<edge>)

  m_end_<edge>:
    title: {pt: Maior momento no apoio (positivo traciona embaixo), en: Largest moment at the support (sagging is positive)}
    symbol: M_ap,<edge>
    unit: kN.m
    value: if(support_<edge> == simple, 0 kN.m, end_sagging(envelopes, <edge>, vd_<edge>))
  fsd<reading.tag>_<edge>:
    title: {pt: Força a ancorar no apoio, en: Force to anchor at the support}
    symbol: F_sd,<edge><reading.mark>
    unit: kN
    clause: "18.3.2.4"
    cases:
      - {until: 2023, when: outer_<edge>, value: al<reading.tag>_<edge> / dv_<edge> * vd_<edge>}
      - {value: "max(0 kN, al<reading.tag>_<edge> / dv_<edge> * vd_<edge> + m_end_<edge> / (0.9 * d_span))"}
    examples:
      - {like: beam, value: 78.75}
      - {like: propped_beam, edition: 2023, value: 98.44}
      - {like: propped_beam, edition: 2026, value: 0}
      - {like: propped_beam, given: {m_end_1: 20}, edition: 2026, value: 147.06}
  lb_seat<reading.tag>_<edge>:
    title: {pt: Ancoragem reta que essa força pede, en: Straight anchorage that this force asks for}
    symbol: l_b,F,<edge><reading.mark>
    unit: cm
    clause: "9.4.2.5"
    value: lb_span * fsd<reading.tag>_<edge> / (as_anchored_span * fyd_span)
  anchor_least:
    title: {pt: Menor ancoragem em um apoio extremo, en: Least anchorage at an end support}
    symbol: l_a,min
    unit: cm
    clause: "18.3.2.4.1"
    value: max(lb_least_span, seat_least_span)
  hooked_<edge>:
    title: {pt: As barras inferiores têm gancho, en: The bottom bars are hooked}
    cases:
      - {when: not outer_<edge>, value: "false"}
      - {when: stated(hooks), value: hooks}
      - {when: "not seated_<edge> or room_<edge> >= max(lb_seat_<edge>, anchor_least)", assumes_none: hooks, value: "false"}
      # Where not even a hook would do, the verdict does not depend on it.
      - {when: "room_<edge> < max(hook_factor * lb_seat_best_<edge>, anchor_least) and not has_bars(hairpins)", value: "true"}
      - lacks: hooks
        undetermined: {pt: A ancoragem reta não cabe no apoio., en: A straight anchorage does not fit in the support.}
  alpha_hook_<edge>:
    title: {pt: Fator do gancho, en: Factor for the hook}
    symbol: α_<edge>
    clause: "9.4.2.5"
    value: if(hooked_<edge>, hook_factor, 1)
  anchor<reading.tag>_<edge>:
    title: {pt: Ancoragem necessária a partir da face do apoio, en: Anchorage needed from the support's face}
    symbol: l_a,<edge><reading.mark>
    unit: cm
    clause: "18.3.2.4.1"
    public: true
    when: bent_span
    cases:
      - {when: outer_<edge> or m_end_<edge> > 0 kN.m, value: "max(alpha_hook_<edge> * lb_seat<reading.tag>_<edge>, anchor_least)"}
      - {value: 10 * phi_span}
    examples:
      - {like: beam, given: {hooks: no, vd_1: 120}, value: 27.58}
      - {like: beam, given: {hooks: yes, vd_1: 120}, value: 19.30}
      - {like: beam, given: {outer_1: false}, value: 16}
      - {like: beam, given: {outer_1: false, m_end_1: 0.05}, value: 18.13}
  hook_<edge>:
    title: {pt: Comprimento do gancho, en: Length of the hook}
    symbol: l_g,ap,<edge>
    unit: cm
    value: if(hooked_<edge>, hook_length_span, 0 cm)
  past<reading.tag>_<edge>:
    title: &reach {pt: Comprimento das barras inferiores além do eixo do apoio, en: Length of the bottom bars past the support's axis}
    symbol: l_e,<edge><reading.mark>
    unit: cm
    note: {pt: "Sem a largura do apoio, as barras devem chegar ao eixo.", en: "With no width of support, the bars must reach its axis."}
    cases:
      - {when: not seated_<edge>, value: hook_<edge>}
      - {when: outer_<edge>, value: "min(anchor<reading.tag>_<edge>, room_<edge>) - face_<edge> + hook_<edge>"}
      - {value: anchor<reading.tag>_<edge> - face_<edge>}
  past_least_<edge>:
    title: {pt: O menor desses comprimentos, en: The least such length}
    symbol: l_e,0,<edge>
    unit: cm
    cases:
      - {when: not seated_<edge>, value: 0 cm}
      - {when: outer_<edge>, value: "min(anchor_least, room_<edge>) - face_<edge>"}
      - {clause: "18.3.2.4.1", value: 10 * phi_span - face_<edge>}
    examples:
      - {like: beam, value: 0}
      - {like: beam, given: {support_width: 20}, value: 7}
      - {like: beam, given: {support_width: 20, outer_1: false}, value: 6}

workings:
  main: [fsd_<edge>, anchor_<edge>, room_<edge>]
