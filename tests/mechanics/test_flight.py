import numpy as np
import pytest

from lajecheck.mechanics.flight import stair_flight
from tests.mechanics.columns import codes, columns, one


def integrated(span, ends, landing, flight, start, length, cosine, force, couple):
    """Sum thin slices, and solve the four end conditions for the moment, shear, slope and deflection at x = 0."""
    x, step = np.linspace(0, span, 40001, retstep=True)
    sloping = (x[1:] - step / 2 > start) & (x[1:] - step / 2 < start + length)

    def total(slices):
        return np.concatenate([[0], np.cumsum(slices * step)])

    def curves(first, loaded):
        shear = first[0] - loaded * total(np.where(sloping, flight, landing))
        moment = first[1] + total((shear[1:] + shear[:-1]) / 2)
        slope = first[2] - total((moment[1:] + moment[:-1]) / 2 / np.where(sloping, cosine, 1))
        return np.array([shear, moment, slope, first[3] + total((slope[1:] + slope[:-1]) / 2)])

    conditions = []
    for at, end, sign in ((0, ends[0], -1), (-1, ends[1], 1)):
        known = {"S": {1: 0, 3: 0}, "C": {2: 0, 3: 0}, "F": {0: sign * force, 1: -couple}}[end]
        conditions += [(curve, at, value) for curve, value in known.items()]
    units, loaded = [curves(unit, 0) for unit in np.eye(4)], curves(np.zeros(4), 1)
    matrix = [[unit[curve, at] for unit in units] for curve, at, _ in conditions]
    shear, moment, _, w = curves(
        np.linalg.solve(matrix, [value - loaded[curve, at] for curve, at, value in conditions]), 1
    )
    return np.maximum([moment.max(), -moment[0], -moment[-1], abs(shear[0]), abs(shear[-1]), w.max()], 0)


@pytest.mark.parametrize("ends", ["SS", "SC", "CS", "CC", "CF", "FC"])
@pytest.mark.parametrize(("start", "length"), [(0, 4), (0.6, 2.2), (2.5, 9), (0, 1), (5, 1), (1, 0)])
def test_matches_numerical_integration(ends, start, length):
    loads = (6.5, 9.0, start, length, 0.82, 2.0, 0.8)
    expected = integrated(4, ends, *loads)
    assert one(stair_flight, 4, *codes(ends), *loads) == pytest.approx(expected, rel=2e-4, abs=1e-6)


def test_a_flight_from_end_to_end_has_the_closed_form():
    expected = (9 * 16 / 8, 0, 0, 18, 18, 5 * 9 * 4**4 / 384 / 0.8)
    assert one(stair_flight, 4, *codes("SS"), 1, 9, 0, 4, 0.8, 3, 3) == pytest.approx(expected)


def test_a_cantilever_has_no_sagging_at_all():
    assert not stair_flight(*columns(np.linspace(1, 3, 50), *codes("CF"), 6.1, 8.3, 0.3, 0.9, 0.8, 0, 0)).sagging.any()


@pytest.mark.parametrize("ends", ["SF", "FS", "FF"])
def test_a_mechanism_gives_nan(ends):
    assert np.isnan(one(stair_flight, 4, *codes(ends), 1, 9, 0, 4, 0.8, 0, 0)).all()
