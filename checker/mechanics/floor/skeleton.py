"""The nodes along every side, beam and wall. Lines that meet or overlap share them."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from scipy.spatial import KDTree

from .arrays import components, cross, dot, length, points_of
from .inputs import Geometry, Line, Side
from .outputs import Floats, Ints
from .shapes import TOLERANCE, divided, piece_counts
from .spacing import HALVINGS, Spacing

_PARALLEL = 0.01  # the sine of an angle at which lines overlap rather than cross
_LOAD_CLEARANCE = 0.031  # m: a load nearer than this to a vertex gets no node of its own


@dataclass(frozen=True)
class Skeleton:
    """Each line is a chain of nodes, from its start to its end. Sides run through the slabs in order."""

    points: Floats
    edges: Ints
    sides: list[Ints]
    beams: list[Ints]
    walls: list[Ints]


def skeleton(geometry: Geometry, spacing: Spacing) -> Skeleton:
    sides = [side for slab in geometry.slabs for side in slab.sides]
    members: list[Side | Line] = [*sides, *geometry.beams, *geometry.walls]
    lines = points_of(point for line in members for point in (line.start, line.end)).reshape(-1, 2, 2)
    sizes = spacing.across(length(lines[:, 1] - lines[:, 0]))
    sizes[: len(sides)] = np.repeat(spacing.of_slabs, [len(slab.sides) for slab in geometry.slabs])
    first_wall = len(sides) + len(geometry.beams)
    sizes[first_wall:] = spacing.size

    vertices, chains = _noded(geometry, lines)
    finest: dict[tuple[int, int], float] = {}
    for chain, size in zip(chains, sizes, strict=True):
        for a, b in pairwise(chain):
            key = min(a, b), max(a, b)
            finest[key] = min(size, finest.get(key, size))
    points, nodes = _subdivided(vertices, finest, spacing)

    def filled(chain: list[int]) -> Ints:
        pieces = (nodes[a, b] if a < b else nodes[b, a][::-1] for a, b in pairwise(chain))
        return np.array(chain[:1] + [node for piece in pieces for node in piece[1:]], np.intp)

    full = [filled(chain) for chain in chains]
    edges = np.array([pair for piece in nodes.values() for pair in pairwise(piece)], np.intp)
    return Skeleton(points, edges, full[: len(sides)], full[len(sides) : first_wall], full[first_wall:])


def _noded(geometry: Geometry, lines: Floats) -> tuple[Floats, list[list[int]]]:
    """The vertices at which lines end, meet, or have a column or a load; and those of each line, in order."""
    tree = shapely.STRtree(shapely.linestrings(lines))

    def on_lines(points: Floats) -> Floats:
        return np.asarray(points[np.unique(tree.query(shapely.points(points), "dwithin", TOLERANCE)[0])])

    held = points_of(point for column in geometry.columns for point in (column.at, *column.links))
    found = np.concatenate([lines.reshape(-1, 2), on_lines(held), _crossings(lines, tree)])
    loaded = on_lines(points_of(point for place in geometry.loads if len(place) < 3 for point in place))
    found = np.concatenate([found, loaded[KDTree(found).query(loaded)[0] > _LOAD_CLEARANCE]])
    group = components(len(found), KDTree(found).query_pairs(TOLERANCE, output_type="ndarray"))
    vertices = found[np.unique(group, return_index=True)[1]]

    point, line = tree.query(shapely.points(found), "dwithin", TOLERANCE)
    line, vertex = np.unique(np.stack([line, group[point]]), axis=1)
    order = np.lexsort((dot(vertices[vertex], lines[line, 1] - lines[line, 0]), line))
    return vertices, [chain.tolist() for chain in np.split(vertex[order], np.cumsum(np.bincount(line))[:-1])]


def _crossings(lines: Floats, tree: shapely.STRtree) -> Floats:
    a, b = tree.query(tree.geometries, "crosses")
    along = lines[:, 1] - lines[:, 0]
    across = np.abs(cross(along[a], along[b])) > _PARALLEL * length(along[a]) * length(along[b])
    a, b = a[across], b[across]
    share = cross(lines[b, 0] - lines[a, 0], along[b]) / cross(along[a], along[b])
    return np.asarray(lines[a, 0] + share[:, None] * along[a])


def _subdivided(
    vertices: Floats, sizes: dict[tuple[int, int], float], spacing: Spacing
) -> tuple[Floats, dict[tuple[int, int], list[int]]]:
    """Every point, and the nodes between each pair of neighbouring vertices."""
    owner, pieces = graded(vertices[np.array(list(sizes))], np.array(list(sizes.values())), spacing)
    inner = np.flatnonzero(np.diff(owner) == 0)
    between = np.split(len(vertices) + np.arange(len(inner)), np.cumsum(np.bincount(owner) - 1)[:-1])
    nodes = {(a, b): [a, *each.tolist(), b] for (a, b), each in zip(sizes, between, strict=True)}
    return np.concatenate([vertices, pieces[inner, 1]]), nodes


def graded(lines: Floats, sizes: Floats | float, spacing: Spacing) -> tuple[Ints, Floats]:
    """Cuts lines into pieces of about their sizes, or less where the mesh is finer. Gives each piece's line too."""
    owner, pieces = divided(lines, piece_counts(length(lines[:, 1] - lines[:, 0]), sizes))
    for _ in range(HALVINGS):
        coarse = spacing.too_coarse(pieces.mean(axis=1), length(pieces[:, 1] - pieces[:, 0]))
        parent, pieces = divided(pieces, 1 + coarse.astype(np.intp))
        owner = owner[parent]
    return owner, pieces
