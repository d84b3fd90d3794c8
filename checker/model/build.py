"""From what a reader found to a validated design."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any

from ..base.arrays import Floats, code_of
from ..base.errors import InputError, Problem
from ..base.text import say
from .cells.figures import GROUPS
from .columns import check_columns
from .defaults import apply_defaults, fills_used
from .design import Design, Link, Members, Offer
from .fields import CONTINUOUS, FIELDS, KINDS, SECTIONS
from .geometry import check_beams, check_figures, check_slabs
from .header import read_prices, read_project, read_standards
from .linking import link_members
from .links.member_index import MemberIndex, unify_floors
from .masonry import take_back_masonry
from .member_cells import MemberCells
from .older_names import with_level_as_floor
from .plan.entries import check_forms
from .plan.placed import Placed
from .problems import Problems
from .raw import MAX_MEMBERS, RawDesign

NO_FILLS: Mapping[str, str] = MappingProxyType({})

_CONTINUOUS = code_of(CONTINUOUS)
_AS_FLOAT: Mapping[str, Callable[[Any], float]] = {
    "flag": lambda word: word == "yes",
    "support": lambda value: code_of(value) if isinstance(value, str) else _CONTINUOUS,
    "edges": len,
    "load": lambda intensity: intensity.value,
}


def build_design(raw: RawDesign, offer: Offer, fills: Mapping[str, str] = NO_FILLS) -> Design:
    """Validate a design, or raise InputError with all that is wrong with it. `fills` is the command's `--set`."""
    size = sum(table.size for table in raw.tables)
    if size > MAX_MEMBERS:
        raise InputError(Problem(say("model.too_many_members", limit=MAX_MEMBERS), raw.file))
    raw = with_level_as_floor(raw)
    problems = Problems(raw.file, raw.problems)
    if not size and not raw.problems:
        problems.add(say("model.empty"))
    project, prices = read_project(raw, problems), read_prices(raw, problems)
    standards = read_standards(raw, offer, problems)

    cells_by_kind = {
        kind: MemberCells(
            kind, [table for table in raw.tables if table.kind == kind], offer.figures.get(kind, {}), problems
        )
        for kind in SECTIONS
    }
    notes = [*raw.notes, *apply_defaults(cells_by_kind, raw, fills, problems)]
    unify_floors(cells_by_kind.values())
    member_indexes = {kind: MemberIndex(members) for kind, members in cells_by_kind.items() if kind != "joint"}
    slabs, beams = cells_by_kind["slab"], cells_by_kind["beam"]
    check_slabs(slabs, notes)
    check_beams(beams)
    check_columns(cells_by_kind["column"])
    take_back_masonry(slabs, cells_by_kind["load"])

    check_forms(cells_by_kind)
    placed = Placed(member_indexes)
    found: dict[str, dict[str, Floats]] = {}
    links = link_members(cells_by_kind, placed, notes, raw.tolerant, found)
    for members in cells_by_kind.values():
        check_figures(members)
        notes += fills_used(members)
    problems.raise_any()

    built = {
        kind: _members(member_indexes[kind], links[kind], placed.columns(kind) | found.get(kind, {}))
        for kind in (*KINDS, "load")
    }
    built["structure"] = placed.structures()
    return Design(
        raw.file,
        raw.sha256,
        built,
        project,
        standards,
        prices,
        tuple(raw.ignored_columns),
        tuple(notes),
        (*raw.unused, *placed.unused),
    )


def _members(member_index: MemberIndex, links: Mapping[str, Link], found: Mapping[str, Floats]) -> Members:
    members = member_index.members
    stated = {name: column for name, column in members.columns.items() if column.known.any()}
    columns = dict(found)
    for name, field in FIELDS[members.kind].items():
        if name in stated and field.type == "number":
            columns[name] = members.numbers(name)
        elif name in stated and field.type != "text":
            columns[name] = stated[name].map(_AS_FLOAT.get(field.type, code_of))
    given, claims = (
        {
            name.removeprefix(f"{group}."): column.map(lambda figure: figure.value)
            for name, column in stated.items()
            if name.startswith(f"{group}.")
        }
        for group in GROUPS
    )
    roundings = {name: stated[f"claims.{name}"].map(lambda figure: figure.rounding) for name in claims}
    return Members(members.kind, member_index.ids, member_index.floors, columns, given, claims, links, roundings)
