"""The ends of continuous beams, against closed forms and a direct solution by slope and deflection."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lajecheck.mechanics.beam import Chains, continuous_beam
from lajecheck.mechanics.beam_ends import eased_shears, fixities, inner_shears, least_reactions
from tests.mechanics.columns import columns
from tests.mechanics.test_beam import chain, every_pattern, random_chain

seeds = st.integers(0, 10_000)


def hogging_on_springs(lengths, stiffness, loads, fixity):
    """At each support, under uniform loads. A fixity φ is a spring of 3 EI/l × φ/(1 − φ)."""
    count = len(lengths)
    matrix, forces = np.zeros((count + 1, count + 1)), np.zeros(count + 1)
    for span, (length, rigidity, load) in enumerate(zip(lengths, stiffness, loads, strict=True)):
        matrix[span : span + 2, span : span + 2] += rigidity / length * np.array([[4, 2], [2, 4]])
        forces[span : span + 2] += load * length**2 / 12 * np.array([1, -1])
    for node, share in zip((0, -1), fixity, strict=True):
        matrix[node, node] += 3 * stiffness[node] / lengths[node] * share / max(1 - share, 1e-12)
    turns = np.linalg.solve(matrix, forces)
    clamped = loads * lengths**2 / 12
    first = clamped[0] - stiffness[0] / lengths[0] * (4 * turns[0] + 2 * turns[1])
    return np.array([first, *(clamped + stiffness / lengths * (2 * turns[:-1] + 4 * turns[1:]))])


def uniform_chain(seed, count, fixity=(1, 1)):
    random = np.random.default_rng(seed)
    lengths, stiffness, least = random.uniform(3, 7, count), random.uniform(0.5, 3, count), random.uniform(5, 12, count)
    return Chains(
        *chain(lengths, "CC", stiffness, least, least + random.uniform(0, 9, count), pattern=1, fixity=fixity)
    )


def envelope_on_springs(chains, fixity):
    patterns = product(*zip(chains.least_load, chains.full_load, strict=True))
    return np.max([hogging_on_springs(chains.span, chains.stiffness, np.array(loads), fixity) for loads in patterns], 0)


@settings(max_examples=25)
@given(seeds, st.integers(1, 4), st.tuples(st.floats(0, 1), st.floats(0, 1)))
def test_a_partly_fixed_end_is_a_spring(seed, count, fixity):
    fixity = np.round(fixity, 3)
    chains = uniform_chain(seed, count, fixity)
    effects = continuous_beam(chains)
    found = [effects.hogging_1[0], *effects.hogging_2]
    assert found == pytest.approx(envelope_on_springs(chains, fixity).clip(0), abs=1e-6)


@settings(max_examples=25)
@given(seeds, st.integers(1, 4), st.tuples(st.floats(0, 1.2), st.floats(0, 1.2)))
def test_each_end_is_as_fixed_as_its_cap_allows(seed, count, shares):
    chains = uniform_chain(seed, count)
    caps = np.round(shares, 3) * np.abs(envelope_on_springs(chains, (1, 1))[[0, -1]]) + 1e-3
    cap_1, cap_2 = np.full((2, count), np.nan)
    cap_1[0], cap_2[-1] = caps
    found = fixities(chains, cap_1, cap_2)
    fixity = found.at_1[0], found.at_2[-1]
    for share, moment, cap in zip(fixity, envelope_on_springs(chains, fixity)[[0, -1]], caps, strict=True):
        assert moment == pytest.approx(cap, rel=1e-4) or (share == 1 and moment < cap)


def test_an_end_with_no_bars_is_a_pin():
    assert fixities(Chains(*chain([4], "CC")), *columns(0, np.nan)) == (0, 1)


@settings(max_examples=10)
@given(seeds, st.sampled_from(["SS", "CS", "SF", "FF"]))
def test_the_least_reactions_of_two_spans_add_up_to_the_supports(seed, ends):
    arguments = random_chain(seed, 4, ends)
    arguments[7][:, :, 0] = arguments[1][:, None] * [0.2, 0.6]
    shear = every_pattern(arguments, ends)[1]
    found = least_reactions(Chains(*arguments))
    assert found.at_2[:-1] + found.at_1[1:] == pytest.approx((shear[:, 1:, 0] - shear[:, :-1, -1]).min(axis=0))


def test_a_load_on_a_support_holds_it_down():
    assert np.ravel(least_reactions(Chains(*chain([4], points=[[(4, 9, 0)]])))) == pytest.approx([2, 11])


def test_the_shear_near_a_support():
    # 10 kN/m over 4 m and 100 kN at 0.5 m: 20 + 87.5 kN at end 1, and 20 + 12.5 kN at end 2.
    loaded = Chains(*chain([4], full=10, points=[[(0.5, 100, 0)]]))
    assert np.ravel(eased_shears(loaded, *columns(0.4, 0.4, 1, 1))) == pytest.approx([16 + 87.5 / 2, 16 + 12.5])
    assert np.ravel(eased_shears(loaded, *columns(0, 0, 0, 0))) == pytest.approx([107.5, 32.5])
    assert np.ravel(inner_shears(loaded, *columns(0.5, 1))) == pytest.approx([102.5, 22.5])
    overhang = Chains(*chain([2], "FC", full=10, points=[[(1.5, 100, 0)]]))
    assert eased_shears(overhang, *columns(0, 0.4, 0, 1)).at_2 == pytest.approx(16 + 50)
