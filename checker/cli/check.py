"""`lajecheck check`."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from ..api import read
from ..base.errors import InputError, Problem
from ..base.files import MEGABYTE, refuse_overwriting, write_text
from ..base.text import Lang, say, some
from ..language.sources import rule_files
from ..output.json_stream import json_pieces
from ..output.junit import junit_pieces
from ..output.terminal import summary
from ..results.result import DesignResult, Result
from ..review.designs import Options, review
from .console import Progress, show
from .files import design_files, report_paths
from .statuses import BAD_INPUT, FAILED, UNDETERMINED
from .terms import member_indices, options_of

_LISTED = 5


def check(arguments: Namespace, lang: Lang) -> int:
    options = options_of(arguments, lang, arguments.suggest)
    others = [*arguments.rules, *filter(None, [arguments.waivers])]
    files, passed_over, problems = design_files(arguments.designs, others)
    index, reports = _report_files(arguments, files)
    json_file = Path(arguments.json) if arguments.json not in (None, "-") else None
    outputs = [path for path in (index, *reports.values(), json_file, arguments.junit) if path]
    refuse_overwriting(outputs, [*files, *others, *(file for pack in arguments.rules for file in rule_files(pack))])

    with Progress(lang) as progress:
        result = _judge(files, problems, options, arguments, progress)
        failures = list(result.errors)
        for path, write in _writers(result, arguments, index, reports, json_file) if result.designs else ():
            progress.stage("writing", file=path.name)
            try:
                write()
            except InputError as error:  # One locked file must not cost the others, nor the summary.
                failures += error.problems
    stream = sys.stderr if arguments.json == "-" else sys.stdout
    if passed_over:
        names = some([path.name for path in passed_over], _LISTED)
        show([say("cli.passed_over", count=len(passed_over), names=names)[lang]], stream)
    if result.designs:
        if arguments.json == "-":
            sys.stdout.writelines(json_pieces(result, arguments.values))
        show(summary(result, arguments.all), stream)
    show((problem.describe(lang) for problem in failures), sys.stderr)
    return BAD_INPUT if failures else _status(result, arguments.strict)


def _judge(
    files: Sequence[Path], problems: list[Problem], options: Options, arguments: Namespace, progress: Progress
) -> Result:
    designs = []
    for file in files:
        progress.stage("reading", at_once=file.is_file() and file.stat().st_size > MEGABYTE, file=file.name)
        try:
            designs.append(read(file, options, dict(arguments.set), arguments.refuse_given))
        except InputError as error:
            problems += error.problems
    total = sum(len(group) for design in designs for group in design.members.values())
    return review(designs, options, problems, partial(progress.judged, total=total))


def _report_files(arguments: Namespace, files: Sequence[Path]) -> tuple[Path | None, dict[str, Path]]:
    """The index, where there is one, and the report of each design."""
    output, names = arguments.output, [str(file) for file in files]
    if output is None:
        return None, {}
    if len(files) == 1 and not arguments.designs[0].is_dir():
        return None, {names[0]: output}
    index = output / "index.html" if output.is_dir() else output
    return index, dict(zip(names, report_paths(index, names), strict=True))


def _writers(
    result: Result, arguments: Namespace, index: Path | None, reports: dict[str, Path], json_file: Path | None
) -> Iterator[tuple[Path, Callable[[], None]]]:
    if json_file:
        yield json_file, lambda: write_text(json_file, json_pieces(result, arguments.values))
    if arguments.junit:
        yield arguments.junit, lambda: write_text(arguments.junit, junit_pieces(result, arguments.strict))
    for design in result.designs if reports else ():
        yield reports[design.file], partial(_write_report, reports[design.file], result, design, arguments.detail)
    if index:
        yield index, partial(_write_index, index, result, [reports[design.file].name for design in result.designs])


def _write_report(path: Path, result: Result, design: DesignResult, detail: Sequence[str]) -> None:
    from ..output.report.page import render_report

    find = design.members.find if len(result.designs) > 1 else partial(member_indices, design)
    chosen = range(len(design.members)) if "all" in detail else [index for name in detail for index in find(name)]
    write_text(path, render_report(result, design, chosen))


def _write_index(path: Path, result: Result, links: Sequence[str]) -> None:
    from ..output.report.page import render_index

    write_text(path, render_index(result, links))


def _status(result: Result, strict: bool) -> int:
    if result.verdict == "fail" or (strict and result.verdict == "warn"):
        return FAILED
    return UNDETERMINED if result.verdict == "undetermined" else 0
