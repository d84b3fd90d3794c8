"""Points whose x and y are in separate columns."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from .bar_parts import Part
from .headings import AXES, Heading


def with_whole_points(headings: Sequence[Heading]) -> tuple[Heading, ...]:
    """An x with no y may mean anything, and beams that state their spans are not in plan."""
    found = {(heading.field, heading.part) for heading in headings}
    if ("span", None) in found:
        found.clear()
    return tuple(
        replace(heading, field=None, part=None)
        if heading.part in AXES and not all((heading.field, axis) in found for axis in AXES)
        else heading
        for heading in headings
    )


def joined_points(parts: Mapping[str, Part]) -> list[str]:
    """A half that is blank stays so, for the reader of points to refuse."""
    xs, ys = ([_with_unit(cell.strip(), parts[axis].unit) for cell in parts[axis].cells] for axis in AXES)
    return [f"({x}; {y})" if x or y else "" for x, y in zip(xs, ys, strict=True)]


def _with_unit(cell: str, unit: str | None) -> str:
    return f"{cell} {unit}" if unit and cell[-1:].isdigit() else cell
