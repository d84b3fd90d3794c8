"""An invented report, laid out as TQS prints one. LAJECHECK_FUZZ sets how many damaged copies are tried."""

import os
import random
from pathlib import Path

import pytest

import lajecheck
from lajecheck.base.errors import InputError
from lajecheck.readers.tqs.read import read_tqs
from tests.designs import checks_of, run
from tests.readers.tqs.sound_reports import report

REPORT = Path(__file__).with_name("RELGER.LST").read_text("utf-8")
PAGE = "\f" + "".join(REPORT.splitlines(keepends=True)[:6])
STRENGTH = ("beam.flexure", "beam.ductility", "beam.shear", "beam.torsion", "beam.steel", "beam.stirrups", "beam.bar.")


@pytest.fixture
def written(tmp_path):
    def write(text=REPORT, *swaps):
        for old, new in zip(swaps[::2], swaps[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "RELGER.LST").write_bytes(text.replace("\n", "\r\n").encode("latin-1"))
        return tmp_path / "RELGER.LST"

    return write


def rows_in(path):
    (table,) = read_tqs(path).tables
    rows = [{column.field: column.cells[row] for column in table.columns} for row in range(table.size)]
    return {row["id"]: {field: cell for field, cell in row.items() if cell is not None} for row in rows}


def members_in(path):
    return {member.id: member for member in lajecheck.check(path, lang="en", suggest=False).designs[0].members}


def test_spans_sections_and_supports(written):
    overhang, main, short, wide = rows_in(written()).values()
    assert [(row["id"], row["end_1"], row["end_2"]) for row in (overhang, main, short, wide)] == [
        ("V1a", "free", "V1b"),
        ("V1b", "V1a", "fixed"),  # Its two sides print different bars.
        ("V1c", "fixed", "simple"),
        ("V2", "fixed", "fixed"),
    ]
    assert {"span": "6", "bw": "20", "bf": "92", "hf": "10", "bottom": "3φ16 | 2φ16"}.items() <= main.items()
    assert {"stirrups_1": "φ6.3 c/15", "stirrups": "φ6.3 c/25", "stirrups_2": "φ8 c/12.5"}.items() <= main.items()
    assert (main["zone_1"], main["zone_2"]) == (
        "1.65",
        "1.83",
    )  # From the effective axes, 15 and 18 cm behind the faces.
    assert (short["support_width_1"], short["support_width_2"], "top_2" in short) == ("60", "0", False)
    assert {"bf_bottom": "100", "hf_bottom": "15", "skin": "5φ10", "stirrups": "φ10 c/15 4R"}.items() <= wide.items()


def test_a_sound_report_is_judged_in_bending_shear_and_torsion(written):
    members = members_in(written())
    checks = {f"{name} {label}": check for name in members for label, check in checks_of(members[name]).items()}
    strength = {label: check.verdict for label, check in checks.items() if check.rule.startswith(STRENGTH)}
    # Under its flange, this section has the least steel of the table but not that of the least moment.
    assert strength.pop("V1b beam.steel.minimum@1") == "warn"
    assert set(strength.values()) == {"pass"}
    assert {"V1a beam.flexure@2", "V1b beam.shear.span@2", "V2 beam.torsion.bars@span"} <= strength.keys()
    assert [label for label, check in checks.items() if check.verdict == "fail"] == []
    assert checks["V1c beam.uplift@2"].verdict == "warn"
    assert {member.verdict for member in members.values()} == {"undetermined"}
    values = members["V1b"].values
    assert [values[name] for name in ("md_span", "md_2", "vd_2", "d_2")] == pytest.approx([210, 196, 240, 54])
    assert members["V2"].values["td_1"] == pytest.approx(50)
    assert {claim.status for member in members.values() for claim in member.claims} == {"agrees", "method"}


@pytest.mark.parametrize(
    ("old", "new", "name", "label"),
    [
        ("-STAS-  [  5 B 16.0mm ]", "-STAS-  [  4 B 16.0mm ]", "V1b", "beam.flexure@span"),
        ("[   3 B 12.5mm]", "[   2 B 12.5mm]", "V1a", "beam.flexure@2"),
        ("400.  12.00", "400.  17.00", "V1b", "beam.shear.span@2"),
        ("8.0 12.5  2", "8.0 22.5  2", "V1b", "beam.shear.stirrups@2"),
        ("660.   5.00", "660.  18.00", "V2", "beam.torsion.strut@1"),
    ],
)
def test_a_weak_place_fails(written, old, new, name, label):
    assert checks_of(members_in(written(REPORT, old, new))[name])[label].verdict == "fail"


def test_a_wrong_result_is_an_origin_of_error(written):
    claims = members_in(written(REPORT, "As =   9.14", "As =   8.14"))["V1b"].claims
    assert [claim.name for claim in claims if claim.status == "origin"] == ["as_req_span"]


@pytest.mark.parametrize("count", [12, pytest.param(200, marks=pytest.mark.slow)])
def test_beams_designed_by_the_book_neither_fail_nor_hold_an_origin_of_error(written, count):
    members = members_in(written(report(random.Random(count), [f"V{number}" for number in range(count)]))).values()
    judged = [check for one in members for check in one.checks if check.rule in ("beam.flexure", "beam.shear.stirrups")]
    assert {check.verdict for check in judged} <= {"pass", "warn"}
    assert len(judged) > 2 * len(members) > 2 * count
    assert [(one.id, check.label) for one in members for check in one.checks if check.verdict == "fail"] == []
    assert [(one.id, claim.name) for one in members for claim in one.claims if claim.status == "origin"] == []


def test_a_name_that_comes_again_is_told_apart(written):
    assert list(rows_in(written(REPORT, "2  V2 ", "2  V1B"))) == ["V1a", "V1b", "V1c", "V1B_2"]


@pytest.mark.parametrize(("encoding", "ending"), [("cp1252", "\r\n"), ("utf-8", "\n"), ("utf-16", "\r\n")])
def test_any_usual_encoding(written, tmp_path, encoding, ending):
    (path := tmp_path / "vigas.lst").write_bytes(REPORT.replace("\n", ending).encode(encoding))
    assert (rows_in(path), read_tqs(path).project) == (rows_in(written()), {"name": "0007 - Galpão de ensaio"})


def test_a_page_may_begin_anywhere(written):
    whole, lines = rows_in(written()), REPORT.splitlines(keepends=True)
    for at in range(10, len(lines)):
        path = written("".join([*lines[:at], PAGE, *lines[at:]]))
        assert (rows_in(path), read_tqs(path).unused) == (whole, [])


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (
            "REAC. APOIO",
            "F U R O S\n  1  20x20  As= 2.0\n\nREAC. APOIO",
            "2 lines that starts with “F U R O S”",
        ),
        ("Asapo[+]=  0.45  ", "Nsd = 12.0 tf    ", "“Nsd = 12.0 tf”"),
        ("400.  12.00", "400. ******", "V1b has no CISALHAMENTO"),
        ("150.- 400.", "160.- 400.", "V1b has no CISALHAMENTO"),
        ("Max=     15.0", "Max=     15,5", "starts with “FLEXAO-"),
        ("Esforcos Caracteristicos", "Esforcos de Calculo", "line 6"),
        ("/L=  6.00", "/L=  6.00 /Misula", "Vao= 2"),
        ("Vao= 3 ", "Vxo= 3 ", "do not match its spans"),
        ("Viga=    2", "Vixa=    2", "Vao= 1 /L= 7.00"),
        (REPORT[REPORT.rindex("T O R C A O") :], "", "cut short"),
        (
            "150.- 400.  12.00",
            "150.- 200.  15.00 55.09 1 45. 2.6 2.3 2.6 8.0 20.0 2 0.0 0.0\n 200.- 400.  12.00",
            "150 to 200",
        ),
    ],
    ids=range(11),
)
def test_what_is_not_understood_is_named(written, old, new, says):
    assert says in " ".join(remark.en for remark in read_tqs(written(REPORT, old, new)).unused)


