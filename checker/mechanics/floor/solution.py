"""Factorises the structure once, tells whether it is a mechanism, and solves it for any loads."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .arrays import Sparse
from .mesh import Mesh
from .ordering import dissected
from .outputs import Floats, Ints, Mask, Mechanism

# Each unknown is held by this share of its own stiffness. It changes no result, yet the matrix is never singular.
_TRACE = 1e-14
_STRAINLESS = 1e-14  # the energy of a motion, as such a share, below which nothing bends
_MOVES = 1e-4  # of the largest displacement in a mechanism


class Solver:
    """Takes forces, and gives displacements, on the local freedoms. `places` says where each of those is."""

    def __init__(self, stiffness: Sparse, ties: Sparse, places: Floats) -> None:
        unknowns = ties.T.tocsr()
        matrix = unknowns @ stiffness @ ties
        order = dissected(matrix, places[unknowns.indices[unknowns.indptr[:-1]]])
        self._ties, self._matrix = unknowns[order].T, matrix[order][:, order]
        diagonal = self._matrix.diagonal()
        self._scale = np.maximum(diagonal, 1e-6 * np.median(diagonal[diagonal > 0]))
        held = (self._matrix + sparse.diags_array(_TRACE * self._scale)).tocsc()
        self._factors = splu(held, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})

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
