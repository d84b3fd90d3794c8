"""Writes the plates that `patch` need not solve: python -m tests.mechanics.wheel_table, in a few minutes."""

from pathlib import Path

from lajecheck.mechanics import patch
from lajecheck.mechanics.panels import Kind
from lajecheck.mechanics.placement import worst_moments
from tests.mechanics.columns import STABLE, codes

POISSON, LONGEST = 0.2, 8
HEADING = """\
# Written by `python -m tests.mechanics.wheel_table`: what `placement.worst_moments` finds for the usual plates.
# A key is Poisson's ratio, the edges across x and y (Simple, Clamped, Free), and an index in `patch.RATIOS`.
# For each of `patch.PATCHES` it has sagging and hogging in x, then in y.
"""


def kinds():
    pairs = ((sorted(codes(edges[:2])), sorted(codes(edges[2:]))) for edges in STABLE)
    return [Kind(tuple(x), tuple(y), POISSON, 1.0) for x, y in pairs]


def line(kind, index):
    moments = (worst_moments(kind, float(patch.RATIOS[index]), float(size)) for size in patch.PATCHES)
    return f"{patch.table_key(kind, index)}: {' '.join(f'{value:.4g}' for each in moments for value in each)}\n"


if __name__ == "__main__":
    lines = (line(kind, index) for kind in kinds() for index in range(int((patch.RATIOS <= LONGEST).sum())))
    Path(patch.__file__).with_name("patches.yaml").write_text(HEADING + "".join(lines), encoding="utf-8")
