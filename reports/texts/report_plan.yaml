# The plan of a floor.
plan: {pt: Planta do pavimento, en: Plan of the floor}
show: {pt: Mostrar, en: Show}
zoom: {pt: ampliar, en: enlarge}
verdicts: {pt: resultados, en: verdicts}
moments: {pt: momentos, en: moments}
moments_x: {pt: momentos x, en: moments x}
moments_y: {pt: momentos y, en: moments y}
deflection: {pt: flechas, en: deflection}
steel: {pt: armadura necessária, en: required steel}

verdicts_key:
  pt: O número é a maior utilização entre as verificações que deram o resultado.
  en: The figure is the largest utilisation among the checks that gave the verdict.
moments_slab: {pt: "Lajes (kN·m/m)", en: "Slabs (kN·m/m)"}
moments_hogging: {pt: "Lajes, negativos", en: "Slabs, hogging"}
moments_beam: {pt: "Vigas (kN·m)", en: "Beams (kN·m)"}
moments_key:
  pt: "Momentos de cálculo: os do vão (nas lajes, x / y), que dão a cor, e o maior negativo. Sem cor, não há valor."
  en: "Design moments: those of the span (in slabs, x / y), which give the shade, and the largest hogging. With no shade there is no figure."
moments_shaded_key:
  pt: "As faixas de cor são o momento elástico em cada ponto, para as barras da direção escolhida, sob toda a carga de cálculo. Os números são os momentos verificados: os do vão (nas lajes, x / y) e o maior negativo. Nas lajes eles são médias, com a torção e a alternância de cargas, e por isso diferem das faixas."
  en: "The bands are the elastic moment at each point, for the bars of the direction chosen, under the whole design load. The figures are the moments checked: those of the span (in slabs, x / y) and the largest hogging. In slabs they are means, with twisting and pattern loading, and so differ from the bands."
deflection_slab: {pt: Lajes (cm), en: Slabs (cm)}
deflection_beam: {pt: Vigas (cm), en: Beams (cm)}
deflection_key:
  pt: Flecha total de cada elemento em relação aos seus apoios, com fissuração e fluência. Sem cor, não há valor.
  en: Each member's total deflection from its own supports, with cracking and creep. With no shade there is no figure.
deflection_shaded_key:
  pt: "As cores e os números entre parênteses são o deslocamento elástico sob a carga quase permanente, sem fissuração. O outro número é a flecha total, em relação aos apoios do elemento, com fissuração e fluência; depende das barras."
  en: "The colours, and the figures in brackets, are the elastic displacement under the quasi-permanent load, uncracked. The other figure is the total deflection from the member's own supports, with cracking and creep; it depends on the bars."
steel_slab: {pt: "Lajes (cm²/m)", en: "Slabs (cm²/m)"}
steel_beam: {pt: Vigas (cm²), en: Beams (cm²)}
steel_key:
  pt: "Armadura necessária: a inferior (nas lajes, x / y) e, após ↑, a maior superior. A maior de todas dá a cor. Sem cor, não há valor."
  en: "Required steel: the bottom (in slabs, x / y) and, after ↑, the largest top. The largest of all gives the shade. With no shade there is no figure."

to_scale: {pt: Planta em escala., en: Plan to scale.}
wall: {pt: "Em marrom, as paredes portantes.", en: Bearing walls are brown.}
load: {pt: "Tracejadas, as cargas localizadas.", en: Local loads are dashed.}
opening: {pt: As aberturas levam um X., en: Openings are crossed.}
columns: {pt: O que consta junto a um pilar refere-se à laje sobre ele., en: What stands beside a column is about the slab over it.}
from_links:
  pt: O arquivo não traz coordenadas; as posições foram deduzidas dos vãos e das ligações.
  en: The file has no coordinates; positions follow from the spans and the links.
assumed:
  pt: Onde uma borda é compartilhada só em parte, a posição ao longo dela é suposta.
  en: Where a side is only partly shared, the position along it is assumed.
apart: {pt: As partes sem ligação entre si estão lado a lado., en: Parts that are not linked are drawn side by side.}
left_out: {pt: "Sem posição na planta ({a}): {b}.", en: "With no place in the plan ({a}): {b}."}
