"""The slab over the columns of a plan: 6 × 6 m bays of C30, on columns of 40 × 40 cm."""

from itertools import product

import pytest

from tests.plans.generated import DEFAULTS, SOLID, WAFFLE, box
from tests.plans.results import members_of

FCTM = 2896.5  # kN/m²


def middle_column(slab, **fields):
    column = {"bx": 40, "by": 40, "height_below": 3, "top_x": "φ12.5 c/10", "top_y": "φ12.5 c/10", **fields}
    columns = [{"id": f"P{x}_{y}", "at": [x, y], **column} for x, y in product((0, 6, 12), repeat=2)]
    slabs = [{"id": "L1", **slab, "fck": 30, "outline": box(-0.2, -0.2, 12.2, 12.2)}]
    return members_of({"defaults": {**DEFAULTS, "fck": 30}, "slabs": slabs, "columns": columns})["P6_6"].workings


def test_a_flat_slab_first_cracks_at_the_lower_tensile_strength():
    column = middle_column({**SOLID, "h": 20})
    assert column.value("hog_first_crack_x") == pytest.approx(1.5 * 0.7 * FCTM * 0.2**2 / 6, rel=0.002)


def test_the_ribs_around_a_solid_region_count_their_stirrups():
    column = middle_column({**WAFFLE, "stirrups": "φ5 c/15"}, solid_x=240, solid_y=240)
    width, depth = column.value("rib_width") / 100, column.value("d_punching") / 100
    # Two legs of φ5 at 15 cm are 2.618 cm²/m, at the 342.5 MPa that 19.4.2 admits in a slab of 25 cm.
    assert column.value("vrd_rib") == pytest.approx((0.6 * 0.5 * FCTM * width + 0.9 * 89.67) * depth, rel=0.002)
