"""Small IFC models for the tests. Lengths are given in metres and written in the model's own unit."""

import math

import pytest

ifcopenshell = pytest.importorskip("ifcopenshell", reason='IfcOpenShell is not installed: pip install ".[ifc]"')
pytest.importorskip("shapely", reason='Shapely is not installed: pip install ".[ifc]"')

from lajecheck.readers.ifc.read import read_ifc  # noqa: E402

PER_METRE = {"m": 1, "cm": 100, "mm": 1000, "ft": 1 / 0.3048, None: 1}
BOX_FACES = [(0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]


def rectangle(width, length, x=0, y=0):
    return [(x, y), (x + width, y), (x + width, y + length), (x, y + length)]


def topics(slab):
    return [flag.topic for flag in slab.flags]


class Building:
    def __init__(self, folder, unit="m", schema="IFC4"):
        self.path = folder / "modelo ação.ifc"
        self.file = ifcopenshell.file(schema=schema)
        self.new = self.file.create_entity
        self.scale = PER_METRE[unit]
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes())
        self.units = self.new("IfcUnitAssignment", [self.si("PLANEANGLEUNIT", "RADIAN"), *self.length_unit(unit)])
        self.rooted("IfcProject", Name="Aurora", RepresentationContexts=[self.context], UnitsInContext=self.units)
        self.storeys = {}

    def si(self, kind, name, prefix=None):
        return self.new("IfcSIUnit", UnitType=kind, Name=name, Prefix=prefix)

    def length_unit(self, unit):
        if unit == "ft":
            foot = self.new("IfcMeasureWithUnit", self.new("IfcLengthMeasure", 0.3048), self.si("LENGTHUNIT", "METRE"))
            dimensions = self.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            return [self.new("IfcConversionBasedUnit", dimensions, "LENGTHUNIT", "FOOT", foot)]
        return [self.si("LENGTHUNIT", "METRE", {"cm": "CENTI", "mm": "MILLI"}.get(unit))] if unit else []

    def rooted(self, kind, **attributes):
        return self.new(kind, **{"GlobalId": f"{len(self.file.by_type('IfcRoot')):022}", **attributes})

    def scaled(self, point):
        return [float(value * self.scale) for value in point]

    def point(self, point):
        return self.new("IfcCartesianPoint", self.scaled(point))

    def direction(self, *ratios):
        return self.new("IfcDirection", [float(ratio) for ratio in ratios])

    def axes(self, at=(0, 0, 0), turn=0, slope=0):
        """Turned about the vertical, with the local x axis rising by `slope`; both in degrees."""
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        run, rise = math.cos(math.radians(slope)), math.sin(math.radians(slope))
        up, along = self.direction(-cos * rise, -sin * rise, run), self.direction(cos * run, sin * run, rise)
        return self.new("IfcAxis2Placement3D", self.point(at), up, along)

    def ring(self, outline):
        points = [self.point(corner) for corner in outline]
        return self.new("IfcPolyline", [*points, points[0]])

    def prism(self, outline, depth, top=0, holes=()):
        if holes:
            rings = [self.ring(hole) for hole in holes]
            profile = self.new("IfcArbitraryProfileDefWithVoids", "AREA", None, self.ring(outline), rings)
        else:
            profile = self.new("IfcArbitraryClosedProfileDef", "AREA", None, self.ring(outline))
        position = self.axes((0, 0, top - depth))
        return self.new("IfcExtrudedAreaSolid", profile, position, self.direction(0, 0, 1), float(depth * self.scale))

    def mesh(self, outline, depths, faces=BOX_FACES):
        """A block with a level top and the given depth at each of its four corners."""
        corners = [(*xy, -depth) for xy, depth in zip(outline, depths, strict=True)] + [(*xy, 0) for xy in outline]
        triangles = [[face[0] + 1, face[i] + 1, face[i + 1] + 1] for face in faces for i in (1, 2)]
        points = self.new("IfcCartesianPointList3D", [self.scaled(corner) for corner in corners])
        return self.new("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=triangles)

    def mapped(self, item, scale):
        source = self.new("IfcRepresentationMap", self.axes(), self.body([item]))
        target = self.new("IfcCartesianTransformationOperator3D", LocalOrigin=self.point((0, 0, 0)), Scale=scale)
        return self.new("IfcMappedItem", source, target)

    def body(self, items):
        kinds = {"IfcMappedItem": "MappedRepresentation", "IfcTriangulatedFaceSet": "Tessellation"}
        return self.new("IfcShapeRepresentation", self.context, "Body", kinds.get(items[0].is_a(), "SweptSolid"), items)

    def element(self, kind, items, storey=None, at=(0, 0, 0), turn=0, slope=0, **attributes):
        shape = self.new("IfcProductDefinitionShape", None, None, [self.body(items)]) if items else None
        placement = self.new("IfcLocalPlacement", None, self.axes(at, turn, slope))
        element = self.rooted(kind, Representation=shape, ObjectPlacement=placement, **attributes)
        if storey:
            if storey not in self.storeys:
                self.storeys[storey] = self.rooted("IfcBuildingStorey", Name=storey)
            place = self.storeys[storey]
            self.rooted("IfcRelContainedInSpatialStructure", RelatedElements=[element], RelatingStructure=place)
        return element

    def slab(self, name="L1", items=None, storey="Térreo", sets=None, **options):
        """4 m by 5 m by 12 cm, unless `items` says otherwise."""
        items = [self.prism(rectangle(4, 5), 0.12)] if items is None else items
        slab = self.element("IfcSlab", items, storey, Name=name, **options)
        for set_name, values in (sets or {}).items():
            self.describe(slab, set_name, values)
        return slab

    def frame(self, widths=(0.2,) * 4, overlap=0, kind="IfcBeam", top=0, **placing):
        """Supports on the edges x1, x2, y1, y2 of the usual slab, which runs `overlap` onto each."""
        x1, x2, y1, y2 = widths
        outlines = [
            x1 and rectangle(x1, 5, overlap - x1, 0),
            x2 and rectangle(x2, 5, 4 - overlap, 0),
            y1 and rectangle(4, y1, 0, overlap - y1),
            y2 and rectangle(4, y2, 0, 5 - overlap),
        ]
        return [self.element(kind, [self.prism(outline, 0.4, top)], **placing) for outline in outlines if outline]

    def cut(self, slab, outline, depth):
        opening = self.element("IfcOpeningElement", [self.prism(outline, depth + 0.1, top=0.1)])
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=slab, RelatedOpeningElement=opening)

    def properties(self, values):
        """A value is text, a flag, a number, (IFC type, number) or (IFC type, number, unit)."""
        made = []
        for name, value in values.items():
            plain = {str: "IfcLabel", bool: "IfcBoolean", float: "IfcReal", int: "IfcInteger"}.get(type(value))
            kind, written, *unit = (plain, value) if plain else value
            made.append(self.new("IfcPropertySingleValue", name, None, self.new(kind, written), *unit))
        return made

    def describe(self, element, name, values):
        group = self.rooted("IfcPropertySet", Name=name, HasProperties=self.properties(values))
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=group)

    def make_of(self, element, material):
        """`material` is a name, or the thickness of each layer by name."""
        if isinstance(material, str):
            made = self.new("IfcMaterial", material)
        else:
            layers = [
                self.new("IfcMaterialLayer", self.new("IfcMaterial", name), float(depth * self.scale))
                for name, depth in material.items()
            ]
            made = self.new("IfcMaterialLayerSet", layers)
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=made)
        return made

    def save(self):
        self.path.write_text(self.file.to_string(), encoding="utf-8")
        return self.path

    def read(self):
        return read_ifc(self.save())

    def only_slab(self):
        (slab,) = self.read().slabs
        return slab

    def eberick(self, loads=None, kind="Maciça", cover=0.025, exposure="2"):
        """Property sets laid out as Eberick's are, for the usual slab."""
        usual = {"Revestimento (G2)": 120.0, "Adicional (G2)": 30.0, "Acidental (Q)": 200.0, "Solo (S)": 0.0}
        return {
            "Pset_ConcreteElementGeneral": {
                "StrengthClass": "C-25",
                "ExposureClass": exposure,
                "ConcreteCover": ("IfcPositiveLengthMeasure", cover * self.scale),
            },
            "AltoQi_Eberick_Elemento": {"Tipo": kind, "Espessura": ("IfcLengthMeasure", 0.12 * self.scale)},
            "AltoQi_Eberick_Cargas": usual | (loads or {}),
        }
