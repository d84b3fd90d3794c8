"""Favourable inputs that the rules take on trust, gathered for the reviewer to confirm."""

from collections.abc import Iterator

import numpy as np

from ..base.text import Lang, Text, say, some
from ..results.records import Notice
from ..results.workings import label_of
from ..run.batch import Batch

_LISTED = 8


class Confirmations:
    def __init__(self) -> None:
        self._members: dict[Text, list[str]] = {}

    def add(self, batch: Batch) -> None:
        for key, quantity in batch.terms.rules.quantities.items():
            if quantity.confirm and len(group := batch.members[quantity.kind]):
                for row in np.flatnonzero(batch.evaluation.value(key) == 1).tolist():
                    self._members.setdefault(quantity.title, []).append(label_of(group.ids[row], group.floors[row]))

    def notices(self, lang: Lang) -> Iterator[Notice]:
        """In an order that does not depend on how the members were batched."""
        for title, labels in sorted(self._members.items(), key=lambda found: found[0][lang]):
            labels.sort(key=lambda label: (len(label), label))
            text = say("results.confirm", title=title, count=len(labels), listed=some(labels, _LISTED))
            yield Notice("confirm", text[lang])
