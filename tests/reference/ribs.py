"""Ribs and their flange: NBR 6118, 13.2.4.2, and NBR 14859."""

from math import nan

from tests.reference import shear
from tests.reference.bars import read_bars
from tests.reference.record import most, ratio, within
from tests.reference.sections import Section
from tests.reference.slab import EDGES
from tests.reference.slab_forces import shears
from tests.reference.solvers import plate

STANDARD_HEIGHTS = {
    7: (10, 11, 12),
    8: (11, 12, 13),
    10: (14, 15),
    12: (16, 17),
    16: (20, 21),
    20: (24, 25),
    24: (29, 30),
    29: (34, 35),
}
SIMPLE_EDGES = dict.fromkeys(EDGES, "simple")


def flange_section(slab):
    return Section(slab.concrete, 100, slab.hf, read_bars(slab.get("mesh"), slab.get("steel")), slab.hf / 2)


def flange_moment(slab, live):
    """The design moment under the flange's permanent load and a uniform `live` load."""
    clear = (slab.strip - slab.bw) / 100
    coefficient = plate({"x": 1, "y": 1}, SIMPLE_EDGES, load=1)[0]["x"] if slab.two_way else 1 / 8
    return 1.4 * (0.25 * slab.hf + slab.get("finishes") + slab.get("walls", 0) + live) * coefficient * clear**2


def _least_flange(slab):
    pipe = slab.get("pipe", 0)
    around_pipes = 4 + pipe / 10 * (2 if slab.get("pipes_cross") else 1)
    if slab.edition == 2003:
        # That edition is silent on larger conduits, so only a flange that is clearly thin or thick can be judged.
        return nan if pipe > 12.5 and 4 <= slab.hf < around_pipes else 4 if pipe else 3
    return around_pipes if pipe > 10 else 5 if pipe else 4


def _stirrup_spacings(slab):
    """Utilisations. Stirrups that the strength relies on are also spaced as a beam's."""
    yield slab.stirrups.spacing / 20
    for edge, vd in shears(slab, "design").items() if slab.ribs_are_beams else ():
        section = slab.shear_section(edge)
        if not within(vd, max(shear.vrd1(section), shear.concrete_share(section))):
            yield slab.stirrups.spacing / shear.widest_spacing(section, vd)


def check_ribs(record, slab):
    record.check("rib.flange_thickness", (slab.strip - slab.bw) / 15 / slab.hf, _least_flange(slab) / slab.hf)
    record.check("rib.width", 5 / slab.bw)
    record.check("rib.spacing", slab.strip / 110, otherwise=[slab.least_thickness / slab.hf])
    if slab.strip > 65:
        record.note(md_flange=flange_moment(slab, slab.live))
        record.check("rib.flange_bending", ratio(flange_moment(slab, slab.live), flange_section(slab).mrd))
    if slab.ribs_are_beams:
        unreinforced = [vd / shear.vrd1(slab.shear_section(edge)) for edge, vd in shears(slab, "design").items()]
        exempt = [most(*unreinforced)] if slab.strip <= 110 else []
        record.check("rib.stirrups", shear.least_stirrups(slab.concrete, slab.bw, slab.stirrups), otherwise=exempt)
    if slab.stirrups:
        record.check("rib.stirrup_spacing", *_stirrup_spacings(slab))
    (_check_lattice if slab.type == "lattice" else _check_mesh)(record, slab)


def _check_mesh(record, slab):
    flange = flange_section(slab)
    mesh, least = flange.bars.area, flange.least_steel()[0]
    if slab.two_way:
        record.check("rib.mesh", ratio(0.67 * least, mesh))
        return
    main = slab.bars[slab.carrying[0] if slab.cantilever else slab.axes].area * 100 / slab.strip
    secondary = max(0.9, least / 2)
    record.check("rib.mesh", ratio(max(0.2 * main, secondary), mesh), otherwise=[ratio(secondary, mesh)])


def _check_lattice(record, slab):
    mesh, h, span = flange_section(slab).bars, slab.h, slab.span[slab.lowest]
    record.check("lattice.topping", (3 if h <= 11 else 4 if h <= 24 else 5) / slab.hf)
    record.confirm("lattice.height", h in STANDARD_HEIGHTS.get(h - slab.hf, ()))
    record.check("lattice.spacing", (40 if h <= 13 else 42) / slab.strip)
    record.check("lattice.mesh", ratio(0.9 if mesh.fyk == 25 else 0.6, mesh.area))
    if mesh:
        record.check("lattice.mesh_spacing", 3 * mesh.spacing / 100)
    if not slab.two_way and within(4, span):
        record.check("lattice.transverse_ribs", ratio(2 if within(6, span) else 1, slab.get("transverse_ribs")))
    record.check("lattice.load_test", span / 6, slab.live / 5, slab.span["x"] * slab.span["y"] / 200)
