"""Rule files as validated documents, and the faults found in them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from ..base.errors import BadValueError, InputError, Problem, at_line
from ..base.text import Text
from ..base.validation import shape_problems
from ..base.yaml_tree import line_of, read_yaml
from . import schema
from .ruleset import Origin
from .sources import Source


@dataclass(frozen=True)
class Spot:
    """A place in a rule file; `spot / "cases" / 0` is a place inside it."""

    source: Source
    tree: Any
    content: schema.RuleFile
    path: tuple[str | int, ...] = ()

    def __truediv__(self, step: str | int) -> "Spot":
        return Spot(self.source, self.tree, self.content, (*self.path, step))

    @property
    def origin(self) -> Origin:
        return Origin(self.source.file, line_of(self.tree, self.path), self.source.pack)


class Faults:
    """Collects one problem for each line, as a definition is expanded for many places."""

    def __init__(self) -> None:
        self._found: dict[Origin, Problem] = {}

    def add(self, cause: Text, origin: Origin) -> None:
        self._found.setdefault(origin, Problem(cause, origin.file, at_line(origin.line)))

    @contextmanager
    def at(self, place: Spot | Origin) -> Iterator[None]:
        try:
            yield
        except BadValueError as error:
            self.add(error.cause, place.origin if isinstance(place, Spot) else place)

    def stop_if_any(self) -> None:
        if self._found:
            raise InputError(self._found[key] for key in sorted(self._found, key=lambda o: (o.file, o.line)))


def read_documents(sources: Sequence[Source]) -> list[Spot]:
    documents, problems = [], []
    for source in sources:
        tree, found = read_yaml(source.text, source.file)
        problems += found
        try:
            documents.append(Spot(source, tree, schema.RuleFile.model_validate(tree)))
        except ValidationError as error:
            problems += shape_problems(error, tree, source.file, _keys())
    if problems:
        raise InputError(problems)
    return documents


def _keys() -> set[str]:
    parts = [part for part in vars(schema).values() if isinstance(part, type) and issubclass(part, schema.Part)]
    return {field.alias or name for part in parts for name, field in part.model_fields.items()}
