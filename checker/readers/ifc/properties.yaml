# Which IFC property gives what. Names match whatever their case and accents.
#   gives  a slab's field, `rib_height` (the rib below the topping), a beam's `width` or `depth`, or `load_bearing`
#   of     the one kind of element that it is read for
#   unit   what the program means by a number that carries no unit; it is shown as inferred
# Properties that give the same thing must agree. A class in a material's name, as in "Concreto C25", counts as one.
properties:
  - {set: Pset_ConcreteElementGeneral, name: StrengthClass, gives: fck}
  - {set: Pset_ConcreteElementGeneral, name: ExposureClass, gives: exposure}
  - {set: Pset_ConcreteElementGeneral, name: ConcreteCover, gives: cover}
  - {set: Pset_MaterialConcrete, name: CompressiveStrength, gives: fck}
  - {set: Pset_SlabCommon, name: LoadBearing, gives: load_bearing, of: slab}

  - {set: AltoQi_Eberick_Elemento, name: Tipo, gives: type, of: slab}
  - {set: AltoQi_Eberick_Elemento, name: Espessura, gives: h, of: slab}
  - {set: AltoQi_Eberick_Elemento, name: Seção_bw, gives: width, of: beam}
  - {set: AltoQi_Eberick_Elemento, name: Seção_h, gives: depth, of: beam}
  - {set: AltoQi_Eberick_Padrão, name: Classe de concreto, gives: fck}
  - {set: AltoQi_Eberick_Padrão, name: Cobrimento, gives: cover}

  - {set: TQS_Padrao, name: Titulo, gives: id}
  - {set: TQS_Padrao, name: Planta, gives: floor}
  - {set: TQS_Padrao, name: Material, gives: fck}
  - {set: TQS_Geometria, name: Tipo, gives: type, of: slab}
  - {set: TQS_Geometria, name: Altura, gives: h, of: slab, unit: cm}
  - {set: TQS_Geometria, name: Altura_Nervura, gives: rib_height, of: slab, unit: cm}
  - {set: TQS_Geometria, name: Capa, gives: hf, of: slab, unit: cm}
  - {set: TQS_Geometria, name: Largura, gives: width, of: beam, unit: cm}
  - {set: TQS_Geometria, name: Altura, gives: depth, of: beam, unit: cm}
  - {set: TQS_Armaduras, name: Cobrimento, gives: cover, unit: cm}

# Loads that give the same field are added. `undivided` mixes permanent and live load.
loads:
  - {set: AltoQi_Eberick_Cargas, name: Revestimento (G2), gives: finishes}
  - {set: AltoQi_Eberick_Cargas, name: Adicional (G2), gives: finishes}
  - {set: AltoQi_Eberick_Cargas, name: Acidental (Q), gives: live}
  - {set: TQS_Geometria, name: Carga_distribuida, gives: undivided}

beam_loads:
  - {set: AltoQi_Eberick_Cargas, name: Cargas de parede (G2), gives: walls}
  - {set: AltoQi_Eberick_Cargas, name: Adicional (G2), gives: dead}
  - {set: AltoQi_Eberick_Cargas, name: Acidental (Q), gives: live}

# In a plan these count as permanent loads, which is to the safe side.
lasting_loads: [Solo (S), Água (A)]

# What tells a plan how to take an element.
marks:
  - {set: Pset_WallCommon, name: LoadBearing, gives: bears}
  - {set: Pset_ColumnCommon, name: LoadBearing, gives: bears}
  - {set: Pset_BeamCommon, name: LoadBearing, gives: bears}
  - {set: Pset_SlabCommon, name: LoadBearing, gives: bears}
  - {set: Identity Data, name: Mark, gives: name}
  - {set: Dados de identidade, name: Marca, gives: name}
  - {set: Tekla Common, name: Part mark, gives: name}
  - {set: TQS_Padrao, name: Titulo, gives: name}
  - {set: AltoQi_Eberick_Padrão, name: Classe, gives: material}

# kN/m³, for concrete that the plan carries as a load (NBR 6118, 8.2.2).
concrete_weight: 25

# Any other property of these sets, such as soil or water, is a load that has no field.
load_sets: [AltoQi_Eberick_Cargas]

# Loads with no unit are taken in this one if the model's median load lies in this range. Smaller numbers could
# be kN/m² or tf/m², so they are not read; nor is any one load under `smallest`.
bare_loads: {unit: kgf/m², least: 25, most: 2000, smallest: 10}
bare_beam_loads: {unit: kgf/m, least: 50, most: 10000, smallest: 10}

# Patterns, in lower case with no accents, for what a material's name says.
materials:
  concrete: concret|betao|beton|hormigon|\bc ?\d\d\b
  other: \b(madeira|wood|timber|clt|aco|steel|metal|vidro|glass|astm)\b
  masonry: alvenaria|bloco|tijolo|masonry|block|brick|cmu

# Elements that are not slabs but may be floors. Those with a body of their own are counted as left out.
left_out: [IfcStair, IfcStairFlight, IfcRamp, IfcRampFlight, IfcRoof, IfcPlate, IfcBuildingElementProxy]

# What the programs add to a slab's type, as in "Treliçada 1D".
type_suffix: \s+[12]d$

# The classes that a plan accounts for, and the role of each.
roles:
  IfcSlab: slab
  IfcRoof: other
  IfcBeam: beam
  IfcColumn: column
  IfcWall: wall
  IfcFooting: footing
  IfcPile: footing
  IfcDeepFoundation: footing
  IfcStair: flight
  IfcStairFlight: flight
  IfcRamp: flight
  IfcRampFlight: flight
  IfcMember: other
  IfcPlate: other
  IfcBuildingElementProxy: other
