"""The manual's commands run and print what it quotes, and its links lead somewhere."""

import shutil
from pathlib import Path

import pytest

from lajecheck.cli.arguments import build_parser
from lajecheck.cli.main import BAD_INPUT, main
from tests.docs.field_list import PAGE, field_list
from tests.docs.pages import PAGES, ROOT, anchors, commands_in, designs_in, first_missing, relative_links

INPUTS = ("designs", "design", "old", "new", "model", "waivers", "rules", "pack")
TEXTS = {page: page.read_text(encoding="utf-8") for page in PAGES}


def is_illustration(command):
    """A synopsis has brackets. Any other illustration reads a file of the reader's own, outside examples/."""
    if any(word.startswith(("[", "<")) for word in command.arguments):
        return True
    parsed = vars(build_parser("en").parse_args(command.arguments))
    named = [parsed.get(name) or [] for name in INPUTS]
    paths = [path for value in named for path in ([value] if isinstance(value, Path) else value)]
    return any(not path.exists() and path.parts[:1] != ("examples",) for path in paths)


def status_of(command):
    try:
        if is_illustration(command):
            assert not command.quoted, f"output is quoted for a command that cannot be run: {command.written}"
            return None
        return main(command.arguments)
    except SystemExit as leaving:  # --help and --version
        return leaving.code


@pytest.mark.parametrize("page", [page for page in PAGES if commands_in(TEXTS[page])], ids=lambda page: page.name)
def test_commands_run_and_print_what_is_quoted(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for command in commands_in(TEXTS[page]):
        status = status_of(command)
        output = "".join(capsys.readouterr())
        assert status != BAD_INPUT, f"lajecheck {command.written}\n{output}"
        missing = first_missing(command.quoted, output)
        assert missing is None, f"lajecheck {command.written}\ndid not print: {missing}\n{output}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_relative_links_resolve(page):
    def resolves(link):
        name, _, anchor = link.partition("#")
        target = (page.parent / name).resolve() if name else page
        return target.exists() and (not anchor or target not in TEXTS or anchor in anchors(TEXTS[target]))

    assert [link for link in relative_links(TEXTS[page]) if not resolves(link)] == []


def test_the_list_of_fields_is_current():
    assert TEXTS[PAGE] == field_list(), "regenerate it as its first lines say"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_designs_that_it_shows_open(page, tmp_path):
    for design in designs_in(TEXTS[page]):
        (path := tmp_path / "design.yaml").write_text(design, encoding="utf-8")
        assert main(["check", str(path), "--no-suggest"]) != BAD_INPUT, design


def test_commands_are_found_in_either_kind_of_block():
    text = (
        "lajecheck in prose\n"
        "```\npip install .\n.venv\\Scripts\\lajecheck check a\\b.csv  # why\n```\n"
        "```console\n$ lajecheck rules list | more\nlajecheck  said\n$ echo done\ndone\n```\n"
    )
    found = [(command.arguments, command.quoted) for command in commands_in(text)]
    assert found == [(["check", "a/b.csv"], []), (["rules", "list"], ["lajecheck said"])]


@pytest.mark.parametrize(
    ("quoted", "missing"),
    [(["one", "…", "three …"], None), (["two", "one"], "one"), (["three"], "three"), (["one", "one"], "one")],
)
def test_quoted_lines_must_be_whole_and_in_order(quoted, missing):
    assert first_missing(quoted, "one\ntwo\n  three  four\n") == missing
