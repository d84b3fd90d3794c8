"""The dependency graph of quantities."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import networkx as nx

from ..base.errors import InputError, Problem, at_line
from ..base.text import say
from .ruleset import Basis, Key, Quantity, Rule, RuleSet
from .syntax import Apply, reads, walk

MAX_CHAIN = 200
"""Explanations recurse down the graph."""

_graphs: dict[str, "nx.DiGraph[Key]"] = {}


def dependency_graph(quantities: Mapping[Key, Quantity]) -> "nx.DiGraph[Key]":
    """Edges run from what is read to what reads it, in any edition and any case."""
    graph: nx.DiGraph[Key] = nx.DiGraph()
    graph.add_nodes_from(quantities)
    for key, quantity in quantities.items():
        graph.add_edges_from((read, key) for read in reads(quantity.expressions(), quantity.kind))
    return graph


def in_order(quantities: Mapping[Key, Quantity]) -> dict[Key, Quantity]:
    """Each quantity after all that it reads."""
    graph = dependency_graph(quantities)
    try:
        generations = list(nx.topological_generations(graph))
    except nx.NetworkXUnfeasible:
        cycle = [edge[0] for edge in nx.find_cycle(graph)]
        # A pack's own line is the one that its author can mend.
        origin = max((quantities[key].origin for key in cycle), key=lambda origin: origin.pack is not None)
        shown = " → ".join(name for _, name in [*cycle, cycle[0]])
        raise InputError(Problem(say("language.cycle", cycle=shown), origin.file, at_line(origin.line))) from None
    if len(generations) > MAX_CHAIN:
        origin = quantities[generations[-1][0]].origin
        raise InputError(Problem(say("language.long_chain", limit=MAX_CHAIN), origin.file, at_line(origin.line)))
    return {key: quantities[key] for generation in generations for key in generation if key in quantities}


def figures_behind(rule: Rule, rules: RuleSet) -> Iterator[Basis]:
    """The basis of every figure that a rule can rest on, in any edition and for any member."""
    graph = _graph_of(rules)
    read = {key for key in rule.reads if key in graph}
    behind = [
        rules.quantities[key]
        for key in read.union(*(nx.ancestors(graph, key) for key in read)) & rules.quantities.keys()
    ]
    yield from (rule.basis, *(part.basis for part in rule.conditions), *(route.basis for route in rule.routes))
    yield from (case.basis for quantity in behind for case in quantity.cases)
    for expression in [*rule.expressions(), *(part for quantity in behind for part in quantity.expressions())]:
        for node in walk(expression):
            if isinstance(node, Apply) and (table := rules.tables.get(node.operator)):
                yield from (table.basis, *(replace(table.basis, confirmed=mark) for mark in table.marks.values()))


def _graph_of(rules: RuleSet) -> "nx.DiGraph[Key]":
    if rules.sha256 not in _graphs:
        _graphs[rules.sha256] = dependency_graph(rules.quantities)
    return _graphs[rules.sha256]
