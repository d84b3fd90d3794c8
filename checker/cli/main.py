"""The entry point: runs a command, and turns every way of ending into an exit status."""

import gc
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from ..base.errors import InputError
from ..base.text import say
from .arguments import build_parser, language_of
from .console import prepare_streams, show
from .statuses import BAD_INPUT, BROKEN_PIPE, INTERRUPTED


def main(argv: Sequence[str]) -> int:
    lang = language_of(argv)
    try:
        arguments = build_parser(lang).parse_args(argv)
        from .commands import COMMANDS  # Help and usage errors do not wait for numpy.

        status = COMMANDS[arguments.command](arguments, lang)
        sys.stdout.flush()
    except InputError as error:
        show((problem.describe(lang) for problem in error.problems), sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        show([say("cli.interrupted")[lang]], sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    return status


def run() -> NoReturn:
    # The plate solver's matrices are small, and threads only slow them down.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes millions of small objects and few cycles.
    gc.set_threshold(2_000_000, 2, 2)
    prepare_streams()
    status = main(sys.argv[1:])
    gc.freeze()  # Collecting them all on the way out would add a tenth to a short run.
    sys.exit(status)
