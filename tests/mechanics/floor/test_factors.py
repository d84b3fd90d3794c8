"""The models of one floor share their equations, and either library solves them."""

import sys
from dataclasses import replace
from itertools import product
from math import pi

import pytest
from pytest import approx

from lajecheck.mechanics.floor import factors
from lajecheck.mechanics.floor.analysis import Floor
from lajecheck.mechanics.floor.inputs import BeamStiffness, Case, Combination, Connection, Geometry, SlabStiffness
from lajecheck.mechanics.floor.outputs import Mechanism
from tests.mechanics.floor.plans import around, floor, rectangle, sampling, slab, solid, stiffness, uniform
from tests.mechanics.floor.test_frames import BALCONY, TWO_SPANS

SQUARES = rectangle(0, 0, 4, 4), rectangle(4, 0, 8, 4)
HINGED = (Connection.HINGE,) * 4
TWO_SLABS = Geometry(tuple(map(slab, SQUARES)), walls=(*around(SQUARES[0]), *around(SQUARES[1])[:3]))
SAG = 0.00406 * 4**4  # Timoshenko's simply supported square, for q = D = 1


@pytest.fixture(autouse=True, params=["cholmod", "superlu", "superlu with no room"])
def library(request, monkeypatch):
    if request.param == "cholmod":
        pytest.importorskip("cvxopt")
    else:
        monkeypatch.setitem(sys.modules, "cvxopt", None)
    if request.param == "superlu with no room":
        monkeypatch.setattr(factors, "_KEPT_ENTRIES", 0)


def two_slabs(*slabs):
    return Floor(TWO_SLABS, replace(stiffness(TWO_SLABS), slabs=slabs), sampling(TWO_SLABS))


def sags(model):
    return [each.absolute for each in model.forces(uniform(TWO_SLABS)).slab_deflections]


def test_models_that_take_turns_each_keep_their_own_stiffness():
    rigidities = (1, 1), (0.4, 1), (1, 0.25)
    models = [two_slabs(solid(first, HINGED), solid(second, HINGED)) for first, second in rigidities]
    for index in (0, 1, 0, 2, 1):
        assert sags(models[index]) == approx([SAG / d for d in rigidities[index]], rel=0.01)


def test_a_slab_of_other_proportions_is_not_taken_for_a_cracked_one():
    plain = solid(1, HINGED)
    assert sags(two_slabs(plain, plain)) == approx([SAG, SAG], rel=0.01)
    dx, dy, dxy = 1, 0.25, 0.05
    terms = (
        (-1) ** ((m + n) // 2 - 1) / (m * n * (dx * m**4 + 4 * dxy * m**2 * n**2 + dy * n**4))
        for m, n in product(range(1, 30, 2), repeat=2)
    )
    navier = 16 * 4**4 / pi**6 * sum(terms)
    assert sags(two_slabs(plain, SlabStiffness(dx, dy, 0, dxy, HINGED))) == approx([SAG, navier], rel=0.01)


def test_a_softer_span_draws_less_moment():
    on_the_first = Combination(Case(beams={0: 1}))
    for second in (1, 0.25, 1):
        beams = BeamStiffness(1, 1), BeamStiffness(second, 1)
        model = Floor(TWO_SPANS, replace(stiffness(TWO_SPANS), beams=beams), sampling(TWO_SPANS))
        assert model.forces(on_the_first).beams[0].end_hogging[1] == approx(4**2 / 8 * second / (1 + second))


def test_a_mechanism_is_found_and_leaves_the_next_model_sound():
    clamped = {(0, 0): Connection.BEAM}
    with pytest.raises(Mechanism):
        floor(BALCONY, gj=1, springs=0, connections=clamped)
    forces = floor(BALCONY, ei=1e3, gj=1e3, springs=1e3, connections=clamped).forces(uniform(BALCONY))
    assert [column.moments[1].most for column in forces.columns] == approx([4.5 / 2] * 2)


def test_a_matrix_that_cholmod_refuses_is_still_solved(monkeypatch):
    def refuse(*_):
        raise ArithmeticError(7)

    monkeypatch.setattr(factors.Cholmod, "solve", refuse)
    assert sags(two_slabs(solid(1, HINGED), solid(2, HINGED))) == approx([SAG, SAG / 2], rel=0.01)
