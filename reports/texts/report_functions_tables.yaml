# The plate as printed tables give it.
centre_sagging: {pt: coef. de momento no centro da placa, en: plate's moment coefficient at its centre}
centre_hogging: {pt: coef. de momento no meio da borda, en: plate's moment coefficient at the middle of the edge}
centre_deflection: {pt: coef. de flecha no centro da placa, en: plate's deflection coefficient at its centre}
