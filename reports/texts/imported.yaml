# Remark columns
column_flags: {pt: IFC alertas, en: IFC flags}
column_sizes: {pt: IFC dimensões, en: IFC sizes}
column_units: {pt: IFC unidades inferidas, en: IFC inferred units}
column_notes: {pt: IFC notas, en: IFC notes}
column_global_id: {pt: IFC GlobalId, en: IFC GlobalId}

# Summary
read:
  pt: "{file} ({schema}, {unit}): lajes: {slabs}; pavimentos: {floors}."
  en: "{file} ({schema}, {unit}): slabs: {slabs}; storeys: {floors}."
footings: {pt: "Fundações deixadas de fora: {count}.", en: "Footings left out: {count}."}
left_out: {pt: "Outros elementos não importados: {elements}.", en: "Other elements not imported: {elements}."}
faults:
  pt: "Atenção: erros de formato no arquivo: {count}. Pode faltar parte dos dados."
  en: "Warning: format errors in the file: {count}. Some data may be missing."
sizes: {pt: "Dimensões em planta:", en: "Plan sizes:"}
basis_clear: {pt: "vãos livres, entre as faces dos apoios", en: "clear spans, between the supports' faces"}
basis_partly:
  pt: vãos livres, sem apoio encontrado em alguma borda
  en: clear spans, with no support found on some edge
basis_assumed:
  pt: dimensões externas postas como vãos livres, sem apoios encontrados
  en: outer dimensions entered as clear spans, with no supports found
basis_outer: {pt: "só dimensões externas, com os vãos em branco", en: "outer dimensions only, with the spans blank"}
basis_none: {pt: não medidas, en: not measured}
units: {pt: "Unidades inferidas:", en: "Units inferred:"}
flags: {pt: "Alertas:", en: "Flags:"}
item: {pt: "  {what}", en: "  {what}"}
group: {pt: "  {what} ({count}): {slabs}", en: "  {what} ({count}): {slabs}"}
to_fill: {pt: "A preencher (número de lajes): {fields}.", en: "To fill in (number of slabs): {fields}."}
counted: {pt: "{what} ({count})", en: "{what} ({count})"}
not_in_model:
  pt: Bordas, armaduras, paredes e cargas lineares não são importadas. Paredes em branco valem zero na verificação.
  en: Edges, bars, walls and line loads are not imported. Blank walls count as zero in the check.
written:
  pt: 'Gravado: {path}. Complete-o e execute: lajecheck check "{path}"'
  en: 'Written: {path}. Complete it, then run: lajecheck check "{path}"'
origin: {pt: "Importado de {file}.", en: "Imported from {file}."}
to_fill_plan: {pt: "A preencher (número de elementos): {fields}.", en: "To fill in (number of members): {fields}."}
