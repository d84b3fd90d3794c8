"""The stiffness of plates, beams and columns, on their local freedoms."""

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy import sparse

from .arrays import Sparse, assembled, axes, matrix
from .cuts import Cuts
from .elements import beam_stiffness, plate_stiffness
from .inputs import Stiffness
from .locating import located
from .mesh import Mesh
from .outputs import Floats, Mask
from .shapes import section_points

_RIGID = 1e6  # a spring that stands for a support, against the stiffness of the slab that it holds


def rigidities(stiffness: Stiffness) -> Floats:
    """Each slab's matrix from curvatures to moments."""
    return np.array([[[s.dx, s.d1, 0], [s.d1, s.dy, 0], [0, 0, s.dxy]] for s in stiffness.slabs], float).reshape(
        -1, 3, 3
    )


def member_stiffness(mesh: Mesh, curvatures: Floats, stiffness: Stiffness) -> Sparse:
    """`curvatures` are those of the mesh's distinct triangles."""
    distinct, copies = mesh.congruent
    plates = plate_stiffness(curvatures, rigidities(stiffness)[mesh.triangle_slab[distinct]], mesh.areas[distinct])
    ei, gj = np.array([(beam.ei, beam.gj) for beam in stiffness.beams]).reshape(-1, 2)[mesh.beams.line].T
    beams = beam_stiffness(ei, gj, mesh.beams.length)
    of_plates, of_beams = mesh.sector_freedoms[mesh.sectors].reshape(-1, 9), mesh.beam_freedoms.reshape(-1, 6)
    return assembled(plates[copies], of_plates, mesh.size) + assembled(beams, of_beams, mesh.size)


def column_motions(mesh: Mesh) -> Sparse:
    """Three rows for each column: w at its axis, and the slopes along its bx and its by.

    With no beam they are means over the part of its section that is in the slab, which spreads its forces there.
    With beams w is left out, because `freedoms` holds their nodes.
    """
    columns = mesh.geometry.columns
    shape = 3 * len(columns), mesh.size
    bare = mesh.spacing.bare_columns if len(mesh.triangles) else []
    linked = np.setdiff1d(np.arange(len(columns)), bare).astype(np.intp)
    entries: list[tuple[ArrayLike, ...]] = [
        (np.ones(2 * len(linked)), (3 * linked[:, None] + (1, 2)).ravel(), mesh.column_freedoms[linked].ravel())
    ]
    floor = shapely.union_all(mesh.spacing.polygons)
    for index in bare:
        column = columns[index]
        points = section_points(column)
        inside = shapely.intersects_xy(floor, points)
        points = points[inside] if inside.any() else np.array([column.at], float)
        sectors, weights = located(mesh, points)
        weights = weights.ravel() / len(points)
        motion = np.eye(3)
        motion[0, 1:] = column.at - weights @ mesh.points[mesh.sector_node[sectors.ravel()]]
        motion[1:, 1:] = axes(column.angle)
        rows, freedoms = 3 * index + np.arange(3)[:, None], mesh.sector_freedoms[sectors.ravel()][:, None]
        entries.append(tuple(a.ravel() for a in np.broadcast_arrays(weights[:, None, None] * motion, rows, freedoms)))
    values, rows, freedoms = map(np.concatenate, zip(*entries, strict=True))
    return matrix(values, rows, freedoms, shape)


def column_springs(mesh: Mesh, stiffness: Stiffness) -> Floats:
    """One for each row of `column_motions`."""
    vertical = _RIGID * rigidities(stiffness).max(initial=0) / mesh.geometry.mesh_size**2
    return np.array([(vertical, *springs) for springs in stiffness.columns], float).ravel()


def ground_stiffness(mesh: Mesh, cuts: Cuts, grounded: Mask, stiffness: Stiffness) -> Sparse:
    """Holds the slope across the sides that are clamped to the ground."""
    freedoms = mesh.sector_freedoms[cuts.sectors[grounded].ravel(), 1:]
    normals = np.repeat(cuts.normal[grounded], 2, axis=0)
    across = matrix(normals, np.arange(len(normals))[:, None], freedoms, (len(normals), mesh.size))
    return sparse.csr_array(_RIGID * rigidities(stiffness).max(initial=0) * across.T @ across)
