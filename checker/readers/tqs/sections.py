"""A span's sizes, longitudinal bars and moments, as fields of a design."""

import math
from decimal import Decimal

from ...model.fields import model_data
from .records import ZERO, Beam, Bending, PrintedBars, Span

Row = dict[str, str]
"""Cells by field, `given.NAME` or `claims.NAME`."""

_CM = 100
_MOST_LAYERS = 12
# The gap is printed to the millimetre and allows for the stirrup's bend, so the bars of a layer do not come out whole.
_SLACK = Decimal("0.3")
# A flange must be thinner than its beam, which TQS lets it equal.
_HAIR = Decimal("0.1")


def figure(value: Decimal) -> str:
    """With no exponent or trailing zeros."""
    return f"{value.normalize():f}"


def sizes(span: Span) -> Row:
    if not span.geometry:
        return {}
    cm = {name: value * _CM for name, value in span.geometry.items()}
    row = {"span": figure(span.geometry["l"]), "bw": figure(cm["b"]), "h": f"{figure(cm['h'])} cm"}
    for suffix, width, thickness in (("", "bcs", "esp.ls"), ("_bottom", "bci", "esp.li")):
        if cm.get(width, ZERO) > cm["b"] and cm.get(thickness, ZERO) > 0:
            row |= {f"bf{suffix}": figure(cm[width]), f"hf{suffix}": figure(min(cm[thickness], cm["h"] - _HAIR))}
    return row


def bending(beam: Beam, span: Span) -> Row:
    row: Row = {}
    for place, section in span.sections.items():
        row |= _bars(beam, span, place, section)
        if beam.characteristic:
            row |= _moment(place, section)
        if section.skin:
            row["skin"] = _written(section.skin) if section.skin.number else "none"
        if section.flange is not None and place != "span" and section.moment and "bf" in sizes(span):
            row[f"given.bf_{place}"] = figure(max(section.flange, span.geometry["b"] * _CM))
    return row | _compression(span)


def _moment(place: str, section: Bending) -> Row:
    half_digit = Decimal(5).scaleb(int(section.moment.as_tuple().exponent) - 1)
    row = {f"given.mk_{place}": f"{section.moment} tf.m", "given.mk_rounding": f"{half_digit:f} tf.m"}
    if section.moment:
        row[f"claims.as_req_{place}"] = str(section.area)
    if section.moment and section.compression:
        row[f"claims.as_compression_req_{place}"] = str(section.compression)
    return row


def _bars(beam: Beam, span: Span, place: str, section: Bending) -> Row:
    """With no moment, no bars are left blank: the report does not print the bars that hold up the stirrups."""
    field, (number, millimetres) = "bottom" if place == "span" else f"top_{place}", section.bars
    if not number:
        return {field: "none"} if section.moment else {}
    across = max(_bars_across(beam, span, section), math.ceil(number / _MOST_LAYERS))
    layers = [PrintedBars(min(across, number - laid), millimetres) for laid in range(0, number, across)]
    row = {field: " | ".join(map(_written, layers))}
    if section.centroid and span.geometry:
        row[f"given.d_{place}"] = figure(span.geometry["h"] * _CM - section.centroid)
    if section.gap is not None and number > 1:
        row[f"given.gap_{place}"] = str(section.gap)
    return row


def _bars_across(beam: Beam, span: Span, section: Bending) -> int:
    """The report prints no layers, but the clear gap says how many bars lie in the first."""
    if not span.geometry or beam.cover is None:
        return section.bars.number
    stirrup = min((zone.millimetres for zone in span.zones), default=ZERO) / 10
    gap = section.gap if section.gap and section.gap > 0 else Decimal(model_data("catalogue")["usual_gap_cm"])
    room = span.geometry["b"] * _CM - 2 * (beam.cover + stirrup)
    return max(2, int((room + gap) / (section.bars.millimetres / 10 + gap) + (_SLACK if section.gap else 0)))


def _compression(span: Span) -> Row:
    row: Row = {}
    middle = span.sections.get("span")
    if middle and middle.compression > 0:
        bars = middle.compression_bars
        row["top_span"] = _written(bars) if bars and bars.number else f"{middle.compression} cm2"
    at_supports = max((section.compression for section in span.sections.values() if section is not middle), default=0)
    if middle and at_supports > min(2, middle.bars.number) * math.pi * float(middle.bars.millimetres / 20) ** 2:
        row["given.as_pair"] = str(at_supports)
    elif span.free_end and at_supports:  # An overhang's bottom bars are not printed.
        row |= {"bottom": f"{at_supports} cm2", "given.as_pair": str(at_supports)}
    return row


def _written(bars: PrintedBars) -> str:
    return f"{bars.number}φ{figure(bars.millimetres)}"
