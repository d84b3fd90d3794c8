"""Reads the blocks of the report into its beams, and names each that is not understood."""

import re
from collections.abc import Callable
from decimal import Decimal

from ...base.errors import at_line
from ...base.text import printable, say
from .bending import NUMBER, BendingBlock
from .blocks import Block, blocks_of
from .records import Beam, Line, Report, Span
from .tables import Table, read_supports, read_torques, read_zones

_SHOWN = 60
_PROJECT = re.compile(r"Projeto *: *(\S.*?)(?: {3,}|$)")
_MATERIALS = re.compile(rf"fck *= *({NUMBER}) *kgf/cm2 +Aco *: *(CA[ -]*[0-9]{{2}})", re.IGNORECASE)
_BEAM = re.compile(r" *Viga *= *([0-9]+) *(.*?) *Eng\.E *=")
_COVER = re.compile(rf"Cob(?:/S)? *= *({NUMBER})")
_SPAN = re.compile(r" *Vao *= *[0-9]+(B?)\b(.*?)\[M\] *")
_PAIR = re.compile(rf"/? *([A-Za-z.]+) *= *({NUMBER}) *")
_DELTA = re.compile(rf"Delta[ED] *= *({NUMBER})")


def parse_report(text: str) -> Report:
    parser = _Parser()
    for block in blocks_of(text):
        parser.read(block)
    return parser.report


class _Parser:
    def __init__(self) -> None:
        self.report = Report()
        self.materials: tuple[Decimal | None, str | None, bool] = (None, None, False)
        # None after a heading that was not understood, so that what follows is never given to the one before.
        self.beam: Beam | None = None
        self.span: Span | None = None

    def read(self, block: Block) -> None:
        readers: dict[str, Callable[[list[Line]], bool]] = {
            "page": self._page,
            "materials": self._materials,
            "beam": self._beam,
            "span": self._span,
            "model": self._model,
            "bending": self._bending,
            "shear": self._shear,
            "torsion": self._torsion,
            "supports": self._supports,
        }
        if block.kind not in ("legend", "title") and not (block.kind in readers and readers[block.kind](block.lines)):
            self._strange(block.lines[0], len(block.lines))

    def _page(self, lines: list[Line]) -> bool:
        if found := _PROJECT.search(lines[0].text):
            self.report.project = self.report.project or printable(found[1])
        return True

    def _materials(self, lines: list[Line]) -> bool:
        found, characteristic = _MATERIALS.search(lines[0].text), "esforcos caracteristicos" in lines[0].text.lower()
        self.materials = (Decimal(found[1]), found[2], characteristic) if found else (None, None, characteristic)
        return bool(found) and characteristic

    def _beam(self, lines: list[Line]) -> bool:
        ((number, text),) = lines
        self.beam = self.span = None
        if found := _BEAM.match(text):
            cover = _COVER.search(text)
            name = " ".join(printable(found[2]).split()) or f"V{found[1]}"
            self.beam = Beam(number, name, Decimal(cover[1]) if cover else None, *self.materials)
            self.report.beams.append(self.beam)
        return bool(found)

    def _span(self, lines: list[Line]) -> bool:
        ((number, text),) = lines
        self.span, found = None, _SPAN.fullmatch(text)
        if self.beam is None:
            return False
        geometry = {name.lower(): Decimal(value) for name, value in _PAIR.findall(found[2])} if found else {}
        whole = bool(found and geometry.keys() >= {"l", "b", "h"} and not _PAIR.sub("", found[2]).strip())
        # A span that is not understood keeps its place among the supports, with no sizes.
        self.span = Span(number, bool(found and found[1]), geometry if whole else {})
        self.beam.spans.append(self.span)
        return whole

    def _model(self, lines: list[Line]) -> bool:
        if self.span:
            self.span.redistributed = any(Decimal(delta) < 1 for delta in _DELTA.findall(lines[0].text))
        return self.span is not None

    def _bending(self, lines: list[Line]) -> bool:
        if self.span is None or self.span.sections:
            self.span = None
            return False
        block = BendingBlock(lines)
        if self.span.geometry and self.span.overhang != (block.free_end is not None):
            return False
        self.span.sections, self.span.free_end = block.sections, block.free_end
        self._remark(block)
        return block.whole

    def _shear(self, lines: list[Line]) -> bool:
        if self.span is None or self.span.zones:
            self.span = None
            return False
        self.span.zones, table = read_zones(lines)
        return self._remark(table)

    def _torsion(self, lines: list[Line]) -> bool:
        return self.span is not None and self._remark(read_torques(lines, self.span.zones))

    def _supports(self, lines: list[Line]) -> bool:
        beam, self.beam, self.span = self.beam, None, None
        if beam is None:
            return False
        beam.supports, table = read_supports(lines)
        return self._remark(table)

    def _remark(self, block: BendingBlock | Table) -> bool:
        """Passes on TQS's messages and the strange lines. False for a table with no lines at all."""
        for line in block.messages:
            self.report.notes.append(say("tqs.message", place=at_line(line.number), text=_quoted(line)))
        for line in block.strange:
            self._strange(line, 1)
        return isinstance(block, BendingBlock) or bool(block.rows or block.strange)

    def _strange(self, first: Line, count: int) -> None:
        message = "tqs.strange_line" if count == 1 else "tqs.strange_block"
        self.report.unused.append(say(message, place=at_line(first.number), text=_quoted(first), count=count))


def _quoted(line: Line) -> str:
    text = " ".join(line.text.split())
    return printable(text[:_SHOWN]) + ("…" if len(text) > _SHOWN else "")
