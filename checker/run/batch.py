"""Members judged together: one evaluation, and every rule's verdicts on it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..engine.bounds import Bounds
from ..engine.evaluation import Evaluation
from ..engine.judgement import Judgement, judge
from ..engine.verdicts import NOT_APPLICABLE
from ..language.ruleset import Editions, Key, RuleSet
from ..model.design import Members


@dataclass(frozen=True)
class Terms:
    """What members are judged by. `tolerance` is a share, not a percentage."""

    rules: RuleSet
    editions: Editions
    tolerance: float = 0.0


@dataclass(frozen=True)
class Batch:
    terms: Terms
    members: Mapping[str, Members]
    stand_ins: Mapping[Key, Floats] = field(default_factory=dict)

    @cached_property
    def evaluation(self) -> Evaluation:
        return Evaluation(self.terms.rules, self.terms.editions, self.members, self.stand_ins)

    @cached_property
    def judgements(self) -> Mapping[str, Mapping[int, Judgement]]:
        """By kind, and by the rule's position among those of its kind; rules that concern no member are left out."""
        bounds = Bounds(self.evaluation, self.terms.tolerance)
        return {
            kind: {
                index: bounds.narrow(judgement)
                for index, rule in enumerate(self.terms.rules.rules[kind] if len(group) else ())
                if (judgement := judge(self.evaluation, rule, self.terms.tolerance))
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
