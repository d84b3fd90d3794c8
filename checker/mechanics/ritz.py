"""The Ritz solution of one Kirchhoff plate of unit rigidity, 1 long in x and `ratio` long in y."""

import numpy as np

from .polynomials import Basis, Ends
from .supports import FIXED, FREE, Floats

TOLERANCE = 1e-12  # on the energy of the residual


class Plate:
    """A deflected shape is a matrix: the weight of each product of a polynomial in x and one in y."""

    def __init__(self, x: Basis, y: Basis, ratio: float, poisson: float, twist: float) -> None:
        self.x, self.y, self.ratio, self.poisson = x, y, ratio, poisson
        energy = [
            (2, 2, 1.0),
            (0, 0, ratio**-4),
            (2, 0, poisson / ratio**2),
            (0, 2, poisson / ratio**2),
            (1, 1, 2 * twist * (1 - poisson) / ratio**2),
        ]
        self._left = np.array([factor * x.products[i, j] for i, j, factor in energy])
        self._right = np.array([y.products[2 - j, 2 - i] for i, j, _ in energy])
        self._diagonal: Floats = np.einsum("kii,kjj->ij", self._left, self._right)

    def pressure(self, piece_x: int = 0, piece_y: int = 0) -> Floats:
        """A load on one piece of each basis, as large in all as a unit pressure on the whole plate."""
        return np.outer(self.x.means[piece_x], self.y.means[piece_y])

    def edge_load(self, order: int) -> Floats:
        """A unit line force (order 0) or hogging moment (order 1) along every free edge, for bases in one piece."""
        load = np.zeros_like(self._diagonal)
        for station, outwards in ((0, -1.0), (-1, 1.0)):
            if self.x.ends[station] == FREE:
                load += np.outer(self.x.samples[order, station], self.y.means[0]) * outwards**order
            if self.y.ends[station] == FREE:
                per_length = (outwards / self.ratio) ** order / self.ratio
                load += np.outer(self.x.means[0], self.y.samples[order, station]) * per_length
        return load

    def solve(self, load: Floats, tolerance: float) -> Floats:
        """Conjugate gradients, which multiply only matrices too small for BLAS to start threads."""
        shape, residual = np.zeros_like(load), load.copy()
        direction = residual / self._diagonal
        error = initial = np.vdot(residual, direction)
        for _ in range(10 * load.size):
            if error <= tolerance * initial:
                return shape
            force = (self._left @ direction @ self._right).sum(axis=0)
            step = error / np.vdot(direction, force)
            shape += step * direction
            residual -= step * force
            scaled = residual / self._diagonal
            previous, error = error, np.vdot(residual, scaled)
            direction = scaled + error / previous * direction
        return np.full_like(load, np.nan)

    def effects(self, load: Floats, tolerance: float = TOLERANCE) -> list[Floats]:
        """Sagging in x, hogging on a fixed x edge, the same two in y, and deflection, each at all its stations."""
        shape = self.solve(load, tolerance)
        value, curvature = self.x.samples[0] @ shape, self.x.samples[2] @ shape
        bending_x = -curvature @ self.y.samples[0].T
        bending_y = -value @ self.y.samples[2].T / self.ratio**2
        moment_x = bending_x + self.poisson * bending_y
        moment_y = bending_y + self.poisson * bending_x
        return [
            moment_x,
            _on_fixed_edge(moment_x, self.x.ends),
            moment_y,
            _on_fixed_edge(moment_y.T, self.y.ends),
            value @ self.y.samples[0].T,
        ]


def _on_fixed_edge(moment: Floats, ends: Ends) -> Floats:
    """Two opposite fixed edges mirror each other, so either will do."""
    return -moment[-ends.index(FIXED)] if FIXED in ends else np.zeros(1)
