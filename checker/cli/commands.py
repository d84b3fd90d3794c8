"""The commands other than `check`. Each imports what only it needs."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..api import read
from ..base.errors import BadValueError, InputError, Problem
from ..base.files import refuse_overwriting
from ..base.text import Lang, say
from ..bindings.rulebook import load_rules
from ..review.designs import review
from .check import check
from .console import show
from .statuses import FAILED
from .terms import member_indices, options_of


def explain(arguments: Namespace, lang: Lang) -> int:
    from ..output.explanation import Explanation

    options = options_of(arguments, lang, suggest=False)
    design = review([read(arguments.design, options, dict(arguments.set))], options).designs[0]
    members = design.members.at(member_indices(design, arguments.member))
    if len({member.label for member in members}) > 1:
        labels = ", ".join(member.label for member in members[:10])
        raise InputError(Problem(say("cli.several_members", name=arguments.member, labels=labels), design.file))
    with _naming(design.file):
        lines = [line for member in members for line in Explanation(member, arguments.depth).lines(arguments.name)]
    show([*(f"! {notice.text}" for notice in design.notices), *lines])
    return 0


def editions(arguments: Namespace, lang: Lang) -> int:
    from ..output.comparisons import editions_lines
    from ..review.editions import compare_editions

    options = options_of(arguments, lang, suggest=False)
    show(editions_lines(compare_editions(read(arguments.design, options, dict(arguments.set)), options)))
    return 0


def diff(arguments: Namespace, lang: Lang) -> int:
    from ..output.comparisons import diff_lines
    from ..review.diff import compare

    options = options_of(arguments, lang, suggest=False)
    designs = [read(path, options, dict(arguments.set)) for path in (arguments.old, arguments.new)]
    show(diff_lines(compare(*(review([design], options).designs[0] for design in designs))))
    return 0


def rules(arguments: Namespace, lang: Lang) -> int:
    from ..output.catalogue import list_lines, markdown_lines, show_lines

    if arguments.action == "test":
        return _test_rules([*arguments.rules, *filter(None, [arguments.pack])], lang)
    loaded = load_rules(arguments.rules)
    if arguments.action == "show":
        with _naming(None):
            show(show_lines(loaded, arguments.id, lang))
    else:
        show((markdown_lines if arguments.markdown else list_lines)(loaded, lang))
    return 0


def template(arguments: Namespace, lang: Lang) -> int:
    from ..writers.template import template_files, write_template

    files = template_files(arguments.output)
    _refuse_existing(files[:1], arguments.force)
    write_template(arguments.output, lang)
    show(say("cli.written", file=file)[lang] for file in files)
    return 0


def import_model(arguments: Namespace, lang: Lang) -> int:
    from ..readers.ifc.read import read_ifc
    from ..writers.imported import write_imported

    refuse_overwriting([arguments.output], [arguments.model])
    _refuse_existing([arguments.output], arguments.force)
    show(line[lang] for line in write_imported(read_ifc(arguments.model), arguments.output, lang))
    return 0


def _test_rules(packs: list[Path], lang: Lang) -> int:
    from ..run.examples import run_examples

    report = run_examples(load_rules(packs), packs_only=bool(packs))
    show((fault.describe(lang) for fault in report.faults), sys.stderr)
    show([say("rules.tested", passed=report.passed, failed=len(report.faults))[lang]])
    return FAILED if report.faults else 0


def _refuse_existing(paths: Iterable[Path], force: bool) -> None:
    """These files are made to be filled in, so one that exists may hold hours of work."""
    for path in paths:
        if path.is_file() and not force:
            raise InputError(Problem(say("cli.exists"), str(path)))


@contextmanager
def _naming(file: str | None) -> Iterator[None]:
    try:
        yield
    except BadValueError as error:
        raise InputError(Problem(error.cause, file)) from None


COMMANDS: dict[str, Callable[[Namespace, Lang], int]] = {
    "check": check,
    "explain": explain,
    "editions": editions,
    "diff": diff,
    "rules": rules,
    "template": template,
    "import": import_model,
}
