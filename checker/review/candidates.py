"""The practical changes of one field that are worth trying on a member."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from ..base.arrays import code_of, object_of
from ..engine.evaluation import Evaluation
from ..language.units import parse_unit
from ..model.fields import CONTINUOUS, FIELDS, Field
from .bar_changes import longer_bars, other_bars, stock
from .joint_changes import Run, run_of, with_outweighed

_OF_RIBS = ("hf", "bw", "mesh", "stirrups")
_SECTION_OF_STOCK = {"number": "numbers", "flag": "flags", "bars": "bars"}

Entry = Mapping[str, Any]
"""What changes.yaml says of a field."""


class Candidate(NamedTuple):
    """`size` is how large the change is, as a share of what it changes. Top bars change along their `run`."""

    field: str
    value: float
    size: float
    run: Run | None = None

    def cells(self, row: int) -> list[tuple[int, str]]:
        """The rows and fields that take the new value."""
        if self.run is None:
            return [(row, self.field)]
        return [(other, f"top_{edge}") for other, edge in self.run.edges if (other, edge) not in self.run.mixed]


def by_field(changes: Iterable[Candidate]) -> list[list[Candidate]]:
    """Each field's changes, smallest first; and the fields by their smallest."""
    fields: dict[str, list[Candidate]] = {}
    for change in sorted(changes, key=lambda change: round(change.size, 9)):
        fields.setdefault(change.field, []).append(change)
    return list(fields.values())


def candidates(evaluation: Evaluation, kind: str, row: int, failed: Collection[str]) -> Iterator[Candidate]:
    """`failed` holds the ids of the rules that the member fails."""
    columns = evaluation.members[kind].columns
    stated = {name: value for name, column in columns.items() if not math.isnan(value := float(column[row]))}
    has_ribs = kind == "beam" or (kind == "slab" and evaluation.values[kind, "ribs"][row] == 1)
    in_plan = "placement" in stated
    for name, field in FIELDS[kind].items():
        entry = stock().get(_SECTION_OF_STOCK.get(field.type, ""), {}).get(name, {})
        # In plan, an edge whose bars vary has none stated.
        present = name in stated or "unstated" in entry or (in_plan and _is_edge(kind, name))
        if not present or not _serves(entry, failed) or (in_plan and name in stock()["drawn_in_plan"][kind]):
            continue
        if (name in _OF_RIBS and not has_ribs) or name not in evaluation.rules.inputs[kind]:
            continue
        if math.isnan(value := float(evaluation.values[kind, name][row])):
            continue
        if field.type == "bars":
            yield from _bars(evaluation, (kind, row, name), entry, has_ribs, _serves(stock()["longer"], failed))
        elif field.type == "flag" and entry and not value:
            yield Candidate(name, 1.0, 0.0)
        elif field.type == "number" and entry:
            yield from _numbers(name, field, entry, value, stated)


def _serves(entry: Entry, failed: Collection[str]) -> bool:
    return "only_for" not in entry or any(rule.startswith(_listed(entry["only_for"])) for rule in failed)


def _numbers(name: str, field: Field, grid: Entry, value: float, stated: Mapping[str, float]) -> Iterator[Candidate]:
    factor, step = field.unit.factor, float(grid["step"])
    old = value / factor
    ceiling = min((stated[other] for other in _listed(grid.get("under")) if other in stated), default=math.inf)
    floor = max((stated[other] for other in _listed(grid.get("over")) if other in stated), default=-math.inf)
    nearest = round(old / step)
    for count in range(nearest - int(grid.get("down", 0)), nearest + int(grid.get("up", 0)) + 1):
        new = round(step * count, 9)
        practical = float(grid.get("least", 0)) <= new <= float(grid.get("most", math.inf))
        if practical and floor + 1e-9 < new * factor < ceiling - 1e-9 and not math.isclose(new, old):
            yield Candidate(name, new * factor, abs(new - old) / float(grid.get("scale", old or step)))


def _bars(
    evaluation: Evaluation, cell: tuple[str, int, str], entry: Entry, has_ribs: bool, longer: bool
) -> Iterator[Candidate]:
    kind, row, name = cell
    bars, place = object_of(float(evaluation.values[kind, name][row])), name.removeprefix("top_")
    at_edge = _is_edge(kind, name)
    # Bars counted by the rib mean another thing in the slab next door.
    continuous = at_edge and evaluation.values[kind, f"edge_{place}"][row] == code_of(CONTINUOUS)
    if continuous and not all(group.spread for group in bars.groups):
        return
    run = run_of(evaluation, kind, (row, place)) if at_edge or f"end_{place}" in FIELDS[kind] else None
    counted = entry["counted"] == "yes" if "counted" in entry else has_ribs and not at_edge
    changes = other_bars(bars, counted=counted, stirrups=kind == "beam" and name.startswith("stirrups"))
    thinnest = float(entry.get("least_mm", 0)) * parse_unit("mm").factor
    for code, size in (*changes, *(longer_bars(bars) if longer else ())):
        if any(0 < (group.diameter or 0) < thinnest for group in object_of(code).groups):
            continue
        if run is None:
            yield Candidate(name, code, size)
        elif wider := with_outweighed(evaluation, run, object_of(code)):
            yield Candidate(name, code, size, wider)


def _is_edge(kind: str, name: str) -> bool:
    return name.startswith("top_") and name.replace("top_", "edge_") in FIELDS[kind]


def _listed(names: str | list[str] | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names or ())
