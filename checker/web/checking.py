"""Checks an edited design by way of the very files that the page hands out, so that they give the same result."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory

from ..api import options_for, read
from ..base.errors import InputError
from ..base.files import write_bytes, write_text
from ..base.text import Lang, say
from ..bindings.rulebook import load_rules, offer_of
from ..model.build import build_design
from ..model.older_names import with_level_as_floor
from ..model.raw import RawDesign
from ..readers.load import Progress, read_raw
from ..readers.waivers import read_waivers
from ..results.result import Result
from ..review.designs import review
from ..writers.completed import completed_yaml, yaml_text

WaiverEntry = Mapping[str, object]

_WAIVER_KEYS = ("member", "floor", "rule", "at", "utilisation", "reason", "author", "expires")


@dataclass(frozen=True)
class Checked:
    result: Result
    design_text: str
    waivers_text: str


def read_upload(name: str, content: bytes, progress: Progress) -> RawDesign:
    with _scratch(name, content) as path:
        raw = with_level_as_floor(read_raw(path, progress))
    return replace(raw, file=name, problems=[replace(problem, file=name) for problem in raw.problems])


def read_uploaded_waivers(name: str, content: bytes, design: str) -> list[WaiverEntry]:
    """Those for this design. They lose its name, which the completed design does not keep."""
    with _scratch(name, content) as path:
        waivers = read_waivers(path, load_rules())
    own = [waiver for waiver in waivers if PurePath((waiver.design or design).replace("\\", "/")).name == design]
    return [{key: value for key in _WAIVER_KEYS if (value := getattr(waiver, key)) is not None} for waiver in own]


def check_design(
    raw: RawDesign, completed_name: str | None, waivers: Sequence[WaiverEntry], lang: Lang, progress: Progress
) -> Checked:
    """With no `completed_name` nothing was edited, and the result is that of the original file."""
    progress(say("web.validating"), 0, 0)
    waivers_text = yaml_text({"waivers": waivers})
    with TemporaryDirectory(prefix="lajecheck-") as folder:
        write_text(waivers_file := Path(folder, "waivers.yaml"), waivers_text)
        options = options_for(lang, waivers=waivers_file)
        design = build_design(raw, offer_of(options.rules))  # Its faults have the places of the original.
        design_text = completed_yaml(raw, lang)
        if completed_name:
            write_text(design_file := Path(folder, "design.yaml"), design_text)
            saved = read(design_file, options, {})
            design = replace(saved, file=completed_name, notes=design.notes, ignored_columns=design.ignored_columns)
    done, total = 0, sum(map(len, design.checked.values()))

    def judged(more: int) -> None:
        nonlocal done
        progress(say("cli.judging", done=(done := done + more), total=total), done, total)

    judged(0)
    return Checked(review([design], options, progress=judged), design_text, waivers_text)


@contextmanager
def _scratch(name: str, content: bytes) -> Iterator[Path]:
    """Only the suffix of a name that came from outside reaches the disk."""
    suffix = PurePath(name).suffix
    with TemporaryDirectory(prefix="lajecheck-") as folder:
        path = Path(folder, "upload" + (suffix if suffix[1:].isalnum() and len(suffix) < 9 else ""))
        write_bytes(path, content)
        try:
            yield path
        except InputError as error:
            raise InputError(replace(problem, file=name) for problem in error.problems) from None
