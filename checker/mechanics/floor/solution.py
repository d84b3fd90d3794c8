"""Tells whether a structure is a mechanism, and solves it for any loads."""

from collections.abc import Callable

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

    def __init__(self, equations: Callable[[], Equations], sizes: Floats) -> None:
        self._equations, self._sizes, self._ties = equations, sizes, equations().ties
        self._superlu: SuperLu | None = None

    def displacements(self, forces: Sparse | Floats) -> Floats:
        loads = self._ties.T @ forces
        return np.asarray(self._ties @ self._solve(loads.toarray() if sparse.issparse(loads) else loads))

    def free_motion(self, pushed: Ints) -> Floats | None:
        """A motion that strains nothing, if forces on the freedoms `pushed` set one off."""
        forces = np.zeros(self._ties.shape[0])
        forces[pushed] = np.random.default_rng(0).uniform(1, 2, len(pushed))
        motion, upper = self._solve(self._ties.T @ forces), self._equations().upper(self._sizes)
        strain = upper @ motion + upper.T @ motion - upper.diagonal() * motion
        if not motion.any() or motion @ strain > _STRAINLESS * motion @ (_scale_of(upper) * motion):
            return None
        return np.asarray(self._ties @ motion)

    def _held(self) -> Sparse:
        upper = self._equations().upper(self._sizes)
        upper.data[upper.indptr[:-1]] += _TRACE * _scale_of(upper)
        return upper

    def _solve(self, loads: Floats) -> Floats:
        if self._superlu is None:
            try:
                return self._equations().cholmod.solve(self._sizes, self._held, loads)
            except (ImportError, ArithmeticError):  # In a mechanism, rounding can leave a pivot below zero.
                self._superlu = SuperLu(self._equations().order)
        return self._superlu.solve(self._held, loads)


def _scale_of(upper: Sparse) -> Floats:
    diagonal = upper.diagonal()
    return np.asarray(np.maximum(diagonal, 1e-6 * np.median(diagonal[diagonal > 0])))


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
