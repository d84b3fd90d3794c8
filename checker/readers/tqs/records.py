"""What the report prints, in its own units: tf and tf·m, with cm unless a name says metres."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from ...base.text import Text

ZERO = Decimal(0)


class Line(NamedTuple):
    number: int
    text: str


class PrintedBars(NamedTuple):
    number: int
    millimetres: Decimal


@dataclass
class Bending:
    """One section. Figures are decimals, which keep the digits that were printed."""

    moment: Decimal
    bars: PrintedBars
    area: Decimal
    compression: Decimal = ZERO
    compression_bars: PrintedBars | None = None
    axis: Decimal | None = None
    centroid: Decimal | None = None
    gap: Decimal | None = None
    flange: Decimal | None = None
    skin: PrintedBars | None = None


@dataclass
class Zone:
    """A length of equal stirrups, measured from the face of the span's first support."""

    start: Decimal
    end: Decimal
    shear: Decimal
    strut: Decimal
    model: Decimal
    for_shear: Decimal
    least: Decimal
    needed: Decimal
    millimetres: Decimal
    spacing: Decimal
    legs: Decimal
    hangers: Decimal
    torque: Decimal | None = None
    torque_strut: Decimal | None = None


class Support(NamedTuple):
    least_reaction: Decimal
    width_m: Decimal
    offset_m: Decimal
    on_beam: bool


@dataclass
class Span:
    """`geometry` is in metres, by the report's labels in lower case. `sections` are `1`, `span` and `2`."""

    line: int
    overhang: bool
    geometry: dict[str, Decimal]
    free_end: str | None = None
    redistributed: bool = False
    sections: dict[str, Bending] = field(default_factory=dict)
    zones: list[Zone] = field(default_factory=list)


@dataclass
class Beam:
    """`fck` is in kgf/cm². Moments are usable only where the page's heading calls them `characteristic`."""

    line: int
    name: str
    cover: Decimal | None
    fck: Decimal | None
    steel: str | None
    characteristic: bool
    spans: list[Span] = field(default_factory=list)
    supports: list[Support] = field(default_factory=list)


@dataclass
class Report:
    """`unused` names what was not understood; `notes`, what TQS itself remarks and what is left unchecked."""

    project: str | None = None
    beams: list[Beam] = field(default_factory=list)
    unused: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
