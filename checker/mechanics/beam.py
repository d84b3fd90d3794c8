"""Continuous elastic beams on rigid supports, with the exact envelope of pattern loading. One row is one span."""

from typing import NamedTuple

import numpy as np

from .chains import EndMoments, end_moments, sound_rows
from .span import BeamEffects, Spans, magnitudes, peak
from .supports import FREE, Floats, Indices, all_finite, are_supports, scatter

__all__ = ["BeamEffects", "Envelopes", "beam_envelopes", "continuous_beam"]

CASES = (0, 1, 2)  # the axes of EndMoments before the row


class Envelopes(NamedTuple):
    x: Floats
    moment_max: Floats
    moment_min: Floats
    shear_max: Floats
    shear_min: Floats


def continuous_beam(
    following: Indices,
    span: Floats,
    stiffness: Floats,
    end_1: Floats,
    end_2: Floats,
    least_load: Floats,
    full_load: Floats,
    points: Floats,
    permanent_factor: Floats,
    live_factor: Floats,
    pattern: Floats,
    cap_1: Floats,
    cap_2: Floats,
) -> BeamEffects:
    """The largest effects in each span, as magnitudes; the deflection is downwards, and × the span's own EI.

    `following` is the row that end 2 continues into, or -1. `points` holds (at, dead, live) for each point load.
    The caps limit the hogging moments from which `sagging` is found, but for an overhang, which cannot shed any.
    """
    loads = (least_load, full_load, points, permanent_factor, live_factor, pattern)
    solved = _solve(following, span, stiffness, end_1, end_2, *loads)
    if solved is None:
        return BeamEffects(*np.full((len(BeamEffects._fields), len(span)), np.nan))
    rows, spans, (moment_1, moment_2, drop_1, drop_2) = solved
    caps = np.array([cap_1[rows], cap_2[rows]])
    overhang = (end_1[rows] == FREE) | (end_2[rows] == FREE)
    floor_1, floor_2 = np.where(overhang & ~np.isnan(caps), -np.inf, -caps)
    effects = [
        spans.sagging(np.maximum(moment_1, floor_1), np.maximum(moment_2, floor_2)).max(axis=CASES),
        -moment_1.min(axis=CASES),
        -moment_2.min(axis=CASES),
        np.abs(spans.shear(np.zeros(len(rows)), moment_1, moment_2)).max(axis=CASES),
        np.abs(spans.shear(spans.length, moment_1, moment_2)).max(axis=CASES),
        peak(spans.deflected(moment_1[0, 0], moment_2[0, 0], drop_1, drop_2), spans.length).max(axis=0),
    ]
    return magnitudes(effects, rows, len(span))


def beam_envelopes(
    following: Indices,
    span: Floats,
    stiffness: Floats,
    end_1: Floats,
    end_2: Floats,
    least_load: Floats,
    full_load: Floats,
    points: Floats,
    permanent_factor: Floats,
    live_factor: Floats,
    pattern: Floats,
    stations: int = 21,
) -> Envelopes:
    """Signed envelopes, sagging positive, at even stations and on both sides of each point load."""
    loads = (least_load, full_load, points, permanent_factor, live_factor, pattern)
    solved = _solve(following, span, stiffness, end_1, end_2, *loads)
    if solved is None:
        return Envelopes(*np.full((len(Envelopes._fields), len(span), stations + 2 * points.shape[1]), np.nan))
    rows, spans, (moment_1, moment_2, _, _) = solved
    x = np.vstack([spans.at, np.linspace(0, 1, stations)[:, None] * spans.length, spans.at])
    order = np.argsort(x, axis=0, kind="stable")
    x = np.take_along_axis(x, order, axis=0)
    cases, after = (1, 2, 3), np.expand_dims(order >= len(spans.at), (1, 2, 3))
    moment = spans.moment(np.expand_dims(x, cases), moment_1, moment_2)
    shear = spans.shear(np.expand_dims(x, cases), moment_1, moment_2, after)
    curves = np.array([x, moment.max(cases), moment.min(cases), shear.max(cases), shear.min(cases)])
    return Envelopes(*scatter(curves, rows, len(span)).transpose(0, 2, 1))


def _solve(
    following: Indices,
    span: Floats,
    stiffness: Floats,
    end_1: Floats,
    end_2: Floats,
    least_load: Floats,
    full_load: Floats,
    points: Floats,
    permanent_factor: Floats,
    live_factor: Floats,
    pattern: Floats,
) -> tuple[Indices, Spans, EndMoments] | None:
    """The rows that can be solved, their spans unloaded and loaded, and their end moments."""
    valid = all_finite(span, stiffness, least_load, full_load, permanent_factor, live_factor, pattern)
    valid &= (span > 0) & (stiffness > 0) & are_supports(end_1, end_2) & np.isfinite(points).all(axis=(1, 2))
    following = np.asarray(following, dtype=np.intp)
    rows = sound_rows(following, valid, end_1, end_2)
    if not len(rows):
        return None
    at, dead, live = np.ascontiguousarray(points[rows].T)
    patterned = pattern[rows] != 0
    unloaded = permanent_factor[rows] * dead
    loaded = unloaded + live_factor[rows] * live
    spans = Spans(
        span[rows],
        np.array([np.where(patterned, least_load[rows], full_load[rows]), full_load[rows]]),
        np.clip(at, 0, span[rows]),
        np.stack([np.where(patterned, unloaded, loaded), loaded], axis=1),
    )
    links = np.where(following[rows] < 0, -1, np.searchsorted(rows, following[rows]))
    return rows, spans, end_moments(links, spans, stiffness[rows], end_1[rows], end_2[rows])
