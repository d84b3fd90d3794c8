"""Polynomials on [0, 1] that meet the supports of its two ends: one direction of a Ritz solution."""

from functools import cache
from typing import NamedTuple

import numpy as np

from .supports import FIXED, FREE, Floats

Ends = tuple[float, float]
SAMPLES_PER_TERM = 8


class Basis(NamedTuple):
    """Shape functions, one to a column."""

    series: Floats  # value, slope and curvature, as coefficients of orthonormal Legendre polynomials
    samples: Floats  # value, slope and curvature, at stations that crowd towards the ends and include them

    def product(self, left: int, right: int) -> Floats:
        """The integrals of the products of two derivatives."""
        return self.series[left].T @ self.series[right]

    @property
    def area(self) -> Floats:
        area: Floats = self.series[0, 0]
        return area


def legendre(stations: Floats, count: int) -> Floats:
    """The first orthonormal Legendre polynomials of [0, 1], one to a column."""
    centred = 2 * stations - 1
    values = [np.ones_like(centred), centred]
    for degree in range(2, count):
        values.append((2 - 1 / degree) * centred * values[-1] - (1 - 1 / degree) * values[-2])
    return np.stack(values, axis=-1) * np.sqrt(2.0 * np.arange(count) + 1)


@cache
def basis(ends: Ends, terms: int) -> Basis:
    """The lowest polynomials that the supports allow, combined into something like a beam's modes of vibration.

    In those the plate's stiffness matrix is nearly diagonal.
    """
    held = [(order, at) for at, end in enumerate(ends) for order in range(int(end != FREE) + int(end == FIXED))]
    count = terms + len(held)
    at_stations = legendre((1 - np.cos(np.linspace(0, np.pi, SAMPLES_PER_TERM * terms + 1))) / 2, count)
    series = _twice_integrated(count)
    if held:
        conditions = np.array([at_stations[-at] @ series[order] for order, at in held])
        series = series @ np.linalg.svd(conditions)[2][len(held) :].T
    mass, slope, bending = series.transpose(0, 2, 1) @ series
    whiten = np.linalg.inv(np.linalg.cholesky(mass + slope + bending)).T
    series = series @ (whiten @ np.linalg.eigh(whiten.T @ mass @ whiten)[1])
    return Basis(series, at_stations @ series)


def _twice_integrated(count: int) -> Floats:
    """1, x and the polynomials whose curvatures are Legendre's, which keep high degrees well conditioned."""
    degrees = np.arange(1, count)
    steps = 0.5 / np.sqrt(4.0 * degrees**2 - 1)
    integrate = np.diag(steps, -1) - np.diag(steps, 1)
    curvature = np.eye(count, k=2)
    slope = integrate @ curvature
    slope[0, 1] = 1
    value = integrate @ slope
    value[0, 0] = 1
    return np.array([value, slope, curvature])
