"""Fields of a column that are each plausible, but impossible together."""

from ..base.text import say
from .member_cells import MemberCells


def check_columns(columns: MemberCells) -> None:
    """A default for one shape does not reach a column that states the other."""
    for side in ("bx", "by"):
        both = columns.disinherit(
            columns[side].known & columns["diameter"].known & ~columns[side].inherited, "diameter"
        )
        columns.disinherit(columns["diameter"].known & ~columns["diameter"].inherited, side)
        columns.refuse(both, "diameter", say("detailing.round_and_sides"))
    no_rings = (columns.numbers("rings") == 0) & (columns.numbers("ring_steel") > 0)
    columns.refuse(columns.disinherit(no_rings, "ring_steel"), "rings", say("detailing.steel_without_rings"))
    too_wide = columns.numbers("rib_width") >= columns.numbers("rib_spacing")
    columns.refuse(too_wide, "rib_width", say("detailing.ribs_touch"))
