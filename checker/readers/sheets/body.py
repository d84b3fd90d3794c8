"""The rows under a header: which are members, which are captions or totals, and where the next table starts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import compress, count
from operator import itemgetter, not_

from ...base.errors import BadValueError
from ...base.text import say
from ...model.fields import SECTIONS
from .findings import Findings
from .grid import Grid
from .header import Header, header_at
from .headings import read_heading, type_of
from .kinds import key_field
from .limits import MAX_CELLS
from .telltales import mentions
from .words import starts_with_one_of, words_of

_USUAL_ID = re.compile(rf"(?!\s*(?:{'|'.join(word[:3] for word in words_of('totals'))}))[^#\d]*\d", re.IGNORECASE).match
_HAS_DIGIT = re.compile(r"\d").search
_ORDINAL = re.compile(r"^\d+\S*\s")
_COMMENT = re.compile(r"#(?!\d|[A-ZÚ/0]+[!?]|N/[AD]$)").match
_DECIMAL_POINT = re.compile(r"\d+\.\d+").fullmatch
_RULED = re.compile(r"[-–—=_*`~.\s]*").fullmatch
_PROSE_WORDS = 5
_MAX_TABLES = 500


@dataclass(frozen=True)
class Body:
    """A header, the rows of its members, and those of captions and remarks among or after them."""

    header: Header
    rows: list[int]
    asides: list[int]


def split_tables(grid: Grid, header: Header, findings: Findings) -> Iterator[Body]:
    """Each table from this header down. Only the rows that look unusual are examined one by one."""
    skipped: list[int] = []
    for _ in range(_MAX_TABLES):
        left_out: set[int] = set()
        asides: list[int] = []
        following = None
        for row in _unusual_rows(grid, header):
            if row in left_out:
                continue
            if not _own_cells(grid, header, row):
                left_out.add(row)
                asides += [row] if any(grid.rows[row]) else []
            elif other := _header_near(grid, header, row):
                if (other.kind, other.headings, other.units) != (header.kind, header.headings, header.units):
                    following = other
                    break
                left_out.update(range(other.first, other.end))
            elif _is_aside(grid, header, row):
                left_out.add(row)
                skipped.append(row)
                asides.append(row)
        span = range(header.end, following.first if following else len(grid.rows))
        rows = [row for row in span if row not in left_out] if left_out else list(span)
        yield Body(
            header, _even_rows(grid, header, rows, findings) if grid.separator and not grid.turned else rows, asides
        )
        if following is None:
            findings.note(
                grid, "sheets.rows_skipped", [f"{grid.row_name(row)} (“{_first(grid, row)[:40]}”)" for row in skipped]
            )
            return
        header = following
    raise BadValueError(say("sheets.too_many_tables", limit=_MAX_TABLES))


def spread_merged(grid: Grid, rows: set[int]) -> None:
    """Give the value of merged cells to each of them that lies in one of these rows."""
    width, work = max(map(len, grid.rows), default=0), 0
    for down, across in grid.merged:
        down, across = range(len(grid.rows))[down.start : down.stop], range(width)[across.start : across.stop]
        work += len(down) * len(across)
        if work > MAX_CELLS:
            raise BadValueError(say("sheets.damaged"))
        if down and across and down.start in rows and grid.text(down.start, across.start):
            value, fault = grid.rows[down.start][across.start], grid.faults.get((down.start, across.start))
            for row in rows.intersection(down):
                # Merging may hide values without erasing them. What counts is what is seen.
                for column in across:
                    grid.put(row, column, value)
                    grid.faults.pop((row, column), None)
                    grid.faults.update({(row, column): fault} if fault else {})


def _unusual_rows(grid: Grid, header: Header) -> Iterator[int]:
    """Rows whose id has no digit, that start with #, or that have little else. Found a block at a time."""
    at, start, size = header.id_column, header.end, 64
    while block := grid.rows[start : start + size]:
        try:
            ids = list(map(itemgetter(at), block))
        except IndexError:
            ids = [cells[at] if at < len(cells) else "" for cells in block]
        odd = set(compress(count(start), map(not_, map(_USUAL_ID, ids))))
        odd.update(row for row, cells in enumerate(block, start) if len(cells) - cells.count("") < 2 or "#" in cells[0])
        yield from sorted(odd)
        start, size = start + size, size * 2


