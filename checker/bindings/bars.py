"""Functions that read reinforcement. Each takes columns, and is computed once for each distinct set of bars."""

import math
from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ..base.arrays import Floats, code_of, map_codes, object_of
from ..base.data import load_data
from ..language.types import FLAG, RATIO, WORD, Function, Type, number_in
from ..language.units import parse_unit
from ..model.cells.bars import NO_TRUSS, BarGroup, Bars, Truss

BARS, TRUSS = Type("bars"), Type("truss")
_LENGTH, _AREA, _AREA_PER_METRE = map(number_in, ("m", "m2", "m2/m"))


@cache
def _notation() -> dict[str, Any]:
    notation: dict[str, Any] = load_data("bindings", "notation.yaml")
    return notation


def _graded(bars: Bars, steel: str) -> Bars:
    """The bars with a grade each: their own, the member's, or that in which their size is sold."""

    def grade(group: BarGroup) -> str:
        millimetres = round((group.diameter or 0) / parse_unit("mm").factor, 3)
        is_wire = millimetres in map(float, _notation()["wire_sizes_mm"])
        by_size: str = _notation()["wire_grade" if is_wire else "bar_grade"]
        return group.grade or (by_size if steel == "by_size" else steel)

    return Bars(tuple(tuple(replace(group, grade=grade(group)) for group in layer) for layer in bars.layers))


def _with_truss(bars: Bars, truss: Truss) -> Bars:
    if not truss.bottom:
        return bars
    wires = BarGroup(truss.bottom, int(_notation()["truss_bottom_wires"]), grade=_notation()["wire_grade"])
    lowest, *others = bars.layers or ((),)
    return Bars(((*lowest, wires), *others))


def _outer_pair(bars: Bars) -> Bars:
    """The two largest bars of the outermost layer."""
    singles = [replace(group, count=1) for layer in bars.layers[:1] for group in layer for _ in range(group.count or 0)]
    pair = sorted(singles, key=_diameter, reverse=True)[:2]
    return Bars(((replace(pair[0], count=2),) if pair[1:] == pair[:1] else tuple(pair),)) if pair else Bars()


def _diameter(group: BarGroup) -> float:
    return math.nan if group.diameter is None else group.diameter


def amount(group: BarGroup) -> float:
    """The area, or the area per metre of bars that are spread."""
    if group.area is not None:
        return group.area
    return math.pi * _diameter(group) ** 2 / 4 * (1 / group.spacing if group.spacing else group.count or 0)


def _area(bars: Floats, width: Floats, grade: str | None = None) -> Floats:
    def total(spread: bool) -> Floats:
        return map_codes(
            bars, lambda found: sum(amount(g) for g in found.groups if g.spread == spread and grade in (None, g.grade))
        )

    per_metre = total(True)
    return total(False) + np.where(per_metre == 0, 0, per_metre * width)


def largest_diameter(groups: tuple[BarGroup, ...]) -> float:
    return float(np.max([0, *map(_diameter, groups)]))


def _spacing(bars: Bars) -> float:
    """Between neighbouring bars of the outermost layer, where several sizes alternate."""
    spacings = [group.spacing for layer in bars.layers[:1] for group in layer]
    return 1 / sum(1 / (spacing or math.nan) for spacing in spacings) if spacings else math.nan


def _grade(bars: Bars) -> float:
    largest = max(bars.groups, key=lambda group: (group.diameter or 0, amount(group)), default=BarGroup())
    return code_of(largest.grade or _notation()["bar_grade"])


def _centroid(bars: Bars, gap: float) -> float:
    """From the outer face of the outermost layer, with the layers `gap` clear of each other."""
    depth = moment = area = 0.0
    for layer in bars.layers:
        thickness, steel = largest_diameter(layer), sum(map(amount, layer))
        depth, moment, area = depth + thickness + gap, moment + steel * (depth + thickness / 2), area + steel
    return moment / area if area else 0.0


def _least_gap(bars: Bars, width: float) -> float:
    """The clear gap in the most crowded layer. A lone bar has all the width that it leaves."""
    gaps = []
    for layer in bars.layers:
        count = sum(group.count or math.nan for group in layer)
        gaps.append((width - sum(_diameter(group) * (group.count or 0) for group in layer)) / max(count - 1, 1))
    return float(np.min([width, *gaps]))


def _zone_areas(stirrups: Bars) -> list[float]:
    return [sum(amount(group) * group.legs for group in zone) for zone in stirrups.layers] or [0.0]


def _widest_spacing(stirrups: Bars) -> float:
    return float(np.max([_spacing(Bars((zone,))) for zone in stirrups.layers] or [math.nan]))


def _fewest_legs(stirrups: Bars, join: Callable[[list[int]], int]) -> float:
    return min((join([group.legs for group in zone]) for zone in stirrups.layers), default=0)


