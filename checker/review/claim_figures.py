"""A calculation's own figures, put in place of the computed ones."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Mask
from ..engine.evaluation import Evaluation
from ..engine.variants import Variant
from ..language.ruleset import Key

AGREEMENT = 0.03
_SLACK = 1 + 1e-9

Figures = Mapping[Key, Floats]
"""NaN where a member has none."""


def claims_of(evaluation: Evaluation) -> dict[Key, Floats]:
    """In order of evaluation."""
    members = evaluation.members
    return {
        key: members[key[0]].claims[key[1]] for key in evaluation.rules.quantities if key[1] in members[key[0]].claims
    }


def error_of(evaluation: Evaluation, key: Key, right: Floats) -> Floats:
    """How far each claim is from `right`, as a share of it. It is none within the claim's printed rounding."""
    group = evaluation.members[key[0]]
    apart = np.abs(group.claims[key[1]] - right)
    with np.errstate(all="ignore"):
        return np.where(apart <= group.roundings[key[1]] * _SLACK, 0, apart / np.abs(right))


def agrees(error: Floats) -> Mask:
    return error <= AGREEMENT * _SLACK


def standing_in(real: Evaluation, figures: Figures) -> dict[Key, Floats]:
    """The figures, and what they would set if they were given: an unfactored moment sets the design moment."""
    stand_ins = dict(figures)
    for key, implied in _implied(real, figures).items():
        stand_ins[key] = _either(figures[key], implied) if key in figures else implied
    return stand_ins


class Calculation:
    """The rules' formulas on all of a calculation's figures."""

    def __init__(self, real: Evaluation) -> None:
        self._real, self.claims = real, claims_of(real)
        self._implied = _implied(real, self.claims)
        self.evaluation = Variant(real, standing_in(real, self.claims))

    def recomputed(self, key: Key) -> Floats:
        """A claim's formula on the other claims."""
        value = self.formula(self.evaluation, key)
        return _either(self._real.given(*key), _either(self._implied[key], value) if key in self._implied else value)

    def formula(self, evaluation: Evaluation, key: Key) -> Floats:
        """Under a method, which may suppose the figure itself or what it sets."""
        targets = [(key[0], name) for name in evaluation.rules.quantities[key].gives]
        if targets:  # Their stand-ins come from this very claim.
            evaluation = Variant(evaluation, {target: self.formula(evaluation, target) for target in targets})
        supposed = np.any([one.members for one in evaluation.supposed.get(key, ())], axis=0)
        return np.where(supposed, evaluation.value(key), evaluation.own(key))


def _implied(real: Evaluation, figures: Figures) -> dict[Key, Floats]:
    givers = [key for key in figures if real.rules.quantities[key].gives]
    members = {
        kind: replace(group, given={**group.given, **{name: figures[of, name] for of, name in givers if of == kind}})
        for kind, group in real.members.items()
    }
    given = Evaluation(real.rules, real.editions, members, figures)
    return {
        (kind, target): np.where(np.isnan(figures[kind, name]), np.nan, given.own((kind, target)))
        for kind, name in givers
        for target in real.rules.quantities[kind, name].gives
    }


def _either(first: Floats, second: Floats) -> Floats:
    return np.where(np.isnan(first), second, first)
