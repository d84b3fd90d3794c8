"""Other bars that a designer might put in place of the present ones."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from ..base.arrays import code_of
from ..base.data import load_data
from ..bindings.bars import amount
from ..language.units import parse_unit
from ..model.cells.bars import BarGroup, Bars

Change = tuple[float, float]
"""The code of the new bars, and how large the change is as a share of the old."""


@cache
def stock() -> dict[str, Any]:
    changes: dict[str, Any] = load_data("review", "changes.yaml")
    return changes


@lru_cache(maxsize=1024)
def other_bars(bars: Bars, *, counted: bool, stirrups: bool) -> list[Change]:
    """Of another size, number or spacing. They keep their cut lengths."""
    old = sum(map(amount, bars.groups))
    drawn = bars.groups and all(group.diameter for group in bars.groups)
    least, most = map(float, stock()["steel_shares"])
    found = []
    for other in dict.fromkeys(_varied(bars, stirrups) if drawn else _first_bars(counted)):
        new = sum(map(amount, other.groups))
        fit = all((group.spacing or math.inf) >= 2 * (group.diameter or 0) for group in other.groups)
        if fit and str(other) != str(bars) and (not drawn or least * old <= new <= most * old):
            legs = other.groups[0].legs / bars.groups[0].legs if drawn else 1
            found.append((code_of(other), abs(legs * new - old) / (old or 1e-4)))
    return found


@lru_cache(maxsize=1024)
def longer_bars(bars: Bars) -> list[Change]:
    """The same bars, with those under a length cut to it; or all longer by as much."""
    lengths = [group.length for group in bars.groups if group.length]
    step, found = float(stock()["longer"]["step_cm"]) * parse_unit("cm").factor, {}
    for count in range(1, int(stock()["longer"]["up"]) + 1) if lengths else ():
        shortest = (round(min(lengths) / step) + count) * step
        for share in (0, 1):
            new = {old: round(max(old + share * (shortest - min(lengths)), shortest), 6) for old in lengths}
            layers = (tuple(replace(g, length=new.get(g.length or 0)) for g in layer) for layer in bars.layers)
            found[code_of(replace(bars, layers=tuple(layers)))] = sum(map(new.__getitem__, lengths)) / sum(lengths) - 1
    return list(found.items())


def _varied(bars: Bars, stirrups: bool) -> Iterator[Bars]:
    def each(**change: Any) -> Bars:
        # A mesh by its name has its own area and grade, which loose bars do not keep.
        loose = [
            [replace(g, area=None, per_metre=False, grade=None) if g.area else g for g in layer]
            for layer in bars.layers
        ]
        return Bars(tuple(tuple(replace(group, **change) for group in layer) for layer in loose))

    yield from (each(diameter=diameter) for diameter in _lengths("diameters_mm"))
    *outer, (*others, last) = bars.layers
    if last.count:
        for count in (last.count + int(more) for more in stock()["counts"]):
            if count > 0:
                yield Bars((*outer, (*others, replace(last, count=count))))
        yield Bars((*bars.layers, bars.layers[-1]))
    elif all(group.spacing for group in bars.groups):
        yield from (each(spacing=spacing) for spacing in _lengths("spacings_cm"))
    if stirrups:
        yield from (each(legs=last.legs + int(more)) for more in stock()["more_legs"])


def _first_bars(counted: bool) -> Iterator[Bars]:
    for diameter in _lengths("diameters_mm"):
        if counted:
            yield from (Bars(((BarGroup(diameter, int(count)),),)) for count in stock()["first_counts"])
        else:
            yield from (Bars(((BarGroup(diameter, spacing=spacing),),)) for spacing in _lengths("first_spacings_cm"))


def _lengths(name: str) -> list[float]:
    return [float(size) * parse_unit(name.rpartition("_")[2]).factor for size in stock()[name]]
