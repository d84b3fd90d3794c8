"""A design from a file of any supported kind, or from a mapping."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..base.errors import InputError, Problem
from ..base.text import Text, say
from ..model.build import NO_FILLS, build_design
from ..model.design import Design, Offer
from ..model.raw import RawDesign
from .document import read_document, read_mapping

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
DESIGN_SUFFIXES = (*DOCUMENT_SUFFIXES, *SHEET_SUFFIXES)
FOREIGN_SUFFIXES = (".ifc", ".lst")
"""Other programs' files. They are read when named, but not when found in a folder."""

Progress = Callable[[Text, int, int], None]
"""Told the stage, how much of it is done, and of how much."""


def load_design(
    source: str | os.PathLike[str] | Mapping[str, Any],
    offer: Offer,
    fills: Mapping[str, str] = NO_FILLS,
    overlays: Sequence[Path] = (),
    progress: Progress | None = None,
) -> Design:
    """The validated design, or InputError with all that is wrong with it."""
    raw = read_mapping(source) if isinstance(source, Mapping) else read_raw(Path(source), progress)
    for path in overlays:
        from .overlay import lay_over

        raw = lay_over(raw, read_raw(path, overlay=True))
    return build_design(raw, offer, fills)


def read_raw(path: Path, progress: Progress | None = None, overlay: bool = False) -> RawDesign:
    suffix = path.suffix.lower()
    if suffix in DOCUMENT_SUFFIXES:
        return read_document(path)
    if suffix in SHEET_SUFFIXES:
        from .sheets.read import read_sheets

        return read_sheets(path, overlay)
    if suffix == ".ifc":
        from .ifc.plan.read import read_plan

        return read_plan(path, progress).design
    if suffix == ".lst":
        from .tqs.read import read_tqs

        return read_tqs(path)
    known = ", ".join((*DESIGN_SUFFIXES, *FOREIGN_SUFFIXES))
    raise InputError(Problem(say("document.suffix", suffixes=known), str(path)))