def test_a_strange_block_keeps_a_complete_design_from_passing(written, capsys):
    only_v2 = REPORT[: REPORT.index("Viga=    1")] + REPORT[REPORT.index("Viga=    2") :]
    facts = [part for fact in ("exposure=II", "use=office", "dead=20", "live=8") for part in ("--set", fact)]
    assert run(capsys, "check", written(only_v2), *facts)[0] == 0
    status, output, _ = run(capsys, "check", written(only_v2 + "F U R O S\n"), *facts)
    assert (status, "F U R O S" in output) == (3, True)


def test_what_tqs_remarks_and_what_is_left_out_are_noted(written):
    path = written(REPORT, "2   0.0   0.8", "2   0.0   0.8  Ruptura da biela", "DeltaD=1.00", "DeltaD=0.85")
    design = read_tqs(path)
    assert design.unused == []
    notes = " ".join(note.en for note in design.notes)
    assert all(part in notes for part in ("“Ruptura da biela”", "AsTrt) is not checked: V1c", "not checked: V1a."))


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx", ".csv"])
def test_an_imported_report_is_judged_as_the_report_is(written, capsys, tmp_path, suffix):
    def outcome(path):
        return {name: [(c.label, c.verdict, c.utilisation) for c in m.checks] for name, m in members_in(path).items()}

    assert run(capsys, "import", written(), "-o", tmp_path / f"beams{suffix}")[0] == 0
    assert outcome(tmp_path / f"beams{suffix}") == outcome(written())


def test_another_listing_is_refused(written):
    with pytest.raises(InputError, match=r"RELGER\.LST\) is read"):
        read_tqs(written("PILARES\nP1 20x40\n"))


def damaged(dice):
    lines = REPORT.splitlines()
    for _ in range(dice.choice((1, 1, 2, 5))):
        at, line = dice.randrange(len(lines)), dice.choice(lines)
        start = dice.randrange(len(lines[at]) + 1)
        piece = dice.choice(("", "0", "-", "9", "999999", "0.0", "|", "*", ".", "B", "\x00", "\x1b[2J", "é", " " * 7))
        spoiled = lines[at][:start] + piece + lines[at][start + dice.choice((0, 1, 1, 4, 200)) :]
        words = lines[at].split() or [""]
        reworded = lines[at].replace(dice.choice(words), piece, 1)
        lines[at : at + 1] = dice.choice(([], [line], [lines[at], line], [spoiled], [spoiled], [reworded], [reworded]))
    return "\n".join(lines)


def test_a_damaged_report_gives_a_result_or_a_clear_error(written):
    judged = 0
    for seed in range(int(os.environ.get("LAJECHECK_FUZZ", "25"))):
        try:
            result = lajecheck.check(written(damaged(random.Random(seed))), suggest=False)
        except InputError as error:
            assert all(problem.file and "\x1b" not in problem.describe("pt") for problem in error.problems), seed
        else:
            judged += 1
            assert result.verdict != "pass", seed
    assert judged
