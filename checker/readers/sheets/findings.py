"""What the reading of a file has to tell, besides the values."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...base.errors import Problem
from ...base.text import Text, say
from .grid import Grid

_MAX_PROBLEMS = 1000
_MAX_LISTED = 12


@dataclass
class Findings:
    file: str
    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)

    def refuse(self, cause: Text, place: Text | None, member: str | None = None, name: str | None = None) -> None:
        if len(self.problems) < _MAX_PROBLEMS:
            self.problems.append(Problem(cause, self.file, place, member, name))

    def note(self, grid: Grid, message: str, items: Sequence[object] | None = None) -> None:
        """A note about a sheet or, if there are any, about some of its rows or columns."""
        if items is None or items:
            listed = ", ".join(map(str, (items or ())[:_MAX_LISTED])) + ", …" * (len(items or ()) > _MAX_LISTED)
            self.notes.append(Text.join(": ", filter(None, [grid.place(), say(message, items=listed)])))
