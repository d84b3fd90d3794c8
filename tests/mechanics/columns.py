"""Calling the array functions with plain numbers."""

from itertools import combinations_with_replacement, product

import numpy as np

from lajecheck.mechanics.supports import FIXED, FREE, SIMPLE

CODES = {"S": SIMPLE, "C": FIXED, "F": FREE}
PAIRS = ["".join(pair) for pair in combinations_with_replacement("CSF", 2)]
# Every stable plate but for mirror images, as its edges at x = 0, x = lx, y = 0 and y = ly.
STABLE = [x + y for x, y in product(PAIRS, PAIRS) if "C" in x + y or (x + y).count("S") > 1]


def codes(edges):
    return [CODES[edge] for edge in edges]


def columns(*values):
    """Read-only columns of one length, as the engine passes them."""
    shape = np.broadcast_shapes((1,), *(np.shape(value) for value in values))
    return [np.broadcast_to(np.asarray(value, dtype=float), shape) for value in values]


def one(function, *values):
    effects = function(*columns(*values))
    return type(effects)(*(float(column[0]) for column in effects))


def both_ways(function, lx, ly, edges, *rest):
    """Sagging and hogging (on the first edge) in x, the same in y, and any deflection."""
    x = one(function, lx, ly, *codes(edges), *rest)
    y = one(function, ly, lx, *codes(edges[2:] + edges[:2]), *rest)
    return np.array([*x[:2], *y])


def is_singular(edges):
    """Whether a fixed edge meets a free one."""
    return any({x, y} == {"C", "F"} for x, y in product(edges[:2], edges[2:]))
