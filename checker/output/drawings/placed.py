"""Members that have coordinates."""

from ...model.plan.records import Placement
from ...results.workings import Workings


def placement_of(member: Workings) -> Placement | None:
    found: Placement | None = member.content("placement") if member.has("placement") else None
    return found