def _own_cells(grid: Grid, header: Header, row: int) -> list[int]:
    """The filled cells of a row; none if it is a ruled line, or has only a remark or two under ignored headings."""
    if _RULED("".join(grid.rows[row])):
        return []
    filled = [column for column, cell in enumerate(grid.rows[row]) if cell.strip()]
    known = any(column < len(header.headings) and header.headings[column].field for column in filled)
    return filled if known or len(filled) > 2 else []


def _header_near(grid: Grid, header: Header, row: int) -> Header | None:
    # A full test of each row would be slow. A header has few numbers, and a heading for the ids here or just below.
    if sum(cell[:1].isdigit() for cell in grid.rows[row]) > 2:
        return None
    words = {cell for cells in grid.rows[row : row + 2] for cell in cells if cell and not _HAS_DIGIT(cell)}
    if not any(read_heading(kind, word).field == key_field(kind) for word in words for kind in SECTIONS):
        return None
    found = header_at(grid, row, header.kind)
    if found is None or found.row == row or grid.rows[row] == grid.rows[header.first]:
        return found
    # A sparse member just above a header must not be taken for that header's row of groups.
    alone = header_at(grid, found.row, header.kind)
    return None if alone and alone.fields >= found.fields else found


def _is_aside(grid: Grid, header: Header, row: int) -> bool:
    """Whether a row is a comment, a caption or a total. In doubt it is a member, which cannot pass unseen."""
    cells, member = grid.rows[row], grid.text(row, header.id_column)
    filled = _own_cells(grid, header, row)
    first = _first(grid, row)
    if _COMMENT(first) and filled[0] <= header.id_column and (row, filled[0]) not in grid.faults:
        return True
    fields = {column: heading.field for column, heading in enumerate(header.headings) if heading.field}
    if fields.keys().isdisjoint(filled):
        return True
    if len(filled) == 1 and filled[0] <= max(header.id_column, min(fields)):
        worded = starts_with_one_of("captions", _ORDINAL.sub("", first)) or any(mentions(first))
        if worded or row in grid.merged_across or len(first.split()) >= _PROSE_WORDS:
            return True
    labels = [member] if member else [cells[column] for column in filled]
    if not any(starts_with_one_of("totals", label) for label in labels):
        return False
    described = [cells[column] for column in filled if type_of(header.kind, fields.get(column)) in ("word", "support")]
    return all(starts_with_one_of("totals", cell) or not any(map(str.isalpha, cell)) for cell in described)


def _first(grid: Grid, row: int) -> str:
    return next(filter(None, map(str.strip, grid.rows[row])), "")


def _even_rows(grid: Grid, header: Header, rows: list[int], findings: Findings) -> list[int]:
    """In a text file, a row longer than its header has a stray separator, and its values are out of place."""
    width = len(header.headings)
    lengths = set(map(len, map(grid.rows.__getitem__, rows)))
    if lengths <= {width}:
        return rows
    named = max(column for column, heading in enumerate(header.headings) if heading.text) + 1
    findings.note(grid, "sheets.short_rows", [row + 1 for row in rows if len(grid.rows[row]) < named])
    # A decimal comma pushes a row into its own blank last cell. Not so if every row has the same empty tail.
    commas = grid.separator == ","
    tail_is_safe = not commas or (len(lengths) == 1 and any(map(_DECIMAL_POINT, grid.rows[rows[0]])))
    kept = []
    for row in rows:
        cells = grid.rows[row]
        if len(cells) <= width or (tail_is_safe and not "".join(cells[width:]).strip()):
            kept.append(row)
        else:
            message = "sheets.long_row_commas" if commas else "sheets.long_row"
            findings.refuse(say(message, found=len(cells), expected=width), grid.place(row))
    return kept
