"""`lajecheck check`."""

import sys
from argparse import Namespace
from dataclasses import replace
from functools import partial

from ..base.errors import InputError, problems_of
from ..base.text import Lang, say
from ..language.sources import rule_files
from ..output.json_stream import json_pieces
from ..output.terminal import summary
from ..results.result import PassedOver, Result
from ..review.designs import review
from .console import Progress, show
from .files import DesignFiles
from .outputs import Outputs
from .statuses import BAD_INPUT, FAILED, UNDETERMINED
from .terms import design_of, options_of


def check(arguments: Namespace, lang: Lang) -> int:
    others = [*arguments.rules, *arguments.overlay, *filter(None, [arguments.waivers])]
    files = DesignFiles(arguments.designs, others)
    packs = [file for pack in arguments.rules if pack.is_dir() for file in rule_files(pack)]
    outputs = Outputs(arguments, files.designs, files.several, [*files.designs, *others, *packs])
    outputs.withdraw_earlier(lang)
    with Progress(lang) as progress:
        try:
            if outputs.refused:
                raise InputError(outputs.refused)
            result = _judge(files, arguments, lang, progress)
        except Exception as error:
            result = Result((), lang, problems_of(error))
        result = replace(result, passed_over=_passed_over(files, outputs, lang))
        failures = [*result.errors, *outputs.write(result, lambda path: progress.stage("writing", file=path.name))]
    stream = sys.stderr if arguments.json == "-" else sys.stdout
    if arguments.json == "-":
        sys.stdout.writelines(json_pieces(result, arguments.values))
    if result.designs:
        show(summary(result, arguments.all), stream)
    show((problem.describe(lang) for problem in failures), sys.stderr)
    return BAD_INPUT if failures else _status(result, arguments.strict)


def _judge(files: DesignFiles, arguments: Namespace, lang: Lang, progress: Progress) -> Result:
    options = options_of(arguments, lang, arguments.suggest)
    designs, problems = [], list(files.problems)
    for file in files.designs:
        try:
            designs.append(design_of(file, arguments, options, progress))
        except InputError as error:
            problems += error.problems
    total = sum(len(group) for design in designs for group in design.checked.values())
    return review(designs, options, problems, partial(progress.judged, total=total))


def _passed_over(files: DesignFiles, outputs: Outputs, lang: Lang) -> tuple[PassedOver, ...]:
    """Without the run's own outputs, so that a second run gives the same result as the first."""
    written = {output.path.resolve() for output in outputs.allowed}
    return tuple(
        PassedOver(str(path), say(f"cli.passed_{why}")[lang])
        for path, why in files.passed_over.items()
        if path.resolve() not in written
    )


def _status(result: Result, strict: bool) -> int:
    if result.verdict == "fail" or (strict and result.verdict == "warn"):
        return FAILED
    return UNDETERMINED if result.verdict == "undetermined" else 0
