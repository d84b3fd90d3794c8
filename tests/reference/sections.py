"""One reinforced section. Sizes are in cm, areas in cm², forces in kN and moments in kN·m."""

from dataclasses import dataclass
from functools import cached_property
from math import inf, isnan, nan

from tests.reference.bars import Bars
from tests.reference.materials import ES, Concrete
from tests.reference.record import ratio


def root(rising, low, high):
    """Where a rising function crosses zero."""
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return high


@dataclass
class Section:
    """A web `bw` by `h`, with a flange `bf` by `hf` at the top unless `hf` is 0. `bars` are in tension at `d`."""

    concrete: Concrete
    bw: float
    h: float
    bars: Bars
    d: float
    hogging: bool = False
    bf: float = 0
    hf: float = 0

    @property
    def shape(self):
        return "rectangle" if not self.hf else "inverted T" if self.hogging else "T"

    @property
    def area(self):
        return self.bw * self.h + (self.bf - self.bw) * self.hf

    @cached_property
    def _centroid(self):
        return (self.bw * self.h**2 + (self.bf - self.bw) * self.hf**2) / 2 / self.area

    @property
    def i_c(self):
        return (self.bw * self.h**3 + (self.bf - self.bw) * self.hf**3) / 3 - self.area * self._centroid**2

    @property
    def modulus(self):
        return self.i_c / (self._centroid if self.hogging else self.h - self._centroid)

    def _compressed(self, depth):
        """The concrete within `depth` of the compressed face, as rectangles (width, depth) from that face."""
        overhang = 0 if self.hogging else self.bf - self.bw
        return (self.bw, depth), (overhang, min(depth, self.hf))

    def block_force(self, x):
        parts = self._compressed(self.concrete.block_depth * x)
        return self.concrete.block_stress * sum(b * y for b, y in parts)

    def block_moment(self, x):
        parts = self._compressed(self.concrete.block_depth * x)
        return self.concrete.block_stress * sum(b * y * (self.d - y / 2) for b, y in parts) / 100

    def _tension(self, bars, depth, x):
        stress = ES * self.concrete.ultimate_strain * (depth - x) / x
        return sum(group.area * max(-group.fyk / 1.15, min(group.fyk / 1.15, stress)) for group in bars)

    def failure(self, compressed=(), at=0):
        """The resisting moment and x/d, with the `compressed` bars `at` a depth from the compressed face."""
        if not self.bars:
            return 0.0, 0.0

        def net_compression(x):
            return self.block_force(x) - self._tension(self.bars, self.d, x) - self._tension(compressed, at, x)

        x = root(net_compression, 0, self.d)
        return self.moment(x, compressed, at), x / self.d

    def moment(self, x, compressed, at):
        """Of the block and the `compressed` bars, about the tension bars."""
        return self.block_moment(x) - self._tension(compressed, at, x) * (self.d - at) / 100

    @cached_property
    def mrd(self):
        return self.failure()[0]

    @cached_property
    def xd(self):
        return self.failure()[1]

    def least_steel(self):
        """ρmin·Ac, and a list of what is admitted in its place."""
        table = self.concrete.rho_min(self.shape) * self.area
        if self.bars.fyk == 25:
            return self._steel_for_least_moment(), []
        if self.hf and self.concrete.edition >= 2014:
            return self._steel_for_least_moment(), [table]
        return table, []

    def _steel_for_least_moment(self):
        moment = 0.8 * self.modulus * 1.3 * self.concrete.fctm / 100
        deepest = self.d / self.concrete.block_depth
        if moment > self.block_moment(deepest):
            return nan
        x = root(lambda x: self.block_moment(x) - moment, 0, deepest)
        return max(self.block_force(x) / self.bars.mean_fyd, 0.0015 * self.area)

    @property
    def m_cr(self):
        """For deflection, where plain bars halve it."""
        return self._cracking_moment / (2 if self.bars.fyk == 25 else 1)

    @property
    def _cracking_moment(self):
        alpha = {"rectangle": 1.5, "T": 1.2, "inverted T": 1.3 if self.concrete.edition >= 2014 else 1.2}
        return alpha[self.shape] * self.concrete.fctm * self.modulus / 100

    def cracked(self, modular_ratio):
        """The depth of the neutral axis and the inertia in stage II."""
        steel = modular_ratio * self.bars.area
        x = root(lambda x: sum(b * y * (x - y / 2) for b, y in self._compressed(x)) - steel * (self.d - x), 0, self.d)
        return x, sum(b * (x**3 - (x - y) ** 3) / 3 for b, y in self._compressed(x)) + steel * (self.d - x) ** 2

    @cached_property
    def i_ii(self):
        return self.cracked(ES / self.concrete.ecs)[1]

    def i_eq(self, moment):
        if isnan(moment):
            return nan
        share = min(1, ratio(self.m_cr, moment)) ** 3
        return min(self.i_c, share * self.i_c + (1 - share) * self.i_ii)

    def crack_width(self, moment, reach):
        """In mm. The concrete around the bars goes no deeper than `reach`."""
        if isnan(moment):
            return nan
        if moment < 0.7 * self._cracking_moment:
            return 0.0
        if not self.bars:
            return inf
        bars, (x, inertia) = self.bars, self.cracked(15)
        stress = 15 * 100 * moment * (self.d - x) / inertia
        width = sum(group.count for group in bars) * min(bars.spacing, 15 * bars.phi) if bars.spacing else self.bw
        rho = bars.area / (width * min(reach, self.h - self.d + 7.5 * bars.phi))
        factor = 10 * bars.phi * stress / (12.5 * self.concrete.bond(bars.fyk) * ES)
        return factor * min(3 * stress / self.concrete.fctm, 4 / rho + 45)
