bare_load_age: {pt: Idade de carregamento sem unidade, en: Age at loading with no unit}
varying_top: {pt: "As barras superiores variam ao longo da borda {edge}", en: "The top bars vary along edge {edge}"}
