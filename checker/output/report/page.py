"""The report of one design, and the index of several."""

import math
import re
from collections.abc import Sequence
from pathlib import PurePath
from urllib.parse import quote

from ...base.text import date_text
from ...engine.verdicts import VERDICTS
from ...results.records import Member
from ...results.result import DesignResult, Result
from .checks import check_anchor
from .findings import Located, findings_of, requests_of, weak_figures_of
from .matrix import groups_used, member_rows, rule_rows
from .members import details_of
from .templates import render

WHOLE_UP_TO = 100
"""A design of up to this many members is shown whole."""
WORST_DETAILED, WORST_LISTED = 20, 300
"""Of a larger one, how many are shown in full, and how many in the findings and the matrix."""


def render_report(result: Result, design: DesignResult, detail: Sequence[int] = ()) -> str:
    """`detail` holds the indices of members to show in full, however large the design."""
    listed, detailed = _chosen(design, detail)
    numbers = {member.label: number for number, member in enumerate(detailed, 1)}
    anchors = {label: f"m{number}" for label, number in numbers.items()}
    checks = [
        Located(member, check, check_anchor(numbers[member.label], position) if member.label in numbers else None)
        for member in listed
        for position, check in enumerate(member.checks)
    ]
    groups = groups_used(design, checks)
    floors = list(dict.fromkeys(member.floor for member in listed)) if len(design.floors) > 1 else []
    return render(
        "report.j2",
        design.lang,
        scripted=True,
        result=result,
        design=design,
        name=_name(design),
        project=_project(design),
        listed=listed,
        anchors=anchors,
        floors=floors,
        groups=groups,
        check_count=sum(sum(tally.counts.values()) for tally in design.tallies),
        findings=findings_of(design, checks),
        requests=requests_of(checks, design.lang),
        origins=[(member, claim) for member in listed for claim in member.claims if claim.status == "origin"],
        titles={tally.rule: tally.title for tally in design.tallies},
        waived={entry.check.waiver.line: entry for entry in checks if entry.check.waiver},
        rows=member_rows(listed, checks, list(groups), anchors, design.lang),
        rules=rule_rows(design, checks, floors),
        weak_figures=weak_figures_of(listed),
        details=details_of(design, detailed, anchors),
    )


def render_index(result: Result, links: Sequence[str]) -> str:
    """`links` holds the file name of each design's report, which lies beside the index."""
    entries = [
        (design, _name(design), quote(link, safe="", errors="surrogateescape"))
        for design, link in zip(result.designs, links, strict=True)
    ]
    return render(
        "index.j2",
        result.lang,
        scripted=False,
        result=result,
        entries=sorted(entries, key=lambda entry: -VERDICTS.index(entry[0].verdict)),
        errors=[problem.describe(result.lang) for problem in result.errors],
        unused=[waiver for waiver in result.waivers if waiver.status != "applied"],
    )


def _name(design: DesignResult) -> str:
    return design.project.get("name") or PurePath(design.file).name


def _project(design: DesignResult) -> dict[str, str]:
    date = design.project.get("date", "")
    return {**design.project, "date": date_text(date)[design.lang] if re.fullmatch(r"\d{4}-\d\d-\d\d", date) else date}


def _chosen(design: DesignResult, detail: Sequence[int]) -> tuple[list[Member], list[Member]]:
    """The members listed and those shown in full: the worst first, and those that pass in the design's order."""
    members, labels = design.members, design.members.labels()
    worst = members.worst(WORST_LISTED)
    known = {member.label for member in worst}
    listed = [*worst, *members.at([index for index in dict.fromkeys(detail) if labels[index] not in known])]
    wanted = {member.label for member in (worst if len(members) <= WHOLE_UP_TO else worst[:WORST_DETAILED])}
    wanted.update(labels[index] for index in detail)
    order = {label: index for index, label in enumerate(labels)}
    listed.sort(key=lambda member: (-VERDICTS.index(member.verdict), -_excess(member), order[member.label]))
    return listed, [member for member in listed if member.label in wanted]


def _excess(member: Member) -> float:
    """The largest utilisation among the checks that gave a member its verdict; 0 where it passes."""
    deciding = [check for check in member.checks if check.verdict == member.verdict != "pass"]
    return max((check.utilisation or math.inf for check in deciding), default=0)
