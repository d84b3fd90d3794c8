"""The rules of beams."""

from dataclasses import replace
from math import inf, nan, pi

from tests.reference import shear
from tests.reference.bars import Bars, read_bars
from tests.reference.beam import FAR
from tests.reference.bending import (
    check_crack,
    check_ductility,
    check_least_steel,
    cover_utilisation,
    most_steel,
    note_section,
)
from tests.reference.materials import BEAM_COVER, creep_factor
from tests.reference.record import holds, most, ratio, within


def check_beam(record, beam):
    concrete = beam.concrete
    record.note(fctm=10 * concrete.fctm, ecs=10 * concrete.ecs, self_weight=beam.self_weight, g=beam.g)
    record.note(p_d=beam.load("design"), p_qp=beam.load("lasting"), psi2=beam.combinations["lasting"][1])
    for check in (_check_detailing, _check_bending, _check_shear, _check_deflection):
        check(record, beam)


def _check_detailing(record, beam):
    concrete, sections = beam.concrete, beam.sections
    record.check("beam.width", 12 / beam.bw, otherwise=[10 / beam.bw])
    record.check("beam.concrete_class", concrete.least_class / concrete.fck)
    largest = max(section.bars.phi for section in sections.values())
    nominal = concrete.nominal_cover(BEAM_COVER)
    record.check("beam.cover", cover_utilisation(beam.cover, nominal, largest, beam.stirrups.phi))
    record.check("beam.steel.maximum", most_steel(sections["span"], [sections["1"], sections["2"]]))
    inside = beam.bw - 2 * (beam.cover + beam.stirrups.phi)
    for place, section in sections.items():
        bars = section.bars
        needed = max(2, bars.phi, 0.12 * beam.get("aggregate_size", 19))
        gaps = [
            (inside - sum(group.count * group.phi for group in layer)) / (count - 1)
            for layer in bars.layers
            if (count := sum(group.count for group in layer)) > 1
        ]
        if gaps:
            record.check("beam.bar.gap@" + place, ratio(needed, min(gaps)))
    if beam.h > 60:
        skin = read_bars(beam.get("skin"), beam.get("steel"))
        spacing = (skin.spacing or 0) / min(sections[beam.places[0]].d / 3, 20)
        record.check("beam.skin", ratio(min(0.1 * beam.bw, 5), skin.area), spacing)


def _with_compression_bars(beam, end, md):
    """The routes for bending and for ductility at a support that two of the bottom bars help."""
    section, bottom = beam.sections[end], beam.sections["span"].bars
    bar = max(bottom.layers[0], key=lambda group: group.phi)
    pair = Bars([replace(bar, count=2, area=2 * pi * bar.phi**2 / 4)])
    depth, limit = beam.cover + beam.stirrups.phi + bar.phi / 2, beam.concrete.depth_limit(hogging=True)
    mrd, xd = section.failure(pair, depth)
    return [ratio(md, mrd)], [xd / limit, ratio(md, section.moment(limit * section.d, pair, depth))]


def _moment_kept(beam, end):
    """A support that is too weak sheds down to its strength, or as far as 14.6.4.3 lets it."""
    section, md = beam.sections[end], beam.design[end]
    doubly, _ = _with_compression_bars(beam, end, md)
    if any(span and span.cantilever for span in (beam, beam.neighbour(end))) or holds(doubly[0]):
        return md
    delta = max(0.75, (0.56 if beam.concrete.high else 0.44) + 1.25 * section.xd)
    return min(md, max(section.mrd, delta * md))


def _redistributed(beam, end):
    """The worst utilisation of the spans beside a support that sheds moment."""
    if not within(_moment_kept(beam, end), beam.sections[end].mrd):
        return inf
    spans, caps = [span for span in (beam, beam.neighbour(end)) if span], {}
    for span in spans:
        for at in span.hogging:
            sides = [(span, at), *([(span.neighbour(at), FAR[at])] if span.neighbour(at) else [])]
            caps[span.id, at] = min(_moment_kept(*side) for side in sides)
    return most(*(ratio(span.effects("design", caps)["span"], span.sections["span"].mrd) for span in spans))


