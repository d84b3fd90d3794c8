"""What a design says apart from its members: the project, the editions and the unit prices."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

import pydantic

from ..base.text import Text, say
from .cells.numbers import is_blank, refusal, shown, split_number, text_of
from .cells.values import read_by, read_name
from .design import Offer
from .problems import Problems, causes_of
from .raw import REFUSED, RawDesign
from .vocabulary import key_of, keys_of, unknown_key

MAX_PROJECT_TEXT = 10_000

_Entry = tuple[str, Any, Text | None]
"""A key as written, its value and its place."""


def read_project(raw: RawDesign, problems: Problems) -> dict[str, str]:
    entries = [entry for entry in _entries(raw, "project", raw.project) if not _holds_prices(entry)]
    return _validated("project", entries, _project_model, problems)


def read_standards(raw: RawDesign, offer: Offer, problems: Problems) -> dict[str, int]:
    editions = tuple((key, tuple(offer.editions.get(key, ()))) for key in keys_of("standards"))
    entries = _entries(raw, "standards", raw.standards)
    return _validated("standards", entries, partial(_standards_model, editions), problems)


def read_prices(raw: RawDesign, problems: Problems) -> dict[str, float]:
    entries = _entries(raw, "prices", raw.prices)
    for _, prices, place in filter(_holds_prices, _entries(raw, "project", raw.project)):
        entries += [(key, cell, place) for key, cell in prices.items()]
    return _validated("prices", entries, _prices_model, problems)


def _entries(raw: RawDesign, section: str, written: Mapping[str, Any]) -> list[_Entry]:
    return [(key, cell, raw.locate(section, key)) for key, cell in written.items()]


def _holds_prices(entry: _Entry) -> bool:
    return key_of("sections", entry[0]) == "prices" and isinstance(entry[1], Mapping)


def _validated(
    section: str, entries: list[_Entry], model: Callable[[], type[pydantic.BaseModel]], problems: Problems
) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    places: dict[int | str, Text | None] = {}
    for written, cell, place in entries:
        key = key_of(section, written)
        if key is None:
            problems.add(unknown_key(section, shown(written)), place, field=section)
        elif key in places:
            problems.add(say("model.field_twice", name=key), place, field=f"{section}.{key}")
        else:
            places[key] = place
            if not is_blank(cell) and cell is not REFUSED:
                cells[key] = cell
    try:
        return model().model_validate(cells).model_dump(exclude_unset=True) if cells else {}
    except pydantic.ValidationError as error:
        for name, cause in causes_of(error).items():
            problems.add(cause, places[name], field=f"{section}.{name}")
        return {}


@lru_cache(maxsize=1)
def _project_model() -> type[pydantic.BaseModel]:
    return _model("Project", dict.fromkeys(keys_of("project"), partial(read_name, limit=MAX_PROJECT_TEXT)))


@lru_cache(maxsize=8)
def _standards_model(editions: tuple[tuple[str, Sequence[int]], ...]) -> type[pydantic.BaseModel]:
    return _model("Standards", {key: partial(_read_edition, key, years) for key, years in editions})


@lru_cache(maxsize=1)
def _prices_model() -> type[pydantic.BaseModel]:
    return _model("Prices", dict.fromkeys(keys_of("prices"), _read_price))


def _model(name: str, readers: Mapping[str, Callable[[Any], Any]]) -> type[pydantic.BaseModel]:
    fields: dict[str, Any] = {key: (read_by(read), None) for key, read in readers.items()}
    model: type[pydantic.BaseModel] = pydantic.create_model(name, **fields)
    return model


def _read_edition(standard: str, years: Sequence[int], cell: Any) -> int:
    """A year, alone or as in "NBR 6118:2014"."""
    found = re.fullmatch(r"(?:(.+?)[\s:/-]+)?([0-9]{4})", text_of(cell, 50))
    if not found or int(found[2]) not in years or key_of("standards", found[1] or standard) != standard:
        raise refusal("edition", cell, choices=", ".join(map(str, years)))
    return int(found[2])


def _read_price(cell: Any) -> float:
    price, rest = split_number(cell)
    if rest or not 0 <= price < 1e12:
        raise refusal("price", cell)
    return price
