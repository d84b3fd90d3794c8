"""Types, and the inputs and functions that the host offers to rule files."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..base.text import Text
from .units import DIMENSIONLESS, Dimension, Unit, parse_unit


@dataclass(frozen=True)
class Type:
    """`sort` is number, flag, word, link, diagram, or the name of a value that only functions can read."""

    sort: str
    dimension: Dimension = DIMENSIONLESS
    words: frozenset[str] = frozenset()


FLAG = Type("flag")
RATIO = Type("number")
WORD = Type("word")
LINK = Type("link")
DIAGRAM = Type("diagram")


def number_in(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension)


def each_of(sort: Type) -> Type:
    """What `each_over` gives. A function gets it as a column of objects: an array for each member."""
    return Type(f"list of {sort.sort}", sort.dimension)


@dataclass(frozen=True)
class Input:
    """A field of the design. `choices` labels its words."""

    type: Type
    unit: Unit
    title: Text
    symbol: str
    choices: Mapping[str, Text] = field(default_factory=dict)


@dataclass(frozen=True)
class Function:
    """A function written in Python: `run` takes one column for each parameter.

    Functions that share a `run` each take their own `output` from one call of it. A `costly` one is given NaN in its
    first column for members whose formula does not call it.
    """

    parameters: tuple[Type, ...]
    result: Type
    run: Callable[..., Any]
    output: str | None = None
    costly: bool = False


@dataclass(frozen=True)
class Signature:
    """By kind of member, its inputs and its links (to which kind); and the functions.

    `reserved` lists the names that a pack cannot have for itself: by kind, and under `rules`, `groups` and `functions`.
    Where it has no list, every shipped name is reserved.
    """

    inputs: Mapping[str, Mapping[str, Input]]
    links: Mapping[str, Mapping[str, str]]
    functions: Mapping[str, Function]
    reserved: Mapping[str, Collection[str]] = field(default_factory=dict)

    def reserves(self, section: str, name: str) -> bool:
        return section not in self.reserved or name in self.reserved[section]
