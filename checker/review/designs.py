"""A run: designs judged under one set of options, and its result."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from ..base.errors import InputError, Problem
from ..base.text import Lang, say, some
from ..engine.verdicts import NOT_APPLICABLE, VERDICTS, Verdict, worst
from ..language.ruleset import RuleSet, as_written
from ..model.design import Design
from ..results.records import Notice, Waiver
from ..results.result import DesignResult, Result, RuleTally
from ..results.workings import label_of
from ..run.batch import Terms
from ..run.takeoff import takeoff_by_floor, takeoff_notes, takeoff_of
from .judged_design import JudgedDesign, Progress
from .waivers import Entry, place_waivers

SUGGESTION_LIMIT = 1000
"""In a run of more members, changes are suggested only on request."""
_LISTED = 8


@dataclass(frozen=True)
class Options:
    """`editions` override those of the designs. `tolerance` is a percentage."""

    rules: RuleSet
    lang: Lang = "pt"
    editions: Mapping[str, int] = field(default_factory=dict)
    waivers: Sequence[Waiver] = ()
    tolerance: float = 0.0
    suggest: bool | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance <= 100:
            raise InputError(Problem(say("results.bad_tolerance"), field="tolerance"))
        for key, year in self.editions.items():
            standard = self.rules.standards[key]
            if year not in standard.editions:
                listed = ", ".join(map(str, standard.editions))
                raise InputError(
                    Problem(say("results.no_such_edition", name=standard.name, year=year, editions=listed))
                )


def review(
    designs: Sequence[Design], options: Options, errors: Sequence[Problem] = (), progress: Progress = lambda _: None
) -> Result:
    entries = place_waivers(options.waivers, designs, options.rules, date.today(), options.lang)
    size = sum(len(group) for design in designs for group in design.checked.values())
    suggest = size <= SUGGESTION_LIMIT if options.suggest is None else options.suggest
    results = []
    for design in designs:
        # A waiver that names no member of the run is reported with every design.
        own = [entry for entry in entries if entry.design is design or entry.design is None]
        results.append(_review(design, options, own, suggest, progress))
    waivers = tuple(entry.waiver for entry in entries)
    return Result(tuple(results), options.lang, tuple(errors), waivers, float(options.tolerance))


def refuse_given(design: Design) -> None:
    problems = [
        Problem(say("results.given_refused"), design.file, member=member, field=", ".join(f"given.{n}" for n in names))
        for member, names in _given(design).items()
    ]
    if problems:
        raise InputError(problems)


def _review(
    design: Design, options: Options, entries: Sequence[Entry], suggest: bool, progress: Progress
) -> DesignResult:
    rules, lang = options.rules, options.lang
    editions = {**rules.latest, **design.standards, **options.editions}
    placed = [entry for entry in entries if entry.design is design]
    judged = JudgedDesign(design, Terms(rules, editions, options.tolerance / 100), placed, lang, suggest)
    if len(design.members["structure"]):
        from ..mechanics.floor.keeping import forget_older  # Only a plan imports the floor's solver.

        forget_older()
    judged.judge_all(progress)
    return DesignResult(
        file=design.file,
        sha256=design.sha256,
        rules_sha256=rules.sha256,
        standards={key: year for key, year in editions.items() if len(rules.standards[key].editions) > 1},
        verdict=worst([VERDICTS[judged.verdicts.max()], "undetermined" if design.unused else "pass"]),
        members=judged,
        lang=lang,
        project=design.project,
        standard_names={key: f"{rules.standards[key].name}:{year}" for key, year in editions.items()},
        standard_notes=tuple(f"{own.name}: {own.note[lang]}" for own in rules.standards.values() if own.note),
        groups={key: title[lang] for key, title in rules.groups.items()},
        counts=_counted(np.bincount(judged.verdicts, minlength=len(VERDICTS)).tolist()),
        claim_counts=dict(judged.claim_counts),
        tallies=tuple(_tallies(judged, rules, lang)),
        notices=(
            *_notices(design, options, editions),
            *judged.floor_notices.notices(lang),
            *judged.confirmations.notices(lang),
        ),
        ignored_columns=design.ignored_columns,
        packs=rules.packs,
        replaced=rules.replaced,
        waivers=tuple(entry.waiver for entry in entries),
        suggested=suggest,
        undetailed=judged.undetailed,
        takeoff=takeoff_of(judged.amounts.sum(axis=1).tolist(), design.prices),
        floors=takeoff_by_floor(design, judged.amounts),
        prices=design.prices,
        takeoff_notes=takeoff_notes(design, rules, lang),
    )


def _counted(counts: Sequence[int]) -> dict[Verdict, int]:
    """Worst first."""
    return {
        VERDICTS[rank]: counts[rank]
        for rank in reversed(range(len(VERDICTS)))
        if counts[rank] and rank != NOT_APPLICABLE
    }


def _tallies(judged: JudgedDesign, rules: RuleSet, lang: Lang) -> Iterator[RuleTally]:
    totals: dict[tuple[str, str, bool], Counter[Verdict]] = {}
    for kind, listed in rules.rules.items():
        for rule, counts in zip(listed, judged.rule_counts[kind].tolist(), strict=True):
            totals.setdefault((rule.id, rule.title[lang], rule.advisory), Counter()).update(_counted(counts))
    return (RuleTally(*heading, dict(counts)) for heading, counts in totals.items() if counts)


def _notices(design: Design, options: Options, editions: Mapping[str, int]) -> Iterator[Notice]:
    rules, lang = options.rules, options.lang
    yield from (Notice("unused", say("files.unused", what=what)[lang]) for what in design.unused)
    for key, year in editions.items():
        if year != rules.latest[key]:
            used = f"{rules.standards[key].name}:{year}"
            yield Notice("older_edition", say("results.older_edition", used=used, latest=rules.latest[key])[lang])
    if given := _given(design):
        listed = [f"{member} ({', '.join(names)})" for member, names in given.items()]
        yield Notice("given", say("results.given", count=len(given), listed=some(listed, _LISTED))[lang])
    if rules.replaced:
        yield Notice("replaced", say("results.replaced", listed=", ".join(rules.replaced))[lang])
    if rules.packs:
        yield Notice("packs", say("results.packs", listed=", ".join(rules.packs))[lang])
    if options.tolerance:
        yield Notice("tolerance", say("results.tolerance", percent=float(options.tolerance))[lang])
    if design.ignored_columns:
        yield Notice(
            "ignored_columns",
            say("results.ignored_columns", listed=", ".join(f"“{name}”" for name in design.ignored_columns))[lang],
        )
    yield from (Notice("input", note[lang]) for note in design.notes)


def _given(design: Design) -> dict[str, list[str]]:
    given: dict[str, list[str]] = {}
    for group in design.members.values():
        for name, column in sorted(group.given.items()):
            for row in np.flatnonzero(~np.isnan(column)).tolist():
                given.setdefault(label_of(group.ids[row], group.floors[row]), []).append(as_written(name))
    return given
