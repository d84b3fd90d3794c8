"""The discrete Kirchhoff triangle (DKT) of Batoz, Bathe and Ho, and the Euler-Bernoulli beam with torsion."""

import numpy as np

from .arrays import length
from .outputs import Floats
from .triangulation import areas

# [corner, shape function, area coordinate]: the derivatives of the six quadratic shape functions at each corner.
_SHAPE_DERIVATIVES = np.array(
    [
        [[3, 0, 0], [0, -1, 0], [0, 0, -1], [0, 4, 0], [0, 0, 0], [0, 0, 4]],
        [[-1, 0, 0], [0, 3, 0], [0, 0, -1], [4, 0, 0], [0, 0, 4], [0, 0, 0]],
        [[-1, 0, 0], [0, -1, 0], [0, 0, 3], [0, 0, 0], [0, 4, 0], [4, 0, 0]],
    ],
    float,
)


def plate_curvatures(corners: Floats, axes: Floats) -> Floats:
    """[triangle, corner, (κx, κy, 2κxy) in `axes`, freedom]. Each corner's freedoms are w and its slopes along X and Y.

    The slopes are quadratic over the triangle. Along a side they are those of a cubic w; across it they are linear.
    """
    count = len(corners)
    sides = np.roll(corners, -1, axis=1) - corners
    gradient = np.roll(sides, -1, axis=1)[..., ::-1] * (-1, 1) / (2 * areas(corners))[:, None, None]
    size = length(sides)[..., None]
    tangent = sides / size
    from_w = 1.5 * tangent / size
    from_slopes = np.eye(2) / 2 - 0.75 * tangent[..., :, None] * tangent[..., None, :]

    # The slopes at the three corners and at the middles of the three sides, from the freedoms.
    slopes = np.zeros((count, 6, 2, 3, 3))
    for i, j in ((0, 1), (1, 2), (2, 0)):
        slopes[:, i, :, i, 1:] = np.eye(2)
        slopes[:, 3 + i, :, i, 0], slopes[:, 3 + i, :, j, 0] = -from_w[:, i], from_w[:, i]
        slopes[:, 3 + i, :, i, 1:] = slopes[:, 3 + i, :, j, 1:] = from_slopes[:, i]

    along_x, along_y = np.einsum("cnl,tla->atcn", _SHAPE_DERIVATIVES, gradient @ axes.transpose(0, 2, 1), optimize=True)
    x, y = axes[:, None, None, 0], axes[:, None, None, 1]
    along_x, along_y = along_x[..., None], along_y[..., None]
    strains = np.stack([along_x * x, along_y * y, along_x * y + along_y * x], 2)
    return np.asarray(-strains.reshape(count, 9, 12) @ slopes.reshape(count, 12, 9)).reshape(count, 3, 3, 9)


def plate_stiffness(curvatures: Floats, rigidity: Floats, area: Floats) -> Floats:
    """∫ Bᵀ D B dA, which the middles of the sides give exactly."""
    at_middles = (curvatures + np.roll(curvatures, -1, axis=1)) / 2
    moments = (rigidity * (area / 3)[:, None, None])[:, None] @ at_middles
    return at_middles.reshape(-1, 9, 9).transpose(0, 2, 1) @ moments.reshape(-1, 9, 9)


def beam_stiffness(size: Floats) -> Floats:
    """For EI = GJ = 1. Each end's freedoms are w, its slope along the beam, and that across it, which is the twist."""
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = size[:, None] ** np.array([0, 1, 0, 1])
    bent, twisted = np.array([0, 1, 3, 4]), np.array([2, 5])
    found = np.zeros((len(size), 6, 6))
    found[:, bent[:, None], bent] = (1 / size**3)[:, None, None] * bending * scale[:, :, None] * scale[:, None, :]
    found[:, twisted[:, None], twisted] = (1 / size)[:, None, None] * np.array([[1, -1], [-1, 1]])
    return found


def beam_load(size: Floats) -> Floats:
    """[element, end, freedom] for a unit uniform load."""
    return np.stack([size / 2, size**2 / 12, 0 * size, size / 2, -(size**2) / 12, 0 * size], 1).reshape(-1, 2, 3)
