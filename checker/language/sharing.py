"""Makes the equal parts of a rule set one object, which loads faster and is evaluated and worded once."""

from dataclasses import fields, is_dataclass
from typing import Any, get_args

from ..base.text import Text
from .ruleset import Basis, Origin, RuleSet
from .syntax import Expression
from .types import Type
from .units import Unit

_MERGED = (tuple, dict, Text, Unit, Type, Basis, Origin, *get_args(Expression))
"""Not rules, routes, conditions or cases: their identity tells which kind of member they belong to."""


def with_parts_shared(rules: RuleSet) -> RuleSet:
    merged: dict[object, Any] = {}
    visited: dict[int, Any] = {}

    def shared(value: Any) -> Any:
        if isinstance(value, str | int | float):
            return merged.setdefault((type(value), value), value)
        if id(value) not in visited:
            parts, rebuilt = _rebuilt(value)
            key = (type(value), *map(id, parts))
            visited[id(value)] = merged.setdefault(key, rebuilt) if type(value) in _MERGED else rebuilt
        return visited[id(value)]

    def _rebuilt(value: Any) -> tuple[Any, Any]:
        if type(value) is tuple:
            return (items := tuple(map(shared, value))), items
        if type(value) is dict:
            entries = {shared(key): shared(item) for key, item in value.items()}
            return (*entries, *entries.values()), entries
        if is_dataclass(value) and not isinstance(value, type):
            parts = [shared(getattr(value, field.name)) for field in fields(value)]
            return parts, type(value)(*parts)
        return (), value

    result: RuleSet = shared(rules)
    return result
