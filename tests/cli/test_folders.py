"""Which files a run reads, and that it names those it does not."""

import json
import sys
from pathlib import Path

import pytest

from tests.designs import run, slab, write_design


def checked(capsys, *arguments):
    status, out, _ = run(capsys, "check", *arguments, "--json", "-")
    return status, [Path(design["file"]).name for design in json.loads(out)["designs"]]


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("**/*.yaml", ["a.yaml", "c.yaml", "b.yaml"]),
        ("**", ["a.yaml", "c.yaml", "b.yaml"]),
        ("*.yaml", ["a.yaml"]),
        ("x/[ab].yaml", ["b.yaml"]),
    ],
)
def test_wildcards_in_a_folder_with_brackets(tmp_path, capsys, pattern, names):
    folder = tmp_path / "obra [rev 2]"
    for name in ("a.yaml", "x/b.yaml", "x/a/c.yaml"):
        write_design(folder / name, slab())
    (folder / "~$a.yaml").write_bytes(b"\0lock")
    assert checked(capsys, folder / pattern) == (0, names)


def test_a_lock_file_that_the_shell_expanded_is_passed_over(tmp_path, capsys):
    (lock := tmp_path / "~$a.xlsx").write_bytes(b"\0lock")
    assert checked(capsys, write_design(tmp_path / "a.yaml", slab()), lock) == (0, ["a.yaml"])


@pytest.mark.skipif(sys.platform == "win32", reason="needs links")
def test_every_output_lists_what_was_not_read(tmp_path, capsys):
    folder, names = tmp_path / "in", ["planta.dwg", "modelo.ifc", ".antigos", "atalho"]
    write_design(folder / "a.yaml", slab())
    write_design(folder / ".antigos" / "b.yaml", slab(cover=2))
    (folder / "atalho").symlink_to(write_design(tmp_path / "fora" / "c.yaml", slab()).parent)
    for name in names[:2]:
        (folder / name).write_bytes(b"x")
    outputs = [tmp_path / name for name in ("r.json", "r.xml", "r.html")]
    status, printed, _ = run(capsys, "check", folder, "--json", outputs[0], "--junit", outputs[1], "-o", outputs[2])
    assert status == 0
    for text in (printed, *(path.read_text("utf-8") for path in [*outputs, tmp_path / "r-a.html"])):
        assert [name for name in names if name not in text] == []


def test_a_subfolder_that_cannot_be_read_is_bad_input(tmp_path, capsys, monkeypatch):
    write_design(tmp_path / "a.yaml", slab())
    (tmp_path / "closed").mkdir()
    listing = Path.iterdir

    def denied(folder):
        if folder.name == "closed":
            raise PermissionError(13, "denied")
        return listing(folder)

    monkeypatch.setattr(Path, "iterdir", denied)
    assert checked(capsys, tmp_path) == (2, ["a.yaml"])
