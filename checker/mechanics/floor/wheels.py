"""A wheel on each of some slabs, at the worst of a few places. Each slab is judged under its own wheel alone."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np
import shapely

from .arrays import matrix, summing
from .inputs import Case, Column
from .locating import located
from .outputs import Floats, Peak, Range, SlabForces
from .shapes import section_points
from .slab_forces import SlabSampler, worst
from .spacing import LEAST_TURN
from .structure import State, Structure

_LONGEST_RUNS = 8
_FOR_HOGGING = 0.3  # of the slab's width, from a clamped side


def under_wheels(state: State, sampler: SlabSampler, wheels: Mapping[int, float], side: float) -> dict[int, SlabForces]:
    structure, mesh = state.structure, state.structure.mesh
    places = {slab: _places(structure, sampler, slab, side) for slab in wheels}
    found: dict[int, list[SlabForces]] = {slab: [] for slab in wheels}
    for turn in range(max(map(len, places.values()), default=0)):
        slabs = [slab for slab in wheels if turn < len(places[slab])]
        patches = [section_points(Column(places[s][turn], side, side, mesh.geometry.slabs[s].angle)) for s in slabs]
        wheel = np.repeat(np.arange(len(slabs)), len(patches[0]))
        sectors, weights = located(mesh, np.concatenate(patches))
        weights *= np.array([wheels[slab] for slab in slabs])[wheel, None] / len(patches[0])
        loads = matrix(weights, mesh.sector_freedoms[sectors, 0], wheel[:, None], (mesh.size, len(slabs)))
        # Slabs share no local freedom, so one column can hold each slab's answer to its own wheel.
        sector, case = np.nonzero(mesh.sector_slab[:, None] == slabs)
        own = matrix(1.0, mesh.sector_freedoms[sector], case[:, None], loads.shape)
        to_permanent = summing(np.zeros(len(slabs), np.intp), state.loads.shape[1]).T
        moved = state.displacements + own.multiply(structure.solver.displacements(loads)) @ to_permanent
        forces = sampler.sampled(replace(state, displacements=moved, loads=state.loads + loads @ to_permanent))[0]
        for slab in slabs:
            found[slab].append(forces[slab])
    return {slab: reduce(_worse, each) for slab, each in found.items()}


def _places(structure: Structure, sampler: SlabSampler, slab: int, side: float) -> Floats:
    """The middle, where the slab sags most, and the free corners; and by the middle of each support and free side."""
    mesh, cuts, held = structure.mesh, structure.cuts, structure.freedoms.held
    shape, width = mesh.spacing.polygons[slab], mesh.spacing.widths[slab]
    found = [shapely.get_coordinates(shape.centroid)[0], _softest_point(structure, slab)]
    run = np.where(cuts.slab == slab, cuts.runs(held) + 1, 0)
    lengths = np.bincount(run, cuts.length * (run > 0))
    for number in np.argsort(-lengths)[: min(_LONGEST_RUNS, np.count_nonzero(lengths))]:
        members = np.flatnonzero(run == number)
        reached = np.cumsum([0, *cuts.length[members]])
        nodes = mesh.points[np.append(cuts.nodes[members, 0], cuts.nodes[members[-1], 1])]
        middle = np.array([np.interp(reached[-1] / 2, reached, each) for each in nodes.T])
        cut, last = members[len(members) // 2], members[-1]
        found.append(middle - cuts.normal[cut] * (sampler.sides.shear_distance[cut] + side / 2))
        if structure.freedoms.carrying[cut]:
            found.append(middle - cuts.normal[cut] * _FOR_HOGGING * width)
        if not held[last] and not held[cuts.following[last]] and cuts.turn[last] > LEAST_TURN:
            found.append(nodes[-1] - (cuts.normal[last] + cuts.normal[cuts.following[last]]) * side / 2)
    room = shape.buffer(-side / 2, join_style="mitre") or shape
    return np.asarray(shapely.get_coordinates(shapely.shortest_line(room, shapely.points(found)))[::2])


def _softest_point(structure: Structure, slab: int) -> Floats:
    mesh = structure.mesh
    sectors = np.flatnonzero(mesh.sector_slab == slab)
    w = structure.solved([Case({slab: 1.0})]).displacements[mesh.sector_freedoms[sectors, 0], 0]
    return np.asarray(mesh.points[mesh.sector_node[sectors[w.argmax()]]])


def _worse(a: Any, b: Any) -> Any:
    """The envelope of two records of forces, or of the same part of each."""
    if isinstance(a, Peak):
        return worst(a, b)
    if isinstance(a, Range):
        return Range(min(a.least, b.least), max(a.most, b.most))
    if isinstance(a, tuple):
        return tuple(map(_worse, a, b))
    if isinstance(a, dict):
        return {key: _worse(a[key], b[key]) for key in a}
    return SlabForces(**_worse(vars(a), vars(b)))
