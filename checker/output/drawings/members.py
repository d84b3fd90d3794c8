"""The drawings of each kind of member."""

from collections.abc import Iterator

from ...results.workings import Workings
from .envelopes import envelope_drawing
from .panel import panel_drawing
from .placed import outline_drawing
from .punching import punching_drawing
from .sections import beam_sections, slab_section
from .stair import stair_profile
from .svg import Drawing


def _slab_plan(slab: Workings) -> Drawing | None:
    return outline_drawing(slab) or panel_drawing(slab)


_DRAWINGS = {
    "slab": (_slab_plan, stair_profile, slab_section),
    "beam": (envelope_drawing, beam_sections),
    "column": (punching_drawing,),
}


def drawings_of(member: Workings) -> Iterator[Drawing]:
    """Those for which it has the data."""
    return filter(None, (draw(member) for draw in _DRAWINGS.get(member.kind, ())))
