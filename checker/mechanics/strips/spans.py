"""Strips on two supports, under their loads and the hogging moments at their ends."""

from typing import NamedTuple

import numpy as np

from ..diagram import Diagram
from ..supports import Floats

STATIONS = 64


class Strips(NamedTuple):
    """The last axis is the row. Loads and moments may have axes before it, for load cases."""

    span: Floats
    flight_start: Floats
    flight_length: Floats
    cosine: Floats
    lightening: Floats  # what a landing weighs less than the flight

    def diagram(self, load: Floats, hogging_1: Floats, hogging_2: Floats) -> Diagram:
        start, stop = np.clip([self.flight_start, self.flight_start + self.flight_length], 0, self.span)
        zero = np.zeros_like(self.span)
        loads = Diagram(zero, zero, load - self.lightening, self.lightening, start, stop, 1 / self.cosine - 1)
        shear = (hogging_1 - hogging_2 - loads.integral(self.span, 0)) / self.span
        return loads._replace(moment=-hogging_1, shear=shear)

    def rotations(self, diagram: Diagram) -> Floats:
        """EI × the rotation of each end, positive where the span sags."""
        slope, deflection = diagram.bent(self.span)
        first = -deflection / self.span
        return np.array([first, -first - slope])

    def reactions(self, diagram: Diagram) -> Floats:
        return np.array([diagram.shear, -diagram.integral(self.span, -1)])

    def deflections(self, diagram: Diagram) -> Floats:
        """EI × the deflection at even stations, along a first axis."""
        share = np.linspace(0, 1, STATIONS + 1).reshape(-1, *[1] * diagram.shear.ndim)
        curve = diagram.bent(share * self.span)[1]
        deflections: Floats = curve - share * curve[-1]
        return deflections


def span_sagging(
    span: Floats,
    load: Floats,
    lightening: Floats,
    flight_start: Floats,
    flight_length: Floats,
    hogging_1: Floats,
    hogging_2: Floats,
) -> Floats:
    """The largest sagging moment of a span whose end moments are known."""
    strips = Strips(span, flight_start, flight_length, np.ones_like(span), lightening)
    return np.maximum(strips.diagram(load, hogging_1, hogging_2).largest(span), 0)
