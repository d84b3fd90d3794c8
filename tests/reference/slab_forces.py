"""A slab's moments in kN·m, shears in kN and deflection times rigidity in kN·m³."""

from dataclasses import dataclass
from functools import lru_cache
from math import nan, sqrt

from tests.reference.record import most
from tests.reference.slab import EDGES, OTHER, ends
from tests.reference.solvers import POISSON, flight, plate

PLACES = ("x", "y", *EDGES)
WEIGHTS = {"fixed": sqrt(3), "simple": 1, "free": 0}
PROPPED_DEFLECTION = (39 + 55 * sqrt(33)) / 65536


@dataclass(frozen=True)
class Forces:
    """Per metre, for the panel alone."""

    moments: dict
    reactions: dict
    deflection: float


UNKNOWN = Forces(dict.fromkeys(PLACES, nan), dict.fromkeys(EDGES, nan), nan)


def analysable(slab):
    edge_loads = any(slab.get(name) for name in ("edge_dead", "edge_live", "edge_moment"))
    if slab.ribs and slab.strip > 110:
        return False
    return len(slab.free) < 2 if slab.two_way else slab.cantilever or not (slab.free and edge_loads)


@lru_cache(maxsize=512)
def panel(slab, combination):
    permanent, live = slab.combinations[combination]
    force = permanent * slab.get("edge_dead", 0) + live * slab.get("edge_live", 0)
    return _solve(slab, slab.load(combination), permanent, force, live * slab.get("edge_moment", 0))


def under_self_weight(slab):
    return _solve(slab, slab.self_weight, 1, 0, 0)


def grillage(slab):
    if not analysable(slab):
        return UNKNOWN
    found, deflection = plate(slab.span, slab.supports, slab.load("lasting"), poisson=0, twist=0)
    return Forces(found, {}, deflection)


def _solve(slab, load, weight_factor, force, moment):
    if not analysable(slab):
        return UNKNOWN
    if slab.two_way:
        found, deflection = plate(slab.span, slab.supports, load, force, moment, POISSON)
        return Forces(found, {edge: _reaction_by_areas(slab, edge, load, force) for edge in EDGES}, deflection)
    axis = slab.axes
    if slab.type == "stair":
        landing = load - weight_factor * (slab.self_weight - 0.25 * slab.h)
        sagging, hogging, shear, deflection = flight(slab, load, landing, force, moment)
    else:
        sagging, hogging, shear, deflection = _strip(slab, load, force, moment)
    found = dict.fromkeys(PLACES, 0) | {axis: sagging} | dict(zip(ends(axis), hogging, strict=True))
    reactions = dict.fromkeys(EDGES, 0) | dict(zip(ends(axis), shear, strict=True))
    if slab.solid_on_four_supports:
        for side in ends(OTHER[axis]):
            reactions[side] = _reaction_by_areas(slab, side, load, 0)
            found[side] = plate(slab.span, slab.supports, load)[0][side] if slab.fixed(side) else 0
    return Forces(found, reactions, deflection)


def _strip(slab, p, force, moment):
    """The sagging moment, the moments and the shears at both ends, and the deflection."""
    span, fixed = slab.span[slab.axes], [slab.fixed(edge) for edge in ends(slab.axes)]
    if slab.cantilever:
        root, shear = p * span**2 / 2 + force * span + moment, p * span + force
        tip = p * span**4 / 8 + force * span**3 / 3 + moment * span**2 / 2
        return 0, [root * end for end in fixed], [shear * end for end in fixed], tip
    sagging, hogging, deflection = (
        (1 / 8, 0, 5 / 384),
        (9 / 128, 1 / 8, PROPPED_DEFLECTION),
        (1 / 24, 1 / 12, 1 / 384),
    )[sum(fixed)]
    shares = [(5 / 8 if end else 3 / 8) if sum(fixed) == 1 else 1 / 2 for end in fixed]
    roots = [hogging * p * span**2 * end for end in fixed]
    return sagging * p * span**2, roots, [share * p * span for share in shares], deflection * p * span**4


def _reaction_by_areas(slab, edge, load, force):
    weights = {axis: sum(WEIGHTS[slab.supports[end]] for end in ends(axis)) for axis in "xy"}
    reach, along = min(slab.span[axis] / weights[axis] for axis in "xy"), OTHER[edge[0]]
    reaction = load * WEIGHTS[slab.supports[edge]] * reach * (1 - reach * weights[along] / (2 * slab.span[along]))
    if any(end in slab.free for end in ends(along)):
        reaction += force * slab.span[edge[0]] / 2 / slab.span[along]
    return reaction


def _alone(slab, place, combination):
    if place in EDGES and not slab.fixed(place):
        return 0
    return panel(slab, combination).moments[place] * (slab.gamma_n if combination == "design" else 1)


def _reconciled(slab, edge, combination):
    own = _alone(slab, edge, combination)
    if slab.cantilever or not slab.neighbours(edge):
        return own

    def with_neighbour(other, back):
        theirs = _alone(other, back, combination)
        return theirs if other.cantilever else most((own + theirs) / 2, 0.8 * own, 0.8 * theirs)

    return most(*(with_neighbour(*pair) for pair in slab.neighbours(edge)))


def moments(slab, combination):
    """Per strip, after continuity. Design moments include γn."""
    found = {edge: _reconciled(slab, edge, combination) for edge in EDGES}
    for axis in "xy":
        edges = [edge for edge in ends(axis) if edge in slab.carrying and slab.fixed(edge)]
        loss = sum(_alone(slab, edge, combination) - found[edge] for edge in edges)
        found[axis] = _alone(slab, axis, combination) + most(0, loss / 2)
    return {place: moment * slab.strip / 100 for place, moment in found.items()}


def shears(slab, combination):
    """Per strip, at each edge that carries the slab. Design shears include γn."""
    scale = slab.strip / 100 * (slab.gamma_n if combination == "design" else 1)
    return {edge: panel(slab, combination).reactions[edge] * scale for edge in slab.carrying}
