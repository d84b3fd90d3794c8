"""The files that `check` writes. However a run ends, each of them tells of that run and of no earlier one."""

import re
from argparse import Namespace
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from ..base.errors import InputError, Problem
from ..base.files import TakenFiles, is_stream, write_bytes, write_text
from ..base.text import Lang, say
from ..output.json_stream import json_pieces
from ..output.junit import junit_pieces
from ..results.result import DesignResult, Result
from .arguments import Form
from .protection import is_result, refuse_replacing_input
from .terms import member_indices


@dataclass(frozen=True)
class Output:
    """`design` is the file that a report is about. A page with none is the index."""

    path: Path
    form: Form
    design: str | None = None


class Outputs:
    """`refused` holds the problems of those that would replace an input or each other. They are never written."""

    def __init__(self, arguments: Namespace, designs: Sequence[Path], several: bool, inputs: Iterable[Path]) -> None:
        self._arguments = arguments
        self.allowed: list[Output] = []
        self.refused: list[Problem] = []
        asked = _asked(arguments, [str(design) for design in designs], several)
        taken = TakenFiles(inputs)
        for output in asked:
            try:
                taken.claim(output.path)
                refuse_replacing_input(output.path)
                self.allowed.append(output)
            except InputError as error:
                self.refused += error.problems

    def withdraw_earlier(self, lang: Lang) -> None:
        """Done before any work, so that not even a killed run leaves the last one's verdict in place."""
        unfinished = Result((), lang, (Problem(say("cli.unfinished")),))
        for output in self.allowed:
            if output.path.is_file() and not is_stream(output.path):
                with suppress(InputError):
                    _write_failure(output, unfinished)

    def write(self, result: Result, starting: Callable[[Path], None]) -> list[Problem]:
        """One locked file must not cost the others. Returns what went wrong."""
        failures: list[Problem] = []
        for output in self.allowed:
            starting(output.path)
            try:
                self._write(output, result)
            except InputError as error:
                failures += error.problems
                if output.path.is_file() and not is_stream(output.path):
                    with suppress(InputError):
                        _write_failure(output, Result((), result.lang, error.problems))
        return failures

    def _write(self, output: Output, result: Result) -> None:
        design = next((design for design in result.designs if design.file == output.design), None)
        if output.form == "json":
            write_text(output.path, json_pieces(result, self._arguments.values))
        elif output.form == "junit":
            write_text(output.path, junit_pieces(result, self._arguments.strict))
        elif design:
            self._write_report(output, result, design)
        elif output.design is None and result.designs:
            from ..output.report.page import render_index

            pages = {page.design: page.path.name for page in self.allowed if page.form == output.form}
            _write_page(output, render_index(result, [pages[design.file] for design in result.designs]))
        elif output.path.exists() or not result.designs:
            own = [problem for problem in result.errors if problem.file == output.design]
            _write_failure(output, replace(result, designs=(), errors=tuple(own) or result.errors))

    def _write_report(self, output: Output, result: Result, design: DesignResult) -> None:
        from ..output.report.page import render_report

        detail = self._arguments.detail
        find = design.members.find if len(result.designs) > 1 else partial(member_indices, design)
        chosen = range(len(design.members)) if "all" in detail else [index for name in detail for index in find(name)]
        _write_page(output, render_report(result, design, chosen))


def _write_page(output: Output, html: str) -> None:
    if output.form == "pdf":
        from ..output.pdf import write_pdf

        write_pdf(output.path, html)
    else:
        write_text(output.path, html)


def withdraw_named(named: Iterable[tuple[Form, Path]], failure: Result) -> None:
    """After a command line that could not be understood, only what is plainly an earlier result is replaced."""
    for form, path in named:
        output = Output(path / f"index.{form}" if path.is_dir() else path, form)
        if is_result(output.path) and not is_stream(output.path):
            with suppress(InputError):
                _write_failure(output, failure)


def _write_failure(output: Output, failure: Result) -> None:
    if output.form == "json":
        write_text(output.path, json_pieces(failure, values=False))
    elif output.form == "junit":
        write_text(output.path, junit_pieces(failure, strict=False))
    elif output.form == "pdf":
        from ..output.plain_pdf import plain_pdf

        lines = [say("cli.not_checked")[failure.lang], *(problem.describe(failure.lang) for problem in failure.errors)]
        write_bytes(output.path, plain_pdf(lines))
    else:
        from ..output.report.page import render_index

        write_text(output.path, render_index(failure, []))


def _asked(arguments: Namespace, designs: Sequence[str], several: bool) -> list[Output]:
    asked = [Output(Path(arguments.json), "json")] if arguments.json not in (None, "-") else []
    asked += [Output(arguments.junit, "junit")] if arguments.junit else []
    pages: dict[Form, Path | None] = {"html": arguments.output, "pdf": arguments.pdf}
    for form, page in pages.items():
        if page and several:
            index = page / f"index.{form}" if page.is_dir() else page
            asked += [*_beside(index, form, designs), Output(index, form)]
        elif page:
            asked.append(Output(page, form, designs[0]))
    return asked


def _beside(index: Path, form: Form, designs: Sequence[str]) -> list[Output]:
    """A report for each design, with names that are distinct even where letter case is not."""
    outputs: dict[str, Output] = {}
    for design in designs:
        name = stem = index.stem + "-" + re.sub(r"[^\w.-]+", "_", Path(design).stem)
        count = 1
        while name.casefold() in outputs:
            name = f"{stem}-{(count := count + 1)}"
        outputs[name.casefold()] = Output(index.parent / f"{name}.{form}", form, design)
    return list(outputs.values())
