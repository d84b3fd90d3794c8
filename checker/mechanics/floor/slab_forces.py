"""Gathers the design forces of each slab."""

import numpy as np

from .envelopes import ranges
from .field_forces import FieldSampler
from .inputs import FACINGS, Sampling
from .outputs import Peak, SlabForces
from .side_forces import SideSampler
from .structure import State, Structure

FaceHogging = tuple[tuple[Peak, Peak], ...]


def worst(*peaks: Peak) -> Peak:
    return max(peaks)._replace(regular=max(peak.regular for peak in peaks))


class SlabSampler:
    def __init__(self, structure: Structure, sampling: Sampling) -> None:
        self.sides = SideSampler(structure, sampling)
        self._fields = [FieldSampler(structure, sampling, bars) for bars in (0, 1)]

    def sampled(self, state: State) -> tuple[tuple[SlabForces, ...], FaceHogging]:
        """Each slab's forces, and the slab's hogging at the faces of each column."""
        mesh, cuts = state.structure.mesh, state.structure.cuts
        count, first = len(mesh.geometry.slabs), mesh.first_side
        facing = np.where(cuts.facing >= 0, 4 * cuts.slab + cuts.facing, -1)
        inner = np.where(cuts.facing < 0, 2 * cuts.slab + np.abs(cuts.own_normal).argmax(axis=1), -1)
        hogging, shear = self.sides.hogging(state), self.sides.shear(state)
        side_hogging, facing_hogging = hogging.peaks(cuts.side, first[-1]), hogging.peaks(facing, 4 * count)
        facing_shear, inner_shear = shear.peaks(facing, 4 * count), shear.peaks(inner, 2 * count)
        reactions = ranges(self.sides.reactions(state))

        of_cuts = np.array([*(peak.value for peak in side_hogging), 0])[cuts.side]
        sagging, inner_hogging, column_hogging, twisting, faces = [], [], [], [], []
        for field in self._fields:
            cells, top = field.strips, field.hogging(state, of_cuts)
            sagging.append(field.sagging(state).peaks(cells.slab, count))
            inner_hogging.append(top.inner.peaks(cells.slab, count))
            column_hogging.append(top.by_columns.where(cells.by_bare_column).peaks(cells.slab, count))
            twisting.append(top.twisting.peaks(cells.slab, count))
            faces.append(top.by_columns.peaks(cells.column, len(mesh.geometry.columns)))

        slabs = tuple(
            SlabForces(
                sagging=(sagging[0][slab], sagging[1][slab]),
                hogging=dict(zip(FACINGS, facing_hogging[4 * slab : 4 * slab + 4], strict=True)),
                side_hogging=tuple(side_hogging[first[slab] : first[slab + 1]]),
                inner_hogging=(inner_hogging[0][slab], inner_hogging[1][slab]),
                column_hogging=(column_hogging[0][slab], column_hogging[1][slab]),
                twisting=worst(twisting[0][slab], twisting[1][slab]),
                shear=dict(zip(FACINGS, facing_shear[4 * slab : 4 * slab + 4], strict=True)),
                inner_shear=(inner_shear[2 * slab], inner_shear[2 * slab + 1]),
                side_reactions=tuple(reactions[first[slab] : first[slab + 1]]),
            )
            for slab in range(count)
        )
        return slabs, tuple(zip(faces[0], faces[1], strict=True))
