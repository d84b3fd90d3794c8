"""Functions that read what surrounds a column. They import shapely only for a plan, or for stated openings."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from ..base.arrays import Floats, code_of, map_codes, object_of
from ..language.types import FLAG, RATIO, Function, Type, number_in
from ..model.cells.coordinates import Coordinates
from ..model.plan.records import Placement

if TYPE_CHECKING:
    from ..model.plan.column_site import Site

PLACEMENT, OUTLINES, _SITE = Type("placement"), Type("outlines"), Type("site")
_LENGTH = number_in("m")


def site_from(source: Placement | Coordinates) -> "Site | None":
    """A site is held as what it comes from: a place in a plan, or the openings that a column states."""
    from ..model.plan.column_site import site_of, stated_site

    return site_of(source) if isinstance(source, Placement) else stated_site(source.runs)


def _of_site(read: Callable[["Site"], float], result: Type) -> Function:
    def reading(placement: Placement) -> float:
        site = site_from(placement)
        return math.nan if site is None else read(site)

    return Function((PLACEMENT,), result, lambda placements: map_codes(placements, reading))


def _lone_beam(placement: Placement) -> bool:
    from ..model.plan.column_site import has_lone_beam

    return has_lone_beam(placement)


@lru_cache(maxsize=4096)
def _lost(code: float, *sizes: float) -> float:
    if math.isnan(code + sum(sizes)):
        return math.nan
    if object_of(code) == Coordinates():
        return 0.0
    from ..model.plan.perimeters import Perimeter, lost_part

    site = site_from(object_of(code))
    return math.nan if site is None else round(lost_part(site, Perimeter(*sizes[:-1]), sizes[-1]).length, 6)


def _lost_lengths(*columns: Floats) -> Floats:
    return np.array([_lost(*row) for row in np.array(columns).T.tolist()])


def _same(column: Any) -> Any:
    return column


SITE_FUNCTIONS = {
    "no_openings": Function((), OUTLINES, lambda: np.float64(code_of(Coordinates()))),
    "site_in_plan": Function((PLACEMENT,), _SITE, _same),
    "site_with": Function((OUTLINES,), _SITE, _same),
    "holds_slab": Function((PLACEMENT,), FLAG, lambda own: map_codes(own, lambda found: bool(found.member.slabs))),
    "holds_lone_beam": Function((PLACEMENT,), FLAG, lambda own: map_codes(own, _lone_beam)),
    "edge_gap_x": _of_site(lambda site: site.gaps[0], _LENGTH),
    "edge_gap_y": _of_site(lambda site: site.gaps[1], _LENGTH),
    "inward_x": _of_site(lambda site: site.inward[0], RATIO),
    "inward_y": _of_site(lambda site: site.inward[1], RATIO),
    "perimeter_lost": Function((_SITE, _LENGTH, _LENGTH, FLAG, *[_LENGTH] * 4), _LENGTH, _lost_lengths, costly=True),
}
