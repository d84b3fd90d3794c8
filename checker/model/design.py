"""A validated design, with its members as columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..base.arrays import Floats, Ints, object_of
from ..base.text import Text
from ..language.units import Unit
from .fields import KINDS


@dataclass(frozen=True)
class Link:
    """Entry `i` joins row `source[i]` to row `target[i]` of the kind `kind`. Entries are sorted by source.

    `place[i]` is the code of the target's edge or end (`x1` … `y2`, `1`, `2`), or NaN for the member as a whole.
    """

    kind: str
    source: Ints
    target: Ints
    place: Floats

    def leaving(self, row: int) -> list[tuple[int, Any]]:
        """The rows that one row is joined to, each with its edge or end, or None."""
        entries = range(*self.source.searchsorted([row, row + 1]))
        return [(int(self.target[entry]), object_of(self.place[entry])) for entry in entries]


@dataclass(frozen=True)
class Members:
    """All the members of one kind. Columns are in base units, and a field that no member states has none."""

    kind: str
    ids: Sequence[str]
    floors: Sequence[str | None]
    columns: Mapping[str, Floats]
    given: Mapping[str, Floats] = field(default_factory=dict)
    claims: Mapping[str, Floats] = field(default_factory=dict)
    links: Mapping[str, Link] = field(default_factory=dict)
    roundings: Mapping[str, Floats] = field(default_factory=dict)
    """For each claim, half of its last printed digit."""

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True)
class Design:
    """`members` has an entry for each kind that rules read, even an empty one, those that get a verdict first.

    `standards` holds only what the file states. `unused` is input that no check took in, so the design cannot pass.
    """

    file: str
    sha256: str
    members: Mapping[str, Members]
    project: Mapping[str, str] = field(default_factory=dict)
    standards: Mapping[str, int] = field(default_factory=dict)
    prices: Mapping[str, float] = field(default_factory=dict)
    ignored_columns: tuple[str, ...] = ()
    notes: tuple[Text, ...] = ()
    unused: tuple[Text, ...] = ()

    @property
    def checked(self) -> dict[str, Members]:
        """The members that get a verdict."""
        return {kind: self.members[kind] for kind in KINDS}


@dataclass(frozen=True)
class Figure:
    """A quantity that a design may claim and, where `givable`, give."""

    unit: Unit
    givable: bool
    key: str | None = None
    """Its name in the rule set, where a design knows it by another."""


@dataclass(frozen=True)
class Offer:
    """What the rules let a design name: editions by standard, and quantities by kind of member."""

    editions: Mapping[str, Sequence[int]]
    figures: Mapping[str, Mapping[str, Figure]]
