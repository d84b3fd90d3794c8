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
_DIGITS = 9  # to which equal proportions agree, whatever the rounding


def rigidities(stiffness: Stiffness) -> Floats:
    """Each slab's matrix from curvatures to moments."""
    return np.array([[[s.dx, s.d1, 0], [s.d1, s.dy, 0], [0, 0, s.dxy]] for s in stiffness.slabs], float).reshape(
        -1, 3, 3
    )


def proportions(rigidities: Floats) -> Floats:
    """Each slab's rigidities as shares of its largest, which cracking leaves as they are."""
    fraction, exponent = np.frexp(rigidities / rigidities.max(axis=(1, 2), keepdims=True))
    return np.asarray(np.ldexp(np.round(fraction, _DIGITS), exponent))


def sizes_of_parts(mesh: Mesh, stiffness: Stiffness) -> Floats:
    """Each slab's largest rigidity, each beam's EI and GJ, the columns' springs, and that of the ground."""
    slabs = rigidities(stiffness).max(axis=(1, 2))
    beams = [size for beam in stiffness.beams for size in (beam.ei, beam.gj)]
    return np.concatenate([slabs, beams, column_springs(mesh, stiffness), [_RIGID * slabs.max(initial=0)]])


class Parts:
    """The stiffness that a floor would have if every size were one.

    `members` is that of the slabs and beams. `springs` has a row for how far each spring stretches. `of_rows` tells
    the part that each row of the first, and then of the second, belongs to.
    """

    def __init__(self, mesh: Mesh, curvatures: Floats, shares: Floats, columns: Sparse, ground: Sparse) -> None:
        """`curvatures` are those of the mesh's distinct triangles, and `shares` the slabs' `proportions`."""
        distinct, copies = mesh.congruent
        plates = plate_stiffness(curvatures, shares[mesh.triangle_slab[distinct]], mesh.areas[distinct])
        beams = assembled(beam_stiffness(mesh.beams.length), mesh.beam_freedoms, mesh.size)
        self.members = assembled(plates[copies], mesh.sector_freedoms[mesh.sectors], mesh.size) + beams
        self.springs = sparse.vstack([columns, ground], format="csr")

        first_spring = len(shares) + 2 * len(mesh.geometry.beams)
        self.count = first_spring + columns.shape[0] + 1
        self.of_rows = np.full(mesh.size + self.springs.shape[0], self.count - 1)
        self.of_rows[mesh.sector_freedoms] = mesh.sector_slab[:, None]
        self.of_rows[mesh.beam_freedoms] = len(shares) + 2 * mesh.beams.line[:, None, None] + (0, 0, 1)
        self.of_rows[mesh.size : mesh.size + columns.shape[0]] = np.arange(first_spring, self.count - 1)

    def resistance(self, sizes: Floats, displacements: Floats | Sparse) -> Floats | Sparse:
        """The forces that give the slabs and beams these displacements."""
        return sparse.diags_array(sizes[self.of_rows[: self.members.shape[0]]]) @ (self.members @ displacements)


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


def ground_motions(mesh: Mesh, cuts: Cuts, grounded: Mask) -> Sparse:
    """The slopes across the sides that are clamped to the ground."""
    freedoms = mesh.sector_freedoms[cuts.sectors[grounded].ravel(), 1:]
    normals = np.repeat(cuts.normal[grounded], 2, axis=0)
    return matrix(normals, np.arange(len(normals))[:, None], freedoms, (len(normals), mesh.size))
