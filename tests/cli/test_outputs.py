"""Every output tells of its own run, and none replaces what someone typed."""

import json
import os
import stat
import sys
import threading
from xml.etree import ElementTree

import pytest

from lajecheck.cli import check
from tests.designs import run, slab, write_design, write_yaml

OUTPUTS = ("--json", "r.json", "--junit", "r.xml", "-o", "r.html")
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links, pipes and modes")


@pytest.fixture
def passed(tmp_path, capsys, monkeypatch):
    """A folder in which `a.yaml` has just passed."""
    monkeypatch.chdir(tmp_path)
    assert run(capsys, "check", write_design(tmp_path / "a.yaml", slab()).name, *OUTPUTS)[0] == 0
    return tmp_path


def assert_all_tell(folder, words):
    result = json.loads((folder / "r.json").read_text("utf-8"))
    assert (result["verdict"], result["designs"]) == ("undetermined", [])
    assert words in json.dumps(result["errors"])
    assert words in ElementTree.parse(folder / "r.xml").find(".//error").text
    assert words in (folder / "r.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("member", "flags", "words"),
    [
        (slab(lx="wide"), [], "wide"),
        (slab(), ["--waivers", "nowhere.yaml"], "nowhere.yaml"),
        (slab(), ["--nbr6118", "2007"], "2007"),
        (slab(), ["--jsn"], "--jsn"),
    ],
)
def test_bad_input_leaves_no_earlier_pass(passed, capsys, member, flags, words):
    write_design(passed / "a.yaml", member)
    assert run(capsys, "check", "a.yaml", *OUTPUTS, *flags)[0] == 2
    assert_all_tell(passed, words)


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (MemoryError(), 2, "memory ran out"),
        (OSError(5, "Input/output error"), 2, "Input/output error"),
        (ZeroDivisionError("by zero"), 2, "internal error"),
        (KeyboardInterrupt(), 130, "did not finish"),
    ],
)
def test_a_crash_is_neither_a_failed_check_nor_a_pass(passed, capsys, monkeypatch, error, status, words):
    def crash(*_):
        raise error

    monkeypatch.setattr(check, "review", crash)
    found, _, err = run(capsys, "check", "a.yaml", *OUTPUTS)
    assert (found, bool(err), "Traceback" in err) == (status, True, False)
    assert_all_tell(passed, words)


def test_a_failed_write_to_standard_output_exits_2(passed, capsys, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(sys.stdout, "writelines", full)
    status, _, err = run(capsys, "check", "a.yaml", "--json", "-")
    assert (status, "No space left" in err) == (2, True)


def test_the_report_of_a_design_that_went_bad_is_withdrawn(tmp_path, capsys):
    for member in (slab(), slab(lx="wide")):
        designs = write_design(tmp_path / "a.yaml", slab()), write_design(tmp_path / "b.yaml", member)
        run(capsys, "check", *designs, "-o", tmp_path / "i.html")
    assert "wide" in (tmp_path / "i-b.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("flag", "name", "content"),
    [
        ("--junit", "b.yaml", b"slabs: []"),
        ("-o", "x.xlsx", b"PK\x03\x04"),
        ("--json", "b.json", b'{"format": 1, "lajes": []}'),
        ("--json", "b.json", '{"slabs": []}'.encode("utf-16")),
        ("--json", "dispensas", b"dispensas:\n  - {}"),
        ("--junit", "lajes.txt", b"Laje\th\nL1\t12"),
        ("-o", "model.ifc", b"ISO-10303-21;"),
    ],
)
def test_an_output_never_replaces_an_input_of_any_run(passed, capsys, flag, name, content):
    (passed / name).write_bytes(content)
    for designs in (["a.yaml"], []):
        assert run(capsys, "check", flag, name, *designs)[0] == 2
        assert (passed / name).read_bytes() == content


def test_a_refused_output_does_not_leave_the_others_stale(passed, capsys):
    write_yaml(passed / "w.yaml", {"waivers": []})
    run(capsys, "check", "a.yaml", "--json", "r.json", "--junit", "w.yaml")
    assert json.loads((passed / "r.json").read_text("utf-8"))["verdict"] == "undetermined"


@posix
def test_a_link_is_followed_and_permissions_are_kept(passed, capsys):
    (target := passed / "kept.xml").write_text("old", encoding="utf-8")
    target.chmod(0o640)
    (passed / "link.xml").symlink_to(target)
    assert run(capsys, "check", "a.yaml", "--junit", "link.xml")[0] == 0
    assert (passed / "link.xml").is_symlink()
    assert (stat.S_IMODE(target.stat().st_mode), "<testsuites" in target.read_text("utf-8")) == (0o640, True)


@posix
def test_a_link_to_a_design_is_refused(passed, capsys):
    (passed / "link.xml").symlink_to(write_design(passed / "b.yaml", slab()))
    assert run(capsys, "check", "a.yaml", "--junit", "link.xml")[0] == 2


@posix
def test_a_pipe_gets_the_result_once_and_stays_a_pipe(passed, capsys):
    os.mkfifo(pipe := passed / "pipe")
    received = []
    reader = threading.Thread(target=lambda: received.append(pipe.read_text("utf-8")), daemon=True)
    reader.start()
    run(capsys, "check", "a.yaml", "--json", "pipe")
    reader.join(10)
    assert (json.loads(received[0])["verdict"], pipe.is_fifo()) == ("pass", True)


def test_a_failure_has_its_text_in_the_element_too(passed, capsys):
    run(capsys, "check", write_design(passed / "a.yaml", slab(cover=2)), "--junit", "r.xml")
    failure = ElementTree.parse(passed / "r.xml").find(".//failure")
    assert failure.text == failure.get("message")
    assert "2.5 cm" in failure.text
