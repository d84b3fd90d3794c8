"""A beam report of TQS as a design."""

import hashlib
from pathlib import Path

from ...base.errors import InputError, Problem, at_line
from ...base.files import MEGABYTE, decode, read_bytes
from ...base.text import Text, say
from ...model.raw import RawColumn, RawDesign, RawTable
from .parse import parse_report
from .rows import rows_of

MAX_BYTES = 20 * MEGABYTE
_MOST_REMARKS = 50


def read_tqs(path: Path) -> RawDesign:
    content, file = read_bytes(path, MAX_BYTES), str(path)
    report = parse_report(decode(content, file))
    located = rows_of(report)
    if not located:
        raise InputError([Problem(cause, file) for cause in (say("tqs.no_beams"), *report.unused[:3])])
    lines, rows = zip(*located, strict=True)
    fields = dict.fromkeys(field for row in rows for field in row)
    columns = [RawColumn(field, [row.get(field) for row in rows]) for field in fields]
    return RawDesign(
        file,
        hashlib.sha256(content).hexdigest(),
        [RawTable("beam", len(rows), columns, lambda row, field: at_line(lines[row]))],
        project={"name": report.project} if report.project else {},
        notes=[say("tqs.origin"), *_few(report.notes)],
        unused=_few(report.unused),
    )


def _few(remarks: list[Text]) -> list[Text]:
    rest = len(remarks) - _MOST_REMARKS
    return remarks if rest <= 0 else [*remarks[:_MOST_REMARKS], say("tqs.more", count=rest)]
