"""Members judged together: one evaluation, and every rule's verdicts on it."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..engine.bounds import Bounds
from ..engine.evaluation import Evaluation
from ..engine.judgement import judge
from ..engine.verdicts import NOT_APPLICABLE
from ..language.ruleset import Editions, Key, RuleSet
from ..model.design import Members
from .analyses import Judgements, with_other_analyses


@dataclass(frozen=True)
class Terms:
    """What members are judged by. `tolerance` is a share, not a percentage."""

    rules: RuleSet
    editions: Editions
    tolerance: float = 0.0


@dataclass(frozen=True)
class Batch:
    """An `elastic` batch tries no other analysis of a structure in plan."""

    terms: Terms
    members: Mapping[str, Members]
    stand_ins: Mapping[Key, Floats] = field(default_factory=dict)
    elastic: bool = False

    @cached_property
    def evaluation(self) -> Evaluation:
        return Evaluation(self.terms.rules, self.terms.editions, self.members, self.stand_ins)

    @cached_property
    def judgements(self) -> Judgements:
        """By kind, and by the rule's position among those of its kind; rules that concern no member are left out."""
        judgements = self._judged(self.evaluation)
        return judgements if self.elastic else with_other_analyses(self.evaluation, judgements, self._judged)

    def _judged(self, evaluation: Evaluation, groups: Container[str] | None = None) -> Judgements:
        bounds = Bounds(evaluation, self.terms.tolerance)
        return {
            kind: {
                index: bounds.narrow(judgement)
                for index, rule in enumerate(self.terms.rules.rules[kind] if len(group) else ())
                if groups is None or rule.group in groups
                if (judgement := judge(evaluation, rule, self.terms.tolerance))
            }
            for kind, group in self.members.items()
        }

    @cached_property
    def verdicts(self) -> Mapping[str, NDArray[np.int8]]:
        """By kind, a line for each rule and a column for each member."""
        tables = {}
        for kind, group in self.members.items():
            tables[kind] = np.full((len(self.terms.rules.rules[kind]), len(group)), NOT_APPLICABLE, dtype=np.int8)
            for index, judgement in self.judgements[kind].items():
                tables[kind][index] = judgement.verdict
        return tables
