"""The report of one design, and the index of several."""

import re
from collections.abc import Sequence
from functools import partial
from pathlib import PurePath
from urllib.parse import quote

from ...base.text import date_text
from ...engine.verdicts import VERDICTS
from ...results.result import DesignResult, Result
from ..claims import noted_claims
from ..findings import Entry, findings_of
from ..plan.figure import floor_plans
from .anchors import Anchors, listing
from .extent import members_shown, worked_findings
from .length_tables import length_tables
from .matrix import groups_used, member_rows, rule_rows
from .members import Annex
from .opinion import requests_of, topics_of
from .scope import scope_of, weak_figures_of
from .steel_tables import steel_tables
from .templates import render


def render_report(result: Result, design: DesignResult, detail: Sequence[int] = ()) -> str:
    """`detail` holds the indices of members to show in full, however large the design."""
    lang, (listed, detailed) = design.lang, members_shown(design, detail)
    anchors, findings = Anchors(detailed), findings_of(listed)
    worked = worked_findings(findings, anchors)
    entries = [Entry(member, check) for member in listed for check in member.checks]
    groups = groups_used(design, entries)
    floors = list(dict.fromkeys(member.floor for member in listed)) if len(design.floors) > 1 else []
    rows = member_rows(listed, entries, list(groups), anchors, lang)
    in_order = sorted(listed, key=lambda member: member.workings.row)
    links = {row.member.label: f"#{row.anchor or row.name}" for row in rows}
    return render(
        "report.j2",
        lang,
        scripted=True,
        result=result,
        design=design,
        name=_name(design),
        project=_project(design),
        listed=listed,
        anchors=anchors,
        listing=partial(listing, floors={member.floor for member in listed if member.floor}, lang=lang),
        floors=floors,
        groups=groups,
        check_count=sum(sum(tally.counts.values()) for tally in design.tallies),
        topics=topics_of(design, listed, findings, anchors),
        unworked=len(findings) - len(worked),
        plans=floor_plans(listed, lang, links) if len(listed) == len(design.members) else [],
        requests=requests_of(listed, anchors, lang),
        noted_claims=noted_claims(listed),
        titles={tally.rule: tally.title for tally in design.tallies},
        waived={entry.check.waiver.line: entry for entry in entries if entry.check.waiver},
        rows=rows,
        rules=rule_rows(design, entries, floors, anchors),
        steel=steel_tables(in_order, anchors, lang),
        lengths=length_tables(in_order, anchors),
        scope=scope_of(design, listed),
        weak_figures=weak_figures_of(listed),
        annex=Annex(design, detailed, anchors, worked),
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
