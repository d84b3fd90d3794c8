"""The commands other than `check`. Each imports what only it needs."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ..base.errors import BadValueError, InputError, Problem
from ..base.files import refuse_overwriting
from ..base.text import Lang, Text, say
from ..bindings.rulebook import load_rules
from ..review.designs import review
from .check import check
from .console import Progress, show
from .statuses import FAILED
from .terms import design_of, member_indices, options_of


def explain(arguments: Namespace, lang: Lang) -> int:
    from ..output.explanation import Explanation

    options = options_of(arguments, lang, suggest=False)
    with Progress(lang) as progress:
        design = review([design_of(arguments.design, arguments, options, progress)], options).designs[0]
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
    with Progress(lang) as progress:
        design = design_of(arguments.design, arguments, options, progress)
    show(editions_lines(compare_editions(design, options)))
    return 0


def diff(arguments: Namespace, lang: Lang) -> int:
    from ..output.comparisons import diff_lines
    from ..review.diff import compare

    options = options_of(arguments, lang, suggest=False)
    with Progress(lang) as progress:
        designs = [design_of(path, arguments, options, progress) for path in (arguments.old, arguments.new)]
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
    from ..writers.workbook import check_suffix

    check_suffix(arguments.output)
    refuse_overwriting([arguments.output], [arguments.model])
    _refuse_existing([arguments.output], arguments.force)
    with Progress(lang) as progress:
        lines = _import(arguments.model, arguments.output, arguments.plan, lang, progress)
    show(line[lang] for line in lines)
    return 0


def serve(arguments: Namespace, lang: Lang) -> int:
    import gc
    import threading
    import webbrowser

    from ..web.server import Server

    gc.set_threshold(50_000, 10, 10)  # Unlike a check, this runs for hours.
    with Server(arguments.port, lang) as server, suppress(KeyboardInterrupt):
        show([server.address, say("web.listening")[lang]])
        sys.stdout.flush()
        if arguments.browser:
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        server.serve_forever()
    return 0


def _import(model: Path, output: Path, in_plan: bool, lang: Lang, progress: Progress) -> Sequence[Text]:
    progress.stage("reading", at_once=True, file=model.name)
    if model.suffix.lower() == ".lst":
        from ..readers.tqs.read import read_tqs
        from ..writers.tqs_design import write_tqs_design

        return write_tqs_design(read_tqs(model), output, lang)
    if in_plan:
        from ..readers.ifc.plan.read import read_plan
        from ..writers.imported_plan import write_imported_plan

        return write_imported_plan(read_plan(model, progress.imported), output, lang)
    from ..readers.ifc.read import read_ifc
    from ..writers.imported import write_imported

    return write_imported(read_ifc(model, progress.imported), output, lang)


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
    "serve": serve,
}
