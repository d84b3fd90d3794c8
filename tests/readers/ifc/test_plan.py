"""From solids to a plan. The models are drawn face to face, so the axes and loads expected are known beforehand."""

import pytest
import shapely

from tests.readers.ifc.building import rectangle
from tests.readers.ifc.frames import FILL, Frame, arc, members

FINISHES_AND_LIVE = FILL["finishes"] + FILL["live"]


@pytest.fixture
def frame(tmp_path):
    return Frame(tmp_path)


def area(slab):
    return shapely.Polygon(slab["outline"], slab.get("openings")).area


def length(beam):
    return shapely.LineString([beam["start"], beam["end"]]).length


def reactions(result, floor="T1"):
    columns = [each for (own, _), each in members(result).items() if (own, each["kind"]) == (floor, "column")]
    return sum(column["values"]["reaction_d"] for column in columns)


def weight(slab_area, beam_length):
    """The design load of 12 cm slabs and 20 × 50 beams, from axis to axis."""
    return 1.4 * (slab_area * (25 * 0.12 + FINISHES_AND_LIVE) + beam_length * 25 * 0.2 * 0.5)


@pytest.mark.parametrize(
    "placing",
    [
        {},
        {"unit": "cm", "turn": 33},
        {"unit": "mm", "schema": "IFC2X3", "turn": 90, "origin": (330_000, 7_390_000, 700)},
    ],
)
def test_slabs_and_beams_run_to_the_axes_however_the_model_is_placed(tmp_path, placing):
    plan = Frame(tmp_path, **placing).grid(xs=(0, 4, 7)).plan()
    assert [area(slab) for slab in plan.of("slab").values()] == pytest.approx([20, 15], abs=0.02)
    assert sorted(map(length, plan.of("beam").values())) == pytest.approx([3, 3, 4, 4, 5, 5, 5], abs=0.005)
    assert {(beam["bw"], beam["h"]) for beam in plan.of("beam").values()} == {(20, 50)}
    assert (len(plan.of("column")), plan.unused) == (6, "")


@pytest.mark.parametrize("shear", [0, 0.3])
def test_the_columns_carry_the_whole_floor_and_every_member_has_its_required_steel(frame, shear):
    result = frame.grid(xs=(0, 4, 7), shear=shear).check()
    assert reactions(result) == pytest.approx(weight(35, 14 + 15 * (1 + shear**2) ** 0.5), rel=0.005)
    steel = {"slab": "as_req_x", "beam": "as_req_span"}
    assert all(each["values"][steel[each["kind"]]] > 0 for each in members(result).values() if each["kind"] in steel)
    assert result.verdict == "undetermined"


def test_a_slab_that_no_bars_could_save_fails(frame):
    frame.grid(xs=(0, 7), ys=(0, 7), slabs=False).plate("L1", rectangle(7, 7), h=0.08)
    checks = members(frame.check())["T1", "L1"]["checks"]
    assert "deflection.total" in {check["rule"] for check in checks if check["verdict"] == "fail"}


def test_one_solid_over_several_columns_is_cut_into_spans_and_one_plate_into_panels(frame):
    for number, at in enumerate([(x, y) for y in (0, 5) for x in (0, 4, 7)], 1):
        frame.column(f"P{number}", at)
    frame.drawn.clear()
    for number, ends in enumerate([((0, 0), (7, 0)), ((0, 5), (7, 5)), *(((x, 0), (x, 5)) for x in (0, 4, 7))], 1):
        frame.beam(f"V{number}", *ends)
    frame.drawn.clear()
    frame.plate("L1", rectangle(7.2, 5.2, -0.1, -0.1))
    plan = frame.plan()
    assert {name: length(plan.of("beam")[name]) for name in ("V1a", "V1b")} == pytest.approx({"V1a": 4, "V1b": 3})
    assert sorted(map(area, plan.of("slab").values())) == pytest.approx([15, 20], abs=0.05)


def test_a_beam_wider_than_its_long_columns_is_one_span(frame):
    frame.column("P1", (0, 0.025), bx=0.9, by=0.15)
    frame.column("P2", (3, -0.025), bx=0.9, by=0.15)
    frame.beam("V1", (-0.45, 0), (3.45, 0))
    (beam,) = frame.plan().of("beam").values()
    assert (beam["bw"], length(beam)) == pytest.approx((20, 3), abs=0.01)


def test_beams_that_kink_in_a_long_column_end_where_their_axes_cross(frame):
    for number, at in enumerate([(0, 0), (3, 0.5), (7, -0.4)], 1):
        frame.column(f"P{number}", at, by=0.8 if number == 2 else 0.2)
    frame.beam("V1", (0, 0), (3, 0.2))
    frame.beam("V2", (3, 0.2), (7, -0.4))
    beams = frame.plan().of("beam")
    assert [beams["V1"]["end"], beams["V2"]["start"]] == [pytest.approx([3, 0.2], abs=0.01)] * 2


def test_a_beam_that_ends_on_another_hangs_from_it(frame):
    frame.grid(xs=(0, 6), slabs=False).beam("V9", (3, 0), (3, 5), h=0.4)
    frame.plate("L1", rectangle(3, 5))
    frame.plate("L2", rectangle(3, 5, 3))
    found = members(frame.check())
    assert [name for (_, name), each in found.items() if each["values"].get("hung_load")] == ["V1", "V2"]


