"""Opening an IFC file, and refusing one that cannot be read whole."""

import importlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...base.errors import InputError, Problem
from ...base.files import MEGABYTE, decode, read_bytes
from ...base.text import Text, say
from .properties import text_of

MAX_FILE_SIZE = 300 * MEGABYTE
# What IfcOpenShell's helpers raise where an entity lacks, or has the wrong kind of, what the schema demands.
MALFORMED = (AttributeError, TypeError, ValueError, LookupError, RuntimeError)

_LIBRARIES = ("ifcopenshell", "ifcopenshell.geom", "shapely")
_START = re.compile(r"\s*(/\*.*?\*/\s*)?ISO-10303-21\s*;", re.DOTALL)
_END = re.compile(r"END-ISO-10303-21\s*;")
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,40})'")
_SLAB = re.compile(r"=\s*IFCSLAB(?:STANDARDCASE|ELEMENTEDCASE)?\s*\(", re.IGNORECASE)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_EDGE = 65536


def refusal(path: Path, cause: Text) -> InputError:
    return InputError(Problem(cause, str(path)))


def open_model(path: Path) -> tuple[Any, int]:
    """The parsed file, and how many faults the parser passed over."""
    try:
        ifcopenshell, *_ = [importlib.import_module(library) for library in _LIBRARIES]
    except ImportError:
        raise refusal(path, say("ifc.not_installed")) from None

    text = _step_text(path)
    ifcopenshell.get_log()  # Reading the log empties it.
    try:
        model = ifcopenshell.file.from_string(text)
        slabs = len(model.by_type("IfcSlab"))
    except (ifcopenshell.Error, RuntimeError, OSError):
        schema = _SCHEMA.search(text, 0, _EDGE)
        raise refusal(path, say("ifc.unparsed", schema=schema[1] if schema else "?")) from None
    # The parser skips what it cannot read, so a damaged slab would vanish without a word.
    if slabs < (written := len(_SLAB.findall(text))):
        raise refusal(path, say("ifc.slabs_lost", read=slabs, written=written))
    return model, sum(map(_loses_data, ifcopenshell.get_log().splitlines()))


@contextmanager
def refusing_malformed(path: Path) -> Iterator[None]:
    try:
        yield
    except MALFORMED as error:
        raise refusal(path, say("ifc.malformed", detail=str(error)[:200])) from error


def project_name(model: Any) -> str | None:
    return next((text_of(each.LongName or each.Name) for each in model.by_type("IfcProject")), "") or None


def _loses_data(logged: str) -> bool:
    """TQS declares a unit with a keyword that the schema lacks, which costs nothing but that declaration."""
    return "[error]" in logged.lower() and "IfcDerivedUnitEnum" not in logged


def _step_text(path: Path) -> str:
    content = read_bytes(path, MAX_FILE_SIZE)
    if content.startswith(b"PK"):
        raise refusal(path, say("ifc.zipped"))
    try:
        text = decode(content, str(path))
    except InputError:
        text = content.decode("latin-1")
    if not _START.match(text, 0, _EDGE):
        raise refusal(path, say("ifc.not_ifc"))
    if not _END.search(text[-_EDGE:]):
        raise refusal(path, say("ifc.truncated"))
    # Some programs write accents as they are, and the parser would drop them: "Água" must stay "Água".
    return _NOT_ASCII.sub(lambda found: f"\\X2\\{found[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
