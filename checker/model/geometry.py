"""Fields that are each plausible, but impossible together. A comparison with an unknown value refuses nothing."""

from collections.abc import Callable

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.text import Text, say
from .cells.bars import USUAL_LEGS, Bars
from .cells.measures import read_measure
from .cells.numbers import shown
from .fields import EDGES, ENDS, FIELDS, model_data
from .member_cells import MemberCells

_CM = 0.01
_ROUNDING = 1e-9
# Lengths are written to the centimetre, so two that should add up may miss by half of one.
_SLACK = _CM / 2


def check_slabs(slabs: MemberCells, notes: list[Text]) -> None:
    solid, stair = slabs.among("type", "solid", "stair"), slabs.among("type", "stair")
    for axis in "xy":
        span, clear = f"l{axis}", f"clear_{axis}"
        short = slabs.numbers(span) < slabs.numbers(clear) - _ROUNDING
        slabs.refuse(short, span, _comparing(slabs, "span_under_clear", span, clear))
    _check_thickness(slabs)
    ribbed = ~solid & ~slabs["type"].refused
    slabs.refuse(ribbed & _reaches(slabs, "hf", "h"), "hf", _comparing(slabs, "flange_too_thick", "hf", "h"))
    too_wide = ribbed & _reaches(slabs, "bw", "rib_spacing")
    slabs.refuse(too_wide, "bw", _comparing(slabs, "rib_too_wide", "bw", "rib_spacing"))

    _refuse_stated(slabs, stair & slabs.among("spanning", "y", "xy"), "spanning", "stair_spanning")
    _refuse_stated(
        slabs, slabs.among("type", "lattice") & slabs.among("spanning", "xy"), "spanning", "lattice_spanning"
    )
    _check_flight(slabs, stair)

    tops = [f"top_{edge}" for edge in EDGES]
    for field in ("bottom_x", "bottom_y", *tops):
        counted = slabs[field].where(lambda bars: any(group.count for group in bars.groups))
        _refuse_stated(slabs, solid & counted, field, "counted_in_solid")
        _refuse_stated(slabs, slabs[field].where(lambda bars: bars.multiplied), field, "product_in_slab")
    _refuse_legs(slabs, "bottom_x", "bottom_y", "mesh", *tops)
    for field in ("mesh", "stirrups"):
        _refuse_stated(slabs, ~solid & slabs[field].where(_by_the_piece), field, "needs_spacing")
    _refuse_stated(slabs, solid & slabs["stirrups"].where(_by_the_piece), "stirrups", "needs_spacing")

    x, y = _thickness(slabs, "bottom_x"), _thickness(slabs, "bottom_y")
    below = np.where(solid, 0, _stirrup_size(slabs)) + x + y - np.minimum(x, y) / 2
    above = np.max([_thickness(slabs, field) for field in tops], axis=0)
    _check_depth(slabs, "cover", np.where(slabs["cover_top"].blank, np.maximum(below, above), below))
    _check_depth(slabs, "cover_top", above)

    protruding = ribbed & (slabs["truss"].map(lambda truss: truss.height) > slabs.numbers("h") - _ROUNDING)
    if protruding.any():
        notes.append(say("model.truss_too_tall", names=slabs.names(np.flatnonzero(protruding).tolist())))


def check_beams(beams: MemberCells) -> None:
    huge = (beams.numbers("h") >= _doubtful("beam_h_cm") * _CM) & (beams.numbers("bw") >= _doubtful("beam_bw_cm") * _CM)
    _refuse_millimetres(beams, huge)
    for bf, hf in (("bf", "hf"), ("bf_bottom", "hf_bottom")):
        thick = beams.disinherit(_reaches(beams, hf, "h"), hf)
        beams.refuse(thick, hf, _comparing(beams, "flange_too_thick", hf, "h"))
        narrow = beams.disinherit(beams.numbers(bf) < beams.numbers("bw") - _ROUNDING, bf)
        beams.refuse(narrow, bf, _comparing(beams, "flange_too_narrow", bf, "bw"))

    lengthwise = ["bottom", "top_span", *(f"top_{end}" for end in ENDS)]
    for field in lengthwise:
        spaced = beams[field].where(lambda bars: any(group.spread for group in bars.groups))
        _refuse_stated(beams, spaced, field, "spaced_in_beam")
    _refuse_legs(beams, "skin", *lengthwise)
    for field in ("stirrups", *(f"stirrups_{end}" for end in ENDS)):
        _refuse_stated(beams, beams[field].where(_by_the_piece), field, "needs_spacing")
    bars = np.max([_thickness(beams, field) for field in lengthwise], axis=0)
    _check_depth(beams, "cover", _stirrup_size(beams) + bars)

    for field in (f"zone_{end}" for end in ENDS):
        too_long = beams.disinherit(beams.numbers(field) > beams.numbers("span") + _SLACK, field)
        beams.refuse(too_long, field, _comparing(beams, "zone_past_span", field, "span"))

    farthest = beams["point_loads"].map(lambda loads: max((at for at, _, _ in loads), default=0.0))
    span = beams.numbers("span")
    beams.refuse(
        beams.disinherit(farthest > span + _ROUNDING, "point_loads"),
        "point_loads",
        lambda row: say("model.load_off_span", at=float(farthest[row]), span=float(span[row])),
    )


