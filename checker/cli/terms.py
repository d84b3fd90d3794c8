"""What the commands that judge a design have in common."""

from argparse import Namespace
from pathlib import Path

from ..api import options_for, read
from ..base.errors import InputError, Problem
from ..base.files import MEGABYTE
from ..base.text import Lang, say, with_suggestion
from ..model.design import Design
from ..results.result import DesignResult
from ..review.designs import Options
from .console import Progress


def options_of(arguments: Namespace, lang: Lang, suggest: bool | None) -> Options:
    editions = {"nbr6118": arguments.nbr6118, "nbr6120": arguments.nbr6120}
    return options_for(
        lang, arguments.rules, editions, arguments.waivers, arguments.tolerance, suggest, arguments.require
    )


def design_of(file: Path, arguments: Namespace, options: Options, progress: Progress) -> Design:
    progress.stage("reading", at_once=file.is_file() and file.stat().st_size > MEGABYTE, file=file.name)
    refuse_given = getattr(arguments, "refuse_given", False)
    return read(file, options, dict(arguments.set), refuse_given, arguments.overlay, progress.imported)


def member_indices(design: DesignResult, name: str) -> list[int]:
    found = design.members.find(name)
    if not found:
        cause = with_suggestion(say("cli.no_member", name=name), name, design.members.labels()[:10_000])
        raise InputError(Problem(cause, design.file))
    return found
