"""A column in plan with its critical perimeters, the slab's edges and the openings near it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...bindings.column_sites import site_from
from ...results.workings import Workings
from ..phrases import phrase
from .geometry import Point
from .svg import Drawing, equation, label, path, size

if TYPE_CHECKING:
    from ...model.plan.column_site import Site
    from ...model.plan.perimeters import Perimeter

_WIDTH, _SQUARE, _LINE = 400, 220, 15
_MARGIN = 1.25
_CM = 0.01
_NAMES = {"0": "C", "1": "C′", "2": "C″"}


def punching_drawing(column: Workings) -> Drawing | None:
    rings = [ring for ring in _NAMES if size(column, f"u_whole_{ring}")] if column.value("flat_joint") else []
    site = site_from(column.content("site")) if "1" in rings and column.content("site") else None
    if site is None:
        return None
    perimeters = {ring: _perimeter(column, ring) for ring in rings}
    view = _View(perimeters[rings[-1]])
    shapes = [*_surroundings(column, site, perimeters["1"], view), *_perimeters(column, site, perimeters, view)]
    return Drawing(
        _WIDTH, _SQUARE, "".join([*shapes, *_legend(column, rings)]), phrase("detailing.perimeters", column.lang)
    )


class _View:
    """A square about the column, with y upwards."""

    def __init__(self, outermost: "Perimeter") -> None:
        import shapely

        self.half = _MARGIN * (max(outermost.side_x, outermost.side_y) / 2 + outermost.distance)
        self.box = shapely.box(-self.half, -self.half, self.half, self.half)

    def point(self, x: float, y: float) -> Point:
        return _SQUARE / 2 * (1 + x / self.half), _SQUARE / 2 * (1 - y / self.half)

    def draw(self, style: str, shape: Any) -> str:
        import shapely

        shown = shape.intersection(self.box)
        filled = bool(shapely.get_dimensions(shape) == 2)
        parts = shapely.get_parts((shown if filled else shapely.line_merge(shown)).simplify(self.half / 400))
        lines = shapely.get_rings(parts) if filled else parts
        runs = ([self.point(x, y) for x, y in shapely.get_coordinates(line).tolist()] for line in lines)
        return path(style, *filter(None, runs), closed=filled)


def _perimeter(column: Workings, ring: str) -> "Perimeter":
    from ...model.plan.perimeters import Perimeter

    c_x, c_y, distance, a_x, a_y = (
        _CM * size(column, name) for name in ("c_x", "c_y", f"r_{ring}", f"a_x_{ring}", f"a_y_{ring}")
    )
    return Perimeter(c_x, c_y, bool(column.value("circular")), distance, a_x, a_y)


def _surroundings(column: Workings, site: "Site", perimeter: "Perimeter", view: _View) -> Iterator[str]:
    import shapely

    from ...model.plan.perimeters import curve_of

    widths = [_CM * size(column, f"width_{axis}") for axis in "xy"]
    flush = [
        -width / 2 if column.value(f"ends_{axis}") else -2 * view.half for axis, width in zip("xy", widths, strict=True)
    ]
    slab = site.slab or shapely.box(flush[0], flush[1], 2 * view.half, 2 * view.half)
    yield view.draw("slab", slab) + view.draw("edge", slab.boundary)
    for opening in site.openings:
        if not (shown := opening.intersection(view.box)).is_empty:
            yield view.draw("box", opening)
            yield label(*view.point(shown.centroid.x, shown.centroid.y), phrase("detailing.opening", column.lang))
    section = perimeter._replace(side_x=widths[0], side_y=widths[1], distance=0, leg_x=0, leg_y=0)
    yield view.draw("concrete", shapely.Polygon(curve_of(section, site.inward)))
    for ring in range(int(size(column, "rings")) if column.value("ringed") else 0):
        distance = _CM * (size(column, "ring_first") + ring * size(column, "ring_spacing"))
        yield view.draw("rib", curve_of(perimeter._replace(distance=distance), site.inward))


def _perimeters(column: Workings, site: "Site", perimeters: dict[str, "Perimeter"], view: _View) -> Iterator[str]:
    from ...model.plan.perimeters import curve_of, lost_part

    for ring, perimeter in perimeters.items():
        lost = lost_part(site, perimeter, _CM * size(column, "opening_reach") if perimeter.distance else 0)
        yield view.draw("bar", curve_of(perimeter, site.inward).difference(lost.buffer(view.half / 1e4)))
        yield view.draw("limit", lost)
        x, y = view.point(0, site.inward[1] * (perimeter.side_y / 2 + perimeter.distance))
        yield label(x, y + (-4 if site.inward[1] > 0 else 12), _NAMES[ring], "bar")


def _legend(column: Workings, rings: list[str]) -> Iterator[str]:
    resistances = {"0": "tau_rd2", "1": "tau_rd3" if column.value("by_rings") else "tau_rd1", "2": "tau_rd1"}
    lines = [equation(column, "d_punching")]
    for ring in rings:
        lines += ["", f"{_NAMES[ring]}: {equation(column, f'u_{ring}', 4)}"]
        lines += [equation(column, f"tau_sd_{ring}"), equation(column, resistances[ring])]
    top = (_SQUARE - _LINE * len(lines)) / 2 + _LINE * 0.75
    return (label(_SQUARE + 16, top + _LINE * number, line, "start") for number, line in enumerate(lines))
