# The solvers of slab strips.
strip_sagging: {pt: momento positivo da faixa contínua, en: continuous strip's sagging moment}
strip_midspan_hogging: {pt: momento negativo no meio do vão da faixa contínua, en: continuous strip's hogging moment at mid-span}
strip_deflection: {pt: flecha × rigidez da faixa contínua, en: continuous strip's deflection × rigidity}
strip_hogging_1: {pt: momento negativo no início da faixa contínua, en: hogging moment at the continuous strip's start}
strip_hogging_2: {pt: momento negativo no fim da faixa contínua, en: hogging moment at the continuous strip's end}
strip_eased_1: {pt: momento negativo concomitante no início da faixa contínua, en: accompanying hogging moment at the continuous strip's start}
strip_eased_2: {pt: momento negativo concomitante no fim da faixa contínua, en: accompanying hogging moment at the continuous strip's end}
strip_reaction_1: {pt: maior reação no início da faixa contínua, en: largest reaction at the continuous strip's start}
strip_reaction_2: {pt: maior reação no fim da faixa contínua, en: largest reaction at the continuous strip's end}
strip_least_reaction_1: {pt: menor reação no início da faixa contínua, en: least reaction at the continuous strip's start}
strip_least_reaction_2: {pt: menor reação no fim da faixa contínua, en: least reaction at the continuous strip's end}
strip_turn_1: {pt: giro para baixo no início da faixa contínua, en: downward turn at the continuous strip's start}
strip_turn_2: {pt: giro para baixo no fim da faixa contínua, en: downward turn at the continuous strip's end}
strip_back_turn_1: {pt: giro para cima no início da faixa contínua, en: upward turn at the continuous strip's start}
strip_back_turn_2: {pt: giro para cima no fim da faixa contínua, en: upward turn at the continuous strip's end}
span_sagging: {pt: momento positivo do vão isolado, en: sagging moment of the span alone}
