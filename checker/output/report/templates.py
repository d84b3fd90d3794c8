"""Fills the templates of `reports/`, with everything escaped and nothing allowed to load."""

import base64
import hashlib
from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...base.data import data_folder
from ...base.text import Lang, printable
from ...engine.verdicts import VERDICTS
from ...results.figures import with_unit
from ..claims import method_text
from ..phrases import GLYPHS, counted, phrase, verdict_label
from ..wording import amount_text, verdict_text, waiver_text

_STYLES = ("report.css", "plan.css", "workings.css", "drawings.css", "print.css")
_SCRIPTS = ("workings.js", "report.js")


def render(template: str, lang: Lang, scripted: bool, **context: object) -> str:
    style, script = Markup("").join(map(_asset, _STYLES)), Markup("").join(map(_asset, _SCRIPTS))
    policy = f"default-src 'none'; style-src '{_digest(style)}'; img-src data:; base-uri 'none'; form-action 'none'"
    return (
        _environment()
        .get_template(template)
        .render(
            lang=lang,
            style=style,
            script=script if scripted else None,
            policy=f"{policy}; script-src '{_digest(script)}'" if scripted else policy,
            t=lambda name, *values: phrase(name, lang, *values),
            counted=lambda name, count: counted(name, lang, count),
            **{
                helper.__name__: partial(helper, lang=lang)
                for helper in (verdict_label, verdict_text, waiver_text, amount_text, with_unit, method_text)
            },
            glyphs=GLYPHS,
            worst_first=VERDICTS[:0:-1],
            **context,
        )
    )


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(data_folder("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
        finalize=_shown,
    )


def _shown(value: object) -> object:
    return "\n".join(map(printable, value.splitlines())) if type(value) is str else value


@cache
def _asset(name: str) -> Markup:
    return Markup((data_folder("reports") / name).read_text(encoding="utf-8"))


def _digest(content: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(content.encode()).digest()).decode()
