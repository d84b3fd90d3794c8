"""Ids that are unique on their floor, and the same whenever the model is exported again."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from string import ascii_lowercase

import networkx as nx
import shapely

from ...sheets.words import starts_with_one_of
from .lines import Shape
from .solids import Element

_LONGEST_STEM = 100
_ONE_MEMBER = 1.3
"""Parts with one name are one member where they come this near."""


def name_parts(parts: Sequence[tuple[Element, Shape]], initial: str, prefix: str = "") -> list[str]:
    """A member's name, with a letter for each of its parts in their order, as in V1a.

    Members that share a name, or have none, get a suffix drawn from their GlobalId.
    """
    by_name: dict[str, list[int]] = defaultdict(list)
    for position, (element, _) in enumerate(parts):
        by_name[element.name.casefold()].append(position)
    ids = [""] * len(parts)
    taken = {prefix.casefold() + name for name, positions in by_name.items() if len(positions) == 1}
    for name, positions in by_name.items():
        members = _members(parts, positions, chained=initial == "V")
        for member in members:
            element = parts[member[0]][0]
            stem = element.name[:_LONGEST_STEM].replace(",", ".").replace(";", " ")
            if not stem or stem.startswith("#") or starts_with_one_of("totals", stem):
                stem = f"{initial}_{stem}".rstrip("_")
            if len(members) > 1 or not name:
                stem += "_" + hashlib.sha256(element.global_id.encode()).hexdigest()[:4]
            for count, position in enumerate(member):
                wanted = prefix + stem + (_letters(count) if len(member) > 1 else "")
                while (len(positions) > 1 or stem != element.name) and wanted.casefold() in taken:
                    wanted += "'"
                taken.add(wanted.casefold())
                ids[position] = wanted
    return ids


def _members(parts: Sequence[tuple[Element, Shape]], positions: list[int], chained: bool) -> list[list[int]]:
    """The parts of one element; and, of a beam, also the pieces that follow one another without branching."""
    graph: nx.Graph[int] = nx.empty_graph(positions)
    if chained and len(positions) > 1:
        shapes = [parts[position][1] for position in positions]
        pairs = shapely.STRtree(shapes).query(shapes, "dwithin", _ONE_MEMBER).T.tolist()
        graph.add_edges_from((positions[i], positions[j]) for i, j in pairs if i < j)
        ends = shapely.get_coordinates(shapes).round(2).tolist()
        if max(map(ends.count, ends)) > 2 or not nx.is_connected(graph) or len(positions) > len(ascii_lowercase):
            graph.clear_edges()
    first: dict[str, int] = {}
    graph.add_edges_from((first.setdefault(parts[position][0].global_id, position), position) for position in positions)
    return sorted(map(sorted, nx.connected_components(graph)))


def _letters(count: int) -> str:
    whole, rest = divmod(count, len(ascii_lowercase))
    return (_letters(whole - 1) if whole else "") + ascii_lowercase[rest]
