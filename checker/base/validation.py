"""Turns pydantic's errors about a YAML tree into problems with lines, in both languages."""

from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import ValidationError

from .errors import Problem, at_line
from .text import Text, say, with_suggestion
from .yaml_tree import line_of


def shape_problems(error: ValidationError, tree: Any, file: str, keys: Iterable[str]) -> Iterator[Problem]:
    """`keys` are all that the file may hold, for suggestions."""
    seen = set()
    for fault in error.errors():
        # Each branch of a union reports the same fault under a path that is not in the file.
        path = tuple(step for step in fault["loc"] if "[" not in str(step) and step not in ("str", "float"))
        line = line_of(tree, path)
        if (line, path[:3]) not in seen:
            seen.add((line, path[:3]))
            where = ".".join(step for step in path if isinstance(step, str))
            yield Problem(_cause(fault, keys), file, at_line(line), field=where or None)


def _cause(fault: Any, keys: Iterable[str]) -> Text:
    key = str(fault["loc"][-1]) if fault["loc"] else ""
    if fault["type"] == "extra_forbidden":
        return with_suggestion(say("files.unknown_key", key=key), key, keys)
    if fault["type"] == "missing" or (fault["input"] is None and key):
        return say("files.missing_key", key=key)
    if fault["type"] == "literal_error":
        choices = fault["ctx"]["expected"].replace(" or ", ", ")
        return say("files.not_a_choice", value=str(fault["input"])[:40], choices=choices)
    if isinstance(fault["input"], str):
        return say("files.wrong_value", value=fault["input"][:40])
    return say("files.wrong_shape")
