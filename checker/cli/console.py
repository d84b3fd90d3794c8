"""The terminal: any code page, users' text as text, and progress."""

import codecs
import io
import sys
import time
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from ..base.text import Lang, Text, printable, say

_SPELT_OUT = {
    **{"φ": "phi", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "·": "*", "×": "x", "–": "-", "−": "-", "…": "..."},
    **{"├": "+", "└": "`", "─": "-", "│": "|", "“": '"', "”": '"', "‰": "o/oo", "∞": "inf", "Ø": "phi", "°": "deg"},
}
_QUIET_SECONDS = 0.5
_PAUSE_SECONDS = 0.1
_LOG_SECONDS = 2


def prepare_streams() -> None:
    codecs.register_error("lajecheck", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lajecheck")


def show(lines: Iterable[str], stream: TextIO | None = None) -> None:
    for line in lines:
        print(printable(line), file=stream or sys.stdout)


class Progress:
    """One line on a terminal, rewritten as the work goes on. A quick run shows nothing."""

    def __init__(self, lang: Lang) -> None:
        self._lang: Lang = lang
        self._start, self._width, self._judged = time.monotonic(), 0, 0
        self._stage, self._shown = "", 0.0

    def stage(self, name: str, at_once: bool = False, **values: object) -> None:
        now = time.monotonic()
        is_due = now - self._start > _QUIET_SECONDS and (name != self._stage or now - self._shown > _PAUSE_SECONDS)
        if (at_once or is_due) and sys.stderr.isatty():
            self._stage, self._shown = name, now
            self._write(printable(say(f"cli.{name}", **values)[self._lang])[:78])

    def imported(self, stage: Text, done: int, total: int) -> None:
        """A model takes long enough that a log needs a sign of life too."""
        self.stage("importing", stage=stage, done=done, total=total)
        if time.monotonic() - max(self._start, self._shown) > _LOG_SECONDS and not sys.stderr.isatty():
            self._shown = time.monotonic()
            show([say("cli.importing", stage=stage, done=done, total=total)[self._lang]], sys.stderr)

    def judged(self, more: int, total: int) -> None:
        self._judged += more
        self.stage("judging", done=self._judged, total=total)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._write("")

    def _write(self, line: str) -> None:
        print(f"\r{line.ljust(self._width)}\r", end="", file=sys.stderr, flush=True)
        self._width = len(line)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    name = unicodedata.name(char, "")
    if char in _SPELT_OUT:
        spelt = _SPELT_OUT[char]
    elif name.startswith("GREEK"):
        spelt = name.split()[-1].lower().replace("lamda", "lambda")
    else:
        spelt = unicodedata.normalize("NFKD", char)
    return spelt.encode("ascii", "ignore").decode("ascii") or "?", error.start + 1
