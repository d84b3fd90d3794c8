"""The floor's beams and columns against statics, closed forms and OpenSees."""

from dataclasses import replace

import pytest
from pytest import approx

from lajecheck.mechanics.floor.analysis import Floor
from lajecheck.mechanics.floor.inputs import BeamStiffness, Case, Column, Combination, Connection, Geometry, Line
from lajecheck.mechanics.floor.outputs import Mechanism
from tests.mechanics.floor import opensees
from tests.mechanics.floor.plans import bays, floor, posts, rectangle, sampling, slab, solved, stiffness, uniform

TWO_SPANS = Geometry(beams=(Line((0, 0), (4, 0)), Line((4, 0), (8, 0))), columns=posts([(0, 0), (4, 0), (8, 0)]))
BOTH = Combination(Case(beams={0: 1, 1: 1}))
BALCONY = Geometry((slab(rectangle(0, 0, 4, 1.5)),), (Line((0, 0), (4, 0)),), posts([(0, 0), (4, 0)]))


def test_two_continuous_spans():
    forces = floor(TWO_SPANS).forces(BOTH)
    beam = forces.beams[0]
    assert (beam.sagging, *beam.end_hogging, *beam.end_shears) == approx((9 / 8, 0, 2, 1.5, 2.5))
    assert beam.shear_between(0.3, 3.6) == approx(2.1)
    assert beam.deflection.relative == approx(4**4 / 185, rel=0.005)
    assert [column.reaction.most for column in forces.columns] == approx([1.5, 5, 1.5])


def test_one_beam_over_a_column_hogs_inside():
    beam = floor(replace(TWO_SPANS, beams=(Line((0, 0), (8, 0)),))).forces(Combination(Case(beams={0: 1}))).beams[0]
    assert (beam.inner_hogging, *beam.end_hogging) == approx((2, 0, 0))
    assert [each.force.most for each in beam.meetings] == approx([1.5, 5, 1.5])


def test_a_hinge_frees_both_spans():
    beams = BeamStiffness(1, 1, (False, True)), BeamStiffness(1, 1)
    forces = Floor(TWO_SPANS, replace(stiffness(TWO_SPANS), beams=beams), sampling(TWO_SPANS)).forces(BOTH)
    assert [beam.sagging for beam in forces.beams] == approx([2, 2])


def test_columns_restrain_a_beam_by_their_springs():
    geometry = Geometry(beams=TWO_SPANS.beams[:1], columns=TWO_SPANS.columns[:2])
    forces = floor(geometry, gj=1, springs=1.5).forces(Combination(Case(beams={0: 1})))
    moment = 4**2 / 12 * 1.5 / (1.5 + 2 / 4)
    assert forces.beams[0].end_hogging == approx((moment, moment))
    assert [column.moments[0].most for column in forces.columns] == approx([moment, -moment])


def test_a_beam_passes_its_reaction_to_the_one_that_carries_it():
    beams = Line((0, 0), (6, 0)), Line((2, 0), (2, 4))
    geometry = Geometry(beams=beams, columns=posts([(0, 0), (6, 0), (2, 4)]), loads=(((2, 1.1),),))
    carrier, carried = floor(geometry).forces(Combination(Case(loads={0: 4}))).beams
    assert carried.end_reactions[0] == approx((2.9, 2.9))
    assert carried.sagging == approx(2.9 * 1.1)
    assert carrier.meetings[1].force == approx((-2.9, -2.9))
    assert carrier.sagging == approx(2.9 * 2 * 4 / 6)


def test_a_beam_off_its_columns_centres_bends_them():
    columns = tuple(Column((x, 0), 0.2, 0.6, links=((x, 0.25),)) for x in (0, 4))
    geometry = Geometry(beams=(Line((0, 0.25), (4, 0.25)),), columns=columns)
    column = floor(geometry, gj=1, springs=10).forces(Combination(Case(beams={0: 1}))).columns[0]
    assert (column.reaction.most, column.moments[1].most) == approx((2, 2 * 0.25))


