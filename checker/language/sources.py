"""Finds and reads rule files."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.data import data_folder
from ..base.errors import InputError, Problem
from ..base.files import MEGABYTE, decode, read_bytes
from ..base.text import say

MAX_RULE_FILE = 2 * MEGABYTE


@dataclass(frozen=True)
class Source:
    """The text of one rule file. `name` is its path inside its folder; `pack` is None for the shipped rules."""

    file: str
    name: str
    text: str
    pack: str | None = None


def read_sources(packs: Sequence[Path] = ()) -> list[Source]:
    """The shipped rule files, then those of each pack."""
    sources = _read_folder(data_folder("rules"), None)
    for folder in {folder.resolve(): folder for folder in packs}.values():
        sources += _read_folder(folder, folder.resolve().name)
    return sources


def rule_files(folder: Path) -> list[Path]:
    found = [path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml")]
    visible = [path for path in found if not any(part[0] == "." for part in path.relative_to(folder).parts)]
    return sorted(visible, key=Path.as_posix)


def digest_of(sources: Sequence[Source]) -> str:
    """The same for the same rules, wherever they lie and whatever their line ends."""
    digest = hashlib.sha256()
    for source in sources:
        digest.update(f"{source.name}\0{source.text}\0".encode(errors="replace"))
    return digest.hexdigest()


def _read_folder(folder: Path, pack: str | None) -> list[Source]:
    paths = rule_files(folder)
    if not paths:
        raise InputError(Problem(say("language.no_rule_files"), str(folder)))
    sources = []
    for path in paths:
        name = path.relative_to(folder).as_posix()
        text = decode(read_bytes(path, MAX_RULE_FILE), str(path)).replace("\r\n", "\n")
        sources.append(Source(f"rules/{name}" if pack is None else str(path), name, text, pack))
    return sources
