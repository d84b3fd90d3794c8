"""Placeholders such as `<edge>` and `<edge.far>`, which let one definition serve every direction or edge."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product

from ..base.errors import BadValueError
from ..base.text import Text, say, with_suggestion
from .schema import PlacePart
from .syntax import VARIADIC, Apply, Expression, Name, Word

THEIR = "their"
"""In a gather, the edge of the other member at which the link arrives."""
THEIR_AXIS = "edge"

_PLACEHOLDER = re.compile(r"<([a-z_]+)(?:\.([a-z_0-9]+))?>")

Chosen = Mapping[str, str]
"""The place that each axis stands for."""


@dataclass
class Places:
    """The places of one kind of member, and the axes (lists of places) that placeholders run over."""

    places: dict[str, PlacePart] = field(default_factory=dict)
    axes: dict[str, list[str]] = field(default_factory=dict)

    def each(self, axes: Iterable[str], chosen: Chosen) -> Iterator[Chosen]:
        """`chosen`, extended in every way over the axes that it leaves open."""
        open_axes = [axis for axis in dict.fromkeys(axes) if axis not in chosen and axis != THEIR]
        for axis in open_axes:
            if axis not in self.axes:
                raise BadValueError(with_suggestion(say("language.unknown_axis", axis=axis), axis, self.axes))
        for places in product(*(self.axes[axis] for axis in open_axes)):
            yield {**chosen, **dict(zip(open_axes, places, strict=True))}

    def fill(self, template: str, chosen: Chosen, symbols: bool = False) -> str:
        def replace(found: re.Match[str]) -> str:
            axis, attribute = found.groups()
            if axis not in chosen:
                raise BadValueError(say("language.open_placeholder", placeholder=found[0]))
            place = self.places.get(chosen[axis]) or PlacePart()
            if attribute is None:
                return (place.symbol if symbols else None) or chosen[axis]
            if attribute not in (place.model_extra or {}):
                raise BadValueError(say("language.unknown_attribute", place=chosen[axis], attribute=attribute))
            return str(getattr(place, attribute))

        return _PLACEHOLDER.sub(replace, template) if "<" in template else template

    def label(self, chosen: Chosen) -> Text | None:
        """Such as "edge x1"."""
        titles = [title.text for place in chosen.values() if (title := self.places.get(place, PlacePart()).title)]
        return Text.join(", ", titles) if titles else None


def axes_of_name(template: str) -> list[str]:
    return [axis for axis, _ in _PLACEHOLDER.findall(template)]


def axes_of(expression: Expression | None, inside_lists: bool) -> list[str]:
    """The axes that an expression mentions. `min`, `max`, `sum`, `any` and `all` run over those inside them."""
    match expression:
        case Name(text) | Word(text):
            return axes_of_name(text)
        case Apply(operator, arguments) if inside_lists or operator not in VARIADIC:
            return axes_of_name(operator) + [axis for part in arguments for axis in axes_of(part, inside_lists)]
    return []
