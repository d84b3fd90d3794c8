"""A span's zones of stirrups, with their shears and torques, as fields of a design."""

from decimal import Decimal

from .records import ZERO, Span, Zone
from .sections import Row, figure

_CM = 100
_MODEL_ONE = 1


def stirrups(span: Span, faces: dict[str, Decimal]) -> tuple[Row, list[Zone]]:
    """The fields, and the zones that they leave unchecked. `faces` has the cm from each support's axis to its face.

    A design has a zone beside each support and one between them, which is the one that its stirrups serve worst.
    """
    if not span.zones:
        return {}, []
    at_ends = {end: zone for end, zone in (("1", span.zones[0]), ("2", span.zones[-1])) if end != span.free_end}
    inner = [zone for zone in span.zones if not any(zone is outer for outer in at_ends.values())] or span.zones[-1:]
    middle = max(inner, key=lambda zone: (zone.needed / _steel(zone), zone.shear))
    row = {"stirrups": _written(middle)}
    for end, zone in at_ends.items():
        row |= _forces(end, zone) | _results(end, zone)
        if zone is not middle:
            length = zone.end - zone.start + faces.get(end, ZERO)
            row |= {f"stirrups_{end}": _written(zone), f"zone_{end}": figure(length / _CM)}
            row |= _forces(f"past_{end}", middle)
    if middle.torque is not None and span.free_end is None:
        # With no zone in the middle, the largest sagging moment may lie in either.
        beside = inner if len(span.zones) > 2 else span.zones
        row["given.td_span"] = f"{max(zone.torque or ZERO for zone in beside)} tf.m"
    if middle.torque_strut:
        row["claims.trd2"] = f"{middle.torque_strut} tf.m"
    return row, [zone for zone in inner if not _covers(middle, zone)]


def _forces(place: str, zone: Zone) -> Row:
    torque = {} if zone.torque is None else {f"given.td_{place}": f"{zone.torque} tf.m"}
    return {f"given.vd_{place}": f"{zone.shear} tf", **torque}


def _results(end: str, zone: Zone) -> Row:
    """Those of model II depend on its angle, and have no quantity to be compared with."""
    if zone.model != _MODEL_ONE:
        return {}
    return {f"claims.vrd2_{end}": f"{zone.strut} tf", f"claims.asw_req_{end}": str(max(zone.for_shear, zone.least))}


def _covers(checked: Zone, other: Zone) -> bool:
    """Whether a zone that holds shows that another does."""
    lighter = other.shear <= checked.shear and (other.torque or 0) <= (checked.torque or 0)
    closer = other.spacing <= checked.spacing and other.legs >= checked.legs
    return lighter and closer and _steel(other) / other.legs >= _steel(checked) / checked.legs


def _steel(zone: Zone) -> Decimal:
    """Proportional to the area for each metre."""
    return zone.legs * zone.millimetres**2 / zone.spacing


def _written(zone: Zone) -> str:
    legs = "" if zone.legs == 2 else f" {figure(zone.legs)}R"
    return f"φ{figure(zone.millimetres)} c/{figure(zone.spacing)}{legs}"
