"""What is wrong with a plan, by member."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...base.text import Text
from .records import Plan


class Fault(NamedTuple):
    kind: str
    name: str
    field: str
    cause: Text


def without(plan: Plan, faults: Iterable[Fault]) -> Plan:
    """Contacts are indices, so they must be found again."""
    faulty = {(fault.kind, fault.name) for fault in faults}
    slabs, beams, columns, walls, loads = (
        tuple(member for member in plan.of_kind(kind) if (kind, member.name) not in faulty)
        for kind in ("slab", "beam", "column", "support", "load")
    )
    return replace(plan, slabs=slabs, beams=beams, columns=columns, walls=walls, loads=loads)
