"""Top bars over a shared edge or support: declared on one side, they serve both."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from ...base.arrays import Floats, Ints, Mask, code_of, object_of
from ...base.text import Text, say
from ..cells.bars import BarGroup, Bars
from ..cells.cell_column import UNKNOWN
from ..member_cells import MemberCells
from .joints import PLACES, Joints

# The width over which a member counts its bars is its rib spacing, or one of these.
_BEAM, _UNKNOWN_RIBS, _SOLID = 0.0, -1.0, math.inf
_MAX_LISTED = 5


def share_top_bars(members: MemberCells, joints: Joints) -> None:
    """Copy bars to the sides that lack them, and report declarations that differ."""
    if joints.source.size:
        sides = _Sides(members, joints)
        sides.yield_defaults()
        sides.share()


class _Sides:
    """Every side of every member, numbered `side * size + row`. Joint `i` joins `here[i]` to `there[i]`."""

    def __init__(self, members: MemberCells, joints: Joints) -> None:
        self.members = members
        self.fields = [f"top_{place}" for place in PLACES[members.kind]]
        self.columns = [members[field] for field in self.fields]
        self.here = joints.side * members.size + joints.source
        self.there = joints.other_side * members.size + joints.target
        self.widths = np.tile(counting_widths(members), len(self.fields))

    def yield_defaults(self) -> None:
        """A default is no declaration where a neighbour states its own bars."""
        inherited = np.concatenate([column.inherited for column in self.columns])
        stated = np.concatenate([column.known for column in self.columns]) & ~inherited
        sides, rows = np.divmod(self.here[inherited[self.here] & stated[self.there]], self.members.size)
        for side, column in enumerate(self.columns):
            column.slots[rows[sides == side]] = UNKNOWN

    def share(self) -> None:
        here, there = self.here, self.there
        codes = np.concatenate([column.map(code_of) for column in self.columns])
        declared, blank = ~np.isnan(codes), np.concatenate([column.blank for column in self.columns])
        # Each side is compared through the side that speaks for it: itself, or else one of its neighbours.
        speaker = np.arange(codes.size)
        offered = blank[here] & declared[there]
        speaker[here[offered]] = there[offered]
        compared = offered | (declared[here] & declared[there] & (here > there))
        pairs = np.array([speaker[here[compared]], there[compared]])
        differ = list(map(_differ, *codes[pairs].tolist(), *self.widths[pairs].tolist()))
        clashing = np.unique(here[compared][np.array(differ, dtype=bool)])
        for side, field in enumerate(self.fields):
            rows = clashing[clashing // self.members.size == side] % self.members.size
            self.members.report(rows.tolist(), field, partial(self._clash, side, declared))
        takers = np.setdiff1d(here[offered], np.concatenate([here[~declared[there]], clashing]))
        self._copy(takers, speaker[takers], codes)

    def _copy(self, takers: Ints, givers: Ints, codes: Floats) -> None:
        alike: dict[tuple[float, ...], list[int]] = defaultdict(list)
        sides, rows = np.divmod(takers, self.members.size)
        traits = (sides, codes[givers], self.widths[givers], self.widths[takers])
        for row, *key in zip(rows.tolist(), *(trait.tolist() for trait in traits), strict=True):
            alike[tuple(key)].append(row)
        for (side, code, width, own_width), members in alike.items():
            if (bars := seen_from(own_width, object_of(code), width)) is not None:
                self.columns[int(side)].put(np.array(members), bars, None)

    def _clash(self, side: int, declared: Mask, row: int) -> Text:
        own = side * self.members.size + row
        others = self.there[self.here == own].tolist()
        parties = [divmod(party, self.members.size) for party in (own, *others) if declared[party]][:_MAX_LISTED]
        listed = "; ".join(
            f"{self.members['id'].value(member)}.{self.fields[at]} = {self.columns[at].value(member)}"
            for at, member in parties
        )
        return say("model.top_bars_differ" if len(others) == 1 else "model.top_bars_vary", listed=listed)


def counting_widths(members: MemberCells) -> Floats:
    """The width over which each member counts its bars."""
    if members.kind == "beam":
        return np.full(members.size, _BEAM)
    ribs = np.nan_to_num(members.numbers("rib_spacing"), nan=_UNKNOWN_RIBS)
    return np.where(members.among("type", "solid", "stair"), _SOLID, ribs)


def seen_from(own_width: float, bars: Bars, width: float) -> Bars | None:
    """A neighbour's bars as this member has them. Bars by the rib are spread, unless the ribs match."""
    if own_width == width or all(group.spread for group in bars.groups):
        return bars
    return None if width == _UNKNOWN_RIBS else _spread(bars, width)


def bars_differ(first: Bars, second: Bars, *widths: float) -> bool:
    return _differ(code_of(first), code_of(second), *widths)


@lru_cache(maxsize=4096)
def _differ(first_code: float, second_code: float, *widths: float) -> bool:
    """Whether two declarations mean different steel. Order does not count, nor a grade that only one states."""
    both: list[Bars] = [object_of(first_code), object_of(second_code)]
    if min(widths) > 0:
        both = list(map(_spread, both, widths))
    first, second = ({group.grade for group in bars.groups} - {None} for bars in both)
    return _amounts(both[0]) != _amounts(both[1]) or bool(first and second and first != second)


def _spread(bars: Bars, width: float) -> Bars:
    strip = 1.0 if width == _SOLID else width

    def spread(group: BarGroup) -> BarGroup:
        if group.spread:
            return group
        if group.count:
            return replace(group, count=None, spacing=round(strip / group.count, 9))
        return replace(group, area=(group.area or 0) / strip, per_metre=True)

    return Bars(tuple(tuple(map(spread, layer)) for layer in bars.layers))


def _amounts(bars: Bars) -> list[dict[object, str]]:
    """For each layer, how much there is of each size."""
    layers = []
    for layer in bars.layers:
        amounts: dict[object, float] = defaultdict(float)
        for group in layer:
            amounts[group.diameter, group.spread] += (
                1 / group.spacing if group.spacing else group.count or group.area or 0
            )
        layers.append({size: f"{amount:.6g}" for size, amount in amounts.items()})
    return layers