def _one_face(skin: Bars) -> Bars:
    """The lighter face of 2x3 φ8 or 3φ8 | 2φ8. In 3x2 φ8, each pair has one bar on each face."""
    if skin.multiplied and all(group.count == 2 for group in skin.groups):
        return Bars(((replace(skin.groups[0], count=len(skin.layers)),),))
    return Bars(tuple(sorted(skin.layers, key=lambda face: sum(map(amount, face)))[:1]))


def _lengths(bars: Bars) -> list[float]:
    return [group.length for group in bars.groups if group.length] or [math.nan]


def _at_least(bars: Bars, length: float) -> float:
    """The bars that are that long, or whose length is not stated."""
    layers = (tuple(group for group in layer if (group.length or math.inf) >= length - 1e-9) for layer in bars.layers)
    return code_of(Bars(tuple(filter(None, layers))))


def _reading(read: Callable[[Bars], float], result: Type) -> Function:
    return Function((BARS,), result, lambda bars: map_codes(bars, read))


def _by_pairs(compute: Callable[[Any, float], float]) -> Callable[[Floats, Floats], Floats]:
    def run(bars: Floats, other: Floats) -> Floats:
        known = ~np.isnan(bars + other)
        pairs, positions = np.unique(bars[known] + 1j * other[known], return_inverse=True)
        answers = np.full(len(bars), np.nan)
        answers[known] = np.array([compute(object_of(pair.real), pair.imag) for pair in pairs.tolist()])[positions]
        return answers

    return run


def _combining(combine: Callable[[Bars, Any], Bars], other: Type) -> Function:
    return Function((BARS, other), BARS, _by_pairs(lambda bars, code: code_of(combine(bars, object_of(code)))))


def constant(value: Hashable, sort: Type) -> Function:
    return Function((), sort, lambda: np.float64(code_of(value)))


BAR_FUNCTIONS = {
    "no_bars": constant(Bars(), BARS),
    "no_truss": constant(NO_TRUSS, TRUSS),
    "graded": _combining(_graded, WORD),
    "with_truss": _combining(_with_truss, TRUSS),
    "outer_pair": _reading(lambda bars: code_of(_outer_pair(bars)), BARS),
    "bar_area": Function((BARS, _LENGTH), _AREA, _area),
    "bar_area_of": Function((BARS, _LENGTH, WORD), _AREA, lambda bars, b, grade: _area(bars, b, object_of(grade[0]))),
    "bar_diameter": _reading(lambda bars: largest_diameter(bars.groups), _LENGTH),
    "bar_spacing": _reading(_spacing, _LENGTH),
    "bar_count": _reading(lambda bars: sum(group.count or 0 for group in bars.groups), RATIO),
    "bar_layers": _reading(lambda bars: len(bars.layers), RATIO),
    "bar_grade": _reading(_grade, WORD),
    "bar_centroid": Function((BARS, _LENGTH), _LENGTH, _by_pairs(_centroid)),
    "bar_gap": Function((BARS, _LENGTH), _LENGTH, _by_pairs(_least_gap)),
    "stirrup_area": _reading(lambda bars: min(_zone_areas(bars)), _AREA_PER_METRE),
    "stirrup_area_most": _reading(lambda bars: max(_zone_areas(bars)), _AREA_PER_METRE),
    "stirrup_spacing": _reading(_widest_spacing, _LENGTH),
    "stirrup_legs": _reading(lambda bars: _fewest_legs(bars, max), RATIO),
    "stirrup_legs_together": _reading(lambda bars: _fewest_legs(bars, sum), RATIO),
    "bar_diameter_least": _reading(lambda bars: min(map(_diameter, bars.groups), default=0), _LENGTH),
    "one_face": _reading(lambda bars: code_of(_one_face(bars)), BARS),
    "has_length": _reading(lambda bars: any(group.length for group in bars.groups), FLAG),
    "has_all_lengths": _reading(lambda bars: bool(bars.groups) and all(group.length for group in bars.groups), FLAG),
    "bar_length": _reading(lambda bars: min(_lengths(bars)), _LENGTH),
    "bar_length_most": _reading(lambda bars: max(_lengths(bars)), _LENGTH),
    "bars_at_least": Function((BARS, _LENGTH), BARS, _by_pairs(_at_least)),
    "has_bars": _reading(lambda bars: any(amount(group) > 0 for group in bars.groups), FLAG),
    "has_diameter": _reading(lambda bars: all(group.diameter for group in bars.groups), FLAG),
    "is_spread": _reading(lambda bars: any(group.spread for group in bars.groups), FLAG),
    "one_grade": _reading(lambda bars: len({group.grade for group in bars.groups}) <= 1, FLAG),
}
