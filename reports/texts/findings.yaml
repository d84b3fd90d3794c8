bare_load_age: {pt: Idade de carregamento sem unidade, en: Age at loading with no unit}
varying_top: {pt: "As barras superiores variam ao longo da borda {edge}", en: "The top bars vary along edge {edge}"}
beside_left_out: {pt: Junto a um elemento que ficou fora do modelo, en: Beside a member that was left out of the model}
