"""Works out every floor that a design has in plan."""

from ...base.text import say
from ..links.joint_bars import JointBars
from .entries import Cells, plans_by_floor
from .faults import Fault
from .left_out import touched_by
from .placed import Placed
from .stated_sides import StatedSides
from .structures import structures_of
from .validity import size_faults


def place_members(cells: Cells, placed: Placed, joints: JointBars, tolerant: bool) -> set[tuple[int, int]]:
    """Returns the pairs of slabs that adjoin. A `tolerant` design leaves out what is at fault, and goes on."""

    def report(floor: str | None, fault: Fault) -> None:
        cells[fault.kind].report([placed.indexes[fault.kind].rows[floor, fault.name]], fault.field, fault.cause)

    adjoining: set[tuple[int, int]] = set()
    for floor, plan in plans_by_floor(cells).items():
        if too_large := next(size_faults(plan), None):
            report(floor, too_large)
            continue
        stated = StatedSides(placed.indexes["slab"], floor, joints)
        structures, faults = structures_of(plan, stated)
        if tolerant:
            for fault, touched in zip(faults, touched_by(plan, faults), strict=True):
                placed.leave_out(floor, fault, touched)
        else:
            for fault in (*faults, *stated.clashes.values()):
                report(floor, fault)
        for structure in structures:
            placed.add(floor, structure)
        idle = {wall.name for wall in plan.walls} - {wall.name for part in structures for wall in part.walls}
        if idle and not tolerant:
            placed.notes.append(say("plan.idle_walls", names=", ".join(sorted(idle))))
        adjoining |= stated.met
    return adjoining
