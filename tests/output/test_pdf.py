import re
import sys
from pathlib import Path

import pytest

import lajecheck
from lajecheck.output import pdf
from lajecheck.output.report.page import render_report
from tests.browsers import needs_browser

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def bare(monkeypatch, tmp_path):
    """A machine with no browser."""
    for name in (pdf.SETTING, *pdf._WINDOWS_FOLDERS):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(pdf, "_MAC_PROGRAMS", ())
    return monkeypatch


@pytest.mark.slow
@needs_browser
def test_the_example_prints_on_at_most_25_pages(tmp_path):
    result = lajecheck.check(EXAMPLES / "apartment.yaml", lang="pt")
    pdf.write_pdf(file := tmp_path / "parecer ção.pdf", render_report(result, result.designs[0]))
    assert 8 <= len(re.findall(rb"/Type\s*/Page\b", file.read_bytes())) <= 25


def test_it_says_when_there_is_no_browser(bare, tmp_path):
    with pytest.raises(lajecheck.InputError, match="needs Chrome, Edge or Chromium, and none was found"):
        pdf.write_pdf(tmp_path / "report.pdf", "<p>")
    bare.setenv(pdf.SETTING, str(tmp_path / "absent"))
    with pytest.raises(lajecheck.InputError, match="absent”, which is not a program"):
        pdf.require_browser()
    assert not list(tmp_path.iterdir())


def test_it_finds_edge_where_windows_keeps_it(bare, tmp_path):
    edge = tmp_path / "Microsoft" / "Edge" / "Application" / "msedge.exe"
    edge.parent.mkdir(parents=True)
    edge.touch()
    bare.setenv("PROGRAMFILES(X86)", str(tmp_path))
    assert pdf.require_browser() == str(edge)


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for a browser is a shell script")
def test_a_browser_that_fails_is_quoted_and_writes_nothing(bare, tmp_path):
    browser = tmp_path / "chromium"
    browser.write_text("#!/bin/sh\necho 'no display' >&2\nexit 3\n", "utf-8")
    browser.chmod(0o755)
    with pytest.raises(lajecheck.InputError, match="did not write the PDF: no display"):
        pdf.write_pdf(tmp_path / "report.pdf", "<p>")
    assert not (tmp_path / "report.pdf").exists()
