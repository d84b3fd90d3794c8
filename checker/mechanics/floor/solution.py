"""Factorises the structure once, tells whether it is a mechanism, and solves it for any loads."""

from itertools import count
from weakref import WeakSet

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from .arrays import Sparse
from .mesh import Mesh
from .ordering import dissected
from .outputs import Floats, Ints, Mask, Mechanism

# Each unknown is held by this share of its own stiffness. It changes no result, yet the matrix is never singular.
_TRACE = 1e-14
_STRAINLESS = 1e-14  # the energy of a motion, as such a share, below which nothing bends
_MOVES = 1e-4  # of the largest displacement in a mechanism
_KEPT_ENTRIES = 2_000_000  # of the matrices whose factors are kept: about 1.5 GB are reserved for so many

_recent: WeakSet["Solver"] = WeakSet()
_clock = count()


class Solver:
    """Takes forces, and gives displacements, on the local freedoms. `places` says where each of those is."""

    def __init__(self, stiffness: Sparse, ties: Sparse, places: Floats) -> None:
        unknowns = ties.T.tocsr()
        matrix = unknowns @ stiffness @ ties
        order = dissected(matrix, places[unknowns.indices[unknowns.indptr[:-1]]])
        self._ties, self._matrix = unknowns[order].T, matrix[order][:, order]
        diagonal = self._matrix.diagonal()
        self._scale = np.maximum(diagonal, 1e-6 * np.median(diagonal[diagonal > 0]))
        self._kept: SuperLU | None = None

    @property
    def _factors(self) -> SuperLU:
        """SuperLU reserves many times the memory that it fills, so only the latest solvers keep their factors."""
        _recent.discard(self)
        self._used = next(_clock)
        if self._kept is None:
            room = _KEPT_ENTRIES - self._matrix.nnz
            for other in sorted(_recent, key=lambda other: -other._used):
                if (room := room - other._matrix.nnz) < 0:
                    other._kept = None
                    _recent.discard(other)
            held = (self._matrix + sparse.diags_array(_TRACE * self._scale)).tocsc()
            self._kept = splu(held, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})
        _recent.add(self)
        return self._kept

    def displacements(self, forces: Sparse | Floats) -> Floats:
        loads = self._ties.T @ forces
        return np.asarray(self._ties @ self._factors.solve(loads.toarray() if sparse.issparse(loads) else loads))

    def free_motion(self, pushed: Ints) -> Floats | None:
        """A motion that strains nothing, if forces on the freedoms `pushed` set one off."""
        forces = np.zeros(self._ties.shape[0])
        forces[pushed] = np.random.default_rng(0).uniform(1, 2, len(pushed))
        motion = self._factors.solve(self._ties.T @ forces)
        if not motion.any() or motion @ (self._matrix @ motion) > _STRAINLESS * motion @ (self._scale * motion):
            return None
        return np.asarray(self._ties @ motion)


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
