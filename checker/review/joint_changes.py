"""Where else the top bars of an edge or an end run, and so must change with them."""

import math
from dataclasses import replace
from typing import NamedTuple

from ..base.arrays import code_of, object_of
from ..bindings.bars import amount
from ..engine.evaluation import Evaluation
from ..model.cells.bars import Bars
from ..model.plan.records import Placement, Plan

Edge = tuple[int, str]
"""A row, and one of its edges or ends."""
Piece = tuple[int, int]
"""The positions of a slab in its plan, and of one of its sides."""


class Run(NamedTuple):
    """The `edges` that have these bars, the member's own first.

    Where an edge has other bars too, `joints` names the pairs of rows between which these lie. In plan the bars are
    then those of `pieces`, and such an edge is `mixed`: its field stays blank.
    """

    edges: tuple[Edge, ...]
    joints: tuple[tuple[int, int], ...] = ()
    pieces: frozenset[Piece] = frozenset()
    mixed: frozenset[Edge] = frozenset()


def run_of(evaluation: Evaluation, kind: str, edge: Edge) -> Run:
    links = evaluation.members[kind].links
    if kind == "slab" and links["structure"].leaving(edge[0]):
        return _in_plan(evaluation, edge)
    edges = [edge]
    for one in edges:
        edges += [other for other in _facing(evaluation, kind, one) if other not in edges]
    listed = kind == "slab" and any(_varies(evaluation, one) for one in edges)
    return _listed(evaluation, edge) if listed else Run(tuple(edges))


def with_outweighed(evaluation: Evaluation, run: Run, bars: Bars) -> Run | None:
    """A panel's edge with several joints takes the heaviest bars. None where lighter ones would leave those unknown."""
    if not run.joints or run.pieces:
        return run
    if _steel(bars) < _steel(_bars(evaluation, run.edges[0])):
        return None
    beside = (other for one in run.edges for other in _facing(evaluation, "slab", one) if other not in run.edges)
    lighter = (one for one in beside if _varies(evaluation, one) and _steel(_bars(evaluation, one)) < _steel(bars))
    return run._replace(edges=(*run.edges, *dict.fromkeys(lighter)))


def with_bars(plan: Plan, pieces: frozenset[Piece], bars: Bars) -> float:
    """The code of the plan that has those bars across those sides."""
    slabs = list(plan.slabs)
    for slab, side in pieces:
        sides = slabs[slab].sides
        slabs[slab] = replace(slabs[slab], sides=(*sides[:side], replace(sides[side], bars=bars), *sides[side + 1 :]))
    return code_of(replace(plan, slabs=tuple(slabs)))


def _listed(evaluation: Evaluation, edge: Edge) -> Run:
    edges, bars = [edge], _bars(evaluation, edge)
    joints = set()
    for one in edges:
        for other in _facing(evaluation, "slab", one):
            if (same := _bars(evaluation, other) == bars) or not _varies(evaluation, one):
                joints.add((min(one[0], other[0]), max(one[0], other[0])))
            if same and other not in edges:
                edges.append(other)
    return Run(tuple(edges), tuple(sorted(joints)))


def _in_plan(evaluation: Evaluation, edge: Edge) -> Run:
    placement: Placement = object_of(evaluation.stated("slab", "placement")[edge[0]])
    [(structure, _)] = evaluation.members["slab"].links["structure"].leaving(edge[0])
    rows = [row for row, _ in evaluation.members["structure"].links["slabs"].leaving(structure)]
    slabs, reached = placement.plan.slabs, [(placement.index, edge[1], _bars(evaluation, edge))]
    pieces, joints, mixed = set(), set(), set()
    for slab, facing, bars in reached:
        for at, side in enumerate(slabs[slab].sides):
            if side.facing != facing or not side.hogs:
                continue
            if side.bars != bars:
                mixed.add((rows[slab], facing))
                continue
            pieces.add((slab, at))
            if (other := side.neighbour) is not None:
                joints.add((min(rows[slab], rows[other]), max(rows[slab], rows[other])))
                twins = (own for own in slabs[other].sides if (own.end, own.start) == (side.start, side.end))
                across = ((other, own.facing, own.bars) for own in twins if own.facing and own.hogs)
                reached += [one for one in across if one not in reached]
    edges = tuple(dict.fromkeys((rows[slab], facing) for slab, facing, _ in reached))
    return Run(edges, tuple(sorted(joints)), frozenset(pieces), frozenset(mixed)) if mixed else Run(edges)


def _facing(evaluation: Evaluation, kind: str, edge: Edge) -> list[Edge]:
    return evaluation.members[kind].links[f"{'edge' if kind == 'slab' else 'end'}_{edge[1]}"].leaving(edge[0])


def _varies(evaluation: Evaluation, edge: Edge) -> bool:
    return not math.isnan(evaluation.stated("slab", f"varying_top_{edge[1]}")[edge[0]])


def _bars(evaluation: Evaluation, edge: Edge) -> Bars | None:
    bars: Bars | None = object_of(evaluation.values["slab", f"top_{edge[1]}"][edge[0]])
    return bars


def _steel(bars: Bars | None) -> float:
    return sum(map(amount, bars.groups)) if bars else 0.0
