"""The plan of each floor as one figure, with its views and legends. It needs `plan.css`, and no script."""

import html
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from ...base.text import Lang, printable, some
from ...results.records import Member
from ..drawings.svg import at
from ..phrases import GLYPHS, escaped
from ..wording import title_text, verdict_text
from .canvas import Canvas
from .layout import Layout, layout_of
from .legends import caption, plan_text, verdicts_key, view_key
from .scenery import extent_of, scenery
from .shapes import Shape
from .views import VIEWS, Scale, Shading, scale_of, verdict_line

_ORDER = {"slab": 0, "beam": 1}
_CHECKS_NAMED = 4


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
        self._shadings = _shadings(layout, self._canvas)
        self._readings = {view: [read(shape.member.workings) for shape in self._shapes] for view, read in VIEWS.items()}
        self._values = {view: self._values_of(view) for view in VIEWS}
        self._scales = {view: self._scales_of(view) for view in VIEWS}

    def markup(self, name: str, left_out: Sequence[Member]) -> str:
        canvas, lang = self._canvas, self._lang
        drawing = [
            *(f"<g class={view}>{shading.markup}</g>" for view, shading in self._shadings.items()),
            *map(self._piece, range(len(self._shapes))),
            f"<g>{''.join(self._scenery.values())}</g>",
            *self._labels(),
            canvas.scale_bar(lang),
        ]
        return (
            f"<figure class=plan><fieldset><legend>{plan_text('show', lang)}</legend>{''.join(self._switches(name))}"
            f"<label><input type=checkbox value=zoom> {plan_text('zoom', lang)}</label></fieldset>"
            f'<div class=sheet><svg viewBox="0 0 {canvas.width} {at(canvas.height)}" font-size="{at(canvas.font)}" '
            f'role=group aria-label="{plan_text("plan", lang)}">{"".join(drawing)}</svg></div><figcaption>'
            f"{''.join(self._legends())}{caption(self._layout, self._scenery, left_out, lang)}</figcaption></figure>"
        )

    def _switches(self, name: str) -> Iterator[str]:
        """A field of moments has a view for each direction of the bars."""
        moments = {"moments": "moments_x", "moments_y": "moments_y"} if "moments" in self._shadings else {}
        for view in ("verdicts", *VIEWS):
            for value, title in moments.items() if moments and view == "moments" else [(view, view)]:
                state = " checked" * (view == "verdicts")
                control = f"<input type=radio name={name} value={value}{state}>"
                yield f"<label>{control} {plan_text(title, self._lang)}</label>"

    def _values_of(self, view: str) -> list[float | None]:
        """What shades each member. Where a field shades the floor, only the model's beams keep a shade of their own."""
        return [
            reading.value if view not in self._shadings or (shape.member.kind == "beam" and shape.is_placed) else None
            for shape, reading in zip(self._shapes, self._readings[view], strict=True)
        ]

    def _scales_of(self, view: str) -> dict[str, Scale]:
        values: dict[str, list[float]] = {}
        for shape, value in zip(self._shapes, self._values[view], strict=True):
            if value is not None:
                values.setdefault(shape.member.kind, []).append(value)
        of_field = self._shadings[view].scales if view in self._shadings else {}
        return {**of_field, **{kind: scale_of(own) for kind, own in values.items()}}

    def _piece(self, index: int) -> str:
        shape = self._shapes[index]
        member, values = shape.member, {view: values[index] for view, values in self._values.items()}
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
        # A sign beside a column would read as a verdict on the column itself.
        is_bare = passes and member.kind == "column" and all(check.advisory for check in member.checks)
        lines = [member.id] if is_bare else [member.id, verdict_line(member, self._lang)]
        return self._canvas.label(shape, lines, member.verdict, "" if passes else GLYPHS[member.verdict])

    def _legends(self) -> Iterator[str]:
        yield verdicts_key(self._lang)
        for view, scales in self._scales.items():
            yield view_key(view, scales, view in self._shadings, self._lang)


def _shadings(layout: Layout, canvas: Canvas) -> dict[str, Shading]:
    if not layout.structures:
        return {}
    from .shading import shadings_of

    return shadings_of(layout.shapes, canvas)
