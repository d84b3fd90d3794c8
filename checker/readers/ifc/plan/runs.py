"""Pieces of beam that lie in line, joined into runs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import networkx as nx
import numpy as np
import shapely

from ....base.arrays import Floats
from .account import Account
from .lines import NEAR, TOUCH, Line, Shape
from .parts import Post, Strip

SHORTEST = 0.05
_IN_LINE = 0.02
_WIDEST_GAP = 1.3


class Stop(NamedTuple):
    """Where a run meets `other`: a column, a wall or another run. `half` is from there to the other's face."""

    station: float
    point: Floats
    half: float
    other: object


@dataclass(eq=False)
class Run:
    """A straight line of beam. It is held at its `supports`, and `joints` are where it meets other runs."""

    axis: Line
    pieces: list[Strip]
    supports: list[Stop] = field(default_factory=list)
    joints: list[Stop] = field(default_factory=list)
    reach: list[float] = field(default_factory=lambda: [TOUCH, TOUCH])
    """How far past each end it looks for what holds it."""

    @property
    def width(self) -> float:
        return max(piece.width for piece in self.pieces)

    def core(self) -> Shape:
        """Its footprint with its ends' reach, less its sides, which may brush what does not hold it."""
        return self.axis.band(self.width - 2 * _IN_LINE, -self.reach[0], self.axis.length + self.reach[1])

    def piece_at(self, point: Floats) -> Strip:
        return min(self.pieces, key=lambda piece: np.hypot(*(piece.axis.nearest(point) - point)))


def without_doubles(pieces: Sequence[Strip], account: Account) -> tuple[list[Strip], list[Strip]]:
    """The pieces that a plan can hold, and those that lie along the top or bottom of a deeper one."""
    kept = dict.fromkeys(piece for piece in pieces if piece.axis.length >= SHORTEST)
    for piece in pieces:
        if piece not in kept:
            account.set_aside(piece.solid.element, "sliver")
    stacked = []
    for pair in list(_parallel_pairs(list(kept), 0)):
        small, large = sorted(pair, key=lambda piece: (round(piece.top - piece.bottom, 3), piece.axis.length))
        shared = small.footprint.intersection(large.footprint).area
        if small in kept and large in kept and shared > 0.5 * small.footprint.area:
            del kept[small]
            if (
                small.bottom > large.bottom - NEAR
                and small.top < large.top + NEAR
                and shared > 0.9 * small.footprint.area
            ):
                account.set_aside(small.solid.element, "drawn_twice")
            else:
                stacked.append(small)
    return list(kept), stacked


def join_runs(pieces: Sequence[Strip], posts: Sequence[Post]) -> list[Run]:
    """Pieces in line are one run where they touch, or where one column or one beam lies between them."""
    between: list[Strip | Post] = [*posts, *pieces]
    tree = shapely.STRtree([each.footprint for each in between])
    graph: nx.Graph[int] = nx.Graph()
    order = {piece: position for position, piece in enumerate(pieces)}
    graph.add_nodes_from(order.values())
    for one, other in _parallel_pairs(pieces, _WIDEST_GAP):
        long, short = sorted((one, other), key=lambda piece: -piece.axis.length)
        first, last = long.axis.extent(short.axis.shape)
        if max(abs(long.axis.offset(end)) for end in (short.axis.start, short.axis.end)) > _IN_LINE:
            continue
        gap = Line(long.axis.end, long.axis.at(first)) if first > 0 else Line(long.axis.at(last), long.axis.start)
        size = max(first - long.axis.length, -last)
        if not long.solid.reaches(short.solid, gap.middle):
            continue
        is_one_beam = size < NEAR and one.solid.element.name == other.solid.element.name
        if size < TOUCH or is_one_beam or _is_filled(gap, long.width, tree):
            graph.add_edge(order[one], order[other])
    return [_run([pieces[i] for i in sorted(group)]) for group in nx.connected_components(graph)]


def _is_filled(gap: Line, width: float, tree: Shape) -> bool:
    """Whether a single solid reaches from one side of a gap to the other."""
    core = gap.band(width - 2 * _IN_LINE)
    for shape in tree.geometries[tree.query(core, "intersects")]:
        first, last = gap.extent(shape.intersection(core))
        if first < TOUCH and last > gap.length - TOUCH:
            return True
    return False


def _parallel_pairs(pieces: Sequence[Strip], reach: float) -> Iterator[tuple[Strip, Strip]]:
    if pieces:
        bands = [piece.axis.band(piece.width / 2, -reach, piece.axis.length + reach) for piece in pieces]
        found = shapely.STRtree([piece.footprint for piece in pieces]).query(bands, "intersects")
        pairs = sorted({(min(pair), max(pair)) for pair in found.T.tolist() if pair[0] != pair[1]})
        yield from ((pieces[i], pieces[j]) for i, j in pairs if pieces[i].axis.is_parallel(pieces[j].axis))


def _run(pieces: list[Strip]) -> Run:
    guide = max(pieces, key=lambda piece: piece.axis.length).axis.read_forwards()
    stations = [guide.station(end) for piece in pieces for end in (piece.axis.start, piece.axis.end)]
    axis = Line(guide.at(min(stations)), guide.at(max(stations)))
    return Run(axis, sorted(pieces, key=lambda piece: axis.station(piece.axis.middle)))
