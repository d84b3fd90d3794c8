"""How each floor in plan was analysed, with its loads against its reactions; and that no column is checked."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..base.text import Lang, Text, number, say
from ..engine.verdicts import WARN
from ..results.records import Notice
from ..run.batch import Batch


@dataclass
class _Floor:
    load: float = 0.0
    reaction: float = 0.0
    analyses: dict[Text, None] = field(default_factory=dict)


class FloorNotices:
    def __init__(self) -> None:
        self._floors: dict[str | None, _Floor] = defaultdict(_Floor)
        self._has_columns = False

    def add(self, batch: Batch) -> None:
        self._has_columns |= len(batch.members["column"]) > 0
        structures = batch.members["structure"]
        for row, name in enumerate(structures.floors):
            self._floors[name].load += batch.evaluation.value(("structure", "total_load"))[row]
            self._floors[name].reaction += batch.evaluation.value(("structure", "total_reaction"))[row]
        for kind, judgements in batch.judgements.items():
            for judgement in judgements.values():
                for row, excuse in judgement.excuses.items():
                    if judgement.verdict[row] == WARN:
                        self._floors[batch.members[kind].floors[row]].analyses[excuse.analysis.title] = None

    def notices(self, lang: Lang) -> Iterator[Notice]:
        for name, floor in self._floors.items():
            sentences = [say("plan.floor_analysed", floor=name) if name else say("plan.analysed")]
            if np.isnan(floor.load):
                sentences.append(say("plan.not_solved"))
            else:
                load, reaction = (number(total, lang, 5) for total in (floor.load, floor.reaction))
                sentences.append(say("plan.equilibrium", load=load, reaction=reaction))
            if floor.analyses:
                sentences.append(say("plan.other_analysis", titles=Text.join("; ", floor.analyses)))
            yield Notice("analysis", Text.join(" ", sentences)[lang])
        if self._has_columns:
            yield Notice("analysis", say("plan.columns_unchecked")[lang])
