includes_self_weight:
  pt: >-
    “{name}” costuma incluir o peso próprio, que é calculado aqui, e por isso não serve como revestimento (finishes).
    Informe em separado Revestimento, Paredes e Sobrecarga.
  en: >-
    “{name}” usually includes the self-weight, which is computed here, so it is not the same as finishes.
    State finishes, walls and live apart.
beam_includes_self_weight:
  pt: >-
    “{name}” costuma incluir o peso próprio, que é calculado aqui. Informe em separado Permanente adicional (dead) e
    Variável adicional (live).
  en: “{name}” usually includes the self-weight, which is computed here. State dead and live apart.
table_case_heading:
  pt: >-
    “{name}” não diz como é cada borda, e a numeração dos casos muda de autor para autor. Informe as bordas x1, x2, y1 e
    y2 (edge_x1 … edge_y2) como apoiada, engastada ou livre.
  en: >-
    “{name}” does not say what each edge is, and case numbers differ between authors. State the edges, edge_x1 to
    edge_y2, as simple, fixed or free.
table_case:
  pt: >-
    “{value}” parece um caso de tabela, cuja numeração muda de autor para autor. Informe cada uma das bordas (edge_x1 …
    edge_y2) como apoiada, engastada ou livre.
  en: >-
    “{value}” looks like a table's case, and those numbers differ between authors. State each of the edges, edge_x1 to
    edge_y2, as simple, fixed or free.
several_words:
  pt: "“{value}” pode ser mais de uma coisa. Escolha entre: {choices}."
  en: "“{value}” could be more than one thing. Choose from: {choices}."
unknown_word:
  pt: "“{value}” não é uma das opções: {choices}."
  en: "“{value}” is not one of the choices: {choices}."
unknown_word_of_many:
  pt: "“{value}” não é um uso conhecido. Valem os nomes em português da planilha modelo, ou: {choices}."
  en: "“{value}” is not a known use. The uses are: {choices}."
