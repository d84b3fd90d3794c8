"""An output never replaces a design, a rule file or waivers, whether or not this run reads them."""

import re
from contextlib import suppress
from pathlib import Path

from ..base.errors import InputError, Problem
from ..base.files import MEGABYTE
from ..base.text import say
from ..model.fields import SECTIONS
from ..model.vocabulary import key_of
from ..output.json_stream import OPENING
from ..readers.load import DESIGN_SUFFIXES, FOREIGN_SUFFIXES
from .files import is_design

_RESULT = re.compile(
    rb"%b|<\?xml[^>]*>\s*<testsuites|<!doctype html|%%PDF" % re.escape(OPENING.encode()), re.IGNORECASE
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_KEY = re.compile(r"""(?:^|[{,])\s*["']?(\w+)["']?\s*:""", re.MULTILINE)
_REVIEWERS_KEYS = {"waivers", "dispensas", "rules", "quantities"}
# Results are written under these suffixes too, so the content decides.
_SHARED_SUFFIXES = (".json", ".txt")


def is_result(path: Path) -> bool:
    """Whether a file starts as the outputs of `check` do."""
    return bool(_RESULT.match(_opening(path)))


def refuse_replacing_input(path: Path) -> None:
    opening = _opening(path)
    if opening.strip() and not _RESULT.match(opening) and _is_input(path, opening):
        raise InputError(Problem(say("files.looks_like_input"), str(path)))


def _is_input(path: Path, opening: bytes) -> bool:
    suffixes = {name.suffix.lower() for name in (path, path.resolve())}
    if suffixes.difference(_SHARED_SUFFIXES) & {*DESIGN_SUFFIXES, *FOREIGN_SUFFIXES} or opening.startswith(_WORKBOOKS):
        return True
    keys = set(_KEY.findall(opening.replace(b"\0", b"").decode("ascii", "ignore")))
    if {"designs", "verdict"} <= keys:  # A result that another tool has laid out again.
        return False
    sections = {key_of("sections", key) for key in keys}
    has_members = not sections.isdisjoint(SECTIONS.values())
    return has_members or bool(keys & _REVIEWERS_KEYS) or (".txt" in suffixes and is_design(path.resolve()))


def _opening(path: Path) -> bytes:
    """Nothing is read from a pipe or a device."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(MEGABYTE)
    return b""
