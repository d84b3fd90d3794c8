"""The plan of a floor, read back from its SVG."""

import math
import random
import re
from html import unescape
from itertools import accumulate, pairwise
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lajecheck
from lajecheck.output.drawings.geometry import room_in
from lajecheck.output.plan.figure import floor_plans
from lajecheck.output.plan.views import scale_of
from tests.designs import beam, design_of, slab
from tests.output.report.reading import Page, report_of

EXAMPLES = Path(__file__).parents[3] / "examples"


def plans_of(design):
    return floor_plans(list(lajecheck.check(design, lang="en", suggest=False).designs[0].members), "en")


def boxes_in(plan):
    """Each member's left, bottom, right and top in metres, by the scale bar, from the slabs' lower left corner."""
    start, _, _, _, end, *_ = map(float, re.search('class="ruler" d="M([^"]+)"', plan.markup)[1].split())
    scale = (end - start) / float(re.search(r">(\d+) m</text>", plan.markup)[1])
    boxes = {}
    for label, kind, drawn in re.findall('data-member="([^"]+)".*?<path class="(\\w+)" d="M([^z]+)z', plan.markup):
        figures = [float(figure) / scale for figure in drawn.split()]
        xs, ys = figures[::2], [-y for y in figures[1::2]]
        boxes[unescape(label)] = kind, (min(xs), min(ys), max(xs), max(ys))
    origin = [min(box[axis] for kind, box in boxes.values() if kind == "slab") for axis in (0, 1)] * 2
    return {
        label: pytest.approx([at - zero for at, zero in zip(box, origin, strict=True)], abs=0.02)
        for label, (_, box) in boxes.items()
    }


def test_the_example_is_laid_out_as_its_sketch():
    (plan,) = plans_of(EXAMPLES / "apartment.yaml")
    boxes = boxes_in(plan)
    assert len(boxes) == 70 and not plan.left_out and "assumed" not in plan.markup
    assert boxes["Tipo/L20"] == [11.8, 0, 15.8, 1.5]
    # The stair and L16 name no slab, and V1c carries none: the beams place them.
    assert boxes["Tipo/E1"] == [7.4, 11.9, 11.8, 14.5] and boxes["Tipo/L16"] == [7.4, 1.5, 11.8, 6.5]
    assert boxes["Tipo/V1c"] == [7.4, 14.43, 11.8, 14.57]


@pytest.mark.parametrize("seed", range(4))
def test_a_grid_is_recovered_in_any_order(seed):
    rng = random.Random(seed)
    xs, ys = (list(accumulate([0, *(rng.choice([2, 3.5, 4.25]) for _ in range(count))])) for count in (4, 3))
    cells = {(i, j): (x, y) for i, x in enumerate(pairwise(xs)) for j, y in enumerate(pairwise(ys))}
    slabs = []
    for (i, j), ((left, right), (bottom, top)) in cells.items():
        beside = {"x1": (i - 1, j), "x2": (i + 1, j), "y1": (i, j - 1), "y2": (i, j + 1)}
        links = {f"edge_{edge}": "L{}{}".format(*cell) for edge, cell in beside.items() if cell in cells}
        slabs.append(slab(id=f"L{i}{j}", lx=right - left, ly=top - bottom, **links))
    rng.shuffle(slabs)
    boxes = boxes_in(*plans_of(design_of(*slabs)))
    assert boxes == {f"L{i}{j}": [x[0], y[0], x[1], y[1]] for (i, j), (x, y) in cells.items()}


def test_a_side_shared_with_two_slabs_is_placed_by_their_own_joint():
    big = slab(lx=4, ly=5, edge_x2="L2, L3")
    upper, lower = slab(id="L2", ly=2, edge_x1="L1", edge_y1="L3"), slab(id="L3", ly=3, edge_x1="L1", edge_y2="L2")
    (plan,) = plans_of(design_of(big, upper, lower))
    assert boxes_in(plan) == {"L1": [0, 0, 4, 5], "L2": [4, 3, 7, 5], "L3": [4, 0, 7, 3]}
    assert "assumed" not in plan.markup


