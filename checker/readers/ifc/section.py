"""A slab's type and thickness, from its geometry and its properties together."""

from ...base.text import Text, say
from .materials import is_concrete
from .model import Remarks
from .shape import SAME_THICKNESS, Thickness
from .stated import Stated

CM = 0.01
_RIBBED = ("ribbed", "lattice")
_LEAST_UNRECESSED = 0.8


def centimetres(metres: float) -> float:
    return round(metres / CM, 2)


def read_section(
    remarks: Remarks, stated: Stated, measured: Thickness | None, layers: list[tuple[str, float]], openings: int
) -> Stated:
    """`h`, and `hf` where there are ribs. A thickness that is in doubt is flagged and left out."""
    ribbed = stated.get("type") in _RIBBED
    h, hf, rib = (value if isinstance(value := stated.get(key), float) else None for key in ("h", "hf", "rib_height"))
    claims = [] if h is None else [h]
    if rib is not None and hf is not None and stated.get("type") != "solid":
        claims.append(rib + hf)
    section: Stated = {"hf": hf} if ribbed else {}

    if measured is not None:
        depth = centimetres(measured.greatest)
        flat = measured.uniform and not measured.stacked
        if ribbed and flat and (not claims or hf is None or _agree([depth, hf])):
            # Some programs draw only the topping, and the ribs as other elements or not at all.
            remarks.flag("topping", depth=depth)
        elif (found := _drawn(remarks, measured, ribbed, bool(claims), openings)) is None:
            return section
        elif len(layers) > 1 and not ribbed:
            if (core := _concrete_layer(remarks, layers)) is None:
                return section
            claims.append(core)
        else:
            claims.append(found)
    if _agree(claims):
        return {**section, "h": claims[0] if claims else None}
    remarks.flag("thickness_conflict", values=Text.join("; ", (say("ifc.cm", value=value) for value in claims)))
    return section


def _agree(thicknesses: list[float]) -> bool:
    return all(abs(value - thicknesses[0]) <= SAME_THICKNESS / CM for value in thicknesses)


def _drawn(remarks: Remarks, measured: Thickness, ribbed: bool, is_stated: bool, openings: int) -> float | None:
    least, greatest = centimetres(measured.least), centimetres(measured.greatest)
    if measured.stacked and not ribbed:
        remarks.flag("stacked", depth=greatest)
        return greatest if is_stated and measured.uniform else None
    if measured.uniform or (ribbed and measured.parallel_faces):
        return greatest
    if openings and measured.parallel_faces and measured.full_share >= _LEAST_UNRECESSED:
        remarks.flag("recessed", least=least, greatest=greatest)
        return greatest
    remarks.flag("stepped" if measured.parallel_faces else "tapered", least=least, greatest=greatest)
    return None


def _concrete_layer(remarks: Remarks, layers: list[tuple[str, float]]) -> float | None:
    """A floor drawn with its finishes is thicker than its slab."""
    listed = Text.join("; ", (say("ifc.layer", name=name, value=centimetres(depth)) for name, depth in layers))
    concrete = [depth for name, depth in layers if is_concrete(name)]
    if len(concrete) != 1:
        remarks.flag("layers", layers=listed)
        return None
    remarks.notes.append(say("ifc.concrete_layer", layers=listed))
    return centimetres(concrete[0])
