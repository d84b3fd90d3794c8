"""How each side of a slab is held, and which top bars cross it."""

from collections.abc import Iterator
from dataclasses import replace

from ...base.text import say
from ..fields import CONTINUOUS
from .faults import Fault
from .points import along_and_off
from .records import TOLERANCE, Beam, Plan, Side, Slab, Wall
from .shapes import EXACT, Shape, axis_of, near, polygon_of
from .stated_sides import StatedSides

_ALONGSIDE = 0.3  # From this length, a side that lies on a beam was surely meant to rest on it.


def with_supports(plan: Plan, stated: StatedSides) -> Plan:
    facings = {(side.end, side.start): side.facing for slab in plan.slabs for side in slab.sides}
    slabs = []
    for slab in plan.slabs:
        sides = [_held(plan, slab, side, facings.get((side.start, side.end)), stated) for side in slab.sides]
        let_go = {(side.beam, side.wall) for side in sides if side.support == "free"}
        let_go -= {(side.beam, side.wall) for side in sides if side.support != "free"}
        beams = tuple(index for index in slab.beams if (index, None) not in let_go)
        walls = tuple(index for index in slab.walls if (None, index) not in let_go)
        slabs.append(replace(slab, sides=tuple(sides), beams=beams, walls=walls))
    return replace(plan, slabs=tuple(slabs))


def off_axis_faults(plan: Plan) -> Iterator[Fault]:
    """A side drawn to the face of a beam or a wall would be taken as free without a word."""
    lines = plan.lines
    bodies = [axis_of(line).buffer(line.width / 2 + EXACT, cap_style="flat") for line in lines]
    for slab, beside in zip(plan.slabs, near(list(map(polygon_of, plan.slabs)), bodies, 0), strict=True):
        holding = {*slab.beams, *(len(plan.beams) + index for index in slab.walls)}
        loose = [side for side in slab.sides if side.beam is None and side.wall is None and side.support == "free"]
        for index in set(beside) - holding:
            if any(_lies_on(side, lines[index], bodies[index]) for side in loose):
                yield Fault("slab", slab.name, "outline", say("plan.off_axis", other=lines[index].name))


def _lies_on(side: Side, line: Beam | Wall, body: Shape) -> bool:
    off = along_and_off([side.start, side.end], line.start, line.end)[1]
    return bool(abs(off[0] - off[1]) <= TOLERANCE and axis_of(side).intersection(body).length > _ALONGSIDE)


def _held(plan: Plan, slab: Slab, side: Side, their_facing: str | None, stated: StatedSides) -> Side:
    own = stated.edge(slab.name, side.facing)
    if own == "free":
        return side
    borne = side.beam is not None or side.wall is not None
    other = None if side.neighbour is None else plan.slabs[side.neighbour]
    if other and abs(other.level - slab.level) < EXACT and (theirs := stated.edge(other.name, their_facing)) != "free":
        bars = stated.bars_between((slab.name, side.facing), (other.name, their_facing))
        if "simple" in (own, theirs) or (bars and not bars.layers):
            clamped = own == "fixed" and borne and (bars is None or bool(bars.layers))
            return replace(side, support="fixed" if clamped else "simple", bars=bars)
        return replace(side, support="fixed" if own == "fixed" and borne else CONTINUOUS, bars=bars)
    bars = stated.bars(slab.name, side.facing)
    clamped = own == "fixed" and (bars is None or bool(bars.layers))
    return replace(side, support="free" if not borne else "fixed" if clamped else "simple", bars=bars)
