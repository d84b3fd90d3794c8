"""Which files a run reads, and which it passes over."""

import glob
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..base.errors import Problem
from ..base.files import cause_of
from ..base.text import say
from ..output.json_stream import OPENING
from ..readers.load import DESIGN_SUFFIXES, FOREIGN_SUFFIXES

_LOCKS = ("~$", ".~lock.")


class DesignFiles:
    """The designs that the command line names, by file, folder or wildcard.

    `others` are the run's waivers, overlays and rule packs, which may lie among them. `passed_over` gives the reason
    for each file or folder not read, as a text of `cli.yaml`.
    """

    def __init__(self, named: Sequence[Path], others: Sequence[Path]) -> None:
        self.passed_over: dict[Path, str] = {}
        self.problems: list[Problem] = []
        self._others = {path.resolve() for path in others}
        matches = [match for pattern in named for match in _matches(pattern)]
        # A shell expands a wildcard before the program sees it, so a lock file may come by its own name.
        wanted = [path for path in matches if not path.name.startswith(_LOCKS) and path.resolve() not in self._others]
        self.passed_over |= {path: "lock" for path in matches if wanted and path.name.startswith(_LOCKS)}
        found = [file for path in wanted or matches for file in (self._folder(path) if path.is_dir() else [path])]
        distinct = {path.resolve(): path for path in found}
        self.designs = list(distinct.values())
        self.passed_over = {path: why for path, why in self.passed_over.items() if path.resolve() not in distinct}
        self.several = len(self.designs) != 1 or any(path.is_dir() for path in matches)

    def _folder(self, folder: Path) -> list[Path]:
        designs = self._search(folder)
        if not designs:
            self.problems.append(Problem(say("results.no_designs"), str(folder)))
        return designs

    def _search(self, folder: Path) -> list[Path]:
        designs = []
        try:
            for path in sorted(folder.iterdir()):
                if path.resolve() in self._others:
                    continue
                if reason := _reason_to_pass_over(path):
                    self.passed_over[path] = reason
                else:
                    designs += self._search(path) if path.is_dir() else [path]
        except (OSError, RuntimeError) as error:  # It may hold designs, so the run cannot pass.
            self.passed_over[folder] = "unreadable"
            self.problems.append(Problem(say("files.cannot_list", cause=cause_of(error)), str(folder)))
        return designs


def is_design(path: Path) -> bool:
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


def _reason_to_pass_over(path: Path) -> str | None:
    if path.name.startswith(_LOCKS):
        return "lock"
    if path.name.startswith("."):
        return "hidden"
    if path.is_dir():
        return "linked" if path.is_symlink() else None
    if path.suffix.lower() in FOREIGN_SUFFIXES:
        return "foreign"
    # A broken link with a design's name is kept, to be reported as a file that cannot be read.
    return None if (path.is_file() or not path.exists()) and is_design(path) else "no_design"


def _matches(path: Path) -> list[Path]:
    """The shells of Windows leave wildcards to the program. Brackets are a set of letters only as a last resort."""
    if path.exists():
        return [path]
    if path.name == "**":
        return _matches(path.parent)
    literal = str(path).replace("[", "[[]")
    in_name_alone = str(Path(str(path.parent).replace("[", "[[]"), path.name))
    for pattern in (literal, in_name_alone, str(path)) if re.search(r"[*?\[]", str(path)) else ():
        if found := sorted(glob.glob(pattern, recursive=True)):  # noqa: PTH207
            return [Path(match) for match in found]
    return [path]
