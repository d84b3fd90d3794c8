not_a_point:
  pt: "“{value}” não é um ponto. Escreva x e y em metros, como (4,5; 0) ou [4.5, 0]."
  en: "“{value}” is not a point. Write x and y in metres, as in (4.5; 0) or [4.5, 0]."
not_an_outline:
  pt: "“{value}” não é um contorno. Escreva três pontos ou mais, como (0; 0) (4; 0) (4; 5) (0; 5)."
  en: "“{value}” is not an outline. Write three points or more, as in (0; 0) (4; 0) (4; 5) (0; 5)."
too_many_points: {pt: "“{value}” tem mais de {limit} pontos.", en: "“{value}” has more than {limit} points."}
not_a_load:
  pt: "“{value}” não é uma carga. Escreva-a em kN, kN/m ou kN/m²."
  en: "“{value}” is not a load. Write it in kN, kN/m or kN/m²."
