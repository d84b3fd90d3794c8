"""The floor's slabs against published figures, closed forms and the panel solver."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from lajecheck.mechanics.floor.analysis import Floor
from lajecheck.mechanics.floor.inputs import Case, Combination, Connection, Geometry, Line, SlabStiffness, Stiffness
from lajecheck.mechanics.plate import plate_coefficients
from tests.mechanics.columns import both_ways
from tests.mechanics.floor.plans import NU, around, floor, posts, rectangle, sampling, slab, solved, uniform

A = 5.0
SQUARE = rectangle(0, 0, A, A)
CLAMPED = {(0, side): Connection.GROUND for side in range(4)}


def on_walls(outline, **more):
    return Geometry((slab(outline),), walls=around(outline), **more)


def strip(*xs, walls):
    """Slabs side by side, 4 m wide, on walls across them."""
    slabs = tuple(slab(rectangle(a, 0, b, 4)) for a, b in pairwise(xs))
    return Geometry(slabs, walls=tuple(Line((x, 0), (x, 4)) for x in walls))


def as_beams(geometry, across=1.0, connections=None):
    """With no Poisson's ratio, a strip bends exactly as a beam does."""
    slabs = [
        SlabStiffness(
            1, across, 0, across / 2, tuple((connections or {}).get((n, k), Connection.CONTINUOUS) for k in range(4))
        )
        for n in range(len(geometry.slabs))
    ]
    return Floor(geometry, Stiffness(tuple(slabs)), sampling(geometry, shear_distance=0.2))


def moments_at(forces, point):
    return forces.fields.moments[np.hypot(*(forces.fields.points - point).T).argmin()]


@pytest.mark.parametrize(
    ("ratio", "alpha", "beta", "beam"),
    [(10, 0.00466, 0.0460, 0.0466), (2, 0.00677, 0.0523, 0.0419), (0.5, 0.01196, 0.0679, 0.0302)],
)
def test_a_square_on_edge_beams(ratio, alpha, beta, beam):
    forces = solved(Geometry((slab(SQUARE),), around(SQUARE), posts(SQUARE)), ei=ratio * A)
    assert forces.slab_deflections[0].absolute == approx(alpha * A**4, rel=0.005)
    assert moments_at(forces, (A / 2, A / 2))[:2] == approx(beta * A**2, rel=0.005)
    assert [each.sagging for each in forces.beams] == approx([beam * A**3] * 4, rel=0.005)
    assert [each.reaction.most for each in forces.columns] == approx([A**2 / 4] * 4)


@pytest.mark.parametrize(("connections", "alpha", "beta"), [({}, 0.02595, 0.1098), (CLAMPED, 0.00581, 0.0331)])
def test_a_square_on_corner_points_alone_and_as_an_inner_panel(connections, alpha, beta):
    forces = solved(Geometry((slab(SQUARE),), columns=posts(SQUARE, 0.01)), connections=connections)
    assert forces.slab_deflections[0].absolute == approx(alpha * A**4, rel=0.01)
    assert moments_at(forces, (A / 2, A / 2))[:2] == approx(beta * A**2, rel=0.015)


def test_morleys_rhombus_of_60_degrees():
    height = A * np.sqrt(3) / 2
    forces = solved(on_walls(((0, 0), (A, 0), (1.5 * A, height), (A / 2, height))))
    mx, my, mxy = moments_at(forces, (0.75 * A, height / 2))
    assert forces.slab_deflections[0].absolute == approx(0.00256 * A**4, rel=0.02)
    assert np.linalg.eigvalsh([[mx, mxy], [mxy, my]]) == approx(np.array([0.0297, 0.0403]) * A**2, rel=0.02)


def test_an_equilateral_triangle():
    height = 3 * np.sqrt(3)
    deflection = solved(on_walls(((0, 0), (6, 0), (3, height)))).slab_deflections[0]
    assert deflection.absolute == approx(height**4 / 972, rel=0.015)
    assert deflection.at == approx((3, height / 3), abs=0.2)


@pytest.mark.parametrize(("connections", "shear"), [({}, 0.338), (CLAMPED, 0.441)])
def test_the_shear_of_a_square_is_timoshenkos(connections, shear):
    forces = solved(on_walls(SQUARE), width=0.3, connections=connections).slabs[0]
    assert [peak.value for peak in forces.shear.values()] == approx([shear * A] * 4, rel=0.025)
    assert max(peak.value for peak in forces.inner_hogging) < 0.03 * forces.sagging[0].value


def test_the_corners_twisting_is_kept_apart():
    # Timoshenko's corner force is 0.065 p a² at ν = 0.3. It is twice the twisting moment, which goes as 1 − ν.
    forces = solved(on_walls(SQUARE), width=0.1).slabs[0]
    assert forces.twisting.value == approx(0.065 / 2 * (1 - NU) / 0.7 * A**2, rel=0.05)


@pytest.mark.parametrize("edges", ["SSSS", "CSCS", "CCCC"])
def test_a_rectangle_on_walls_agrees_with_the_panel_solver(edges):
    lx, ly = 4.0, 5.6
    clamps = {(0, side): Connection.GROUND for side, edge in zip((3, 1, 0, 2), edges, strict=True) if edge == "C"}
    forces = solved(on_walls(rectangle(0, 0, lx, ly)), width=0.2, connections=clamps)
    panel = both_ways(plate_coefficients, lx, ly, edges, NU, 1)
    found = forces.slabs[0]
    plain_y = forces.fields.moments[:, 1].max()  # the panel's leaves out the twisting, which adds to it off centre
    moments = found.sagging[0].value, found.hogging["x1"].value, plain_y, found.hogging["y1"].value
    assert moments == approx(tuple(panel[:4] * lx**2), rel=0.03, abs=1e-6)
    assert forces.slab_deflections[0].absolute == approx(panel[4] * lx**4, rel=0.01)


