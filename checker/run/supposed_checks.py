"""What bounds and hints add to the record of a check."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..base.text import Text, say
from ..engine.judgement import Bounded, Trial
from ..engine.provenance import Tag
from ..language.ruleset import Rule
from ..results.figures import with_unit
from ..results.records import Bound, Check
from ..results.workings import Workings

Supposed = Callable[[Trial, int], tuple[Check | None, Sequence[Tag]]]
"""The record of a member's check in a trial, and its tags."""


def with_own_suppositions(tags: Sequence[Tag], member: Workings) -> Sequence[Tag]:
    """What reaches a check only through a solver leaves no tag, so there all that the member has supposed stands in."""
    if _supposed(tags):
        return tags
    made = (one for key, listed in member.trace.evaluation.supposed.items() if key[0] == member.kind for one in listed)
    own = {Tag("supposed", one.supposition.name, one.alternative.title) for one in made if one.members[member.row]}
    return [*tags, *own]


def decided(check: Check, tags: Sequence[Tag], holds: bool, member: Workings) -> Check:
    """The check as its governing trial has it, saying what was supposed."""
    titles = {one.name: one.title for one in member.trace.rules.suppositions}
    left_open, case = _listed([titles[tag.name] for tag in _supposed(tags)]), _case(tags)
    if not case.en:  # Only a linked member had something supposed.
        left_open = case = say("results.neighbours_open")
    said = say("results.holds_for_any" if holds else "results.fails_for_any", open=left_open, case=case)[member.lang]
    bound = Bound(case[member.lang], check.demand, check.capacity, check.utilisation)
    return replace(check, reason=_sentences(said, check.reason), bounds=(bound,))


def undecided(check: Check, rule: Rule, member: Workings, bounded: Bounded | None, supposed: Supposed) -> Check:
    """With what is needed, and the figures between which the check lies."""
    bounds, lang = tuple(_ends(bounded, member, supposed)) if bounded else (), member.lang
    said = list(_hints(rule, member))
    if len(bounds) < 2 or bounds[0] == bounds[1]:
        bounds = ()
    for bound in bounds:
        own, limit = (bound.demand, bound.capacity)[:: 1 if check.limit == "most" else -1]
        figures = {"figure": with_unit(own, check.unit, lang), "limit": with_unit(limit, check.unit, lang)}
        said.append(say("results.bound", case=bound.supposing, **figures)[lang])
    return replace(check, reason=_sentences(check.reason, *said), bounds=bounds) if said else check


def _ends(bounded: Bounded, member: Workings, supposed: Supposed) -> Iterator[Bound]:
    for column in (bounded.worst, bounded.best):
        if found := bounded.trial_of(column, member.row):
            check, tags = supposed(*found)
            if check and check.utilisation is not None and _supposed(tags):
                yield Bound(_case(tags)[member.lang], check.demand, check.capacity, check.utilisation)


def _hints(rule: Rule, member: Workings) -> Iterator[str]:
    for hint in rule.hints:
        if member.trace.evaluation.column(hint.when, rule.kind)[member.row] == 1:
            steps = {written: member.step(name) for written, name in hint.names.items()}
            if all(step.value is not None for step in steps.values()):
                text = hint.text[member.lang]
                for written, step in steps.items():
                    text = text.replace(f"{{{written}}}", f"{step.text} {step.unit}".strip())
                yield text


def _supposed(tags: Sequence[Tag]) -> list[Tag]:
    return sorted((tag for tag in tags if tag.sort == "supposed"), key=lambda tag: tag.name)


def _case(tags: Sequence[Tag]) -> Text:
    return _listed([tag.text for tag in _supposed(tags) if tag.text])


def _listed(texts: Sequence[Text]) -> Text:
    joiner, distinct = say("results.and"), list(dict.fromkeys(texts))
    return Text(joiner.pt.join(text.pt for text in distinct), joiner.en.join(text.en for text in distinct))


def _sentences(*parts: str | None) -> str:
    return " ".join(filter(None, parts))
