"""The text of `editions` and of `diff`."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple

from ..base.text import Lang, number, say
from ..results.records import Takeoff
from ..results.result import DesignResult
from ..results.workings import Step
from ..review.diff import SORTS, CheckChange, CheckState, Diff, MemberState
from ..review.editions import Difference, EditionComparison
from .columns import aligned
from .wording import amount_text, basis_text, field_text, finding_text, title_text, utilisation_text, verdict_text

_FIGURES_SHOWN = 3
_TAKEOFF_ITEMS = ("concrete", "formwork", "steel", "cost")


def editions_lines(comparison: EditionComparison) -> Iterator[str]:
    results, own = comparison.results, comparison.results[comparison.own]
    lang = own.lang
    headings = ["/".join(map(str, result.standards.values())) for result in results]
    names = " / ".join(own.standard_names[key].partition(":")[0] for key in own.standards)
    yield own.file
    yield from (f"! {notice.text}" for notice in own.notices)
    yield say("compare.own_editions", editions=headings[comparison.own])[lang]
    yield ""
    rows = [[names, *headings], [say("compare.design")[lang], *(verdict_text(r.verdict, lang) for r in results)]]
    for difference in comparison.differences:
        rows.append(
            [f"{difference.member} {difference.check.label}", *(verdict_text(v, lang) for v in difference.verdicts)]
        )
    table = aligned(rows)
    yield from table[:2]
    for line, difference in zip(table[2:], comparison.differences, strict=True):
        yield from ("", line, *(f"    {note}" for note in _causes(difference, comparison.own, headings, lang)))
    if not comparison.differences:
        yield from ("", say("compare.no_difference")[lang])
    if comparison.always_failing:
        yield from ("", say("compare.always_failing")[lang])
        yield from (
            f"  {member} {c.label}  {title_text(c)} [{basis_text(c)}]" for member, c in comparison.always_failing
        )


def diff_lines(diff: Diff) -> Iterator[str]:
    old, new, lang = diff.old, diff.new, diff.new.lang
    for design in (old, new):
        editions = ", ".join(design.standard_names[key] for key in design.standards)
        yield f"{design.file}: {verdict_text(design.verdict, lang).upper()} ({editions})"
        yield from (f"  ! {notice.text}" for notice in design.notices)
    blank = say("compare.blank")[lang]
    sections = {
        "added": [_member(member, lang) for member in diff.added],
        "removed": [_member(member, lang) for member in diff.removed],
        "inputs": [
            f"{c.member} {field_text(c.field, c.kind, lang)}: {c.old or blank} → {c.new or blank}" for c in diff.inputs
        ],
        **{sort: _changes(getattr(diff, sort), lang) for sort in SORTS},
    }
    for name, lines in sections.items():
        if lines:
            yield from ("", f"{say(f'compare.{name}')[lang]} ({len(lines)})", *(f"  {line}" for line in lines))
    if not any(lines for name, lines in sections.items() if name != "still_failing"):
        yield from ("", say("compare.unchanged")[lang])
    yield from ("", *aligned(list(_takeoff(old, new, lang))), say("compare.takeoff_note")[lang])


def _causes(difference: Difference, own: int, headings: Sequence[str], lang: Lang) -> Iterator[str]:
    then, now = difference.verdicts[own] == "fail", difference.verdicts[-1] == "fail"
    standing = "wrong_then" if then else "not_today" if now else None
    judged = say(f"compare.{standing}")[lang] if standing and own < len(headings) - 1 else ""
    yield f"{title_text(difference.check)}. {judged}".strip()
    for turn in difference.turns:
        yield f"{headings[turn.column - 1]} → {headings[turn.column]}: {turn.clause}"
        for column, check in ((turn.column - 1, turn.before), (turn.column, turn.after)):
            found = check and finding_text(check, lang)
            yield f"  {headings[column]}: {found or verdict_text(difference.verdicts[column], lang)}"
        yield from (f"  {_parting(old, new)}" for old, new in turn.figures[:_FIGURES_SHOWN])


def _parting(old: Step, new: Step) -> str:
    clause = new.clause or old.clause
    return f"{new.title}: {old.text} → {new.text} {new.unit}".rstrip() + (f" [{clause}]" if clause else "")


def _member(member: MemberState, lang: Lang) -> str:
    return f"{member.label}: {verdict_text(member.verdict, lang)}" if member.verdict else member.label


def _changes(changes: Sequence[CheckChange], lang: Lang) -> list[str]:
    def state(check: CheckState | None) -> str:
        verdict = verdict_text(check.verdict if check else "not_applicable", lang)
        return f"{verdict} ({utilisation_text(check.utilisation, lang)})" if check and check.utilisation else verdict

    named = ((change, change.new or change.old) for change in changes)
    return [f"{c.member} {check.label}: {state(c.old)} → {state(c.new)}" for c, check in named if check]


def _takeoff(old: DesignResult, new: DesignResult, lang: Lang) -> Iterator[list[str]]:
    yield [say(f"compare.{name}")[lang] for name in ("takeoff", "old", "new", "change")]
    floors = [floor for floor in {**old.floors, **new.floors} if floor is not None]
    currency = new.project.get("currency", "")
    nothing = Takeoff(0, 0, 0, None)
    scopes = [("", old.takeoff, new.takeoff)]
    scopes += [
        (f"{floor}: ", old.floors.get(floor, nothing), new.floors.get(floor, nothing)) for floor in floors if floors[1:]
    ]
    for scope, before, after in scopes:
        for item, first, second in zip(_TAKEOFF_ITEMS, astuple(before), astuple(after), strict=True):
            if item != "cost" or old.prices or new.prices:
                share = round(100 * (second / first - 1), 1) if first and second is not None else None
                change = "" if share is None else f"{'+' * (share > 0)}{number(share, lang)} %"
                yield [
                    scope + say(f"compare.{item}", currency=currency)[lang].strip(),
                    amount_text(first, lang),
                    amount_text(second, lang),
                    change,
                ]
