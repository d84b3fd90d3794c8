"""Builds tables from their declarations."""

from ..base.errors import BadValueError
from ..base.text import say
from .ruleset import Basis, Table
from .schema import TablePart
from .units import parse_unit


def build_table(part: TablePart, basis: Basis) -> Table:
    unit, by = parse_unit(part.unit), tuple(map(parse_unit, part.by))
    if part.rows and not part.points and not by and part.marks.keys() <= part.rows.keys():
        rows = {word: value * unit.factor for word, value in part.rows.items()}
        return Table(part.title.text, unit, basis, rows=rows, marks=part.marks)
    lines = [line if isinstance(line, dict) else {0.0: line} for _, line in sorted(part.points.items())]
    depths = {1 + isinstance(line, dict) for line in part.points.values()}
    axes = [sorted(part.points), sorted(lines[0]) if lines else []][: len(by)]
    ragged = any(line.keys() != lines[0].keys() for line in lines)
    if part.rows or depths != {len(by)} or ragged or any(len(axis) < 2 for axis in axes):
        raise BadValueError(say("language.bad_table"))
    return Table(
        part.title.text,
        unit,
        basis,
        by,
        axes=tuple(tuple(point * scale.factor for point in axis) for axis, scale in zip(axes, by, strict=True)),
        values=tuple(tuple(value * unit.factor for _, value in sorted(line.items())) for line in lines),
    )
