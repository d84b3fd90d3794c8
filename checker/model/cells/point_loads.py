"""A beam's point loads, from a list of mappings or from the text of a cell."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

import pydantic

from ...base.errors import BadValueError
from ...base.text import Text, say
from ..fields import POINT_LOAD
from ..problems import causes_of
from ..vocabulary import key_of, means_none
from .measures import measure_type
from .numbers import is_blank, refusal, shown, stated

PointLoad = tuple[float, float, float]
"""Distance from end 1, dead load and live load, in base units."""

MAX_POINT_LOADS = 100
_KEY = re.compile(r"(?<![^\W\d_])([^\W\d_]+)\"?\s*[=:]")
_PUNCTUATION = ' \t\r,;[]{}"'


def read_point_loads(cell: Any) -> tuple[PointLoad, ...]:
    """Loads such as `at=2 dead=10 live=5 | at=3.5 dead=8`, in the order written."""
    items = cell if isinstance(cell, list | tuple) else [cell]
    written = [pairs for item in items[: MAX_POINT_LOADS + 1] for pairs in _loads_in(item)]
    if len(written) > MAX_POINT_LOADS:
        raise BadValueError(say("model.too_many_point_loads", limit=MAX_POINT_LOADS))
    return tuple(map(_load, written))


def _loads_in(item: Any) -> list[list[tuple[str, Any]]]:
    if isinstance(item, Mapping):
        return [list(item.items())]
    text = stated(item)
    if means_none(text):
        return []
    loads: list[str] = []
    for part in re.split(r"[|\n}]", text):
        # A semicolon separates loads only where the text holds more than one.
        keys = _KEY.findall(part)
        loads += part.split(";") if len(set(keys)) < len(keys) else [part]
    return [_pairs(load) for load in loads if load.strip(_PUNCTUATION)]


def _pairs(text: str) -> list[tuple[str, Any]]:
    before, *pieces = (piece.strip(_PUNCTUATION) for piece in _KEY.split(text))
    if before:
        raise refusal("point_load", text)
    return list(zip(pieces[::2], pieces[1::2], strict=True))


def _load(pairs: list[tuple[str, Any]]) -> PointLoad:
    written = ", ".join(f"{shown(key)}={shown(value)}" for key, value in pairs[:5])
    entries = {key_of("point_load", str(key)): value for key, value in pairs}
    values = {key: value for key, value in entries.items() if not is_blank(value)}
    if None in entries or len(entries) < len(pairs) or "at" not in values or len(values) < 2:
        raise refusal("point_load", written)
    try:
        load = _model().model_validate(values)
    except pydantic.ValidationError as error:
        causes = (Text.join(": ", [Text.same(str(key)), cause]) for key, cause in causes_of(error).items())
        raise BadValueError(Text.join(" ", causes)) from None
    at, dead, live = (getattr(load, name) * field.unit.factor for name, field in POINT_LOAD.items())
    return at, dead, live


@cache
def _model() -> type[pydantic.BaseModel]:
    fields: dict[str, Any] = {name: (measure_type(field, field.unit), 0.0) for name, field in POINT_LOAD.items()}
    model: type[pydantic.BaseModel] = pydantic.create_model("PointLoad", **fields)
    return model