def test_two_spans_under_every_pattern_of_live_load():
    pattern = Combination(Case({0: 2, 1: 2}), (Case({0: 3}), Case({1: 3})))
    first = as_beams(strip(0, 4, 8, walls=(0, 4, 8))).forces(pattern).slabs[0]
    end_reaction = 4 * (3 / 8 * 2 + 7 / 16 * 3)
    assert first.sagging[0].value == approx(end_reaction**2 / (2 * 5), rel=0.01)
    assert first.hogging["x2"].value == first.side_hogging[1].value == approx(5 * 4**2 / 8, rel=0.01)
    assert first.shear["x2"].value == approx(5 * (5 / 8 * 4 - 0.2), rel=0.02)
    assert first.side_reactions[3] == approx((4 * 4 * (3 / 8 * 2 - 3 / 16), 4 * end_reaction), rel=0.01)


def test_a_hinge_parts_two_spans():
    geometry = strip(0, 4, 8, walls=(0, 4, 8))
    forces = as_beams(geometry, connections={(0, 1): Connection.HINGE}).forces(uniform(geometry))
    assert [each.sagging[0].value for each in forces.slabs] == approx([2, 2], rel=0.01)
    assert forces.slabs[1].hogging["x1"].value == 0


def test_a_wall_under_the_interior_gives_inner_hogging_and_shear():
    geometry = strip(0, 8, walls=(0, 4, 8))
    forces = as_beams(geometry).forces(uniform(geometry))
    assert forces.slabs[0].inner_hogging[0].value == approx(2, rel=0.03)
    assert forces.slabs[0].inner_shear[0].value == approx(2.5 - 0.2, rel=0.02)
    assert [wall.most for wall in forces.walls] == approx([6, 20, 6], rel=0.005)


def test_a_cantilever_with_a_parapet_includes_its_supports_rotation():
    tip = Case(side_forces={(1, 1): 2}, side_moments={(1, 1): 1})
    forces = as_beams(strip(0, 4, 5.5, walls=(0, 4))).forces(Combination(tip))
    root = 2 * 1.5 + 1
    assert forces.slabs[1].hogging["x1"].value == approx(root, rel=0.005)
    assert forces.slab_deflections[1].relative == approx(root * 4 / 3 * 1.5 + 2 * 1.5**3 / 3 + 1.5**2 / 2, rel=0.005)
    assert forces.slab_deflections[0].lift == approx(root * 4**2 / (9 * np.sqrt(3)), rel=0.01)


def test_a_free_side_does_not_rest_on_the_wall_along_it():
    geometry = strip(0, 2, walls=(0, 2))
    forces = as_beams(geometry, connections={(0, 3): Connection.GROUND, (0, 1): Connection.FREE}).forces(
        uniform(geometry)
    )
    assert forces.slabs[0].hogging["x1"].value == approx(2, rel=0.005)
    assert forces.slab_deflections[0].relative == approx(2**4 / 8, rel=0.01)
    assert forces.walls[1].most == approx(0, abs=1e-6)


def test_one_way_ribs_carry_along_themselves_alone():
    geometry = on_walls(rectangle(0, 0, 4, 6))
    forces = as_beams(geometry, across=1e-3).forces(uniform(geometry)).slabs[0]
    assert forces.sagging[0].value == approx(2, rel=0.05)
    assert forces.sagging[1].value < 0.1


@pytest.mark.parametrize(
    ("place", "total", "moment"),
    [(((1.1, 0), (1.1, 4)), 4, 1.1 * 2.9 / 4), (rectangle(1, -1, 3, 5), 8, 1.5)],
    ids=["a line", "a polygon that overhangs the slab"],
)
def test_placed_loads(place, total, moment):
    forces = as_beams(replace(strip(0, 4, walls=(0, 4)), loads=(place,))).forces(Combination(Case(loads={0: 1})))
    assert forces.total_load == approx(total)
    assert forces.slabs[0].sagging[0].value == approx(moment, rel=0.03)


def test_a_point_load_at_the_centre_deflects_a_square_as_navier_says():
    forces = floor(on_walls(SQUARE, loads=(((A / 2, A / 2),),))).forces(Combination(Case(loads={0: 1})))
    assert forces.slab_deflections[0].absolute == approx(0.0116 * A**2, rel=0.01)


def test_a_line_deflects_from_its_chord():
    geometry = strip(0, 4, walls=(0, 4))
    found = as_beams(geometry).forces(uniform(geometry)).along((1, 2), (3, 2))
    middle, quarter = 5 * 4**4 / 384, 57 * 4**4 / 6144
    assert (found.absolute, found.relative) == approx((middle, middle - quarter), rel=0.01)


def test_a_slab_deflects_from_the_beams_that_it_spans_between():
    beams = Line((0, 0), (0, 4)), Line((4, 0), (4, 4))
    carriers = Line((-2, 0), (6, 0)), Line((-2, 4), (6, 4))
    geometry = Geometry((slab(rectangle(0, 0.02, 4, 3.98)),), beams + carriers, posts(rectangle(-2, 0, 6, 4)))
    found = solved(geometry, ei=100).slab_deflections[0]
    settlement = 3.96 * 2**2 * (3 * 8 - 4 * 2) / (6 * 100)
    assert found.absolute - found.relative == approx(settlement, rel=0.15)
    assert found.relative == approx(5 * 4**4 / 384, rel=0.15)
