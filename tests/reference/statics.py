"""Two analyses of a chain of strips that share nothing with the rules: beam elements, and a linear programme."""

import numpy as np
from scipy.optimize import linprog

from tests.reference.strips import FACTOR

ELEMENTS = 100


def _middles(strip):
    return (np.arange(ELEMENTS) + 0.5) * strip.span / ELEMENTS


def tip_actions(strip, live):
    """The force and the hogging moment at a free end, with `live` times the live actions."""
    fields = strip.fields
    return fields.get("edge_dead", 0) + live * fields.get("edge_live", 0), live * fields.get("edge_moment", 0)


def total_load(strip, live):
    return (strip.dead(_middles(strip)).mean() + live * strip.fields["live"]) * strip.span + tip_actions(strip, live)[0]


def free_moments(strip, live):
    """Sagging at the nodes, on simple supports; an overhang's are those of statics."""
    x, at = np.linspace(0, strip.span, ELEMENTS + 1)[:, None], _middles(strip)
    forces = (strip.dead(at) + live * strip.fields["live"]) * strip.span / ELEMENTS
    if not strip.overhang:
        return np.minimum(x * (strip.span - at), at * (strip.span - x)) / strip.span @ forces
    force, couple = tip_actions(strip, live)
    moments = -np.maximum(at - x, 0) @ forces - force * (strip.span - x[:, 0]) - couple
    return moments[::-1] if strip.support(0) == "free" else moments


def elastic(strips, lives):
    """For each strip, the moments and the deflections at its nodes, under characteristic loads."""
    size = 2 * (ELEMENTS * len(strips) + 1)
    stiffness, loads, parts, held = np.zeros((size, size)), np.zeros(size), [], set()
    for number, (strip, live) in enumerate(zip(strips, lives, strict=True)):
        a, at, first = strip.span / ELEMENTS, _middles(strip), 2 * ELEMENTS * number
        scale = np.array([1, a, 1, a])
        shape = (
            np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale) / a**3
        )
        own = (strip.rigidity() / strip.slope(at))[:, None, None] * shape
        forces = np.outer(strip.dead(at) + live * strip.fields["live"], scale * [6, 1, 6, -1] * a / 12)
        places = first + 2 * np.arange(ELEMENTS)[:, None] + np.arange(4)
        np.add.at(stiffness, (places[:, :, None], places[:, None]), own)
        np.add.at(loads, places, forces)
        parts.append((own, forces, places))
        for end, node in enumerate((first, first + 2 * ELEMENTS)):
            if strip.support(end) == "free":
                loads[node : node + 2] += np.array(tip_actions(strip, live)) * [1, 2 * end - 1]
            else:
                held |= {node, node + 1} if strip.support(end) == "fixed" else {node}
    free, motion = sorted(set(range(size)) - held), np.zeros(size)
    motion[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    for own, forces, places in parts:
        actions = np.einsum("eij,ej->ei", own, motion[places]) - forces
        yield np.append(actions[:, 1], -actions[-1, 3]), motion[np.append(places[:, 0], places[-1, 2])]


def collapse_factor(strips, lives):
    """The most by which the design loads can be multiplied, with moments in equilibrium that no section exceeds.

    The unknowns are that factor and the hogging moment at each support.
    """
    share, rows, limits = np.linspace(0, 1, ELEMENTS + 1), [], []
    bounds, equalities = [(0, None)] + [(None, None)] * (len(strips) + 1), []
    for number, (strip, live) in enumerate(zip(strips, lives, strict=True)):
        moments = np.zeros((ELEMENTS + 1, len(bounds)))
        moments[:, 0] = FACTOR * free_moments(strip, live)
        tops = [strip.fields.get("top_" + edge) for edge in strip.ends]
        hogging = [strip.capacity(top, hogging=True) if top else 0 for top in tops]
        if strip.overhang:
            root = 1 if strip.support(0) == "free" else 0
            equalities.append(moments[-root] + np.eye(len(bounds))[1 + number + root])
            hogging[1 - root] = hogging[root]
        else:
            moments[:, 1 + number], moments[:, 2 + number] = share - 1, -share
        for end in (0, 1):
            if strip.support(end) in ("simple", "free"):
                bounds[1 + number + end] = (0, 0)
        sagging = strip.capacity(strip.fields["bottom_" + strip.axis], hogging=False)
        rows += [moments, -moments]
        limits += [np.full(ELEMENTS + 1, sagging), [hogging[0], *[max(hogging)] * (ELEMENTS - 1), hogging[1]]]
    goal = -np.eye(len(bounds))[0]
    found = linprog(goal, np.vstack(rows), np.hstack(limits), equalities or None, [0] * len(equalities) or None, bounds)
    return found.x[0]
