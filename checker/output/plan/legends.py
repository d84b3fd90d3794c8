"""What is written under a plan: the key of each view, and its caption."""

from collections.abc import Iterable, Mapping, Sequence

from ...base.text import Lang, number, some
from ...engine.verdicts import VERDICTS
from ...results.records import Member
from ..phrases import GLYPHS, escaped, phrase, verdict_label
from .layout import Layout
from .views import Scale

_NAMED = 12


def plan_text(name: str, lang: Lang, *values: object) -> str:
    return phrase(f"report_plan.{name}", lang, *values)


def verdicts_key(lang: Lang) -> str:
    keys = (f"<span class={verdict}>{verdict_label(verdict, lang)}</span>" for verdict in VERDICTS[:0:-1])
    return f"<div class=verdicts><p>{''.join(keys)}</p><p>{plan_text('verdicts_key', lang)}</p></div>"


def view_key(view: str, scales: Mapping[str, Scale], is_shaded: bool, lang: Lang) -> str:
    """`is_shaded` says that the slabs show the model's own field, whose last band has no upper limit."""
    rows = []
    for kind, scale in scales.items():
        limits = [f"≤ {number(most, lang)}" for most in scale.limits]
        if is_shaded and view == "moments" and kind != "beam":
            limits[-1] = f"&gt; {number(scale.limits[-2], lang)}"
        keys = "".join(f"<span class=t{shade}>{limit}</span>" for shade, limit in enumerate(limits))
        rows.append(f'<p class="scale {kind}"><b>{plan_text(f"{view}_{kind}", lang)}</b>{keys}')
    told = plan_text(f"{view}_shaded_key" if is_shaded else f"{view}_key", lang)
    return f"<div class={view}>{''.join(rows)}<p>{told}</p></div>"


def caption(layout: Layout, scenery: Iterable[str], left_out: Sequence[Member], lang: Lang) -> str:
    notes = {
        "columns": any(shape.member.kind == "column" for shape in layout.shapes),
        "from_links": not layout.structures,
        "assumed": layout.assumed,
        "apart": layout.apart,
    }
    told = [plan_text(name, lang) for name in ("to_scale", *scenery, *filter(notes.get, notes))]
    if left_out:
        names = some([f"{member.id} {GLYPHS[member.verdict]}" for member in left_out], _NAMED)
        told.append(plan_text("left_out", lang, len(left_out), escaped(names)))
    return f"<p>{' '.join(told)}</p>"
