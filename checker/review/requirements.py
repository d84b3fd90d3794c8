"""What a gate may require of every member, beyond what the member's own data allow to be checked."""

from collections.abc import Iterable
from dataclasses import replace

from ..base.errors import InputError, Problem
from ..base.text import say
from ..language.ruleset import RuleSet
from ..language.syntax import Apply

REQUIREMENTS = ("detailing",)


def requiring(rules: RuleSet, names: Iterable[str]) -> RuleSet:
    """The same rules, with the flag `NAME_required` true for each name."""
    flags = set()
    for name in names:
        if name not in REQUIREMENTS:
            cause = say("files.not_a_choice", value=name, choices=", ".join(REQUIREMENTS))
            raise InputError(Problem(cause, field="require"))
        flags.add(f"{name}_required")
    raised = {
        key: replace(quantity, cases=(replace(quantity.cases[-1], value=Apply("true", ())),))
        for key, quantity in rules.quantities.items()
        if quantity.name in flags
    }
    return replace(rules, quantities={**rules.quantities, **raised}) if raised else rules
