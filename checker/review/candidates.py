"""The practical changes of one field that are worth trying on a member."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from ..base.arrays import code_of, object_of
from ..base.data import load_data
from ..bindings.bars import amount
from ..engine.evaluation import Evaluation
from ..language.units import parse_unit
from ..model.cells.bars import BarGroup, Bars
from ..model.fields import CONTINUOUS, FIELDS

_SPREAD_FIELDS = ("mesh", "stirrups", "skin")


@dataclass(frozen=True)
class Candidate:
    """`size` is how large the change is, as a share of what it changes."""

    field: str
    value: float
    size: float


@cache
def _stock() -> dict[str, Any]:
    stock: dict[str, Any] = load_data("review", "changes.yaml")
    return stock


def candidates(evaluation: Evaluation, kind: str, row: int, failed: Collection[str]) -> Iterator[Candidate]:
    """`failed` holds the ids of the rules that the member fails."""
    now = {name: float(evaluation.values[kind, name][row]) for name in evaluation.rules.inputs[kind]}
    stated = {name for name in now if not math.isnan(evaluation.stated(kind, name)[row])}
    has_ribs = kind == "beam" or (kind == "slab" and evaluation.values[kind, "ribs"][row] == 1)
    for name, value in now.items():
        if math.isnan(value) or (name in ("hf", "bw", "mesh", "stirrups") and not has_ribs):
            continue
        grid = _stock()["numbers"].get(name)
        if grid and (name in stated or name != "hf") and ("only_for" not in grid or grid["only_for"] in failed):
            yield from _numbers(kind, name, grid, {other: now[other] for other in stated | {name}})
        elif FIELDS[kind][name].type == "bars" and (name in stated or name == "stirrups"):
            edge = now.get(name.replace("top_", "edge_")) if name.startswith("top_") else None
            # Bars counted by the rib mean another thing in the slab next door.
            if not (edge == code_of(CONTINUOUS) and any(not group.spread for group in object_of(value).groups)):
                counted = has_ribs and name not in _SPREAD_FIELDS and edge is None
                yield from (Candidate(name, *other) for other in _other_bars(object_of(value), counted))


def _numbers(kind: str, name: str, grid: dict[str, Any], now: dict[str, float]) -> Iterator[Candidate]:
    factor, step = FIELDS[kind][name].unit.factor, float(grid["step"])
    old = now[name] / factor
    ceiling, floor = ([now[other] for other in _listed(grid.get(side)) if other in now] for side in ("under", "over"))
    nearest = round(old / step)
    for new in (step * count for count in range(nearest - int(grid["down"]), nearest + int(grid["up"]) + 1)):
        fits = all(new * factor < limit - 1e-9 for limit in ceiling) and all(
            new * factor > limit + 1e-9 for limit in floor
        )
        if fits and float(grid["least"]) <= new <= float(grid["most"]) and not math.isclose(new, old):
            yield Candidate(name, new * factor, abs(new - old) / float(grid.get("scale", old)))


@lru_cache(maxsize=1024)
def _other_bars(bars: Bars, counted: bool) -> list[tuple[float, float]]:
    """The code and the size of each change."""
    old = sum(map(amount, bars.groups))
    drawn = bars.groups and all(group.diameter for group in bars.groups)
    others = dict.fromkeys(_varied(bars) if drawn else _first_bars(counted))
    return [
        (code_of(other), abs(sum(map(amount, other.groups)) - old) / (old or 1e-4))
        for other in others
        if str(other) != str(bars) and all((g.spacing or math.inf) >= 2 * (g.diameter or 0) for g in other.groups)
    ]


def _varied(bars: Bars) -> Iterator[Bars]:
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
        for count in (last.count + int(more) for more in _stock()["counts"]):
            if count > 0:
                yield Bars((*outer, (*others, replace(last, count=count))))
        yield Bars((*bars.layers, bars.layers[-1]))
    elif all(group.spacing for group in bars.groups):
        yield from (each(spacing=spacing) for spacing in _lengths("spacings_cm"))


def _first_bars(counted: bool) -> Iterator[Bars]:
    for diameter in _lengths("diameters_mm"):
        if counted:
            yield from (Bars(((BarGroup(diameter, int(count)),),)) for count in _stock()["first_counts"])
        else:
            yield from (Bars(((BarGroup(diameter, spacing=spacing),),)) for spacing in _lengths("first_spacings_cm"))


def _lengths(name: str) -> list[float]:
    return [float(size) * parse_unit(name.rpartition("_")[2]).factor for size in _stock()[name]]


def _listed(names: str | list[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else names or []
