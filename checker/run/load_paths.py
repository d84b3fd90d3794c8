"""Which members of a plan lean on each other, and which give their load to which."""

from collections.abc import Iterator, Mapping

from ..model.design import Members
from ..model.fields import EDGES, ENDS, KINDS

Row = tuple[str, int]

_NEIGHBOURS = {"slab": [f"edge_{edge}" for edge in EDGES], "beam": [f"end_{end}" for end in ENDS], "column": []}


class LoadPaths:
    def __init__(self, members: Mapping[str, Members]) -> None:
        self._members = members
        self.structure_of = {(kind, row): at for kind in KINDS for (_, row), (_, at) in self._pairs(kind, "structure")}
        gives = [*self._pairs("beam", "carriers")]
        gives += [
            (slab, own)
            for kind, link in (("beam", "slabs_above"), ("column", "slabs"))
            for own, slab in self._pairs(kind, link)
        ]
        self._below: dict[Row, list[Row]] = {}
        self._above: dict[Row, list[Row]] = {}
        for giver, taker in gives:
            self._below.setdefault(giver, []).append(taker)
            self._above.setdefault(taker, []).append(giver)

    def above(self, row: Row) -> list[Row]:
        return self._above.get(row, [])

    def beside(self, row: Row) -> list[Row]:
        kind, at = row
        return [(kind, other) for link in _NEIGHBOURS[kind] for other, _ in self._members[kind].links[link].leaving(at)]

    def below(self, row: Row) -> list[Row]:
        found = [row]
        for reached in found:
            found += [taker for taker in self._below.get(reached, []) if taker not in found]
        return found[1:]

    def _pairs(self, kind: str, name: str) -> Iterator[tuple[Row, Row]]:
        link = self._members[kind].links[name]
        return (
            ((kind, one), (link.kind, other))
            for one, other in zip(link.source.tolist(), link.target.tolist(), strict=True)
        )
