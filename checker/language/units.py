"""Units and dimensions. Values are held in metres, kilonewtons, seconds and kilograms."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from ..base.errors import BadValueError
from ..base.text import say

Dimension = tuple[float, ...]
"""Exponents of length, force, time and mass."""

DIMENSIONLESS: Dimension = (0, 0, 0, 0)
_LENGTH: Dimension = (1, 0, 0, 0)
_FORCE: Dimension = (0, 1, 0, 0)
_TIME: Dimension = (0, 0, 1, 0)
_MASS: Dimension = (0, 0, 0, 1)
_STRESS: Dimension = (-2, 1, 0, 0)
_MOMENT: Dimension = (1, 1, 0, 0)
_DAY = 86400.0

# Brazilian practice rounds gravity: 1 kgf is 10 N.
ATOMS: dict[str, tuple[float, Dimension]] = {
    "mm": (1e-3, _LENGTH),
    "cm": (1e-2, _LENGTH),
    "dm": (1e-1, _LENGTH),
    "m": (1.0, _LENGTH),
    "N": (1e-3, _FORCE),
    "daN": (1e-2, _FORCE),
    "kN": (1.0, _FORCE),
    "MN": (1e3, _FORCE),
    "kgf": (1e-2, _FORCE),
    "tf": (10.0, _FORCE),
    "Pa": (1e-3, _STRESS),
    "kPa": (1.0, _STRESS),
    "MPa": (1e3, _STRESS),
    "GPa": (1e6, _STRESS),
    "kNm": (1.0, _MOMENT),
    "kNcm": (1e-2, _MOMENT),
    "tfm": (10.0, _MOMENT),
    "kgfm": (1e-2, _MOMENT),
    "kg": (1.0, _MASS),
    "s": (1.0, _TIME),
    "Hz": (1.0, (0, 0, -1, 0)),
    **dict.fromkeys(("day", "days", "dia", "dias"), (_DAY, _TIME)),
    **dict.fromkeys(("month", "months", "mês", "mes", "meses"), (30 * _DAY, _TIME)),
    **dict.fromkeys(("year", "years", "ano", "anos"), (360 * _DAY, _TIME)),
    "%": (1e-2, DIMENSIONLESS),
    "‰": (1e-3, DIMENSIONLESS),
    "deg": (math.pi / 180, DIMENSIONLESS),
}
# "Mm" and "mN" are never meant in a floor, so letter case carries no meaning.
_ANY_CASE = {name.lower(): atom for name, atom in ATOMS.items()}
_PLAIN_DIGITS = str.maketrans("²³⁴", "234")
_RAISED_DIGITS = str.maketrans("234*.", "²³⁴··")
_FACTOR = re.compile(r"([^\W\d_]+|[%‰])(?:\^?([1-4]))?")


@dataclass(frozen=True, slots=True)
class Unit:
    """A value in this unit, times `factor`, is in base units."""

    label: str
    factor: float
    dimension: Dimension


NO_UNIT = Unit("", 1.0, DIMENSIONLESS)


@lru_cache(maxsize=512)
def parse_unit(written: str) -> Unit:
    """Read `kN/m²`, `kgf/m2`, `kN.m/m` and the like. A slash divides by all that follows it."""
    plain = re.sub(r"\s*([/*·⋅.×^])\s*", r"\1", written.strip()).translate(_PLAIN_DIGITS)
    if plain in ("", "1"):
        return NO_UNIT
    factor, dimension = 1.0, DIMENSIONLESS
    for position, group in enumerate(plain.split("/")):
        if position == 0 and group == "1":
            continue
        for part in re.split(r"[*·⋅.×\s]", group):
            found = _FACTOR.fullmatch(part)
            if found is None or found[1].lower() not in _ANY_CASE or len(plain) > 24:
                raise BadValueError(say("language.unknown_unit", unit=written[:40]))
            size, own = _ANY_CASE[found[1].lower()]
            exponent = int(found[2] or 1) * (-1 if position else 1)
            factor, dimension = factor * size**exponent, multiply(dimension, power(own, exponent))
    return Unit(plain.replace("^", "").translate(_RAISED_DIGITS), factor, dimension)


def multiply(first: Dimension, second: Dimension) -> Dimension:
    return tuple(round(a + b, 6) for a, b in zip(first, second, strict=True))


def power(dimension: Dimension, exponent: float) -> Dimension:
    return tuple(round(a * exponent, 6) + 0 for a in dimension)


def describe(dimension: Dimension) -> str:
    """A dimension in base units, such as `kN·m^-2`."""
    length, force, time, mass = dimension
    parts = [("kN", force), ("kg", mass), ("m", length), ("s", time)]
    return "·".join(name if exponent == 1 else f"{name}^{exponent:g}" for name, exponent in parts if exponent) or "1"
