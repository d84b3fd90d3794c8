"""Ids that are unique on their floor, and the same whenever the model is exported again."""

import hashlib
from collections import Counter
from collections.abc import Sequence

from ...base.text import say
from ...model.vocabulary import fold
from .model import ImportedSlab

_UNNAMED = "L"


def make_ids_unique(slabs: Sequence[ImportedSlab]) -> None:
    """Absent and repeated names get a suffix drawn from the GlobalId, which does not depend on the file's order."""
    counts = Counter(map(_key, slabs))
    taken = set(counts)
    for slab in slabs:
        name = slab.values.get("id")
        if name and counts[_key(slab)] == 1:
            continue
        slab.notes.append(say("ifc.repeated_name", name=name) if name else say("ifc.no_name"))
        digest = slab.global_id
        while _key(slab) in taken:
            digest = hashlib.sha256(digest.encode()).hexdigest()
            slab.values["id"] = f"{name or _UNNAMED}_{digest[:4]}"
        taken.add(_key(slab))


def _key(slab: ImportedSlab) -> tuple[str, str]:
    """Names that differ only in case would be taken for one another."""
    return fold(str(slab.values.get("floor", ""))), str(slab.values.get("id", "")).casefold()
