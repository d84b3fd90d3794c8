"""Hogging, shear and reactions along the cuts. They come from the forces at the nodes, so they are in equilibrium."""

import numpy as np
from scipy import sparse

from .arrays import Sparse, dot, matrix, nearest, summing
from .cuts import Cuts
from .envelopes import largest, most
from .inputs import Sampling
from .means import SINGULAR_REACH, Means, moving_mean
from .outputs import Floats, Mask
from .singular import singular_zones
from .spacing import LEAST_TURN
from .strips import column_zones
from .structure import State, Structure

_CORNER = 0.4  # of a mean's width


def hogging_at_cuts(cuts: Cuts, carrying: Mask) -> Sparse:
    """The matrix from end forces to the hogging moment across each cut, per metre."""
    mesh = cuts.mesh
    halves = cuts.to_sectors(carrying * cuts.length / 2)
    normal, width = halves @ cuts.normal, halves.sum(axis=1)
    # At a corner the node's moment is shared by two sides; at a very sharp one they would cancel.
    weights = normal / np.maximum(dot(normal, normal), width**2 / 4 + 1e-12)[:, None]
    sectors = np.arange(len(normal))[:, None]
    at_sectors = matrix(weights, sectors, mesh.sector_freedoms[:, 1:], (len(normal), mesh.size))
    return cuts.to_sectors(carrying / 2).T @ at_sectors


def per_metre(cuts: Cuts, held: Mask) -> Sparse:
    """The matrix from a force at each sector to the force per metre on each cut that is held."""
    width = cuts.to_sectors(held * cuts.length / 2).sum(axis=1)
    return cuts.to_sectors(held / 2).T @ sparse.diags_array(1 / np.maximum(width, 1e-12))


def _clear_of_corners(cuts: Cuts, held: Mask, clearance: Floats) -> Floats:
    """How much of each cut's length is clear of the corners between held sides.

    There a thin plate's shear grows without bound, and is the other support's anyway.
    """
    corner = held & held[cuts.following] & (np.abs(cuts.turn) > LEAST_TURN) & (cuts.twin != cuts.following)
    corners = cuts.mesh.points[cuts.nodes[corner, 1]]
    distance = nearest(cuts.middle, cuts.slab, corners, cuts.slab[corner], np.inf)[0]
    return np.asarray(np.clip(distance + cuts.length / 2 - clearance, 0, cuts.length))


class _Windows:
    """The means along the runs of the cuts that are `chosen`, each of which counts for its length in `lengths`."""

    def __init__(self, cuts: Cuts, chosen: Mask, lengths: Floats, near_singular: Mask, sampling: Sampling) -> None:
        self._at, self._run = cuts.middle, cuts.runs(chosen)
        self._narrow, self._wide = (moving_mean(self._run, lengths, w) for w in (sampling.width, sampling.wide))
        self._singular = self._narrow @ near_singular > 0
        # What a whole run carries is no peak, however near a singular point it is.
        spread = np.maximum(np.bincount(self._run, lengths), sampling.width)
        self._whole = summing(self._run, len(spread), lengths / spread[self._run])

    def means(self, values: Floats, *, either_sense: bool = False) -> Means:
        worst = largest if either_sense else most
        narrow, wide, whole = (worst(each @ values) for each in (self._narrow, self._wide, self._whole))
        return Means(
            self._at, np.where(self._singular, wide, narrow), np.where(self._singular, whole[self._run], narrow)
        )


class SideSampler:
    def __init__(self, structure: Structure, sampling: Sampling) -> None:
        self._cuts = cuts = structure.cuts
        mesh, carrying = structure.mesh, structure.freedoms.carrying & (cuts.side >= 0)
        near_singular = singular_zones(structure, cuts.middle, cuts.slab, SINGULAR_REACH * sampling.width) >= 0
        self._hogging = hogging_at_cuts(cuts, carrying)
        self._hogging_windows = _Windows(cuts, carrying, cuts.length, near_singular, sampling)
        self._held, supported = structure.freedoms.held, structure.freedoms.supported
        self._per_metre = per_metre(cuts, self._held)
        column = column_zones(mesh, cuts.middle, sampling.column_reach)[0]
        self._sheared = self._held & (supported | ~np.isin(column, mesh.spacing.bare_columns))
        clearance = np.minimum(_CORNER * sampling.width, mesh.spacing.widths[cuts.slab] / 4)
        lengths = _clear_of_corners(cuts, self._held, clearance)
        self._sheared &= lengths > 1e-6
        lengths = np.where(self._sheared, lengths, cuts.length)
        self._shear_windows = _Windows(cuts, self._sheared, lengths, near_singular, sampling)
        distance = cuts.support_width / 2 + np.array(sampling.shear_distances)[cuts.slab]
        self.shear_distance = np.minimum(distance, mesh.spacing.widths[cuts.slab] / 2) * supported

    def hogging(self, state: State) -> Means:
        return self._hogging_windows.means(self._hogging @ state.end_forces)

    def shear(self, state: State) -> Means:
        """The reaction, less the part that the twisting moment makes of it and the uniform load on the way."""
        cuts = self._cuts
        x, y = cuts.own_normal.T
        at_cuts = state.moments[cuts.sectors].mean(axis=1)
        twisting = np.einsum("mc,cmk->ck", np.array([-x * y, x * y, x**2 - y**2]) * self._held, at_cuts)
        at_ends = matrix([1, -1], cuts.sectors, np.arange(len(x))[:, None], self._per_metre.shape[::-1])
        forces = at_ends @ twisting - state.end_forces[cuts.mesh.sector_freedoms[:, 0]]
        shear = self._per_metre @ forces - state.pressures[cuts.slab] * self.shear_distance[:, None]
        return self._shear_windows.means(shear, either_sense=True).where(self._sheared)

    def reactions(self, state: State) -> Floats:
        """[side, case]"""
        cuts = self._cuts
        on_cuts = self._per_metre @ -state.end_forces[cuts.mesh.sector_freedoms[:, 0]]
        return np.asarray(summing(cuts.side + 1, cuts.mesh.first_side[-1] + 1, cuts.length) @ on_cuts)[1:]
