"""What each view of the plan says of a member, and the scales that shade it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...base.text import Lang, number
from ...results.records import Member
from ...results.workings import Workings
from ..phrases import GLYPHS
from ..steel import figure_of, steel_of
from ..wording import utilisation_text

SHADES = 6
_ROUND_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_SECTIONS = {
    "slab": (("x", "y"), ("x1", "x2", "y1", "y2", "inner_x", "inner_y")),
    "beam": (("span",), ("1", "2", "top")),
    "column": ((), ("x", "y")),
}
"""Where each kind sags, and where it hogs."""


class Reading(NamedTuple):
    """The figure that shades a member, and the lines written on it."""

    value: float | None
    lines: tuple[str, ...]


class Scale(NamedTuple):
    """The upper limit of each shade."""

    limits: tuple[float, ...]

    def shade(self, value: float) -> int:
        return min(bisect_left(self.limits, value), len(self.limits) - 1)


class Shading(NamedTuple):
    """A field of the floor's model, with the scale of each of its colours."""

    markup: str
    scales: dict[str, Scale]


def scale_of(values: Iterable[float]) -> Scale:
    """Equal, round steps from zero."""
    most = max(values, default=0) or 1
    power = 10 ** math.floor(math.log10(most / SHADES))
    step = next(step * power for step in _ROUND_STEPS if step * power * SHADES >= most * (1 - 1e-9))
    return Scale(tuple(step * shade for shade in range(1, SHADES + 1)))


def verdict_line(member: Member, lang: Lang) -> str:
    """Its sign and, unless it passes, the worst utilisation of the checks that gave it that verdict."""
    used = [c.utilisation for c in member.checks if c.verdict == member.verdict != "pass" and c.utilisation]
    return GLYPHS[member.verdict] + (f" {utilisation_text(max(used), lang)}" if used else "")


def moments(member: Workings) -> Reading:
    bent = [place for places in _SECTIONS.get(member.kind, ()) for place in places if _is_bent(member, place)]
    name = "hogging" if member.kind == "column" else "md"  # A column's `md` is what it takes from the slab.
    figures = {place: figure_of(member, f"{name}_{place}") for place in bent}
    return _by_face(member, figures, "−", shade_by_sagging=True)


def deflection(member: Workings) -> Reading:
    """The total and, in brackets, the model's elastic displacement, which then gives the shade."""
    total, elastic = figure_of(member, "a_total"), figure_of(member, "a_elastic")
    shown = (("{}", total), ("({})", elastic))
    told = " ".join(form.format(number(round(cm, 2), member.lang, 3)) for form, cm in shown if cm is not None)
    return Reading(total if elastic is None else elastic, (told,) if told else ())


def required_steel(member: Workings) -> Reading:
    return _by_face(member, {at.place: at.required for at in steel_of(member) if not at.is_stirrup}, "↑")


VIEWS: dict[str, Callable[[Workings], Reading]] = {
    "moments": moments,
    "deflection": deflection,
    "steel": required_steel,
}


def _by_face(member: Workings, figures: dict[str, float | None], mark: str, shade_by_sagging: bool = False) -> Reading:
    """Those of the span, and then the largest over the supports after its `mark`. A slab's are per metre."""
    sagging, hogging = _SECTIONS.get(member.kind, ((), ()))
    strip = member.raw("strip") if member.kind == "slab" else 1.0
    known = {place: value / strip for place, value in figures.items() if value and not math.isnan(strip)}
    bottom = [known.get(place) for place in sagging]
    top = max((known[place] for place in hogging if place in known), default=None)
    lines = [" / ".join("–" if value is None else _short(value, member.lang) for value in bottom)] * any(bottom)
    lines += [mark + _short(top, member.lang)] if top else []
    shading = bottom if shade_by_sagging and any(bottom) else [*bottom, top]
    return Reading(max(filter(None, shading), default=None) if sagging else None, tuple(lines))


def _is_bent(member: Workings, place: str) -> bool:
    flag = place.replace("inner", "hogs_inside") if "inner" in place else f"bent_{place}"
    flag = "hogs_over" if member.kind == "column" else flag
    return not member.has(flag) or bool(member.value(flag))


def _short(value: float, lang: Lang) -> str:
    return number(round(value, 1 if value < 100 else 0), lang, 3)
