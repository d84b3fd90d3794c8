"""Top bars over a shared edge or support: declared on one side, they serve both."""

import math
from collections import Counter
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from ..base.text import Text, say
from .bars import BarGroup, Bars
from .column import UNKNOWN
from .joints import PLACES, Joints
from .roster import Roster

_Side = tuple[int, int]
"""A row, and a position in PLACES."""


class _Declared(NamedTuple):
    bars: Bars
    rib_spacing: float | None
    by_default: bool


def share_top_bars(roster: Roster, joints: Joints) -> None:
    """Copy bars to the sides that lack them, and report declarations that differ."""
    if not joints.source.size:
        return
    draft = roster.draft
    fields = [f"top_{place}" for place in PLACES[draft.kind]]
    spacings = _rib_spacings(roster)
    declared = {
        (row, side): _Declared(bars, spacings[row], by_default)
        for side, field in enumerate(fields)
        for row, (bars, by_default) in enumerate(
            zip(draft[field].tolist(), draft[field].inherited.tolist(), strict=True)
        )
        if bars is not None
    }
    across: dict[_Side, list[_Side]] = {}
    for row, side, other, other_side in zip(*(column.tolist() for column in joints), strict=True):
        across.setdefault((row, side), []).append((other, other_side))
    # A default is no declaration where a neighbour states its own bars.
    stated = {side for side, entry in declared.items() if not entry.by_default}
    for row, side in [here for here in across if here in declared and here not in stated]:
        if not stated.isdisjoint(across[row, side]):
            del declared[row, side]
            draft[fields[side]].slots[row] = UNKNOWN

    clashes: list[dict[int, list[_Side]]] = [{} for _ in fields]
    for (row, side), others in across.items():
        theirs = [other for other in others if other in declared]
        if (row, side) in declared:
            unlike = [
                other for other in theirs if other < (row, side) and _differ(declared[row, side], declared[other])
            ]
            if unlike:
                clashes[side][row] = [(row, side), *unlike]
        elif draft[fields[side]].slots[row] != UNKNOWN or not theirs:
            continue
        elif any(_differ(declared[theirs[0]], declared[other]) for other in theirs[1:]):
            clashes[side][row] = theirs
        elif len(theirs) == len(others) and (bars := _seen_from(spacings[row], declared[theirs[0]])) is not None:
            draft[fields[side]].put(row, bars, None)

    def cause(side: int, row: int) -> Text:
        listed = "; ".join(
            f"{roster.ids[at[0]]}.{fields[at[1]]} = {declared[at].bars}" for at in clashes[side][row][:5]
        )
        return say("model.top_bars_differ" if len(across[row, side]) == 1 else "model.top_bars_vary", listed=listed)

    for side, field in enumerate(fields):
        draft.report(list(clashes[side]), field, partial(cause, side))


def _rib_spacings(roster: Roster) -> list[float | None]:
    """The width over which a member counts its bars: 0 in a beam, infinite in a solid slab, None if unknown."""
    draft = roster.draft
    if draft.kind == "beam":
        return [0.0] * draft.size
    spacings = draft.numbers("rib_spacing")
    spacings[draft.among("type", "solid", "stair")] = math.inf
    return [None if math.isnan(spacing) else spacing for spacing in spacings.tolist()]


def _seen_from(rib_spacing: float | None, declared: _Declared) -> Bars | None:
    """A neighbour's bars as this member has them. Bars by the rib are spread, unless the ribs match."""
    if rib_spacing == declared.rib_spacing or all(group.spread for group in declared.bars.groups):
        return declared.bars
    return None if declared.rib_spacing is None else _spread(declared.bars, declared.rib_spacing)


def _differ(first: _Declared, second: _Declared) -> bool:
    if first.rib_spacing == second.rib_spacing and first.bars is second.bars:
        return False
    return _differ_in_meaning(first, second)


@lru_cache(maxsize=4096)
def _differ_in_meaning(first: _Declared, second: _Declared) -> bool:
    """The order of groups does not count, nor a grade that only one side states."""
    grades = [{group.grade for group in entry.bars.groups} - {None} for entry in (first, second)]
    one, other = (
        _amounts(_spread(entry.bars, entry.rib_spacing) if first.rib_spacing and second.rib_spacing else entry.bars)
        for entry in (first, second)
    )
    return one != other or (all(grades) and grades[0] != grades[1])


def _spread(bars: Bars, rib_spacing: float | None) -> Bars:
    width = rib_spacing if rib_spacing and math.isfinite(rib_spacing) else 1.0

    def spread(group: BarGroup) -> BarGroup:
        if group.spread:
            return group
        if group.count:
            return replace(group, count=None, spacing=round(width / group.count, 9))
        return replace(group, area=(group.area or 0) / width, per_metre=True)

    return Bars(tuple(tuple(map(spread, layer)) for layer in bars.layers))


def _amounts(bars: Bars) -> list[dict[object, float]]:
    """For each layer, how much there is of each size."""
    layers = []
    for layer in bars.layers:
        amounts: Counter[object] = Counter()
        for group in layer:
            amount = 1 / group.spacing if group.spacing else group.count or (group.area or 0) * 1e4
            amounts[group.diameter, group.spread] += round(amount * 1e9)
        layers.append({size: round(amount / 1e9, 5) for size, amount in amounts.items()})
    return layers
