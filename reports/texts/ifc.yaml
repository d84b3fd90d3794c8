# Refusals
not_installed:
  pt: 'a leitura de IFC precisa do IfcOpenShell e do Shapely. Para instalá-los, execute na pasta do projeto: pip install ".[ifc]"'
  en: 'reading IFC needs IfcOpenShell and Shapely. To install them, run this in the project''s folder: pip install ".[ifc]"'
not_ifc:
  pt: o arquivo não é um modelo IFC, que começa por “ISO-10303-21;”. Exporte o modelo como .ifc.
  en: the file is not an IFC model, which starts with “ISO-10303-21;”. Export the model as .ifc.
zipped:
  pt: o arquivo é compactado, e não um modelo IFC. Se for um .ifczip, extraia o .ifc que há nele.
  en: the file is a zip archive, not an IFC model. If it is an .ifczip, extract the .ifc inside it.
truncated:
  pt: o arquivo está incompleto, pois não termina em “END-ISO-10303-21;”. Copie-o ou exporte-o de novo.
  en: the file is cut short, as it does not end with “END-ISO-10303-21;”. Copy it or export it again.
unparsed:
  pt: o arquivo está danificado, ou seu esquema ({schema}) não é conhecido. Exporte-o como IFC2X3, IFC4 ou IFC4X3.
  en: the file is damaged, or its schema ({schema}) is not known. Export it as IFC2X3, IFC4 or IFC4X3.
slabs_lost:
  pt: "o arquivo está danificado: só foi possível ler {read} de {written} lajes. Exporte-o de novo."
  en: "the file is damaged: only {read} of {written} slabs could be read. Export it again."
malformed:
  pt: o modelo não segue o esquema IFC ({detail}). Exporte-o de novo.
  en: the model does not follow the IFC schema ({detail}). Export it again.
no_slabs:
  pt: "o modelo não tem lajes (IfcSlab). Fundações: {footings}; escadas, rampas, coberturas e elementos genéricos: {others}."
  en: "the model has no slabs (IfcSlab). Footings: {footings}; stairs, ramps, roofs and generic elements: {others}."

# Pieces
property: {pt: "{name} = {value}", en: "{name} = {value}"}
cm: {pt: "{value} cm", en: "{value} cm"}
layer: {pt: "{name} {value} cm", en: "{name} {value} cm"}
no_length_unit: {pt: unidade não declarada, en: no stated unit}

# Units that were inferred
unit_by_custom: {pt: "{name} em {unit}, como é usual", en: "{name} in {unit}, as is usual"}
unit_by_size: {pt: "{name} em {unit}, pela ordem de grandeza", en: "{name} in {unit}, by its size"}
unit_of_geometry:
  pt: geometria em m, pois o modelo não declara a unidade
  en: geometry in m, as the model states no unit

# Plan sizes
outline:
  pt: Contorno de {x} × {y} m em planta, com x a {angle}° do eixo X do modelo.
  en: Outline of {x} × {y} m in plan, with x at {angle}° to the model's X axis.
sizes_clear:
  pt: Vãos livres, entre as faces dos apoios; não são vãos efetivos.
  en: Clear spans, between the faces of the supports; not effective spans.
sizes_partly:
  pt: Vãos livres, da face de cada apoio encontrado; nas outras bordas, até o contorno. Não são vãos efetivos.
  en: Clear spans, from the face of each support found; on the other edges, to the outline. Not effective spans.
sizes_assumed:
  pt: >-
    Dimensões externas, postas como vãos livres porque não se achou viga nem parede estrutural nas bordas. Se o
    contorno avança sobre os apoios, os vãos livres são menores: confirme.
  en: >-
    Outer dimensions, entered as clear spans because no beam or bearing wall was found at the edges. If the outline
    runs onto the supports, the clear spans are shorter: confirm them.
sizes_outer:
  pt: Dimensões externas, que não são vãos livres nem efetivos.
  en: Outer dimensions, which are neither clear nor effective spans.
supports: {pt: "Apoios: {supports}.", en: "Supports: {supports}."}
bearing_face: {pt: "{edge} de {width} cm, laje até a face", en: "{edge} {width} cm wide, slab drawn to its face"}
bearing_axis: {pt: "{edge} de {width} cm, laje até o eixo", en: "{edge} {width} cm wide, slab drawn to its axis"}
bearing_far_face:
  pt: "{edge} de {width} cm, laje até a face externa"
  en: "{edge} {width} cm wide, slab drawn to its far face"
bearing_part:
  pt: "{edge} de {width} cm, laje {overlap} cm sobre ele"
  en: "{edge} {width} cm wide, slab drawn {overlap} cm onto it"

# Notes
notched:
  pt: Tomada como retângulo, do qual ocupa {fill} %.
  en: Taken as a rectangle, of which it fills {fill} %.
concrete_layer:
  pt: A espessura é a da camada de concreto ({layers}).
  en: The thickness is that of the concrete layer ({layers}).
loads_as_written: {pt: "Cargas no modelo: {sources}.", en: "Loads in the model: {sources}."}
repeated_name: {pt: "O nome “{name}” se repete neste pavimento.", en: "The name “{name}” is repeated on this floor."}
misleading_name:
  pt: O nome “{name}” seria lido, numa planilha, como um total ou um comentário.
  en: In a spreadsheet, the name “{name}” would be read as a total or a comment.
no_name: {pt: A laje não tem nome no modelo., en: The slab has no name in the model.}

# Progress
stage_solids: {pt: Lendo os sólidos, en: Reading the solids}
stage_elements: {pt: Medindo os elementos, en: Measuring the elements}
stage_floors: {pt: Montando os pavimentos, en: Laying out the floors}
stage_bars: {pt: Lendo as armaduras, en: Reading the bars}
