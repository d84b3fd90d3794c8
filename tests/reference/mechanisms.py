"""The collapse of a whole floor by yield lines, with no pattern assumed. It shares nothing with the rules.

Each cell of the grid is four rigid triangles, and a linear programme finds the motion that takes the least work. That
is an upper bound: a factor under 1 proves that the floor collapses.
"""

from collections import defaultdict
from itertools import product

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from tests.reference.floors import CELL, EDGES, OTHER

HALF = CELL / 2
CORNERS = ((0, 0), (2, 0), (2, 2), (0, 2))


def collapse_factor(floor):
    nodes, sides, work = defaultdict(lambda: len(nodes)), defaultdict(list), defaultdict(float)
    for panel, corners in _triangles(floor):
        numbers = [nodes[corner] for corner in corners]
        slopes = np.linalg.inv(np.column_stack([np.ones(3), np.array(corners) * HALF]))[1:]
        for at in range(3):
            work[numbers[at]] += panel.design_load() * CELL**2 / 12
            side = tuple(sorted((corners[at - 1], corners[at - 2])))
            inwards = slopes[:, at] / np.hypot(*slopes[:, at])
            sides[side].append((panel, numbers, inwards @ slopes, inwards))
    lines = {side: faces for side, faces in sides.items() if len(faces) == 2}
    turns, costs = sparse.lil_array((len(lines) + 1, len(nodes))), []
    for row, (side, faces) in enumerate(lines.items()):
        for _, numbers, rises, _ in faces:
            for number, rise in zip(numbers, rises, strict=True):
                turns[row, number] -= rise
        costs.append(_capacities(floor, faces[0][0], faces[1][0], faces[0][3]) * np.hypot(*np.subtract(*side)) * HALF)
    turns[-1] = [work[number] for number in range(len(nodes))]
    hinges = sparse.eye_array(len(lines) + 1, len(lines))
    held = _held(floor)
    bounds = [(0, 0) if node in held else (None, None) for node in nodes] + [(0, None)] * 2 * len(lines)
    goal = np.concatenate([np.zeros(len(nodes)), *np.transpose(costs)])
    unit_work = np.append(np.zeros(len(lines)), 1)
    return linprog(goal, A_eq=sparse.hstack([turns, -hinges, hinges]), b_eq=unit_work, bounds=bounds).fun


def _triangles(floor):
    """With their corners in half cells."""
    for panel in floor.panels:
        for i, j in product(*(range(panel.box[axis + "1"], panel.box[axis + "2"]) for axis in "xy")):
            corners = [(2 * i + x, 2 * j + y) for x, y in CORNERS]
            for at in range(4):
                yield panel, (corners[at - 1], corners[at], (2 * i + 1, 2 * j + 1))


def _held(floor):
    held = set()
    for panel, edge in product(floor.panels, EDGES):
        if panel.fields["edge_" + edge] != "free":
            for along in range(2 * panel.box[OTHER[edge[0]] + "1"], 2 * panel.box[OTHER[edge[0]] + "2"] + 1):
                held.add((2 * panel.box[edge], along)[:: 1 if edge[0] == "x" else -1])
    return held


def _capacities(floor, one, other, normal):
    """Sagging and hogging, across a line with this normal. A joint breaks on its weaker side."""
    sagging = min(normal**2 @ _bottom(panel) for panel in (one, other))
    if one is not other:
        bars = (
            floor.tops.get((one.fields["id"], other.fields["id"])) or floor.tops[other.fields["id"], one.fields["id"]]
        )
        ways = [normal**2 @ [panel.spans(axis) for axis in "xy"] for panel in (one, other)]
        return np.array([sagging, min(ways) * min(panel.capacity(bars, hogging=True) for panel in (one, other))])
    # The lengths of top bars are not known, so the heaviest run everywhere.
    tops = [one.capacity(bars, hogging=True) for pair, bars in floor.tops.items() if one.fields["id"] in pair]
    return np.array([sagging, max(*tops, *_bottom(one)) * normal**2 @ [one.spans(axis) for axis in "xy"]])


def _bottom(panel):
    main = panel.fields.get("spanning", "xy")
    main = min(main, key=panel.length)
    return [panel.capacity(panel.fields["bottom_" + a], inner=a != main) if panel.spans(a) else 0 for a in "xy"]
