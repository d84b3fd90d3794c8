"""The records of a working: steps down to the inputs, and the conditions that a check tried."""

from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from ..language.ruleset import Mark
from ..language.syntax import Expression
from .figures import Plain

StepOrigin = Literal["input", "assumption", "given", "computed", "missing"]
Owner = TypeVar("Owner")


@dataclass(frozen=True, eq=False)
class StepOf(Generic[Owner]):
    """One input or quantity of one member.

    `formula` is the expression that ran, with each `if` replaced by the branch taken; `grounds` are the conditions
    that chose it, all true. `owner` resolves the names in both. `text` is `value` as people read it.
    """

    owner: Owner = field(repr=False)
    name: str
    title: str
    symbol: str
    origin: StepOrigin
    value: Plain
    text: str
    unit: str
    formula: Expression | None = None
    grounds: tuple[Expression, ...] = ()
    clause: str | None = None
    source: str | None = None
    confirmed: Mark = "corroborated"
    note: str | None = None
    reason: str | None = None


@dataclass(frozen=True)
class Trial:
    """One condition of a rule. `holds` is None where it is unknown."""

    test: Expression
    grounds: tuple[Expression, ...]
    holds: bool | None
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None
    clause: str | None


@dataclass(frozen=True)
class RouteTrial:
    """Another route. Where it is closed to the member, `closed` is the condition that does not hold."""

    title: str
    clause: str | None
    holds: bool | None
    closed: Expression | None
    trials: tuple[Trial, ...]


@dataclass(frozen=True)
class CheckWorking:
    """`applies` is the part of the rule's condition that decided; `routes` are those tried, up to one that holds.

    A rule that does not apply has no trials, and either an `applies` that is false or a `skipped` that says why.
    """

    rule: str
    at: str | None
    title: str
    place: str | None
    note: str | None
    clause: str | None
    applicable: bool | None
    applies: Expression | None = None
    skipped: str | None = None
    trials: tuple[Trial, ...] = ()
    routes: tuple[RouteTrial, ...] = ()
