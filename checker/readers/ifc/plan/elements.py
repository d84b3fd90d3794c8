"""The structural elements of a model, each with its role and its solids."""

import re
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ....base.arrays import Floats
from ..materials import layers_of, material_names
from ..meshes import mesh_all, parts_of
from ..progress import Progress, tracked
from ..properties import mapping, properties_of, text_of
from ..shape import is_flat
from ..source import MALFORMED
from ..units import FileUnits
from .account import Account
from .solids import Element, Solid

FAULTS = (*MALFORMED, ArithmeticError, shapely.errors.ShapelyError)
"""What an element with a senseless body may raise."""

_FAMILY_TYPE_NUMBER = re.compile(r".+:.+:(\d+)")
_INITIALS = {"slab": "L", "landing": "L", "beam": "V", "column": "P", "wall": "PA"}
_SLAB_ROLES = {"BASESLAB": "footing", "LANDING": "landing"}


def read_solids(model: Any, account: Account, progress: Progress | None) -> tuple[list[Element], list[Solid]]:
    """Every element that could be structural, and the bodies of those that have a usable one."""
    entities = _wholes(model)
    drawn = {part.id(): part for entity in entities for part in (entity, *parts_of(entity))}
    meshes = mesh_all(model, list(drawn.values()), progress)
    units = FileUnits(model)
    elements: list[Element] = []
    solids: list[Solid] = []
    for entity in tracked(entities, "elements", progress):
        element = Element(_role(entity), text_of(entity.Name), text_of(entity.GlobalId), None)
        try:
            _describe(element, entity, units, meshes)
            found = [solid for solid in _bodies(element, entity, units, meshes) if solid.footprint.area > 0]
        except FAULTS:
            found = []
        if not found:
            (account.set_aside if element.role in ("footing", "other") else account.doubt)(element, "no_body")
        elements += dict.fromkeys(solid.element for solid in found) or [element]
        solids += found
    return elements, solids


def _wholes(model: Any) -> list[Any]:
    """In the file's order. A stair or a roof that only gathers other elements is left to them."""
    found = {
        entity.id(): entity
        for kind in mapping()["roles"]
        for entity in (model.by_type(kind) if _in_schema(model, kind) else ())
    }
    for number, entity in list(found.items()):
        if number in found and (parts := parts_of(entity)):
            if _role(entity) in _INITIALS:
                for part in parts:
                    if _role(part) in (_role(entity), "other") or entity.is_a("IfcSlab"):
                        found.pop(part.id(), None)
            elif entity.Representation is None:
                del found[number]
    return [found[number] for number in sorted(found)]


def _in_schema(model: Any, kind: str) -> bool:
    try:
        model.by_type(kind)
    except RuntimeError:
        return False
    return True


def _role(entity: Any) -> str:
    return next((role for kind, role in mapping()["roles"].items() if entity.is_a(kind)), "other")


def _describe(element: Element, entity: Any, units: FileUnits, meshes: dict[int, Floats]) -> None:
    from ifcopenshell.util.element import get_container, get_predefined_type

    storey = get_container(entity, ifc_class="IfcBuildingStorey")
    element.storey = (storey and text_of(storey.Name or storey.LongName)) or None
    if element.role == "slab":
        element.role = _SLAB_ROLES.get(get_predefined_type(entity) or "", "slab")
        element.layers = layers_of(entity, units.length or 1.0)
    elif element.role == "flight" and entity.id() in meshes and is_flat(meshes[entity.id()]):
        element.role = "landing"
    if element.role != "footing":
        element.properties = properties_of(entity, units)
        element.materials = [*material_names(entity), *filter(None, [text_of(element.mark("material"))])]
    if mark := element.mark("name"):
        element.name = f"{mark:g}" if isinstance(mark, float) else str(mark)
    elif found := _FAMILY_TYPE_NUMBER.fullmatch(element.name):  # Revit's, whose number outlasts each export.
        element.name = _INITIALS.get(element.role, "E") + found[1]


def _bodies(element: Element, entity: Any, units: FileUnits, meshes: dict[int, Floats]) -> list[Solid]:
    """Its own body, or its parts'. Those that state the same properties are one solid, unless they lie end to end."""
    if entity.id() in meshes:
        return [Solid(element, meshes[entity.id()])]
    alike: list[tuple[Element, list[Floats]]] = []
    for part in parts_of(entity):
        if part.id() in meshes and (_role(part) in (_role(entity), "other") or entity.is_a("IfcSlab")):
            properties = element.properties | properties_of(part, units)
            if not (group := next((each for each in alike if each[0].properties == properties), None)):
                materials = element.materials or material_names(part)
                alike.append(group := (replace(element, properties=properties, materials=materials), []))
            group[1].append(meshes[part.id()])
    solids = []
    for own, pieces in alike:
        whole, apart = Solid(own, np.concatenate(pieces)), [Solid(own, piece) for piece in pieces]
        end_to_end = sum(piece.footprint.area for piece in apart) < 1.2 * whole.footprint.area
        solids += apart if end_to_end and element.role == "beam" else [whole]
    return solids
