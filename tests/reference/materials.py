"""Concrete and durability under one edition of NBR 6118. Stresses are in kN/cm², but `fck` is in MPa."""

from math import log, sqrt

from tests.reference.record import interpolate

ES = 21000
AGGREGATES = {"basalt": 1.2, "granite": 1.0, "limestone": 0.9, "sandstone": 0.7}
LEAST_CLASS = {"I": 20, "II": 25, "III": 30, "IV": 40}
SLAB_COVER = {"I": 2.0, "II": 2.5, "III": 3.5, "IV": 4.5}
BEAM_COVER = {"I": 2.5, "II": 3.0, "III": 4.0, "IV": 5.0}
CRACK_LIMIT = {"I": 0.4, "II": 0.3, "III": 0.3, "IV": 0.2}
RHO_MIN = (150, 150, 150, 164, 179, 194, 208, 211, 219, 226, 233, 239, 245, 251, 256)  # thousandths of 1 %
RHO_MIN_2003 = {
    "rectangle": (150, 150, 173, 201, 230, 259, 288),
    "T": (150, 150, 150, 150, 158, 177, 197),
    "inverted T": (150, 150, 153, 178, 204, 229, 255),
}


class Concrete:
    def __init__(self, member, edition):
        self.edition, self.exposure = edition, member["exposure"]
        self.fck = fck = member["fck"]
        self.high = fck > 50
        self.fcd = fck / 14
        self.fctm = self.tensile_strength(fck)
        self.ecs = self._secant_modulus(AGGREGATES[member.get("aggregate", "granite")]) / 10
        self.block_depth = 0.8 - max(0, fck - 50) / 400
        brittleness = (40 / fck) ** (1 / 3) if edition >= 2023 and fck > 40 else 1
        self.block_stress = 0.85 * (1 - max(0, fck - 50) / 200) * brittleness * self.fcd
        self.ultimate_strain = (2.6 + 35 * ((90 - fck) / 100) ** 4 if self.high else 3.5) / 1000
        self.least_class = LEAST_CLASS[self.exposure]
        self.crack_limit = CRACK_LIMIT[self.exposure]

    def tensile_strength(self, fck):
        if fck <= 50:
            return 0.03 * fck ** (2 / 3)
        return 0.212 * log(1 + (0.11 * fck if self.edition == 2014 else 0.1 * (fck + 8)))

    def _secant_modulus(self, aggregate):
        fck = self.fck
        if self.edition == 2003:
            return 0.85 * 5600 * sqrt(fck)
        initial = 21500 * (fck / 10 + 1.25) ** (1 / 3) if self.high else 5600 * sqrt(fck)
        return min(1, 0.8 + 0.2 * fck / 80) * aggregate * initial

    def rho_min(self, shape):
        row = RHO_MIN_2003[shape] if self.edition == 2003 else RHO_MIN
        return interpolate(self.fck, range(20, 95, 5), row) / 1e5

    def depth_limit(self, hogging):
        """The largest x/d, or None where the edition sets none."""
        if self.edition == 2003:
            return (0.5 if self.fck <= 35 else 0.4) if hogging else None
        return 0.35 if self.high else 0.45

    def bond(self, fyk):
        return {25: 1.0, 50: 2.25, 60: 1.4 if self.edition <= 2014 else 1.0}[fyk]

    def nominal_cover(self, table, strict_control=False, precast=False):
        stronger = self.edition >= 2014 and self.fck >= self.least_class + 5
        controlled = strict_control and (self.edition <= 2014 or precast)
        return table[self.exposure] - (0.5 if stronger or controlled else 0)


def creep_factor(months):
    return max(0, 2 - 0.68 * 0.996**months * months**0.32) if months <= 70 else 0
