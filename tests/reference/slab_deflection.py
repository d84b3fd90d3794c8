"""A slab's deflections, in cm, and its vibration."""

from math import isnan, nan, sqrt

from tests.reference.materials import creep_factor
from tests.reference.record import within
from tests.reference.slab_forces import POISSON, grillage, panel, under_self_weight

CRITICAL_FREQUENCY = {"gym": 8, "dance_hall": 7, "office": 4, "assembly_fixed": 3.5}


def _governing_place(slab, forces):
    if slab.cantilever:
        return slab.carrying[0]
    return slab.axes if not slab.two_way else "x" if within(forces.moments["y"], forces.moments["x"]) else "y"


def _inertia(slab, place, forces):
    return slab.sections[place].i_eq(forces.moments[place] * slab.strip / 100)


def _deflection(slab, forces, inertia, poisson=POISSON):
    rigidity = slab.concrete.ecs * inertia / slab.strip / 100  # kN·m² a metre
    if not rigidity:
        return nan
    return 100 * forces.deflection / rigidity * (1 - poisson**2 if slab.two_way else 1)


def check_deflection(record, slab):
    lasting = panel(slab, "lasting")
    place = _governing_place(slab, lasting)
    section, inertia = slab.sections[place], _inertia(slab, place, lasting)
    creep, camber = creep_factor(slab.get("load_age", 1)), slab.get("camber", 0)
    immediate = _deflection(slab, lasting, inertia)
    total = immediate * (1 + creep)
    live = _deflection(slab, panel(slab, "live"), _inertia(slab, place, panel(slab, "rare")))
    record.note(alpha_f=creep, a_immediate=immediate, a_total=total, a_live=live, i_eq=inertia)
    if not isnan(inertia):
        record.note(m_a=lasting.moments[place] * slab.strip / 100, m_cr=section.m_cr)
        record.note(i_c=section.i_c, i_ii=section.i_ii)

    length = 100 * slab.span[slab.lowest] * (2 if slab.cantilever else 1)
    record.check("deflection.total", (total - camber) / (length / 250))
    record.check("deflection.live", live / (length / 350))
    if camber:
        record.check("deflection.camber", camber / (length / 350))
    if slab.get("walls"):
        before = _deflection(slab, under_self_weight(slab), inertia)
        record.check("deflection.walls", (total - before) / min(1, _length_along_walls(slab) / 500))
    if slab.type == "ribbed" and slab.two_way and not slab.free:
        grid = grillage(slab)
        sag = _deflection(slab, grid, _inertia(slab, place, grid), poisson=0)
        record.check("deflection.grillage", (sag * (1 + creep) - camber) / (length / 250))
    if needed := max(1.2 * CRITICAL_FREQUENCY.get(slab.use, 0), 3 if slab.edition == 2026 else 0):
        record.check("vibration.frequency", needed / (0.18 * sqrt(981 / immediate)))


def _length_along_walls(slab):
    """The width of a strip with free sides is no span."""
    longest = 2 * slab.span[slab.lowest]
    axis = slab.get("wall_direction", slab.lowest if len(slab.free) > 1 else slab.shorter)
    return 100 * (longest if slab.cantilever else min(slab.span[axis], longest))
