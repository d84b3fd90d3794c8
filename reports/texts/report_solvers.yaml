# The solvers, by the start of their functions' names: a title, then their parameters in order, between semicolons.
plate:
  pt: Análise da placa; vão na direção estudada; transversal; borda inicial; oposta; lateral; outra lateral; ν; parcela da rigidez à torção
  en: Plate analysis; span along; across; near edge; far edge; side; other side; ν; share of the twisting stiffness
edge_loaded:
  pt: Análise da placa com carga na borda; vão na direção estudada; transversal; borda inicial; oposta; lateral; outra lateral; ν; carga; carga na borda livre; momento nela
  en: Analysis of the edge-loaded plate; span along; across; near edge; far edge; side; other side; ν; load; load on the free edge; moment on it
patch:
  pt: Análise da placa sob carga parcial; vão na direção estudada; transversal; borda inicial; oposta; lateral; outra lateral; ν; lado da área carregada
  en: Analysis of the plate under a patch load; span along; across; near edge; far edge; side; other side; ν; side of the loaded square
flight:
  pt: Análise da escada; vão; borda x1; x2; carga no patamar; no lance; início do lance; comprimento; cos θ; carga na ponta; momento nela
  en: Stair analysis; span; edge x1; x2; load on the landing; on the flight; start of the flight; length; cos θ; load at the tip; moment there
beam:
  pt: Análise da viga; vão; inércia; extremidade 1; extremidade 2; carga mínima; máxima; concentradas; fator das permanentes; das acidentais; alternância
  en: Beam analysis; span; inertia; end 1; end 2; least load; full load; point loads; factor on the dead; on the live; pattern loading
redistributed:
  pt: Análise da viga com redistribuição; vão; inércia; extremidade 1; extremidade 2; carga mínima; máxima; concentradas; fator das permanentes; das acidentais; alternância; teto do momento em 1; em 2
  en: Beam analysis with redistribution; span; inertia; end 1; end 2; least load; full load; point loads; factor on the dead; on the live; pattern loading; cap on the moment at 1; at 2
