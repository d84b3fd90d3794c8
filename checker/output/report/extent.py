"""How much of a design the report shows: which members, and the workings of which findings."""

import math
from collections import Counter
from collections.abc import Sequence

from ...engine.verdicts import VERDICTS
from ...results.records import Member
from ...results.result import DesignResult
from ..findings import Finding
from .anchors import Anchors

DETAILED_UP_TO, WORST_DETAILED = 1000, 60
"""Every member of a design up to this size is shown in full; of a larger one, the worst."""
LISTED_UP_TO, WORST_LISTED = 6000, 300
"""Likewise for the findings, the plans and the tables."""
MOST_WORKED, WORKED_OF_AN_ADVISORY = 30, 2


def members_shown(design: DesignResult, detail: Sequence[int]) -> tuple[list[Member], list[Member]]:
    """The members listed and those shown in full: the worst first, and those that pass in the design's order."""
    members, labels = design.members, design.members.labels()
    worst = members.worst(len(members) if len(members) <= LISTED_UP_TO else WORST_LISTED)
    known = {member.label for member in worst}
    listed = [*worst, *members.at([index for index in dict.fromkeys(detail) if labels[index] not in known])]
    wanted = {member.label for member in (worst if len(members) <= DETAILED_UP_TO else worst[:WORST_DETAILED])}
    wanted.update(labels[index] for index in detail)
    order = {label: index for index, label in enumerate(labels)}
    listed.sort(key=lambda member: (-VERDICTS.index(member.verdict), -_excess(member), order[member.label]))
    return listed, [member for member in listed if member.label in wanted]


def worked_findings(findings: Sequence[Finding], anchors: Anchors) -> list[Finding]:
    """Those whose workings are printed: where there are many, the worst of each rule, then the second worst."""
    seen: Counter[tuple[str, str]] = Counter()
    ranked = []
    for finding in findings:
        if finding.member.label in anchors.members:
            seen[key := (finding.check.rule, finding.verdict)] += 1
            if seen[key] <= WORKED_OF_AN_ADVISORY or not finding.check.advisory:
                ranked.append((seen[key], finding))
    return [finding for _, finding in sorted(ranked, key=lambda entry: entry[0])[:MOST_WORKED]]


def _excess(member: Member) -> float:
    """The largest utilisation among the checks that gave a member its verdict; 0 where it passes."""
    deciding = [check for check in member.checks if check.verdict == member.verdict != "pass"]
    return max((check.utilisation or math.inf for check in deciding), default=0)
