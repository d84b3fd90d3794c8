"""The slabs of an IFC model, as rows of a design for a reviewer to complete."""

from pathlib import Path
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.text import say
from ...language.units import Unit
from .admission import admit
from .loads import bare_load_unit, read_loads
from .materials import layers_of, material_names, not_concrete
from .meshes import Mesher, own_x_axis
from .model import ImportedModel, ImportedSlab
from .names import make_ids_unique
from .properties import Properties, mapping, properties_of, text_of
from .section import read_section
from .shape import measure
from .source import open_model, refusal
from .spans import read_spans
from .stated import read_stated
from .supports import Supports
from .units import FileUnits

# What IfcOpenShell's helpers raise where an entity lacks, or has the wrong kind of, what the schema demands.
_MALFORMED = (AttributeError, TypeError, ValueError, LookupError, RuntimeError)


def read_ifc(path: Path) -> ImportedModel:
    """Every slab that is not a footing, in the file's order. Raises InputError where there is none to list."""
    model, faults = open_model(path)
    try:
        return _read(path, model, faults)
    except _MALFORMED as error:
        raise refusal(path, say("ifc.malformed", detail=str(error)[:200])) from error


def _read(path: Path, model: Any, faults: int) -> ImportedModel:
    from ifcopenshell.util.element import get_predefined_type

    every = sorted(model.by_type("IfcSlab"), key=lambda element: element.id())
    elements = [element for element in every if get_predefined_type(element) != "BASESLAB"]
    footings = len(model.by_type("IfcFooting")) + len(every) - len(elements)
    left_out = {
        kind: count
        for kind in mapping()["left_out"]
        if (count := sum(element.Representation is not None for element in model.by_type(kind)))
    }
    if not elements:
        raise refusal(path, say("ifc.no_slabs", footings=footings, others=sum(left_out.values())))

    reader = _SlabReader(model, damaged=faults > 0)
    properties = [properties_of(element, reader.units) for element in elements]
    load_unit = bare_load_unit(properties)
    slabs = [reader.read(element, own, load_unit) for element, own in zip(elements, properties, strict=True)]
    make_ids_unique(slabs)
    project = next((text_of(each.LongName or each.Name) for each in model.by_type("IfcProject")), "")
    return ImportedModel(
        file=path.name,
        schema=model.schema,
        project=project or None,
        length_unit=reader.units.length_name(),
        slabs=tuple(slabs),
        footings=footings,
        left_out=left_out,
        faults=faults,
    )


class _SlabReader:
    def __init__(self, model: Any, damaged: bool) -> None:
        self.damaged = damaged
        self.units = FileUnits(model)
        self.mesher = Mesher(cut_openings=True)
        self.supports = Supports(model)

    def read(self, element: Any, properties: Properties, load_unit: Unit | None) -> ImportedSlab:
        from ifcopenshell.util.element import get_container, get_predefined_type

        slab = ImportedSlab(text_of(element.GlobalId))
        materials = material_names(element)
        if not_concrete(materials):
            slab.flag("not_concrete", materials=", ".join(materials))
        if self.units.length is None:
            slab.infer_unit(say("ifc.unit_of_geometry"))
        stated = read_stated(slab, properties, materials)
        storey = get_container(element, ifc_class="IfcBuildingStorey")
        values = {name: stated.get(name) for name in ("type", "fck", "exposure", "cover")}
        values["id"] = stated.get("id") or text_of(element.Name)
        values["floor"] = (storey and text_of(storey.Name or storey.LongName)) or stated.get("floor")

        openings = len(element.HasOpenings)
        shape = measure(self.body(element), own_x_axis(element))
        if shape is None:
            slab.flag("no_geometry")
        else:
            is_landing = get_predefined_type(element) == "LANDING"
            values |= read_spans(slab, shape, self.supports.under(shape), openings, is_landing)
        layers = layers_of(element, self.units.length or 1.0)
        values |= read_section(slab, stated, shape.thickness if shape else None, layers, openings)
        values |= read_loads(slab, properties, load_unit)
        if self.damaged and values.pop("finishes", None) is not None:
            slab.flag("damaged")  # The parser may have skipped one of the loads.
        admit(slab, values)
        return slab

    def body(self, element: Any) -> Floats:
        """Its own body or, failing that, those of its parts. A part that is a slab has a row of its own."""
        triangles = self.mesher.triangles(element)
        if len(triangles):
            return triangles
        parts = [part for whole in element.IsDecomposedBy for part in whole.RelatedObjects if not part.is_a("IfcSlab")]
        return np.concatenate([triangles, *map(self.mesher.triangles, parts)])
