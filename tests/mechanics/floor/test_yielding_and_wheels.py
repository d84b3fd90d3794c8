"""Redistribution and wheels on a floor, against statics and the panel solver."""

from pytest import approx

from lajecheck.mechanics.floor.inputs import Caps, Case, Combination
from tests.mechanics.floor.plans import floor, uniform
from tests.mechanics.floor.test_frames import BOTH, TWO_SPANS
from tests.mechanics.floor.test_plates import as_beams, strip


def test_a_beam_that_yields_over_its_support_sags_more():
    beam = floor(TWO_SPANS).redistributed(BOTH, Caps(beam_ends={(0, 1): 1.5, (1, 0): 1.6})).beams[0]
    assert 1.49 < beam.end_hogging[1] <= 1.5
    assert beam.sagging == approx((2 - 1.5 / 4) ** 2 / 2, rel=0.01)


def test_caps_that_are_not_reached_change_nothing():
    beam = floor(TWO_SPANS).redistributed(BOTH, Caps(beam_ends={(0, 1): 2.5})).beams[0]
    assert beam.end_hogging[1] == approx(2)


def test_a_joint_that_yields_keeps_each_span_in_equilibrium():
    geometry = strip(0, 4, 8, walls=(0, 4, 8))
    forces = as_beams(geometry).redistributed(uniform(geometry), Caps({(0, 1): 1.2}))
    assert 1.19 < forces.slabs[1].hogging["x1"].value <= 1.2
    assert forces.slabs[1].sagging[0].value == approx((2 - 1.2 / 4) ** 2 / 2, rel=0.01)
    assert forces.total_reaction == approx(32)


def test_a_cantilever_cannot_shed_its_moment():
    geometry = strip(0, 4, 6, walls=(0, 4))
    assert as_beams(geometry).redistributed(uniform(geometry), Caps({(1, 3): 1.95})) is None


def test_each_slab_is_judged_under_its_own_wheel_at_its_worst_place():
    geometry = strip(0, 4, 5.5, walls=(0, 4))
    structure = floor(geometry, width=4)
    wheels = structure.under_wheels(Combination(Case({1: 1})), {0: 8, 1: 10}, 0.1)
    # A mean over the whole width is the moment of a beam, which statics gives.
    assert wheels[1].hogging["x1"].value == approx(1.5**2 / 2 + 10 * 1.45 / 4, rel=0.01)
    assert wheels[0].hogging["x2"].value == approx(1.5**2 / 2, rel=0.01)
    assert wheels[0].side_reactions[3].most == approx(8 * 3.95 / 4 - 1.5**2 / 2, rel=0.01)
