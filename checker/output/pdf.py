"""Prints a report to PDF with the Chromium, Chrome or Edge that is installed."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ..base.errors import InputError, Problem
from ..base.files import replacing, write_text
from ..base.text import say

SETTING = "LAJECHECK_CHROMIUM"
_COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge")
_WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_MAC_PROGRAMS = ("Google Chrome", "Microsoft Edge", "Chromium")
_FLAGS = (
    "--headless",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
    "--no-first-run",
    "--disable-gpu",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
)
_SECONDS = 600


def require_browser() -> str:
    """The path of the browser that will print. Raises InputError where there is none."""
    if chosen := os.environ.get(SETTING):
        if found := shutil.which(chosen):
            return found
        raise InputError(Problem(say("report_pdf.bad_setting", setting=SETTING, path=chosen)))
    for found in filter(None, _installed()):
        return found
    raise InputError(Problem(say("report_pdf.no_browser", setting=SETTING)))


def pdf_of(html: str) -> bytes:
    browser = require_browser()
    # On Windows the browser's helpers may hold the profile's files for a moment after it exits.
    with tempfile.TemporaryDirectory(prefix="lajecheck-", ignore_cleanup_errors=True) as name:
        page, printed = Path(name, "report.html"), Path(name, "report.pdf")
        write_text(page, html)
        flags = [*_FLAGS, f"--user-data-dir={Path(name, 'profile')}", f"--print-to-pdf={printed}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium refuses to start as root with its sandbox.
        try:
            run = subprocess.run([browser, *flags, page.as_uri()], capture_output=True, timeout=_SECONDS, check=False)
        except subprocess.TimeoutExpired:
            raise InputError(Problem(say("report_pdf.too_slow", browser=browser, seconds=_SECONDS))) from None
        except OSError as error:
            raise InputError(Problem(say("report_pdf.failed", browser=browser, cause=error.strerror))) from None
        content = printed.read_bytes() if printed.is_file() else b""
    if not (content.startswith(b"%PDF") and b"%%EOF" in content[-32:]):
        said = run.stderr.decode(errors="replace").strip().splitlines()
        cause = said[-1][-300:] if said else say("report_pdf.status", status=run.returncode)
        raise InputError(Problem(say("report_pdf.failed", browser=browser, cause=cause)))
    return content


def write_pdf(path: Path, html: str) -> None:
    content = pdf_of(html)
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def _installed() -> Iterator[str | None]:
    folders = [folder for name in _WINDOWS_FOLDERS if (folder := os.environ.get(name))]
    paths = [Path(folder, program) for program in _WINDOWS_PROGRAMS for folder in folders]
    paths += [Path(f"/Applications/{name}.app/Contents/MacOS/{name}") for name in _MAC_PROGRAMS]
    yield from (str(path) for path in paths if path.is_file())
    yield from map(shutil.which, _COMMANDS)
