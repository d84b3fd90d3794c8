"""Generated chains of strips, against statics that does not share the rules' reading."""

import os
from itertools import product

import numpy as np
import pytest

import lajecheck
from tests.reference.statics import collapse_factor, elastic, free_moments, total_load
from tests.reference.strips import FACTOR, random_strips

CHAINS = 3000 if os.environ.get("LAJECHECK_FUZZ") else 120


@pytest.fixture(scope="module")
def chains():
    """Each chain, as pairs of a strip and its member."""
    generated = [random_strips(seed) for seed in range(CHAINS)]
    result = lajecheck.check({"slabs": [strip.fields for strips in generated for strip in strips]}, suggest=False)
    members = {member.id: member for member in result.designs[0].members}
    return [[(strip, members[strip.fields["id"]]) for strip in strips] for strips in generated]


def heavy(chain):
    return chain[0][0].fields["live"] > 5


def fully_loaded(chain):
    return not heavy(chain) and not any(strip.overhang for strip, _ in chain)


def patterns(chain):
    return list(product((0, 1), repeat=len(chain))) if heavy(chain) else [(1,) * len(chain)]


def end_moments(strip, member):
    """Hogging, per metre."""
    return [member.values.get("md_" + edge, 0) / strip.width for edge in strip.ends]


def reactions(chain, load):
    edges = [
        (member, edge) for strip, member in chain for end, edge in enumerate(strip.ends) if strip.support(end) != "free"
    ]
    return sum(member.workings.value(f"reaction_{load}_{edge}") for member, edge in edges)


def test_reactions_add_up_to_the_loads(chains):
    for chain in chains:
        assert reactions(chain, "perm") == pytest.approx(sum(total_load(strip, 0) for strip, _ in chain), rel=3e-3)
        ratio = reactions(chain, "d") / sum(FACTOR * total_load(strip, 1) for strip, _ in chain)
        assert ratio > 0.997 and (ratio < 1.003 or not fully_loaded(chain))


def test_span_and_support_moments_add_up_to_the_static_moment(chains):
    for strip, member in (pair for chain in chains if fully_loaded(chain) for pair in chain):
        first, second = end_moments(strip, member)
        free = FACTOR * free_moments(strip, 1)
        needed = (free - np.linspace(first, second, len(free))).max()
        found = member.values["md_" + strip.axis] / strip.width
        # A support that sags has no hogging moment to report, and its span takes more.
        sags = any(moment == 0 and strip.support(end) != "simple" for end, moment in enumerate((first, second)))
        assert found > needed - 0.01 * free.max() and (sags or found < max(needed, 0) + 0.01 * free.max())


def test_moments_and_deflections_are_those_of_beam_elements(chains):
    small = [chain for chain in chains if len(chain) <= 3 and (heavy(chain) or fully_loaded(chain))]
    for chain in small[: CHAINS // 10]:
        strips = [strip for strip, _ in chain]
        cases = [list(elastic(strips, lives)) for lives in patterns(chain)]
        lasting = [list(elastic(strips, 0.4 * np.array(lives))) for lives in patterns(chain)]
        for number, (strip, member) in enumerate(chain):
            if strip.overhang:
                continue
            moments = FACTOR * np.array([case[number][0] for case in cases])
            scale = 0.01 * np.abs(moments).max()
            assert member.values["md_" + strip.axis] / strip.width == pytest.approx(max(0, moments.max()), abs=scale)
            for edge, node in zip(strip.ends, (0, -1), strict=True):
                hogging = member.workings.value("hogging_d_" + edge)
                assert hogging == pytest.approx(max(0, -moments[:, node].min()), abs=scale)
            sinking = max(case[number][1].max() for case in lasting)
            assert member.workings.value("sag_qp") / strip.rigidity() == pytest.approx(sinking, rel=0.03, abs=2e-5)


def test_a_cantilevers_tip_sinks_as_beam_elements_say(chains):
    for chain in [chain for chain in chains if len(chain) == 2 and any(strip.overhang for strip, _ in chain)][
        : CHAINS // 10
    ]:
        strips = [strip for strip, _ in chain]
        number = next(number for number, strip in enumerate(strips) if strip.overhang)
        (strip, member), (back, behind) = chain[number], chain[1 - number]
        tip = list(elastic(strips, [0.4 * strip.overhang for strip in strips]))[number][1][-number]
        turn = behind.workings.value(f"plain_turn_qp_{back.ends[number]}")
        own = member.workings.value("sag_qp") / strip.rigidity()
        assert own + turn * strip.span == pytest.approx(tip, rel=0.02, abs=2e-5)


def test_a_chain_that_passes_in_bending_does_not_collapse(chains):
    verdicts = [
        {c.verdict for _, member in chain for c in member.checks if c.rule in ("flexure.bottom", "flexure.top")}
        for chain in chains
    ]
    factors = {"pass": [], "warn": [], "fail": []}
    for chain, found in zip(chains, verdicts, strict=True):
        worst = next(verdict for verdict in ("undetermined", "fail", "warn", "pass") if verdict in found)
        strips = [strip for strip, _ in chain]
        cases = patterns(chain) if worst != "fail" else patterns(chain)[-1:]
        factors[worst].append(min(collapse_factor(strips, lives) for lives in cases))
    assert min(factors["pass"] + factors["warn"]) > 0.995
    # The chains test something: many lean on a route, some come close to collapse, and many do collapse.
    assert len(factors["warn"]) > CHAINS / 20 and min(factors["warn"]) < 1.1
    assert sum(factor < 1 for factor in factors["fail"]) > CHAINS / 20
