"""What the first pages say: the findings by rule, worst first, and the data to ask the designer for."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from ...base.text import Lang, numbers_apart, some
from ...engine.verdicts import VERDICTS, Verdict
from ...language.syntax import Apply, Name
from ...results.records import Check, Member
from ...results.result import DesignResult
from ..findings import Finding, mend_text
from ..open_checks import OpenChecks, by_kind, open_checks_of
from ..phrases import basis_of, counted, lowered, measure, phrase, unqualified
from ..wording import field_text, utilisation_text
from .anchors import Anchors, Mention

_TITLES_NAMED, _CAUSES = 3, 12


@dataclass
class Topic:
    """One rule with one verdict. `lines` holds each sentence with the findings of which it is true.

    A finding is one mention, or one for each side of a joint.
    """

    verdict: Verdict
    title: str
    advisory: bool
    utilisation: str = ""
    lines: dict[str, list[list[Mention]]] = field(default_factory=dict)
    unlisted: int = 0


def topics_of(
    design: DesignResult, listed: Sequence[Member], findings: Sequence[Finding], anchors: Anchors
) -> list[Topic]:
    """`findings` are those of the members listed. The others are counted."""
    lang, found, told = design.lang, dict[tuple[str, str], Topic](), Counter[tuple[str, str]]()
    for finding in (finding for finding in findings if finding.verdict != "waived"):
        check = finding.check
        worst = "" if check.utilisation is None else utilisation_text(check.utilisation, lang)
        topic = found.setdefault((check.rule, check.verdict), Topic(check.verdict, check.title, check.advisory, worst))
        topic.lines.setdefault(_sentence(finding, lang), []).append(list(map(anchors.mention, finding.entries)))
        told[check.rule, check.verdict] += len(finding.entries)
    for tally in design.tallies:
        for verdict in ("fail", "warn"):
            found.setdefault(key := (tally.rule, verdict), Topic(verdict, tally.title, tally.advisory))
            found[key].unlisted += tally.counts.get(verdict, 0)
    for key, count in told.items():
        found[key].unlisted -= count
    topics = [*(topic for topic in found.values() if topic.lines or topic.unlisted), *_open(design, listed, anchors)]
    return sorted(topics, key=lambda topic: (topic.advisory, -VERDICTS.index(topic.verdict)))


def requests_of(listed: Sequence[Member], anchors: Anchors, lang: Lang) -> list[tuple[list[str], list[Mention], int]]:
    """The missing fields, the members that lack them, and how many checks wait; the most needed first."""
    members: dict[str, dict[str, None]] = {}
    waiting: dict[str, set[int]] = {}
    kinds = {member.label: member.kind for member in listed}
    for member in listed:
        for check in member.checks:
            for missing in check.missing:
                other, _, name = missing.rpartition(".")
                label = member.label.removesuffix(member.id) + (other or member.id)
                title = field_text(name, kinds.get(label, member.kind) if other else member.kind, lang)
                members.setdefault(title, {})[label] = None
                waiting.setdefault(title, set()).add(id(check))
    together: dict[frozenset[str], list[str]] = {}
    for title, labels in members.items():
        together.setdefault(frozenset(labels), []).append(title)
    requests = [
        (
            titles,
            [Mention(label, anchors.members.get(label)) for label in members[titles[0]]],
            len(set().union(*(waiting[title] for title in titles))),
        )
        for titles in together.values()
    ]
    return sorted(requests, key=lambda request: -request[2])


def _sentence(finding: Finding, lang: Lang) -> str:
    member, check = finding.entries[0]
    if check.demand is None or check.capacity is None:
        found = phrase("found_unmet_advice" if check.advisory else "found_unmet", lang)
    else:
        demand, capacity = (measure(side, check.unit) for side in numbers_apart(check.demand, check.capacity, lang))
        own, limit = (demand, capacity) if check.limit == "most" else (capacity, demand)
        own = phrase("subject", lang, lowered(_subject(member, check) or phrase("figure", lang)), own)
        found = phrase(f"found_{check.limit}", lang, own, limit)
    found += f" ({basis_of(check, lang)})"
    if check.given:
        found += f", {phrase('on_given', lang)}"
    sequels = [lowered(text).rstrip(".") for text in (check.reason, mend_text(finding.entries, lang)) if text]
    return "; ".join([found, *sequels]) + "."


def _subject(member: Member, check: Check) -> str | None:
    """The title of the design's own figure, without its qualifiers, where the rule names one."""
    for trial in member.workings.check(check.rule, check.at).trials:
        if (trial.demand, trial.capacity) == (check.demand, check.capacity) and isinstance(trial.test, Apply):
            side = trial.test.arguments[0]
            return (
                unqualified(member.workings.heading(side.name)[0]).partition(",")[0] if isinstance(side, Name) else None
            )
    return None


def _open(design: DesignResult, listed: Sequence[Member], anchors: Anchors) -> Iterator[Topic]:
    """One topic for the rules and one for the advisories, with a sentence for each cause."""
    for advisory, wanted in ((False, lambda check: not check.advisory), (True, attrgetter("advisory"))):
        groups = open_checks_of(listed, wanted)
        topic = Topic("undetermined", phrase("not_concluded", design.lang), advisory)
        for group in groups if len(groups) <= _CAUSES else by_kind(groups):
            first = {member.label: anchors.of_check(check) for member, check in reversed(group.entries)}
            mentions = [[Mention(member.label, first[member.label])] for member in group.members]
            topic.lines.setdefault(_open_sentence(group, design.lang), []).extend(mentions)
        total = sum(tally.counts.get("undetermined", 0) for tally in design.tallies if tally.advisory == advisory)
        topic.unlisted = total - sum(len(group.entries) for group in groups)
        if total:
            yield topic


def _open_sentence(group: OpenChecks, lang: Lang) -> str:
    checks = group.checks
    titles = list(dict.fromkeys(lowered(check.title) for check in checks))
    which = f"{counted('checks', lang, len(checks))} ({some(titles, _TITLES_NAMED, '; ')})"
    if len(titles) == 1:
        which = f"“{titles[0]}” ({basis_of(checks[0], lang)})"
    return f"{phrase('found_open', lang, which)} {group.causes(lang)}".strip()
