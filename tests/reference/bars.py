"""Bar notation. Diameters and spacings are in cm here, and stresses in kN/cm²."""

import re
from dataclasses import dataclass, replace
from math import pi

WIRES = {3.4, 3.8, 4.2, 4.6, 5, 5.5, 6, 6.4, 7, 9.5}
MESHES = {"Q61": (3.4, 15), "Q92": (4.2, 15), "Q138": (4.2, 10), "Q196": (5, 10), "Q283": (6, 10)}
GROUP = re.compile(r"(\d*)φ([\d.]+)(?: c/([\d.]+))?(?: CA-(\d+))?")


@dataclass(frozen=True)
class Group:
    """`count` bars of one size in the strip. `spacing` is None for bars that were counted."""

    phi: float
    count: float
    area: float
    fyk: int
    spacing: float | None = None
    layer: int = 0


class Bars(tuple):
    """The groups at one place."""

    @property
    def area(self):
        return sum(group.area for group in self)

    @property
    def phi(self):
        return max((group.phi for group in self), default=0.0)

    @property
    def fyk(self):
        """The grade of the largest bar."""
        return max(self, key=lambda group: group.phi).fyk if self else 50

    @property
    def mean_fyd(self):
        return sum(group.area * group.fyk for group in self) / self.area / 1.15 if self else 50 / 1.15

    @property
    def spacing(self):
        """Between one bar and the next, where groups alternate; None unless the bars are spaced."""
        per_cm = sum(1 / group.spacing for group in self if group.spacing)
        return 1 / per_cm if per_cm else None

    @property
    def layers(self):
        numbers = sorted({group.layer for group in self})
        return [Bars(group for group in self if group.layer == number) for number in numbers]


def read_bars(text, steel=None, width=100):
    """The bars within `width` cm, for a member whose `steel` field is given or None."""
    if text in (None, "none"):
        return Bars()
    return Bars(
        replace(_read_group(part.strip(), steel, width), layer=number)
        for number, layer in enumerate(text.split("|"))
        for part in layer.split("+")
    )


def truss_wires(code):
    if code in (None, "none"):
        return Bars()
    return read_bars(f"2φ{4.2 if code[-1] == '4' else code[-1]} CA-60")


def _read_group(text, steel, width):
    if text in MESHES:
        mm, spacing = MESHES[text]
        return Group(mm / 10, width / spacing, int(text[1:]) / 100 * width / 100, 60, spacing)
    count, mm, spacing, grade = GROUP.fullmatch(text).groups()
    fyk = int(grade or (steel and steel[3:]) or (60 if float(mm) in WIRES else 50))
    phi, spacing = float(mm) / 10, spacing and float(spacing)
    count = width / spacing if spacing else int(count)
    return Group(phi, count, count * pi * phi**2 / 4, fyk, spacing)
