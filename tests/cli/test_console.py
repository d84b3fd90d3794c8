"""The command as a process: code pages, pipes and Ctrl-C."""

import json
import os
import subprocess
import sys

import pytest

from lajecheck.cli import console, outputs
from tests.designs import beam, run, slab, write_design


def command(*arguments, encoding):
    environment = {**os.environ, "PYTHONIOENCODING": encoding}
    return subprocess.run(
        [sys.executable, "-m", "lajecheck", *map(str, arguments)], capture_output=True, env=environment
    )


@pytest.mark.parametrize("encoding", ["cp850", "cp1252", "ascii"])
def test_a_legacy_code_page_spells_out_what_it_lacks(tmp_path, encoding):
    design = write_design(tmp_path / "Edifício São João" / "lajes (rev. 2).yaml", slab(id="λ1"))
    process = command("explain", design, "λ1", "flexure.bottom@x", encoding=encoding)
    assert (process.returncode, process.stderr) == (0, b"")
    for words in ("lambda1", "md_x <= mrd_x", "phi8 c/15"):
        assert words in process.stdout.decode(encoding)


def test_json_keeps_its_text_in_any_code_page(tmp_path):
    process = command("check", write_design(tmp_path / "a.yaml", slab(id="λ ç")), "--json", "-", encoding="cp850")
    assert json.loads(process.stdout)["designs"][0]["members"][0]["id"] == "λ ç"


def test_users_text_cannot_drive_the_terminal(tmp_path, capsys):
    design = write_design(tmp_path / "a.yaml", slab(), project={"name": "\x1b[2JAurora"})
    _, out, err = run(capsys, "check", design)
    assert "\x1b" not in out + err
    assert "Aurora" in out + err


def test_ctrl_c_stops_cleanly(tmp_path, capsys, monkeypatch):
    def interrupted(*_):
        yield "{"
        raise KeyboardInterrupt

    monkeypatch.setattr(outputs, "json_pieces", interrupted)
    status, _, err = run(capsys, "check", write_design(tmp_path / "a.yaml", slab()), "--json", tmp_path / "r.json")
    assert (status, [path.name for path in tmp_path.iterdir()]) == (130, ["a.yaml"])
    assert "Interrupted" in err


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_only_on_a_terminal(tmp_path, capsys, monkeypatch, terminal):
    monkeypatch.setattr(console, "_QUIET_SECONDS", -1)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    err = run(capsys, "check", write_design(tmp_path / "a.yaml", slab()))[2]
    assert ("Checked 1 of 1" in err) == terminal


def test_a_design_in_the_panel_form_loads_no_heavy_library(tmp_path):
    arguments = ["check", str(write_design(tmp_path / "a.yaml", slab(), beam())), "-o", str(tmp_path / "r.html")]
    script = (
        f"import sys; from lajecheck.cli.main import main; main({arguments!r}); "
        "print([name for name in ('scipy', 'shapely', 'flask', 'ifcopenshell') if name in sys.modules])"
    )
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script], capture_output=True, check=True, encoding="utf-8"
    )
    assert done.stdout.splitlines()[-1] == "[]"
