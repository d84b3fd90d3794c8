"""Beams that continue each other in line, as one run, and where that run is held.

A design may cut a beam where another rests on it, or not cut it over a column. So a member's bays are found from
the forces: a column or a wall always holds the run, and another beam does where it pushes the run up.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ...base.arrays import Floats, object_of
from ...mechanics.floor.analysis import Forces
from ...model.plan.records import TOLERANCE, Placement, Plan

_HOLDS = 0.1  # The share of a run's reactions from which a beam that crosses it is one of its supports.


class Stretch(NamedTuple):
    """A beam's part of a run."""

    beam: int
    offset: float
    length: float
    backwards: bool

    def position(self, distance: float | Floats) -> float | Floats:
        return self.offset + (self.length - distance if self.backwards else distance)


class Node(NamedTuple):
    """Where a run meets something else. The forces are the least and the most upward one on the run."""

    position: float
    direct: bool
    least: float
    most: float


class Bay(NamedTuple):
    """Between two supports, or from one to a free end."""

    start: float
    end: float
    held: tuple[bool, bool]

    @property
    def span(self) -> float:
        """A cantilever's is twice its length."""
        return (self.end - self.start) * (1 if all(self.held) else 2)


@dataclass(frozen=True)
class Run:
    stretches: tuple[Stretch, ...]

    def stretch(self, beam: int) -> Stretch:
        return next(stretch for stretch in self.stretches if stretch.beam == beam)

    def nodes(self, plan: Plan, forces: Forces) -> list[Node]:
        own = {stretch.beam for stretch in self.stretches}
        nodes: list[Node] = []
        for stretch in self.stretches:
            contacts = [c for c in plan.beams[stretch.beam].contacts if c.kind != "beam" or c.index not in own]
            for distance, (least, most) in forces.beams[stretch.beam].meetings[:: -1 if stretch.backwards else 1]:
                if here := [contact for contact in contacts if abs(contact.distance - distance) <= TOLERANCE]:
                    node = Node(float(stretch.position(distance)), any(c.kind != "beam" for c in here), least, most)
                    if nodes and node.position - nodes[-1].position <= TOLERANCE:
                        last = nodes.pop()
                        node = Node(last.position, last.direct or node.direct, last.least + least, last.most + most)
                    nodes.append(node)
        return nodes

    def bays(self, plan: Plan, forces: Forces) -> list[Bay]:
        nodes, length = self.nodes(plan, forces), sum(stretch.length for stretch in self.stretches)
        carried = sum(node.most for node in nodes if node.most > 0)
        held = [
            node.position
            for node in nodes
            if node.direct or node.most > (_HOLDS * carried if TOLERANCE < node.position < length - TOLERANCE else 0)
        ]
        if not held:  # It hangs from the slabs.
            return [Bay(0.0, length, (True, True))]
        bays = [Bay(0.0, held[0], (False, True)), *(Bay(*ends, (True, True)) for ends in pairwise(held))]
        return [bay for bay in (*bays, Bay(held[-1], length, (True, False))) if bay.end - bay.start > TOLERANCE] or [
            Bay(0.0, length, (True, True))
        ]

    def sag(self, forces: Forces, bay: Bay) -> float:
        """The most that a bay drops below its chord or, for a cantilever, below its root."""
        positions, drops = self._profile(forces)
        ends = np.interp([bay.start, bay.end], positions, drops)
        chord = np.interp(positions, [bay.start, bay.end], ends if all(bay.held) else [ends[int(bay.held[1])]] * 2)
        return float((drops - chord)[(positions >= bay.start) & (positions <= bay.end)].max(initial=0))

    def _profile(self, forces: Forces) -> Floats:
        """A row of positions, in order, and a row of the drops there."""
        known = _profiles.setdefault(forces, {})
        if (found := known.get(self)) is None:
            own = ((stretch, forces.beam_drops[stretch.beam]) for stretch in self.stretches)
            found = np.hstack([np.array([stretch.position(each[0]), each[1]]) for stretch, each in own])
            found = known[self] = found[:, np.argsort(found[0], kind="stable")]
        return found


_bays: WeakKeyDictionary[Forces, dict[tuple[float, Run], list[Bay]]] = WeakKeyDictionary()
_profiles: WeakKeyDictionary[Forces, dict[Run, Floats]] = WeakKeyDictionary()


def run_of(beam: Placement) -> Run:
    return _runs(beam.plan_code)[beam.index]


def bays_of(forces: Forces, beam: Placement) -> list[Bay]:
    """The bays of its run that a member is part of."""
    run = run_of(beam)
    own, known = run.stretch(beam.index), _bays.setdefault(forces, {})
    if (bays := known.get((beam.plan_code, run))) is None:
        bays = known[beam.plan_code, run] = run.bays(beam.plan, forces)
    shared = [min(bay.end, own.offset + own.length) - max(bay.start, own.offset) for bay in bays]
    return [bay for bay, length in zip(bays, shared, strict=True) if length > min(TOLERANCE, max(shared) / 2)]


@lru_cache(maxsize=64)
def _runs(plan_code: float) -> dict[int, Run]:
    beams = object_of(plan_code).beams
    runs: dict[int, Run] = {}
    # Open runs first, from one of their ends; what is left are rings.
    starts = [(index, end) for index, beam in enumerate(beams) for end in (0, 1) if beam.onward[end] is None]
    for start in [*starts, *((index, 0) for index in range(len(beams)))]:
        stretches: dict[int, Stretch] = {}
        entered: tuple[int, int] | None = start
        while entered and entered[0] not in runs and entered[0] not in stretches:
            index, end = entered
            offset = sum(stretch.length for stretch in stretches.values())
            stretches[index] = Stretch(index, offset, beams[index].length, end == 1)
            entered = beams[index].onward[1 - end]
        runs |= dict.fromkeys(stretches, Run(tuple(stretches.values())))
    return runs
