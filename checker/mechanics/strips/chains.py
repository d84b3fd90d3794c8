"""The envelopes of strips that continue into each other. One row is one slab."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..diagram import Diagram
from ..supports import FIXED, Flags, Floats, Indices
from .restraints import LEAST, Ends, opposite, restraints
from .spans import Strips

CONTINUOUS = 3.0
PARTIAL = 4.0
"""An end that continues into strips over part of its length, and takes the imposed moments over the rest."""

CASES = (-4, -3, -2)  # the limit at end 1, the limit at end 2, the span's own load
LOADED = 1
ROUNDING = 1e-9


class Meetings(NamedTuple):
    """End `end[i]` (0 or 1) of row `row[i]` meets end `other_end[i]` of row `other[i]`."""

    row: Indices
    end: Indices
    other: Indices
    other_end: Indices


class Chains:
    """Each effect is found when it is read. It is 0 in a row that is not `chained`.

    `supports` is by end; `loads` holds the least and the full load; `imposed` is by limit and end, and holds the
    hogging moments at the ends that are neither fixed nor wholly continuous.
    """

    def __init__(
        self,
        meetings: Meetings,
        chained: Flags,
        strips: Strips,
        stiffness: Floats,
        supports: Floats,
        loads: Floats,
        imposed: Floats,
    ) -> None:
        self._count, self._rows = len(chained), np.flatnonzero(chained)
        rows = self._rows
        self._strips = Strips(*(column[rows] for column in strips))
        self._stiffness, self._loads = stiffness[rows], loads[:, rows]
        support = supports[:, rows].ravel()
        ends = self._ends(support, imposed[..., rows].reshape(2, -1))
        position = np.cumsum(chained) - 1
        inside = chained[meetings.row] & chained[meetings.other]
        here = (meetings.end * len(rows) + position[meetings.row])[inside]
        there = (meetings.other_end * len(rows) + position[meetings.other])[inside]
        joins = np.isin(support, (CONTINUOUS, PARTIAL)) | np.isnan(support)
        joined = joins[here] & joins[there]
        weight, offset = restraints(ends, here[joined], there[joined])
        # Each end moment is `term - carry × the other`.
        term, carry = weight[:, None] * ends.rotation + offset[:, None], (weight * ends.far_give)[:, None]
        term_1, carry_1 = term[:, None, :, : len(rows)], carry[:, None, :, : len(rows)]
        term_2, carry_2 = opposite(term)[None, ..., : len(rows)], opposite(carry)[None, ..., : len(rows)]
        self._moments = np.array([term_1 - carry_1 * term_2, term_2 - carry_2 * term_1]) / (1 - carry_1 * carry_2)

    def _ends(self, support: Floats, imposed: Floats) -> Ends:
        strips, zero, one = self._strips, np.zeros(len(self._rows)), np.ones(len(self._rows))
        weightless = strips._replace(lightening=zero)
        by_1 = -weightless.rotations(weightless.diagram(zero, one, zero)) / self._stiffness
        by_2 = -weightless.rotations(weightless.diagram(zero, zero, one)) / self._stiffness
        rotation = np.hstack(list(strips.rotations(strips.diagram(self._loads, zero, zero)) / self._stiffness))
        own_give = np.where(np.isnan(support), np.nan, np.hstack([by_1[0], by_2[1]]))
        return Ends(own_give, np.tile(by_1[1], 2), rotation, support == FIXED, support != CONTINUOUS, imposed)

    @cached_property
    def _cases(self) -> Diagram:
        return self._strips.diagram(self._loads, *self._moments)

    def _placed(self, values: Floats) -> Floats:
        placed = np.zeros((*values.shape[:-1], self._count))
        placed[..., self._rows] = np.where(np.abs(values) < ROUNDING, 0.0, values)
        return placed

    def _largest(self, values: Floats) -> Floats:
        return self._placed(np.maximum(values.max(axis=CASES), 0))

    @cached_property
    def sagging(self) -> Floats:
        return self._largest(self._cases.largest(self._strips.span))

    @cached_property
    def midspan_hogging(self) -> Floats:
        return self._largest(-self._cases.integral(self._strips.span / 2, 0))

    @cached_property
    def hogging(self) -> Floats:
        """By end, as are those that follow."""
        return self._largest(self._moments)

    @cached_property
    def eased(self) -> Floats:
        """The hogging moments, signed, of the pattern that sags the span most."""
        return self._placed(self._moments[:, LEAST, LEAST, LOADED])

    @cached_property
    def reaction(self) -> Floats:
        return self._placed(self._strips.reactions(self._cases).max(axis=CASES))

    @cached_property
    def least_reaction(self) -> Floats:
        return self._placed(self._strips.reactions(self._cases).min(axis=CASES))

    @cached_property
    def turn(self) -> Floats:
        """The largest rotation that lowers what projects beyond the end."""
        return self._placed(-self._strips.rotations(self._cases).min(axis=CASES) / self._stiffness)

    @cached_property
    def back_turn(self) -> Floats:
        """The largest rotation that raises it."""
        return self._placed(self._strips.rotations(self._cases).max(axis=CASES) / self._stiffness)

    @cached_property
    def deflection(self) -> Floats:
        """Downwards, and × the span's own EI."""
        diagram = self._strips.diagram(self._loads[LOADED], *self._moments[:, LEAST, LEAST, LOADED])
        return self._placed(self._strips.deflections(diagram).max(axis=0))
