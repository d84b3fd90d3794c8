"""The diagrams of each beam, and the forces where it meets other members."""

import numpy as np

from .arrays import summing
from .deflections import from_chord
from .envelopes import largest, least, most, ranges
from .mesh import Mesh
from .outputs import BeamForces, Floats, Ints, Mask, Meeting
from .structure import State

_NOISE = 1e-6  # kN·m


def beam_forces(state: State) -> tuple[BeamForces, ...]:
    mesh = state.structure.mesh
    meets = _meeting_nodes(mesh)
    forces = state.end_forces[mesh.beam_freedoms]
    outwards = np.array([-1, 1])[:, None]
    shear = outwards * (forces[:, :, 0] - _slab_loads(state, meets))
    moment, torque = -outwards * forces[:, :, 1], outwards * forces[:, :, 2]
    w = state.displacements[mesh.beam_freedoms[..., 0]]
    first = np.searchsorted(mesh.beams.line, np.arange(len(mesh.geometry.beams) + 1))
    return tuple(
        _along_one_beam(
            mesh.beams.length[part], meets[mesh.beams.nodes[part]], *(each[part] for each in (moment, shear, torque, w))
        )
        for part in map(slice, first[:-1], first[1:])
    )


def _meeting_nodes(mesh: Mesh) -> Mask:
    meets = np.bincount(np.concatenate(mesh.lines.beams), minlength=len(mesh.points)) > 1
    meets[mesh.walls.nodes] = True
    return np.asarray(meets | (mesh.node_column >= 0))


def _slab_loads(state: State, meets: Mask) -> Floats:
    """[element, end, case]: the slabs' load on each half of an element, which the mesh puts on its node instead.

    Spreading it again takes the steps out of the shear. Where the beam ends or meets something, the force on the node
    is not the beam's alone, so the element's other end gives the load per metre.
    """
    mesh = state.structure.mesh
    nodes, halves, count = mesh.beams.nodes, mesh.beams.length / 2, len(mesh.points)
    on_nodes = summing(mesh.sector_node, count) @ -state.end_forces[mesh.sector_freedoms[:, 0]]
    plain = ~meets & (np.bincount(nodes.ravel(), minlength=count) == 2)
    width = np.bincount(nodes.ravel(), np.repeat(halves, 2), count)
    source: Ints = np.where(plain[nodes], nodes, nodes[:, ::-1])
    return np.asarray(on_nodes[source] * (plain[source] * halves[:, None] / width[source])[..., None])


def _along_one_beam(lengths: Floats, meets: Mask, *diagrams: Floats) -> BeamForces:
    """Each diagram is [element, end, case]."""
    moment, shear, torque, w = (each.reshape(2 * len(lengths), -1) for each in diagrams)
    stations = np.repeat(np.cumsum([0, *lengths]), 2)[1:-1]
    jumps = np.diff(np.pad(shear, ((1, 1), (0, 0))), axis=0)[::2]
    met = np.append(meets[:, 0], meets[-1, 1])
    start_reaction, end_reaction = ranges(jumps[[0, -1]])
    hogging, end_shears = np.maximum(most(-moment), 0), largest(shear[[0, -1]])
    return BeamForces(
        stations,
        *(np.stack([least(each), most(each)]) for each in (moment, shear, torque, w)),
        sagging=_peak(most(moment)),
        end_hogging=(_peak(hogging[:1]), _peak(hogging[-1:])),
        inner_hogging=_inner_peak(hogging),
        end_shears=(float(end_shears[0]), float(end_shears[1])),
        end_reactions=(start_reaction, end_reaction),
        meetings=tuple(map(Meeting, np.append(stations[::2], stations[-1])[met].tolist(), ranges(jumps[met]))),
        deflection=from_chord(w, stations / stations[-1]),
        end_deflections=(float(most(w - w[0]).max()), float(most(w - w[-1]).max())),
    )


def _peak(moments: Floats) -> float:
    found = float(moments.max(initial=0))
    return found if found > _NOISE else 0.0


def _inner_peak(hogging: Floats) -> float:
    """The largest hogging that is more than at some station on either hand of it."""
    nodes = np.maximum(np.append(hogging[::2], 0), np.append(0, hogging[1::2]))
    before, after = np.minimum.accumulate(nodes), np.minimum.accumulate(nodes[::-1])[::-1]
    return _peak(nodes[nodes > np.maximum(before, after) + _NOISE])
