"""The form of one condition of a rule, and of the reason why a rule or a route does not apply."""

from ...base.text import Lang, numbers_apart
from ...language.syntax import ORDERINGS, Apply, Expression, negated
from ...results.derivations import is_call
from ...results.steps import Trial
from ...results.workings import Trace
from ..phrases import capitalised, escaped, measure, phrase
from .conditions import compares_figures, facts
from .forms import Form
from .mathml import SIGNS, is_arithmetic, typeset
from .slots import INDEX, VALUE, Slots

_IMPLIES = "<mo>⇒</mo>"


def trial_form(trial: Trial, kind: str, trace: Trace) -> Form:
    """In symbols, with figures, and as two figures with the sign that truly lies between them."""
    test, slots = trial.test, Slots(trace, kind)
    if isinstance(test, Apply) and test.operator in ORDERINGS and is_arithmetic(test):
        symbols, figures = zip(*(typeset(side, slots) for side in test.arguments), strict=True)
        forms = [_sign(test, True).join(symbols)]
        is_plain = all(not isinstance(side, Apply) or is_call(side) for side in test.arguments)
        if not (is_plain and is_measured(trial)):
            forms.append(_sign(test, trial.holds).join(figures))
        if is_measured(trial):
            forms.append(VALUE)
        body = f"<math>{_IMPLIES.join(forms)}</math>"
    else:
        body = f"<p>{capitalised('; '.join(facts(test, trial.holds, slots, True)), False)}.</p>"
    shown = len(slots.leaves)
    if told := [fact for part in filter(compares_figures, trial.grounds) for fact in facts(part, True, slots)]:
        body += f"<p class=case>{phrase('case', trace.lang, '; '.join(told))}</p>"
    heading = f"<span><button data-step={INDEX}>{phrase('condition', trace.lang)}</button></span>"
    return Form(f"{heading}<div>{body}</div>", slots.leaves, shown, is_formula=body.startswith("<math>"))


def reason_form(condition: Expression, holds: bool | None, kind: str, trace: Trace) -> Form:
    slots = Slots(trace, kind)
    return Form("; ".join(facts(condition, holds, slots, True)), slots.leaves, len(slots.leaves))


def is_measured(trial: Trial) -> bool:
    return trial.demand is not None and trial.capacity is not None


def outcome_of(trial: Trial, lang: Lang) -> str:
    """The value that fills a trial's form."""
    if trial.demand is None or trial.capacity is None or not isinstance(trial.test, Apply):
        return ""
    figures = [escaped(measure(side, trial.unit)) for side in numbers_apart(trial.demand, trial.capacity, lang, 4)]
    left, right = figures if "<" in trial.test.operator else reversed(figures)
    return f"<mn>{left}</mn>{_sign(trial.test, trial.holds)}<mn>{right}</mn>"


def _sign(comparison: Apply, holds: bool | None) -> str:
    found = negated(comparison) if holds is False else comparison
    assert isinstance(found, Apply)
    return f"<mo>{SIGNS[found.operator]}</mo>"
