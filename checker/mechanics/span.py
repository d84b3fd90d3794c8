"""Statics of single spans under a uniform load, point loads and end moments. Sagging and downwards are positive."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .supports import Floats, Indices, scatter

SEARCH_INTERVALS = 12
SEARCH_HALVINGS = 5
ROUNDING = 1e-12


class BeamEffects(NamedTuple):
    sagging: Floats
    hogging_1: Floats
    hogging_2: Floats
    shear_1: Floats
    shear_2: Floats
    deflection: Floats


def magnitudes(effects: list[Floats], rows: Indices, count: int) -> BeamEffects:
    """Among `count` rows of NaN. An effect that is negative, or only rounding error, is exactly zero."""
    values = np.array(effects)
    return BeamEffects(*scatter(np.where(values <= ROUNDING * np.nanmax(values, axis=0), 0.0, values), rows, count))


class Spans(NamedTuple):
    """The last axis is the row. Loads may have axes before it, for load cases, and broadcast with the arguments."""

    length: Floats
    uniform: Floats
    at: Floats  # one item for each point load
    forces: Floats  # likewise

    def mirrored(self) -> "Spans":
        return self._replace(at=self.length - self.at)

    def root_moment(self) -> Floats:
        """The moment at end 2 when end 1 is free."""
        moment: Floats = -self.uniform * self.length**2 / 2
        for at, force in zip(self.at, self.forces, strict=True):
            moment = moment - force * (self.length - at)
        return moment

    def rotation(self) -> Floats:
        """EI × the rotation of end 1 on simple supports."""
        rotation: Floats = self.uniform * self.length**3 / 24
        for at, force in zip(self.at, self.forces, strict=True):
            rotation = rotation + force * (at * (self.length - at) * (2 * self.length - at) / (6 * self.length))
        return rotation

    def shear(self, x: Floats, moment_1: Floats, moment_2: Floats, after: np.ndarray | bool = True) -> Floats:
        """The shear just after x, or just before. A load on an end never enters the span."""
        shear: Floats = self.uniform * (self.length / 2 - x) + (moment_2 - moment_1) / self.length
        for at, force in zip(self.at, self.forces, strict=True):
            passed = ((at < x) | ((at == x) & after) | (at == 0)) & (at < self.length)
            shear = shear + force * (1 - at / self.length - passed)
        return shear

    def moment(self, x: Floats, moment_1: Floats, moment_2: Floats) -> Floats:
        rest = self.length - x
        moment: Floats = self.uniform * (x * rest / 2) + (moment_1 * rest + moment_2 * x) / self.length
        for at, force in zip(self.at, self.forces, strict=True):
            moment = moment + force * (np.minimum(x * (self.length - at), at * rest) / self.length)
        return moment

    def sagging(self, moment_1: Floats, moment_2: Floats) -> Floats:
        """The largest moment: at an end, under a point load, or where the shear vanishes after one of those."""
        largest: Floats = np.maximum(moment_1, moment_2)
        inverse = np.divide(1, self.uniform, out=np.zeros_like(self.uniform), where=self.uniform > 0)
        for start in (np.zeros_like(self.length), *self.at):
            x = np.clip(start + self.shear(start, moment_1, moment_2) * inverse, start, self.length)
            largest = np.maximum(largest, self.moment(x, moment_1, moment_2))
        return largest

    def deflected(self, moment_1: Floats, moment_2: Floats, drop_1: Floats, drop_2: Floats) -> Callable[..., Floats]:
        """EI × the deflection as a function of x, given that of the two ends."""
        slope = self.rotation() + (2 * moment_1 + moment_2) * self.length / 6 + (drop_2 - drop_1) / self.length
        square, quartic = -moment_1 / 2, self.uniform / 24
        cubic = -self.shear(np.zeros_like(self.length), moment_1, moment_2, after=False) / 6
        inner = [(at, force * (at > 0) / 6) for at, force in zip(self.at, self.forces, strict=True)]

        def deflection(x: Floats) -> Floats:
            total: Floats = drop_1 + x * (slope + x * (square + x * (cubic + x * quartic)))
            for at, force in inner:
                past = np.maximum(x - at, 0)
                total += force * past * past * past
            return total

        return deflection


def peak(curve: Callable[[Floats], Floats], length: Floats) -> Floats:
    """The largest value of a smooth curve on [0, length]: the best of a few stations, then ever closer around it."""
    where = np.zeros_like(length)
    best = curve(where)

    def consider(x: Floats) -> None:
        nonlocal where, best
        value = curve(x)
        where, best = np.where(value > best, x, where), np.maximum(value, best)

    step = length / SEARCH_INTERVALS
    for station in range(1, SEARCH_INTERVALS + 1):
        consider(station * step)
    for _ in range(SEARCH_HALVINGS):
        step = step / 2
        for x in (np.maximum(where - step, 0), np.minimum(where + step, length)):
            consider(x)
    return best
