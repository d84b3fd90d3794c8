"""How much faster a slab's plate coefficients come than from scikit-fem: python -m tests.benchmarks.plates"""

from time import perf_counter

import numpy as np

from lajecheck.mechanics import plate, polynomials
from lajecheck.mechanics.supports import FIXED, SIMPLE
from tests.mechanics import finite_elements
from tests.mechanics.columns import both_ways

SLABS = 100_000
EDGES, RATIO, POISSON = "CSCS", 1.4, 0.2


def seconds_per_slab() -> float:
    """Two sagging moments, four hogging moments and the deflection, for mixed edges, with nothing solved before."""
    random = np.random.default_rng(0)
    lx, ly = random.uniform(3, 7, (2, SLABS))
    x1, x2, y1, y2 = random.choice([SIMPLE, FIXED], (4, SLABS))
    material = np.full(SLABS, POISSON), np.ones(SLABS)
    for cached in (plate._uniform, polynomials.whole, polynomials._legendre):
        cached.cache_clear()
    start = perf_counter()
    for row in ((lx, ly, x1, x2, y1, y2), (lx, ly, x2, x1, y1, y2), (ly, lx, y1, y2, x1, x2), (ly, lx, y2, y1, x1, x2)):
        plate.plate_coefficients(*row, *material)
    return (perf_counter() - start) / SLABS


def finite_element_seconds() -> float:
    """One plate, on the coarsest even mesh of cubic elements whose moments are all within 1 %."""
    exact = both_ways(plate.plate_coefficients, 1, RATIO, EDGES, POISSON, 1)
    for divisions in range(2, 41):
        start = perf_counter()
        grid = np.linspace(0, 1, divisions + 1), np.linspace(0, RATIO, round(RATIO * divisions) + 1)
        model = finite_elements.Plate(*grid, EDGES, POISSON)
        effects = model.effects(model.pressure())
        seconds = perf_counter() - start
        if np.allclose(effects, exact, rtol=0.01, atol=0):
            return seconds
    raise RuntimeError("scikit-fem and the Ritz solution do not agree within 1 %")


def plate_speed_ratio() -> float:
    return finite_element_seconds() / seconds_per_slab()


if __name__ == "__main__":
    theirs, ours = finite_element_seconds(), seconds_per_slab()
    print(f"scikit-fem {theirs:.3f} s, lajecheck {ours * 1e6:.1f} µs a slab: {theirs / ours:,.0f} times as fast")
