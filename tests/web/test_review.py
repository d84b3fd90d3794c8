"""What a reviewer does on the page, for each kind of file, and that the downloads agree with it."""

import io
import json
import re

import pytest

import lajecheck
from lajecheck.web.downloads import EXAMPLES, example_file
from tests.designs import beam, design_of, slab
from tests.output.report.reading import Page
from tests.web.visiting import ROOT, UNSIGNED, Visitor, verdicts_of

FILES = [
    "examples/planilha.csv",
    "examples/old-calculation.yaml",
    "tests/cases/files/unicode_text.txt",
    "tests/cases/sheets/unit_in_title.xlsx",
    "tests/cases/sheets/load_in_title.xlsx",
    "tests/readers/sheets/samples/floor.ods",
    "tests/readers/sheets/samples/floor.xls",
    "tests/readers/tqs/RELGER.LST",
    "tests/cases/plan/on_walls.yaml",
    "tests/cases/detailing/punching.yaml",
]


@pytest.mark.parametrize(("name", "lang"), [*zip(FILES, ["pt", "en"] * 5, strict=True)])
def test_a_signed_design_of_any_kind_gives_the_originals_verdicts(tmp_path, name, lang):
    visitor, original = Visitor(lang), lajecheck.check(ROOT / name, suggest=False).designs[0]
    visitor.drop_file(ROOT / name)
    visitor.do("sign", **UNSIGNED | {"reviewer": "A. Revisora"})
    for design in (visitor.review.overview.design, visitor.checked_apart(tmp_path)):
        assert (design.verdict, verdicts_of(design)) == (original.verdict, verdicts_of(original))
    assert "A. Revisora" in visitor.get(f"{visitor.key}/file/report").text
    assert visitor.get(f"{visitor.key}/member/0-0").status_code == 200


def test_every_example_is_shipped_and_named():
    home = Visitor("pt").get().text
    assert all(example_file(name).is_file() and f'value="{name}"' in home for name in EXAMPLES)


def test_an_ifc_model_is_completed_on_the_page(tmp_path):
    from tests.readers.ifc.building import Building

    building, visitor = Building(tmp_path), Visitor()
    building.slab(sets=building.eberick())
    building.frame(kind="IfcWall", storey="Térreo")
    assert 'data-member="Térreo/L1"' in visitor.drop_file(building.save())
    assert visitor.verdicts == {"L1": "undetermined"}
    visitor.do("fill", **{"slab.use": "Residencial", "slab.bottom_x": "φ8 c/12", "slab.bottom_y": "φ8 c/12"})
    shown = verdicts_of(visitor.review.overview.design)
    assert shown["Térreo/L1", "flexure.bottom@x"][0] == "pass" and shown == verdicts_of(visitor.checked_apart(tmp_path))


def test_what_is_missing_is_filled_for_those_picked_or_for_all():
    visitor = Visitor()
    visitor.drop("a.json", json.dumps(design_of(*(slab(id=f"L{n}", live=None) for n in range(3)))).encode())
    visitor.do("fill", picked="0-1", **{"slab.live": "1"})
    assert visitor.verdicts == {"L0": "undetermined", "L1": "fail", "L2": "undetermined"}
    assert "Verdicts that changed (2)" in visitor.do("fill", **{"slab.live": "1,5"})
    assert visitor.verdicts == {"L0": "pass", "L1": "fail", "L2": "pass"}


def test_a_suggestion_for_a_joint_changes_both_sides_and_the_report_owns_up_to_it():
    visitor, both = Visitor(), {"lx": 4, "ly": 5, "live": 5, "bottom_x": "φ10 c/12", "bottom_y": "φ10 c/12"}
    visitor.drop_members(
        slab(**both, edge_x2="L2", top_x2="φ6.3 c/20"), slab(**both, id="L2", edge_x1="L1", top_x1="φ6.3 c/20")
    )
    rules = [finding.check.rule for finding in visitor.review.overview.findings]
    visitor.do("try", finding=rules.index("flexure.top"), side=0, suggestion=0)
    assert "flexure.top" not in [f.check.rule for f in visitor.review.overview.findings if f.verdict == "fail"]
    assert "The reviewer's edits to design.yaml: Top" in Page(visitor.get(f"{visitor.key}/file/report").text).text


