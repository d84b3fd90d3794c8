"""JSON read as YAML is: numbers as text, no lost keys, and a line for every value."""

import json
import re
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from ..base.errors import InputError, Problem, at_line
from ..base.text import say
from ..base.yaml_tree import MAX_DEPTH, Block, Items

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[{}\[\]]|[^\s,:{}\[\]"]+', re.DOTALL)
_parse = partial(json.loads, parse_float=str, parse_int=str, parse_constant=str, strict=False)


def read_json(text: str, file: str) -> tuple[Any, Callable[[], Any], list[Problem]]:
    """The document, a way to get its outline with lines, and its repeated keys.

    Finding lines is many times slower than parsing, so it waits until there is a fault to place.
    """
    problems: list[Problem] = []
    outline = cache(partial(_outline, text, file, problems))

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        entries = dict(pairs)
        if len(entries) < len(pairs):
            repeated.append(entries)
        return entries

    repeated: list[Any] = []
    try:
        tree = _parse(text, object_pairs_hook=mapping) if text.strip() else None
    except json.JSONDecodeError as error:
        raise InputError(Problem(say("document.json_syntax", detail=error.msg), file, at_line(error.lineno))) from None
    except RecursionError:
        raise InputError(Problem(say("files.yaml_depth", limit=MAX_DEPTH), file)) from None
    if repeated:
        outline()
    return tree, outline, list(problems)


def _outline(text: str, file: str, problems: list[Problem]) -> Any:
    """Valid JSON as Block and Items, with each scalar left as its token."""
    root = Items(1)
    nest: list[Block | Items] = [root]
    key: str | None = None
    line, counted = 1, 0
    for found in _TOKEN.finditer(text):
        token, parent = found[0], nest[-1]
        line, counted = line + text.count("\n", counted, found.start()), found.start()
        if token in "}]":
            nest.pop()
        elif isinstance(parent, Block) and key is None:
            key = str(_parse(token)) if "\\" in token else token[1:-1]
            if key in parent:
                member = str(_parse(parent["id"])) if isinstance(parent.get("id"), str) else None
                cause = say("files.repeated_key", key=key, line=parent.lines[key])
                problems.append(Problem(cause, file, at_line(line), member, key))
            parent.lines[key] = line
        else:
            value = Block(line) if token == "{" else Items(line) if token == "[" else token
            if isinstance(parent, Items):
                parent.append(value)
                parent.lines.append(line)
            else:
                parent[str(key)], key = value, None
            if not isinstance(value, str):
                nest.append(value)
    return root[0] if root else None
