"""The entry point: runs a command, and turns every way of ending into an exit status."""

import gc
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from ..base.errors import InputError, problems_of
from ..base.text import Lang, say
from .arguments import build_parser, language_of, outputs_named
from .console import prepare_streams, show
from .statuses import BAD_INPUT, BROKEN_PIPE, INTERRUPTED


def main(argv: Sequence[str]) -> int:
    lang = language_of(argv)
    try:
        arguments = _parse(argv, lang)
        from .commands import COMMANDS  # Help does not wait for numpy.

        status = COMMANDS[arguments.command](arguments, lang)
        sys.stdout.flush()
    except KeyboardInterrupt:
        show([say("cli.interrupted")[lang]], sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return BROKEN_PIPE
    except Exception as error:  # Left to Python, a crash would exit 1, which means that a check fails.
        with suppress(OSError):
            show((problem.describe(lang) for problem in problems_of(error)), sys.stderr)
        try:
            sys.stdout.flush()
        except OSError:
            _drop_output()
        return BAD_INPUT
    return status


def _parse(argv: Sequence[str], lang: Lang) -> Namespace:
    try:
        return build_parser(lang).parse_args(argv)
    except InputError as error:
        if named := outputs_named(argv):
            from ..results.result import Result
            from .outputs import withdraw_named

            withdraw_named(named, Result((), lang, error.problems))
        raise


def _drop_output() -> None:
    """Python flushes standard output once more as it exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def run() -> NoReturn:
    # The plate solver's matrices are small, and threads only slow them down.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes millions of small objects and few cycles.
    gc.set_threshold(2_000_000, 2, 2)
    prepare_streams()
    status = main(sys.argv[1:])
    gc.freeze()  # Collecting them all on the way out would add a tenth to a short run.
    sys.exit(status)
