"""Fills the templates of `reports/web/`."""

from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..base.data import data_folder
from ..base.text import Lang, Text, printable, say, some
from ..engine.verdicts import VERDICTS
from ..model.fields import FIELDS, SECTIONS
from ..model.vocabulary import key_label, word_label
from ..output import wording
from ..output.claims import claim_remarks
from ..output.phrases import GLYPHS, verdict_label
from ..results.figures import with_unit
from ..writers.rows import column_heading
from .edits import edit_lines


def render(template: str, lang: Lang, **context: object) -> str:
    worded = (verdict_label, wording.verdict_text, wording.utilisation_text, wording.finding_text, wording.waiver_text)
    return (
        _environment()
        .get_template(template)
        .render(
            lang=lang,
            t=lambda key, /, **values: say(key if "." in key else f"web.{key}", **values)[lang],
            **{
                helper.__name__: partial(helper, lang=lang)
                for helper in (*worded, with_unit, column_heading, edit_lines, claim_remarks)
            },
            **context,
        )
    )


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(data_folder("reports") / "web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.globals.update(
        fields=FIELDS,
        glyphs=GLYPHS,
        worst_first=VERDICTS[:0:-1],
        some=some,
        key_label=key_label,
        word_label=word_label,
        section_label=_section_label,
        title_text=wording.title_text,
        basis_text=wording.basis_text,
    )
    return environment


def _section_label(kind: str) -> Text:
    return key_label("sections", SECTIONS[kind])
