"""A beam's envelopes of moment and shear, against what its sections resist."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base.text import number
from ...results.workings import Workings
from ..phrases import phrase
from .svg import Drawing, dimension, equation, label, path, size

_WIDTH, _LEFT, _RIGHT, _CHART, _MARGIN = 400, 46, 354, 84, 22


class _Capacity(NamedTuple):
    """A signed resistance, over a share of the span."""

    name: str
    value: float
    start: float
    end: float


def envelope_drawing(beam: Workings) -> Drawing | None:
    curves = beam.diagram("envelopes")
    if not curves or not curves["x"][-1]:
        return None
    shares = [x / curves["x"][-1] for x in curves["x"]]
    moments = [_Capacity("mrd_span", size(beam, "mrd_span"), 0, 1)] if beam.value("bent_span") else []
    shears = []
    for end, (start, finish) in (("1", (0, 0.3)), ("2", (0.7, 1))):
        if beam.value(f"bent_{end}"):
            moments.append(_Capacity(f"mrd_{end}", -size(beam, f"mrd_{end}"), start, finish))
        if beam.value(f"bears_{end}"):
            name = min(f"vrd2_{end}", f"vrd3_{end}", key=lambda name: size(beam, name))
            station = -1 if end == "2" else 0
            sign = 1 if curves["shear_max"][station] + curves["shear_min"][station] >= 0 else -1
            shears.append(_Capacity(name, sign * size(beam, name), start, finish))
    second = _CHART + 3 * _MARGIN
    # Moments are drawn on the side in tension, as in Brazilian practice.
    shapes = [*_chart(beam, shares, curves["moment_max"], curves["moment_min"], moments, _MARGIN, 1)]
    shapes += _chart(beam, shares, curves["shear_max"], curves["shear_min"], shears, second, -1)
    shapes.append(label(10, _MARGIN + _CHART / 2, "M<tspan>d</tspan> (kN·m)", upright=True))
    shapes.append(label(10, second + _CHART / 2, "V<tspan>d</tspan> (kN)", upright=True))
    foot = second + _CHART + 36
    shapes.append(dimension((_LEFT, foot), (_RIGHT, foot), equation(beam, "span")))
    caption = phrase("envelopes_given" if beam.value("forces_given") else "envelopes", beam.lang)
    return Drawing(_WIDTH, foot + 6, "".join(shapes), caption)


def _chart(
    beam: Workings,
    shares: Sequence[float],
    upper: Sequence[float],
    lower: Sequence[float],
    capacities: Sequence[_Capacity],
    top: float,
    downward: int,
) -> Iterator[str]:
    values = [value * downward for value in (0, *upper, *lower, *(capacity.value for capacity in capacities))]
    least, scale = min(values), _CHART / ((max(values) - min(values)) or 1)

    digits = _digits([upper[0], upper[-1], lower[0], lower[-1], size(beam, "md_span")], capacities)

    def point(share: float, value: float) -> tuple[float, float]:
        return _LEFT + share * (_RIGHT - _LEFT), top + (value * downward - least) * scale

    outline = [point(share, max(value, 0)) for share, value in zip(shares, upper, strict=True)]
    outline += [point(share, min(value, 0)) for share, value in zip(shares, lower, strict=True)][::-1]
    axis = point(0, 0)[1]
    last = len(outline) - 1
    corners = [
        (round(x), y)
        for i, (x, y) in enumerate(outline)
        if i in (0, last, len(shares) - 1, len(shares)) or not y == outline[i - 1][1] == outline[i + 1][1]
    ]
    yield path("curve", corners, closed=True) + path("edge", [(_LEFT, axis), (_RIGHT, axis)])
    for name, value, start, end in capacities:
        if value:
            (left, y), (right, _) = point(start, value), point(end, value)
            yield path("limit", [(left, y), (right, y)])
            yield label((left + right) / 2, y + (13 if y > axis else -5), equation(beam, name, digits), "limit")
    for station, style, shift in ((0, "end", -4), (-1, "start", 4)):
        value = max(upper[station], lower[station], key=abs)
        if abs(value) * scale > 0.5:
            x, y = point(shares[station], value)
            yield label(x + shift, y + 4, number(abs(value), beam.lang, digits), style)
    peak = max(range(len(upper)), key=upper.__getitem__)
    if downward > 0 and 0 < peak < len(upper) - 1 and upper[peak] * scale > 0.5:
        x, y = point(shares[peak], upper[peak])
        largest = upper[peak] if beam.step("md_span").origin == "given" else size(beam, "md_span")
        yield label(x, y - 5 if y - axis > 16 else axis - 5, number(largest, beam.lang, digits))


def _digits(effects: Sequence[float], capacities: Sequence[_Capacity]) -> int:
    """As many as it takes for no effect to look equal to a resistance that it exceeds."""
    pairs = [(abs(effect), abs(limit.value)) for effect in effects for limit in capacities]
    exceeded = [(effect, limit) for effect, limit in pairs if effect > limit * (1 + 1e-9)]
    apart = (n for n in range(3, 12) if all(number(a, "en", n) != number(b, "en", n) for a, b in exceeded))
    return next(apart, 12)
