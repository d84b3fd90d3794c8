"""What the first screen says: the findings, grouped and worst first, and the data to ask the designer for."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...base.text import Lang, numbers_apart, say, some
from ...engine.verdicts import VERDICTS, Verdict
from ...language.ruleset import MARKS, Mark
from ...language.syntax import Apply, Name
from ...results.records import Check, Member, WeakFigure
from ...results.result import DesignResult
from ..wording import field_text, missing_text, utilisation_text
from .phrases import basis_of, counted, lowered, measure, phrase, unqualified

_TITLES_NAMED = 3


class Mention(NamedTuple):
    """A member, or one of its checks. `anchor` is None where the member is not shown in full."""

    text: str
    anchor: str | None


class Located(NamedTuple):
    member: Member
    check: Check
    anchor: str | None


@dataclass
class Finding:
    """One rule with one verdict. `lines` holds each sentence with those of which it is true."""

    verdict: Verdict
    title: str
    advisory: bool
    utilisation: str = ""
    lines: dict[str, list[Mention]] = field(default_factory=dict)
    unlisted: int = 0


def findings_of(design: DesignResult, checks: Sequence[Located]) -> list[Finding]:
    """`checks` are those of the members listed. The others are counted."""
    lang, found = design.lang, dict[tuple[str, str], Finding]()
    troubled = [entry for entry in checks if entry.check.verdict in ("fail", "warn")]
    for member, check, anchor in sorted(troubled, key=lambda entry: -(entry.check.utilisation or math.inf)):
        worst = "" if check.utilisation is None else utilisation_text(check.utilisation, lang)
        finding = found.setdefault(
            (check.rule, check.verdict), Finding(check.verdict, check.title, check.advisory, worst)
        )
        where = f"{member.label} ({check.place})" if check.place else member.label
        finding.lines.setdefault(_sentence(member, check, lang), []).append(Mention(where, anchor))
    listed = Counter((entry.check.rule, entry.check.verdict) for entry in troubled)
    for tally in design.tallies:
        for verdict in ("fail", "warn"):
            if (others := tally.counts.get(verdict, 0) - listed[tally.rule, verdict]) > 0:
                found.setdefault(
                    (tally.rule, verdict), Finding(verdict, tally.title, tally.advisory)
                ).unlisted += others
    findings = [*found.values(), *_undetermined(design, checks)]
    return sorted(findings, key=lambda finding: (finding.advisory, -VERDICTS.index(finding.verdict)))


def mend_text(check: Check, lang: Lang) -> str | None:
    if check.suggestions is None:
        return None
    changes = phrase("terminal.or", lang).join(suggestion.text for suggestion in check.suggestions)
    return say("terminal.mend", changes=changes)[lang] if changes else phrase("terminal.no_mend", lang)


def requests_of(checks: Sequence[Located], lang: Lang) -> list[tuple[str, list[Mention], int]]:
    """Each missing field, the members that lack it, and how many checks wait for it; the most needed first."""
    members: dict[str, dict[str, Mention]] = {}
    waiting: Counter[str] = Counter()
    for member, check, anchor in checks:
        names: dict[str, None] = {}
        for missing in check.missing:
            other, _, name = missing.rpartition(".")
            title = field_text(missing, member.kind, lang).replace(missing, name)
            label = member.label.removesuffix(member.id) + other if other else member.label
            known = members.setdefault(title, {})
            if label not in known or (not other and known[label].anchor is None):
                known[label] = Mention(label, None if other else anchor)
            names[title] = None
        waiting.update(names.keys())
    return [(title, list(members[title].values()), count) for title, count in waiting.most_common()]


def weak_figures_of(members: Sequence[Member]) -> list[tuple[WeakFigure, int]]:
    """One entry for each clause and mark, with how many members rely on it; the least confirmed first."""
    titles: dict[tuple[str | None, Mark], dict[str, None]] = {}
    users: Counter[tuple[str | None, Mark]] = Counter()
    for member in members:
        for figure in member.weak_figures:
            titles.setdefault((figure.clause, figure.confirmed), {})[lowered(unqualified(figure.title))] = None
        users.update({(figure.clause, figure.confirmed) for figure in member.weak_figures})
    ordered = sorted(titles, key=lambda key: (-MARKS.index(key[1]), -users[key]))
    return [(WeakFigure("; ".join(titles[key]), *key), users[key]) for key in ordered]


def _sentence(member: Member, check: Check, lang: Lang) -> str:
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
    sequels = [lowered(text).rstrip(".") for text in (check.reason, mend_text(check, lang)) if text]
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


def _undetermined(design: DesignResult, checks: Sequence[Located]) -> Iterator[Finding]:
    """One finding for the rules and one for the advisories, with a sentence for each member."""
    lang = design.lang
    for advisory in (False, True):
        by_member: dict[str, list[Located]] = {}
        for entry in checks:
            if entry.check.verdict == "undetermined" and entry.check.advisory == advisory:
                by_member.setdefault(entry.member.label, []).append(entry)
        finding = Finding("undetermined", phrase("not_concluded", lang), advisory)
        for label, own in by_member.items():
            sentence = _undetermined_sentence([entry.check for entry in own], lang)
            finding.lines.setdefault(sentence, []).append(Mention(label, own[0].anchor))
        total = sum(tally.counts.get("undetermined", 0) for tally in design.tallies if tally.advisory == advisory)
        finding.unlisted = total - sum(map(len, by_member.values()))
        if total:
            yield finding


def _undetermined_sentence(checks: Sequence[Check], lang: Lang) -> str:
    titles = list(dict.fromkeys(lowered(check.title) for check in checks))
    which = f"{counted('checks', lang, len(checks))} ({some(titles, _TITLES_NAMED, '; ')})"
    if len(checks) == 1:
        which = f"{titles[0]} ({basis_of(checks[0], lang)})"
    missing = dict.fromkeys(name for check in checks for name in check.missing)
    causes = [missing_text(missing, checks[0].kind, lang)] if missing else []
    reasons = dict.fromkeys(check.reason for check in checks if check.reason)
    return " ".join([phrase("found_open", lang, which), *causes, *reasons])
