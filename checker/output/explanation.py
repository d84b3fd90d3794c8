"""The tree from a check or a quantity down to the inputs, as text."""

from collections.abc import Iterator, Sequence

from ..base.errors import BadValueError
from ..base.text import numbers_apart, say, with_suggestion
from ..language.ruleset import as_written, check_label
from ..language.syntax import Apply, Expression, Gather, Name, Word, negated
from ..model.vocabulary import field_of
from ..results.figures import with_unit
from ..results.records import Member
from ..results.steps import CheckWorking, Trial
from ..results.workings import Step, Workings
from .claims import claim_remarks
from .formula import Leaf, by_name, written
from .functions import function_title
from .wording import finding_text, title_text, utilisation_text, verdict_text, waiver_text


class Explanation:
    """A step that is read twice is unfolded once."""

    def __init__(self, member: Member, depth: int | None = None) -> None:
        self._member, self._workings, self._lang = member, member.workings, member.workings.lang
        self._shown: set[Step] = set()
        self._depth = depth

    def lines(self, name: str) -> list[str]:
        """`name` is a field, a quantity, a rule, or a rule at one place."""
        checks = self._workings.all_checks()
        labels = [check_label(check.rule, check.at) for check in checks]
        named = [check for check, label in zip(checks, labels, strict=True) if name in (check.rule, label)]
        if named:
            return [line for check in named for line in self._check(check)]
        name = self._workings.trace.rules.meant_by(self._member.kind, name)
        if name not in self._workings.names():
            name = field_of(self._member.kind, name) or name.lower()
        if name not in self._workings.names():
            known = [*self._workings.names(), *labels, *(check.rule for check in checks)]
            raise BadValueError(with_suggestion(say("language.unknown_name", name=name), name, known))
        return [*self._step(self._workings.step(name), "", ""), *self._claim(name)]

    def _check(self, working: CheckWorking) -> Iterator[str]:
        lang, own = self._lang, self._workings
        check = next((c for c in self._member.checks if (c.rule, c.at) == (working.rule, working.at)), None)
        title = title_text(working)
        basis = (check.clause or check.source) if check else working.clause
        verdict = verdict_text(check.verdict if check else "not_applicable", lang).upper()
        yield f"{verdict}  {self._member.label}  {check.label if check else working.rule}  {title}{_cited(basis)}"
        if check is None:
            yield "  " + (working.skipped or self._say("does_not_hold", condition=self._both(working.applies, own)))
            return
        notes = [finding_text(check, lang), working.note, check.waiver and waiver_text(check.waiver, lang)]
        yield from (f"  {note}" for note in [*notes, *(s.text for s in check.suggestions or ())] if note)
        if working.applicable is None:
            yield from self._tree(own.parts(working.applies), "  ")
        yield from self._trials(working.trials)
        for route in working.routes:
            yield "  " + self._say("route", title=route.title) + _cited(route.clause)
            if route.closed:
                yield "  " + self._say("does_not_hold", condition=self._both(route.closed, own))
                yield from self._tree(own.parts(route.closed), "  ")
            yield from self._trials(route.trials)
        yield ""

    def _trials(self, trials: Sequence[Trial]) -> Iterator[str]:
        for trial in trials:
            verdict = verdict_text({True: "pass", False: "fail", None: "undetermined"}[trial.holds], self._lang)
            yield f"  {self._say('requires', condition=self._written(trial.test))}"
            yield f"    {self._with_values(trial.test, self._workings)}"
            if trial.demand is not None and trial.capacity is not None:
                demand, capacity = numbers_apart(trial.demand, trial.capacity, self._lang, 4)
                verdict = f"{demand} / {capacity} = {utilisation_text(trial.utilisation, self._lang)}: {verdict}"
            yield f"    {verdict}"
            yield from self._tree(self._workings.parts(trial.test), "  ")

    def _tree(self, steps: Sequence[Step], indent: str) -> Iterator[str]:
        if self._depth is not None and len(indent) // len("│  ") >= self._depth:
            return
        for step in steps:
            first, rest = ("└─ ", "   ") if step is steps[-1] else ("├─ ", "│  ")
            yield from self._step(step, indent + first, indent + rest)

    def _step(self, step: Step, first: str, rest: str) -> Iterator[str]:
        owner = step.owner
        name = step.name if owner is self._workings else f"{owner.id}.{step.name}"
        heading = f"{first}{name} = {owner.named_by(step.name) or _valued(step)}"
        if step.origin != "computed":
            yield f"{heading}  {step.title} [{self._say(step.origin)}]"
        elif step in self._shown:
            yield f"{heading}  ({self._say('above')})"
            return
        else:
            yield f"{heading}  {step.title}{_cited(step.clause or step.source)}"
        self._shown.add(step)
        if step.origin == "assumption" and not owner.parts(step.formula):
            return
        if step.confirmed != "corroborated":
            yield f"{rest}  ({verdict_text(step.confirmed, self._lang)})"
        yield from (f"{rest}  {self._say('where', condition=self._both(part, owner))}" for part in step.grounds)
        if step.reason:
            yield f"{rest}  {step.reason}"
        if isinstance(step.formula, Apply | Name | Gather):
            forms = [self._written(step.formula), self._with_values(step.formula, owner)]
            yield from (
                f"{rest}  = {form}" for form in dict.fromkeys(forms[: 1 if isinstance(step.formula, Name) else 2])
            )
        # A step with no formula is unknown, and its conditions say why.
        yield from self._tree(owner.parts(step.formula) if step.formula else owner.parts(*step.grounds), rest)

    def _claim(self, name: str) -> Iterator[str]:
        for claim in self._member.claims:
            if claim.name == as_written(name):
                claimed, again = (
                    with_unit(value, claim.unit, self._lang) for value in (claim.claimed, claim.recomputed)
                )
                yield self._say("claimed", claimed=claimed, status=verdict_text(claim.status, self._lang), again=again)
                yield from filter(None, [claim_remarks(self._member, claim, self._lang)])

    def _both(self, condition: Expression | None, owner: Workings) -> str:
        if condition is None:
            return ""
        flag = negated(condition) if isinstance(condition, Apply) and condition.operator == "not" else condition
        if isinstance(flag, Name):
            step = owner.step(flag.name)
            return f"{self._written(condition)}  ({step.title}: {step.text})"
        names, values = self._written(condition), self._with_values(condition, owner)
        return names if names == values else f"{names}  ({values})"

    def _with_values(self, expression: Expression, owner: Workings) -> str:
        def value(node: Name | Gather | Word) -> str:
            if isinstance(node, Word):
                return owner.word(node.word)
            if isinstance(node, Name):
                return _valued(owner.step(node.name))
            values = map(_valued, owner.gathered(node))
            return f"{function_title(node.operator, owner.trace.rules, self._lang)}({'; '.join(values)})"

        return self._written(expression, value)

    def _written(self, expression: Expression, leaf: Leaf = by_name) -> str:
        rules = self._workings.trace.rules
        return written(expression, self._lang, leaf, lambda operator: function_title(operator, rules, self._lang))

    def _say(self, name: str, **values: object) -> str:
        return say(f"explain.{name}", **values)[self._lang]


def _valued(step: Step) -> str:
    return step.text if step.value is None else f"{step.text} {step.unit}".strip()


def _cited(clause: str | None) -> str:
    return f" [{clause}]" if clause else ""
