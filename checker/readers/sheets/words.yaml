# Words that tell what a row, column or sheet is for. Letter case and accents do not count.

# A row with a cell that starts with one of these, and no id of its own, sums the others.
totals: [total, totais, subtotal, soma, somatório, média, totals, sum, average, grand total]

# A row with nothing but a text that starts with one of these is a caption or a footnote, not a member.
captions: [pavimento, pavimentos, pav, andar, nível, térreo, subsolo, cobertura, mezanino, bloco, torre, lajes, vigas,
  obs, observação, observações, nota, notas, fonte, legenda, pilares, cargas, ligações, paredes portantes, apoios,
  columns, loads, joints, bearing walls, supports, floor, level, storey, slabs, beams, note, notes, source]

# A column whose heading starts with one of these is free text, whatever follows.
remarks: [obs, observação, observações, nota, notas, comentário, comentários, remark, remarks, note, notes, comment,
  comments]

# Loads that come on top of the finishes.
added_loads: [parede, paredes, alvenaria, alvenarias, alv, par, divisória, divisórias, wall, walls, masonry,
  partitions]

# A heading with no unit that holds one of these, or one of the above, is taken for a load.
loads: [carga, cargas, sobrecarga, reação, reações, permanente, revestimento, revest, contrapiso, forro, gesso,
  reboco, regularização, impermeabilização, telhado, telhas, aterro, terra, instalações, equipamento, equipamentos,
  parede, paredes, alvenaria, alvenarias, alv, divisória, divisórias, load, loads, reaction, finishes, screed, flooring,
  ceiling, plaster, waterproofing, roofing, partitions, wall, walls, masonry, soil, services]

# With one of these, a force or a weight is a result of the calculation, and not a load.
results: [aço, taxa, consumo, cortante, cortantes, vd, vk, vsd, vsk, vrd, vrd1, vrd2, vrd3, vc, vsw, resistente, steel,
  shear]

# With one of these, bars are what the calculation asks for, and not those adopted.
required: [mín, mínima, mínimo, nec, necessária, necessário, calc, calculada, calculado, req, requerida, minimum,
  required]

# In brackets after a heading of bars, these leave its meaning alone.
plain_bars: [adotada, adotado, adot, efetiva, ef, existente, projeto, executada, principal, secundária, distribuição,
  por, nervura, vigota, metro, vão, apoio, bitola, espaçamento, esp, φ, ø, c, s, n, mm, cm, e, ex, adopted, provided,
  main, per, rib, span]
bottom_bars: [+, inferior, inf, positiva, positivo, bottom]
top_bars: [(-), superior, sup, negativa, negativo, top]

# The columns into which bars may be split.
diameter: [φ, ø, fi, phi, bitola, diâmetro, diam, diameter, dia]
spacing: [esp, espaç, espaçamento, s, cada, spacing]
count: [n, nº, qtd, qtde, quant, quantidade, count, number]
legs: [ramos, legs]

# With an x or a y, these name a coordinate of a point.
at_point: [coordenada, coordenadas, coord, posição, centro, ponto, c, coordinate, coordinates, centre, point]
start_point: ["1", i, ini, inicial, início, start]
end_point: ["2", f, fim, final, end]

# What a stated unit may be said of: every measure, the spans, or nothing that a design holds.
measures: [unidade, unidades, dimensões, medidas, valores, carga, cargas, carregamento, carregamentos, ações, forças,
  units, dimensions, values, loads, forces]
spans: [vão, vãos, comprimentos, spans, lengths]
other_subjects: [aço, taxa, consumo, reação, reações, momento, momentos, esforços, cortante, cortantes, flecha, flechas,
  bitola, bitolas, diâmetro, diâmetros, espaçamento, espaçamentos, armadura, armaduras, cotas, níveis, reactions,
  moments, shear, deflections, bars, diameters, spacings, levels]
links: [em, in, e, and, de, do, da, dos, das, of]

# Units in words, as patterns, in the order in which they are replaced.
spelt_units:
  "toneladas?([- ]força)?|tonnes?": tf
  "quilos|quilogramas?([- ]força)?": kgf
  "por (metro quadrado|m2)|per square metre": /m2
  "por (metro|m)( linear)?|per metre": /m
  cent[ií]metros|centimetres: cm
  mil[ií]metros|millimetres: mm
  metros|metres: m

# What a row of units may have in the column of ids.
units: [unidade, unidades, unid, un, unit, units]

# The headings of a list of keys and values.
keys: [campo, chave, item, dado, parâmetro, propriedade, descrição, field, key, parameter, property]
values: [valor, valores, value, values]

# Other names for the sheet of the project's data.
project_sheets: [dados, geral, parâmetros, configuração, configurações, general, settings, parameters]

# Sheets and tables of members that are not checked.
other_members: [pilar, pilares, sapata, sapatas, estaca, estacas, fundação, fundações, column, columns, footing,
  footings, pile, piles]

# In a header of two rows, these words change the meaning of the spans or bars below them.
qualifiers: [livre, livres, clear, superior, superiores, negativa, negativas, negativo, negativos, top, mínima, mínimas,
  necessária, necessárias, calculada, calculadas, minimum, required, (-), nec, calc, mín, neg, sup, reforço]

# In a header of two rows, these stand over plain data, although "Dado: md_x" is a given quantity.
plain_groups: [dado, dados, adotado, adotados]
