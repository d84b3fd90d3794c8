"""The rules of every slab, and those of solid slabs, apart from deflection and wheels."""

from math import isnan, sqrt

from tests.reference import shear
from tests.reference.bending import (
    check_crack,
    check_ductility,
    check_least_steel,
    cover_utilisation,
    most_steel,
    note_section,
)
from tests.reference.loads import least_live_load
from tests.reference.materials import SLAB_COVER
from tests.reference.record import holds, ratio
from tests.reference.slab import EDGES, OTHER, ends
from tests.reference.slab_forces import analysable, moments, shears


def check_loads(record, slab):
    record.note(lx=slab.span["x"], ly=slab.span["y"], self_weight=slab.self_weight, g=slab.g, gamma_n=slab.gamma_n)
    record.note(p_d=slab.load("design"), p_qp=slab.load("lasting"), psi2=slab.combinations["lasting"][1])
    needed = least_live_load(slab.use, slab.load_edition, slab.get("vehicle_weight", 30), slab.span[slab.lowest])
    record.check("load.live", ratio(needed, slab.live))
    if slab.use.startswith("balcony") and slab.free:
        record.check("load.edge", ratio(2, slab.get("edge_live", 0)))
        record.check("load.guard", ratio(1.1 if slab.load_edition == 2019 else 0.8, slab.get("edge_moment", 0)))
    if not slab.cantilever and any(slab.fixed(edge) and not slab.is_rib_side(edge) for edge in EDGES):
        record.check("load.pattern", slab.live / 5, slab.live / (slab.load("rare") / 2))


def check_durability(record, slab):
    concrete, strict = slab.concrete, slab.get("strict_control", False)
    record.note(fctm=10 * concrete.fctm, ecs=10 * concrete.ecs)
    record.check("concrete.class", concrete.least_class / concrete.fck)
    nominal = concrete.nominal_cover(SLAB_COVER, strict, precast=slab.type == "lattice")
    bottom = max(slab.bars[axis].phi for axis in "xy")
    record.check("cover.bottom", cover_utilisation(slab.cover, nominal, bottom, slab.stirrups.phi))
    top = max(slab.bars[edge].phi for edge in EDGES)
    if top or slab.hogging:
        nominal = 1.5 if slab.get("screed") else concrete.nominal_cover(SLAB_COVER, strict)
        record.check("cover.top", max(nominal, top) / slab.cover_top)


def _hinge_moment(slab, edge):
    """Per metre. Between two slabs the line forms in the weaker."""
    return min(100 * one.sections[at].mrd / one.strip for one, at in [(slab, edge), *slab.neighbours(edge)])


def collapse_load(slab):
    """By yield lines, in kN/m²; None where a section has no steel."""
    reduced = []
    for axis in slab.axes:
        edges = [_hinge_moment(slab, edge) if slab.fixed(edge) else None for edge in ends(axis)]
        m = min([slab.sections[axis].mrd, *(edge / 1.5 for edge in edges if edge is not None)])
        if not m:
            return None
        reduced.append(2 * slab.span[axis] / sum(sqrt(m + (edge or 0)) for edge in edges))
    r = min(reduced) / max(reduced) if slab.two_way else 0
    return 24 / (min(reduced) * (sqrt(3 + r * r) - r)) ** 2


def _yield_line_route(record, slab, places):
    panel = not (slab.ribs or slab.cantilever or (slab.two_way and slab.free))
    if not (panel and analysable(slab) and (load := collapse_load(slab))):
        return []
    record.note(p_collapse=load)
    deepest = max(slab.sections[place].xd for place in places)
    return [slab.load("design") / load] if holds(deepest / (0.15 if slab.concrete.high else 0.25)) else []


def check_bending(record, slab):
    design, frequent = moments(slab, "design"), moments(slab, "frequent")
    hinges = slab.sagging + [edge for edge in slab.carrying if slab.fixed(edge)]
    yield_lines = _yield_line_route(record, slab, hinges)
    for place in slab.sagging + slab.hogging:
        section, md = slab.sections[place], design[place]
        at = f"{'top' if section.hogging else 'bottom'}@{place}"
        note_section(record, place, section, md)
        # No yield line relieves the moment of a cantilever next door.
        relieved = place in hinges and not isnan(md)
        record.check("flexure." + at, ratio(md, section.mrd), otherwise=yield_lines if relieved else [])
        check_ductility(record, "ductility." + at, section, md)
        check_least_steel(record, "steel.minimum." + at, section, 0.67 if slab.two_way and place in "xy" else 1)
        reach = slab.hf if slab.ribs and section.hogging else slab.h
        check_crack(record, "crack." + at, section, frequent[place], reach)
    for edge in set(EDGES) - set(slab.hogging):
        section = slab.sections[edge]
        if slab.fixed(edge) and slab.solid_on_four_supports:
            record.check("flexure.side@" + edge, ratio(design[edge], section.mrd))
        if edge in slab.carrying and section.bars and slab.edition >= 2014:
            check_least_steel(record, "steel.minimum.edge@" + edge, section, 0.67)
    if slab.cantilever and slab.edition == 2026:
        bottom = slab.sections[slab.axes]
        record.confirm("cantilever.bottom_steel", bool(bottom.bars))
        record.check("cantilever.bottom_capacity", ratio(moments(slab, "permanent")[slab.carrying[0]], bottom.mrd))


def check_bars(record, slab):
    axes = slab.axes if slab.ribs else "xy"
    ways = [(slab.sections[axis], [slab.sections[edge] for edge in ends(axis)]) for axis in axes]
    record.check("steel.maximum", *(most_steel(bottom, tops) for bottom, tops in ways))
    record.check("bar.diameter", max(bars.phi for bars in slab.bars.values()) / (slab.h / 8))


def check_solid(record, slab):
    as_cantilever = (7 if slab.edition == 2003 else 10) * slab.cantilever
    record.check("thickness.minimum", max(slab.least_thickness, as_cantilever) / slab.h)
    for place in slab.sagging + slab.hogging:
        if bars := slab.bars[place]:
            limit = 15 * bars.phi if slab.edition >= 2023 and bars.phi >= 2 else min(2 * slab.h, 20)
            routes = [bars.spacing / 33] if place == OTHER[slab.lowest] else []
            name = f"bar.spacing.{'top' if place in EDGES else 'bottom'}@{place}"
            record.check(name, bars.spacing / limit, otherwise=routes)
    if not slab.two_way and not slab.cantilever:
        main, across = slab.sections[slab.axes], slab.bars[OTHER[slab.axes]]
        least = slab.sections[OTHER[slab.axes]].least_steel()[0]
        record.check("steel.secondary", ratio(max(0.2 * main.bars.area, 0.9, least / 2), across.area))
        if across:
            record.check("bar.spacing.bottom@" + OTHER[slab.axes], across.spacing / 33)


def shear_strengths(slab, edge):
    """The strength that the rule asks for, then any that is admitted in its place."""
    section = slab.shear_section(edge)
    stress = 43.5 if slab.ribs_are_beams else shear.slab_stirrup_stress(slab.h)
    truss = min(shear.vrd2(section), shear.vrd3(section, slab.stirrups, stress))
    if slab.ribs_are_beams:
        return [truss, shear.vrd1(section)]
    return [max(shear.vrd1(section), truss if slab.stirrups else 0)]


def check_shear(record, slab):
    for edge, vd in shears(slab, "design").items():
        main, *others = (vd / strength for strength in shear_strengths(slab, edge))
        record.check("shear.capacity@" + edge, main, otherwise=others)
        record.note_at(edge, vd=vd, vrd1=shear.vrd1(slab.shear_section(edge)))
