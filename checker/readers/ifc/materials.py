"""What an element is made of, by the names and layers of its materials."""

import re
from typing import Any

from ...model.vocabulary import fold
from .properties import mapping, text_of


def material_names(element: Any) -> list[str]:
    from ifcopenshell.util.element import get_materials

    return [text_of(material.Name) for material in get_materials(element) if material is not None]


def is_concrete(name: str) -> bool:
    return re.search(mapping()["materials"]["concrete"], fold(name)) is not None


def is_masonry(name: str) -> bool:
    return re.search(mapping()["materials"]["masonry"], fold(name)) is not None


def not_concrete(names: list[str]) -> bool:
    """Whether the names say timber, steel or the like, and none says concrete."""
    other = any(re.search(mapping()["materials"]["other"], fold(name)) for name in names)
    return other and not any(map(is_concrete, names))


def layers_of(slab: Any, metres: float) -> list[tuple[str, float]]:
    """The name and the thickness in metres of each layer."""
    from ifcopenshell.util.element import get_material

    layers = getattr(get_material(slab, should_skip_usage=True), "MaterialLayers", None) or ()
    return [
        (text_of(getattr(layer.Material, "Name", None)), layer.LayerThickness * metres)
        for layer in layers
        if layer.LayerThickness
    ]
