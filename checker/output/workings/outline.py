"""Chooses the dozen steps of a working that a textbook would show, and the data that they read."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from .graph import UNKNOWN, Node

MOST_STEPS = 12


class Outline(NamedTuple):
    """Indices of steps: those given by their value alone, those worked in order, and the conditions tried."""

    data: tuple[int, ...]
    steps: tuple[int, ...]
    trials: tuple[int, ...]
    common: tuple[int, ...]


def outline_of(trials: Sequence[int], nodes: Sequence[Node], known: Collection[int] = ()) -> Outline:
    """The steps that the rule files call `main` come first, and then the nearest. `known` ones were shown before."""
    chosen = _chosen(trials, nodes, known)
    steps = [index for index in _inputs_first(trials, nodes, chosen) if index in chosen]
    read = dict.fromkeys(part for index in (*steps, *trials) for part in _read_by(nodes[index]))
    given = [index for index in read if index not in chosen and index not in known]
    data = [index for index in given if nodes[index].form.role != "common"]
    return Outline(tuple(data), tuple(steps), tuple(trials), tuple(index for index in given if index not in data))


def common_steps(indices: Collection[int], nodes: Sequence[Node]) -> list[int]:
    """Materials and factors, with those that they read in turn."""
    return [index for index in _inputs_first(sorted(indices), nodes) if nodes[index].form.role == "common"]


def _chosen(trials: Sequence[int], nodes: Sequence[Node], known: Collection[int]) -> set[int]:
    nearest_first, seen = list(trials), {*trials, *known}
    for index in nearest_first:
        for part in _read_by(nodes[index]):
            if part not in seen and nodes[part].form.role != "common":
                seen.add(part)
                nearest_first.append(part)
    direct = {part for index in trials for part in _read_by(nodes[index])}
    candidates = [index for index in nearest_first[len(trials) :] if _can_show(nodes[index], index in direct)]
    main = [index for index in candidates if nodes[index].form.role == "main" or index in direct]
    chosen = set(main[:MOST_STEPS])
    # The others come in only where a step that is shown reads them.
    read = {part for index in chosen for part in _read_by(nodes[index])}
    for index in candidates:
        if len(chosen) < MOST_STEPS and index in read and index not in chosen:
            chosen.add(index)
            read.update(_read_by(nodes[index]))
    return chosen


def _can_show(node: Node, is_compared: bool) -> bool:
    """A limit that is a constant is shown too, for its clause and its case."""
    form = node.form
    if node.value == UNKNOWN or form.origin != "computed" or node.whose:
        return False
    return is_compared or (form.worked and form.role != "folded")


def _read_by(node: Node) -> tuple[int, ...]:
    """Other members' steps are left to their own workings."""
    return node.parts[: node.form.shown]


def _inputs_first(roots: Sequence[int], nodes: Sequence[Node], wanted: Collection[int] | None = None) -> list[int]:
    """Stops below the least index that is `wanted`, since a step reads only lesser ones."""
    seen: set[int] = set()
    least = 0 if wanted is None else min(wanted, default=len(nodes))

    def visit(index: int) -> Iterator[int]:
        if index >= least and index not in seen:
            seen.add(index)
            for part in _read_by(nodes[index]):
                yield from visit(part)
            yield index

    return [index for root in roots for index in visit(root)]
