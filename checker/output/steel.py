"""The steel that each section of a member needs, against what it has."""

from typing import NamedTuple

from ..results.workings import Workings

_REQUIRED = {"as_req_": "as_", "asw_req_": "asw_"}
"""How the names of required steel start, and those of the steel provided at the same place."""
OTHER_PLACES = {"inner_x": "inner", "inner_y": "inner", "hanger": "hanger"}
"""Steel that lies at no place of a rule, with the name under which it is provided."""


class Steel(NamedTuple):
    """In the unit of the quantity `name`; None where unknown. `place` is a section, or an edge for stirrups."""

    name: str
    place: str
    is_stirrup: bool
    required: float | None
    provided: float | None

    @property
    def is_short(self) -> bool:
        return self.required is not None and self.provided is not None and self.provided < self.required * (1 - 1e-9)


def steel_of(member: Workings) -> list[Steel]:
    """At every place that its kind has, in the same order for all."""
    names: list[tuple[str, str, str]] = member.trace.once(("steel", member.kind), _names, member)
    return [
        Steel(name, place, name.startswith("asw"), figure_of(member, name), figure_of(member, provided))
        for name, place, provided in names
    ]


def _names(member: Workings) -> list[tuple[str, str, str]]:
    places = dict.fromkeys(at for _, at in member.rules() if at)
    return [
        (start + place, place, own if member.has(own) else provided.rstrip("_"))
        for start, provided in _REQUIRED.items()
        for place in (*sorted(places, key=lambda place: (place[-1].isdigit(), place)), *OTHER_PLACES)
        for own in [provided + OTHER_PLACES.get(place, place)]
        if member.has(start + place)
    ]


def figure_of(member: Workings, name: str) -> float | None:
    value = member.value(name) if member.has(name) else None
    return value if isinstance(value, float) else None
