"""The centre lines of bars, read from their swept disks. Meshing them would take hundreds of times as long."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ....base.arrays import Floats


class Wire(NamedTuple):
    """One bar: its straight legs as an array of leg, end and coordinate; its cut length; and its diameter."""

    legs: Floats
    length: float
    diameter: float


def wires_of(element: Any, metres: float) -> list[Wire]:
    """In the model's coordinates, in metres. Empty where its bars are not drawn as swept disks or cylinders."""
    from ifcopenshell.util.placement import get_local_placement

    placed = np.diag([metres, metres, metres, 1]) @ get_local_placement(element.ObjectPlacement)
    bodies = element.Representation.Representations if element.Representation else ()
    return next(filter(None, ([wire for item in body.Items for wire in _wires(item, placed)] for body in bodies)), [])


def _wires(item: Any, placed: Floats) -> Iterator[Wire]:
    from ifcopenshell.util.placement import get_axis2placement, get_mappeditem_transformation

    if item.is_a("IfcMappedItem"):
        inner = placed @ get_mappeditem_transformation(item)
        for each in item.MappingSource.MappedRepresentation.Items:
            yield from _wires(each, inner)
    elif item.is_a("IfcSweptDiskSolid"):
        yield _wire(list(_stretches(item.Directrix)), item.Radius, placed)
    elif item.is_a("IfcExtrudedAreaSolid") and item.SweptArea.is_a("IfcCircleProfileDef"):
        profile, direction = item.SweptArea, np.array(item.ExtrudedDirection.DirectionRatios)
        start = np.array([*(profile.Position.Location.Coordinates if profile.Position else (0, 0)), 0])
        line = np.array([start, start + direction / np.linalg.norm(direction) * item.Depth])
        yield _wire(
            [(line, True)], profile.Radius, placed @ get_axis2placement(item.Position) if item.Position else placed
        )


def _wire(stretches: list[tuple[Floats, bool]], radius: float, placed: Floats) -> Wire:
    scale = float(np.linalg.norm(placed[:3, 0]))
    length = sum(_length(points, is_straight) for points, is_straight in stretches)
    straight = [leg for points, is_straight in stretches if is_straight for leg in pairwise(points)]
    # A ring has no straight leg, and is placed by a chord.
    legs = np.array(_joined(straight) or [(stretches[0][0][0], stretches[0][0][1])])
    return Wire(legs @ placed[:3, :3].T + placed[:3, 3], length * scale, 2 * radius * scale)


def _length(points: Floats, is_straight: bool) -> float:
    """An arc is given by its ends and its middle, and measured by Huygens's rule."""
    chords = float(np.sqrt(((points[1:] - points[:-1]) ** 2).sum(axis=1)).sum())
    return chords if is_straight else chords + (chords - float(np.linalg.norm(points[-1] - points[0]))) / 3


def _joined(legs: list[tuple[Floats, Floats]]) -> list[tuple[Floats, Floats]]:
    """With consecutive legs that lie in line taken as one."""
    joined: list[tuple[Floats, Floats]] = []
    for start, end in legs:
        if joined and (joined[-1][1] == start).all():
            before, after = start - joined[-1][0], end - start
            if (before @ after) >= 0.9999 * np.sqrt((before @ before) * (after @ after)):
                start = joined.pop()[0]
        joined.append((start, end))
    return [(start, end) for start, end in joined if (start != end).any()]


def _stretches(curve: Any) -> Iterator[tuple[Floats, bool]]:
    """Runs of points, each a polyline or else an arc."""
    if curve.is_a("IfcIndexedPolyCurve"):
        points = _in_space(curve.Points.CoordList)
        for segment in (segments := curve.Segments or ()):
            yield points[np.array(segment[0]) - 1], segment.is_a() == "IfcLineIndex"
        if not segments:
            yield points, True
    elif curve.is_a("IfcPolyline"):
        yield _in_space([point.Coordinates for point in curve.Points]), True
    elif curve.is_a("IfcCompositeCurve"):
        for segment in curve.Segments:
            for points, is_straight in _stretches(segment.ParentCurve):
                yield points if segment.SameSense else points[::-1], is_straight
    elif curve.is_a("IfcTrimmedCurve"):
        yield _trimmed(curve)
    else:
        raise ValueError(curve.is_a())


def _trimmed(curve: Any) -> tuple[Floats, bool]:
    from ifcopenshell.util.placement import get_axis2placement
    from ifcopenshell.util.unit import calculate_unit_scale

    basis, trims = curve.BasisCurve, (curve.Trim1, curve.Trim2)
    ends = [next((_in_space([each[0]])[0] for each in trim if each.is_a("IfcCartesianPoint")), None) for trim in trims]
    values = [next((each[0] for each in trim if each.is_a("IfcParameterValue")), 0.0) for trim in trims]
    if basis.is_a("IfcLine"):
        origin, direction = _in_space([basis.Pnt.Coordinates, basis.Dir.Orientation.DirectionRatios])
        step = direction / np.linalg.norm(direction) * basis.Dir.Magnitude
        return np.array(
            [origin + value * step if end is None else end for end, value in zip(ends, values, strict=True)]
        ), True
    frame, radians = get_axis2placement(basis.Position), calculate_unit_scale(curve.file, "PLANEANGLEUNIT")
    first, last = (
        value * radians if end is None else np.arctan2(*((end - frame[:3, 3]) @ frame[:3, 1::-1]))
        for end, value in zip(ends, values, strict=True)
    )
    sweep = (last - first) % (2 * np.pi) if curve.SenseAgreement else -((first - last) % (2 * np.pi))
    angles = first + sweep * np.array([0, 0.5, 1])
    return frame[:3, 3] + basis.Radius * np.c_[np.cos(angles), np.sin(angles)] @ frame[:3, :2].T, False


def _in_space(coordinates: Any) -> Floats:
    points = np.array(coordinates, dtype=float)
    return points if points.shape[1] == 3 else np.pad(points, ((0, 0), (0, 1)))
