from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lajecheck.mechanics.beam import Chains, beam_envelopes, continuous_beam
from lajecheck.mechanics.supports import FIXED
from tests.mechanics import finite_elements
from tests.mechanics.columns import CODES, columns

DIVISIONS = 40


def chain(lengths, ends="SS", stiffness=1, least=0, full=1, points=None, factors=(1, 1), pattern=0, fixity=(1, 1)):
    count = len(lengths)
    end_1, end_2 = np.full((2, count), FIXED)
    end_1[0], end_2[-1] = CODES[ends[0]], CODES[ends[1]]
    numbers = columns(lengths, stiffness, end_1, end_2, least, full, *factors, pattern, *fixity)
    points = np.zeros((count, 0, 3)) if points is None else np.array(points, dtype=float)
    return [np.append(np.arange(1, count), -1), *numbers[:6], points, *numbers[6:]]


def solve(arguments, cap_1=np.inf, cap_2=np.inf):
    return continuous_beam(Chains(*arguments), *columns(cap_1, cap_2, arguments[1])[:2])


def random_chain(seed, count, ends, pattern=1):
    """Its point loads lie on the nodes of the finite elements, the supports and the tips among them."""
    random = np.random.default_rng(seed)
    lengths, least = random.uniform(1.5, 7, count), random.uniform(0, 12, count)
    points = random.uniform(0, 30, (count, 2, 3))
    points[:, :, 0] = random.integers(0, 6, (count, 2)) / 5 * lengths[:, None]
    full = least + random.uniform(0, 20, count)
    return chain(lengths, ends, random.uniform(0.5, 3, count), least, full, points, (1.3, 1.5), pattern)


def every_pattern(arguments, ends):
    """Moment, shear and deflection by pattern, span and station: a solution for each span loaded, added up."""
    _, lengths, stiffness, _, _, least, full, points, *_ = arguments

    def solved(loaded):
        forces = {}
        for (span, _), (at, dead, live) in zip(np.ndindex(points.shape[:2]), points.reshape(-1, 3), strict=True):
            node = span, round(at / lengths[span] * DIVISIONS)
            forces[node] = forces.get(node, 0) + 1.3 * dead + 1.5 * live * loaded[span]
        return finite_elements.beam(lengths, stiffness, ends, np.where(loaded, full, least), forces, DIVISIONS)

    base = solved(np.zeros(len(lengths)))
    changes = [solved(loaded) - base for loaded in np.eye(len(lengths))]
    return (base + np.tensordot(list(product((0, 1), repeat=len(lengths))), changes, 1)).swapaxes(0, 1)


@pytest.mark.parametrize(
    ("ends", "expected"),
    [
        ("SS", (1 / 8, 0, 0, 1 / 2, 1 / 2, 5 / 384)),
        ("SC", (9 / 128, 0, 1 / 8, 3 / 8, 5 / 8, (39 + 55 * 33**0.5) / 65536)),
        ("CC", (1 / 24, 1 / 12, 1 / 12, 1 / 2, 1 / 2, 1 / 384)),
        ("CF", (0, 1 / 2, 0, 1, 0, 1 / 8)),
        ("FC", (0, 0, 1 / 2, 0, 1, 1 / 8)),
    ],
)
def test_single_spans_have_the_closed_forms(ends, expected):
    found = np.ravel(solve(chain([3], ends, stiffness=7, full=2))) / (2 * 3 ** np.array([2, 2, 2, 1, 1, 4]))
    assert found == pytest.approx(expected, rel=1e-4, abs=1e-12)


@pytest.mark.parametrize("pattern", [0, 1])
@pytest.mark.parametrize(
    ("count", "ends"), [(2, "SF"), (2, "FC"), (3, "FF"), (3, "CS"), (4, "FS"), (5, "CC"), (5, "SF")]
)
def test_matches_finite_elements_over_every_pattern(count, ends, pattern):
    arguments = random_chain(count + pattern, count, ends, pattern)
    moment, shear, deflection = every_pattern(arguments, ends)[:, 0 if pattern else -1 :]
    found = solve(arguments)
    assert found.sagging == pytest.approx(moment.max(axis=(0, 2)).clip(0), rel=1e-3, abs=0.05)
    assert found.deflection == pytest.approx(deflection.max(axis=(0, 2)).clip(0), rel=2e-3, abs=0.02)
    at_ends = [*(-moment[:, :, [0, -1]]).max(axis=0).clip(0).T, *np.abs(shear[:, :, [0, -1]]).max(axis=0).T]
    assert np.array(found[1:5]) == pytest.approx(np.array(at_ends), rel=1e-4, abs=0.01)

    drawn = beam_envelopes(Chains(*arguments))
    for span, length in enumerate(arguments[1]):
        x = np.repeat(np.linspace(0, length, DIVISIONS + 1), 2)[1:-1]
        for curve, limit in ((drawn.moment_max, moment.max(axis=0)), (drawn.moment_min, moment.min(axis=0))):
            assert curve[span] == pytest.approx(np.interp(drawn.x[span], x, limit[span]), rel=1e-4, abs=0.01)
    assert drawn.shear_max[:, 0] == pytest.approx(shear[:, :, 0].max(axis=0), rel=1e-4, abs=0.01)
    assert drawn.shear_min[:, -1] == pytest.approx(shear[:, :, -1].min(axis=0), rel=1e-4, abs=0.01)


