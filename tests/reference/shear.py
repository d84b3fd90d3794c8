"""Shear strength of a section, in kN. Stirrups have two legs and are read over 100 cm."""

from math import asin, isnan, nan, pi, sin, tan

from tests.reference.record import ratio, within


def _fctd(fctm):
    return 0.7 * fctm / 1.4


def vrd1(section):
    concrete, web = section.concrete, section.bw * section.d
    fctd = _fctd(concrete.tensile_strength(min(concrete.fck, 60)))
    return 0.25 * fctd * max(1, 1.6 - section.d / 100) * (1.2 + 40 * min(0.02, section.bars.area / web)) * web


def vrd2(section):
    return 0.27 * (1 - section.concrete.fck / 250) * section.concrete.fcd * section.bw * section.d


def concrete_share(section):
    return 0.6 * _fctd(section.concrete.fctm) * section.bw * section.d


def _stirrup_share(section, stirrups, highest_stress=43.5):
    return 2 * stirrups.area / 100 * 0.9 * section.d * min(stirrups.fyk / 1.15, highest_stress)


def vrd3(section, stirrups, highest_stress=43.5):
    return concrete_share(section) + _stirrup_share(section, stirrups, highest_stress)


def slab_stirrup_stress(h):
    return 25 + 18.5 * min(1, max(0, (h - 15) / 20))


def model_two(section, stirrups, vd):
    """The lowest utilisation of the stirrups over the angles at which the strut holds."""
    if not vd <= vrd2(section):
        return ratio(vd, vrd2(section))
    flattest, vc0 = max(pi / 6, asin(vd / vrd2(section)) / 2), concrete_share(section)

    def strength(angle):
        strut = vrd2(section) * sin(2 * angle)
        return vc0 * min(1, (strut - vd) / (strut - vc0)) + _stirrup_share(section, stirrups) / tan(angle)

    return ratio(vd, max(strength(flattest + (pi / 4 - flattest) * step / 200) for step in range(201)))


def least_stirrups(concrete, bw, stirrups):
    """The utilisation of 17.4.1.1.1."""
    return ratio(0.2 * concrete.fctm / min(stirrups.fyk, 50), 2 * stirrups.area / 100 / bw)


def widest_spacing(section, vd):
    if isnan(vd):
        return nan
    return min(0.6 * section.d, 30) if within(vd, 0.67 * vrd2(section)) else min(0.3 * section.d, 20)
