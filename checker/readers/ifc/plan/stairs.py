"""Stairs and ramps, which a plan does not check but must carry."""

from collections.abc import Sequence

import networkx as nx
import numpy as np
import shapely

from ....base.arrays import Floats
from ..properties import mapping
from .account import Account
from .carried import contacts_with, place_of
from .contacts import Neighbours
from .lines import Shape, apart, least_rectangle
from .parts import Floor, Load
from .solids import Solid
from .stated_values import StatedValues

_SAMPLE = 0.1
_SHORTEST_BEARING = 0.3


def gather_stairs(solids: Sequence[Solid]) -> list[list[Solid]]:
    """Each flight with the landings and flights that it touches. A landing that no flight touches is a slab."""
    parts = [solid for solid in solids if solid.element.role in ("flight", "landing")]
    near = Neighbours(parts)
    graph: nx.Graph[int] = nx.Graph()
    order = {part: position for position, part in enumerate(parts)}
    for part in parts:
        if part.element.role == "flight":
            graph.add_node(order[part])
            touched = near.within(part.footprint, part.bottom - _SAMPLE, part.top + _SAMPLE)
            graph.add_edges_from((order[part], order[other]) for other in touched)
    return [[parts[i] for i in sorted(group)] for group in nx.connected_components(graph)]


def add_stair(floors: Sequence[Floor], stair: Sequence[Solid], stated: StatedValues, account: Account) -> None:
    """Each bit of a stair goes to the nearest place at which it meets a floor, and is spread along that place."""
    bearings = [(floor, part, patch) for part in stair for floor in floors for patch in _bearings(floor, part)]
    shares = np.zeros((len(bearings), 2))
    for part in stair:
        loads = stated.loads(part.element, "slab")
        account.doubt(part.element, "stair")
        if bearings:
            area, weight = part.footprint.area, part.volume * float(mapping()["concrete_weight"])
            is_known = {"finishes", "live"} <= loads.keys() and part.element not in stated.unknown_loads
            totals = [weight + loads["finishes"] * area, loads["live"] * area] if is_known else [np.nan] * 2
            nearest = _nearest_shares(part, bearings)
            shares[nearest > 0] += np.outer(nearest[nearest > 0], totals)
    for (floor, part, patch), (dead, live) in zip(bearings, shares, strict=True):
        places = place_of(floor, patch) if dead != 0 else []
        length = sum(apart(place["start"], place["end"]) if "start" in place else 1 for place in places)
        for place in places:
            size = {} if np.isnan(dead) else {"dead": round(dead / length, 3), "live": round(live / length, 3)}
            floor.loads.append(Load(part.element, place | size))
            account.guess(part.element, "stair_load" if size else "stair_unknown")


def _bearings(floor: Floor, part: Solid) -> list[Shape]:
    """A flight bears on a floor across its end, and may only brush the beams at its sides."""
    patches = [each for each in contacts_with(floor, part) if least_rectangle(each)[0].length > _SHORTEST_BEARING]
    return patches[:1] if part.element.role == "flight" else patches


def _nearest_shares(part: Solid, bearings: Sequence[tuple[Floor, Solid, Shape]]) -> Floats:
    left, bottom, right, top = part.footprint.bounds
    x, y = np.meshgrid(np.arange(left + _SAMPLE / 2, right, _SAMPLE), np.arange(bottom + _SAMPLE / 2, top, _SAMPLE))
    inside = shapely.contains_xy(part.footprint, x, y)
    points = shapely.points(x[inside], y[inside]) if inside.any() else shapely.points([part.centre])
    distances = [
        np.hypot(shapely.distance(points, patch), max(0, part.bottom - floor.level, floor.level - part.top) * 2)
        for floor, _, patch in bearings
    ]
    shares: Floats = np.bincount(np.argmin(distances, axis=0), minlength=len(bearings)) / len(points)
    return shares
