"""YAML read as text with line numbers: no guessed types, no lost keys, and bounded size."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NoReturn

import yaml

from .data import TextLoader
from .errors import InputError, Problem, at_line
from .text import Text, say

MAX_DEPTH = 30
MAX_ALIASED_VALUES = 5_000_000
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


class Block(dict[str, Any]):
    """A mapping that remembers its own line and that of each key."""

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


class Items(list[Any]):
    """A list that remembers its own line and that of each item."""

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: list[int] = []


def read_yaml(text: str, file: str) -> tuple[Any, list[Problem]]:
    """The document as Block, Items, str and None, with the faults that did not stop the reading."""
    reader = _Reader(yaml.parse(text, Loader=TextLoader), file)
    try:
        return reader.document(), reader.problems
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        indent = "".join(text.splitlines()[line - 1 : line])
        tabbed = "\t" in indent[: len(indent) - len(indent.lstrip())]
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        reader.stop(say("files.yaml_tab") if tabbed else say("files.yaml_syntax", detail=detail), line)


def line_of(tree: Any, path: tuple[int | str, ...]) -> int:
    """The line of the deepest part of `path` that exists in the tree."""
    line: int = getattr(tree, "line", 1)
    for step in path:
        with suppress(AttributeError, LookupError, TypeError):
            line, tree = tree.lines[step], tree[step]
    return line


class _Reader:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.aliased = 0

    def stop(self, cause: Text, line: int) -> NoReturn:
        raise InputError([*self.problems, Problem(cause, self.file, at_line(line))]) from None

    def document(self) -> Any:
        found = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, 0)
                if found is not None and value is not None:
                    self.stop(say("files.yaml_documents"), _line(event))
                found = value if found is None else found
        return found

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if depth > MAX_DEPTH:
            self.stop(say("files.yaml_depth", limit=MAX_DEPTH), _line(event))
        before = self.values
        self.values += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.items(event, depth)
        else:
            value = self.block(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            self.stop(say("files.yaml_anchor", name=event.anchor), _line(event))
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            self.stop(say("files.yaml_aliases", limit=MAX_ALIASED_VALUES), _line(event))
        return value

    def items(self, start: Any, depth: int) -> Items:
        items = Items(_line(start))
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.value(event, depth + 1))
            items.lines.append(_line(event))
        return items

    def block(self, start: Any, depth: int) -> Block:
        block = Block(_line(start))
        merged: list[Any] = []
        last_key, last_value = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                self.stop(say("files.yaml_key"), _line(event))
            key, value_event = event.value, next(self.events)
            value = self.value(value_event, depth + 1)
            if key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif start.flow_style and value is None and _splits_a_decimal(last_value, event):
                written = f"{getattr(last_value, 'value', '')},{key}"
                self.note(say("files.yaml_comma", value=written), event, block, last_key)
            elif key in block:
                self.note(say("files.repeated_key", key=key, line=block.lines[key]), event, block, key)
            else:
                block[key], block.lines[key] = value, _line(event)
            last_key, last_value = key, value_event
        for other in merged:
            if not isinstance(other, Block):
                self.stop(say("files.yaml_merge"), block.line)
            for key in [key for key in other if key not in block]:
                block[key], block.lines[key] = other[key], other.lines[key]
        return block

    def note(self, cause: Text, event: Any, block: Block, key: str) -> None:
        member = block.get("id")
        self.problems.append(
            Problem(cause, self.file, at_line(_line(event)), member if isinstance(member, str) else None, key)
        )


def _splits_a_decimal(before: Any, key: Any) -> bool:
    """Inside braces, YAML reads `h: 12,5` as `h: 12` and a key `5`."""
    return isinstance(before, yaml.ScalarEvent) and before.value[-1:].isdigit() and key.value[:1].isdigit()


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
