# The perimeters C, C′ and C″. At an edge, C1 is the side normal to it.
standard: nbr6118
for: column

places:
  "0": {title: {pt: contorno C, en: perimeter C}, ring: 0, overhang: "false"}
  "1": {title: {pt: contorno C′, en: perimeter C′}, ring: 1, overhang: "false"}
  "2": {title: {pt: contorno C″, en: perimeter C″}, ring: 2, overhang: "false"}
  # The standard's edge column is flush with the edge. These count the slab that runs on behind it.
  0g: {title: {pt: "contorno C, com o avanço da laje", en: "perimeter C, with the slab's overhang"}, ring: 0, overhang: "true"}
  1g: {title: {pt: "contorno C′, com o avanço da laje", en: "perimeter C′, with the slab's overhang"}, ring: 1, overhang: "true"}
  2g: {title: {pt: "contorno C″, com o avanço da laje", en: "perimeter C″, with the slab's overhang"}, ring: 2, overhang: "true"}
axes:
  perimeter: [1, 0, 2, 1g, 0g, 2g]

quantities:
  r_0: {title: &distance {pt: Distância do contorno à face, en: Distance of the perimeter from the face}, symbol: r_0, unit: cm, value: 0 cm}
  r_1: {title: *distance, symbol: r_1, unit: cm, clause: "19.5.1", value: 2 * d_punching}
  r_2:
    title: *distance
    symbol: r_2
    unit: cm
    clause: "19.5.1"
    when: ringed
    value: ring_first + (rings - 1) * ring_spacing + 2 * d_punching
    examples:
      - {like: ringed_column, value: 103.5}  # 11.1 + 4 × 12 + 2 × 22.2
  inner_column: {title: {pt: Pilar interno, en: Inner column}, value: not (ends_x or ends_y)}
  c_<span>:
    title: {pt: Lado do pilar, en: Side of the column}
    symbol: C_<span>
    unit: cm
    cases:
      - when: circular and not inner_column
        source: {pt: quadrado de mesmo perímetro, en: the square of the same perimeter}
        value: pi * diameter / 4
      - {value: width_<span>}
    examples:
      - {like: edge_column, given: {bx: null, by: null, diameter: 40}, value: 31.416}
  a_flush_<span>:
    title: {pt: Trecho do lado que conta em um pilar rente à borda, en: Part of the side that counts in a column flush with the edge}
    symbol: a_<span>
    unit: cm
    clause: "19.5.2.3"
    value: min(1.5 * d_punching, c_<span> / 2)
  a_<span>_<perimeter>:
    title: {pt: Trecho do lado que conta junto à borda, en: Part of the side that counts beside the edge}
    symbol: a_<span>,<perimeter>
    unit: cm
    clause: "19.5.2.3"
    cases:
      - {when: not ends_<span>, value: 0 cm}
      - {when: not <perimeter.overhang>, value: a_flush_<span>}
      - {when: <perimeter.ring> == 0, value: "min(c_<span>, a_flush_<span> + overhang_<span>)"}
      - {value: a_flush_<span> + overhang_<span>}
  u_whole_<perimeter>:
    title: {pt: Perímetro sem as aberturas, en: Perimeter before any opening}
    symbol: u_t,<perimeter>
    unit: cm
    cases:
      - {when: ends_x and ends_y, clause: "19.5.2.4", value: a_x_<perimeter> + a_y_<perimeter> + pi * r_<perimeter.ring> / 2}
      - {when: ends_<span>, clause: "19.5.2.3", value: 2 * a_<span>_<perimeter> + c_<span.across> + pi * r_<perimeter.ring>}
      - {when: circular, clause: "19.5.1", value: pi * (diameter + 2 * r_<perimeter.ring>)}
      - {clause: "19.5.1", value: 2 * (c_x + c_y) + 2 * pi * r_<perimeter.ring>}
    examples:
      - {like: column, given: {bx: null, by: null, diameter: 30}, value: 251.33}
      - {like: edge_column, given: {bx: 80}, value: 256.09}
      - {like: corner_column, value: 109.74}
  opening_reach:
    title: {pt: Distância em que uma abertura conta, en: Distance within which an opening counts}
    symbol: r_ab
    unit: cm
    clause: "19.5.2.6"
    value: 8 * d_punching
  u_lost_<perimeter>:
    title: {pt: Trecho do perímetro que as aberturas tiram, en: Part of the perimeter that openings remove}
    symbol: Δu_<perimeter>
    unit: cm
    clause: "19.5.2.6"
    value: >-
      perimeter_lost(site, c_x, c_y, circular, r_<perimeter.ring>, a_x_<perimeter>, a_y_<perimeter>,
      if(<perimeter.ring> == 0, 0 cm, opening_reach))
    examples:
      # C′ lies 35 cm from the centre, and the tangents to the opening's near corners cut 35 × 20/110 cm of it.
      - {like: column, given: {openings: "(1.1; -0.1) (1.3; -0.1) (1.3; 0.1) (1.1; 0.1)"}, value: 6.364}
      - {like: column, given: {openings: "(1.11; -0.1) (1.3; -0.1) (1.3; 0.1) (1.11; 0.1)"}, value: 0}
  u_<perimeter>:
    title: {pt: Perímetro crítico, en: Critical perimeter}
    symbol: u_<perimeter>
    unit: cm
    public: true
    cases:
      - {when: u_lost_<perimeter> == 0 cm, value: u_whole_<perimeter>}
      - {clause: "19.5.2.6", value: u_whole_<perimeter> - u_lost_<perimeter>}
    examples:
      - {like: column, given: {u_whole_1: 200, u_lost_1: 20}, value: 180}
  wp_<span>_<perimeter>:
    title: {pt: Módulo de resistência plástica do perímetro, en: Plastic modulus of the perimeter}
    symbol: W_p<span>,<perimeter>
    unit: cm2
    cases:
      - when: ends_x and ends_y
        clause: "19.5.2.4"
        value: >-
          c_<span> ^ 2 / 4 + c_x * c_y / 2 + c_<span.across> * r_<perimeter.ring> + r_<perimeter.ring> ^ 2
          + pi * r_<perimeter.ring> * c_<span> / 4
      - when: ends_<span>
        clause: "19.5.2.3"
        value: >-
          c_<span> ^ 2 / 2 + c_x * c_y / 2 + c_<span.across> * r_<perimeter.ring> + 2 * r_<perimeter.ring> ^ 2
          + pi * r_<perimeter.ring> * c_<span> / 2
      - when: ends_<span.across>
        clause: "19.5.2.3"
        value: >-
          c_<span> ^ 2 / 4 + c_x * c_y + 2 * c_<span.across> * r_<perimeter.ring> + 2 * r_<perimeter.ring> ^ 2
          + pi * r_<perimeter.ring> * c_<span> / 2
      - {when: circular, clause: "19.5.2.2", value: (diameter + 2 * r_<perimeter.ring>) ^ 2}
      - clause: "19.5.2.2"
        value: >-
          c_<span> ^ 2 / 2 + c_x * c_y + 2 * c_<span.across> * r_<perimeter.ring> + 4 * r_<perimeter.ring> ^ 2
          + pi * r_<perimeter.ring> * c_<span>
    examples:
      # Each is the integral of |x| along the perimeter, for a column of 40 × 20 and r = 25 cm.
      - {like: column, given: {bx: 40}, value: 8241.6}
      - {like: column, given: {bx: 40, position: edge}, value: 4520.8}
      - {like: column, given: {bx: 40, ends_x: false, ends_y: true}, value: 5020.8}
      - {like: column, given: {bx: 40, position: corner}, value: 2710.4}
      - {like: column, given: {bx: null, by: null, diameter: 30}, value: 6400}
  e_<span>_<perimeter>:
    title: {pt: Excentricidade do perímetro reduzido, en: Eccentricity of the reduced perimeter}
    symbol: e_<span>,<perimeter>
    unit: cm
    when: ends_<span>
    cases:
      - when: ends_<span.across>
        clause: "19.5.2.4"
        value: >-
          (c_<span> * a_<span>_<perimeter> - a_<span>_<perimeter> ^ 2 + a_<span.across>_<perimeter> * (c_<span> + 2 * r_<perimeter.ring>)
          + 2 * r_<perimeter.ring> ^ 2 + pi * r_<perimeter.ring> * c_<span> / 2) / (2 * u_whole_<perimeter>)
      - clause: "19.5.2.3"
        value: >-
          (c_<span> * a_<span>_<perimeter> - a_<span>_<perimeter> ^ 2 + c_<span.across> * (c_<span> / 2 + r_<perimeter.ring>)
          + 2 * r_<perimeter.ring> ^ 2 + pi * r_<perimeter.ring> * c_<span> / 2) / u_whole_<perimeter>
    examples:
      # The centroid of the reduced perimeter of that column, with legs of 18.75 cm and, at the corner, 10 cm.
      - {like: column, given: {bx: 40, position: edge}, value: 30.279}
      - {like: column, given: {bx: 40, position: corner}, value: 30.280}

workings:
  main: [u_<perimeter>, u_lost_<perimeter>, wp_<span>_<perimeter>, e_<span>_<perimeter>]
