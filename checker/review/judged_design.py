"""Judges a design batch by batch, keeping only the totals, and builds members' records when they are asked for."""

import gc
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.text import Lang
from ..engine.verdicts import VERDICTS
from ..model.batches import components
from ..model.design import Design
from ..results.records import Member
from ..results.result import DesignResult
from ..results.workings import label_of
from ..run.batch import Terms
from ..run.takeoff import QUANTITIES
from .claims import STATUSES
from .confirmations import Confirmations
from .floor_notices import FloorNotices
from .members import MemberBuilder
from .reviewed_batch import ReviewedBatch
from .waivers import Entry

BATCH_SIZE = 10_000
"""Large enough for numpy to pay, and small enough for the columns to stay in the processor's cache."""
_BUILT_AT_ONCE = 1000

Progress = Callable[[int], None]
"""Told how many more members have been judged."""


class JudgedDesign:
    """Members are numbered through the design, slabs first."""

    def __init__(self, design: Design, terms: Terms, waivers: Sequence[Entry], lang: Lang, suggest: bool) -> None:
        self._design, self._terms, self._waivers, self._lang, self._suggest = design, terms, waivers, lang, suggest
        sizes = np.cumsum([0, *map(len, design.members.values())]).tolist()
        self._ranges = {kind: slice(*ends) for kind, *ends in zip(design.members, sizes, sizes[1:], strict=False)}
        self._size = sum(map(len, design.checked.values()))
        self._latest: tuple[Mask, ReviewedBatch, MemberBuilder] | None = None
        self._kept: dict[int, Member] = {}
        self.verdicts = np.zeros(self._size, dtype=np.int8)
        self.amounts = np.zeros((len(QUANTITIES), self._size))
        self.rule_counts = {
            kind: np.zeros((len(rules), len(VERDICTS)), int) for kind, rules in terms.rules.rules.items()
        }
        self.claim_counts: Counter[str] = Counter()
        self.confirmations, self.floor_notices = Confirmations(), FloorNotices()
        self.undetailed = 0
        self._utilisations = np.zeros(self._size)

    def judge_all(self, progress: Progress) -> None:
        for reviewed in self.batches():
            self._record(reviewed)
            progress(sum(len(reviewed.rows[kind]) for kind in self._design.checked))

    @property
    def design(self) -> Design:
        return self._design

    @property
    def terms(self) -> Terms:
        return self._terms

    def batches(self) -> Iterator[ReviewedBatch]:
        """Each member is in one. All but the latest are judged anew."""
        pending = np.ones(self._size, dtype=bool)
        while pending.any():
            held, reviewed, _ = self._holding(np.flatnonzero(pending)[:BATCH_SIZE])
            yield reviewed
            pending &= ~held[: self._size]

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Member]:
        if self._size <= _BUILT_AT_ONCE:
            yield from self.at(range(self._size))
            return
        for start in range(0, self._size, _BUILT_AT_ONCE):
            if start % BATCH_SIZE == 0:
                # Workings refer to each other, so their batch waits for the collector, which counts objects, not bytes.
                gc.collect()
                self._holding(np.arange(start, min(start + BATCH_SIZE, self._size)))
            yield from self._build(range(start, min(start + _BUILT_AT_ONCE, self._size)))

    def __getitem__(self, index: int) -> Member:
        index = range(self._size)[index]
        if self._size <= _BUILT_AT_ONCE and index not in self._kept:
            self.at(range(self._size))  # One at a time, each would cost nearly as much as all.
        return self.at([index])[0]

    def at(self, indices: Sequence[int]) -> list[Member]:
        if self._size <= _BUILT_AT_ONCE:
            if new := [index for index in dict.fromkeys(indices) if index not in self._kept]:
                self._kept.update(zip(new, self._build(new), strict=True))
            return [self._kept[index] for index in indices]
        if not indices:
            return []
        # Tracing a batch costs several times as much as judging it, so a few members get a batch of their own.
        if self._latest and self._latest[0].sum() > 2 * self._linked_to(np.array(indices)).sum():
            self._latest = None
        return self._build(indices)

    def worst(self, count: int) -> list[Member]:
        return self.at(np.lexsort((-self._utilisations, -self.verdicts))[:count].tolist())

    def labels(self) -> list[str]:
        groups = self._design.checked.values()
        return [label_of(name, floor) for group in groups for name, floor in zip(group.ids, group.floors, strict=True)]

    def find(self, name: str) -> list[int]:
        ids = [own for group in self._design.checked.values() for own in group.ids]
        labelled = [index for index, label in enumerate(self.labels()) if label == name]
        return labelled or [index for index, own in enumerate(ids) if own == name]

    @cached_property
    def _components(self) -> Ints:
        return components(self._design.members)

    def _build(self, indices: Sequence[int]) -> list[Member]:
        _, reviewed, builder = self._holding(np.array(indices))
        rows = [
            (kind, int(reviewed.rows[kind].searchsorted(index - own.start)))
            for index in indices
            for kind, own in self._ranges.items()
            if own.start <= index < own.stop
        ]
        return builder.build(rows, self._suggest)

    def _linked_to(self, indices: Ints) -> Mask:
        return np.isin(self._components, self._components[indices])

    def _holding(self, indices: Ints) -> tuple[Mask, ReviewedBatch, MemberBuilder]:
        """A batch with these members and all that they are linked to."""
        if self._latest is None or not self._latest[0][indices].all():
            self._latest = None
            held = self._linked_to(indices)
            rows = {kind: np.flatnonzero(held[own]) for kind, own in self._ranges.items()}
            reviewed = ReviewedBatch(self._design, rows, self._terms, self._waivers, self._lang)
            self._latest = held, reviewed, MemberBuilder(reviewed, self._design.prices)
        return self._latest

    def _record(self, reviewed: ReviewedBatch) -> None:
        self.confirmations.add(reviewed.batch)
        self.floor_notices.add(reviewed.batch)
        for kind in self._design.checked:
            indices = self._ranges[kind].start + reviewed.rows[kind]
            self.undetailed += int(np.count_nonzero(reviewed.batch.evaluation.value((kind, "undetailed")) == 1))
            self.verdicts[indices] = reviewed.member_verdicts(kind)
            self._utilisations[indices] = reviewed.worst_utilisations(kind)
            self.amounts[:, indices] = [reviewed.batch.evaluation.values[kind, name] for name in QUANTITIES.values()]
            for verdict in range(len(VERDICTS)):
                self.rule_counts[kind][:, verdict] += np.count_nonzero(reviewed.verdicts[kind] == verdict, axis=1)
        for statuses in reviewed.audit.statuses.values():
            counts = np.bincount(statuses[statuses >= 0], minlength=len(STATUSES))
            self.claim_counts += Counter(dict(zip(STATUSES, counts.tolist(), strict=True)))


def judged_of(result: DesignResult) -> JudgedDesign:
    assert isinstance(result.members, JudgedDesign)
    return result.members
