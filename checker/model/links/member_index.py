"""Members by floor and id."""

import unicodedata
from collections.abc import Iterable
from itertools import islice

import numpy as np

from ...base.text import Text, say
from ..cells.numbers import shown
from ..cells.references import Names, split_names
from ..member_cells import MemberCells
from ..vocabulary import suggesting

_MAX_COMPARED = 300


def unify_floors(cells_by_kind: Iterable[MemberCells]) -> None:
    """Names that differ only in letter case, spacing or Unicode form are one floor, spelt as it first appears."""
    spellings: dict[str, str] = {}
    for members in cells_by_kind:
        names = members["floor"].values
        for slot, name in enumerate(names):
            if name is not None:
                names[slot] = spellings.setdefault(
                    " ".join(unicodedata.normalize("NFKC", name).casefold().split()), name
                )


class MemberIndex:
    """Making one reports the ids that are missing or repeated.

    `doubtful` are the rows whose identity is at fault; links to and from them cause no further errors.
    """

    def __init__(self, members: MemberCells) -> None:
        self.members = members
        members.refuse(members["id"].blank, "id", say("model.no_id"))
        self.ids: list[str] = members["id"].tolist()
        self.floors: list[str | None] = members["floor"].tolist()
        keys = list(zip(self.floors, self.ids, strict=True))
        self.rows = dict(zip(reversed(keys), reversed(range(members.size)), strict=True))
        self.doubtful: set[int] = set(np.flatnonzero(members["id"].refused | members["floor"].refused).tolist())
        self.complete = not self.doubtful
        if len(self.rows) < members.size:
            repeats = [row for row, key in enumerate(keys) if self.rows[key] != row and row not in self.doubtful]
            members.report(repeats, "id", lambda row: self._repeated(self.rows[keys[row]]))
            self.doubtful.update(repeats, (self.rows[keys[row]] for row in repeats))

    def split(self, floor: str | None, written: Names) -> list[str]:
        """The names in a cell. Text that is itself an id is one name, whatever it holds."""
        names: list[str] = []
        for text in written:
            if (floor, text) in self.rows:
                names.append(text)
                continue
            for name in split_names(text):
                words = name.split()
                spaced = (floor, name) not in self.rows and all((floor, word) in self.rows for word in words)
                names += words if spaced else [name]
        return names

    def absent(self, floor: str | None, name: str) -> Text:
        """Why a name finds no member."""
        if name in self.ids:
            return say(f"model.{self.members.kind}_on_other_floor", value=shown(name))
        beside = islice((other for level, other in self.rows if level == floor), _MAX_COMPARED)
        return suggesting(say(f"model.no_such_{self.members.kind}", value=shown(name)), name, beside)

    def _repeated(self, first: int) -> Text:
        place = self.members.locate(first, "id")
        where = Text(f" ({place.pt})", f" ({place.en})") if place else ""
        return say("model.same_id", value=shown(self.ids[first]), where=where)