def test_many_findings_of_one_rule_are_folded_and_keep_their_numbers():
    visitor = Visitor()
    page = visitor.drop_members(*(slab(id=f"L{n}", live=1 + n / 10) for n in range(5)), slab(id="M", cover=2))
    assert "3 more by the same rule" in page and page.count("<details") == page.count("</details>")
    number = re.search(r'data-rule="cover.bottom".*?name="finding" value="(\d+)"', page, re.DOTALL)[1]
    visitor.do("waive", finding=number, reason="r", author="a")
    assert [waiver["member"] for waiver in visitor.review.waivers] == ["M"]


def test_a_failed_check_loses_no_edit():
    visitor = Visitor()
    visitor.drop_members(slab(live=None), beam())
    visitor.do("fill", **{"slab.live": "1.5"})
    assert "“thick” is not a number" in visitor.do("change", picked="1-0", field="beam.h", value="thick")
    visitor.do("undo", number=1)
    assert visitor.verdicts == {"L1": "pass", "V1": "pass"}


def test_an_outline_is_corrected_beside_its_member():
    visitor = Visitor()
    assert "it overlaps L1" in visitor.drop_file(ROOT / "tests/cases/plan/bad_overlap.yaml")
    mended = {"0-0:outline": "(0, 0), (3.5, 0), (3.5, 5), (0, 5)", "0-1:outline": "(3,5; 0) (5; 0) (5; 5) (3,5; 5)"}
    visitor.do("correct", **mended)
    assert [member.workings.value("lx") for member in visitor.review.overview.design.members] == [3.5, 1.5]


@pytest.mark.parametrize("name", ["a.xlsx", "a.ifc", "a.lst", "a.yaml", "a.dwg", "a"])
def test_a_file_that_cannot_be_read_is_told_without_the_scratch_folder(name):
    page = Visitor().drop(name, b"\x00\x01 not a design")
    assert 'id="problems"' in page and "lajecheck-" not in page and "internal error" not in page


def test_unused_input_blocks_a_pass_until_it_is_accounted_for(tmp_path):
    visitor = Visitor()
    visitor.drop_file(ROOT / "tests/cases/sheets/load_in_title.xlsx")
    assert visitor.checked_apart(tmp_path).verdict == "undetermined"
    while visitor.review.current.unused:
        visitor.do("settle", number=0)
    design = visitor.checked_apart(tmp_path)
    assert design.verdict == "pass" and "Accounted for by the reviewer" in design.project["notes"]


def test_waivers_go_out_and_come_back_and_hold_no_worse_a_failure(tmp_path):
    visitor = Visitor()
    visitor.drop_members(slab(live=1.4))
    visitor.do("waive", finding=0, reason="Locked room", author="Reviewer")
    assert visitor.checked_apart(tmp_path).verdict == "waived"
    for live, verdict in ((1.4, "waived"), (1.3, "fail")):
        visitor.drop_members(slab(live=live))
        visitor.post(f"{visitor.key}/waivers", file=(io.BytesIO((tmp_path / "waivers.yaml").read_bytes()), "w.yaml"))
        assert visitor.verdicts == {"L1": verdict}


def test_a_resubmission_keeps_what_was_filled_in_and_drops_what_was_tried():
    visitor = Visitor()
    visitor.drop_members(slab(cover=None), slab(id="L2", live=1), slab(id="L3", live=1))
    visitor.do("fill", **{"slab.cover": "2.5"})
    visitor.do("change", picked="0-1 0-2", field="slab.live", value="2")
    page = visitor.drop_members(slab(cover=None), slab(id="L2", live=1), slab(id="L3"), earlier=visitor.key)
    assert visitor.verdicts == {"L1": "pass", "L2": "fail", "L3": "pass"}
    assert "What changed since design.yaml" in page
    assert [(change.member, change.field) for change in visitor.review.diff.inputs] == [("L3", "live")]


def test_another_edition_is_chosen_on_the_page(tmp_path):
    visitor = Visitor()
    visitor.drop_members(slab())
    visitor.do("sign", **UNSIGNED, nbr6118="2014")
    assert visitor.checked_apart(tmp_path).standards["nbr6118"] == 2014
