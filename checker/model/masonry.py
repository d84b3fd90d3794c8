"""A default for the masonry describes the walls that there are. It does not put one on every member."""

from .member_cells import MemberCells

_FIELDS = ("block", "block_width", "render", "wall_height")


def take_back_masonry(slabs: MemberCells, loads: MemberCells) -> None:
    unwalled = loads["start"].blank | ~loads["dead"].blank | (~loads["live"].blank & ~loads.among("masonry", "yes"))
    for field in _FIELDS:
        slabs.disinherit(slabs["wall_length"].blank, field)
        loads.disinherit(unwalled, field)
