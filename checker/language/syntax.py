"""The tree of an expression."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from .units import NO_UNIT, Unit


@dataclass(frozen=True)
class Number:
    """A figure as written, in `unit`."""

    written: float
    unit: Unit = NO_UNIT

    @property
    def value(self) -> float:
        return self.written * self.unit.factor


@dataclass(frozen=True)
class Name:
    """An input field or a quantity."""

    name: str


@dataclass(frozen=True)
class Word:
    """One of the choices of a field or quantity, such as `fixed`."""

    word: str


@dataclass(frozen=True)
class Apply:
    """An operator, a function or a table, applied to its arguments. Negation is `neg`."""

    operator: str
    arguments: tuple["Expression", ...]


@dataclass(frozen=True)
class Reference:
    """A name that is not evaluated: a link, or the subject of `stated`, `given` or `given_value`."""

    name: str


@dataclass(frozen=True)
class Gather:
    """A figure of the members at the other end of a link. `names` pairs their edge (or None) with the name to read.

    The operator `only` reads the one member that there is, and `each` lists them all for a function to take.
    """

    operator: str
    link: str
    kind: str
    names: tuple[tuple[str | None, str], ...]


Expression = Number | Name | Word | Apply | Reference | Gather

ORDERINGS = ("<=", "<", ">=", ">")
COMPARISONS = (*ORDERINGS, "==", "!=")
VARIADIC = ("min", "max", "sum", "any", "all")
GATHERS = tuple(f"{name}_over" for name in (*VARIADIC, "each", "only"))
QUERIES = ("stated", "given", "given_value")
CONSTANTS = ("true", "false", "pi")

PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys((*COMPARISONS, "in"), 4),
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "neg": 7,
    "^": 8,
}


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node, parents first, left to right."""
    pending = [expression]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Apply):
            pending.extend(reversed(node.arguments))


def reads(expressions: Iterable[Expression], kind: str) -> Iterator[tuple[str, str]]:
    """The kind and the name of each field or quantity read."""
    for expression in expressions:
        for node in walk(expression):
            if isinstance(node, Name):
                yield kind, node.name
            elif isinstance(node, Gather):
                yield from ((node.kind, name) for _, name in node.names)


def needs_brackets(parent: Apply, position: int) -> bool:
    """Whether an argument of an operator must be bracketed to be read back the same."""
    child = parent.arguments[position]
    if isinstance(child, Number):
        return parent.operator == "^" and position == 0 and bool(child.unit.label)
    if not isinstance(child, Apply) or child.operator not in PRECEDENCE or parent.operator not in PRECEDENCE:
        return False
    inner, outer = PRECEDENCE[child.operator], PRECEDENCE[parent.operator]
    if inner != outer:
        return inner < outer
    return parent.operator not in ("+", "*", "and", "or") and (position > 0 or parent.operator not in ("-", "/"))


_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


def negated(condition: Expression) -> Expression:
    if isinstance(condition, Apply) and condition.operator == "not":
        return condition.arguments[0]
    if isinstance(condition, Apply) and condition.operator in _OPPOSITES:
        return Apply(_OPPOSITES[condition.operator], condition.arguments)
    return Apply("not", (condition,))
