"""What the scope says of this design: the methods that it met, what was left unchecked, and the weak figures."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...language.ruleset import MARKS, Mark
from ...results.records import Member, WeakFigure
from ...results.result import DesignResult
from ..drawings.placed import placement_of
from ..phrases import lowered, unqualified

# The topics of `report_scope.yaml`, under the form of member that they concern; None is every design.
_METHODS = {
    "panel": ("slabs", "continuity"),
    "span": ("beams",),
    "plan": ("plan", "plan_routes"),
    "column": ("punching",),
    None: ("sections", "service", "loads", "routes"),
}
_UNCHECKED = {
    None: ("columns", "actions", "prestress", "fire", "stages", "laps", "deep", "beam_live", "axles"),
    "panel": ("panel_supports", "panel_pattern", "corners"),
    "span": ("hangers",),
    "plan": ("upstands",),
    "column": ("rings",),
}


class Scope(NamedTuple):
    methods: list[str]
    unchecked: list[str]


def scope_of(design: DesignResult, listed: Sequence[Member]) -> Scope:
    """Where only some members are listed, the others may be of any form."""
    forms = {None, *map(_form_of, listed)} if len(listed) == len(design.members) else set(_METHODS)
    if any(tally.rule.startswith("punching.") for tally in design.tallies):
        forms.add("column")
    methods, unchecked = (
        [topic for form, own in topics.items() if form in forms for topic in own] for topics in (_METHODS, _UNCHECKED)
    )
    return Scope(methods, unchecked)


def _form_of(member: Member) -> str | None:
    return "plan" if placement_of(member.workings) else {"slab": "panel", "beam": "span"}.get(member.kind)


def weak_figures_of(members: Sequence[Member]) -> list[tuple[WeakFigure, int]]:
    """One entry for each clause and mark, with how many members rely on it; the least confirmed first."""
    titles: dict[tuple[str | None, Mark], dict[str, None]] = {}
    users: Counter[tuple[str | None, Mark]] = Counter()
    for member in members:
        for figure in member.weak_figures:
            titles.setdefault((figure.clause, figure.confirmed), {})[lowered(unqualified(figure.title))] = None
        users.update({(figure.clause, figure.confirmed) for figure in member.weak_figures})
    ordered = sorted(titles, key=lambda key: (-MARKS.index(key[1]), -users[key]))
    return [(WeakFigure("; ".join(titles[key]), *key), users[key]) for key in ordered]