def test_openings_and_steps_are_kept(frame):
    frame.grid(xs=(0, 4, 7), slabs=False).plate("L1", rectangle(4, 5), holes=[rectangle(1, 1.5, 1, 1)])
    frame.plate("L2", rectangle(3, 5, 4), rise=-0.2)
    slabs = frame.plan().of("slab")
    assert area(slabs["L1"]) == pytest.approx(18.5, abs=0.02)
    assert slabs["L2"].get("level", 0) - slabs["L1"].get("level", 0) == pytest.approx(-20)


def test_an_upstand_beam_belongs_to_its_floor_with_its_own_depth(frame):
    frame.grid(slabs=False).beam("V9", (2, 0), (2, 5), h=0.7, rise=0.58)
    frame.plate("L1", rectangle(2, 5))
    frame.plate("L2", rectangle(2, 5, 2))
    beam = frame.plan().of("beam")["V9"]
    assert (beam["h"], length(beam)) == pytest.approx((70, 5))


def test_a_column_is_cut_at_each_storey(frame):
    for number, at in enumerate(rectangle(4, 5), 1):
        frame.column(f"P{number}", at, level=2, storeys=2)
    for level in (1, 2):
        for number, start in enumerate(corners := rectangle(4, 5)):
            frame.beam(f"V{number}", start, corners[number - 1], level=level)
    plan = frame.plan()
    heights = [
        [plan.of("column", floor)["P1"].get(f"height_{way}") for way in ("below", "above")] for floor in ("T1", "T2")
    ]
    assert heights == [[3, 3], [3, None]]


def test_buildings_beside_a_joint_stay_apart(frame):
    result = frame.grid().grid(xs=(4.22, 8.22), tag="B").check()
    found = members(result)
    beside, far = (found["T1", name]["values"]["md_span"] for name in ("V4", "V3"))
    assert beside == pytest.approx(far, rel=0.005)
    assert reactions(result) == pytest.approx(2 * weight(20, 18), rel=0.005)


def test_a_balcony_with_no_beam_at_its_tip_keeps_its_length(frame):
    frame.grid().plate("L2", rectangle(1.5, 5, 4))
    assert max(x for x, _ in frame.plan().of("slab")["L2"]["outline"]) == pytest.approx(5.5)


def test_a_curved_beam_is_taken_as_straight_lengths(frame):
    frame.grid().beam("V9", *arc((2, 5), 2, 180, 0))
    plan = frame.plan()
    curved = sum(length(beam) for name, beam in plan.of("beam").items() if name.startswith("V9"))
    assert curved == pytest.approx(6.28, rel=0.03)
    assert "curved or bent beam" in plan.notes + plan.unused


def test_a_column_that_starts_on_a_beam_is_neither_a_support_nor_nothing(frame, tmp_path):
    frame.grid().column("P9", (2, 0), level=2)
    plan, found = frame.plan(), members(frame.check())
    assert "P9" not in plan.of("column")
    assert "md_span" not in found["T1", "V1"]["values"]
    assert any("P9.dead" in check["missing"] for check in found["T1", "V1"]["checks"])
    (overlay := tmp_path / "mine.yaml").write_text("loads: [{id: P9, dead: 100, live: 20}]", encoding="utf-8")
    assert reactions(frame.check(overlay=overlay)) == pytest.approx(weight(20, 18) + 1.4 * 120, rel=0.005)


def test_walls_bear_the_floor_or_load_it(frame):
    for number, start in enumerate(corners := rectangle(4, 5)):
        frame.wall(f"W{number}", start, corners[number - 1], level=0, height=2.88, bears=True)
    frame.plate("L1", rectangle(4.14, 5.14, -0.07, -0.07))
    frame.wall("Partition", (2, 0.5), (2, 4.5), height=2.6, bears=False)
    plan = frame.plan()
    assert sorted(map(length, plan.of("support").values())) == pytest.approx([4, 4, 5, 5], abs=0.15)
    (partition,) = plan.of("load").values()
    assert (length(partition), partition["wall_height"]) == pytest.approx((4, 2.6), abs=0.01)


def test_the_walls_that_a_beam_states_load_it_and_the_lack_of_others_is_said(frame):
    frame.grid(slabs=False).plate("L1", rectangle(4, 5))
    frame.describe(frame.file.by_type("IfcBeam")[0], "AltoQi_Eberick_Cargas", {"Cargas de parede (G2)": 500.0})
    result = frame.check()
    assert reactions(result) == pytest.approx(weight(20, 18) + 1.4 * 5 * 4, rel=0.005)
    assert "holds no walls on slabs" in result.designs[0].notices[0].text


def test_odd_elements_are_named_and_the_rest_is_checked(frame):
    frame.grid().element("IfcBeam", [], "T1", Name="Bodiless")
    frame.element("IfcSlab", [frame.prism(rectangle(3, 2), 0.1)], "T1", at=(10, 0, 1), slope=35, Name="Steep")
    frame.plate("Adrift", rectangle(2, 2, 20, 20))
    result = frame.check()
    said = " ".join(notice.text for notice in result.designs[0].notices)
    assert [name for name in ("Bodiless", "Steep", "Adrift") if name not in said] == []
    assert members(result)["T1", "L1"]["values"]["as_req_x"] > 0


def test_the_plan_holds_the_concrete_of_the_solids(frame):
    # 3.8 × 4.8 × 0.12 of slab, and 17.2 × 0.2 × 0.5 of beams.
    assert "3.91 m³ of concrete in the plan, and 3.91 m³ in the solids" in frame.grid().plan().notes
