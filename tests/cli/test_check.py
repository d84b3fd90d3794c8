import hashlib
import json
from xml.etree import ElementTree

import pytest

import lajecheck
from tests.designs import run, slab, write_design

WARNS = slab(claims={"g": 2})


@pytest.mark.parametrize(
    ("members", "flags", "status"),
    [
        ([slab()], [], 0),
        ([WARNS], [], 0),
        ([WARNS], ["--strict"], 1),
        ([slab(cover=2)], [], 1),
        ([slab(cover=2.4)], ["--tolerance", "4,2%"], 0),
        ([slab(cover=2.4)], ["--tolerance", "4"], 1),
        ([slab(live=None)], [], 3),
        ([slab(live=None)], ["--set", "live=150 kgf/m2"], 0),
        ([slab(live=1)], ["--set", "live=1.5"], 1),
        ([slab(live=None), slab(id="L2", cover=2)], [], 1),
        ([slab(use="office", live=2)], ["--nbr6120", "1980"], 0),
        ([slab(given={"md_x": 5})], ["--refuse-given"], 2),
        ([slab(lx=300)], [], 2),
        ([], [], 2),
    ],
)
def test_exit_statuses(tmp_path, capsys, members, flags, status):
    assert run(capsys, "check", write_design(tmp_path / "a.yaml", *members), *flags)[0] == status
    assert [path.name for path in tmp_path.iterdir()] == ["a.yaml"]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--nbr6118", "2007"], "2003, 2014, 2023, 2026"),
        (["--tolerance", "nan"], "percentage"),
        (["--tolerance", "-1"], "percentage"),
        (["--set", "live"], "--set"),
        (["--require", "drawings"], "detailing"),
        (["--jsn"], "unknown arguments: --jsn"),
        (["--rules", "nowhere"], "nowhere"),
        (["--waivers", "nowhere.yaml"], "does not exist"),
        (["--json", "nowhere/r.json"], "cannot write"),
        (["-o", "a.yaml"], "will not be overwritten"),
        (["--json", "r", "--junit", "r"], "same name"),
        (["-o", "r.html", "--detail", "L7"], "L7"),
    ],
)
def test_bad_usage_is_explained(tmp_path, capsys, monkeypatch, flags, words):
    monkeypatch.chdir(tmp_path)
    content = write_design(tmp_path / "a.yaml", slab()).read_bytes()
    status, _, err = run(capsys, "check", "a.yaml", *flags)
    assert status == 2
    assert words in err
    assert (tmp_path / "a.yaml").read_bytes() == content


def test_json_on_standard_output_is_alone_repeatable_and_what_the_api_gives(tmp_path, capsys):
    design = write_design(tmp_path / "a.yaml", slab(cover=2), standards={"nbr6118": 2003, "nbr6120": 1980})
    first, second = (run(capsys, "check", design, "--json", "-", "--values", "--nbr6118", "2014")[1] for _ in range(2))
    assert first == second
    assert json.loads(first) == lajecheck.check(design, nbr6118=2014, lang="en").to_dict(values=True)
    result = json.loads(first)["designs"][0]
    assert result["standards"] == {"nbr6118": 2014, "nbr6120": 1980}
    assert result["sha256"] == hashlib.sha256(design.read_bytes()).hexdigest()
    assert [notice["kind"] for notice in result["notices"]] == ["older_edition"] * 2


def test_failures_come_first_with_what_would_mend_them(tmp_path, capsys):
    design = write_design(tmp_path / "a.yaml", slab(live=None), slab(id="L2", cover=2))
    lines = run(capsys, "check", design)[1].splitlines()
    assert lines[2].startswith("FAIL  L2  cover.bottom")
    assert lines[3].strip() == "2 cm, against a minimum of 2.5 cm (1.25)."
    assert "from 2 cm to 2.5 cm" in lines[4]
    assert lines[5].startswith("UNDETERMINED  L1")


@pytest.mark.parametrize("count", [60, 1200])
def test_the_summary_stays_one_screen_long(tmp_path, capsys, count):
    design = write_design(tmp_path / "a.yaml", *(slab(id=f"L{number}", cover=2) for number in range(count)))
    out = run(capsys, "check", design, "--no-suggest")[1]
    assert len(out.splitlines()) <= 40
    assert f"fail: {count}" in out


def test_a_folder_gets_an_index_and_one_bad_file_does_not_stop_the_rest(tmp_path, capsys):
    folder, out = tmp_path / "entrega nº 1", tmp_path / "out"
    write_design(folder / "térreo.yaml", slab())
    write_design(folder / "bloco B" / "térreo.yaml", slab(cover=2))
    write_design(folder / "bad.yaml", slab(lx=-1))
    for name in ("planta.pdf", "~$lajes.xlsx", "leia-me.txt"):
        (folder / name).write_text("not a design", encoding="utf-8")
    out.mkdir()
    for _ in range(2):  # The second run meets the first one's result.
        status, printed, err = run(capsys, "check", folder, "-o", out, "--json", folder / "result.json")
        result = json.loads((folder / "result.json").read_text("utf-8"))
        assert (status, [d["verdict"] for d in result["designs"]], len(result["errors"])) == (2, ["fail", "pass"], 1)
    assert "bad.yaml" in err
    assert "planta.pdf" in printed
    assert sorted(path.name for path in out.iterdir()) == ["index-térreo-2.html", "index-térreo.html", "index.html"]
    assert "bad.yaml" in (out / "index.html").read_text("utf-8")


def test_a_run_with_a_bad_file_never_reads_as_a_pass(tmp_path, capsys):
    good, bad = write_design(tmp_path / "a.yaml", slab()), write_design(tmp_path / "b.yaml", slab(lx=-1))
    assert json.loads(run(capsys, "check", good, bad, "--json", "-")[1])["verdict"] == "undetermined"


@pytest.mark.parametrize("strict", [False, True])
def test_junit_counts_its_cases_and_never_shows_the_undetermined_as_a_success(tmp_path, capsys, strict):
    members = slab(id='<a & "b">', cover=2), slab(id="L2", live=None), WARNS
    designs = write_design(tmp_path / "a.yaml", *members), write_design(tmp_path / "b.yaml", slab(lx=-1))
    run(capsys, "check", *designs, "--junit", tmp_path / "r.xml", *["--strict"][:strict])
    root = ElementTree.parse(tmp_path / "r.xml").getroot()
    for element in (root, *root):
        for total, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            assert int(element.get(total)) == len(element.findall(f".//{tag}"))
    cases = {
        (c.get("classname").rpartition("yaml.")[2], c.get("name")): [e.tag for e in c] for c in root.iter("testcase")
    }
    assert cases['<a & "b">', "cover.bottom"] == ["failure"]
    assert cases["L2", "flexure.bottom@x"] == ["error"]
    assert cases["L2", "vibration.frequency"] == ["skipped"]
    assert cases["L1", "claims.g"] == ["failure" if strict else "system-out"]
