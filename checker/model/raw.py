"""A design as a reader found it: fields are recognised, but values are as written."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..base.errors import Problem
from ..base.text import Text

MAX_MEMBERS = 1_000_000


@dataclass(frozen=True)
class RawColumn:
    """`field` is a field's name, `given.NAME` or `claims.NAME`. `unit` is the heading's, for bare numbers.

    A cell is text, a number, a bool, or a list or mapping. None and blank text are unknown. A reader that has itself
    refused a cell puts `REFUSED` there, so that it causes no further errors.
    """

    field: str
    cells: Sequence[Any]
    unit: str | None = None


@dataclass(frozen=True)
class RawTable:
    """`size` members of one kind. `locate(row, field)` gives a line, or a sheet and cell, with rows counted from 0.

    It is also asked about fields that have no column, and then gives the place of the row. A design may have several
    tables of one kind.
    """

    kind: str
    size: int
    columns: Sequence[RawColumn]
    locate: Callable[[int, str], Text | None]


def nowhere(section: str, key: str) -> None:
    """For input that has no lines or cells."""


@dataclass(frozen=True)
class RawDesign:
    """The keys of `project`, `standards`, `prices` and `defaults` may be in any spelling of the vocabulary.

    `locate(section, key)` gives the place of one of their entries. `problems` are the reader's own, and are reported
    with those of the values. `unused` names, each with its place, whatever looked like a load, a unit, a bar or a
    member and was not read: the design is then at best undetermined. `notes` leave the verdict alone.
    In a `tolerant` design, a member whose geometry is at fault is left out of the analysis instead of being bad input.
    """

    file: str
    sha256: str
    tables: Sequence[RawTable] = ()
    project: Mapping[str, Any] = field(default_factory=dict)
    standards: Mapping[str, Any] = field(default_factory=dict)
    prices: Mapping[str, Any] = field(default_factory=dict)
    defaults: Mapping[str, Any] = field(default_factory=dict)
    ignored_columns: Sequence[str] = ()
    notes: Sequence[Text] = ()
    problems: Sequence[Problem] = ()
    locate: Callable[[str, str], Text | None] = nowhere
    unused: Sequence[Text] = ()
    tolerant: bool = False


class _Refused:
    """The type of `REFUSED`."""


REFUSED = _Refused()
