"""One fault is one finding, and the terminal tells of like findings once."""

import lajecheck
from lajecheck.output.findings import findings_of
from lajecheck.output.terminal import SCREEN, summary
from lajecheck.output.wording import missing_text
from tests.designs import beam, design_of, slab
from tests.output.report.reading import part_of, report_of, worked


def lines_of(*members, everything=False):
    return list(summary(lajecheck.check(design_of(*members), lang="en"), everything))


def sides_of(rule, *members):
    found = findings_of(list(lajecheck.check(design_of(*members), suggest=False).designs[0].members))
    return sorted(sorted(f"{m.id}@{c.at}" for m, c in one.entries) for one in found if one.check.rule == rule)


def in_a_row(count, top="φ5 c/20"):
    for n in range(count):
        left = {"edge_x1": f"L{n - 1}", "top_x1": top} if n else {}
        right = {"edge_x2": f"L{n + 1}", "top_x2": top} if n < count - 1 else {}
        yield slab(id=f"L{n}", lx=4, ly=5, live=5, **left, **right)


def test_each_joint_of_slabs_is_one_finding():
    assert sides_of("flexure.top", *in_a_row(3)) == [["L0@x2", "L1@x1"], ["L1@x2", "L2@x1"]]


def test_a_support_of_a_beam_is_one_finding_in_bending_and_two_in_shear():
    light = {"dead": 60, "stirrups": "φ5 c/25"}
    spans = beam(**light, end_2="V2", top_2="2φ8"), beam(**light, id="V2", end_1="V1", top_1="2φ8")
    assert sorted(sides_of("beam.flexure", *spans)) == [["V1@2", "V2@1"], ["V1@span"], ["V2@span"]]
    assert all(side in sides_of("beam.shear.stirrups", *spans) for side in (["V1@2"], ["V2@1"]))


def test_the_report_tells_and_works_a_joint_once():
    markup = report_of(*in_a_row(2))
    assert part_of(markup, "findings").count("L0 (edge x2) and L1 (edge x1): design moment") == 1
    assert sum("Bending at the support" in finding for finding in worked(markup)) == 1


def test_slabs_that_lack_the_same_fields_take_one_line():
    slabs = (slab(id=f"L{n}", lx=3 + n / 100, bottom_x=None, bottom_y=None, finishes=None) for n in range(74))
    (line,) = (line for line in lines_of(*slabs) if line.startswith("UNDETERMINED"))
    assert "74 members (L" in line and all(field in line for field in ("bottom_x", "bottom_y", "finishes"))


def test_what_one_member_needs_is_not_said_of_the_others():
    slabs = [slab(id=f"L{n}", lx=3 + n / 10, bottom_x=None) for n in range(3)]
    (together,), (alone,) = ([line for line in lines_of(*own) if line[:5] == "UNDET"] for own in (slabs, slabs[:1]))
    assert "cm²/m" in alone and together.endswith("Missing: bottom_x.")


def test_many_fields_of_other_members_are_told_by_their_owners():
    names = ("live", *(f"V{n}.{field}" for n in range(9) for field in ("bottom", "stirrups")))
    assert missing_text(names, "slab", "en") == "Missing: live, data of other members (V0, V1, V2, V3, V4, V5, …)."
    assert missing_text(names[:2], "slab", "pt") == "Falta: Sobrecarga (live), Armadura inferior (V0.bottom)."


def test_other_gaps_take_other_lines_and_all_names_every_member():
    slabs = [*(slab(id=f"L{n}", live=None) for n in range(9)), slab(id="M1", finishes=None)]
    first, second = sorted(line for line in lines_of(*slabs, everything=True) if line.startswith("UNDETERMINED"))
    assert all(f"L{n}" in first for n in range(9)) and "finishes" not in first
    assert "M1" in second and "Missing: finishes." in second


def test_a_common_fault_does_not_push_a_rare_one_off_the_screen():
    lines = lines_of(*(slab(id=f"L{n}", live=0.5 + n / 100) for n in range(40)), slab(id="M1", cover=2.4))
    text = "\n".join(lines)
    assert len(lines) <= SCREEN and "FAIL  L0  load.live" in text and "39 more by the same rule: L1 (2.94)" in text
    assert "FAIL  M1  cover.bottom" in text
