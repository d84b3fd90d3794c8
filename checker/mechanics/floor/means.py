"""Moving means along runs of cells, and the largest of them in each group."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .arrays import Sparse, best_of_each, expanded
from .outputs import Floats, Ints, Mask, Peak

SINGULAR_REACH = 0.27  # of a mean's width: a mean that comes this near to a singular point does not settle


def moving_mean(run: Ints, lengths: Floats, width: float) -> Sparse:
    """The matrix of the means over a width about each cell. A mean slides to stay in its run, or is the whole run's."""
    ends = np.cumsum(lengths)
    starts = ends - lengths
    first, last = starts[np.searchsorted(run, run)], ends[np.searchsorted(run, run, side="right") - 1]
    span = np.minimum(width, last - first)
    low = np.clip((starts + ends - span) / 2, first, last - span)
    since, until = np.searchsorted(ends, low + 1e-7), np.searchsorted(starts, low + span - 1e-7)
    counts = np.maximum(until - since, 0)
    window, place = expanded(counts)
    cell = since[window] + place
    overlap = np.minimum(ends[cell], (low + span)[window]) - np.maximum(starts[cell], low[window])
    firsts = np.append(0, np.cumsum(counts)).astype(np.int32)
    return sparse.csr_array((overlap / span[window], cell.astype(np.int32), firsts), (len(run), len(run)))


@dataclass(frozen=True)
class Means:
    """A mean about each of some points. Beside a singular point `value` is a wider one, and `regular` is less."""

    at: Floats
    value: Floats
    regular: Floats

    def where(self, chosen: Mask) -> "Means":
        return Means(self.at, self.value * chosen, self.regular * chosen)

    def peaks(self, group: Ints, count: int) -> list[Peak]:
        """The largest in each group. A point of group -1 is in none."""
        value = np.maximum(self.value, self.regular)
        among = np.flatnonzero((group >= 0) & (value > 1e-9))
        regular = np.zeros(count)
        np.maximum.at(regular, group[among], self.regular[among])
        found = [Peak()] * count
        for index in among[best_of_each(group[among], value[among])].tolist():
            x, y = self.at[index].tolist()
            found[group[index]] = Peak(float(value[index]), float(regular[group[index]]), (x, y))
        return found
