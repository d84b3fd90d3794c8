"""Where each beam meets columns, walls and other beams."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from .points import along_and_off, direction_of
from .records import TOLERANCE, Beam, Column, Contact, Plan, Wall
from .shapes import EXACT, Shape, axis_of, near, section_of

_IN_LINE = math.cos(math.radians(15))


def with_beam_contacts(plan: Plan) -> Plan:
    axes, sections = list(map(axis_of, plan.beams)), list(map(section_of, plan.columns))
    columns = near(axes, sections, TOLERANCE)
    lines = {"wall": near(axes, list(map(axis_of, plan.walls)), EXACT), "beam": near(axes, axes, EXACT)}
    beams = []
    for index, beam in enumerate(plan.beams):
        contacts = list(_on_columns(beam, {other: (plan.columns[other], sections[other]) for other in columns[index]}))
        contacts += [
            Contact(distance, kind, other)
            for kind, others in (("wall", plan.walls), ("beam", plan.beams))
            for other in lines[kind][index]
            if (kind, other) != ("beam", index)
            for distance in _meetings(beam, others[other])
        ]
        beams.append(replace(beam, contacts=tuple(sorted(contacts, key=lambda contact: contact.distance))))
    held: list[list[int]] = [[] for _ in plan.columns]
    for index, beam in enumerate(beams):
        for contact in beam.contacts:
            if contact.kind == "column":
                held[contact.index].append(index)
    ahead = {(index, end): _ahead(beams, held, index, end) for index in range(len(beams)) for end in (0, 1)}
    mutual = {key: found if found and ahead[found] == key else None for key, found in ahead.items()}
    beams = [replace(beam, onward=(mutual[index, 0], mutual[index, 1])) for index, beam in enumerate(beams)]
    holding = (replace(column, beams=tuple(own)) for column, own in zip(plan.columns, held, strict=True))
    return replace(plan, beams=tuple(beams), columns=tuple(holding))


def _on_columns(beam: Beam, columns: dict[int, tuple[Column, Shape]]) -> Iterator[Contact]:
    """An end belongs to the nearest section, since twin columns at a joint stand closer than the tolerance."""
    remaining = dict(columns)
    for distance, point in ((0.0, beam.start), (beam.length, beam.end)):
        gaps = {index: section.distance(shapely.Point(point)) for index, (_, section) in columns.items()}
        within = sorted((gap, math.dist(point, columns[index][0].at), index) for index, gap in gaps.items())
        within = [entry for entry in within if entry[0] <= TOLERANCE]
        if within:
            yield Contact(distance, "column", within[0][2])
        for *_, index in within:
            remaining.pop(index, None)
    for index, (column, section) in remaining.items():
        if section.distance(axis_of(beam)) <= (EXACT if section.area else TOLERANCE):
            along = along_and_off([column.at], beam.start, beam.end)[0][0]
            yield Contact(round(float(np.clip(along, 0, beam.length)), 6), "column", index)


def _meetings(beam: Beam, other: Beam | Wall) -> list[float]:
    """One distance where the axes meet or cross; two where one runs along the other."""
    along, off = along_and_off([other.start, other.end], beam.start, beam.end)
    if np.abs(off).max() <= EXACT:
        found = np.clip(along, 0, beam.length).tolist()
    elif np.abs(off).min() <= EXACT or off[0] * off[1] > 0:
        found = [along[np.abs(off).argmin()]]
    else:
        found = [along[0] + (along[1] - along[0]) * off[0] / (off[0] - off[1])]
    return sorted({round(float(np.clip(distance, 0, beam.length)), 6) for distance in found})


def _ahead(beams: Sequence[Beam], held: Sequence[list[int]], index: int, end: int) -> tuple[int, int] | None:
    """The straightest of the beams that start where this one ends, or on the same column. `held` is by column."""
    beam = beams[index]
    heading = direction_of(*(beam.start, beam.end)[:: 1 if end else -1])
    here = {(contact.kind, contact.index) for contact in beam.at_end(end)}
    columns = {place for place in here if place[0] == "column"}
    tip, candidates = beam.end if end else beam.start, []
    met = {other for kind, other in here if kind == "beam"}.union(*(held[column] for _, column in columns))
    for other in met:
        onward = beams[other]
        for its_end, point in enumerate((onward.start, onward.end)):
            straight = math.cos(direction_of(point, onward.start if its_end else onward.end) - heading)
            if other == index or straight < _IN_LINE:
                continue
            on_column = any((contact.kind, contact.index) in columns for contact in onward.at_end(its_end))
            if point == tip or (on_column and _overlap_across(beam, onward, point)):
                candidates.append((straight, other, its_end))
    return max(candidates)[1:] if candidates else None


def _overlap_across(beam: Beam, other: Beam, point: tuple[float, float]) -> bool:
    """Whether bars can run straight from one into the other."""
    return bool(abs(along_and_off([point], beam.start, beam.end)[1][0]) <= max(beam.width, other.width) / 2 + EXACT)
