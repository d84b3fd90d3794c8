"""The loads that elements outside the plan put on it. What is not known is entered as a load with no value."""

from collections.abc import Sequence

import numpy as np
import shapely

from ....base.arrays import Floats
from ..properties import mapping
from .account import Account
from .lines import NEAR, TOUCH, Line, Shape, apart, centre_of, grown, least_rectangle, nearest_in, polygons_of
from .parts import Floor, Load, Span, Values
from .slabs import weight_of_slope
from .solids import Element, Solid
from .stated_values import StatedValues
from .strips import axes_of
from .uprights import is_cast

_LINE_LOADS = ("dead", "live", "walls")
_SHORTEST = 0.1


def add_own_loads(floor: Floor, stated: StatedValues) -> None:
    """What slabs and beams state that their own fields cannot hold."""
    for plate in floor.plates:
        element = plate.solid.element
        if weight := weight_of_slope(plate):
            floor.loads.append(
                Load(element, {"outline": shapely.Polygon(plate.outline.exterior), "dead": round(weight, 3)})
            )
        if element in stated.unknown_loads:
            floor.loads.append(Load(element, {"outline": shapely.Polygon(plate.outline.exterior)}))
    for span in floor.spans:
        differ = [name for name in _LINE_LOADS if len({piece.values.get(name, 0) for piece in span.pieces}) > 1]
        span.values |= dict.fromkeys(differ, 0.0)
        for piece in span.pieces:
            place = {"start": span.axis.nearest(piece.axis.start), "end": span.axis.nearest(piece.axis.end)}
            if apart(*place.values()) < _SHORTEST:
                continue
            for name in filter(piece.values.get, differ):
                size = {"dead": piece.values[name], "masonry": "yes"} if name == "walls" else {name: piece.values[name]}
                floor.loads.append(Load(piece.solid.element, place | size))
            if piece.solid.element in stated.unknown_loads:
                floor.loads.append(Load(piece.solid.element, place))


def add_standing(floor: Floor, holding: set[Element], account: Account) -> None:
    """Columns and walls that start on the floor. `holding` are the walls that hold another floor."""
    for solid in floor.standing:
        element = solid.element
        if element.role == "column":
            topic, loads = "planted_column", [{"at": point_on(floor, solid.centre)}]
        elif element in holding:
            topic, loads = (
                "planted_wall",
                [place for axis, _ in axes_of(solid.footprint) for place in lines_on(floor, axis)],
            )
        else:
            topic, loads = "cast_wall" if is_cast(element.materials) else "partition", _wall_loads(floor, solid)
        floor.loads += [Load(element, values) for values in loads]
        if loads:
            account.guess(element, topic)
            account.used.add(element)


def _wall_loads(floor: Floor, solid: Solid) -> list[Values]:
    """A wall on a beam that states its walls' weight is counted there."""
    axes = axes_of(solid.footprint)
    if is_cast(solid.element.materials):
        weight = solid.volume * float(mapping()["concrete_weight"]) / max(sum(axis.length for axis, _ in axes), NEAR)
        size: Values = {"dead": round(weight, 3)}
    else:
        size = {"masonry": "yes", "wall_height": round(solid.top - solid.bottom, 2)}
        axes = [
            (axis, width) for axis, width in axes if not any(span.values.get("walls") for span in _under(floor, axis))
        ]
    return [place | size for axis, _ in axes for place in lines_on(floor, axis)]


def add_unknown(floors: Sequence[Floor], solid: Solid) -> bool:
    """A load with no value wherever a solid meets a floor away from its columns. Tells whether it meets any."""
    found = False
    for floor in floors:
        places = [place for contact in contacts_with(floor, solid) for place in place_of(floor, contact)]
        floor.loads += [Load(solid.element, place) for place in places]
        found |= bool(places)
    return found


def contacts_with(floor: Floor, solid: Solid) -> list[Shape]:
    """The patches of a floor's slabs and beams that a solid touches, largest first."""
    patches = []
    for member in floor.lying:
        is_level_with = member.bottom - NEAR <= solid.top and solid.bottom <= member.top + NEAR
        if member is not solid and is_level_with and member.footprint.dwithin(solid.footprint, NEAR):
            patches.append(grown(solid.between(member.bottom - NEAR, member.top + NEAR), NEAR) & member.footprint)
    if not patches:
        return []
    columns = shapely.union_all([grown(post.footprint, 2 * NEAR) for post in floor.posts])
    return polygons_of(grown(shapely.union_all(patches), TOUCH).difference(columns), NEAR**2)


def place_of(floor: Floor, contact: Shape) -> list[Values]:
    """A patch as the line, or else the point, at which the plan takes its load."""
    axis, width = least_rectangle(contact)
    lines = lines_on(floor, axis) if axis.length > max(3 * _SHORTEST, 2 * width) else []
    return lines or ([{"at": point_on(floor, centre_of(contact))}] if floor.spans or floor.plates else [])


def point_on(floor: Floor, point: Floats) -> Floats:
    """On the axis of the beam that a point is over, or else on the nearest member."""
    where = shapely.points(point)
    over = [span.axis.shape for span in floor.spans if span.footprint.intersects(where)]
    shapes = over or [*(span.axis.shape for span in floor.spans), *(plate.outline for plate in floor.plates)]
    return nearest_in(shapes[int(shapely.distance(shapes, where).argmin())], point)


def lines_on(floor: Floor, axis: Line) -> list[Values]:
    """The stretches of a line that lie on beams, moved to their axes, and those that lie on slabs."""
    under = _under(floor, axis)
    lines = [(span.axis.nearest(axis.start), span.axis.nearest(axis.end)) for span in under]
    rest = axis.shape.difference(shapely.union_all([span.axis.band(span.width + 4 * NEAR) for span in under]))
    slabs = shapely.union_all([plate.outline for plate in floor.plates if plate.outline.intersects(axis.shape)])
    for part in shapely.get_parts(rest.intersection(slabs)):
        ends = shapely.get_coordinates(part)
        lines += [(ends[0], ends[-1])] if len(ends) else []
    return [{"start": start, "end": end} for start, end in lines if apart(start, end) >= _SHORTEST]


def _under(floor: Floor, axis: Line) -> list[Span]:
    """The spans that a line runs along: of two side by side, the nearer."""
    beside = [
        span
        for span in floor.spans
        if span.axis.sine(axis) < 0.05
        and abs(span.axis.offset(axis.middle)) <= span.width / 2 + NEAR
        and apart(span.axis.nearest(axis.start), span.axis.nearest(axis.end)) >= _SHORTEST
    ]
    offsets = np.array([abs(span.axis.offset(axis.middle)) for span in beside])
    return [span for span, offset in zip(beside, offsets, strict=True) if offset < offsets.min() + NEAR]
