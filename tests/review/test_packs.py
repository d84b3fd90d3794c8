import json

import pytest

from tests.designs import checks_of, judged, run, slab, write_design

PACK = """
quantities:
  slenderness:
    title: {pt: Esbeltez, en: Slenderness}
    value: l_main / h
    examples: [{given: {l_main: 3, h: 12}, value: 25}]
rules:
  office.slenderness:
    title: {pt: Esbeltez, en: Slenderness}
    require: slenderness <= 24
    examples:
      - {given: {slenderness: 24}, verdict: pass}
      - {given: {slenderness: 24.1}, verdict: fail}
  cover.bottom:
    replaces: true
    title: {pt: Cobrimento, en: Cover}
    require: cover >= 2 cm
    examples: [{given: {cover: 2}, verdict: pass}, {given: {cover: 19 mm}, verdict: fail}]
"""


def write_pack(tmp_path, text=PACK):
    (folder := tmp_path / "regras do escritório").mkdir()
    (folder / "lajes.yaml").write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    return folder


def test_a_pack_adds_quantities_and_rules(tmp_path):
    member = judged(slab(), rules=write_pack(tmp_path))["L1"]
    check = checks_of(member)["office.slenderness"]
    assert (check.verdict, check.clause, member.values["slenderness"]) == ("fail", None, 25)
    assert [(s.field, s.new) for s in check.suggestions] == [("h", 13)]


def test_every_output_says_what_a_pack_replaced(tmp_path, capsys):
    design, outputs = (
        write_design(tmp_path / "a.yaml", slab()),
        [tmp_path / name for name in ("r.json", "r.xml", "r.html")],
    )
    flags = [part for pair in zip(("--json", "--junit", "-o"), outputs, strict=True) for part in pair]
    _, out, _ = run(capsys, "check", design, "--rules", write_pack(tmp_path), *flags)
    for text in (out, *(path.read_text("utf-8") for path in outputs)):
        assert "replaced by office rules: cover.bottom" in text
    assert json.loads(outputs[0].read_text("utf-8"))["designs"][0]["replaced"] == ["cover.bottom"]


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ("", "", 0, "5 passed, 0 failed"),
        ("<= 24", "<= 25", 1, "line 13, office.slenderness: the example gives pass, not fail"),
        ("value: 25", "value: 26", 1, "line 6, slenderness: the example gives 25, not 26"),
        ("24.1}, verdict: fail", "23}, verdict: pass", 1, "no example with “verdict: fail”"),
        ("slenderness: 24}", "slendernes: 24}", 2, "line 12"),
        ("l_main / h", "l_main * h", 2, "lajes.yaml, line 3"),
    ],
)
def test_rules_test_runs_a_packs_examples(tmp_path, capsys, old, new, status, words):
    found, out, err = run(capsys, "rules", "test", write_pack(tmp_path, PACK.replace(old, new)))
    assert found == status
    assert words in out + err
