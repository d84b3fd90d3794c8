"""A slab's plan sizes as clear spans, with the evidence for them."""

from ...base.text import Text, say
from .model import ImportedSlab
from .section import centimetres
from .shape import Shape
from .stated import Stated
from .supports import TOUCHING, Bearing, Seating

_LEVEL = 3.0
"""Degrees. A fall for drainage is less, and changes no length or weight by over 0.14 %."""
_NOTCHED = 0.999
_EDGES = 4


def read_spans(slab: ImportedSlab, shape: Shape, seating: Seating, openings: int, is_landing: bool) -> Stated:
    """`clear_x` and `clear_y` for a rectangular panel, and `support_width` only where nothing is in doubt.

    An effective span needs both, so no force is worked out for a doubtful slab until the reviewer has dealt with it.
    """
    plan = shape.plan
    slab.sizes.append(say("ifc.outline", x=round(plan.sizes[0], 3), y=round(plan.sizes[1], 3), angle=plan.angle))
    fill = round(100 * plan.fill, 1)
    flags_before = len(slab.flags)
    if openings or plan.holes:
        slab.flag("openings", count=max(openings, plan.holes))
    if shape.slope > _LEVEL:
        slab.flag("sloped", angle=round(shape.slope, 1))
    if is_landing:
        slab.flag("landing")
    for edge, share in seating.partial.items():
        slab.flag("partly_supported", edge=edge, share=round(100 * share))
    if not plan.rectangular:
        slab.flag("not_rectangular", fill=fill)
    elif seating.crossed:
        slab.flag("several_panels")
    if not plan.rectangular or seating.crossed:
        slab.basis = "outer"
        slab.sizes.append(say("ifc.sizes_outer"))
        return {}

    if plan.fill < _NOTCHED:
        slab.notes.append(say("ifc.notched", fill=fill))
    bearings = seating.bearings
    slab.basis = "clear" if len(bearings) == _EDGES else "partly" if bearings else "assumed"
    slab.sizes.append(say(f"ifc.sizes_{slab.basis}"))
    if bearings:
        listed = Text.join("; ", (_described(edge, bearing) for edge, bearing in bearings.items()))
        slab.sizes.append(say("ifc.supports", supports=listed))
    spans: Stated = {"clear_x": round(seating.clear[0], 3), "clear_y": round(seating.clear[1], 3)}
    widths = {round(centimetres(bearing.width), 1) for bearing in bearings.values()}
    if slab.basis == "clear" and len(widths) == 1 and len(slab.flags) == flags_before:
        spans["support_width"] = widths.pop()
    return spans


def _described(edge: str, bearing: Bearing) -> Text:
    reaches = {"face": 0.0, "axis": bearing.width / 2, "far_face": bearing.width}
    reach = next((name for name, overlap in reaches.items() if abs(bearing.overlap - overlap) <= TOUCHING), "part")
    width, overlap = (round(centimetres(length), 1) for length in (bearing.width, bearing.overlap))
    return say(f"ifc.bearing_{reach}", edge=edge, width=width, overlap=overlap)
