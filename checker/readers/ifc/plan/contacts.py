"""Which solids touch."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ....base.arrays import Floats
from .lines import NEAR, Shape
from .solids import Solid


class Neighbours:
    """A set of solids, to be searched by place."""

    def __init__(self, solids: Sequence[Solid]) -> None:
        self.solids = solids
        self.tree = shapely.STRtree([solid.footprint for solid in solids])
        self.heights = np.array([(solid.bottom, solid.top) for solid in solids]).reshape(-1, 2)

    def within(self, shape: Shape, bottom: float, top: float, reach: float = NEAR) -> list[Solid]:
        """Those that come near a shape between two heights."""
        found = np.sort(self.tree.query(shape, "dwithin", reach))
        return [self.solids[i] for i in found[(self.heights[found, 0] <= top) & (self.heights[found, 1] >= bottom)]]

    def touching(self, solid: Solid) -> Iterator[Solid]:
        for other in self.within(solid.footprint, solid.bottom - NEAR, solid.top + NEAR):
            is_level = not (solid.gradient.any() or other.gradient.any())
            if other is not solid and (is_level or solid.reaches(other, meeting_point(solid, other))):
                yield other


def meeting_point(first: Solid, second: Solid) -> Floats:
    shared = first.footprint.intersection(second.footprint.buffer(2 * NEAR))
    point: Floats = shapely.get_coordinates(shared.centroid)[0]
    return point
