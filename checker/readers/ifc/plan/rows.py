"""A floor's parts as the rows of a design."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ....model.fields import FIELDS
from ..admission import admitted
from ..model import Remarks
from ..section import centimetres
from .account import Account
from .ids import name_parts
from .lines import Shape
from .parts import Floor, Values
from .solids import Element

_PLACES = ("at", "start", "end", "outline", "openings")


@dataclass(frozen=True)
class Row:
    kind: str
    values: Values
    element: Element


def rows_of(floor: Floor, account: Account) -> Iterator[Row]:
    slab_ids = name_parts([(plate.solid.element, plate.outline) for plate in floor.plates], "L")
    ids = dict(zip(floor.plates, slab_ids, strict=True))
    parts: dict[str, list[tuple[Element, Shape, Values]]] = {
        "slab": [
            (plate.solid.element, plate.outline, _slab_places(plate.outline) | plate.values) for plate in floor.plates
        ],
        "beam": [
            (span.solid.element, span.axis.shape, {"start": span.axis.start, "end": span.axis.end} | span.values)
            for span in floor.spans
        ],
        "column": [(post.solid.element, post.section, {"at": post.centre} | post.values) for post in floor.posts],
        "support": [
            (
                wall.solid.element,
                None,
                {"start": wall.axis.start, "end": wall.axis.end, "width": round(centimetres(wall.width), 1)},
            )
            for wall in floor.walls
        ],
        "load": [(load.element, None, load.values) for load in floor.loads],
    }
    initials = {"slab": "L", "beam": "V", "column": "P", "support": "PA", "load": "C"}
    for kind, own in parts.items():
        names = name_parts([(element, shape) for element, shape, _ in own], initials[kind])
        for name, (element, _, values) in zip(names, own, strict=True):
            yield _row(kind, {"id": name, "floor": floor.name} | values, element, account)
    for one, other, bars in floor.joints:
        yield Row("joint", {"floor": floor.name, "slabs": f"{ids[one]}, {ids[other]}", "top": bars}, one.solid.element)


def _slab_places(outline: Shape) -> Values:
    outline = shapely.orient_polygons(outline.normalize())
    return {"outline": outline} | ({"openings": list(outline.interiors)} if outline.interiors else {})


def _row(kind: str, values: Values, element: Element, account: Account) -> Row:
    """Without what the design would refuse, so that one odd element does not stop the rest."""
    named = {name: values[name] for name in ("id", "floor") if values[name] is not None}
    places = {name: _plain(values[name]) for name in _PLACES if name in values}
    rest = {
        name: value for name, value in values.items() if name in FIELDS[kind] and name not in ("id", "floor", *_PLACES)
    }
    remarks = Remarks()
    rest = admitted(kind, rest, remarks)
    account.take(element, remarks)
    return Row(kind, named | places | rest, element)


def _plain(place: Shape | Sequence[Shape]) -> list[object]:
    """A point, an outline or several, as lists of coordinates to the millimetre."""
    if isinstance(place, list):
        return [_plain(each) for each in place]
    if not isinstance(place, np.ndarray):
        place = shapely.get_coordinates(getattr(place, "exterior", place))[:-1]
    return list((np.round(place, 3) + 0.0).tolist())
