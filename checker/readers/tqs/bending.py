"""The block FLEXAO: three columns for a span, or one section for an overhang."""

import re
from decimal import Decimal

from .records import ZERO, Bending, Line, PrintedBars

NUMBER = r"-?[0-9]{1,7}(?:\.[0-9]{0,6})?(?![0-9.,])"
_BARS = r"([0-9]{1,3}) *B *([0-9]{1,2}(?:\.[0-9]{1,2})?) *mm"
_KIND = r"(?: *-S[RT]A[SD]-)?"
_ITEMS = {
    name: re.compile(pattern)
    for name, pattern in {
        "moment": rf"M\.?\[([-+])\] *(?:Max *)?= *({NUMBER}) *tf *\* *m\b",
        "skin": rf"Arm\.Lat\. *= *\[ *2 *X *(?:{_BARS}|-+ *B *-+ *mm) *\]",
        "compression": rf"\bAsL *= *({NUMBER})(?:[ -]*\[ *{_BARS} *\])?",
        "area": rf"\bAs *= *({NUMBER}){_KIND} *\[ *{_BARS} *\]",
        "axis": rf"x/d *= *({NUMBER})",
        "centroid": rf"\bCG *= *({NUMBER})(?: *cm)?",
        "gap": rf"Esp,bar *= *({NUMBER})",
        "flange": rf"\bBCs *= *({NUMBER})",
    }.items()
}
# Printed, but of no use to a check: limits and minima that the rules work out for themselves, and anchorage.
_PASSED_OVER = re.compile(
    rf"(?:Abcis\.|x/dMx|LN|M\[[-+]\]Min|Asapo\[\+\]|Asmn,(?:sup|inf)|Asmin|BCi|% *Baric\.Armad\.)"
    rf" *= *{NUMBER}(?: *cm2)?|Grampos +(?:Esq|Dir)\. *= *{_BARS}|E S Q U E R D A|M E I O +D O +V A O|D I R E I T A"
)
_MESSAGE = re.compile(r"verifique|\*{3}.*[a-z]{4}|[a-z]{4}.*\*{3}|As,lim", re.IGNORECASE)
_MARGIN = re.compile(r"(?:FLEXAO-?|BAL\.(?:ESQ|DIR)|\[[ a-z0-9,]*\])?")


class BendingBlock:
    """`sections` holds those read whole. `messages` are TQS's own; `strange` has the lines with anything else."""

    def __init__(self, lines: list[Line]) -> None:
        self.messages: list[Line] = []
        self.strange: list[Line] = []
        margins = "".join(line.text.partition("|")[0] for line in lines)
        self.free_end = "1" if "BAL.ESQ" in margins else "2" if "BAL.DIR" in margins else None
        places = ["1", "span", "2"] if self.free_end is None else ["2" if self.free_end == "1" else "1"] * 3
        found: dict[str, dict[str, re.Match[str]]] = {place: {} for place in places}
        for line in lines:
            margin, *cells = line.text.split("|")
            # A line with a column too few or too many would put its figures at another section.
            if not _MARGIN.fullmatch(margin.strip()) or len(cells) not in ((2, 3) if self.free_end else (3,)):
                self.strange.append(line)
                continue
            for place, cell in zip(places, cells, strict=False):
                self._read(line.number, cell, found[place])
        sections = {place: _section(items, "+" if place == "span" else "-") for place, items in found.items()}
        self.sections = {place: section for place, section in sections.items() if section}
        self.whole = len(self.sections) == len(found)

    def _read(self, number: int, cell: str, found: dict[str, re.Match[str]]) -> None:
        rest = _PASSED_OVER.sub(" ", cell)
        for name, pattern in _ITEMS.items():
            if name not in found and (item := pattern.search(rest)):
                found[name] = item
                rest = f"{rest[: item.start()]} {rest[item.end() :]}"
        if rest := rest.strip(" -"):
            (self.messages if _MESSAGE.search(rest) else self.strange).append(Line(number, rest))


def _section(found: dict[str, re.Match[str]], sign: str) -> Bending | None:
    if "moment" not in found or "area" not in found or found["moment"][1] != sign:
        return None
    area, compression, skin = found["area"], found.get("compression"), found.get("skin")
    figures = {name: Decimal(found[name][1]) for name in ("axis", "centroid", "gap", "flange") if name in found}
    return Bending(
        moment=abs(Decimal(found["moment"][2])),
        bars=PrintedBars(int(area[2]), Decimal(area[3])),
        area=Decimal(area[1]),
        compression=Decimal(compression[1]) if compression else ZERO,
        compression_bars=_bars(compression[2], compression[3]) if compression and compression[2] else None,
        skin=_bars(skin[1], skin[2]) if skin else None,
        **figures,
    )


def _bars(number: str | None, millimetres: str | None) -> PrintedBars:
    return PrintedBars(int(number or 0), Decimal(millimetres or 0))
