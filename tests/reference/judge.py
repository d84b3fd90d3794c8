"""A second, scalar calculation of the whole method, which shares only the solvers with the checker."""

from tests.reference import slab_checks
from tests.reference.beam import Beam
from tests.reference.beam_checks import check_beam
from tests.reference.garages import check_garage
from tests.reference.record import Record
from tests.reference.ribs import check_ribs
from tests.reference.slab import Slab
from tests.reference.slab_deflection import check_deflection


def judge(design):
    """For each member's id: its `checks`, `values` and `utilisations`, and the checks too `borderline` to compare.

    The design is complete, with English keys and bare numbers. `given` and `claims` are not read.
    """
    standards, defaults = design["standards"], design.get("defaults", {})
    slabs, beams, found = {}, {}, {}
    for fields in design.get("slabs", ()):
        slabs[fields["id"]] = Slab(defaults | fields, standards, slabs)
    for fields in design.get("beams", ()):
        beams[fields["id"]] = Beam(defaults | fields, standards, beams, slabs)
    for members, check in ((slabs, _check_slab), (beams, check_beam)):
        for name, member in members.items():
            record = Record()
            check(record, member)
            found[name] = vars(record)
    return found


def _check_slab(record, slab):
    slab_checks.check_loads(record, slab)
    slab_checks.check_durability(record, slab)
    slab_checks.check_bending(record, slab)
    slab_checks.check_bars(record, slab)
    slab_checks.check_shear(record, slab)
    check_deflection(record, slab)
    (check_ribs if slab.ribs else slab_checks.check_solid)(record, slab)
    if slab.use == "garage":
        check_garage(record, slab)
