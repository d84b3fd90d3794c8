"""A model on the command line: written out as a plan, completed by an overlay, and compared."""

import pytest

import lajecheck
from lajecheck.cli.main import main
from tests.readers.ifc.building import rectangle
from tests.readers.ifc.frames import FILL, Frame, members

SETS = [f"--set={field}={value}" for field, value in FILL.items()]


@pytest.mark.parametrize("suffix", ["yaml", "xlsx", "csv"])
def test_the_written_plan_gives_the_models_result_and_keeps_its_guesses(tmp_path, suffix):
    frame = Frame(tmp_path).grid(xs=(0, 4, 7), slabs=False)
    frame.plate("L1", rectangle(4, 5), holes=[rectangle(1, 1, 1, 1)])
    frame.element("IfcBeam", [], "T1", Name="Bodiless")
    written = tmp_path / f"plan.{suffix}"
    assert main(["import", str(frame.save()), "--plan", "-o", str(written)]) == 0
    result = lajecheck.check(written, fill=FILL, suggest=False, lang="pt")
    assert {name: each["values"] for name, each in members(result).items()} == {
        name: pytest.approx(each["values"]) for name, each in members(frame.check()).items()
    }
    said = {kind: " ".join(n.text for n in result.designs[0].notices if n.kind == kind) for kind in ("input", "unused")}
    assert ("paredes" in said["input"], "Bodiless" in said["unused"]) == (True, True)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("mine.yaml", "beams:\n- {id: V1, bottom: 2φ10}\n- {id: V1b, bottom: 2φ16}\n"),
        ("mine.csv", "Viga;Armadura inferior\nV1;2φ10\nV1b;2φ16\n"),
    ],
)
def test_an_overlay_names_every_span_of_a_beam_and_the_exact_entry_wins(tmp_path, name, text):
    (overlay := tmp_path / name).write_text(text, encoding="utf-8")
    found = members(Frame(tmp_path).grid(xs=(0, 4, 7)).check(overlay=overlay))
    areas = {name: found["T1", name]["values"].get("as_span") for name in ("V1a", "V1b", "V2a")}
    assert areas == {"V1a": pytest.approx(1.571, abs=0.001), "V1b": pytest.approx(4.021, abs=0.001), "V2a": None}


def test_an_overlay_says_what_it_replaced_and_what_named_nothing(tmp_path):
    (overlay := tmp_path / "mine.yaml").write_text("slabs: [{id: L1, h: 14}, {id: L9, live: 3}]", encoding="utf-8")
    notices = Frame(tmp_path).grid().check(overlay=overlay).designs[0].notices
    assert [notice.kind for notice in notices if "T1/L1: h" in notice.text] == ["input"]
    assert [notice.kind for notice in notices if "L9" in notice.text] == ["unused"]


def test_a_bad_cell_of_an_overlay_is_placed_in_its_own_file(tmp_path):
    (overlay := tmp_path / "mine.yaml").write_text("slabs:\n- {id: L1, bottom_x: lots}\n", encoding="utf-8")
    with pytest.raises(lajecheck.InputError, match=r"mine\.yaml, line 2, .*bottom_x"):
        Frame(tmp_path).grid().check(overlay=overlay)


def test_a_resubmitted_model_is_compared_under_the_same_overlay(tmp_path, capsys):
    paths = []
    for name, h in (("old", 0.07), ("new", 0.12)):
        (folder := tmp_path / name).mkdir()
        (frame := Frame(folder).grid(slabs=False)).plate("L1", rectangle(4, 5), h=h)
        paths.append(str(frame.save()))
    bars = "slabs: [{id: L1, bottom_x: φ8 c/12, bottom_y: φ8 c/12}]"
    (overlay := tmp_path / "mine.yaml").write_text(bars, encoding="utf-8")
    assert main(["diff", *paths, *SETS, "--overlay", str(overlay), "--lang", "en"]) == 0
    printed = capsys.readouterr().out
    assert "T1/L1 h: 7 cm → 12 cm" in printed
    assert "T1/L1 thickness.minimum: fail (1.14) → pass (0.67)" in printed
