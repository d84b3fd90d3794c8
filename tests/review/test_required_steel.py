"""What a check with no bars says is needed, and what is decided whatever the bars. fyd = 434.8 MPa, σcd = 15.18 MPa."""

import pytest

from tests.designs import beam, checks_of, judged, slab

BARE = {"bottom": None, "stirrups": None}


def check(member, label):
    return checks_of(judged(member, suggest=False)[member["id"]])[label]


@pytest.mark.parametrize(
    ("member", "label", "said"),
    [
        # 8.66 kN·m at d = 9.185 cm: the block is 0.644 cm deep, and As = 2.25 cm². φ6.3 gives that at 13.9 cm.
        (slab(bottom_x=None), "flexure.bottom@x", "at least 2.25 cm²/m, such as φ6.3 c/13"),
        # The least steel would allow φ6.3 c/25 and more, but the spacing is at most 2 h and 20 cm.
        (slab(bottom_x=None, lx=1, ly=2.5, h=8), "flexure.bottom@x", "at least 1.2 cm²/m, such as φ6.3 c/16"),
        (slab(bottom_x=None, lx=1, ly=1.5, h=12), "flexure.bottom@x", "at least 1.21 cm²/m, such as φ6.3 c/20"),
        # The least stirrups are 0.1026 % of 14 cm, which φ5 gives at 27.3 cm.
        (beam(**BARE), "beam.shear.stirrups@1", "at least 1.44 cm²/m, such as φ5 c/27"),
        (beam(**BARE, h=40, span=3), "beam.shear.stirrups@1", "such as φ5 c/21"),  # 0.6 d
        (beam(**BARE, h=70, bw=12), "beam.shear.stirrups@1", "such as φ5 c/30"),
    ],
)
def test_a_check_with_no_bars_says_what_is_needed(member, label, said):
    found = check(member, label)
    assert (found.verdict, said in found.reason) == ("undetermined", True), found.reason


@pytest.mark.parametrize(("share", "h", "spacing"), [(0.66, 30, 15), (0.68, 30, 7), (0.68, 90, 20)])
def test_the_stirrups_suggested_close_up_under_a_high_shear(share, h, spacing):
    depth = h - 4
    strut = 0.27 * 0.9 * 1.7857 * 14 * depth
    given = {"vd_1": share * strut, "asw_req_1": 1.5, "d_span": depth}
    reason = check(beam(**BARE, h=h, given=given), "beam.shear.stirrups@1").reason
    assert f"c/{spacing}." in reason


def test_a_beam_is_offered_enough_whole_bars():
    reason = check(beam(**BARE, bw=30, given={"md_span": 120}), "beam.flexure@span").reason
    area = float(reason.partition("at least ")[2].split()[0])
    count, size = map(float, reason.partition("such as ")[2].rstrip(". ").split("φ"))
    # At d = 46 cm the block is 6.14 cm deep.
    assert area == pytest.approx(6.43, rel=0.01)
    assert count - 1 < area / (3.1416 * size**2 / 400) <= count
    assert "compression" not in reason


def test_a_moment_past_the_limit_of_the_axis_asks_for_compression_steel():
    assert "of compression steel" in check(beam(**BARE, given={"md_span": 150}), "beam.flexure@span").reason


@pytest.mark.parametrize(("moment", "verdict"), [(37, "undetermined"), (40, "fail")])
def test_bending_fails_only_where_no_bars_could_do(moment, verdict):
    # At x/d = 0.45 and d = 9.25 cm, a metre carries 0.2952 × 15.18 MPa × d² = 38.3 kN·m.
    assert check(slab(bottom_x=None, given={"md_x": moment}), "flexure.bottom@x").verdict == verdict


def test_a_strut_that_no_bars_could_save_fails():
    # VRd2 is 280 kN at d = 46.2 cm.
    verdicts = [check(beam(**BARE, given={"vd_1": shear}), "beam.shear.strut@1").verdict for shear in (278, 283)]
    assert verdicts == ["undetermined", "fail"]


def test_the_deflection_of_an_uncracked_slab_is_decided_with_no_bars():
    found = check(slab(bottom_x=None), "deflection.total")
    # 0.135 cm at first, times 2.32.
    assert (found.verdict, found.demand) == ("pass", pytest.approx(0.313, rel=0.01))


@pytest.mark.parametrize(("area", "verdict"), [(2.5, "pass"), (2.25, "undetermined"), (1.5, "fail")])
def test_steel_stated_as_an_area_is_decided_where_every_size_agrees(area, verdict):
    # 8.66 kN·m need 1.86 cm² of 5 mm wires in CA-60, and 2.28 cm² of φ8 in CA-50.
    assert check(slab(bottom_x=f"{area} cm2/m"), "flexure.bottom@x").verdict == verdict


def test_a_total_load_is_tried_as_all_permanent_and_as_all_live():
    found = check(slab(finishes=None, live=None, given={"p_d": 7.7}), "deflection.total")
    # The worst split keeps all 5.5 kN/m² on: 0.167 cm at first, times 2.32.
    assert (found.verdict, found.demand) == ("pass", pytest.approx(0.387, rel=0.01))
