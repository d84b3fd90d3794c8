"""The blocks CISALHAMENTO, TORCAO and REAC. APOIO, whose columns are found by their headings."""

import re
from collections.abc import Sequence
from decimal import Decimal

from .bending import NUMBER
from .records import ZERO, Line, Support, Zone

_NUMBER = re.compile(NUMBER)
_MESSAGES = re.compile(r"M E N S A G E M|Pilares:")
_RANGE = re.compile(r"(?<=[0-9]\.)-")
_UNITS = "[tf,cm]"
_SHEAR = ("Xi", "Xf", "Vsd", "VRd2", "MdC", "Asw[C]", "Aswmin", "Asw[C+T]", "Bit", "Esp", "NR")
_ON_A_BEAM = 2  # the column Morte: 0 and 1 are columns


class Table:
    """`rows` map headings to numbers. `messages` are TQS's own, and `strange` has the lines that are no row."""

    def __init__(self, lines: list[Line], first: str, needed: Sequence[str]) -> None:
        heading, *body = lines
        names = _MESSAGES.split(heading.text)[0].split()
        names = names[names.index(first) :] if first in names else []
        self.rows: list[tuple[Line, dict[str, Decimal]]] = []
        self.messages: list[Line] = []
        self.strange: list[Line] = []
        for line in body:
            cells = _RANGE.sub(" ", line.text.replace(_UNITS, " ", 1)).split()
            row = {name: Decimal(cell) for name, cell in zip(names, cells, strict=False) if _NUMBER.fullmatch(cell)}
            rest = cells[len(names) :]
            remarked = "Pilares:" not in heading.text and rest
            if len(cells) < len(names) or not row.keys() >= set(needed) or (remarked and _NUMBER.fullmatch(rest[0])):
                self.strange.append(line)
                continue
            self.rows.append((line, row))
            if remarked:
                self.messages.append(Line(line.number, " ".join(rest)))


def read_zones(lines: list[Line]) -> tuple[list[Zone], Table]:
    """No zones unless every row was read and they follow one another, since an end's stirrups could be another's."""
    table = Table(lines, "Xi", _SHEAR)
    zones: list[Zone] = []
    for line, row in table.rows:
        hangers = max(row.get("AsTrt", ZERO), row.get("AsSus", ZERO))
        start, end, shear, strut, model, for_shear, least, needed, size, spacing, legs = (row[name] for name in _SHEAR)
        zone = Zone(start, end, abs(shear), strut, model, for_shear, least, needed, size, spacing, legs, hangers)
        if start != (zones[-1].end if zones else 0) or end <= start or min(size, spacing, legs) <= 0:
            table.strange.append(line)
        zones.append(zone)
    return [] if table.strange else zones, table


def read_torques(lines: list[Line], zones: list[Zone]) -> Table:
    """Gives each zone the largest torque of the rows that overlap it."""
    table = Table(lines, "Xi", ("Xi", "Xf", "Tsd", "TRd2"))
    for line, row in table.rows:
        overlapped = [zone for zone in zones if row["Xi"] < zone.end and zone.start < row["Xf"]]
        if zones and not overlapped:
            table.strange.append(line)
        for zone in overlapped:
            zone.torque, zone.torque_strut = max(zone.torque or ZERO, abs(row["Tsd"])), row["TRd2"]
    return table


def read_supports(lines: list[Line]) -> tuple[list[Support], Table]:
    table = Table(lines, "No.", ("No.", "Minimos", "Largura", "DEPEV", "Morte"))
    supports = [
        Support(row["Minimos"], row["Largura"], row["DEPEV"], row["Morte"] == _ON_A_BEAM) for _, row in table.rows
    ]
    return supports, table
