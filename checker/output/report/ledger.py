"""Decides where each step is printed, numbers it, and links it to the steps that it reads.

A finding is followed by all its steps, so that it can be redone from its own pages. Any other step is printed once in
the whole report, and so is its formula in symbols, if that is long.
Step 4.12 is the twelfth printed under member 4.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ...base.text import Lang
from .phrases import escaped, phrase
from .steps import Node, Part


@dataclass
class Sheet:
    """The steps printed under one member. `anchors` holds those of its findings, and `lines` the others."""

    number: int
    label: str
    count: int = 0
    lines: list[str] = field(default_factory=list)
    anchors: dict[Node, str] = field(default_factory=dict)


class Ledger:
    def __init__(self, labels: Sequence[str], lang: Lang) -> None:
        self._lang = lang
        self.sheets = [Sheet(number, label) for number, label in enumerate(labels, 1)]
        self._by_label = {sheet.label: sheet for sheet in self.sheets}
        self._anchors: dict[Node, str] = {}
        self._formulas: dict[str, str] = {}

    def links(self, parts: Iterable[Part], sheet: Sheet, lines: list[str] | None = None, of: str | None = None) -> str:
        """Prints what is not yet printed. With `lines`, that is all that this member lacks, and it goes there."""
        links = []
        for label, node, member in parts:
            anchor = sheet.anchors.get(node) or (self._anchors.get(node) if lines is None else None)
            if anchor is None:
                owner = member or of
                home = self._by_label.get(owner or "", sheet) if lines is None else sheet
                anchor = self._print(node, home, lines, None if owner == home.label else owner)
            links.append(f"<a href=#{anchor}>{label}</a>")
        return f"<p class=u>{''.join(links)}" if links else ""

    def _print(self, node: Node, sheet: Sheet, lines: list[str] | None, owner: str | None) -> str:
        links = self.links(node.parts, sheet, lines, owner)
        sheet.count += 1
        anchor = f"{sheet.number}.{sheet.count}"
        if lines is not None:
            sheet.anchors[node] = anchor
        self._anchors.setdefault(node, anchor)
        first = self._formulas.setdefault(node.formula, anchor)
        is_repeated = node.formula and first != anchor and lines is None
        formula = f"<a href=#{first}>{phrase('formula_of', self._lang)}</a>" if is_repeated else node.formula
        markup = node.heading + formula + node.working
        whose = f"{escaped(owner)}: " if owner else ""
        (sheet.lines if lines is None else lines).append(f"<li id={anchor}>{whose}{markup}{links}")
        return anchor
