"""Evaluations that differ from another in a few values, or hold a few of its members, and share the rest with it."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Mask
from ..language.ruleset import Alternative, Key, Let, Supposition
from ..model.batches import Rows, components, take
from .evaluation import Evaluation, Supposed


class Part(Evaluation):
    """The members marked, with all that they are linked to. `rows` are theirs in the whole."""

    def __init__(self, whole: Evaluation, marked: Mapping[str, Mask]) -> None:
        sizes = np.cumsum([len(group) for group in whole.members.values()])
        labels = dict(zip(whole.members, np.split(components(whole.members), sizes[:-1]), strict=True))
        wanted = np.concatenate([labels[kind][mask] for kind, mask in marked.items()])
        self.rows: Rows = {kind: np.flatnonzero(np.isin(own, wanted)) for kind, own in labels.items()}
        self._whole, self._all = whole, sum(map(len, self.rows.values())) == sizes[-1]
        stand_ins = {key: column[self.rows[key[0]]] for key, column in whole.stand_ins.items()}
        members = whole.members if self._all else take(whole.members, self.rows)
        super().__init__(whole.rules, whole.editions, members, stand_ins)

    def _settle(self, key: Key) -> Floats:
        return self._whole.value(key) if self._all else self._whole.value(key)[self.rows[key[0]]]


class Variant(Evaluation):
    """`changes` stand in for values. Only what reads them, however indirectly, is computed again."""

    def __init__(self, parent: Evaluation, changes: Mapping[Key, Floats]) -> None:
        stand_ins = dict(parent.stand_ins)
        for key, column in changes.items():
            stand_ins[key] = np.where(np.isnan(column), stand_ins[key], column) if key in stand_ins else column
        super().__init__(parent.rules, parent.editions, parent.members, stand_ins)
        self._parent, self._changed = parent, frozenset(changes)
        self.supposed = parent.supposed

    @cached_property
    def _reach(self) -> frozenset[Key]:
        return self.rules.reach(self._changed)

    def _settle(self, key: Key) -> Floats:
        return super()._settle(key) if key in self._reach else self._parent.value(key)


def suppose(evaluation: Evaluation, supposition: Supposition, alternative: Alternative) -> Evaluation:
    """Each step sees those before it. What a design gives is never supposed otherwise."""
    for step in alternative.steps:
        if changes := _changes(evaluation, step):
            supposed = dict(evaluation.supposed)
            for key, new in changes.items():
                supposed[key] = (*supposed.get(key, ()), Supposed(~np.isnan(new), supposition, alternative))
            evaluation = Variant(evaluation, changes)
            evaluation.supposed = supposed
    return evaluation


def concerned(evaluation: Evaluation, supposition: Supposition) -> dict[str, Mask]:
    """The members for which it supposes anything."""
    found = {kind: np.zeros(len(group), bool) for kind, group in evaluation.members.items()}
    for let in _in_force(evaluation, supposition.lets):
        found[let.kind] |= evaluation.column(let.when, let.kind) == 1
    return found


def _changes(evaluation: Evaluation, step: Sequence[Let]) -> dict[Key, Floats]:
    changes: dict[Key, Floats] = {}
    untouched: dict[Key, Mask] = {}
    for let in _in_force(evaluation, step):
        key = let.kind, let.name
        free = untouched.get(key, np.isnan(evaluation.given(*key)))
        if free.any() and (taken := free & (evaluation.column(let.when, let.kind) == 1)).any():
            changes[key] = np.where(taken, evaluation.within(let.value, let.kind, taken), changes.get(key, np.nan))
            untouched[key] = free & ~taken
    return changes


def _in_force(evaluation: Evaluation, lets: Iterable[Let]) -> Iterable[Let]:
    return (let for let in lets if len(evaluation.members[let.kind]) and let.basis.holds_in(evaluation.editions))
