"""A floor in plan against OpenSees, and ten times its area: python -m tests.benchmarks.floors"""

import resource
import sys
from time import process_time

from lajecheck.mechanics.floor.inputs import Case, Combination
from tests.mechanics.floor import opensees
from tests.mechanics.floor.plans import bays, floor, uniform

MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024


def seconds(across, along, *, patterned=False):
    """From geometry to every member's forces and deflection."""
    geometry = bays(across, along)
    combination = uniform(geometry, opensees.LOAD)
    if patterned:
        combination = Combination(combination.permanent, tuple(Case({slab: 3}) for slab in range(across * along)))
    start = process_time()
    forces = floor(geometry, d=opensees.D, ei=opensees.EI, gj=opensees.GJ).forces(combination)
    assert all((forces.slabs, forces.beams, forces.columns, forces.slab_deflections))
    return process_time() - start


def rows():
    seconds(1, 1)
    small, large = seconds(4, 4), seconds(16, 10)
    patterned = seconds(16, 10, patterned=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * MEMORY_UNIT
    theirs = opensees.solved_bays(4).seconds
    yield "OpenSees' analysis step / 4 × 4 bays", theirs / small, ">= 4", f"{theirs:.2f} s / {small:.2f} s"
    yield "Ten times the area, time", large / small, "<= 25", f"{large:.2f} s / {small:.2f} s"
    yield "  then 160 patterns on that mesh, GB", peak / 1e9, "<= 4", f"{patterned:.2f} s"


if __name__ == "__main__":
    for work, ratio, target, detail in rows():
        print(f"{work:42}{ratio:12.2f}  {target:9}{detail}")
