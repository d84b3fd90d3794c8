"""The wheel of NBR 6120:2019, and the two advisories for ribbed garage floors."""

from math import isnan, nan, sqrt

from tests.reference.record import interpolate, most, ratio
from tests.reference.ribs import SIMPLE_EDGES, flange_moment, flange_section
from tests.reference.slab import EDGES, OTHER, ends
from tests.reference.slab_checks import shear_strengths
from tests.reference.slab_forces import analysable, moments, shears
from tests.reference.solvers import patch

WHEEL = 1.4 * 12
PARKED_CARS = (
    (3.20, 2.56, 1.96, 1.60, 1.51),
    (4.71, 3.58, 2.52, 2.15, 1.96),
    (7.03, 4.66, 3.03, 2.66, 2.37),
    (14.48, 8.13, 4.67, 4.32, 3.70),
)
FLANGE_MESH = {50: 1.499, 60: 1.620, 65: 1.689, 70: 1.808, 80: 1.359, 90: 1.406, 100: 1.113}


def check_garage(record, slab):
    cars = slab.get("vehicle_weight", 30) <= 30
    if slab.ribs and cars:
        _check_advisories(record, slab)
    if slab.load_edition == 1980:
        return
    if not (cars and analysable(slab)):
        record.check("garage.wheel", nan)
    elif slab.ribs and not slab.two_way:
        record.check("garage.wheel", *_on_one_rib(slab, 1), otherwise=[most(*_on_one_rib(slab, 0.5))])
    else:
        record.check("garage.wheel", *_on_a_plate(slab))
    if slab.ribs:
        md = _wheel_on_flange(slab) if cars else nan
        record.note(md_wheel=md)
        record.check("garage.wheel_flange", ratio(md, flange_section(slab).mrd), otherwise=[slab.strip / 65])


def _check_advisories(record, slab):
    shorter, longer = sorted(slab.span.values())
    by_span = [interpolate(longer, (4, 6, 8, 10, 12), row) for row in PARKED_CARS]
    if not isnan(load := interpolate(longer / shorter, (1, 1.5, 2, 3), by_span)):
        record.check("garage.equivalent_load", ratio(load, slab.live))
    if not isnan(mesh := interpolate(slab.strip, list(FLANGE_MESH), list(FLANGE_MESH.values()))):
        record.check("garage.flange_mesh", ratio(mesh, flange_section(slab).bars.area))


def _wheel_on_flange(slab):
    clear = (slab.strip - slab.bw) / 100
    spans = {"x": clear, "y": clear if slab.two_way else 3 * clear}
    return flange_moment(slab, 0) + WHEEL * patch(spans, SIMPLE_EDGES, (10 + slab.hf) / 100)["x"]


def _utilisations(slab, moment_at, shear_at):
    """From the effects of a unit wheel on the strip, added to those of the permanent load."""
    resting, reactions = moments(slab, "permanent"), shears(slab, "permanent")
    for place, moment in moment_at.items():
        yield ratio(slab.gamma_n * (1.4 * resting[place] + WHEEL * moment), slab.sections[place].mrd)
    for edge, force in shear_at.items():
        yield slab.gamma_n * (1.4 * reactions[edge] + WHEEL * force) / max(shear_strengths(slab, edge))


def _on_one_rib(slab, share):
    span, fixed_ends = slab.span[slab.axes], slab.fixed_ends(slab.axes)
    root = 1 if slab.cantilever else (0, 1 / sqrt(27), 4 / 27)[fixed_ends]
    moment_at = {edge: share * root * span for edge in slab.carrying if slab.fixed(edge)}
    moment_at |= dict.fromkeys(slab.sagging, share * (1 / 4, 0.174, 1 / 8)[fixed_ends] * span)
    return _utilisations(slab, moment_at, dict.fromkeys(slab.carrying, share))


def _on_a_plate(slab):
    side = slab.strip if slab.ribs else 10 + slab.h
    clamped = [edge for edge in slab.carrying if slab.fixed(edge)]
    supports = {edge: "fixed" if edge in clamped else "free" if edge in slab.free else "simple" for edge in EDGES}
    per_metre = patch(slab.span, supports, side / 100)
    places = clamped + ([] if slab.cantilever else ["x", "y"])

    def spread(edge):
        d = 0 if slab.ribs else slab.shear_section(edge).d
        beside_free_edge = any(other in slab.free for other in ends(OTHER[edge[0]]))
        return min(1.5 * side + d if beside_free_edge else 2 * side + 2 * d, 100 * slab.span[OTHER[edge[0]]])

    moment_at = {place: per_metre[place] * slab.strip / 100 for place in places}
    return _utilisations(slab, moment_at, {edge: slab.strip / spread(edge) for edge in slab.carrying})
