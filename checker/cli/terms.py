"""What the commands that judge a design have in common."""

from argparse import Namespace

from ..api import options_for
from ..base.errors import InputError, Problem
from ..base.text import Lang, say, with_suggestion
from ..results.result import DesignResult
from ..review.designs import Options


def options_of(arguments: Namespace, lang: Lang, suggest: bool | None) -> Options:
    editions = {"nbr6118": arguments.nbr6118, "nbr6120": arguments.nbr6120}
    return options_for(
        lang, arguments.rules, editions, arguments.waivers, arguments.tolerance, suggest, arguments.require
    )


def member_indices(design: DesignResult, name: str) -> list[int]:
    found = design.members.find(name)
    if not found:
        cause = with_suggestion(say("cli.no_member", name=name), name, design.members.labels()[:10_000])
        raise InputError(Problem(cause, design.file))
    return found
