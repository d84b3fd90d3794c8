"""Checks the types and dimensions of bound expressions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..base.errors import BadValueError
from ..base.text import Text, say, with_suggestion
from .ruleset import Key, Table
from .syntax import ORDERINGS, Apply, Expression, Gather, Name, Number, Reference, Word
from .types import DIAGRAM, FLAG, LINK, RATIO, WORD, Function, Type, each_of
from .units import DIMENSIONLESS, describe, multiply, power

_ON_RATIOS = ("ln", "sin", "cos", "tan", "asin", "atan")
_FIXED_TYPES: dict[str, tuple[tuple[Type, ...], Type]] = {
    "true": ((), FLAG),
    "false": ((), FLAG),
    "pi": ((), RATIO),
    "not": ((FLAG,), FLAG),
    "stated": ((LINK,), FLAG),
    "given": ((LINK,), FLAG),
    **dict.fromkeys(_ON_RATIOS, ((RATIO,), RATIO)),
}
BUILT_IN = (*_FIXED_TYPES, "if", "sqrt", "abs", "min", "max", "sum", "any", "all", "given_value", "known", "computed")


@dataclass(frozen=True)
class TypeChecker:
    types: Mapping[Key, Type]
    tables: Mapping[str, Table]
    functions: Mapping[str, Function]

    def expect(self, expression: Expression, kind: str, wanted: Type) -> None:
        _match(self.type_of(expression, kind), wanted)

    def type_of(self, expression: Expression, kind: str) -> Type:
        match expression:
            case Number(_, unit):
                return Type("number", unit.dimension)
            case Word(word):
                return Type("word", words=frozenset([word]))
            case Name(name):
                return self.types[kind, name]
            case Reference():
                return LINK
            case Gather("only" | "each" as operator, _, other, ((_, name), *_)):
                return self.types[other, name] if operator == "only" else each_of(self.types[other, name])
            case Gather(operator, _, other, names):
                return _listed(operator, [self.types[other, name] for _, name in names])
            case Apply("given_value", (Reference(name),)) | Apply("computed", (Name(name),)):
                return self.types[kind, name]
            case Apply("computed"):
                raise BadValueError(say("language.takes_a_name", function="computed"))
        return self._applied(expression, [self.type_of(part, kind) for part in expression.arguments])

    def _applied(self, node: Apply, types: Sequence[Type]) -> Type:
        operator = node.operator
        if operator in ("+", "-", "neg", "min", "max", "sum", "and", "or", "any", "all"):
            return _listed(operator, types)
        if operator in ORDERINGS:
            _listed(operator, types)
            return FLAG
        if operator in ("==", "!=", "in"):
            for other in types[1:]:
                _comparable(types[0], other)
            return FLAG
        if operator in ("*", "/"):
            left, right = (_number(part).dimension for part in types)
            return Type("number", multiply(left, right if operator == "*" else power(right, -1)))
        if operator == "^":
            _match(types[1], RATIO)
            base = _number(types[0]).dimension
            return RATIO if base == DIMENSIONLESS else Type("number", power(base, _constant(node.arguments[1])))
        if operator in ("sqrt", "abs"):
            _count(operator, types, 1)
            return Type("number", power(_number(types[0]).dimension, 0.5 if operator == "sqrt" else 1))
        if operator == "known":
            _count(operator, types, 1)
            return FLAG
        if operator == "if":
            _count(operator, types, 3)
            _match(types[0], FLAG)
            _match(types[2], Type(types[1].sort, types[1].dimension))
            return Type(types[1].sort, types[1].dimension, types[1].words | types[2].words)
        parameters, result = self._declared(operator)
        _count(operator, types, len(parameters))
        for found, wanted in zip(types, parameters, strict=True):
            _match(found, wanted)
        return result

    def _declared(self, name: str) -> tuple[tuple[Type, ...], Type]:
        if name in _FIXED_TYPES:
            return _FIXED_TYPES[name]
        if name in self.functions:
            return self.functions[name].parameters, self.functions[name].result
        if name in self.tables:
            table = self.tables[name]
            keys = tuple(Type("number", unit.dimension) for unit in table.by)
            return keys or (WORD,), Type("number", table.unit.dimension)
        known = [*BUILT_IN, *self.functions, *self.tables]
        raise BadValueError(with_suggestion(say("language.unknown_function", name=name), name, known))


def _listed(operator: str, types: Sequence[Type]) -> Type:
    if not types:
        _count(operator, types, 1)
    wanted = FLAG if operator in ("and", "or", "any", "all") else _number(types[0])
    for found in types:
        _match(found, wanted)
    return wanted


def _comparable(left: Type, right: Type) -> None:
    _match(right, RATIO if left == DIAGRAM else Type(left.sort, left.dimension))
    if left.words and right.words and not left.words & right.words:
        stray, choices = sorted((left.words, right.words), key=len)
        _match(Type("word", words=stray), Type("word", words=choices))


def _match(found: Type, wanted: Type) -> None:
    if (found.sort, found.dimension) != (wanted.sort, wanted.dimension):
        raise BadValueError(say("language.wrong_type", found=_worded(found), wanted=_worded(wanted)))
    if wanted.words and (stray := found.words - wanted.words):
        raise BadValueError(say("files.not_a_choice", value=min(stray), choices=", ".join(sorted(wanted.words))))


def _number(found: Type) -> Type:
    _match(found, Type("number", found.dimension))
    return found


def _count(operator: str, types: Sequence[Type], wanted: int) -> None:
    if len(types) != wanted:
        raise BadValueError(say("language.wrong_count", function=operator, wanted=wanted, found=len(types)))


def _constant(exponent: Expression) -> float:
    match exponent:
        case Number():
            return exponent.value
        case Apply("neg", (inner,)):
            return -_constant(inner)
        case Apply("/", (above, Number() as below)) if below.value:
            return _constant(above) / below.value
    raise BadValueError(say("language.variable_exponent"))


def _worded(found: Type) -> Text:
    if found.sort == "number" and found.dimension != DIMENSIONLESS:
        return say("language.a_measure", unit=describe(found.dimension))
    if found.sort in ("number", "flag", "word"):
        return say(f"language.a_{found.sort}")
    return say("language.a_value", sort=found.sort)
