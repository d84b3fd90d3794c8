"""Functions that make up reinforcement: to suggest bars, or to try sizes on steel stated as an area."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np

from ..base.arrays import Floats, code_of, object_of
from ..base.data import load_data
from ..language.types import FLAG, RATIO, Function, Type, number_in
from ..language.units import parse_unit
from ..model.cells.bars import BarGroup, Bars
from .bars import BARS

_LENGTH = number_in("m")
_SLACK = 1e-9
_MOST_BARS = 200


@cache
def _sizes() -> Floats:
    return np.array([float(size) * parse_unit("mm").factor for size in load_data("bindings", "sizes.yaml")["sizes_mm"]])


def _size_beside(diameter: Floats, upwards: bool) -> Floats:
    """Beyond the sizes that are sold, the first or the last of them."""
    sizes = _sizes()
    place = sizes.searchsorted(diameter - _SLACK) if upwards else sizes.searchsorted(diameter + _SLACK) - 1
    return np.where(np.isnan(diameter), np.nan, sizes.take(place, mode="clip"))


def _spaced(diameter: float, spacing: float) -> Bars | None:
    return Bars(((BarGroup(diameter, spacing=spacing),),)) if diameter > 0 and spacing > 0 else None


def _counted(diameter: float, count: float, per_layer: float) -> Bars | None:
    if count <= 0:
        return Bars()
    return _in_layers(BarGroup(diameter, int(count)), per_layer) if diameter > 0 else None


def _area_alone(area: float, width: float, spread: float) -> Bars:
    return Bars(((BarGroup(area=area / width if spread else area, per_metre=bool(spread)),),)) if area else Bars()


def _in_layers(group: BarGroup, per_layer: float) -> Bars | None:
    count, room = group.count or 0, max(1, int(per_layer))
    if count > _MOST_BARS:
        return None
    return Bars(tuple((replace(group, count=min(room, count - laid)),) for laid in range(0, count, room)))


def _sized(code: float, diameter: float, per_layer: float) -> Bars | None:
    """The same area in bars of about that size. Counted bars are whole, so their size gives a little."""
    bars, one = object_of(code), math.pi * diameter**2 / 4

    def of_size(group: BarGroup) -> BarGroup:
        if group.diameter or not group.area:
            return group
        if group.per_metre:
            return replace(group, diameter=diameter, spacing=one / group.area, area=None, per_metre=False)
        count = max(1, round(group.area / one))
        return replace(group, diameter=math.sqrt(4 * group.area / (count * math.pi)), count=count, area=None)

    if one == 0:
        return None
    sized = replace(bars, layers=tuple(tuple(map(of_size, layer)) for layer in bars.layers))
    alone = len(bars.groups) == 1 and sized != bars and sized.groups[0].count
    return _in_layers(sized.groups[0], per_layer) if alone else sized


def _making(make: Callable[..., Bars | None], *parameters: Type) -> Function:
    def run(*columns: Floats) -> Floats:
        table = np.array(columns).T
        known = ~np.isnan(table).any(axis=1)
        distinct, positions = np.unique(table[known], axis=0, return_inverse=True)
        made = [make(*row) for row in distinct.tolist()]
        answers = np.full(len(table), np.nan)
        answers[known] = np.array([math.nan if bars is None else code_of(bars) for bars in made])[positions.ravel()]
        return answers

    return Function(parameters, BARS, run, costly=True)


SIZING_FUNCTIONS = {
    "round_up": Function((RATIO,), RATIO, lambda value: np.ceil(value - _SLACK) + 0.0),
    "round_down": Function((RATIO,), RATIO, lambda value: np.floor(value + _SLACK)),
    "next_size": Function((_LENGTH,), _LENGTH, partial(_size_beside, upwards=True)),
    "size_within": Function((_LENGTH,), _LENGTH, partial(_size_beside, upwards=False)),
    "spaced_bars": _making(_spaced, _LENGTH, _LENGTH),
    "counted_bars": _making(_counted, _LENGTH, RATIO, RATIO),
    "bars_of": _making(_area_alone, number_in("m2"), _LENGTH, FLAG),
    "sized": _making(_sized, BARS, _LENGTH, RATIO),
}
