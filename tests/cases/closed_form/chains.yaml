# Pairs of 5 m spans. At the middle support MRd is 108.52 kN·m, or 111.24 kN·m with two bars in compression.
defaults:
  {use: residential, fck: 25, exposure: II, cover: 3, span: 5, bw: 20, h: 50, dead: 22.5, live: 5,
   end_1: simple, end_2: simple, bottom: 3φ16, stirrups: φ5 c/10}
beams:
  # p_d = 42 kN/m gives 131.25 kN·m at the support. Shedding the excess takes each span from 73.83 to 82.60 kN·m.
  - {id: A1, end_2: A2, top_2: 3φ16}
  - {id: A2, end_1: A1}
  # Here the second span has only 74.87 kN·m, so neither side may shed.
  - {id: B1, end_2: B2, top_2: 3φ16}
  - {id: B2, end_1: B1, bottom: 2φ16}
  # Nor may they where a moment of the chain is given.
  - {id: C1, end_2: C2, top_2: 3φ16}
  - {id: C2, end_1: C1, given: {md_span: 74}}
  # A far end that holds with its compression bars keeps its moment. Fixed at both ends, p_d = 53.2 kN/m gives
  # 110.83 kN·m at each. End 1 sheds down to 91.26, which leaves the span (133 − 3.91)²/106.4 − 91.26 = 65.35 kN·m;
  # were end 2 to shed too, it would be 66.41.
  - {id: D1, dead: 30.5, end_1: fixed, end_2: fixed, top_1: 4φ12.5, top_2: 3φ16, given: {mrd_1: 91.26, mrd_span: 66}}
  # Live load over half the total. With 38.5 and 17.5 kN/m the support takes 87.5 kN·m, the end 78.75 kN, and the span
  # 78.75²/77 kN·m.
  - {id: E1, dead: 10, live: 15, end_2: E2, top_2: 4φ16}
  - {id: E2, dead: 10, live: 15, end_1: E1}
