"""From a file's bytes to its grids. The format is told by the content, since suffixes often lie."""

from collections.abc import Callable, Sequence

from ...base.errors import BadValueError, InputError, Problem
from ...base.files import decode
from ...base.text import say
from .delimited import read_delimited
from .grid import Grid
from .limits import Budget

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_MARKUP = ("<?xml", "<html", "<!doctype", "<table", "%pdf")


def read_grids(content: bytes, file: str, count_headings: Callable[[Sequence[str]], int]) -> list[Grid]:
    try:
        if content.startswith((_ZIP, _COMPOUND_FILE)):
            return _workbook(content)
        text = decode(content, file)
        if text[:200].lstrip().lower().startswith(_MARKUP):
            raise BadValueError(say("sheets.other_format"))
        return [read_delimited(text, count_headings, Budget())]
    except BadValueError as error:
        raise InputError(Problem(error.cause, file)) from None


def _workbook(content: bytes) -> list[Grid]:
    try:
        return _zipped(content) if content.startswith(_ZIP) else _compound(content)
    except (BadValueError, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:
        # The libraries raise every kind of error on a damaged file, and a panic in calamine is not an Exception.
        raise BadValueError(say("sheets.damaged")) from None


def _zipped(content: bytes) -> list[Grid]:
    from . import ods, xlsx
    from .package import Package

    budget = Budget()
    package = Package(content, budget)
    if xlsx.WORKBOOK in package:
        return xlsx.read_xlsx(package, budget)
    if b"encryption-data" in package.read("META-INF/manifest.xml"):
        raise BadValueError(say("sheets.password"))
    if ods.CONTENT in package:
        return ods.read_ods(package, budget)
    raise BadValueError(say("sheets.other_format"))


def _compound(content: bytes) -> list[Grid]:
    from .xls import read_xls

    if _ENCRYPTED in content:
        raise BadValueError(say("sheets.password"))
    return read_xls(content, Budget())
