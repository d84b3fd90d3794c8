"""The slabs of an IFC model, as rows of a design for a reviewer to complete."""

from pathlib import Path
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.text import say
from ...language.units import Unit
from .admission import admitted
from .loads import bare_load_unit, read_loads
from .materials import layers_of, material_names, not_concrete
from .meshes import mesh_all, own_x_axis, parts_of, pieces_of
from .model import ImportedModel, ImportedSlab
from .names import make_ids_unique
from .progress import Progress, tracked
from .properties import Properties, mapping, properties_of, text_of
from .section import read_section
from .shape import is_flat, measure
from .source import open_model, project_name, refusal, refusing_malformed
from .spans import read_spans
from .stated import read_stated
from .supports import Supports
from .units import FileUnits


def read_ifc(path: Path, progress: Progress | None = None) -> ImportedModel:
    """Every slab that is not a footing, in the file's order. Raises InputError where there is none to list."""
    model, faults = open_model(path)
    with refusing_malformed(path):
        return _read(path, model, faults, progress)


def _read(path: Path, model: Any, faults: int, progress: Progress | None) -> ImportedModel:
    from ifcopenshell.util.element import get_predefined_type

    every = [*model.by_type("IfcSlab"), *model.by_type("IfcStair")]
    drawn = {part.id(): part for element in every for part in (element, *parts_of(element))}
    meshes = mesh_all(model, list(drawn.values()), progress)
    floors = _floors(every, meshes, FileUnits(model))
    elements = {each: own for each, own in floors.items() if get_predefined_type(each) != "BASESLAB"}
    footings = len(model.by_type("IfcFooting")) + len(floors) - len(elements)
    left_out = {
        kind: count
        for kind in mapping()["left_out"]
        if (count := sum(each.Representation is not None and each not in floors for each in model.by_type(kind)))
    }
    if not elements:
        raise refusal(path, say("ifc.no_slabs", footings=footings, others=sum(left_out.values())))

    reader = _SlabReader(model, meshes, Supports(model, progress), damaged=faults > 0)
    load_unit = bare_load_unit(elements.values())
    slabs = [reader.read(element, own, load_unit) for element, own in tracked(elements.items(), "elements", progress)]
    make_ids_unique(slabs)
    return ImportedModel(
        file=path.name,
        schema=model.schema,
        project=project_name(model),
        length_unit=reader.units.length_name(),
        slabs=tuple(slabs),
        footings=footings,
        left_out=left_out,
        faults=faults,
    )


def _floors(elements: list[Any], meshes: dict[int, Floats], units: FileUnits) -> dict[Any, Properties]:
    """Slabs and the flat pieces of stairs, with their properties. A slab's pieces are one slab where theirs agree."""
    found = {
        element: properties_of(element, units)
        for element in sorted(elements, key=lambda element: element.id())
        if element.is_a("IfcSlab") or (element.id() in meshes and is_flat(meshes[element.id()]))
    }
    for whole in [element for element in found if element.id() not in meshes]:
        if whole in found and (pieces := [part for part in parts_of(whole) if part in found]):
            shared = found[whole] | found[pieces[0]]
            if all(found[whole] | found[piece] == shared for piece in pieces):
                found = {each: own for each, own in (found | {whole: shared}).items() if each not in pieces}
            else:
                found |= {piece: found[whole] | found[piece] for piece in pieces}
                del found[whole]
    return found


class _SlabReader:
    def __init__(self, model: Any, meshes: dict[int, Floats], supports: Supports, damaged: bool) -> None:
        self.damaged = damaged
        self.units = FileUnits(model)
        self.meshes = meshes
        self.supports = supports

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

        openings = sum(len(part.HasOpenings) for part in (element, *parts_of(element)))
        shape = measure(np.concatenate([np.empty((0, 3, 3)), *pieces_of(element, self.meshes)]), own_x_axis(element))
        if shape is None:
            slab.flag("no_geometry")
        else:
            is_landing = get_predefined_type(element) == "LANDING" or element.is_a("IfcStair")
            values |= read_spans(slab, shape, self.supports.under(shape), openings, is_landing)
        layers = layers_of(element, self.units.length or 1.0)
        values |= read_section(slab, stated, shape.thickness if shape else None, layers, openings)
        values |= read_loads(slab, properties, load_unit)
        if self.damaged and values.pop("finishes", None) is not None:
            slab.flag("damaged")  # The parser may have skipped one of the loads.
        slab.values = admitted("slab", values, slab)
        return slab
