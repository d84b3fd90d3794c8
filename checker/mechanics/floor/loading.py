"""Load cases as forces on the local freedoms."""

from collections.abc import Mapping, Sequence

import numpy as np
import shapely
from scipy import sparse

from .arrays import Sparse, length, matrix, points_of, summing
from .cuts import Cuts
from .elements import beam_load
from .inputs import Case, Point
from .locating import placing, shares
from .mesh import Mesh
from .outputs import Floats
from .shapes import divided, piece_counts

_POINTS_IN_AN_ELEMENT = 8  # of a line load


class UnitLoads:
    """A column of forces for each slab, beam, load and side, under a load of one."""

    def __init__(self, mesh: Mesh, cuts: Cuts) -> None:
        self._mesh = mesh
        geometry, size = mesh.geometry, mesh.size
        corners = mesh.sector_freedoms[mesh.sectors, 0]
        self._slabs = matrix(mesh.areas[:, None] / 3, corners, mesh.triangle_slab[:, None], (size, len(geometry.slabs)))
        beams = mesh.beams
        self._beams = matrix(
            beam_load(beams.length), mesh.beam_freedoms, beams.line[:, None, None], (size, len(geometry.beams))
        )
        self._loads = placed_loads(mesh, geometry.loads)
        on = cuts.side >= 0
        ends, half, side = mesh.sector_freedoms[cuts.sectors[on]], cuts.length[on, None] / 2, cuts.side[on, None]
        shape = size, int(mesh.first_side[-1])
        self._side_forces = matrix(half, ends[..., 0], side, shape)
        self._side_moments = matrix((half * cuts.normal[on])[:, None], ends[..., 1:], side[:, None], shape)

    def forces(self, cases: Sequence[Case]) -> Sparse:
        """A column for each case."""
        first = self._mesh.first_side

        def by_side(values: Mapping[tuple[int, int], float]) -> dict[int, float]:
            return {first[slab] + side: value for (slab, side), value in values.items()}

        parts = (
            (self._slabs, [case.slabs for case in cases]),
            (self._beams, [case.beams for case in cases]),
            (self._loads, [case.loads for case in cases]),
            (self._side_forces, [by_side(case.side_forces) for case in cases]),
            (self._side_moments, [by_side(case.side_moments) for case in cases]),
        )
        return sum(unit @ sparse.csr_array(table(values, unit.shape[1])) for unit, values in parts)


def table(cases: Sequence[Mapping[int, float]], count: int) -> Floats:
    """[member, case]"""
    found = np.zeros((count, len(cases)))
    for column, values in enumerate(cases):
        found[list(values), column] = list(values.values())
    return found


def placed_loads(mesh: Mesh, places: Sequence[tuple[Point, ...]]) -> Sparse:
    """A column for each point, line or polygon. What of a polygon is on no slab is left out."""
    corners = np.array([len(place) for place in places], int)
    single, lines = np.flatnonzero(corners == 1), np.flatnonzero(corners == 2)
    found = matrix([], [], [], (mesh.size, len(places)))
    if len(single):
        found += (
            placing(mesh, points_of(places[index][0] for index in single.tolist())) @ summing(single, len(places)).T
        )
    if len(lines):
        ends = points_of(point for index in lines.tolist() for point in places[index]).reshape(-1, 2, 2)
        step = mesh.geometry.mesh_size / _POINTS_IN_AN_ELEMENT
        line, pieces = divided(ends, piece_counts(length(ends[:, 1] - ends[:, 0]), step))
        totals = summing(lines[line], len(places), length(pieces[:, 1] - pieces[:, 0]))
        found += placing(mesh, pieces.mean(axis=1), along_beams=True) @ totals.T
    for index in np.flatnonzero(corners > 2).tolist():
        shape = shapely.Polygon(places[index])
        triangles = mesh.triangle_tree.query(shape, "intersects")
        parts = shapely.intersection(mesh.triangle_tree.geometries[triangles], shape)
        areas = shapely.area(parts)
        triangles, centres = triangles[areas > 0], shapely.get_coordinates(shapely.centroid(parts[areas > 0]))
        weights = shares(mesh, centres, triangles) * areas[areas > 0, None]
        found += matrix(weights, mesh.sector_freedoms[mesh.sectors[triangles], 0], index, found.shape)
    return found
