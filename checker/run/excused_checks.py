"""The record of a check that fails a floor's elastic model, where another analysis may admit it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..base.text import say, some
from ..engine.judgement import Excuse, Trial
from ..results.records import Check, Route
from ..results.workings import Workings

_LISTED = 6


def excused(
    elastic: Check, excuse: Excuse, undetermined: bool, member: Workings, recorded: Callable[[Trial, int], Check | None]
) -> Check:
    """`recorded` gives a member's check under the other analysis."""
    lang, analysis = member.lang, excuse.analysis
    title, clause = analysis.title[lang], member.trace.cite(analysis.basis)
    if undetermined:
        names = _owners(excuse, member)
        missing = [
            name if "." in name or owner == member.id else f"{owner}.{name}"
            for owner, (trial, row) in zip(names, excuse.open_checks, strict=True)
            for name in getattr(recorded(trial, row), "missing", ())
        ]
        listed = some(list(dict.fromkeys(names)) or [member.id], _LISTED)
        reason = say("plan.analysis_lacks_data", title=title, clause=clause, listed=listed)[lang]
        return replace(
            elastic, verdict="undetermined", utilisation=None, missing=tuple(dict.fromkeys(missing)), reason=reason
        )
    other = excuse.trial and recorded(excuse.trial, member.row)
    sides = other and (other.route or other)
    figures = (sides.demand, sides.capacity, sides.unit, sides.utilisation) if sides else (None, None, "", None)
    reason = say("results.by_cited_route", title=title, clause=clause)[lang]
    return replace(elastic, verdict="warn", route=Route(title, clause, *figures), reason=reason)


def _owners(excuse: Excuse, member: Workings) -> Sequence[str]:
    return [member.trace.of(trial.judgement.rule.kind, row).id for trial, row in excuse.open_checks]
