unknown_unit: {pt: "unidade desconhecida: “{unit}”.", en: "unknown unit “{unit}”."}
