"""Tells whether a structure is a mechanism, and solves it for any loads."""

import numpy as np
from scipy import sparse

from .arrays import Sparse
from .equations import Equations
from .factors import SuperLu
from .mesh import Mesh
from .outputs import Floats, Ints, Mask, Mechanism

# Each unknown is held by this share of its own stiffness. It changes no result, yet the matrix is never singular.
_TRACE = 1e-14
_STRAINLESS = 1e-14  # the energy of a motion, as such a share, below which nothing bends
_MOVES = 1e-4  # of the largest displacement in a mechanism


class Solver:
    """Takes forces, and gives displacements, on the local freedoms."""

    def __init__(self, equations: Equations, sizes: Floats) -> None:
        self._equations, self._ties, self._upper = equations, equations.ties, equations.upper(sizes)
        self._diagonal = self._upper.diagonal()
        self._scale = np.maximum(self._diagonal, 1e-6 * np.median(self._diagonal[self._diagonal > 0]))
        self._upper.data[self._upper.indptr[:-1]] += _TRACE * self._scale
        self._superlu: SuperLu | None = None

    def displacements(self, forces: Sparse | Floats) -> Floats:
        loads = self._ties.T @ forces
        return np.asarray(self._ties @ self._solve(loads.toarray() if sparse.issparse(loads) else loads))

    def free_motion(self, pushed: Ints) -> Floats | None:
        """A motion that strains nothing, if forces on the freedoms `pushed` set one off."""
        forces = np.zeros(self._ties.shape[0])
        forces[pushed] = np.random.default_rng(0).uniform(1, 2, len(pushed))
        motion = self._solve(self._ties.T @ forces)
        # Each triangle has the diagonal and the trace.
        strain = self._upper @ motion + self._upper.T @ motion - (self._diagonal + 2 * _TRACE * self._scale) * motion
        if not motion.any() or motion @ strain > _STRAINLESS * motion @ (self._scale * motion):
            return None
        return np.asarray(self._ties @ motion)

    def _solve(self, loads: Floats) -> Floats:
        if self._superlu is None:
            try:
                return self._equations.cholmod.solve(self._upper, loads)
            except (ImportError, ArithmeticError):  # In a mechanism, rounding can leave a pivot below zero.
                self._superlu = SuperLu(self._upper, self._equations.places)
        return self._superlu.solve(loads)


def require_stable(mesh: Mesh, solver: Solver) -> None:
    pushed = np.concatenate([mesh.sector_freedoms[:, 0], mesh.beam_freedoms[..., 0].ravel()])
    motion = solver.free_motion(pushed)
    if motion is not None:
        of_slabs, of_beams = np.split(_large(motion[pushed]), [len(mesh.sector_slab)])
        slabs, beams = mesh.sector_slab[of_slabs], np.repeat(mesh.beams.line, 2)[of_beams]
        raise Mechanism(tuple(np.unique(slabs).tolist()), tuple(np.unique(beams).tolist()))


def spinning_beams(mesh: Mesh, solver: Solver) -> tuple[int, ...]:
    """The beams whose twist nothing holds. In a stable structure no load turns them."""
    twists = mesh.beam_freedoms[:, 0, 2]
    motion = solver.free_motion(twists)
    return () if motion is None else tuple(np.unique(mesh.beams.line[_large(motion[twists])]).tolist())


def _large(motion: Floats) -> Mask:
    return np.asarray(np.abs(motion) > _MOVES * np.abs(motion).max())
