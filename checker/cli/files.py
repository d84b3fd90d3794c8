"""Which files a run reads, and which it writes."""

import glob
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ..base.errors import Problem
from ..base.text import say
from ..output.json_stream import OPENING
from ..readers.load import DESIGN_SUFFIXES


def design_files(named: Sequence[Path], others: Sequence[Path]) -> tuple[list[Path], list[Path], list[Problem]]:
    """The designs named or found in folders, the files passed over, and the folders with none.

    `others` are the run's waivers and rule packs, which may lie in a folder of designs.
    """
    designs, passed_over, problems = [], [], []
    excluded = {path.resolve() for path in others}
    for path in (match for pattern in named for match in _matches(pattern)):
        if not path.is_dir():
            designs.append(path)
            continue
        found = [file for file in _visible(path) if excluded.isdisjoint([file.resolve(), *file.resolve().parents])]
        own = [file for file in found if _is_design(file)]
        designs += own
        passed_over += sorted(set(found) - set(own))
        problems += [] if own else [Problem(say("results.no_designs"), str(path))]
    return list({path.resolve(): path for path in designs}.values()), passed_over, problems


def report_paths(index: Path, files: Sequence[str]) -> list[Path]:
    """Beside the index, and distinct even where letter case is not."""
    paths: dict[str, Path] = {}
    for file in files:
        name = stem = index.stem + "-" + re.sub(r"[^\w.-]+", "_", Path(file).stem)
        count = 1
        while name.casefold() in paths:
            name = f"{stem}-{(count := count + 1)}"
        paths[name.casefold()] = index.parent / f"{name}.html"
    return list(paths.values())


def _matches(path: Path) -> list[Path]:
    """The shells of Windows leave wildcards to the program."""
    found = [] if path.exists() else sorted(glob.glob(str(path)))  # noqa: PTH207
    return [Path(match) for match in found] or [path]


def _visible(folder: Path) -> Iterator[Path]:
    """Not hidden files, nor the locks that office programs leave."""
    for path in sorted(folder.rglob("*")):
        if path.is_file() and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts):
            yield path


def _is_design(path: Path) -> bool:
    """Not an earlier result, a schema, or a text that is no table."""
    suffix, opening = path.suffix.lower(), b"\t"
    with suppress(OSError), path.open("rb") as file:
        opening = file.read(4096)
    if suffix == ".txt":
        return b"\t" in opening or opening.count(b";") > opening.count(b"\n")
    return (
        suffix in DESIGN_SUFFIXES
        and not opening.startswith(OPENING.encode())
        and not path.name.endswith(".schema.json")
    )