def test_a_position_that_no_link_fixes_is_said_to_be_assumed():
    (plan,) = plans_of(design_of(slab(edge_x2="L2"), slab(id="L2", ly=3, edge_x1="L1")))
    assert "the position along it is assumed" in plan.markup


def test_a_chain_may_run_from_right_to_left():
    slabs = slab(edge_x2="L2"), slab(id="L2", lx=4, edge_x1="L1")
    spans = beam(span=4, end_2="V2", slabs="L2.y1"), beam(id="V2", span=3, end_1="V1", end_2="V3", slabs="L1.y1")
    boxes = boxes_in(*plans_of(design_of(*slabs, *spans, beam(id="V3", span=1, end_1="V2"))))
    assert boxes["V1"] == [3, -0.07, 7, 0.07] and boxes["V3"] == [-1, -0.07, 0, 0.07]


def test_members_with_no_links_have_no_plan_or_are_named_beside_it():
    assert plans_of(design_of(slab(), slab(id="L2"), beam())) == []
    (plan,) = plans_of(design_of(slab(edge_x2="L2"), slab(id="L2", edge_x1="L1"), slab(id="L3"), beam()))
    assert plan.left_out == ["V1"] and "With no place in the plan (1): V1 ✓" in plan.markup
    assert "side by side" in plan.markup and "L3" in boxes_in(plan)


def test_a_floor_with_map_coordinates_is_drawn_where_they_say():
    corners = [[7.4e6 + x, 3.3e5 + y] for x, y in ((0, 0), (4, 0), (4, 5), (0, 5))]
    fields = dict.fromkeys(("lx", "ly", "edge_x1", "edge_x2", "edge_y1", "edge_y2"))
    ends = dict.fromkeys(("span", "end_1", "end_2"))
    sides = pairwise([*corners, corners[0]])
    design = {
        "slabs": [slab(**fields, outline=corners)],
        "beams": [beam(**ends, id=f"V{n}", start=start, end=end) for n, (start, end) in enumerate(sides)],
        "columns": [{"id": f"P{n}", "at": at, "bx": 20, "by": 40} for n, at in enumerate(corners)],
    }
    boxes = boxes_in(*plans_of(design))
    assert boxes["L1"] == [0, 0, 4, 5] and boxes["V1"] == [3.93, 0, 4.07, 5] and boxes["P2"] == [3.9, 4.8, 4.1, 5.2]


def test_each_member_has_its_sign_its_figures_and_a_link_to_its_checks():
    markup = report_of(slab(live=1), slab(id="L2"), beam(span=7, slabs="L1.x2, L2.x1"), suggest=False)
    plan = markup[markup.index("<figure class=plan>") :]
    labels = dict(re.findall(r"<g class=(\w+)>(.*?)</g>", plan[: plan.index("</figure>")]))
    assert "L1✗ 1.50L2✓" in Page(labels["verdicts"]).text
    assert "L28.7 / –" in Page(labels["moments"]).text  # 7.7 · 3²/8
    for label, anchor in re.findall(r'data-member="(\w+)" href="#(\w+)"', plan):
        assert re.search(rf"id={anchor}\b[^>]*>\s*<summary><h3>\w+ {label}</h3>", markup)
    assert plan.count("data-member=") == 3


@settings(max_examples=50, derandomize=True)
@given(st.lists(st.floats(1e-3, 1e5), min_size=1))
def test_a_scale_covers_its_values_and_uses_its_upper_half(values):
    scale = scale_of(values)
    assert max(values) <= scale.limits[-1] * (1 + 1e-9) and scale.shade(max(values)) >= 3


def test_a_label_keeps_inside_a_slab_and_out_of_its_opening():
    (x, y), _, _ = room_in([((0, 0), (6, 0), (6, 6), (0, 6)), ((1, 2), (5, 2), (5, 5), (1, 5))])
    assert 0 < x < 6 and 0 < y < 2


def test_a_label_keeps_clear_of_the_inner_corner_of_an_l():
    (x, y), width, height = room_in([((2, 0), (4, 0), (4, 5), (0, 5), (0, 2), (2, 2))])
    assert math.dist((x, y), (2, 2)) > 1.4 and min(width, height) > 2.9
