"""Members as shapes in plan, in metres, with y upwards."""

from dataclasses import dataclass, replace

from ...results.records import Member
from ..drawings.geometry import Ring
from ..drawings.placed import placement_of


@dataclass(frozen=True)
class Shape:
    """A slab's or a column's `rings` are its outline and its openings. A beam has one: the two ends of its axis."""

    member: Member
    rings: tuple[Ring, ...]
    width: float = 0.0

    @property
    def is_placed(self) -> bool:
        """Whether the design gives its coordinates."""
        return placement_of(self.member.workings) is not None

    def moved(self, right: float, up: float) -> "Shape":
        return replace(self, rings=tuple(tuple((x + right, y + up) for x, y in ring) for ring in self.rings))
