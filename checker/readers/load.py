"""A design from a file of any supported kind, or from a mapping."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..base.errors import InputError, Problem
from ..base.text import say
from ..model.build import NO_FILLS, build_design
from ..model.design import Design, Offer
from ..model.raw import RawDesign
from .document import read_document, read_mapping

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
DESIGN_SUFFIXES = (*DOCUMENT_SUFFIXES, *SHEET_SUFFIXES)
FOREIGN_SUFFIXES = (".ifc", ".lst")
"""Other programs' files. They are read when named, but not when found in a folder."""


def load_design(
    source: str | os.PathLike[str] | Mapping[str, Any], offer: Offer, fills: Mapping[str, str] = NO_FILLS
) -> Design:
    """The validated design, or InputError with all that is wrong with it."""
    return build_design(read_mapping(source) if isinstance(source, Mapping) else _read(Path(source)), offer, fills)


def _read(path: Path) -> RawDesign:
    suffix = path.suffix.lower()
    if suffix in DOCUMENT_SUFFIXES:
        return read_document(path)
    if suffix in SHEET_SUFFIXES:
        from .sheets.read import read_sheets

        return read_sheets(path)
    if suffix == ".ifc":
        raise InputError(Problem(say("document.ifc", file=path.name), str(path)))
    raise InputError(Problem(say("document.suffix", suffixes=", ".join(DESIGN_SUFFIXES)), str(path)))