def _check_bending(record, beam):
    design, frequent = beam.design, beam.effects("frequent")
    for place in beam.places:
        section, md, routes, depths = beam.sections[place], design[place], [], []
        if section.hogging:
            routes, depths = _with_compression_bars(beam, place, md)
            routes.append(_redistributed(beam, place) if md > section.mrd else inf)
        note_section(record, place, section, md)
        record.check("beam.flexure@" + place, ratio(md, section.mrd), otherwise=routes)
        check_crack(record, "beam.crack@" + place, section, frequent[place], beam.h)
        if beam.deep:  # Plane sections do not stay plane, so no rule for a section in bending can be judged.
            record.check("beam.steel.minimum@" + place, nan)
            if beam.concrete.depth_limit(section.hogging):
                record.check("beam.ductility@" + place, nan)
        else:
            check_ductility(record, "beam.ductility@" + place, section, md, depths)
            check_least_steel(record, "beam.steel.minimum@" + place, section)


def _check_shear(record, beam):
    stirrups, spacings = beam.stirrups, []
    ends = {
        end: (beam.sections[end if end in beam.hogging else "span"], beam.design["shear_" + end])
        for end in beam.supported
    }
    wide = not within(beam.bw, 5 * beam.sections[beam.places[0]].d)
    as_a_slab = {end: vd / shear.vrd1(section) if wide else inf for end, (section, vd) in ends.items()}
    for end, (section, vd) in ends.items():
        vrd2, vrd3 = shear.vrd2(section), shear.vrd3(section, stirrups)
        record.note_at(end, vd=vd, vrd2=vrd2, vrd3=vrd3)
        record.check("beam.shear.strut@" + end, vd / vrd2)  # No angle of model II gives a stronger strut.
        routes = [shear.model_two(section, stirrups, vd), as_a_slab[end]]
        record.check("beam.shear.stirrups@" + end, vd / vrd3, otherwise=routes)
        spacings.append(stirrups.spacing / shear.widest_spacing(section, vd))
    record.check("beam.stirrups.spacing", *spacings)
    least = nan if beam.deep else shear.least_stirrups(beam.concrete, beam.bw, stirrups)
    record.check("beam.stirrups.minimum", least, otherwise=[most(*as_a_slab.values())])
    record.check("beam.stirrups.diameter", 0.5 / stirrups.phi, stirrups.phi / (beam.bw / 10))


def _inertia(beam, effects):
    at = {place: beam.sections[place].i_eq(effects[place]) for place in beam.places}
    if beam.cantilever:
        return at[beam.places[0]]
    return 0.7 * at["span"] + sum(0.15 * at.get(end, at["span"]) for end in "12")


def _check_deflection(record, beam):
    def deflection(effects, inertia):
        return ratio(1e6 * effects["deflection"], beam.concrete.ecs * inertia)

    lasting, creep = beam.effects("lasting"), creep_factor(beam.get("load_age", 1))
    section, inertia = beam.sections[beam.places[0]], _inertia(beam, lasting)
    immediate = deflection(lasting, inertia)
    live = deflection(beam.effects("live"), _inertia(beam, beam.effects("rare")))
    record.note(m_a=lasting[beam.places[0]], m_cr=section.m_cr, i_c=section.i_c, i_ii=section.i_ii, i_eq=inertia)
    record.note(alpha_f=creep, a_immediate=immediate, a_total=immediate * (1 + creep), a_live=live)
    length = 100 * beam.span * (2 if beam.cantilever else 1)
    record.check("beam.deflection.total", (immediate * (1 + creep) - beam.get("camber", 0)) / (length / 250))
    record.check("beam.deflection.live", live / (length / 350))
    if beam.get("camber"):
        record.check("beam.deflection.camber", nan if beam.deep else beam.get("camber") / (length / 350))
