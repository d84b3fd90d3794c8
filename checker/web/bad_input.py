"""Problems of the input, each beside the row that it is about."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..base.errors import Problem
from ..base.text import Text, say
from ..model.fields import FIELDS
from .rows import Row, Rows


@dataclass(frozen=True)
class BadCell:
    """`unit` is that of the cell's heading."""

    field: str
    text: str
    unit: str | None
    place: Text | None
    cause: Text


@dataclass
class BadInput:
    """`others` are the problems that no cell can mend, such as those of a heading."""

    rows: dict[Row, dict[str, BadCell]] = field(default_factory=dict)
    others: list[Problem] = field(default_factory=list)


def bad_input_of(problems: Sequence[Problem], rows: Rows | None) -> BadInput:
    found = BadInput()
    places: dict[str, dict[Text | None, list[Row]]] = {}
    for problem in problems:
        name = problem.field or ""
        if rows is None:
            found.others.append(problem)
            continue
        if name not in places:
            places[name] = _rows_by_place(rows, name)
        repeated = [(place, member, say("web.same_error")) for place, member in problem.repeats]
        for place, member, cause in [(problem.place, problem.member, problem.cause), *repeated]:
            row = _named(places[name].get(place, []), member, rows)
            if row is None:
                found.others += [problem] if problem not in found.others else []
            elif earlier := found.rows.setdefault(row, {}).get(name):
                found.rows[row][name] = BadCell(
                    name, earlier.text, earlier.unit, place, Text.join(" ", [earlier.cause, cause])
                )
            else:
                found.rows[row][name] = BadCell(name, rows.text(row, name), rows.unit(row, name), place, cause)
    found.rows = dict(sorted(found.rows.items()))
    return found


def _rows_by_place(rows: Rows, name: str) -> dict[Text | None, list[Row]]:
    places: dict[Text | None, list[Row]] = {}
    for row in rows:
        if name in FIELDS[rows.kind(row)] or rows.text(row, name):
            places.setdefault(rows.table(row).locate(row.number, name), []).append(row)
    return places


def _named(candidates: Sequence[Row], member: str | None, rows: Rows) -> Row | None:
    """Several members may be written on one line."""
    if len(candidates) > 1:
        names = {
            row: (rows.text(row, "id"), f"{rows.text(row, 'id')} ({rows.text(row, 'floor')})") for row in candidates
        }
        candidates = [row for row in candidates if member in names[row]]
    return candidates[0] if len(candidates) == 1 else None
