# Which IFC property gives what. Names match whatever their case and accents.
#   gives  a design field, `rib_height` (the rib below the topping) or `load_bearing`
#   unit   what the program means by a number that carries no unit; it is shown as inferred
# Properties that give the same thing must agree. A class in a material's name, as in "Concreto C25", counts as one.
properties:
  - {set: Pset_ConcreteElementGeneral, name: StrengthClass, gives: fck}
  - {set: Pset_ConcreteElementGeneral, name: ExposureClass, gives: exposure}
  - {set: Pset_ConcreteElementGeneral, name: ConcreteCover, gives: cover}
  - {set: Pset_MaterialConcrete, name: CompressiveStrength, gives: fck}
  - {set: Pset_SlabCommon, name: LoadBearing, gives: load_bearing}

  - {set: AltoQi_Eberick_Elemento, name: Tipo, gives: type}
  - {set: AltoQi_Eberick_Elemento, name: Espessura, gives: h}
  - {set: AltoQi_Eberick_Padrão, name: Classe de concreto, gives: fck}
  - {set: AltoQi_Eberick_Padrão, name: Cobrimento, gives: cover}

  - {set: TQS_Padrao, name: Titulo, gives: id}
  - {set: TQS_Padrao, name: Planta, gives: floor}
  - {set: TQS_Padrao, name: Material, gives: fck}
  - {set: TQS_Geometria, name: Tipo, gives: type}
  - {set: TQS_Geometria, name: Altura, gives: h, unit: cm}
  - {set: TQS_Geometria, name: Altura_Nervura, gives: rib_height, unit: cm}
  - {set: TQS_Geometria, name: Capa, gives: hf, unit: cm}
  - {set: TQS_Armaduras, name: Cobrimento, gives: cover, unit: cm}

# Loads that give the same field are added. `undivided` mixes permanent and live load.
loads:
  - {set: AltoQi_Eberick_Cargas, name: Revestimento (G2), gives: finishes}
  - {set: AltoQi_Eberick_Cargas, name: Adicional (G2), gives: finishes}
  - {set: AltoQi_Eberick_Cargas, name: Acidental (Q), gives: live}
  - {set: TQS_Geometria, name: Carga_distribuida, gives: undivided}

# Any other property of these sets, such as soil or water, is a load that has no field.
load_sets: [AltoQi_Eberick_Cargas]

# Loads with no unit are taken in this one if the model's median load lies in this range. Smaller numbers could
# be kN/m² or tf/m², so they are not read; nor is any one load under `smallest`.
bare_loads: {unit: kgf/m², least: 25, most: 2000, smallest: 10}

# Patterns, in lower case with no accents, for what a material's name says.
materials:
  concrete: concret|betao|beton|hormigon|\bc ?\d\d\b
  other: \b(madeira|wood|timber|clt|aco|steel|metal|vidro|glass)\b

# Elements that are not slabs but may be floors. Those with a body of their own are counted as left out.
left_out: [IfcStair, IfcStairFlight, IfcRamp, IfcRampFlight, IfcRoof, IfcPlate, IfcBuildingElementProxy]

# What the programs add to a slab's type, as in "Treliçada 1D".
type_suffix: \s+[12]d$
