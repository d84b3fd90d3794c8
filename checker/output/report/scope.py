"""What the scope says of this design: the figures that are not well confirmed."""

from collections import Counter
from collections.abc import Sequence

from ...language.ruleset import MARKS, Mark
from ...results.records import Member, WeakFigure
from ..phrases import lowered, unqualified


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
