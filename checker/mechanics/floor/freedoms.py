"""Ties the local freedoms of sectors, beam elements and columns to the structure's unknowns.

Everything at a node shares its w, but for a free side. Slopes are shared in groups, which hinges keep apart.
"""

import numpy as np
from scipy import sparse

from .arrays import Sparse, axes, components, matrix, points_of
from .cuts import Cuts
from .inputs import Connection, Stiffness
from .mesh import Mesh
from .outputs import Ints


class Freedoms:
    """`ties` turns unknowns into local freedoms.

    A cut is `supported` by a beam or a wall, `held` by those or by a slab, and `carrying` if a moment passes it.
    """

    def __init__(self, mesh: Mesh, cuts: Cuts, stiffness: Stiffness) -> None:
        stated = [each for slab in stiffness.slabs for each in slab.connections]
        connection = np.array([*stated, Connection.CONTINUOUS])[cuts.side]
        free = connection == Connection.FREE
        self.supported = ~free & ((cuts.beam >= 0) | (cuts.wall >= 0))
        self.held = self.supported | (~free & (cuts.twin >= 0) & ~free[cuts.twin])
        self.loose_sectors = np.setdiff1d(cuts.sectors[free], cuts.sectors[self.held])
        rigid = ~free & (connection != Connection.HINGE)
        continuous = rigid & (cuts.twin >= 0) & rigid[cuts.twin]
        clamped = (connection == Connection.BEAM) & (cuts.beam >= 0)
        self.grounded = connection == Connection.GROUND
        self.carrying = continuous | clamped | self.grounded

        # A slope belongs to a sector, to the joint of the beams at a node, or to a column.
        joint = len(mesh.sector_node) + np.arange(len(mesh.points))
        column = joint[-1] + 1 + np.arange(len(mesh.geometry.columns))
        held = np.flatnonzero(mesh.node_column >= 0)
        pairs = [
            (cuts.sectors[continuous], cuts.sectors[cuts.twin[continuous], ::-1]),
            (cuts.sectors[clamped], joint[cuts.nodes[clamped]]),
            (joint[held], column[mesh.node_column[held]]),
        ]
        group = components(joint[-1] + 1 + len(column), np.concatenate([np.stack(p, -1).reshape(-1, 2) for p in pairs]))
        self.sector_group = group[: joint[0]]
        slopes = 2 * group[:, None] + np.arange(2)

        hinged = _hinged_ends(mesh, stiffness)
        count = 2 * (int(group.max()) + 1)
        turning = _slope_ties(mesh, slopes[: joint[0]], slopes[joint], slopes[column], hinged, count)
        arms = mesh.points[held] - points_of(each.at for each in mesh.geometry.columns)[mesh.node_column[held]]
        loose = mesh.sector_freedoms[self.loose_sectors, 0]
        sharing = mesh.at_nodes @ sparse.diags_array(~np.isin(np.arange(mesh.size), loose) * 1.0)
        turning += sharing.T @ matrix(arms, held[:, None], slopes[joint[held]], (len(joint), count))
        moving = np.setdiff1d(np.arange(len(joint)), np.concatenate([held, mesh.walls.nodes.ravel()]))
        alone = np.concatenate([hinged, loose])
        own = matrix(1.0, alone, np.arange(len(alone)), (mesh.size, len(alone)))
        ties = sparse.hstack([sharing[moving].T, turning, own], format="csc")
        ties.eliminate_zeros()
        self.ties: Sparse = ties[:, np.diff(ties.indptr) > 0].tocsr()


def beam_ends(mesh: Mesh) -> Ints:
    """[beam, end]: the freedoms of the slopes at each beam's start and end."""
    beams = np.arange(len(mesh.geometry.beams))
    first, after = (np.searchsorted(mesh.beams.line, each) for each in (beams, beams + 1))
    return np.column_stack([mesh.beam_freedoms[first, 0, 1], mesh.beam_freedoms[after - 1, 1, 1]])


def _hinged_ends(mesh: Mesh, stiffness: Stiffness) -> Ints:
    hinges = np.array([beam.hinges for beam in stiffness.beams], bool).reshape(-1, 2)
    return np.asarray(beam_ends(mesh)[hinges])


def _slope_ties(mesh: Mesh, of_sectors: Ints, of_joints: Ints, of_columns: Ints, hinged: Ints, count: int) -> Sparse:
    shape = mesh.size, count
    along = axes(np.arctan2(mesh.beams.tangent[:, 1], mesh.beams.tangent[:, 0]))[:, None]
    rows = mesh.beam_freedoms[..., 1:, None]
    column_axes = axes(np.array([column.angle for column in mesh.geometry.columns]))
    return (
        matrix(1.0, mesh.sector_freedoms[:, 1:], of_sectors, shape)
        + matrix(along * ~np.isin(rows, hinged), rows, of_joints[mesh.beams.nodes][:, :, None], shape)
        + matrix(column_axes, mesh.column_freedoms[..., None], of_columns[:, None], shape)
    )