def test_caps_limit_the_hogging_of_every_pattern():
    arguments = random_chain(1, 4, "CS")
    moment, free = every_pattern(arguments, "CS")[0], solve(arguments)
    cap_1, cap_2 = 0.75 * free.hogging_1, 0.85 * free.hogging_2
    along = np.repeat(np.linspace(0, 1, DIVISIONS + 1), 2)[1:-1]
    shed_1, shed_2 = ((-moment[:, :, end] - cap).clip(0)[:, :, None] for end, cap in ((0, cap_1), (-1, cap_2)))
    capped = solve(arguments, cap_1, cap_2)
    expected = (moment + shed_1 * (1 - along) + shed_2 * along).max(axis=(0, 2))
    assert capped.sagging == pytest.approx(expected, rel=1e-3, abs=0.05)
    shear = every_pattern(arguments, "CS")[1] + (shed_2 - shed_1) / arguments[1][:, None]
    assert capped.shear_1 == pytest.approx(np.abs(shear[:, :, 0]).max(axis=0))
    assert np.array_equal(capped[1:3], free[1:3])


def test_a_nan_cap_spoils_only_its_own_sagging_and_shears():
    effects = np.array(solve(chain([4, 4, 1], "SF"), [np.nan, np.inf, np.nan]))
    assert np.argwhere(np.isnan(effects)).tolist() == [[0, 0], [0, 2], [3, 0], [3, 2], [4, 0], [4, 2]]


def test_the_shear_diagram_jumps_at_a_point_load():
    drawn = beam_envelopes(Chains(*chain([4], full=0, points=[[(1, 8, 0)]])), stations=3)
    assert drawn.x.tolist() == [[0, 1, 1, 2, 4]]
    assert drawn.shear_max.tolist() == [[6, 6, -2, -2, -2]]
    assert drawn.moment_min.tolist() == [[0, 6, 6, 4, 0]]


def test_a_long_chain_acts_as_fixed_spans():
    effects = solve(chain([5] * 100))
    assert (effects.sagging[50], effects.hogging_1[50]) == pytest.approx((25 / 24, 25 / 12))


@pytest.mark.parametrize(("count", "ends"), [(1, "SF"), (1, "FF"), (2, "FF")])
def test_a_mechanism_gives_nan(count, ends):
    assert np.isnan(solve(chain([3] * count, ends))).all()
    assert np.isnan(beam_envelopes(Chains(*chain([3] * count, ends)))).all()


@pytest.mark.parametrize("following", [[1, 2, 0], [2, 2, -1], [1, 2, 1], [1, 2, 3]])
def test_loops_forks_and_loose_links_give_nan(following):
    assert np.isnan(solve([np.array(following), *chain([3, 3, 3])[1:]])).all()


@pytest.mark.parametrize("spoiled", range(1, 11))
def test_shuffled_chains_are_independent_and_nan_spoils_a_whole_one(spoiled):
    chains = [random_chain(1, 3, "FS"), random_chain(2, 4, "SC"), random_chain(3, 1, "SS")]
    batch = [np.concatenate(parts) for parts in zip(*chains, strict=True)]
    batch[spoiled][5] = np.nan
    order = np.random.default_rng(spoiled).permutation(8)
    place = np.argsort(order)
    batch[0] = np.append(place, -1)[[1, 2, -1, 4, 5, 6, -1, -1]]
    expected = np.hstack([solve(chains[0]), np.full((6, 4), np.nan), solve(chains[2])])
    assert np.array_equal(np.array(solve([column[order] for column in batch]))[:, place], expected, equal_nan=True)


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.integers(0, 1000), st.integers(3, 8), st.text("SCF", min_size=2, max_size=2))
def test_a_mirrored_chain_has_mirrored_effects(seed, count, ends):
    arguments = random_chain(seed, count, ends)
    mirrored = [arguments[0], *(column[::-1].copy() for column in arguments[1:])]
    mirrored[3:5] = mirrored[4], mirrored[3]
    mirrored[7][:, :, 0] = mirrored[1][:, None] - mirrored[7][:, :, 0]
    found = np.array(solve(mirrored))[[0, 2, 1, 4, 3, 5], ::-1]
    assert found == pytest.approx(np.array(solve(arguments)), abs=1e-8)
