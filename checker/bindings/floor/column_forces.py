"""A column's forces in a solved floor, along its own sides."""

from ...mechanics.floor.analysis import Forces
from ...model.plan.records import Placement


def most_reaction(forces: Forces, column: Placement) -> float:
    return forces.columns[column.index].reaction.most


def least_reaction(forces: Forces, column: Placement) -> float:
    return forces.columns[column.index].reaction.least


def most_moment(forces: Forces, column: Placement, axis: str) -> float:
    """Positive where the load is off centre towards the positive end of the axis."""
    return forces.columns[column.index].moments["xy".index(axis)].most


def least_moment(forces: Forces, column: Placement, axis: str) -> float:
    return forces.columns[column.index].moments["xy".index(axis)].least


def face_hogging(forces: Forces, column: Placement, axis: str) -> float:
    """Of the slab's bars in that direction, per metre."""
    return forces.face_hogging[column.index]["xy".index(axis)].value
