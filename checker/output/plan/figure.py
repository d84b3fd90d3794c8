"""The plan of each floor as one figure, with its views and legends. It needs `plan.css`, and no script."""

import html
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...base.text import Lang, number, printable, some
from ...engine.verdicts import VERDICTS
from ...results.records import Member
from ..drawings.svg import at
from ..phrases import GLYPHS, escaped, phrase, verdict_label
from ..wording import title_text, verdict_text
from .canvas import Canvas
from .layout import Layout, layout_of
from .scenery import extent_of, scenery
from .shapes import Shape
from .views import VIEWS, Reading, Scale, scale_of, verdict_line

_ORDER = {"slab": 0, "beam": 1}
_NAMED, _CHECKS_NAMED = 12, 4


class FloorPlan(NamedTuple):
    """`left_out` holds the labels of the members that have no place in it."""

    floor: str | None
    markup: Markup
    left_out: list[str]


def floor_plans(members: Sequence[Member], lang: Lang, links: Mapping[str, str] | None = None) -> list[FloorPlan]:
    """Each member is an element with its label in `data-member`, and its address from `links`."""
    floors: dict[str | None, list[Member]] = {}
    for member in sorted(members, key=lambda member: (_ORDER.get(member.kind, len(_ORDER)), member.workings.row)):
        floors.setdefault(member.floor, []).append(member)
    plans: list[FloorPlan] = []
    for floor, own in floors.items():
        if layout := layout_of(own):
            drawn = {shape.member.label for shape in layout.shapes}
            left_out = [member for member in own if member.label not in drawn]
            markup = _Figure(layout, lang, links or {}).markup(f"plan{len(plans)}", left_out)
            plans.append(FloorPlan(floor, Markup(markup), [member.label for member in left_out]))
    return plans


class _Figure:
    def __init__(self, layout: Layout, lang: Lang, links: Mapping[str, str]) -> None:
        self._layout, self._lang, self._links = layout, lang, links
        self._shapes = sorted(layout.shapes, key=lambda shape: _ORDER.get(shape.member.kind, len(_ORDER)))
        self._canvas = Canvas([*(p for shape in self._shapes for p in shape.rings[0]), *extent_of(layout.structures)])
        self._scenery = scenery(layout.structures, self._canvas)
        self._readings = {view: [read(shape.member.workings) for shape in self._shapes] for view, read in VIEWS.items()}
        self._scales = {view: self._scales_of(readings) for view, readings in self._readings.items()}

    def markup(self, name: str, left_out: Sequence[Member]) -> str:
        canvas = self._canvas
        drawing = [
            *map(self._piece, range(len(self._shapes))),
            f"<g>{''.join(self._scenery.values())}</g>",
            *self._labels(),
            canvas.scale_bar(self._lang),
        ]
        switch = "".join(
            f"<label><input type=radio name={name} value={view}{' checked' * (view == 'verdicts')}> "
            f"{self._say(view)}</label>"
            for view in ("verdicts", *VIEWS)
        )
        return (
            f"<figure class=plan><fieldset><legend>{self._say('show')}</legend>{switch}"
            f"<label><input type=checkbox value=zoom> {self._say('zoom')}</label></fieldset>"
            f'<div class=sheet><svg viewBox="0 0 {canvas.width} {at(canvas.height)}" font-size="{at(canvas.font)}" '
            f'role=group aria-label="{self._say("plan")}">{"".join(drawing)}</svg></div>'
            f"<figcaption>{''.join(self._legends())}<p>{self._caption(left_out)}</p></figcaption></figure>"
        )

    def _scales_of(self, readings: Sequence[Reading]) -> dict[str, Scale]:
        values: dict[str, list[float]] = {}
        for shape, reading in zip(self._shapes, readings, strict=True):
            if reading.value is not None:
                values.setdefault(shape.member.kind, []).append(reading.value)
        return {kind: scale_of(own) for kind, own in values.items()}

    def _piece(self, index: int) -> str:
        shape = self._shapes[index]
        member, values = shape.member, {view: readings[index].value for view, readings in self._readings.items()}
        shades = "".join(
            f" {view[0]}{self._scales[view][member.kind].shade(value)}"
            for view, value in values.items()
            if value is not None
        )
        link = f'href="{html.escape(self._links[member.label])}"' if member.label in self._links else "tabindex=0"
        return (
            f'<a class="piece {member.verdict}{shades}" data-member="{html.escape(printable(member.label))}" {link}>'
            f"<title>{escaped(self._told(member))}</title>{self._canvas.outline(shape)}</a>"
        )

    def _told(self, member: Member) -> str:
        titles = [title_text(check) for check in member.checks if check.verdict == member.verdict != "pass"]
        told = f"{member.label}: {verdict_text(member.verdict, self._lang)}"
        return f"{told} – {some(titles, _CHECKS_NAMED, '; ')}" if titles else told

    def _labels(self) -> Iterator[str]:
        yield f"<g class=verdicts>{''.join(map(self._verdict_label, self._shapes))}</g>"
        for view, readings in self._readings.items():
            labels = (
                self._canvas.label(shape, [*[shape.member.id] * (shape.member.kind == "slab"), *reading.lines])
                for shape, reading in zip(self._shapes, readings, strict=True)
            )
            yield f"<g class={view}>{''.join(labels)}</g>"

    def _verdict_label(self, shape: Shape) -> str:
        member, passes = shape.member, shape.member.verdict == "pass"
        lines = [member.id, verdict_line(member, self._lang)]
        return self._canvas.label(shape, lines, member.verdict, "" if passes else GLYPHS[member.verdict])

    def _legends(self) -> Iterator[str]:
        keys = (f"<span class={verdict}>{verdict_label(verdict, self._lang)}</span>" for verdict in VERDICTS[:0:-1])
        yield f"<div class=verdicts><p>{''.join(keys)}</p><p>{self._say('verdicts_key')}</p></div>"
        for view, scales in self._scales.items():
            rows = "".join(
                f'<p class="scale {kind}"><b>{self._say(f"{view}_{kind}")}</b>'
                + "".join(
                    f"<span class=t{n}>≤ {number(most, self._lang)}</span>" for n, most in enumerate(scale.limits)
                )
                for kind, scale in scales.items()
            )
            yield f"<div class={view}>{rows}<p>{self._say(f'{view}_key')}</p></div>"

    def _caption(self, left_out: Sequence[Member]) -> str:
        layout = self._layout
        notes = {"from_links": not layout.structures, "assumed": layout.assumed, "apart": layout.apart}
        told = [self._say(name) for name in ("to_scale", *self._scenery, *filter(notes.get, notes))]
        if left_out:
            names = some([f"{member.id} {GLYPHS[member.verdict]}" for member in left_out], _NAMED)
            told.append(self._say("left_out", len(left_out), escaped(names)))
        return " ".join(told)

    def _say(self, name: str, *values: object) -> str:
        return phrase(f"report_plan.{name}", self._lang, *values)
