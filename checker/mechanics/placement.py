"""Where a square load does most harm to one plate, which is 1 long in x and `ratio` long in y."""

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product

import numpy as np

from .panels import Kind
from .polynomials import Basis, Ends, pieces
from .ritz import Plate
from .supports import FIXED, FREE, Floats

COEFFICIENTS = 8  # of the polynomial on each piece
INTERVALS = 12  # between the stations of each piece
TOLERANCE = 1e-9  # looser than for a uniform load, since a search takes many solutions
GROWTH = 4.0  # of the pieces, away from the load
GAPS = np.array([0, 0.05, 0.12, 0.22, 0.35, *(0.5 * 2 ** (np.arange(12) / 2))])  # tried between the load and an edge
NEAR_FIXED = 2  # the gap from which the search for a hogging moment starts
NEAR_END = 0.55  # the moment along a long plate peaks with the load about this far from a short edge
MOMENTS = 4  # sagging and hogging, each way

Place = tuple[int, int]


class Track:
    """The places that the load may take in one direction, numbered from the first end."""

    def __init__(self, ends: Ends, length: float, patch: float) -> None:
        self.ends, self.length, self.patch = ends, length, patch
        travel = length - patch
        gaps = GAPS[: np.searchsorted(GAPS, 0.43 * travel)]  # the middle is a place too
        self.gaps: Floats = np.hstack([gaps, travel / 2, travel - gaps[::-1]])
        self.middle, self.last = len(gaps), 2 * len(gaps)
        self._bases: dict[int, tuple[Basis, int]] = {}

    def fold(self, place: int) -> int:
        """Between like ends, a place stands for its mirror image too."""
        return min(place, self.last - place) if self.ends[0] == self.ends[1] else place

    def starts(self, hogging: bool) -> list[int]:
        """Places near each peak that a moment may have. `hogging` is for that on a fixed end of this track."""
        places = {self.middle}
        for at, end in enumerate(self.ends):
            gaps = [0] if end == FREE else []
            if hogging and end == FIXED:
                gaps.append(NEAR_FIXED)
            elif self.length > 3 * NEAR_END:
                gaps.append(int(np.abs(GAPS + self.patch / 2 - NEAR_END).argmin()))
            places |= {self.fold(abs(at * self.last - min(gap, self.middle))) for gap in gaps}
        return sorted(places)

    def basis(self, place: int) -> tuple[Basis, int]:
        """Pieces that grow away from the load, and which of them it covers."""
        if place not in self._bases:
            before, after = self._graded(self.gaps[place]), self._graded(self.gaps[self.last - place])
            lengths = np.hstack([before[::-1], self.patch, after]) / self.length
            self._bases[place] = pieces(self.ends, lengths, COEFFICIENTS, INTERVALS), len(before)
        return self._bases[place]

    def _graded(self, gap: float) -> Floats:
        reach = 1 + 2 * gap / self.patch  # from the load's centre, in half patches
        count = int(np.ceil(np.log(reach) / np.log(GROWTH) - 1e-9))
        return np.diff(reach ** np.linspace(0, 1, count + 1)) * self.patch / 2


_track = lru_cache(maxsize=64)(Track)


def worst_moments(kind: Kind, ratio: float, patch: float) -> Floats:
    """Sagging and hogging in x, then in y, under a unit load placed for each in turn."""
    x, y = _track(kind.ends_x, 1.0, patch), _track(kind.ends_y, ratio, patch)

    @cache
    def moments(place_x: int, place_y: int) -> list[float]:
        (basis_x, piece_x), (basis_y, piece_y) = x.basis(place_x), y.basis(place_y)
        plate = Plate(basis_x, basis_y, ratio, kind.poisson, kind.twist)
        load = plate.pressure(piece_x, piece_y) / ratio
        sagging_x, hogging_x, sagging_y, hogging_y, _ = plate.effects(load, TOLERANCE)
        # Sagging peaks under the load; the ripples at a singular corner elsewhere must not pass for it.
        under = tuple(slice(piece * (INTERVALS + 1), (piece + 1) * (INTERVALS + 1)) for piece in (piece_x, piece_y))
        return [field.max() for field in (sagging_x[under], hogging_x, sagging_y[under], hogging_y)]

    def worst(effect: int) -> float:
        def moment(place: Place) -> float:
            return moments(x.fold(place[0]), y.fold(place[1]))[effect]

        starts = sorted(product(x.starts(effect == 1), y.starts(effect == 3)), key=moment, reverse=True)
        rivals = [start for start in starts[:3] if moment(start) >= 0.8 * moment(starts[0])]
        return max((_climb(moment, start, (x, y)) for start in rivals), default=0.0)

    present = (True, FIXED in kind.ends_x, True, FIXED in kind.ends_y)
    return np.array([max(worst(effect), 0.0) if present[effect] else 0.0 for effect in range(MOMENTS)])


def _climb(moment: Callable[[Place], float], place: Place, tracks: tuple[Track, Track]) -> float:
    """Step uphill to a peak, then add what parabolas through its neighbours show to lie between the places."""

    def moved(axis: int, step: int) -> Place:
        to = min(max(place[axis] + step, 0), tracks[axis].last)
        return (to, place[1]) if axis == 0 else (place[0], to)

    previous = None
    while place != previous:
        previous = place
        for axis, step in product((0, 1), (-1, 1)):
            while moment(moved(axis, step)) > moment(place):
                place = moved(axis, step)
    top = moment(place)
    for axis, track in enumerate(tracks):
        if 1 < place[axis] < track.last - 1:  # against an edge the moment changes too fast for a parabola
            back, forth = np.diff(track.gaps[place[axis] - 1 : place[axis] + 2])
            rise, fall = ((moment(place) - moment(moved(axis, step))) / run for step, run in ((-1, back), (1, forth)))
            if rise + fall > 0:
                top += (rise * forth - fall * back) ** 2 / (4 * (rise + fall) * (back + forth))
    return top
