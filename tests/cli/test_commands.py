from pathlib import Path

import pytest

from lajecheck.cli.main import main
from tests.designs import beam, run, slab, write_design


def test_explain_reaches_the_inputs_and_tells_them_apart(tmp_path, capsys):
    design = write_design(tmp_path / "a.yaml", slab(given={"self_weight": 3}))
    out = run(capsys, "explain", design, "L1", "flexure.bottom@x")[1]
    for words in (
        "Requires: md_x ≤ mrd_x",
        "p_d = 7.7 kN/m²  Design load [NBR 6118:2026, Table 11.1]",
        "= gamma_f · (g + live)",
        "= 1.4 · (4 kN/m² + 1.5 kN/m²)",
        "finishes = 1 kN/m²  Finishes [input]",
        "walls = 0 kN/m²  Walls [assumption]",
        "self_weight = 3 kN/m²  Self-weight [given, not verified]",
    ):
        assert words in out


def test_explain_crosses_from_a_beam_to_its_slab(tmp_path, capsys):
    design = write_design(tmp_path / "a.yaml", slab(finishes=None), beam(slabs="L1.x1"))
    assert "L1.finishes = ?  Finishes [missing]" in run(capsys, "explain", design, "V1", "md_span")[1]


def test_explain_says_why_a_rule_does_not_apply(tmp_path, capsys):
    out = run(capsys, "explain", write_design(tmp_path / "a.yaml", slab()), "L1", "deflection.walls")[1]
    assert "NOT APPLICABLE" in out
    assert "walls > 0 kN/m²" in out


@pytest.mark.parametrize(
    ("member", "name", "words"), [("L11", "g", "no member"), ("1/L1", "mdx", "md_x"), ("L1", "g", "1/L1, 2/L1")]
)
def test_explain_helps_with_a_wrong_name(tmp_path, capsys, member, name, words):
    design = write_design(tmp_path / "a.yaml", slab(floor="1"), slab(floor="2"))
    status, _, err = run(capsys, "explain", design, member, name)
    assert status == 2
    assert words in err


def test_editions_tells_wrong_then_from_wrong_now(tmp_path, capsys):
    members = slab(h=7, lx=1.5, bottom_x="φ6.3 c/12"), slab(id="L2", fck=30, cover=2), slab(id="L3", live=1)
    design = write_design(tmp_path / "a.yaml", *members, standards={"nbr6118": 2003, "nbr6120": 1980})
    blocks = {block.partition(" ")[0]: block for block in run(capsys, "editions", design)[1].split("\n\n")}
    assert blocks["L1"].split()[:7] == ["L1", "thickness.minimum", "pass", "fail", "fail", "fail", "fail"]
    assert "would not pass today" in blocks["L1"]
    assert "7 → 8 cm [NBR 6118:2014, 13.2.4.1]" in blocks["L1"]
    assert "wrong when designed" in blocks["L2"]
    assert "L3 load.live" in blocks["These"]


def test_diff_shows_members_inputs_checks_and_takeoff(tmp_path, capsys):
    old = write_design(tmp_path / "a.yaml", slab(cover=2), slab(id="L2", live=1), slab(id="L3"), beam())
    new = write_design(tmp_path / "b.yaml", slab(h="120 mm"), slab(id="L2", live=None), slab(id="L4"), beam(bw=9))
    status, out, _ = run(capsys, "diff", old, new)
    blocks = {block.partition(" (")[0]: block for block in out.split("\n\n")}
    assert status == 0
    assert "L4" in blocks["Members added"]
    assert "L3" in blocks["Members removed"]
    assert blocks["Inputs changed"].splitlines()[1:] == [
        "  L1 cover: 2 cm → 2.5 cm",
        "  L2 live: 1 kN/m² → (blank)",
        "  V1 bw: 14 cm → 9 cm",
    ]
    assert blocks["Checks mended"].splitlines()[1:] == ["  L1 cover.bottom: fail (1.25) → pass (1.00)"]
    assert "V1 beam.width" in blocks["Checks broken"]
    assert "L2 load.live" in blocks["Failures that are now undetermined"]
    assert "7.84" in out
    assert "7.74" in out


def test_rules_show_gives_the_formula_the_clause_and_the_examples(capsys):
    out = run(capsys, "rules", "show", "rib.spacing")[1]
    for words in ("Requires: rib_spacing ≤ 110 cm", "13.2.4.2 c", "corroborated", "pass: "):
        assert words in out
    assert "2.12 MPa" in run(capsys, "rules", "show", "fctm")[1]
    assert "rib.spacing" in run(capsys, "rules", "show", "rib.spacin")[2]


def test_the_page_of_rules_is_up_to_date(capsys):
    page = Path(__file__).parents[2] / "docs" / "rules.md"
    assert run(capsys, "rules", "list", "--markdown")[1] == page.read_text("utf-8"), (
        "regenerate it as its first lines say"
    )


def test_a_filled_template_is_not_overwritten(tmp_path, capsys):
    (path := tmp_path / "lajes.csv").write_text("hours of work", encoding="utf-8")
    assert run(capsys, "template", path)[0] == 2
    assert path.read_text("utf-8") == "hours of work"
    assert run(capsys, "template", path, "--force")[0] == run(capsys, "check", path)[0] == 0


@pytest.mark.parametrize(
    ("variable", "flags", "words"), [("", [], "falta DESIGN"), ("en", [], "is missing"), ("en", ["--lang=pt"], "falta")]
)
def test_the_language_is_portuguese_unless_told(capsys, monkeypatch, variable, flags, words):
    monkeypatch.setenv("LAJECHECK_LANG", variable)
    assert main(["check", *flags]) == 2
    assert words in capsys.readouterr().err
