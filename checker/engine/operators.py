"""Arithmetic and three-valued logic on columns. True is 1, false is 0, and unknown is NaN."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from ..base.arrays import Floats, map_codes
from ..language.ruleset import Table

LIMIT_TOLERANCE = 1e-9
"""A value this close to its limit, relatively, is at the limit."""


def finite(values: Any) -> Floats:
    """Bad arithmetic is unknown, so that an infinite capacity cannot pass a check."""
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if np.count_nonzero(infinite) else np.asarray(values)


def at_most(left: Floats, right: Floats) -> Floats:
    excess = left - right
    return known_where(excess <= LIMIT_TOLERANCE * abs(right), excess)


def equal(left: Floats, right: Floats) -> Floats:
    difference = abs(left - right)
    return known_where(difference <= LIMIT_TOLERANCE * abs(right), difference)


def known_where(value: Any, basis: Floats) -> Floats:
    """`value`, unknown where `basis` is: zero times NaN or infinity is NaN."""
    return np.asarray(0 * basis + value)


def both(left: Floats, right: Floats) -> Floats:
    return np.asarray(np.fmin(left * right, _only_where(np.fmin(left, right) == 0, 0.0)))


def either(left: Floats, right: Floats) -> Floats:
    return np.asarray(np.fmax(np.maximum(left, right), _only_where(np.fmax(left, right) == 1, 1.0)))


def _only_where(mask: Any, value: float) -> Any:
    """Unknown elsewhere. On a mask with no pattern, this is several times as fast as `np.where`."""
    return np.array([np.nan, value]).take(mask)


def choose(condition: Floats, if_true: Floats, if_false: Floats) -> Floats:
    return np.where(condition == 1, if_true, np.where(condition == 0, if_false, np.nan))


def _over_all(pair: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *columns: reduce(pair, columns)


OPERATORS: dict[str, Callable[..., Any]] = {
    "true": lambda: np.float64(1),
    "false": lambda: np.float64(0),
    "pi": lambda: np.float64(np.pi),
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": lambda left, right: finite(left / right),
    # In IEEE arithmetic NaN ** 0 and 1 ** NaN are 1.
    "^": lambda base, exponent: finite(base**exponent) + 0 * (base + exponent),
    "neg": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "ln": lambda value: finite(np.log(value)),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "atan": np.arctan,
    "min": _over_all(np.minimum),
    "max": _over_all(np.maximum),
    "sum": _over_all(np.add),
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: 1 - at_most(right, left),
    ">": lambda left, right: 1 - at_most(left, right),
    "==": equal,
    "!=": lambda left, right: 1 - equal(left, right),
    "in": lambda value, *options: reduce(either, (equal(value, option) for option in options)),
    "not": lambda value: 1 - value,
}
CONNECTIVES = {"and": (both, 0.0), "all": (both, 0.0), "or": (either, 1.0), "any": (either, 1.0)}
"""How each joins two operands, and the value of one operand that settles it."""


def look_up(table: Table, *keys: Floats) -> Floats:
    """By word, or linearly between points. Outside the table the value is unknown."""
    if table.rows:
        return map_codes(keys[0], lambda word: table.rows.get(word, np.nan))
    values = np.array(table.values)
    row, down = _locate(table.axes[0], keys[0])
    if len(keys) == 1:
        return np.asarray(values[row, 0] * (1 - down) + values[row + 1, 0] * down)
    column, along = _locate(table.axes[1], keys[1])
    above, below = (values[at, column] * (1 - along) + values[at, column + 1] * along for at in (row, row + 1))
    return np.asarray(above * (1 - down) + below * down)


def _locate(points: tuple[float, ...], key: Floats) -> tuple[Any, Floats]:
    axis = np.array(points)
    index = np.clip(np.searchsorted(axis, key) - 1, 0, len(axis) - 2)
    inside = both(at_most(axis[0], key), at_most(key, axis[-1])) == 1
    return index, np.where(inside, (key - axis[index]) / (axis[index + 1] - axis[index]), np.nan)
