"""A batch of a design with its waivers and claims taken into account."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.text import Lang
from ..engine.verdicts import NOT_APPLICABLE, UNDETERMINED, WAIVED, WARN
from ..model.batches import Rows, take
from ..model.design import Design
from ..results.records import Waiver
from ..results.workings import Trace
from ..run.batch import Batch, Terms
from .claims import Audit
from .waivers import Entry, weigh_waiver


class ReviewedBatch:
    """`rows` are the design's that the batch holds. `waivers` is by kind, row in the batch and position of the rule."""

    def __init__(self, design: Design, rows: Rows, terms: Terms, entries: Sequence[Entry], lang: Lang) -> None:
        whole = all(len(rows[kind]) == len(group) for kind, group in design.members.items())
        self.rows, self.lang = rows, lang
        self.batch = Batch(terms, design.members if whole else take(design.members, rows))
        self.audit = Audit(self.batch)
        self.verdicts = {kind: table.copy() for kind, table in self.batch.verdicts.items()}
        self.waivers: dict[tuple[str, int, int], Waiver] = {}
        for entry in entries:
            for row in np.flatnonzero(rows[entry.kind] == entry.row).tolist():
                self._apply(entry, row)

    @cached_property
    def trace(self) -> Trace:
        return Trace(self.batch.evaluation, self.lang)

    def member_verdicts(self, kind: str) -> NDArray[np.int8]:
        """The worst of each member's checks, leaving out advisories that lack data. An origin of error warns."""
        advisory = np.array([rule.advisory for rule in self.batch.terms.rules.rules[kind]], dtype=bool)[:, None]
        table = self.verdicts[kind]
        worst = np.where(advisory & (table == UNDETERMINED), NOT_APPLICABLE, table).max(axis=0, initial=NOT_APPLICABLE)
        worst = np.where(worst == NOT_APPLICABLE, UNDETERMINED, worst)
        return np.where(self.audit.has_origin(kind), np.maximum(worst, WARN), worst).astype(np.int8)

    def worst_utilisations(self, kind: str) -> Floats:
        """For ranking members. A failure that has no utilisation counts as infinite."""
        worst = np.zeros(len(self.batch.members[kind]))
        for judgement in self.batch.judgements[kind].values():
            if not judgement.rule.advisory:
                outcome = judgement.outcome
                own = np.where((outcome.holds == 0) & np.isnan(outcome.utilisation), np.inf, outcome.utilisation)
                worst = np.fmax(worst, np.where(judgement.verdict == NOT_APPLICABLE, 0, own))
        return worst

    def _apply(self, entry: Entry, row: int) -> None:
        for index, judgement in self.batch.judgements[entry.kind].items():
            if self.verdicts[entry.kind][index, row] != WAIVED and (
                found := weigh_waiver(entry, judgement, row, self.lang)
            ):
                self.waivers[entry.kind, row, index] = found
                if found.status == "applied":
                    self.verdicts[entry.kind][index, row] = WAIVED