def check_figures(members: MemberCells) -> None:
    """A figure written per metre equals the figure per strip only where the strip is a metre wide."""
    unsuited = np.ones(members.size, dtype=bool)
    if members.kind == "slab":
        unsuited = ~members.among("type", "solid", "stair") & ~members["type"].refused
    for name in [name for name in members.columns if name not in FIELDS[members.kind]]:
        per_metre = members[name].where(lambda figure: figure.needs_metre_strip)
        _refuse_stated(members, unsuited & per_metre, name, f"per_metre_in_{members.kind}")


def _check_thickness(slabs: MemberCells) -> None:
    h = slabs.numbers("h")
    shortest = np.fmin.reduce([slabs.numbers(name) for name in ("lx", "ly", "clear_x", "clear_y")])
    long_enough = shortest >= h * _doubtful("slab_span_over_h")
    _refuse_millimetres(slabs, (h >= _doubtful("slab_h_cm") * _CM) & ~long_enough)


def _refuse_millimetres(members: MemberCells, doubtful: Mask) -> None:
    """A depth that looks like millimetres stands only with its unit written beside it."""
    field, column = FIELDS[members.kind]["h"], members["h"]
    for row in np.flatnonzero(doubtful).tolist():
        doubtful[row] = not read_measure(field, column.cell(row), field.unit)[1]
    members.refuse(doubtful, "h", lambda row: say("model.depth_in_mm", value=float(column.value(row))))


def _check_flight(slabs: MemberCells, stair: Mask) -> None:
    longest = slabs.numbers("clear_x") + slabs.numbers("support_width")
    span = np.where(slabs["lx"].blank, longest, slabs.numbers("lx"))
    start, flight = np.nan_to_num(slabs.numbers("flight_start")), slabs.numbers("flight")
    slabs.refuse(
        stair & (start + flight > span + _SLACK),
        "flight",
        lambda row: say("model.flight_past_span", end=float(start[row] + flight[row]), span=float(span[row])),
    )
    slabs.refuse(stair & slabs["flight"].blank & (start > 0), "flight_start", say("model.flight_start_alone"))


def _check_depth(members: MemberCells, cover: str, bars: Floats) -> None:
    h, covers = members.numbers("h"), members.numbers(cover)

    def cause(row: int) -> Text:
        sizes = {"cover": covers[row], "bars": bars[row], "h": h[row]}
        message = "model.no_depth_with_bars" if bars[row] else "model.no_depth"
        return say(message, **{name: float(size / _CM) for name, size in sizes.items()})

    members.refuse(covers + bars > h - _ROUNDING, cover, cause)


def _thickness(members: MemberCells, field: str) -> Floats:
    """The depth that a field's layers of bars take up; 0 where it is not known."""
    gap = float(model_data("catalogue")["layer_gap_cm"]) * _CM

    def stacked(bars: Bars) -> float:
        sizes = [max(group.diameter or 0.0 for group in layer) for layer in bars.layers]
        return sum(sizes) + gap * len(sizes[1:])

    return np.nan_to_num(members[field].map(stacked))


def _stirrup_size(members: MemberCells) -> Floats:
    sizes = members["stirrups"].map(lambda bars: max((group.diameter or 0.0 for group in bars.groups), default=0.0))
    return np.nan_to_num(sizes)


def _refuse_legs(members: MemberCells, *fields: str) -> None:
    for field in fields:
        legged = members[field].where(lambda bars: any(group.legs != USUAL_LEGS for group in bars.groups))
        _refuse_stated(members, legged, field, "legs_outside_stirrups")


def _by_the_piece(bars: Bars) -> bool:
    return not all(group.spread for group in bars.groups)


def _reaches(members: MemberCells, field: str, limit: str) -> Mask:
    return members.numbers(field) > members.numbers(limit) - _ROUNDING


def _refuse_stated(members: MemberCells, mask: Mask, field: str, message: str) -> None:
    """Refuse a value that makes no sense for its member. A default merely does not apply."""
    column = members[field]
    members.refuse(
        members.disinherit(mask, field), field, lambda row: say(f"model.{message}", value=shown(column.cell(row)))
    )


def _comparing(members: MemberCells, message: str, field: str, other: str) -> Callable[[int], Text]:
    return lambda row: say(f"model.{message}", value=members[field].value(row), other=members[other].value(row))


def _doubtful(name: str) -> float:
    return float(model_data("catalogue")["doubtful"][name])
