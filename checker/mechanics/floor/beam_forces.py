"""The diagrams of each beam, and the forces where it meets other members."""

from itertools import pairwise

import numpy as np

from .arrays import summing
from .deflections import from_chord
from .envelopes import largest, least, most, ranges
from .mesh import Mesh
from .outputs import BeamForces, Floats, Ints, Mask, Meeting
from .structure import State

_NOISE = 1e-6  # kN·m


def beam_forces(state: State, end_zone: float) -> tuple[BeamForces, ...]:
    """Within `end_zone` of a joint, what a thin plate passes to a beam is singular, and is levelled."""
    mesh = state.structure.mesh
    meets = _meeting_nodes(mesh)
    forces, outwards = state.end_forces[mesh.beam_freedoms], np.array([-1, 1])[:, None]
    shear, moment, torque = outwards * forces[:, :, 0], -outwards * forces[:, :, 1], outwards * forces[:, :, 2]
    w = state.displacements[mesh.beam_freedoms[..., 0]]
    from_slabs = summing(mesh.sector_node, len(mesh.points)) @ -state.end_forces[mesh.sector_freedoms[:, 0]]

    found = []
    for first, after in pairwise(np.searchsorted(mesh.beams.line, np.arange(len(mesh.geometry.beams) + 1))):
        part, nodes = slice(first, after), np.append(mesh.beams.nodes[first:after, 0], mesh.beams.nodes[after - 1, 1])
        distances = np.cumsum([0, *mesh.beams.length[part]])
        for start, end in pairwise(np.union1d(np.flatnonzero(meets[nodes]), [0, len(nodes) - 1])):
            stretch = distances[start : end + 1] - distances[start]
            shear[first + start : first + end] += _spreading(stretch, from_slabs[nodes[start:end]], end_zone)
        stations = _clear_of_columns(mesh.node_column[nodes])
        *diagrams, drops = (each[part].reshape(2 * (after - first), -1) for each in (moment, shear, torque, w))
        inner = meets[nodes] | ((distances > end_zone) & (distances < distances[-1] - end_zone))
        inner[: stations[0] // 2 + 1] = inner[(stations[-1] + 1) // 2 :] = False
        found.append(_along_one_beam(distances, meets[nodes], inner, *(each[stations] for each in diagrams), drops))
    return tuple(found)


def beam_drops(state: State) -> tuple[Floats, ...]:
    mesh = state.structure.mesh
    drops = most(state.displacements[mesh.beam_freedoms[..., 0]])
    firsts = np.flatnonzero(np.diff(mesh.beams.line)) + 1
    return tuple(
        np.array([np.append(0, np.cumsum(lengths)), np.append(own[0, 0], own[:, 1])])
        for lengths, own in zip(np.split(mesh.beams.length, firsts), np.split(drops, firsts), strict=True)
    )


def _meeting_nodes(mesh: Mesh) -> Mask:
    meets = np.bincount(np.concatenate(mesh.lines.beams), minlength=len(mesh.points)) > 1
    meets[mesh.walls.nodes] = True
    return np.asarray(meets | (mesh.node_column >= 0))


def _clear_of_columns(columns: Ints) -> Ints:
    """The station whose forces each station takes, given the column that holds each node of a beam.

    Between two nodes of one column a beam is part of it and bends no more, so its end is where it leaves the last.
    """
    first = np.flatnonzero(columns == columns[0])[-1] if columns[0] >= 0 else 0
    last = np.flatnonzero(columns == columns[-1])[0] if columns[-1] >= 0 else len(columns) - 1
    stations = np.arange(2 * len(columns) - 2)
    return np.clip(stations, 2 * first, 2 * last - 1) if first < last else stations


def _spreading(distances: Floats, on_nodes: Floats, end_zone: float) -> Floats:
    """[element, end, case]: the change in a stretch's shear when the slabs' forces on its nodes are spread along it.

    Each end zone takes the load per metre of the same length beside it.
    """
    if len(on_nodes) < 2:
        return np.zeros((1, 2, on_nodes.shape[1]))
    middles, so_far = (distances[:-1] + distances[1:]) / 2, np.cumsum(on_nodes, axis=0)

    def load_before(places: Floats) -> Floats:
        after = np.clip(np.searchsorted(middles, places), 1, len(middles) - 1)
        share = (places - middles[after - 1]) / (middles[after] - middles[after - 1])
        return np.asarray(so_far[after - 1] + share[:, None] * (so_far[after] - so_far[after - 1]))

    zone = min(end_zone, distances[-1] / 4)
    clear = np.clip(distances, zone, distances[-1] - zone)
    spread = 2 * load_before(clear) - load_before(2 * clear - distances)
    return np.asarray(so_far[:, None] - np.stack([spread[:-1], spread[1:]], 1))


def _along_one_beam(distances: Floats, meets: Mask, inner: Mask, *diagrams: Floats) -> BeamForces:
    """Each diagram is [station, case]. Hogging at an `inner` node is not an end's."""
    moment, shear, torque, w = diagrams
    stations = np.repeat(distances, 2)[1:-1]
    jumps = np.concatenate([shear[:1], shear[2::2] - shear[1:-1:2], -shear[-1:]])
    start_reaction, end_reaction = ranges(jumps[[0, -1]])
    hogging, end_shears = np.maximum(most(-moment), 0), largest(shear[[0, -1]])
    return BeamForces(
        stations,
        moment=_envelope(moment),
        shear=_envelope(shear),
        torque=_envelope(torque),
        sagging=_peak(most(moment)),
        end_hogging=(_peak(hogging[:1]), _peak(hogging[-1:])),
        inner_hogging=_inner_peak(hogging, inner),
        end_shears=(float(end_shears[0]), float(end_shears[1])),
        end_reactions=(start_reaction, end_reaction),
        meetings=tuple(map(Meeting, distances[meets].tolist(), ranges(jumps[meets]))),
        deflection=from_chord(w, stations / stations[-1]),
    )


def _envelope(diagram: Floats) -> Floats:
    return np.array([least(diagram), most(diagram)])


def _peak(moments: Floats) -> float:
    found = float(moments.max(initial=0))
    return found if found > _NOISE else 0.0


def _inner_peak(hogging: Floats, inner: Mask) -> float:
    """The largest hogging at an inner node that has no more on either hand of it."""
    nodes = np.maximum(np.append(hogging[::2], 0), np.append(0, hogging[1::2]))
    peaks = (nodes[1:-1] >= np.maximum(nodes[:-2], nodes[2:]) - _NOISE) & inner[1:-1]
    return _peak(nodes[1:-1][peaks])
