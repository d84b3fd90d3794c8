"""Bad input, reported with its file, place and cause."""

from collections.abc import Iterable
from dataclasses import dataclass

from .text import Lang, Text, printable, say


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in an input. `place` is a line, or a sheet and cell."""

    cause: Text
    file: str | None = None
    place: Text | None = None
    member: str | None = None
    field: str | None = None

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
