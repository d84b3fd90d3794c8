"""All the faults of one file, gathered so that they are reported together."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from pydantic import ValidationError

from ..base.errors import BadValueError, InputError, Problem
from ..base.text import Text, say, some

MAX_PROBLEMS = 200

_ROW = re.compile(r"[A-Z]{0,3}([0-9]{1,9})\D*$")
_PARTICULARS = re.compile(r"“[^”]*”|[0-9][0-9.,]*")
_LEAST_REPEATS = 3
_LISTED_RUNS = 20


class Problems:
    """`unlisted` counts faults that were found but not worded, since they would not be shown."""

    def __init__(self, file: str, found: Iterable[Problem] = ()) -> None:
        self.file = file
        self.found = list(found)
        self.unlisted = 0

    def add(self, cause: Text, place: Text | None = None, member: str | None = None, field: str | None = None) -> None:
        self.found.append(Problem(cause, self.file, place, member, field))

    def raise_any(self) -> None:
        """Raise the first faults in the order of the file, with a count of the rest."""
        if not self.found:
            return
        ordered = said_once(sorted(dict.fromkeys(self.found), key=_position))
        rest = len(ordered[MAX_PROBLEMS:]) + self.unlisted
        more = [Problem(say("model.more_problems", count=rest), self.file)] if rest else []
        raise InputError([*ordered[:MAX_PROBLEMS], *more])


def said_once(problems: Sequence[Problem]) -> list[Problem]:
    """A fault that repeats down a column, whatever the values, becomes its first instance with a list of the rows."""
    alike: dict[object, list[Problem]] = {}
    for problem in problems:
        sheet, row = _position(problem)
        in_column = row and problem.field and not sheet.endswith("[")  # A mapping's `slabs[3]` is no row.
        key = (sheet, problem.field, _PARTICULARS.sub("", problem.cause.en)) if in_column else problem
        alike.setdefault(key, []).append(problem)
    merged = []
    for group in alike.values():
        rows = sorted({_position(problem)[1] for problem in group})
        if len(rows) < _LEAST_REPEATS:
            merged += group
            continue
        cause = Text.join(" ", [group[0].cause, say("files.repeats", count=len(rows), rows=_runs(rows))])
        merged.append(replace(group[0], cause=cause, repeats=tuple((p.place, p.member) for p in group[1:])))
    return sorted(merged, key=_position)


def _runs(rows: Sequence[int]) -> str:
    """As in “2–40, 43”."""
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), key=lambda entry: entry[1] - entry[0])]
    return some([f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs], _LISTED_RUNS)


def causes_of(error: ValidationError) -> dict[int | str, Text]:
    """What pydantic refused, by index or key, in both languages."""
    causes = {}
    for detail in error.errors(include_url=False, include_input=False):
        fault = detail.get("ctx", {}).get("error")
        cause = fault.cause if isinstance(fault, BadValueError) else say("model.invalid", detail=detail["msg"])
        causes[detail["loc"][0]] = cause
    return causes


def _position(problem: Problem) -> tuple[str, int]:
    place = problem.place.en if problem.place else ""
    found = _ROW.search(place)
    return (place[: found.start()], int(found[1])) if found else (place, 0)
