"""Seeded frames with skew grids, missing slabs and columns, upstands, and columns off the beams' axes."""

import math
import random
from itertools import accumulate, pairwise, product

import pytest
import shapely

from tests.readers.ifc.frames import Frame, members

COLUMNS = [(0.2, 0.2), (0.14, 0.4), (0.6, 0.19), (0.19, 0.8)]


def irregular(folder, rng):
    """The frame, and its design load from axis to axis."""
    frame = Frame(folder, unit=rng.choice(["m", "cm"]), turn=rng.choice([0, 17, 90, 131]))
    xs, ys = (list(accumulate((round(rng.uniform(2, 6), 2) for _ in range(count)), initial=0)) for count in (3, 2))
    skew = rng.choice([0, 0, 0.5])
    at = {(x, y): (x + rng.uniform(-skew, skew), y + rng.uniform(-skew, skew)) for x, y in product(xs, ys)}
    for number, ((x, y), point) in enumerate(at.items()):
        if skew or (x in (0, xs[-1]) and y in (0, ys[-1])) or rng.random() < 0.8:
            size = rng.choice(COLUMNS)
            flush = [own + rng.choice([-1, 0, 1]) * (side - 0.14) / 2 for own, side in zip(point, size, strict=True)]
            frame.column(f"P{number}", flush, *size)
    load = 0
    for number, line in enumerate([[at[x, y] for x in xs] for y in ys] + [[at[x, y] for y in ys] for x in xs]):
        bw, h = rng.choice([0.14, 0.19]), rng.choice([0.4, 0.5, 0.6])
        rise = rng.choice([0, 0, 0, h - 0.12])
        for ends in pairwise(line):
            frame.beam(f"V{number}", *ends, bw=bw, h=h, rise=rise)
            load += 25 * bw * h * math.dist(*ends)
    for number, ((x0, x1), (y0, y1)) in enumerate(product(pairwise(xs), pairwise(ys))):
        if rng.random() < 0.9:
            frame.plate(f"L{number}", outline := [at[x0, y0], at[x1, y0], at[x1, y1], at[x0, y1]])
            load += 6 * shapely.Polygon(outline).area
    return frame, 1.4 * load


@pytest.mark.parametrize("seed", [*range(4), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 200))])
def test_the_whole_frame_is_analysed_and_no_beam_takes_more_shear_than_it_weighs(tmp_path, seed):
    frame, load = irregular(tmp_path, random.Random(seed))
    result = frame.check()
    assert [notice.text for notice in result.designs[0].notices if notice.kind == "unused"] == []
    values = [member["values"] for member in members(result).values()]
    assert sum(own.get("reaction_d", 0) for own in values) == pytest.approx(load, rel=0.01)
    assert max(own.get(end, 0) for own in values for end in ("vd_1", "vd_2")) < load / 3
