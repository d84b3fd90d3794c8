# Words that tell what a row, column or sheet is for. Letter case and accents do not count.

# A row with a cell that starts with one of these, and no id of its own, sums the others.
totals: [total, totais, subtotal, soma, somatório, média, totals, sum, average, grand total]

# A row with nothing but a text that starts with one of these is a caption or a footnote, not a member.
captions: [pavimento, pavimentos, pav, andar, nível, térreo, subsolo, cobertura, mezanino, bloco, torre, lajes, vigas,
  obs, observação, observações, nota, notas, fonte, legenda, floor, level, storey, slabs, beams, note, notes, source]

# A column whose heading starts with one of these is free text, whatever follows.
remarks: [obs, observação, observações, nota, notas, comentário, comentários, remark, remarks, note, notes, comment,
  comments]

# With the unit of a load, a heading that holds one of these is a part of the permanent load.
loads: [contrapiso, piso, forro, gesso, reboco, argamassa, regularização, impermeabilização, telhado, telhas, divisória,
  divisórias, parede, paredes, alvenaria, aterro, terra, adicional, extra, instalações, screed, flooring, ceiling,
  plaster, waterproofing, roofing, partitions, wall, walls, soil, additional, services]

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
  necessária, necessárias, calculada, calculadas, minimum, required]

# In a header of two rows, these stand over plain data, although "Dado: md_x" is a given quantity.
plain_groups: [dado, dados, adotado, adotados]
