"""Continuous elastic beams on rigid supports, with the exact envelope of pattern loading. One row is one span."""

from typing import NamedTuple

import numpy as np

from .chains import EndMoments, end_moments, sound_rows
from .span import BeamEffects, Spans, magnitudes, peak
from .supports import FREE, Floats, Indices, all_finite, are_supports, scatter

__all__ = ["BeamEffects", "Chains", "Envelopes", "beam_envelopes", "continuous_beam", "midspan_hogging"]

CASES = (0, 1, 2)  # the axes of EndMoments before the row


class Chains(NamedTuple):
    """`following` is the row that end 2 continues into, or -1. `points` holds (at, dead, live) for each point load.

    The fixity of a fixed outer end runs from 0, a pin, to 1, a clamp: it is the share of a clamp's moment that the
    end's spring would take if the span's other end were a pin.
    """

    following: Indices
    span: Floats
    stiffness: Floats
    end_1: Floats
    end_2: Floats
    least_load: Floats
    full_load: Floats
    points: Floats
    permanent_factor: Floats
    live_factor: Floats
    pattern: Floats
    fixity_1: Floats
    fixity_2: Floats


class Envelopes(NamedTuple):
    x: Floats
    moment_max: Floats
    moment_min: Floats
    shear_max: Floats
    shear_min: Floats


def continuous_beam(chains: Chains, cap_1: Floats | None = None, cap_2: Floats | None = None) -> BeamEffects:
    """The largest effects in each span, as magnitudes; the deflection is downwards, and × the span's own EI.

    The caps limit the hogging moments from which the sagging and the shears are found, but for an overhang, which
    cannot shed any.
    """
    count = len(chains.span)
    if (solved := solve(chains)) is None:
        return BeamEffects(*np.full((len(BeamEffects._fields), count), np.nan))
    rows, spans, (moment_1, moment_2, drop_1, drop_2) = solved
    kept = moment_1, moment_2
    if cap_1 is not None and cap_2 is not None:
        caps = np.array([cap_1[rows], cap_2[rows]])
        overhang = (chains.end_1[rows] == FREE) | (chains.end_2[rows] == FREE)
        floor_1, floor_2 = np.where(overhang & ~np.isnan(caps), -np.inf, -caps)
        kept = np.maximum(moment_1, floor_1), np.maximum(moment_2, floor_2)
    effects = [
        spans.sagging(*kept).max(axis=CASES),
        -moment_1.min(axis=CASES),
        -moment_2.min(axis=CASES),
        np.abs(spans.shear(np.zeros(len(rows)), *kept)).max(axis=CASES),
        np.abs(spans.shear(spans.length, *kept)).max(axis=CASES),
        peak(spans.deflected(moment_1[0, 0], moment_2[0, 0], drop_1, drop_2), spans.length).max(axis=0),
    ]
    return magnitudes(effects, rows, count)


def midspan_hogging(chains: Chains) -> Floats:
    """The largest hogging moment at the middle of each span, or zero."""
    hogging = np.full(len(chains.span), np.nan)
    if (solved := solve(chains)) is not None:
        rows, spans, (moment_1, moment_2, _, _) = solved
        hogging[rows] = np.maximum(0, -spans.moment(spans.length / 2, moment_1, moment_2).min(axis=CASES))
    return hogging


def beam_envelopes(chains: Chains, stations: int = 21) -> Envelopes:
    """Signed envelopes, sagging positive, at even stations and on both sides of each point load."""
    count = len(chains.span)
    if (solved := solve(chains)) is None:
        return Envelopes(*np.full((len(Envelopes._fields), count, stations + 2 * chains.points.shape[1]), np.nan))
    rows, spans, (moment_1, moment_2, _, _) = solved
    x = np.vstack([spans.at, np.linspace(0, 1, stations)[:, None] * spans.length, spans.at])
    order = np.argsort(x, axis=0, kind="stable")
    x = np.take_along_axis(x, order, axis=0)
    cases, after = (1, 2, 3), np.expand_dims(order >= len(spans.at), (1, 2, 3))
    moment = spans.moment(np.expand_dims(x, cases), moment_1, moment_2)
    shear = spans.shear(np.expand_dims(x, cases), moment_1, moment_2, after)
    curves = np.array([x, moment.max(cases), moment.min(cases), shear.max(cases), shear.min(cases)])
    return Envelopes(*scatter(curves, rows, count).transpose(0, 2, 1))


def solve(chains: Chains) -> tuple[Indices, Spans, EndMoments] | None:
    """The rows that can be solved, their spans unloaded and loaded, and their end moments."""
    following, span, stiffness, end_1, end_2, least_load, full_load, points, *others = chains
    valid = all_finite(span, stiffness, least_load, full_load, *others)
    valid &= (span > 0) & (stiffness > 0) & are_supports(end_1, end_2) & np.isfinite(points).all(axis=(1, 2))
    following = np.asarray(following, dtype=np.intp)
    rows = sound_rows(following, valid, end_1, end_2)
    if not len(rows):
        return None
    at, dead, live = np.ascontiguousarray(points[rows].T)
    patterned = chains.pattern[rows] != 0
    unloaded = chains.permanent_factor[rows] * dead
    loaded = unloaded + chains.live_factor[rows] * live
    spans = Spans(
        span[rows],
        np.array([np.where(patterned, least_load[rows], full_load[rows]), full_load[rows]]),
        np.clip(at, 0, span[rows]),
        np.stack([np.where(patterned, unloaded, loaded), loaded], axis=1),
    )
    links = np.where(following[rows] < 0, -1, np.searchsorted(rows, following[rows]))
    fixity = np.hstack([chains.fixity_1[rows], chains.fixity_2[rows]])
    return rows, spans, end_moments(links, spans, stiffness[rows], end_1[rows], end_2[rows], fixity)
