import numpy as np
import pytest

from lajecheck.base.data import load_data
from lajecheck.mechanics.patch import PATCHES, RATIOS, patch_coefficients, table_key
from lajecheck.mechanics.placement import worst_moments
from lajecheck.mechanics.plate import plate_coefficients
from tests.mechanics import finite_elements, wheel_table
from tests.mechanics.columns import STABLE, both_ways, codes, is_singular, one


@pytest.mark.parametrize("ratio", [1, 1.3, 3])
@pytest.mark.parametrize("patch", [0.022, 0.09, 0.268, 0.7, 1])
def test_simple_edges_match_naviers_series(ratio, patch):
    m, n = np.arange(1, 800, 2)[:, None] * np.pi, np.arange(1, 800 * ratio) * np.pi / ratio
    terms = 4 / ratio * np.sinc(m * patch / 2 / np.pi) * np.sinc(n * patch / 2 / np.pi) / (m**2 + n**2) ** 2
    places = np.sin(np.outer(np.linspace(patch / 2, ratio / 2, 40), n)) ** 2
    expected = [(places @ (terms * factor).sum(axis=0)).max() for factor in (m**2 + 0.2 * n**2, n**2 + 0.2 * m**2)]
    assert both_ways(patch_coefficients, 1, ratio, "SSSS", 0.2, patch)[::2] == pytest.approx(expected, rel=0.005)


@pytest.fixture(scope="module")
def mesh():
    return finite_elements.Plate(np.linspace(0, 1, 25), np.linspace(0, 1.25, 31), "SSSS", 0.2)


@pytest.mark.parametrize("edges", STABLE)
def test_every_edge_condition_matches_finite_elements_over_a_grid_of_places(mesh, edges, patch_loads):
    plate = finite_elements.Plate(mesh.xs, mesh.ys, edges, 0.2, mesh_of=mesh)
    expected = plate.effects(patch_loads)[:4]
    found = both_ways(patch_coefficients, 1, 1.25, edges, 0.2, 1 / 3)
    assert found[::2] == pytest.approx(expected[::2], rel=0.03)
    assert found[1::2] == pytest.approx(expected[1::2], rel=0.08 if is_singular(edges) else 0.03)


@pytest.fixture(scope="module")
def patch_loads(mesh):
    def load(left, bottom):
        return mesh.pressure(lambda x, y: 9.0 * (x > left) * (x < left + 1 / 3) * (y > bottom) * (y < bottom + 1 / 3))

    return np.array([load(left, bottom) for left in mesh.xs[:17:2] for bottom in mesh.ys[:23:2]]).T


def test_a_small_load_near_a_fixed_edge_nears_the_half_planes_moment():
    assert one(patch_coefficients, 1, 3, *codes("CSSS"), 0.2, 0.01).hogging == pytest.approx(1 / np.pi, rel=0.02)


@pytest.mark.parametrize("span", [20, 100])
def test_a_narrow_plate_is_a_beam(span):
    assert one(patch_coefficients, span, 1, *codes("SSFF"), 0, 1).sagging == pytest.approx(span / 4 - 1 / 8, rel=0.02)
    assert one(patch_coefficients, span, 1, *codes("CFFF"), 0, 1).hogging == pytest.approx(span - 1 / 2, rel=0.02)


def test_a_patch_larger_than_the_plate_is_a_uniform_load():
    uniform = one(plate_coefficients, 2, 2, *codes("CSCC"), 0.2, 1)
    assert one(patch_coefficients, 2, 2, *codes("CSCC"), 0.2, 5) == pytest.approx(uniform[:2], rel=0.01)


@pytest.mark.parametrize(("edges", "patch"), [("SFFF", 0.2), ("SSSS", 0), ("SSSS", -1)])
def test_mechanisms_and_nonsense_give_nan(edges, patch):
    assert np.isnan(one(patch_coefficients, 3, 4, *codes(edges), 0.2, patch)).all()


@pytest.mark.parametrize("number", range(0, len(STABLE), 4))
def test_the_table_is_what_the_solver_finds(number):
    """If the solver has changed, write the table again: python -m tests.mechanics.wheel_table"""
    kind, ratio, size = wheel_table.kinds()[number], number % 14, number * 3 % len(PATCHES)
    line = load_data("mechanics", "patches.yaml")[table_key(kind, ratio)]
    tabulated = np.array(line.split(), float).reshape(len(PATCHES), -1)[size]
    assert tabulated == pytest.approx(worst_moments(kind, RATIOS[ratio], PATCHES[size]), rel=1e-3, abs=1e-6)