def test_a_slab_clamped_to_a_beam_twists_it():
    forces = solved(BALCONY, ei=1e3, gj=1e3, springs=1e3, connections={(0, 0): Connection.BEAM})
    beam = forces.beams[0]
    assert [column.moments[1].most for column in forces.columns] == approx([4.5 / 2] * 2)
    assert abs(beam.torque).max() == approx(4.5 / 2, rel=0.07)
    assert forces.slabs[0].hogging["y1"].value == approx(1.5**2 / 2, rel=0.05)


@pytest.mark.parametrize(("connection", "springs"), [(Connection.BEAM, 0), (Connection.HINGE, 1e3)])
def test_a_balcony_whose_rotation_nothing_holds_is_a_mechanism(connection, springs):
    with pytest.raises(Mechanism) as raised:
        floor(BALCONY, gj=1, springs=springs, connections={(0, 0): connection})
    assert (raised.value.slabs, raised.value.beams) == ((0,), ())


def test_a_mechanism_names_only_what_moves():
    with pytest.raises(Mechanism) as raised:
        geometry = replace(TWO_SPANS, columns=TWO_SPANS.columns[:2])
        beams = BeamStiffness(1, 1), BeamStiffness(1, 1, (True, False))
        Floor(geometry, replace(stiffness(geometry), beams=beams), sampling(geometry))
    assert raised.value.beams == (1,)


def test_a_twist_that_no_load_sets_off_is_told_and_harmless():
    assert floor(TWO_SPANS, gj=1).spinning == (0, 1)
    assert floor(TWO_SPANS, gj=1, springs=1).spinning == ()


def test_a_column_with_no_beam_gives_the_moment_at_its_face():
    # A square slab on one central column: statics gives the whole moment at a face, and a mean over its width.
    geometry = Geometry((slab(rectangle(-1, -1, 1, 1)),), columns=posts([(0, 0)], 0.4))
    forces = solved(geometry, width=2, springs=1)
    assert forces.columns[0].reaction.most == approx(4)
    assert forces.fields.displacement.max() > 0
    assert 1 <= forces.face_hogging[0][0].value / (0.8**2 / 2) < 1.25  # Wood and Armer add the twisting
    assert forces.slabs[0].inner_hogging[0].value < 0.01


def test_four_bays_agree_with_opensees():
    pytest.importorskip("openseespy")
    theirs, geometry = opensees.solved_bays(2), bays(2, 2)
    clamped = {(slab, side): Connection.BEAM for slab in range(4) for side in range(4)}
    structure = floor(geometry, d=opensees.D, ei=opensees.EI, gj=opensees.GJ, connections=clamped)
    ours = structure.forces(uniform(geometry, opensees.LOAD))
    assert ours.slab_deflections[0].absolute == approx(theirs.displacement, rel=0.005)
    assert [column.reaction.most for column in ours.columns] == approx(theirs.reactions, rel=0.005)
    assert (ours.beams[0].sagging, ours.beams[0].end_hogging[1]) == approx((theirs.sagging, theirs.hogging), rel=0.01)


@pytest.mark.parametrize("aside", [0, 0.008])
def test_a_beam_that_crosses_another_inside_a_column_hogs_at_its_end(aside):
    """Both columns are rigid, so the 4 m between the crossings is a beam with fixed ends."""
    columns = tuple(Column((x, 0), 0.4, 0.2, links=((x, 0), (link, aside))) for x, link in ((-0.13, 0), (4.13, 4)))
    beams = Line((-0.13, 0), (4.13, 0)), Line((0, -1), (0, 1)), Line((4, -1), (4, 1))
    beam = floor(Geometry(beams=beams, columns=columns), gj=1, springs=1e9).forces(Combination(Case(beams={0: 1})))
    beam = beam.beams[0]
    assert (*beam.end_hogging, beam.inner_hogging) == approx((4**2 / 12, 4**2 / 12, 0))
    assert beam.end_shears == approx((2, 2))
