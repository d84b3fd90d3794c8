"""What must hold of any floor, over generated ones. LAJECHECK_FUZZ tries many more."""

import os
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from lajecheck.mechanics.floor.analysis import estimated_unknowns
from lajecheck.mechanics.floor.arrays import axes
from lajecheck.mechanics.floor.inputs import Geometry
from lajecheck.mechanics.floor.mesh import Mesh
from lajecheck.mechanics.floor.triangulation import edge_keys, half_edges
from tests.mechanics.floor.generated import irregular, loaded, mapped
from tests.mechanics.floor.plans import around, bays, floor, slab, solved

MORE = 10 if os.environ.get("LAJECHECK_FUZZ") else 1
ELL = (0, 0), (7, 0), (7, 3.5), (4, 3.5), (4, 6), (0, 6)


def forces_of(geometry):
    return floor(geometry, d=4e3, ei=5e4, gj=3e3, springs=1e4).forces(loaded(geometry))


def difference(first, second):
    """Between moments away from singular points, as a share of the largest moment of the same kind."""
    shares = []
    for of_members in (
        lambda forces: [peak.regular for each in forces.slabs for peak in (*each.sagging, *each.side_hogging)],
        lambda forces: [moment for each in forces.beams for moment in (each.sagging, *each.end_hogging)],
    ):
        expected, found = np.array(of_members(first)), np.array(of_members(second))
        shares += list(abs(found - expected) / expected.max(initial=1e-12))
    return np.max(shares)  # Unlike max, it keeps a NaN.


def on_halving(seed):
    geometry = irregular(seed)
    return difference(forces_of(geometry), forces_of(replace(geometry, mesh_size=geometry.mesh_size / 2)))


@pytest.mark.parametrize("seed", range(8 * MORE))
def test_an_awkward_floor_is_meshed_whole_and_its_reactions_equal_its_loads(seed):
    geometry = irregular(seed, awkward=True)
    mesh, forces = Mesh(geometry), forces_of(geometry)
    assert mesh.areas.min() > 0
    assert mesh.areas.sum() == approx(sum(shape.area for shape in mesh.spacing.polygons), rel=1e-3)
    sides = np.concatenate([np.column_stack([chain[:-1], chain[1:]]) for chain in mesh.lines.sides])
    assert np.isin(edge_keys(sides), edge_keys(half_edges(mesh.triangles))).all()
    assert forces.total_reaction == approx(forces.total_load, rel=1e-5)
    assert np.isfinite([peak.value for each in forces.slabs for peak in (*each.sagging, *each.shear.values())]).all()


@pytest.mark.parametrize("seed", range(3 * MORE))
def test_turning_moving_and_mirroring_change_no_moment(seed):
    geometry = irregular(seed)
    forces = forces_of(geometry)
    most = 0.004 if seed in (11, 21) else 0.003  # In these two, a slab's sagging moves by up to 0.36 %.
    assert difference(forces, forces_of(mapped(geometry, axes(-0.7), (300, -70), turn=0.7))) < most
    assert difference(forces, forces_of(mapped(geometry, np.diag([-1, 1])))) < most


@pytest.mark.parametrize("seed", range(3))
def test_halving_the_mesh_moves_no_moment_by_3_percent(seed):
    assert on_halving(seed) < 0.03


@pytest.mark.slow
def test_few_floors_settle_less_well():
    """Those that do have a moment at the edge of a singular zone, where it changes fast."""
    shares = np.array([on_halving(seed) for seed in range(100)])
    assert set(np.flatnonzero(shares >= 0.03)) <= {7, 19, 21, 38, 68, 74, 87, 91}
    assert shares.max() < 0.08


def test_the_wide_mean_at_a_reentrant_corner_is_flagged_and_settles():
    coarse, fine = (
        solved(Geometry((slab(ELL),), walls=around(ELL), mesh_size=size)).slabs[0] for size in (0.25, 0.125)
    )
    for first, second in zip(coarse.inner_hogging, fine.inner_hogging, strict=True):
        assert first.singular
        assert first.value == approx(second.value, rel=0.05)


def test_the_estimate_of_size_is_near_the_meshs():
    geometry = bays(3, 2)
    assert estimated_unknowns(geometry) == approx(3 * len(Mesh(geometry).points), rel=0.15)


def test_the_wider_spacing_of_a_large_floor_keeps_its_moments():
    geometry = bays(4, 3, span=6.0)
    coarse, fine = (solved(replace(geometry, mesh_size=size), ei=30.0) for size in (0.25, 0.125))
    assert len(coarse.fields.points) < 0.7 * 24 * 18 / 0.25**2
    assert difference(coarse, fine) < 0.03
