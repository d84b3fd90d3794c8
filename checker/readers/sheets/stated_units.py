"""Units stated for many columns at once, in a title, a group heading or a footnote: "Cargas em tf/m"."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...base.text import Text
from ...language.units import Unit
from ...model.cells.numbers import loose_unit
from ...model.fields import FIELDS, Field
from ...model.vocabulary import field_of, fold
from .header import NUMBER
from .kinds import kind_named
from .telltales import is_load_unit, mentions
from .words import holds_one_of, words_of

_LONGEST_NAME = 3
_METRE, _MILLIMETRE, _FORCE = map(loose_unit, ("m", "mm", "kN"))


@dataclass(frozen=True)
class StatedUnit:
    """`subject` is what it is said of. It is not `sure` where the text does not show which rows it serves."""

    text: str
    place: Text | None
    subject: str
    written: str
    unit: Unit
    sure: bool = True


class UnclearUnitError(Exception):
    """A stated unit may be meant for a column, and would change its numbers."""

    def __init__(self, stated: StatedUnit) -> None:
        self.stated = stated


def stated_units(text: str, place: Text | None, sure: bool = True) -> Iterator[StatedUnit]:
    subject = ""
    for found in mentions(text):
        words = [word for word in fold(found.before).split() if word not in words_of("links")]
        subject = " ".join(words) or subject  # As in "Unidades: tf, m".
        if not found.valued:
            yield StatedUnit(text, place, subject, found.written, found.unit, sure)


def unit_for(kind: str, name: str, cells: Sequence[str], stated: Sequence[StatedUnit]) -> str | None:
    """The unit of a column's bare numbers, if these statements give one."""
    field = FIELDS[kind].get(name)
    if field is None or field.type != "number":
        _require_usual_units(field, cells, stated)
        return None
    numbers = [float(cell.replace(",", ".")) for cell in set(map(str.strip, cells)) if _is_bare(cell)]
    alike = [entry for entry in stated if _measures(entry.unit, field)] if numbers else []
    named = [entry for entry in alike if name in _fields_named(kind, entry.subject)]
    meant = named or [entry for entry in alike if _may_serve(kind, entry, field) and _suits(entry, field, numbers)]
    meant = [entry for entry in meant if entry.unit.dimension == field.unit.dimension] or meant
    changing = [entry for entry in meant if entry.unit.factor != field.unit.factor]
    if not changing or (len(changing) < len(meant) and not is_load_unit(field.unit)):
        return meant[0].written if meant and not changing and _fits(meant[0], field) else None
    first = changing[0]
    agreed = all(entry.unit.factor == first.unit.factor for entry in meant)
    if agreed and first.sure and (named or _is_general(first.subject)):
        if _fits(first, field):
            return first.written
        if first.unit.dimension == _FORCE.dimension:
            return field.unit.label.replace(_FORCE.label, first.written)
    raise UnclearUnitError(first)


def _is_bare(cell: str) -> bool:
    return bool(NUMBER.fullmatch(cell)) and cell.count(",") + cell.count(".") < 2


def _fits(entry: StatedUnit, field: Field) -> bool:
    return entry.unit.dimension == field.unit.dimension


def _measures(unit: Unit, field: Field) -> bool:
    """Any unit of a load speaks of every load, since "kgf" may stand for kgf/m² too."""
    if is_load_unit(unit) or is_load_unit(field.unit):
        return is_load_unit(unit) and is_load_unit(field.unit)
    return unit.dimension == field.unit.dimension


def _fields_named(kind: str, subject: str) -> set[str]:
    words = subject.split()
    runs = [" ".join(words[at : at + size]) for size in range(1, _LONGEST_NAME + 1) for at in range(len(words))]
    named = {field for run in runs if (field := field_of(kind, run)) and FIELDS[kind][field].type == "number"}
    if holds_one_of("spans", subject):
        named |= {name for name, field in FIELDS[kind].items() if field.unit == _METRE}
    return named


def _is_general(subject: str) -> bool:
    return not subject or holds_one_of("measures", subject) or kind_named(subject) is not None


def _may_serve(kind: str, entry: StatedUnit, field: Field) -> bool:
    if field.unit == _MILLIMETRE:  # Diameters are in millimetres, whatever the drawing's unit.
        return False
    if holds_one_of("measures", entry.subject):
        return True
    return not (_fields_named(kind, entry.subject) or holds_one_of("other_subjects", entry.subject))


def _suits(entry: StatedUnit, field: Field, numbers: Sequence[float]) -> bool:
    """Under "Medidas em cm", a span of 4.2 is still in metres. A load's size tells nothing of the kind."""
    scale = entry.unit.factor / field.unit.factor
    return is_load_unit(field.unit) or any(field.least <= number * scale <= field.most for number in numbers)


def _require_usual_units(field: Field | None, cells: Sequence[str], stated: Sequence[StatedUnit]) -> None:
    """Figures, point loads and coordinates take their units from their own heading or cells alone."""
    for entry in stated:
        if entry.unit.factor == 1:
            continue
        if field is None or field.type in ("points", "load"):
            force = entry.unit.dimension[1] and (is_load_unit(entry.unit) or entry.unit.dimension[0] > 0)
            concerned = force and any(cell.strip() and not any(mentions(cell)) for cell in set(cells))
        else:
            in_plan = field.type in ("position", "outline", "outlines") and any(map(str.strip, cells))
            concerned = in_plan and entry.unit.dimension == _METRE.dimension and _is_general(entry.subject)
        if concerned:
            raise UnclearUnitError(entry)
