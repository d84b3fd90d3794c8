"""Bad input, reported with its file, place and cause."""

import os
from collections.abc import Iterable
from dataclasses import dataclass

from .text import Lang, Text, printable, say


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in an input. `place` is a line, or a sheet and cell.

    `repeats` holds the place and the member of each further row with the same fault.
    """

    cause: Text
    file: str | None = None
    place: Text | None = None
    member: str | None = None
    field: str | None = None
    repeats: tuple[tuple[Text | None, str | None], ...] = ()

    def describe(self, lang: Lang) -> str:
        where = [self.file, self.place[lang] if self.place else None, self.member, self.field]
        heading = ", ".join(part for part in where if part)
        return printable(f"{heading}: {self.cause[lang]}" if heading else self.cause[lang])


class InputError(Exception):
    """An input cannot be used. `problems` holds all that was found wrong with it."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        self.lang: Lang = "en"
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.lang) for problem in self.problems)


class BadValueError(ValueError):
    """One value is wrong; whoever catches this knows where it was written."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


def at_line(line: int) -> Text:
    return say("files.line", line=line)


def problems_of(error: Exception) -> tuple[Problem, ...]:
    """What to tell of any failure. With LAJECHECK_DEBUG set, a crash keeps its traceback."""
    if isinstance(error, InputError):
        return error.problems
    if os.environ.get("LAJECHECK_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return (Problem(say("files.no_memory")),)
    message = "files.system_error" if isinstance(error, OSError) else "files.crash"
    return (Problem(say(message, detail=f"{type(error).__name__}: {error}"[:300])),)
