"""All the faults of one file, gathered so that they are reported together."""

import re
from collections.abc import Iterable

from pydantic import ValidationError

from ..base.errors import BadValueError, InputError, Problem
from ..base.text import Text, say

MAX_PROBLEMS = 200

_ROW = re.compile(r"[A-Z]{0,3}([0-9]{1,9})\D*$")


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
        ordered = sorted(dict.fromkeys(self.found), key=_position)
        rest = len(ordered[MAX_PROBLEMS:]) + self.unlisted
        more = [Problem(say("model.more_problems", count=rest), self.file)] if rest else []
        raise InputError([*ordered[:MAX_PROBLEMS], *more])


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
