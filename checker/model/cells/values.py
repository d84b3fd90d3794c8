"""The pydantic type of each field, applied to many cells at a time."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import BeforeValidator, TypeAdapter, ValidationError

from ...base.errors import BadValueError
from ...base.text import Text
from ..fields import Field
from ..problems import MAX_PROBLEMS, causes_of
from ..raw import REFUSED
from ..vocabulary import word_of
from .column_size import read_column_size
from .coordinates import read_outline, read_outlines, read_position
from .intensity import read_intensity
from .measures import measure_type
from .notation import read_bars, read_truss
from .numbers import loose_unit, refusal, stated, text_of, unit_like
from .point_loads import read_point_loads
from .references import read_names, read_slab_edges, read_support

Adapter = TypeAdapter[list[Any]]

MAX_NAME = 200
_BATCH = 500


@lru_cache(maxsize=256)
def field_adapter(field: Field, heading_unit: str | None = None) -> Adapter:
    """Validates a list of cells. Numbers come out in the field's unit."""
    if field.type == "number":
        bare = unit_like(field.unit, heading_unit, heading_unit) if heading_unit else field.unit
        return adapter_of(measure_type(field, bare))
    if field.type == "flag" and _real_unit(heading_unit):
        # "Contrapiso (kN/m²)" is a load, and its 1 is not a yes.
        raise refusal("flag_with_unit", heading_unit)
    if field.type in ("word", "flag"):
        return adapter_of(Annotated[str, BeforeValidator(partial(_read_word, field))])
    readers: dict[str, Callable[[Any], Any]] = {
        "text": read_name,
        "bars": partial(read_bars, area_unit=_area_unit(heading_unit)),
        "truss": read_truss,
        "support": partial(read_support, field),
        "edges": read_slab_edges,
        "points": read_point_loads,
        "column_size": read_column_size,
        "names": read_names,
        "position": partial(read_position, heading_unit=_real_unit(heading_unit)),
        "outline": partial(read_outline, heading_unit=_real_unit(heading_unit)),
        "outlines": partial(read_outlines, heading_unit=_real_unit(heading_unit)),
        "load": partial(read_intensity, heading_unit=heading_unit),
    }
    return adapter_of(read_by(readers[field.type]))


def read_by(read: Callable[[Any], Any]) -> Any:
    """The pydantic type of whatever a function of one cell accepts."""
    return Annotated[Any, BeforeValidator(lambda cell: read(cell))]


def adapter_of(cell_type: Any) -> Adapter:
    return TypeAdapter(list[cell_type])


def validate_cells(adapter: Adapter, cells: Sequence[Any]) -> tuple[list[Any], dict[int, Text]]:
    """The value of each cell, or REFUSED, and the causes by position.

    A column with more faults than can be shown is not read to its end: the rest is REFUSED with no cause.
    """
    values: list[Any] = []
    faults: dict[int, Text] = {}
    while len(values) < len(cells) and len(faults) <= MAX_PROBLEMS:
        start = len(values)
        batch = cells[start : start + _BATCH]
        try:
            values += adapter.validate_python(batch)
        except ValidationError as error:
            causes = causes_of(error)
            good = iter(adapter.validate_python([cell for at, cell in enumerate(batch) if at not in causes]))
            values += [REFUSED if at in causes else next(good) for at in range(len(batch))]
            faults |= {start + int(at): cause for at, cause in causes.items()}
    return values + [REFUSED] * (len(cells) - len(values)), faults


def validate_cell(adapter: Adapter, cell: Any) -> Any:
    """The value of one cell. The error raised is the validator's own."""
    try:
        return adapter.validate_python([cell])[0]
    except ValidationError as error:
        fault = error.errors()[0].get("ctx", {}).get("error")
        raise fault if isinstance(fault, BadValueError) else BadValueError(causes_of(error)[0]) from None


def read_name(cell: Any, limit: int = MAX_NAME) -> str:
    """Text that every output can hold."""
    text = text_of(cell, limit)
    if not text.isascii() and text.encode("utf-8", "replace").decode("utf-8") != text:
        raise refusal("broken_text", text)
    return text


def _read_word(field: Field, cell: Any) -> str:
    text = str(cell) if isinstance(cell, bool) else read_name(stated(cell))
    return word_of(field, text.removesuffix(".0"))


def _area_unit(heading_unit: str | None) -> str | None:
    """A heading's "(cm²/m)" gives bare numbers a meaning; its "(mm)" describes the notation."""
    label = _real_unit(heading_unit)
    return label if "²" in label else None


def _real_unit(heading_unit: str | None) -> str:
    """The label of a heading's unit; empty for a remark such as "(sim/não)"."""
    try:
        return loose_unit(heading_unit or "").label
    except BadValueError:
        return ""
