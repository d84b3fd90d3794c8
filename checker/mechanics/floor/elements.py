"""The discrete Kirchhoff triangle (DKT) of Batoz, Bathe and Ho, and the Euler-Bernoulli beam with torsion."""

import numpy as np

from .arrays import length
from .outputs import Floats
from .triangulation import areas


def plate_curvatures(corners: Floats, axes: Floats) -> Floats:
    """[triangle, corner, (κx, κy, 2κxy) in `axes`, freedom]. Each corner's freedoms are w and its slopes along X and Y.

    The slopes are quadratic over the triangle. Along a side they are those of a cubic w; across it they are linear.
    """
    count = len(corners)
    sides = np.roll(corners, -1, axis=1) - corners
    gradient = np.roll(sides, -1, axis=1)[..., ::-1] * (-1, 1) / (2 * areas(corners))[:, None, None]
    at_corner = np.eye(9).reshape(3, 3, 9)
    w, slope = at_corner[:, 0], at_corner[:, 1:]

    at_middle = []
    for i, j in ((0, 1), (1, 2), (2, 0)):
        size = length(sides[:, i])[:, None]
        tangent = sides[:, i] / size
        from_slopes = np.eye(2) / 2 - 0.75 * tangent[:, :, None] * tangent[:, None, :]
        at_middle.append((1.5 * tangent / size)[:, :, None] * (w[j] - w[i]) + from_slopes @ (slope[i] + slope[j]))

    found = np.empty((count, 3, 3, 9))
    turned = gradient @ axes.transpose(0, 2, 1)
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        # The derivatives of the six quadratic shape functions at corner i, by each area coordinate.
        terms = np.stack(
            [np.broadcast_to(3 * slope[i], (count, 2, 9)), 4 * at_middle[i] - slope[j], 4 * at_middle[k] - slope[k]], 1
        )
        change = np.einsum("tca,tcbf->tabf", turned[:, [i, j, k]], axes[:, None] @ terms)
        found[:, i] = -np.stack([change[:, 0, 0], change[:, 1, 1], change[:, 0, 1] + change[:, 1, 0]], 1)
    return found


def plate_stiffness(curvatures: Floats, rigidity: Floats, area: Floats) -> Floats:
    """∫ Bᵀ D B dA, which the middles of the sides give exactly."""
    at_middles = (curvatures + np.roll(curvatures, -1, axis=1)) / 2
    moments = (rigidity * (area / 3)[:, None, None])[:, None] @ at_middles
    return at_middles.reshape(-1, 9, 9).transpose(0, 2, 1) @ moments.reshape(-1, 9, 9)


def beam_stiffness(ei: Floats, gj: Floats, size: Floats) -> Floats:
    """Each end's freedoms are w, its slope along the beam, and its slope across it, which is the twist."""
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = size[:, None] ** np.array([0, 1, 0, 1])
    bent, twisted = np.array([0, 1, 3, 4]), np.array([2, 5])
    found = np.zeros((len(size), 6, 6))
    found[:, bent[:, None], bent] = (ei / size**3)[:, None, None] * bending * scale[:, :, None] * scale[:, None, :]
    found[:, twisted[:, None], twisted] = (gj / size)[:, None, None] * np.array([[1, -1], [-1, 1]])
    return found


def beam_load(size: Floats) -> Floats:
    """[element, end, freedom] for a unit uniform load."""
    return np.stack([size / 2, size**2 / 12, 0 * size, size / 2, -(size**2) / 12, 0 * size], 1).reshape(-1, 2, 3)
