"""What the report adds for a floor with coordinates: shaded views, perimeters, and its own workings."""

import math
import re
from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import shapely

import lajecheck
from lajecheck.output.drawings.punching import punching_drawing
from lajecheck.output.plan.contours import Contours
from lajecheck.output.report.page import render_report
from tests.output.report.reading import Page, all_steps, part_of
from tests.output.report.test_workings import sums_in

EXAMPLES = Path(__file__).parents[3] / "examples"


@cache
def flat_slab():
    result = lajecheck.check(EXAMPLES / "flat-slab.yaml", lang="en", suggest=False)
    return render_report(result, result.designs[0])


def square_mesh(cells=40):
    """Of the square from -1 to 1, with triangles that turn both ways."""
    line = np.linspace(-1, 1, cells + 1)
    corner = (np.arange(cells)[:, None] * (cells + 1) + np.arange(cells)).ravel()
    halves = ([corner, corner + 1, corner + cells + 2], [corner, corner + cells + 1, corner + cells + 2])
    return np.array([(x, y) for y in line for x in line]), np.concatenate([np.stack(half, 1) for half in halves])


@pytest.mark.parametrize(
    ("field", "level", "area"),
    [
        (lambda x, y: 1 - x * x - y * y, 0.36, math.pi * 0.64),
        (lambda x, y: x * x + y * y, 0.25, 4 - math.pi / 4),
        (lambda x, y: x + y, 1.01, 0.99**2 / 2),
        (lambda x, y: x * 0, 1, 0),
    ],
)
def test_a_band_covers_the_area_in_which_the_field_reaches_its_level(field, level, area):
    points, triangles = square_mesh()
    rings = Contours(points, triangles).rings(field(*points.T), level, 1e-3)
    filled = shapely.Polygon()
    for ring in rings:
        filled = filled.symmetric_difference(shapely.Polygon(ring))
    assert filled.area == pytest.approx(area, rel=0.01)


def test_the_plan_has_bands_for_each_way_of_the_bars_and_for_the_displacement():
    plan = re.search("<figure class=plan>.*?</figure>", flat_slab(), re.DOTALL)[0]
    assert re.findall(r"type=radio name=\w+ value=(\w+)", plan) == [
        *("verdicts", "moments", "moments_y", "deflection", "steel")
    ]
    along_x, along_y = re.findall("<g class=along-[xy]>(.*?)</g>", plan)
    assert along_x != along_y and all('class="band hogging t3" d="M' in layer for layer in (along_x, along_y))
    assert "Slabs, hogging" in plan and "P7 ✗" in plan


def test_its_workings_add_up_and_show_nothing_of_the_solver():
    steps = "".join(all_steps(flat_slab()))
    sums = list(sums_in(steps))
    assert len(sums) > 200
    for worked_out, result, formula in sums:
        assert worked_out == pytest.approx(result, rel=0.01, abs=1e-3), formula
    assert not re.findall(r"\w+_\w+|: [✓…]", Page(steps).text)


def test_its_scope_tells_of_the_model_and_not_of_panels():
    scope = part_of(flat_slab(), "scope")
    assert "finite elements" in scope and "The columns themselves" in scope and "rectangular panels" not in scope


def test_the_steel_over_columns_and_away_from_the_sides_is_listed():
    table = part_of(flat_slab(), "steel")
    # φ10 c/15 is 5.24 cm²/m, and φ12.5 c/10 is 12.27.
    assert "inner top, x" in table and re.search(r"L1 ?(\d\.\d\d / 5\.24 ?){4}", table)
    assert re.search(r"P6 ?(\d+\.\d\d / 12\.27 ?){2}", table)


def test_the_perimeters_are_drawn_to_scale():
    given = {"reaction_d": 200, "md_x": 0, "md_y": 0, "d_punching": 15, "rho_punching": 0.005}
    column = {"id": "P1", "position": "inner", "bx": 20, "by": 40, "slab_h": 20, "fck": 30, "given": given}
    (member,) = lajecheck.check({"columns": [column]}, lang="en").designs[0].members
    drawn = re.findall('<path class="bar" d="M([^"]+)"', punching_drawing(member.workings).shapes)
    lines = [np.array(line.split(), float).reshape(-1, 2) for line in drawn]
    face, critical = (sum(math.dist(*pair) for pair in pairwise(line)) for line in lines)
    assert critical / face == pytest.approx((120 + 2 * math.pi * 30) / 120, rel=0.01)
