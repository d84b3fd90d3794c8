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


def outline_of(trials: Sequence[int], governing: int, nodes: Sequence[Node], known: Collection[int] = ()) -> Outline:
    """The steps that the rule files call `main` come first, and then the nearest. `known` ones were shown before.

    Those of the `governing` trial have the first claim to the room.
    """
    chosen = _chosen(sorted(trials, key=lambda trial: trial != governing), nodes, known)
    steps = [index for index in _inputs_first(trials, nodes, chosen) if index in chosen]
    readers = [nodes[index] for index in (*steps, *trials)]
    common = {part for node in readers for part in _read_by(node) if nodes[part].form.role == "common"}
    in_formulas = dict.fromkeys(part for node in readers if node.form.is_formula for part in _read_by(node))
    data = [index for index in in_formulas if index not in chosen and index not in common and index not in known]
    return Outline(tuple(data), tuple(steps), tuple(trials), tuple(common))


def common_steps(indices: Collection[int], nodes: Sequence[Node]) -> list[int]:
    """Materials and factors, with those that they read in turn."""
    return [index for index in _inputs_first(sorted(indices), nodes) if nodes[index].form.role == "common"]


def _chosen(trials: Sequence[int], nodes: Sequence[Node], known: Collection[int]) -> set[int]:
    """A step comes in only with those that lead from it to the check, so that none hangs loose."""
    paths: dict[int, tuple[int, ...]] = dict.fromkeys(trials, ())
    for trial in trials:
        for index in (nearest_first := [trial]):
            for part in _read_by(nodes[index]):
                if part not in paths and part not in known and nodes[part].form.role != "common":
                    paths[part] = (*paths[index], part) if _can_show(nodes[part], index == trial) else paths[index]
                    nearest_first.append(part)
    candidates = [index for index, path in paths.items() if path[-1:] == (index,)]
    chosen: set[int] = set()
    for index in candidates:
        is_main = nodes[index].form.role == "main" or len(paths[index]) == 1
        if is_main and len(wider := chosen.union(paths[index])) <= MOST_STEPS:
            chosen = wider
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
    return form.role != "folded" and (is_compared or form.worked)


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
