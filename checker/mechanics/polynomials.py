"""Polynomials on [0, 1], whole or in pieces, that meet the supports of its ends: one direction of a Ritz solution."""

from functools import cache
from typing import NamedTuple

import numpy as np

from .supports import FIXED, FREE, Floats

Ends = tuple[float, float]
SAMPLES_PER_TERM = 8


class Basis(NamedTuple):
    """Shape functions, one to a column."""

    ends: Ends
    products: Floats  # [i, j] holds the integrals of the products of derivatives i and j
    samples: Floats  # value, slope and curvature, at stations that include both ends
    means: Floats  # over each piece


@cache
def whole(ends: Ends, terms: int) -> Basis:
    """The lowest polynomials that the supports allow."""
    return pieces(ends, np.ones(1), terms + len(_held(ends)), SAMPLES_PER_TERM * terms)


def pieces(ends: Ends, lengths: Floats, count: int, intervals: int) -> Basis:
    """Polynomials of `count` coefficients on each piece, with continuous slope, sampled at `intervals` + 1 stations.

    They are combined into something like a beam's modes of vibration, in which a plate's stiffness is nearly diagonal.
    """
    legendre, roots = _legendre(count, intervals), np.sqrt(lengths)
    series = _twice_integrated(lengths, count)
    if held := _held(ends):
        at_ends = legendre[0] @ series[:, :count] / roots[0], legendre[-1] @ series[:, -count:] / roots[-1]
        conditions = np.array([at_ends[end][order] for end, order in held])
        series = series @ np.linalg.svd(conditions)[2][len(held) :].T
    series = series @ np.linalg.inv(np.linalg.cholesky((series.transpose(0, 2, 1) @ series).sum(axis=0))).T
    series = series @ np.linalg.svd(series[0], full_matrices=False)[2].T
    by_piece = series.reshape(3, len(lengths), count, -1) / roots[:, None, None]
    products = series.transpose(0, 2, 1)[:, None] @ series
    return Basis(ends, products, (legendre @ by_piece).reshape(3, -1, series.shape[2]), by_piece[0, :, 0].copy())


def _held(ends: Ends) -> list[tuple[int, int]]:
    """Each end and derivative that a support holds at zero."""
    return [(at, order) for at, end in enumerate(ends) for order in range(int(end != FREE) + int(end == FIXED))]


@cache
def _legendre(count: int, intervals: int) -> Floats:
    """Orthonormal Legendre polynomials of [0, 1], one to a column, at stations that crowd towards the ends."""
    centred = -np.cos(np.linspace(0, np.pi, intervals + 1))
    values = [np.ones_like(centred), centred]
    for degree in range(2, count):
        values.append((2 - 1 / degree) * centred * values[-1] - (1 - 1 / degree) * values[-2])
    normalised: Floats = np.stack(values, axis=-1) * np.sqrt(2.0 * np.arange(count) + 1)
    return normalised


def _twice_integrated(lengths: Floats, count: int) -> Floats:
    """1, x and the functions whose curvature is one Legendre polynomial on one piece, which are well conditioned.

    Value, slope and curvature are given as coefficients of each piece's orthonormal polynomials.
    """
    size, roots = len(lengths) * count, np.sqrt(lengths)
    steps = np.outer(lengths, np.append(0.5 / np.sqrt(4.0 * np.arange(1, count) ** 2 - 1), 0)).ravel()[:-1]
    integrate = np.diag(steps, -1) - np.diag(steps, 1)
    integrate[::count, ::count] = np.tril(np.outer(roots, roots)) - np.diag(lengths / 2)
    curved = np.flatnonzero(np.arange(size) % count < count - 2)
    curvature = np.zeros((size, len(curved) + 2))
    curvature[curved, np.arange(len(curved)) + 2] = 1
    slope = integrate @ curvature
    slope[::count, 1] = roots
    value = integrate @ slope
    value[::count, 0] = roots
    return np.array([value, slope, curvature])
