"""A floor in plan against OpenSees, and ten times its area."""

import resource
from statistics import median
from time import process_time

from lajecheck.mechanics.floor.inputs import Case, Combination
from lajecheck.mechanics.floor.structure import meshed
from tests.benchmarks.run import MEMORY_UNIT
from tests.mechanics.floor import opensees
from tests.mechanics.floor.plans import bays, floor, uniform


def seconds(across, along, *, patterned=False):
    """From geometry to every member's forces."""
    geometry = bays(across, along)
    combination = uniform(geometry, opensees.LOAD)
    if patterned:
        combination = Combination(combination.permanent, tuple(Case({slab: 3}) for slab in range(across * along)))
    meshed.cache_clear()
    start = process_time()
    forces = floor(geometry, d=opensees.D, ei=opensees.EI, gj=opensees.GJ).forces(combination)
    assert all((forces.slabs, forces.beams, forces.columns))
    return process_time() - start


def rows():
    seconds(1, 1)
    pairs = [(seconds(4, 4), opensees.solved_bays(4).seconds) for _ in range(5)]
    small, theirs = map(median, zip(*pairs, strict=True))
    large = seconds(16, 10)
    patterned = seconds(16, 10, patterned=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * MEMORY_UNIT
    yield "OpenSees' analysis step / 4 × 4 bays", theirs / small, ">= 4", f"{theirs:.2f} s / {small:.2f} s"
    yield "Ten times the area, time", large / small, "<= 25", f"{large:.2f} s / {small:.2f} s"
    yield "  with 160 patterns of live load, GB", peak / 1e9, "<= 4", f"{patterned:.2f} s"
