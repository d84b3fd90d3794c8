standard: nbr6118
group: detailing

quantities:
  pierced:
    title: {pt: A laje tem aberturas, en: The slab has openings}
    value: >-
      if(stated(placement), stated(openings) and has_outlines(openings),
      any(stated(opening_<span>) or stated(opening_gap_<span>)))
  hole_<span>:
    title: {pt: Maior dimensão de uma abertura, en: Largest size of an opening}
    symbol: a_<span>
    unit: cm
    value: if(stated(placement), holes_size_<span>_of(placement, openings), opening_<span>)
  hole_gap_<span>:
    title: {pt: Menor distância de uma abertura aos apoios e às bordas, en: Least distance from an opening to the supports and edges}
    symbol: s_a<span>
    unit: cm
    value: if(stated(placement), holes_gap_<span>_of(placement, openings), opening_gap_<span>)
  holes_apart:
    title: {pt: Menor distância entre aberturas, en: Least distance between openings}
    symbol: s_aa
    unit: cm
    value: if(stated(placement), holes_apart_of(placement, openings), openings_apart)
  several_holes:
    title: {pt: Há mais de uma abertura, en: There are several openings}
    cases:
      - {when: stated(placement), value: holes_apart < lx + ly}
      - {when: stated(openings_apart), value: "true"}
      - {assumes_none: openings_apart, value: "false"}
  waivable:
    title: {pt: Laje armada em duas direções e apoiada em vigas ou paredes, en: A two-way slab on beams or walls}
    clause: "13.2.5.2"
    value: two_way and not flat_slab
  hole_most:
    title: {pt: Maior abertura dispensada de verificação, en: Largest opening that needs no check}
    symbol: a_max
    unit: cm
    clause: "13.2.5.2"
    value: min(lx, ly) / 10
  hole_gap_least_<span>:
    title: {pt: Menor distância que dispensa a verificação, en: Least distance that waives the check}
    symbol: s_a<span>,min
    unit: cm
    clause: "13.2.5.2"
    value: l<span> / 4
  holes_apart_least:
    title: {pt: Distância entre aberturas que dispensa a verificação, en: Distance between openings that waives the check}
    symbol: s_aa,min
    unit: cm
    clause: "13.2.5.2"
    value: min(lx, ly) / 2
  openings_matter:
    title: {pt: As aberturas pedem verificação, en: The openings need a check}
    clause: "13.2.5.2"
    confirmed: single_source
    value: >-
      pierced and not (waivable and all(hole_<span> <= hole_most and hole_gap_<span> >= hole_gap_least_<span>)
      and (not several_holes or holes_apart > holes_apart_least))
  trim_judged:
    title: {pt: O reforço das aberturas é verificado, en: The bars beside the openings are judged}
    value: stated(trim_x) or stated(trim_y) or detailing_required or not stated(placement)
  trim_req_<span>:
    title: {pt: Armadura a acrescentar junto a cada abertura, en: Steel to add beside each opening}
    symbol: A_s,r<span>,nec
    unit: cm2
    clause: "21.3.4"
    confirmed: single_source
    public: true
    remark: true
    when: openings_matter and laid_<span>
    value: as_<span> * hole_<span.across> / strip
  holes_analysed:
    title: {pt: Os esforços consideram as aberturas, en: The forces allow for the openings}
    cases:
      - {when: stated(placement) or all(given(md_<span>) or not bent_<span>) and any(given(md_<section>)), value: "true"}
      - undetermined:
          pt: O método dos painéis ignora as aberturas. Descreva a laje em planta, ou informe os esforços.
          en: The panel method ignores openings. Describe the slab in plan, or give the forces.

rules:
  opening.waiver:
    title: {pt: Abertura dispensada de verificação, en: Opening that needs no check}
    clause: "13.2.5.2"
    confirmed: single_source
    advisory: true
    note:
      pt: Fora desses limites, o que resta da laje deve resistir, e as barras cortadas são repostas ao lado da abertura.
      en: Outside these limits, what remains of the slab must hold, and the bars cut are put back beside the opening.
    applies: pierced and not (openings_matter and trim_judged)
    require:
      - waivable
      - hole_<span> <= hole_most
      - hole_gap_<span> >= hole_gap_least_<span>
      - {when: several_holes, that: holes_apart > holes_apart_least}
    examples:
      - {like: pierced, verdict: pass}
      - {like: pierced, given: {openings_apart: 201}, verdict: pass}
      - {like: pierced, given: {trim_judged: false, opening_y: 40.5}, verdict: warn}
      - {like: pierced, given: {trim_judged: false, opening_gap_x: 99}, verdict: warn}
      - {like: pierced, given: {trim_judged: false, opening_gap_y: 124}, verdict: warn}
      - {like: pierced, given: {trim_judged: false, openings_apart: 200}, verdict: warn}
      - {like: pierced, given: {trim_judged: false, spanning: x}, verdict: warn}
      - {like: solid, verdict: not_applicable}
  opening.steel:
    title: {pt: Reforço junto às aberturas, en: Steel beside the openings}
    clause: "21.3.4"
    confirmed: single_source
    at: span
    applies: pierced and trim_judged and openings_matter and laid_<span>
    require: ["bar_area(trim_<span>, hole_<span.across>) >= trim_req_<span>", holes_analysed]
    examples:
      # 60 cm of φ8 c/15 are four bars.
      - {like: pierced, given: {opening_y: 60, trim_x: 4φ8, given.md_x: 9, given.md_y: 6}, verdict: pass}
      - {like: pierced, given: {opening_y: 61, trim_x: 4φ8, given.md_x: 9, given.md_y: 6}, verdict: fail}
      - {like: pierced, given: {opening_y: 60, trim_x: 4φ8}, verdict: undetermined}
      - {like: pierced, given: {opening_y: 60, given.md_x: 9, given.md_y: 6}, verdict: undetermined}
      - {like: pierced, verdict: not_applicable}

samples:
  # An opening at every limit of 13.2.5.2.
  pierced:
    {type: solid, use: residential, fck: 25, exposure: II, cover: 2.5, lx: 4, ly: 5, h: 12, finishes: 1, live: 1.5,
     edge_x1: simple, edge_x2: simple, edge_y1: simple, edge_y2: simple, bottom_x: φ8 c/15, bottom_y: φ6.3 c/12,
     opening_x: 40, opening_y: 40, opening_gap_x: 100, opening_gap_y: 125}

workings:
  main: [hole_<span>, hole_gap_<span>, trim_req_<span>]
