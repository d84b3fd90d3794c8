"""Ids that are unique on their floor, and the same whenever the model is exported again."""

import hashlib
from collections import Counter
from collections.abc import Sequence

from ...base.text import say
from ...model.vocabulary import fold
from ..sheets.words import starts_with_one_of
from .model import ImportedSlab

_UNNAMED = "L"
_LONGEST_STEM = 100


def make_ids_unique(slabs: Sequence[ImportedSlab]) -> None:
    """Absent and repeated names get a suffix drawn from the GlobalId, which does not depend on the file's order."""
    for slab in slabs:
        name = str(slab.values.get("id", ""))
        if name.startswith("#") or starts_with_one_of("totals", name):
            slab.values["id"] = f"{_UNNAMED}_{name[:_LONGEST_STEM]}"
            slab.notes.append(say("ifc.misleading_name", name=name))
    counts = Counter(map(_key, slabs))
    taken = set(counts)
    for slab in slabs:
        name = str(slab.values.get("id", ""))
        if name and counts[_key(slab)] == 1:
            continue
        slab.notes.append(say("ifc.repeated_name", name=name) if name else say("ifc.no_name"))
        digest = slab.global_id
        while _key(slab) in taken:
            digest = hashlib.sha256(digest.encode()).hexdigest()
            slab.values["id"] = f"{name[:_LONGEST_STEM] or _UNNAMED}_{digest[:4]}"
        taken.add(_key(slab))


def _key(slab: ImportedSlab) -> tuple[str, str]:
    """Names that differ only in case would be taken for one another."""
    return fold(str(slab.values.get("floor", ""))), str(slab.values.get("id", "")).casefold()
