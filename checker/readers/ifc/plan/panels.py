"""A floor's slabs as the plan wants them: one panel between supports each, none over another, apart at joints."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely

from ..section import centimetres
from .account import Account
from .lines import NEAR, TOUCH, Line, Shape, bearing_of, grown, least_rectangle, polygons_of
from .outlines import outline_of, tidy
from .parts import Floor, Plate, Post, Strip

_NARROWEST = 0.3
_SMALL_HOLE = 0.2
_NEAR_COLUMN = 1.0
_MOST_COVERED = 0.2


def lay_slabs(floor: Floor, plates: Sequence[Plate], account: Account) -> list[Plate]:
    """Put the plates in the floor. Returns those that lie over another, which a plan cannot hold."""
    supports: list[Strip | Post] = [*floor.spans, *floor.walls, *floor.posts]
    tree = shapely.STRtree([each.footprint for each in supports])
    covering = []
    # Of two at one place, the structure is the one that is marked so, or else the lower.
    for plate in sorted(plates, key=lambda plate: (plate.solid.element.mark("bears") is False, round(plate.bottom, 1))):
        near = [supports[i] for i in sorted(tree.query(plate.footprint, "dwithin", NEAR))]
        near = [each for each in near if plate.solid.reaches(each.solid, each.solid.centre)]
        strips, posts = (
            [each for each in near if isinstance(each, Strip)],
            [each for each in near if isinstance(each, Post)],
        )
        outline = _without_small_holes(outline_of(plate, strips, posts), plate, posts, account)
        if outline.is_empty:
            account.set_aside(plate.solid.element, "within_beams")
        elif (outline := _clear_of(outline, plate, floor.plates, account)) is None:
            covering.append(plate)
        else:
            panels = _panels(outline, strips, posts)
            floor.plates += [_panel(plate, panel, floor.level) for panel in panels]
            account.used.add(plate.solid.element)
            if len(panels) > 1:
                account.guess(plate.solid.element, "cut_into_panels")
    order = {plate.solid: position for position, plate in enumerate(plates)}
    floor.plates.sort(key=lambda plate: order[plate.solid])
    return covering


def _without_small_holes(outline: Shape, plate: Plate, posts: Sequence[Post], account: Account) -> Shape:
    """A sleeve for a pipe changes no force, unless it is beside a column, and would only crowd the mesh."""
    holes = shapely.polygons(list(outline.interiors)) if outline.interiors else []
    columns = [post.footprint for post in posts]
    small = [
        hole
        for hole in holes
        if least_rectangle(hole)[0].length <= _SMALL_HOLE and not shapely.dwithin(columns, hole, _NEAR_COLUMN).any()
    ]
    if not small:
        return outline
    account.guess(plate.solid.element, "small_holes", size=centimetres(_SMALL_HOLE))
    return shapely.Polygon(outline.exterior, [hole.exterior for hole in holes if hole not in small])


def _clear_of(outline: Shape, plate: Plate, laid: Sequence[Plate], account: Account) -> Shape | None:
    """The outline less what other slabs take, and further from those that it does not touch; None if they take much."""
    whole = outline.area
    for other in [
        each
        for each, near in zip(laid, shapely.dwithin([each.outline for each in laid], outline, NEAR), strict=True)
        if near
    ]:
        if outline.distance(other.outline) > TOUCH:
            outline = tidy(outline.difference(grown(other.outline, NEAR)))
            account.guess(plate.solid.element, "movement_joint")
        elif (shared := outline.intersection(other.outline).area) > TOUCH**2:
            outline = tidy(outline.difference(other.outline))
            if shared > 0.01 * whole:
                account.guess(plate.solid.element, "trimmed")
    return outline if outline.area > (1 - _MOST_COVERED) * whole else None


def _panels(outline: Shape, strips: Sequence[Strip], posts: Sequence[Post]) -> list[Shape]:
    """Cut along the beams and walls that run under it. A strip too narrow to be a slab stays with its neighbour."""
    inner = grown(outline, -_NARROWEST / 2)
    if not any(strip.axis.shape.intersects(inner) for strip in strips):
        return [outline]
    lines = shapely.union_all([outline.boundary, *_through_columns(strips, posts)], grid_size=1e-4)
    faces = [
        face
        for face in polygons_of(shapely.polygonize(shapely.get_parts(lines)), 0)
        if outline.contains(face.point_on_surface())
    ]
    panels = [face for face in faces if not grown(face, -_NARROWEST / 2).is_empty]
    narrow = [face for face in faces if face not in panels]
    while narrow and panels:
        face = narrow.pop(int(shapely.distance(narrow, shapely.union_all(panels)).argmin()))
        host = int(shapely.area(shapely.intersection(panels, grown(face, TOUCH))).argmax())
        panels[host] = panels[host].union(face)
    # As a drawing is read: from the top, and from the left.
    return sorted(map(tidy, panels), key=lambda panel: (-round(panel.bounds[3], 1), panel.bounds[0])) or [outline]


def _through_columns(strips: Sequence[Strip], posts: Sequence[Post]) -> Iterator[Shape]:
    """The axes, drawn on across the columns in which they end, so that they close."""
    for strip in strips:
        axis, first, last = strip.axis, 0.0, strip.axis.length
        for post in posts:
            if post.section.dwithin(axis.shape, TOUCH):
                first, last = min(first, axis.extent(post.section)[0]), max(last, axis.extent(post.section)[1])
        yield Line(axis.at(first - 2 * TOUCH), axis.at(last + 2 * TOUCH)).shape


def _panel(plate: Plate, outline: Shape, level: float) -> Plate:
    corners = shapely.get_coordinates(outline.exterior)
    longest = max((Line(start, end) for start, end in pairwise(corners)), key=lambda side: side.length)
    values = {"angle": bearing_of(longest.along), "level": round(centimetres(plate.top - level), 0)} | plate.values
    return replace(
        plate, outline=outline, values={name: value for name, value in values.items() if value or name in plate.values}
    )
