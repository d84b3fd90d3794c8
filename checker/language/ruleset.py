"""Rule files after loading: expanded for every kind and place, checked, and in order of evaluation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from ..base.text import Text, say
from .syntax import Apply, Expression
from .types import Function, Input, Type
from .units import Unit

Mark = Literal["corroborated", "single_source", "unconfirmed"]
MARKS: tuple[Mark, ...] = get_args(Mark)
Role = Literal["main", "common", "folded"]
"""How a report shows a quantity in a working."""
Editions = Mapping[str, int]
Key = tuple[str, str]
"""A kind of member and a name."""


def check_label(rule: str, at: str | None) -> str:
    """Such as `flexure.bottom@x`."""
    return rule if at is None else f"{rule}@{at}"


@dataclass(frozen=True)
class Origin:
    """Where something is written. `pack` is None for the shipped rules."""

    file: str
    line: int
    pack: str | None = None


@dataclass(frozen=True)
class Basis:
    """What a figure rests on, and in which editions. `clauses` pairs each numbering with its first edition."""

    standard: str | None = None
    clauses: tuple[tuple[int, str], ...] = ()
    source: Text | None = None
    confirmed: Mark = "corroborated"
    since: int | None = None
    until: int | None = None

    def holds_in(self, editions: Editions) -> bool:
        year = editions.get(self.standard or "")
        return year is None or (self.since or year) <= year <= (self.until or year)


@dataclass(frozen=True)
class Standard:
    name: str
    editions: tuple[int, ...]
    note: Text | None = None


@dataclass(frozen=True)
class Table:
    """`rows` by word, or `values` at the points of one or two `axes`, in base units."""

    title: Text
    unit: Unit
    basis: Basis
    by: tuple[Unit, ...] = ()
    rows: Mapping[str, float] = field(default_factory=dict)
    marks: Mapping[str, Mark] = field(default_factory=dict)
    axes: tuple[tuple[float, ...], ...] = ()
    values: tuple[tuple[float, ...], ...] = ()


@dataclass(frozen=True)
class Case:
    """One branch of a quantity: a value, or the `reason` why there is none and the field that it `lacks`.

    `assumes_none` names a blank field that the case takes for "none", which is listed as an assumption.
    """

    when: Expression | None
    value: Expression | None
    basis: Basis
    origin: Origin
    reason: Text | None = None
    lacks: str | None = None
    assumes_none: str | None = None


@dataclass(frozen=True)
class Quantity:
    """A node of the graph. Named as an input, it stands in where the design leaves that blank."""

    kind: str
    name: str
    title: Text
    symbol: str
    unit: Unit
    type: Type
    cases: tuple[Case, ...]
    origin: Origin
    choices: Mapping[str, Text]
    note: Text | None = None
    assumed: bool = False
    givable: bool = False
    public: bool = False
    remark: bool = False
    confirm: bool = False
    safer: Literal["larger", "smaller"] | None = None

    def expressions(self) -> Iterator[Expression]:
        return (part for case in self.cases for part in (case.when, case.value) if part is not None)


@dataclass(frozen=True)
class Condition:
    """`test` must hold where `when` does. `unit` is the one in which to show the sides of a comparison."""

    when: Expression | None
    test: Expression
    unit: Unit
    basis: Basis
    origin: Origin

    @property
    def limit(self) -> Literal["most", "least"]:
        """What the right side is to the left, which is the design's own figure."""
        return "least" if isinstance(self.test, Apply) and self.test.operator in (">", ">=") else "most"


@dataclass(frozen=True)
class Route:
    """Another way to meet a rule."""

    title: Text
    when: Expression | None
    conditions: tuple[Condition, ...]
    basis: Basis


@dataclass(frozen=True)
class Rule:
    """A rule at one place of one kind of member."""

    kind: str
    id: str
    at: str | None
    place: Text | None
    title: Text
    note: Text | None
    group: str
    advisory: bool
    basis: Basis
    origin: Origin
    applies: Expression | None
    conditions: tuple[Condition, ...]
    routes: tuple[Route, ...]

    @property
    def label(self) -> str:
        return check_label(self.id, self.at)

    def expressions(self) -> Iterator[Expression]:
        conditions = [*self.conditions, *(condition for route in self.routes for condition in route.conditions)]
        guards = [self.applies, *(part.when for part in conditions), *(route.when for route in self.routes)]
        return (part for part in (*guards, *(condition.test for condition in conditions)) if part is not None)


@dataclass(frozen=True)
class Example:
    """A member, and the verdict of a rule or the value of a quantity on it. `stated` leaves out its sample's fields."""

    kind: str
    subject: str
    at: str | None
    given: Mapping[str, Any]
    stated: Mapping[str, Any]
    editions: Editions
    verdict: str | None
    value: str | None
    origin: Origin


@dataclass(frozen=True)
class RuleSet:
    """`quantities` is in order of evaluation. `replaced` names the shipped definitions that a pack replaces."""

    sha256: str
    standards: Mapping[str, Standard]
    groups: Mapping[str, Text]
    inputs: Mapping[str, Mapping[str, Input]]
    tables: Mapping[str, Table]
    quantities: Mapping[Key, Quantity]
    rules: Mapping[str, tuple[Rule, ...]]
    examples: tuple[Example, ...]
    packs: tuple[str, ...] = ()
    replaced: tuple[str, ...] = ()
    functions: Mapping[str, Function] = field(default_factory=dict)
    roles: Mapping[Key, Role] = field(default_factory=dict)

    @property
    def latest(self) -> dict[str, int]:
        return {key: standard.editions[-1] for key, standard in self.standards.items()}

    def describe(self, kind: str, name: str) -> Quantity | Input:
        return self.quantities.get((kind, name)) or self.inputs[kind][name]

    def cite(self, basis: Basis, editions: Editions) -> Text | None:
        """Such as `NBR 6118:2026, 17.2.2`; None where the figure comes from no clause."""
        if not basis.clauses:
            return None
        year = editions.get(basis.standard or "", 0)
        clause = next((text for since, text in reversed(basis.clauses) if since <= year), basis.clauses[0][1])
        if basis.standard is None:
            return Text.same(clause)
        cited = f"{self.standards[basis.standard].name}:{year}, {clause}"
        table = say("language.table")
        return Text(cited.replace(table.en, table.pt), cited)
