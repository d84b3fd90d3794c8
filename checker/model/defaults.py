"""The file's `defaults` and the command's `--set`, which fill what members lack."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.errors import BadValueError
from ..base.text import Text, say
from .cells.cell_column import BAD
from .cells.numbers import WrongUnitError, is_blank, shown
from .cells.values import validate_cell
from .fields import FIELDS, SECTIONS
from .member_cells import MemberCells
from .problems import Problems
from .raw import REFUSED, RawDesign
from .vocabulary import field_of, figure_of, key_of, refusal_of, unknown_field

SET = Text.same("--set")

_EVERY_KIND = tuple(SECTIONS)
_KIND_OF_SECTION = {section: kind for kind, section in SECTIONS.items()}


@dataclass(frozen=True)
class _Default:
    key: str
    cell: Any
    place: Text | None
    kinds: tuple[str, ...]


def apply_defaults(
    cells_by_kind: Mapping[str, MemberCells], raw: RawDesign, fills: Mapping[str, str], problems: Problems
) -> list[Text]:
    """Fill blanks from one kind's own defaults, then the common ones, then `--set`. Returns notes for the reader."""
    defaults = [
        default for key, cell in raw.defaults.items() for default in _unfold(key, cell, raw.locate("defaults", key))
    ]
    own = [default for default in defaults if default.kinds != _EVERY_KIND]
    common = [default for default in defaults if default.kinds == _EVERY_KIND]
    commanded = [_Default(key, cell, SET, _EVERY_KIND) for key, cell in fills.items()]
    notes = []
    for layer in (own, common, commanded):
        taken: set[tuple[str, str]] = set()
        for default in layer:
            try:
                notes += _apply(default, cells_by_kind, taken)
            except BadValueError as error:
                problems.add(error.cause, default.place, field=shown(default.key))
    _take_back_unsuited(cells_by_kind["slab"], cells_by_kind["beam"])
    return notes


def fills_used(members: MemberCells) -> Iterator[Text]:
    """A note for each `--set` that some member relies on."""
    for name, column in members.columns.items():
        for slot, place in column.sources.items():
            if place is SET and (count := int(np.count_nonzero(column.slots == slot))):
                yield say(f"model.filled_{members.kind}", field=name, value=shown(column.cells[slot]), count=count)


def _unfold(key: str, cell: Any, place: Text | None, kinds: tuple[str, ...] = _EVERY_KIND) -> Iterator[_Default]:
    """An entry; or those under `slabs`, `beams`, `given` or `claims`."""
    kind = _KIND_OF_SECTION.get(key_of("sections", key) or "")
    if isinstance(cell, Mapping) and kind and kinds == _EVERY_KIND:
        for inner, value in cell.items():
            yield from _unfold(inner, value, place, (kind,))
    elif isinstance(cell, Mapping) and (group := key_of("figures", key)):
        yield from (_Default(f"{group}.{name}", value, place, kinds) for name, value in cell.items())
    else:
        yield _Default(key, cell, place, kinds)


def _apply(default: _Default, cells_by_kind: Mapping[str, MemberCells], taken: set[tuple[str, str]]) -> list[Text]:
    """Fill the field in each kind that has it. What suits one kind only is no fault of the other."""
    fields = _fields_named(default, cells_by_kind)
    if is_blank(default.cell):
        if default.place is SET:
            raise BadValueError(say("model.set_blank"))
        return []
    faults: list[BadValueError] = []
    harmful: list[BadValueError] = []
    units = set()
    for kind, field in fields.items():
        members = cells_by_kind[kind]
        try:
            name, adapter = members.adapter(field)
        except BadValueError as error:
            faults.append(error)
            continue
        if (kind, name) in taken:
            raise BadValueError(say("model.field_twice", name=name))
        taken.add((kind, name))
        column, lacking = members[name], members[name].blank
        if default.cell is REFUSED:
            column.slots[lacking] = BAD
            continue
        try:
            slot = column.put(lacking, validate_cell(adapter, default.cell), default.cell)
        except BadValueError as error:
            faults.append(error)
            if lacking.any() and not isinstance(error, WrongUnitError):
                harmful.append(error)
                column.slots[lacking] = BAD
            continue
        column.sources[slot] = default.place
        if lacking.any() and name in FIELDS[kind]:
            units.add(FIELDS[kind][name].unit)
    if harmful or len(faults) == len(fields):
        raise (harmful or faults)[0]
    return [say("model.default_in_two_units", field=default.key, value=shown(default.cell))] if len(units) > 1 else []


def _fields_named(default: _Default, cells_by_kind: Mapping[str, MemberCells]) -> dict[str, str]:
    """The field that a key names, in each kind that has it."""
    named = {kind: field_of(kind, default.key) or figure_of(default.key) for kind in default.kinds}
    fields = {kind: field for kind, field in named.items() if field}
    for kind in default.kinds:
        if kind not in fields and cells_by_kind[kind].size and (refused := refusal_of(kind, default.key)):
            raise BadValueError(refused.cause)
    if not fields:
        raise BadValueError(unknown_field(default.kinds, shown(default.key)))
    if len(default.kinds) > 1:
        fields = {kind: field for kind, field in fields.items() if not _is_exclusive(kind, field)} or fields
    if "id" in fields.values():
        raise BadValueError(say("model.default_id"))
    # A value that suits only a kind that the design lacks is a slip, if the other kind has the field too.
    return {kind: field for kind, field in fields.items() if cells_by_kind[kind].size} or fields


def _is_exclusive(kind: str, field: str) -> bool:
    return field in FIELDS[kind] and FIELDS[kind][field].exclusive


def _take_back_unsuited(slabs: MemberCells, beams: MemberCells) -> None:
    """A truss meant for the lattice slabs, or stirrups for the beams, must not strengthen a solid slab."""
    for name, field in FIELDS["slab"].items():
        if field.only and name in slabs.columns:
            slabs.disinherit(slabs["type"].known & ~slabs.among("type", *field.only), name)
    for axis in "xy":
        for span, other in ((f"l{axis}", f"clear_{axis}"), (f"clear_{axis}", f"l{axis}")):
            slabs.disinherit(~slabs[other].blank & ~slabs[other].inherited, span)
    beams.disinherit(beams["bf"].blank, "hf")
