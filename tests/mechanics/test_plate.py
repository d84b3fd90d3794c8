from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lajecheck.mechanics.plate import loaded_plate, plate_coefficients
from tests.mechanics import finite_elements
from tests.mechanics.columns import STABLE, both_ways, codes, is_singular, one

LX, LY = 3.0, 4.1


@cache
def meshed(poisson, twist):
    xs, ys = ((1 - np.cos(np.linspace(0, np.pi, 25))) / 4 + np.linspace(0, 0.5, 25)) * np.array([[LX], [LY]])
    return finite_elements.Plate(xs, ys, "SSSS", poisson, twist)


def reference(edges, poisson=0.2, twist=1.0):
    mesh = meshed(poisson, twist)
    return finite_elements.Plate(mesh.xs, mesh.ys, edges, poisson, mesh_of=mesh)


def assert_close(found, expected, edges):
    """The elements' moments are themselves up to 1 % out, and those of a singular corner depend on the mesh."""
    margin = 0.002 * expected[:4].max()
    assert found[[0, 2]] == pytest.approx(expected[[0, 2]], rel=0.01, abs=margin * (10 if is_singular(edges) else 1))
    assert found[[1, 3]] == pytest.approx(expected[[1, 3]], rel=0.06 if is_singular(edges) else 0.01)
    assert found[4] == pytest.approx(expected[4], rel=0.003)


@pytest.mark.parametrize("ratio", [1, 1.02, 1.37, 1.9, 2.6, 5.1, 19])
def test_simple_edges_match_naviers_series(ratio):
    m, n = np.arange(1, 100, 2)[:, None] * np.pi, np.arange(1, 100 * ratio, 2) * np.pi / ratio
    terms = 16 / (ratio * m * n * (m**2 + n**2) ** 2) * np.sin(m / 2)
    waves = np.sin(np.outer(np.linspace(0, ratio / 2, 400), n))
    expected = [(waves @ (terms * factor).sum(axis=0)).max() for factor in (m**2 + 0.2 * n**2, n**2 + 0.2 * m**2, 1)]
    assert both_ways(plate_coefficients, 1, ratio, "SSSS", 0.2, 1)[::2] == pytest.approx(expected, rel=0.002)


# Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, with ν = 0.3.
@pytest.mark.parametrize(
    ("edges", "ratio", "effect", "published"),
    [
        ("SSSS", 1, "sagging", 0.0479),
        ("SSSS", 2, "sagging", 0.1017),
        ("SSSS", 2, "deflection", 0.01013),
        ("CCCC", 1, "hogging", 0.0513),
        ("CCCC", 1.5, "hogging", 0.0757),
        ("CCCC", 2, "deflection", 0.00254),
        ("CCSS", 1, "hogging", 0.0697),
        ("SSSF", 1, "sagging", 0.112),
        ("SSSF", 1, "deflection", 0.01286),
    ],
)
def test_published_values(edges, ratio, effect, published):
    effects = one(plate_coefficients, 1, ratio, *codes(edges), 0.3, 1)
    assert getattr(effects, effect) == pytest.approx(published, rel=0.004)


@pytest.mark.parametrize("edges", STABLE)
def test_every_edge_condition_matches_finite_elements(edges):
    plate = reference(edges)
    found = both_ways(plate_coefficients, LX, LY, edges, 0.2, 1) * LX ** np.array([2, 2, 2, 2, 4])
    assert_close(found, plate.effects(plate.pressure()), edges)


@pytest.mark.parametrize("edges", ["SSSS", "CSCS", "CCSS", "CCCC"])
def test_no_twisting_stiffness_matches_finite_elements(edges):
    plate = reference(edges, 0.0, 0.0)
    found = both_ways(plate_coefficients, LX, LY, edges, 0, 0) * LX ** np.array([2, 2, 2, 2, 4])
    assert_close(found, plate.effects(plate.pressure()), edges)


@pytest.mark.parametrize("span", [0.01, 0.3, 1, 7, 31, 33, 500])
@pytest.mark.parametrize(
    ("ends", "strip"), [("SS", (1 / 8, 0, 5 / 384)), ("CC", (1 / 24, 1 / 12, 1 / 384)), ("CF", (0, 1 / 2, 1 / 8))]
)
def test_free_sides_without_poissons_effect_make_a_beam(span, ends, strip):
    found = one(plate_coefficients, span, 1, *codes(ends + "FF"), 0, 1) / max(span, 1) ** np.array([2, 2, 4])
    assert found == pytest.approx(strip, rel=0.002, abs=1e-6)


def test_an_endless_plate_is_a_strip():
    assert one(plate_coefficients, 1, 1e4, *codes("SSCC"), 0.2, 1) == pytest.approx((1 / 8, 0, 5 / 384), rel=0.005)


@pytest.mark.parametrize("edges", [edges for edges in STABLE if edges.count("F") == 1])
def test_edge_loads_match_finite_elements(edges):
    plate = reference(edges)
    expected = np.maximum(*(plate.effects(5 * plate.pressure() + plate.edge_load(6, moment)) for moment in (0, 0.4)))
    assert_close(both_ways(loaded_plate, LX, LY, edges, 0.2, 5, 6, 0.4), expected, edges)


@pytest.mark.parametrize("force", [2, -1])
def test_a_long_balcony_is_a_cantilever(force):
    effects = one(loaded_plate, 2, 50, *codes("CFSS"), 0.2, 5, force, 1.5)
    assert effects.hogging == pytest.approx(5 * 2**2 / 2 + force * 2 + 1.5, rel=0.002)
    assert effects.deflection == pytest.approx(5 * 2**4 / 8 + force * 2**3 / 3 + 1.5 * 2**2 / 2, rel=0.002)


def test_an_edge_moment_never_helps():
    without, with_it = (both_ways(loaded_plate, 2, 3, "SFSS", 0.2, 5, 0, moment) for moment in (0, 2))
    assert without == pytest.approx(
        both_ways(plate_coefficients, 2, 3, "SFSS", 0.2, 1) * 5 * 2.0 ** np.array([2] * 4 + [4])
    )
    assert (with_it >= without).all()
    assert with_it[4] > without[4]


@pytest.mark.parametrize(
    "row",
    [
        (3, 4, *codes("FFFF"), 0.2, 1),
        (3, 4, *codes("SFFF"), 0.2, 1),
        (3, 4, *codes("SFSF"), 0, 0),
        (0, 4, *codes("SSSS"), 0.2, 1),
        (np.inf, 4, *codes("SSSS"), 0.2, 1),
        (3, 4, 7, 0, 0, 0, 0.2, 1),
    ],
)
def test_mechanisms_and_nonsense_give_nan(row):
    assert np.isnan(one(plate_coefficients, *row)).all()


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.floats(1, 8), st.floats(1, 8), st.sampled_from(STABLE))
def test_mirroring_and_turning_change_nothing(lx, ly, edges):
    near, far, side_1, side_2 = codes(edges)
    plain = one(plate_coefficients, lx, ly, near, far, side_1, side_2, 0.2, 1)
    assert one(plate_coefficients, lx, ly, near, far, side_2, side_1, 0.2, 1) == plain
    assert one(plate_coefficients, lx, ly, far, near, side_1, side_2, 0.2, 1).sagging == plain.sagging
    assert one(plate_coefficients, ly, lx, side_1, side_2, near, far, 0.2, 1).deflection == plain.deflection
