slab:
  aggregate_size:
    same_as: beam
    names: [dmax, diâmetro máximo do agregado, dimensão máxima do agregado, tamanho do agregado]
