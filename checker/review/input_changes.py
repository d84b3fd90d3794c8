"""What two designs state differently of the members, loads, walls and joints that both have."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import code_of, object_of
from ..base.text import Lang, number
from ..language.ruleset import RuleSet
from ..model.cells.coordinates import Point
from ..model.design import Design, Members
from ..model.fields import FIELDS
from ..model.plan.records import Plan, Side, Slab
from ..results.figures import plain_value, unit_text, worded
from ..results.workings import label_of

Statements = dict[str, float | str]
"""By field: a value as the engine holds it, or a text."""


class Identity(NamedTuple):
    kind: str
    floor: str | None
    id: str


@dataclass(frozen=True)
class InputChange:
    """The values are as people read them; None is blank."""

    member: str
    kind: str
    field: str
    old: str | None
    new: str | None


def identities(design: Design) -> list[Identity]:
    """Those that get a verdict first, in the design's order."""
    own = [
        Identity(kind, *name) for kind, group in _listed(design) for name in zip(group.floors, group.ids, strict=True)
    ]
    return [*own, *(key for key, _ in _of_plans(design, "en") if key.kind == "support")]


def input_changes(old: Design, new: Design, rules: RuleSet, lang: Lang) -> Iterator[InputChange]:
    earlier, later = (_statements(design, lang) for design in (old, new))
    for key, after in later.items():
        before = earlier.get(key, after)
        for field in {**after, **before} if before != after else ():
            values = before.get(field), after.get(field)
            shown, exact = zip(*(_texts(value, key.kind, field, rules, lang) for value in values), strict=True)
            if exact[0] != exact[1]:
                # Rounding for display must not hide a small change.
                texts = exact if shown[0] == shown[1] else shown
                yield InputChange(label_of(key.id, key.floor), key.kind, field, *texts)


def _listed(design: Design) -> list[tuple[str, Members]]:
    return [(kind, group) for kind, group in design.members.items() if kind in FIELDS]


def _statements(design: Design, lang: Lang) -> Mapping[Identity, Statements]:
    found: dict[Identity, Statements] = {}
    for kind, group in _listed(design):
        columns = {name: group.columns[name] for name in FIELDS[kind] if name in group.columns}
        for part, figures in (("given", group.given), ("claims", group.claims)):
            columns |= {f"{part}.{name}": column for name, column in figures.items()}
        rows: list[Statements] = [{} for _ in group.ids]
        for name, column in columns.items():
            stated = np.flatnonzero(~np.isnan(column))
            for row, value in zip(stated.tolist(), column[stated].tolist(), strict=True):
                rows[row][name] = value
        for name in group.links.keys() & columns.keys():
            for row in set(group.links[name].source.tolist()):
                rows[row][name] = _named(design, group, name, row)
        found |= {Identity(kind, floor, id): row for floor, id, row in zip(group.floors, group.ids, rows, strict=True)}
    return found | dict(_of_plans(design, lang))


def _named(design: Design, group: Members, name: str, row: int) -> str:
    """The members that a field names, such as `L2.x1, L3.x1`."""
    link = group.links[name]
    others = ((design.members[link.kind].ids[other], place) for other, place in link.leaving(row))
    return ", ".join(sorted(f"{id}.{place}" if link.kind == "slab" and place else id for id, place in others))


def _of_plans(design: Design, lang: Lang) -> Iterator[tuple[Identity, Statements]]:
    """Bearing walls and joints, which only the plans hold."""
    structures = design.members["structure"]
    for floor, code in zip(structures.floors, structures.columns["plan"].tolist(), strict=True):
        plan: Plan = object_of(code)
        for wall in plan.walls:
            ends = {"start": _point(plan, wall.start, lang), "end": _point(plan, wall.end, lang)}
            width = FIELDS["support"]["width"].unit
            stated = {"width": f"{number(wall.width / width.factor, lang)} {width.label}"} if wall.width else {}
            yield Identity("support", floor, wall.name), {**ends, **stated}
        mixed = {(side.start, side.end) for slab in plan.slabs for side in slab.sides if _is_mixed(slab, side)}
        for slab in plan.slabs:
            for side in slab.sides:
                if side.neighbour is not None and slab.name < (other := plan.slabs[side.neighbour].name):
                    # Otherwise the field of one slab's edge shows these bars.
                    unshown = side.bars and {(side.start, side.end), (side.end, side.start)} <= mixed
                    bars: Statements = {"top": code_of(side.bars)} if unshown else {}
                    yield Identity("joint", floor, f"{slab.name}, {other}"), bars


def _is_mixed(slab: Slab, side: Side) -> bool:
    return any(other.hogs and other.facing == side.facing and other.bars != side.bars for other in slab.sides)


def _point(plan: Plan, point: Point, lang: Lang) -> str:
    x, y = (f"{round(start + offset, 3) + 0.0:.15g}" for start, offset in zip(plan.origin, point, strict=True))
    return f"({x}; {y})".replace(".", "," if lang == "pt" else ".")


def _texts(
    value: float | str | None, kind: str, field: str, rules: RuleSet, lang: Lang
) -> tuple[str | None, str | None]:
    """As it is shown, and to its last figure."""
    if not isinstance(value, float):
        return value, value
    about = rules.describe(*(("slab", "top_inner") if kind == "joint" else (kind, field.rpartition(".")[2])))
    plain = plain_value(value, about)
    return f"{worded(plain, about, rules, lang)} {unit_text(about.unit, lang)}".strip(), str(plain)
