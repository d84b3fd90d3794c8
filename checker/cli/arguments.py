"""The commands and their flags, with help and errors in the language of the run."""

import argparse
import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, Literal, NoReturn

from ..base.errors import InputError, Problem
from ..base.text import LANGS, Lang, default_lang, say
from ..base.version import VERSION

# argparse words its errors in English only.
_ERRORS = {
    "required": r"the following arguments are required: (?P<name>.+)",
    "unrecognised": r"unrecognized arguments: (?P<value>.+)",
    "bad_choice": r"argument (?P<name>.+?): invalid choice: (?P<value>.+) \(choose from (?P<choices>.+)\)",
    "bad_value": r"argument (?P<name>.+?): invalid .+? value: (?P<value>.+)",
    "needs_value": r"argument (?P<name>.+?): expected .+",
}

Form = Literal["json", "junit", "html", "pdf"]
_OUTPUT_FLAGS: dict[str, Form] = {
    "--json": "json",
    "--junit": "junit",
    "-o": "html",
    "--output": "html",
    "--pdf": "pdf",
}


def language_of(argv: Sequence[str]) -> Lang:
    """Needed before parsing, for the parser's own words."""
    chosen = [value for flag, value in _pairs(argv) if flag == "--lang"]
    return next((lang for lang in LANGS if [lang] == chosen[-1:]), default_lang())


def outputs_named(argv: Sequence[str]) -> list[tuple[Form, Path]]:
    """The outputs of a `check` whose command line cannot be parsed."""
    named = [(_OUTPUT_FLAGS[flag], Path(value)) for flag, value in _pairs(argv) if flag in _OUTPUT_FLAGS]
    return named if "check" in argv else []


def _pairs(argv: Sequence[str]) -> Iterable[tuple[str, str]]:
    return pairwise(word for argument in argv for word in argument.split("=", 1 if argument.startswith("-") else 0))


class Parser(argparse.ArgumentParser):
    def __init__(self, *, lang: Lang, about: str, **settings: Any) -> None:
        class Formatter(argparse.HelpFormatter):
            def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: str | None = None) -> None:
                super().add_usage(usage, actions, groups, say("cli.usage")[lang] if prefix is None else prefix)

        description = say(f"cli.{about}")[lang]
        super().__init__(
            description=description, add_help=False, allow_abbrev=False, formatter_class=Formatter, **settings
        )
        self.lang: Lang = lang
        self._arguments = self.add_argument_group(say("cli.arguments")[lang])
        self.add("-h", "--help", about="help", action="help")
        self.add("--lang", about="lang", choices=LANGS, default=argparse.SUPPRESS)

    def add(self, *names: str, about: str, **settings: Any) -> None:
        self._arguments.add_argument(*names, help=say(f"cli.{about}")[self.lang].replace("%", "%%"), **settings)

    def commands(self, dest: str, names: Iterable[str]) -> dict[str, "Parser"]:
        group = self.add_subparsers(
            dest=dest,
            required=True,
            title=say("cli.commands")[self.lang],
            metavar=say("cli.command")[self.lang],
            parser_class=Parser,
        )
        about = {name: f"{dest}_{name}" for name in names}
        return {
            name: group.add_parser(name, lang=self.lang, about=key, help=say(f"cli.{key}")[self.lang])
            for name, key in about.items()
        }

    def error(self, message: str) -> NoReturn:
        matches = ((key, re.fullmatch(pattern, message, re.DOTALL)) for key, pattern in _ERRORS.items())
        cause = next((say(f"cli.{key}", **found.groupdict()) for key, found in matches if found), message)
        raise InputError(Problem(say("cli.misuse", cause=cause, command=self.prog)))


def build_parser(lang: Lang) -> Parser:
    parser = Parser(prog="lajecheck", lang=lang, about="about")
    parser.add("--version", about="version", action="version", version=f"lajecheck {VERSION}")
    commands = parser.commands(
        "command", ("serve", "check", "explain", "editions", "diff", "rules", "template", "import")
    )
    _add_check(commands["check"])
    for name in ("explain", "editions"):
        commands[name].add("design", about="design", type=Path, metavar="DESIGN")
    commands["explain"].add("member", about="member", metavar="MEMBER")
    commands["explain"].add("name", about="name", metavar="NAME")
    commands["explain"].add("--depth", about="depth", type=int, metavar="N")
    commands["diff"].add("old", about="old", type=Path, metavar="OLD")
    commands["diff"].add("new", about="new", type=Path, metavar="NEW")
    for name in ("check", "explain", "editions", "diff"):
        _add_terms(commands[name])
    _add_rules(commands["rules"].commands("action", ("list", "show", "test")))
    commands["template"].add("output", about="design_output", type=Path, metavar="FILE")
    commands["template"].add("--force", about="force", action="store_true")
    commands["import"].add("model", about="model", type=Path, metavar="MODEL.ifc|REPORT.lst")
    commands["import"].add("--plan", about="plan", action="store_true")
    commands["import"].add("-o", "--output", about="design_output", type=Path, required=True, metavar="FILE")
    commands["import"].add("--force", about="force", action="store_true")
    commands["serve"].add("--port", about="port", type=int, default=0, metavar="N")
    commands["serve"].add("--no-browser", about="no_browser", dest="browser", action="store_false")
    return parser


def _add_check(parser: Parser) -> None:
    parser.add("designs", about="designs", nargs="+", type=Path, metavar="DESIGN")
    parser.add("-o", "--output", about="report", type=Path, metavar="REPORT.html")
    parser.add("--pdf", about="pdf", type=Path, metavar="REPORT.pdf")
    parser.add("--detail", about="detail", action="append", default=[], metavar="MEMBER")
    parser.add("--json", about="json", metavar="FILE|-")
    parser.add("--values", about="values", action="store_true")
    parser.add("--junit", about="junit", type=Path, metavar="FILE")
    parser.add("--all", about="all", action="store_true")
    parser.add("--strict", about="strict", action="store_true")
    parser.add("--refuse-given", about="refuse_given", action="store_true")
    parser.add("--suggest", about="suggest", action=argparse.BooleanOptionalAction)


def _add_terms(parser: Parser) -> None:
    for standard in ("nbr6118", "nbr6120"):
        parser.add(f"--{standard}", about=standard, type=int, metavar="YEAR")
    parser.add("--set", about="set", action="append", default=[], type=_assignment, metavar="FIELD=VALUE")
    parser.add("--overlay", about="overlay", action="append", default=[], type=Path, metavar="FILE")
    parser.add("--rules", about="packs", action="append", default=[], type=Path, metavar="DIR")
    parser.add("--require", about="require", action="append", default=[], metavar="detailing")
    parser.add("--waivers", about="waivers", type=Path, metavar="FILE")
    parser.add("--tolerance", about="tolerance", type=_percentage, default=0.0, metavar="PERCENT")


def _add_rules(actions: dict[str, Parser]) -> None:
    actions["list"].add("--markdown", about="markdown", action="store_true")
    actions["show"].add("id", about="id", metavar="ID")
    actions["test"].add("pack", about="pack", nargs="?", type=Path, metavar="DIR")
    for parser in actions.values():
        parser.add("--rules", about="packs", action="append", default=[], type=Path, metavar="DIR")


def _assignment(written: str) -> tuple[str, str]:
    field, value = written.split("=", 1)
    return field.strip(), value.strip()


def _percentage(written: str) -> float:
    return float(written.removesuffix("%").replace(",", "."))
