"""The moments of one span with a sloping flight between level landings, measured on plan. A slab is all landing."""

import math
from functools import reduce
from typing import NamedTuple

import numpy as np

from .supports import Floats


class Diagram(NamedTuple):
    """A moment diagram, from the moment and the shear at x = 0 and the loads."""

    moment: Floats
    shear: Floats
    landing_load: Floats
    extra_load: Floats  # on the flight
    start: Floats
    stop: Floats
    extra_curvature: Floats  # on the flight, per unit of moment

    def integral(self, x: Floats, times: int) -> Floats:
        """The moment integrated so many times from 0: the shear for -1, and the moment itself for 0."""

        def ramp(distance: Floats, power: int) -> Floats:
            power += times
            if power < 0:
                return np.zeros_like(x)
            return reduce(np.multiply, [np.maximum(distance, 0)] * power, np.full_like(x, 1 / math.factorial(power)))

        flight = self.extra_load * (ramp(x - self.start, 2) - ramp(x - self.stop, 2))
        return self.moment * ramp(x, 0) + self.shear * ramp(x, 1) - self.landing_load * ramp(x, 2) - flight

    def bent(self, x: Floats) -> tuple[Floats, Floats]:
        """EI × the slope and the deflection at x, from the tangent at 0."""
        inside = np.clip(x, self.start, self.stop)
        before = self.integral(self.start, 1)
        turn = self.integral(inside, 1) - before
        rise = self.integral(inside, 2) - self.integral(self.start, 2) - before * (inside - self.start)
        return (
            -self.integral(x, 1) - self.extra_curvature * turn,
            -self.integral(x, 2) - self.extra_curvature * (rise + turn * (x - inside)),
        )

    def largest(self, span: Floats) -> Floats:
        """The largest moment: at an end, or where the shear vanishes on a landing or on the flight."""
        largest = np.maximum(self.moment, self.integral(span, 0))
        landing, flight = self.landing_load, self.landing_load + self.extra_load
        for begin, end, load in (
            (0 * span, self.start, landing),
            (self.start, self.stop, flight),
            (self.stop, span, landing),
        ):
            reach = self.integral(begin, -1) / np.where(load > 0, load, np.inf)
            largest = np.maximum(largest, self.integral(np.clip(begin + reach, begin, end), 0))
        return largest
