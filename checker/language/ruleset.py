"""Rule files after loading: expanded for every kind and place, checked, and in order of evaluation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, get_args

from ..base.text import Text, say
from .syntax import Apply, Expression, reads
from .types import Function, Input, Type
from .units import Unit

Mark = Literal["corroborated", "single_source", "unconfirmed"]
MARKS: tuple[Mark, ...] = get_args(Mark)
Role = Literal["main", "common", "folded"]
"""How a report shows a quantity in a working."""
Editions = Mapping[str, int]
Key = tuple[str, str]
"""A kind of member and a name."""


PACKS_OWN = "_PACK"
"""Ends the name of a pack's quantity or table that the shipped rules use for another. No file can write it."""
SHIPPED_RULE = ".lajecheck"
"""Ends the id of a shipped rule where a pack has that id for a rule of its own."""


def as_written(name: str) -> str:
    return name.removesuffix(PACKS_OWN)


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
    gives: tuple[str, ...] = ()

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
class Hint:
    """What to say of a check that is undetermined. `names` gives the quantity for each `{field}` of the text."""

    when: Expression | None
    text: Text
    names: Mapping[str, str]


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
    hints: tuple[Hint, ...] = ()

    @cached_property
    def reads(self) -> frozenset[Key]:
        return frozenset(reads(self.expressions(), self.kind))

    @property
    def label(self) -> str:
        return check_label(self.id, self.at)

    def expressions(self) -> Iterator[Expression]:
        conditions = [*self.conditions, *(condition for route in self.routes for condition in route.conditions)]
        guards = [self.applies, *(part.when for part in conditions), *(route.when for route in self.routes)]
        return (part for part in (*guards, *(condition.test for condition in conditions)) if part is not None)


@dataclass(frozen=True)
class Let:
    """A value supposed for a field or a quantity, where `when` holds."""

    kind: str
    name: str
    when: Expression | None
    value: Expression
    basis: Basis


@dataclass(frozen=True)
class Alternative:
    """Within a step, the first `Let` that holds for a name is taken."""

    title: Text
    steps: tuple[tuple[Let, ...], ...]


@dataclass(frozen=True)
class Supposition:
    """Alternatives for something that a design leaves open, or that a calculation may do in its own way.

    They may decide that the rules in `passes` hold, and that those in `fails` do not. As a method, they account for
    the claims in `explains`, or else for any; if `exhaustive`, a claim beyond them all is wrong whatever is missing.
    """

    name: str
    title: Text
    alternatives: tuple[Alternative, ...]
    passes: frozenset[str] = frozenset()
    fails: frozenset[str] = frozenset()
    explains: frozenset[Key] = frozenset()
    exhaustive: bool = False

    @cached_property
    def lets(self) -> tuple[Let, ...]:
        return tuple(let for alternative in self.alternatives for step in alternative.steps for let in step)

    @cached_property
    def keys(self) -> frozenset[Key]:
        return frozenset((let.kind, let.name) for let in self.lets)


@dataclass(frozen=True)
class Analysis:
    """Another admitted analysis of a whole structure, under which the rules of these `groups` may hold instead."""

    title: Text
    basis: Basis
    groups: tuple[str, ...]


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
    suppositions: tuple[Supposition, ...] = ()
    methods: tuple[Supposition, ...] = ()
    analyses: Mapping[str, Analysis] = field(default_factory=dict)

    @property
    def latest(self) -> dict[str, int]:
        return {key: standard.editions[-1] for key, standard in self.standards.items()}

    def reach(self, keys: frozenset[Key]) -> frozenset[Key]:
        """These names, and every quantity that reads them, however indirectly."""
        if keys and keys not in self._reaches:
            found = set(keys)
            for key, read in self._reads.items():
                if not found.isdisjoint(read):
                    found.add(key)
            self._reaches[keys] = frozenset(found)
        return self._reaches[keys] if keys else keys

    @cached_property
    def _reaches(self) -> dict[frozenset[Key], frozenset[Key]]:
        return {}

    @cached_property
    def _reads(self) -> dict[Key, frozenset[Key]]:
        return {key: frozenset(reads(one.expressions(), one.kind)) for key, one in self.quantities.items()}

    def meant_by(self, kind: str, name: str) -> str:
        """To a design or a user, a name is the pack's own quantity if there is one."""
        return name + PACKS_OWN if (kind, name + PACKS_OWN) in self.quantities else name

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
