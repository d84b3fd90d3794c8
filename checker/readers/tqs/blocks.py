"""Cuts the report into blocks, each from a line that opens one, without the pages' headings and the legend."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from .records import Line

STRANGE = "strange"
_WIDEST = 400
_HEADING_LINES = 6
_PAGE = re.compile(r"R E L G E R")
_RULE = re.compile(r"[-=_ ]*")
_OPENINGS = {
    kind: re.compile(pattern)
    for kind, pattern in {
        "materials": r" *fck *=",
        "legend": r" *L E G E N D A",
        "beam": r" *Viga *=",
        "title": r"[- ]*(?:G +E +O +M +E +T +R +I +A +E +C +A|A +R +M +A +D +U +R +A +S +\( *F L E X)",
        "span": r" *Vao *=",
        "model": r"[- ]*Solicita.{1,6}es provenientes de modelo",
        "bending": r" *FLEXAO\b",
        "shear": r" *CISALHAMENTO\b",
        "torsion": r" *T O R C A O\b",
        "supports": r" *REAC\. *APOIO\b",
    }.items()
}
_ONE_LINE = ("materials", "beam", "title", "span", "model")


class Block(NamedTuple):
    kind: str
    lines: list[Line]


def blocks_of(text: str) -> list[Block]:
    """Lines that follow a block of one line, or a gap, and open nothing make a STRANGE block."""
    blocks: list[Block] = []
    current: Block | None = None
    for kind, line in _lines(text):
        if kind in ("page", "materials"):  # A page may begin in the middle of a block.
            blocks.append(Block(kind, [line]))
        elif kind == "rule":
            current = None if "=" in line.text or (current and current.kind == STRANGE) else current
        elif kind or current is None or current.kind in _ONE_LINE or not _continues(current, line):
            blocks.append(current := Block(kind or STRANGE, [line]))
        else:
            current.lines.append(line)
    return blocks


def _continues(block: Block, line: Line) -> bool:
    if block.kind == "bending":
        return "|" in line.text
    return block.kind in ("legend", STRANGE) or re.match(r" *(?:\[tf,cm\])? *[-0-9*]", line.text) is not None


def _lines(text: str) -> Iterator[tuple[str, Line]]:
    """Each line with what it opens, if anything. Accents are dropped, but not from the pages' headings."""
    in_heading = 0
    for number, written in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        own = written[:_WIDEST].replace("\f", " ").replace("\x1a", " ").expandtabs()
        line = Line(number, "".join(c for c in unicodedata.normalize("NFD", own) if not unicodedata.combining(c)))
        kind = next((kind for kind, opening in _OPENINGS.items() if opening.match(line.text)), "")
        in_heading = _HEADING_LINES if _PAGE.search(own) else 0 if kind or "-" * 60 in own else max(in_heading - 1, 0)
        if in_heading:
            yield "page", Line(number, own)
        elif _RULE.fullmatch(own):
            yield "rule", line
        else:
            yield kind, Line(number, own) if kind == "beam" else line
