"""Fills in placeholders and settles what each name in an expression means."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ..base.errors import BadValueError
from ..base.text import say, with_suggestion
from .places import THEIR, THEIR_AXIS, Chosen, Places, axes_of, axes_of_name
from .scopes import Scope
from .syntax import CONSTANTS, GATHERS, QUERIES, VARIADIC, Apply, Expression, Gather, Name, Number, Reference, Word
from .types import Signature

Implied = Mapping[tuple[str, str], Sequence[tuple[Expression, Expression]]]
"""By kind and name of a quantity: each condition under which giving another quantity gives it, and its value then."""


@dataclass(frozen=True)
class Binder:
    """`names` holds the inputs and quantities of each kind; `words`, every choice that any of them can take."""

    signature: Signature
    scope: Scope
    names: Mapping[str, Collection[str]]
    words: Collection[str]
    implied: Implied = field(default_factory=dict)

    @property
    def places(self) -> Mapping[str, Places]:
        return self.scope.places

    def bind(self, expression: Expression, kind: str, chosen: Chosen) -> Expression:
        match expression:
            case Name(template):
                return self._name(self.scope.name(template, kind, chosen), kind)
            case Word(template):
                return Word(self.places[kind].fill(template, chosen))
            case Apply(operator, arguments) if self.scope.function(operator) in GATHERS:
                return self._gather(operator, arguments, kind, chosen)
            case Apply(operator, arguments) if operator in QUERIES:
                return self._query(operator, self._subject(operator, arguments, kind, chosen), kind)
            case Apply(operator, arguments) if operator in VARIADIC:
                each = self.places[kind].each
                spread = [(part, one) for part in arguments for one in each(axes_of(part, inside_lists=True), chosen)]
                return Apply(operator, tuple(self.bind(part, kind, one) for part, one in spread))
            case Apply(operator, arguments):
                name = self.scope.function(self.places[kind].fill(operator, chosen))
                return Apply(name, tuple(self._argument(part, name, kind, chosen) for part in arguments))
        return expression

    def _argument(self, part: Expression, operator: str, kind: str, chosen: Chosen) -> Expression:
        """Only a function written in Python can take a link."""
        name = part.name if isinstance(part, Name) and operator in self.signature.functions else ""
        if name in self.signature.links[kind] and name not in self.names[kind]:
            return Reference(name)
        return self.bind(part, kind, chosen)

    def _name(self, name: str, kind: str) -> Expression:
        if name in self.names[kind]:
            return Name(name)
        if name in CONSTANTS:
            return Apply(name, ())
        if name in self.words:
            return Word(name)
        if name.isascii() and name.replace(".", "", 1).isdigit():
            return Number(float(name))
        raise _unknown(name, [*self.names[kind], *self.words])

    def _query(self, operator: str, subject: Reference, kind: str) -> Expression:
        """A quantity counts as given where one that gives it is."""
        query: Expression = Apply(operator, (subject,))
        for is_given, value in self.implied.get((kind, subject.name), ()):
            if operator == "given":
                query = Apply("or", (query, is_given))
            elif operator == "given_value":
                query = Apply("if", (Apply("known", (query,)), query, value))
        return query

    def _subject(self, operator: str, arguments: tuple[Expression, ...], kind: str, chosen: Chosen) -> Reference:
        if len(arguments) != 1 or not isinstance(arguments[0], Name):
            raise BadValueError(say("language.takes_a_name", function=operator))
        name = self.scope.name(arguments[0].name, kind, chosen)
        known = self.signature.inputs[kind] if operator == "stated" else self.names[kind]
        if name not in known:
            raise _unknown(name, known)
        return Reference(name)

    def _gather(self, operator: str, arguments: tuple[Expression, ...], kind: str, chosen: Chosen) -> Gather:
        templates = [part.name for part in arguments if isinstance(part, Name)]
        if len(templates) != len(arguments) or len(arguments) != 2:
            raise BadValueError(say("language.takes_a_link", function=operator))
        fill, links = self.places[kind].fill, self.signature.links[kind]
        link = fill(templates[0], chosen)
        if link not in links:
            raise _unknown(link, links)
        theirs = self.places[links[link]].axes.get(THEIR_AXIS, []) if THEIR in axes_of_name(templates[1]) else [None]
        written = ((place, fill(templates[1], {**chosen, THEIR: place or ""})) for place in theirs)
        names = tuple((place, self.scope.own(name, links[link])) for place, name in written)
        for _, name in names:
            if name not in self.names[links[link]]:
                raise _unknown(name, self.names[links[link]])
        return Gather(operator.removesuffix("_over"), link, links[link], names)


def _unknown(name: str, known: Collection[str]) -> BadValueError:
    return BadValueError(with_suggestion(say("language.unknown_name", name=name), name, known))
