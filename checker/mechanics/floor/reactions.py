"""The forces on columns and walls. The last axis is the case."""

import numpy as np

from .arrays import matrix, summing
from .outputs import Floats
from .structure import State


def column_reactions(state: State) -> Floats:
    """[column, (reaction, moment along bx, moment along by), case]"""
    mesh = state.structure.mesh
    count, held = len(mesh.geometry.columns), np.flatnonzero(mesh.node_column >= 0)
    found = (state.structure.column_forces @ state.displacements).reshape(count, 3, state.displacements.shape[1])
    found[:, 0] -= summing(mesh.node_column[held], count) @ mesh.at_nodes[held] @ state.end_forces
    return np.asarray(found)


def wall_reactions(state: State) -> Floats:
    """Walls share a node by their lengths beside it, and leave it to a column that holds it."""
    mesh = state.structure.mesh
    walls, count = mesh.walls, len(mesh.points)
    width = np.bincount(walls.nodes.ravel(), np.repeat(walls.length, 2), count)
    shares = walls.length[:, None] / width[walls.nodes] * (mesh.node_column[walls.nodes] < 0)
    gathering = matrix(shares, walls.line[:, None], walls.nodes, (len(mesh.geometry.walls), count))
    return np.asarray(-(gathering @ mesh.at_nodes) @ state.end_forces)
