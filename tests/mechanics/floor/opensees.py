"""A floor of square bays on beams and pinned columns in OpenSees: DKGQ shells and elastic beams."""

import ctypes
from importlib.util import find_spec
from itertools import pairwise, product
from pathlib import Path
from time import process_time
from typing import NamedTuple

from tests.mechanics.floor.plans import NU

E, THICKNESS = 27e6, 0.12
D, EI, GJ, LOAD = E * THICKNESS**3 / (12 * (1 - NU**2)), 56e3, 1.7e3, 7.7


class Solved(NamedTuple):
    seconds: float  # of the analysis step alone
    displacement: float
    reactions: list[float]
    sagging: float  # of the beam from the origin along X
    hogging: float


def library():
    # The Linux wheel brings its own BLAS, but does not tell the loader where it is.
    if spec := find_spec("openseespylinux"):
        for name in ("libquadmath.so.0", "libgfortran.so.4", "libblas.so.3"):
            if (path := Path(spec.origin).parent / "lib" / name).exists():
                ctypes.CDLL(str(path))
    import openseespy.opensees

    return openseespy.opensees


def solved_bays(bays, span=5.0, divisions=20, system="UmfPack"):
    """The slab is clamped to the beams. Freedoms in the floor's plane are fixed, so the unknowns are a plate's."""
    ops, count, step = library(), bays * divisions + 1, span / divisions

    def node(i, j):
        return 1 + i * count + j

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, j in product(range(count), repeat=2):
        ops.node(node(i, j), i * step, j * step, 0.0)
        ops.fix(node(i, j), 1, 1, int(i % divisions == j % divisions == 0), 0, 0, 1)
        area = step**2 / 2 ** ((i in (0, count - 1)) + (j in (0, count - 1)))
        ops.load(node(i, j), 0.0, 0.0, -LOAD * area, 0.0, 0.0, 0.0)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    pieces = [(line, a, b) for line in range(0, count, divisions) for a, b in pairwise(range(count))]
    beams = [(node(a, n), node(b, n)) for n, a, b in pieces] + [(node(n, a), node(n, b)) for n, a, b in pieces]
    for tag, ends in enumerate(beams, 1):
        ops.element("elasticBeamColumn", tag, *ends, 1.0, 1.0, 1.0, GJ, EI, EI, 1)
    ops.section("ElasticMembranePlateSection", 1, E, NU, THICKNESS, 0.0)
    for tag, (i, j) in enumerate(product(range(count - 1), repeat=2), len(beams) + 1):
        ops.element("ShellDKGQ", tag, node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1), 1)
    ops.system(system)
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    start = process_time()
    if ops.analyze(1):
        raise RuntimeError("OpenSees did not solve the floor")
    seconds = process_time() - start
    ops.reactions()
    moments = [ops.eleResponse(tag, "localForce")[10] for tag in range(1, divisions + 1)]
    reactions = [ops.nodeReaction(node(i, j), 3) for i, j in product(range(0, count, divisions), repeat=2)]
    return Solved(
        seconds, max(-ops.nodeDisp(tag, 3) for tag in ops.getNodeTags()), reactions, -min(moments), max(moments)
    )
