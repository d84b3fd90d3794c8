"""Bars drawn one by one, with no link to their host, as Revit writes them."""

import numpy as np
import pytest

from tests.readers.ifc.frames import Frame, members

TOP, SLAB_BOTTOM, BEAM_BOTTOM = 3.0, 2.88, 2.5


def mat(frame, xs=None):
    """In the 4 × 5 slab, under 2 cm of cover: φ10 c/15 along x, and φ8 c/20 over them."""
    for y in np.arange(0.2, 4.85, 0.15):
        frame.bar(10, (-0.06, y, SLAB_BOTTOM + 0.025), (4.06, y, SLAB_BOTTOM + 0.025))
    for x in np.arange(0.2, 3.85, 0.2) if xs is None else xs:
        frame.bar(8, (x, -0.06, SLAB_BOTTOM + 0.034), (x, 5.06, SLAB_BOTTOM + 0.034))


def cage(frame, second_layer=False):
    """In V1, under 3 cm of cover: 3φ16 below, 2φ10 above, and stirrups of φ6.3 c/15."""
    side, low, high = 0.1 - 0.03315, BEAM_BOTTOM + 0.03315, TOP - 0.03315
    for x in np.arange(0.15, 3.9, 0.15):
        frame.bar(6.3, *((x, y, z) for y, z in [(-side, high), (-side, low), (side, low), (side, high), (-side, high)]))
    bars = [(16, y, BEAM_BOTTOM + 0.0443) for y in (-0.055, 0, 0.055)] + [
        (10, y, TOP - 0.0413) for y in (-0.058, 0.058)
    ]
    for size, y, z in bars + [(16, y, BEAM_BOTTOM + 0.0803) for y in (-0.055, 0.055)] * second_layer:
        frame.bar(size, (-0.07, y, z), (4.07, y, z))


@pytest.mark.parametrize("placing", [{}, {"unit": "mm", "turn": 25, "origin": (100, -40, 0)}])
def test_bars_are_measured_from_their_geometry(tmp_path, placing):
    frame = Frame(tmp_path, **placing).grid()
    mat(frame)
    cage(frame)
    plan = frame.plan()
    slab, beam = plan.of("slab")["L1"], plan.of("beam")["V1"]
    assert (slab["bottom_x"], slab["bottom_y"], plan.unused) == ("φ10 c/15 cm C=412 cm", "φ8 c/20 cm C=512 cm", "")
    assert [beam[name].split()[:2] for name in ("bottom", "top_1", "stirrups")] == [
        ["3φ16", "C=414"],
        ["2φ10", "C=414"],
        ["φ6.3", "c/15"],
    ]
    assert (slab["cover"], beam["cover"]) == pytest.approx((2, 3), abs=0.05)


def test_members_are_judged_on_their_own_bars(tmp_path):
    frame = Frame(tmp_path).grid()
    mat(frame)
    cage(frame, second_layer=True)
    found = members(frame.check())
    slab, beam = found["T1", "L1"]["values"], found["T1", "V1"]["values"]
    assert (slab["as_x"], slab["d_x"]) == pytest.approx((5.236, 9.5), rel=0.002)
    # Three bars at 4.43 cm from the face, and two at 8.03 cm.
    assert (beam["as_span"], beam["d_span"]) == pytest.approx((10.05, 44.13), rel=0.002)
    assert "as_span" not in found["T1", "V2"]["values"]


def test_a_gap_in_a_mat_is_not_averaged_away(tmp_path):
    frame = Frame(tmp_path).grid()
    mat(frame, xs=[x for x in np.arange(0.2, 3.85, 0.2) if abs(x - 2) > 0.1])
    plan = frame.plan()
    # One metre from a bar reaches four more, across the gap.
    assert plan.of("slab")["L1"]["bottom_y"].startswith("φ8 c/25")
    assert "widest gap" in plan.unused


def test_a_bar_outside_the_concrete_is_named(tmp_path):
    frame = Frame(tmp_path).grid()
    mat(frame)
    frame.bar(25, (10, 10, 3), (12, 10, 3))
    plan = frame.plan()
    assert "outside every concrete element were not used (1): φ25" in plan.notes + plan.unused
