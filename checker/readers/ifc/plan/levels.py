"""Slabs and beams sorted into floors by where they are, since programs file them under any storey nearby."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import networkx as nx
import shapely

from .contacts import Neighbours
from .lines import Shape, grown
from .parts import Floor
from .solids import Solid

LEVEL = 3.0
"""Degrees. A fall for drainage is less."""
_SAME_FLOOR = 0.8


def sort_into_floors(lying: Sequence[Solid], storeys: Mapping[str, float]) -> tuple[list[Floor], list[Solid]]:
    """The floors from the lowest up, and the ramps: sloping members that would join one floor to another over it."""
    near = Neighbours(lying)
    contacts: dict[Solid, Iterable[Solid]] = {solid: list(near.touching(solid)) for solid in lying}
    level: nx.Graph[Solid] = nx.from_dict_of_lists(contacts)
    sloping = level.copy()
    level.remove_nodes_from(solid for solid in lying if solid.slope > LEVEL)
    sloping.remove_nodes_from(level)

    groups: list[set[Solid]] = list(nx.connected_components(level))
    ramps: set[Solid] = set()
    for slope in nx.connected_components(sloping):
        reached = [group for group in groups if any(other in group for solid in slope for other in contacts[solid])]
        if any(_overlap(one, other) for i, one in enumerate(reached) for other in reached[:i]):
            ramps |= slope
        else:
            groups = [*(group for group in groups if group not in reached), slope.union(*reached)]

    floors: list[tuple[float, set[Solid]]] = []
    order = {solid: position for position, solid in enumerate(lying)}
    for group in sorted(groups, key=lambda group: (-len(group), min(map(order.__getitem__, group)))):
        height = _level(sorted(group, key=order.__getitem__))
        same = (solids for own, solids in floors if abs(own - height) < _SAME_FLOOR and not _overlap(solids, group))
        if (joined := next(same, None)) is None:
            floors.append((height, group))
        else:
            joined |= group
    made = [Floor(None, height, sorted(solids, key=order.__getitem__)) for height, solids in floors]
    _name(made, storeys)
    return sorted(made, key=lambda floor: floor.level), [solid for solid in lying if solid in ramps]


def _level(solids: Sequence[Solid]) -> float:
    """The commonest top of its slabs, or else of its beams."""
    areas: dict[float, float] = {}
    for solid in [each for each in solids if each.element.role != "beam"] or solids:
        top = round(solid.heights_at(solid.centre)[1], 3)
        areas[top] = areas.get(top, 0) + solid.footprint.area
    return max(areas, key=areas.__getitem__)


def _overlap(first: set[Solid], second: set[Solid]) -> bool:
    """Whether one lies over the other anywhere, as no two parts of a plan can."""
    few, many = sorted((first, second), key=len)
    tree = shapely.STRtree([solid.footprint for solid in many])
    cores: list[Shape] = [grown(solid.footprint, -0.02) for solid in few]
    return bool(tree.query(cores, "intersects").size)


def _name(floors: Sequence[Floor], storeys: Mapping[str, float]) -> None:
    """After the storey at their level, or the one that holds their members. The largest floor takes the plain name."""
    taken: set[str | None] = set()
    wanted = []
    for floor in floors:
        filed = Counter(solid.element.storey for solid in floor.lying).most_common(1)[0][0]
        close = {name: abs(height - floor.level) for name, height in storeys.items()}
        close = {name: distance for name, distance in close.items() if distance < _SAME_FLOOR}
        wanted.append((not close, floor, filed if filed in close or not close else min(close, key=close.__getitem__)))
    for _, floor, name in sorted(wanted, key=lambda each: each[0]):
        if name in taken or (name is None and len(floors) > 1):
            name = f"{name or ''} {floor.level:+.2f}".strip()
        while name in taken:
            name = f"{name}'"
        floor.name = name
        taken.add(name)
