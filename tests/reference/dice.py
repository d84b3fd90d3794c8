"""Random choices that slabs and beams share."""

import random
from math import pi

from tests.reference.tables import AGGREGATES, LEAST_CLASS


class Dice(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def pick(self, *options):
        return self.choice(options)

    def between(self, low, high):
        return round(self.uniform(low, high), 2)

    def sometimes(self, probability, **options):
        """Optional fields, each present by chance with one of its options."""
        return {field: self.choice(values) for field, values in options.items() if self.chance(probability)}

    def near(self, limit, step):
        """Mostly on the limit, otherwise a step to either side of it."""
        return round(limit + step * self.pick(-1, 0, 0, 0, 1, 1), 3)

    def materials(self, edition, covers):
        exposure = self.pick("I", "I", "II", "II", "II", "III", "IV")
        classes = [*range(20, 55, 5), 37, 47] + ([*range(55, 95, 5), 52, 63] if edition > 2003 else [])
        fck = self.choice(classes) if self.chance(0.55) else max(20, self.near(LEAST_CLASS[exposure], 5))
        cover = round(covers[exposure] + self.pick(-0.6, -0.5, -0.5, -0.1, 0, 0, 0, 0.5), 1)
        optional = self.sometimes(0.3, aggregate=list(AGGREGATES), load_age=(0.25, 0.5, 2, 6, 70, 71))
        steel = self.sometimes(0.2, steel=("CA-25", "CA-50", "CA-60"))
        return {"fck": fck, "exposure": exposure, "cover": cover, **optional, **steel}

    def steel_for(self, moment, d, fields):
        """An area in cm² around that which a moment needs."""
        fyd = int(fields.get("steel", "CA-50")[3:]) / 1.15
        return 100 * moment / (0.9 * d * fyd) * self.pick(0.6, 0.8, 0.85, 0.9, 0.95, 1, 1.1, 1.2, 1.5, 2, 3)

    def spaced_bars(self, area, h):
        """Bars that give about `area` cm²/m, or else sit at a limit of size or spacing."""
        if self.chance(0.15):
            size = self.pick(5, 6.3, 8, 10, 12.5, 16, 20, 25) if h >= 12 else self.pick(5, 8, 10, 12.5)
            spacing = self.near(self.pick(min(2 * h, 20), 33, max(8, 1.5 * size)), 1)
            return f"φ{size:g} c/{spacing:g}"
        wanted = self.uniform(8, 20)
        size = min((4.2, 5, 6.3, 8, 10, 12.5, 16, 20), key=lambda mm: abs(pi * mm**2 / 4 / wanted - area))
        spacing = min(36, max(5, round(pi * size**2 / 2 / area) / 2))
        return f"φ{size:g} c/{spacing:g}" + (self.pick(" CA-50", " CA-60", " CA-25") if self.chance(0.04) else "")

    def counted_bars(self, area, count, sizes):
        """About `area` cm² in `count` bars, now and then with a thinner one beside them."""
        size = min(sizes, key=lambda mm: abs(count * pi * mm**2 / 400 - area))
        thinner = [mm for mm in sizes if mm < size]
        return f"{count}φ{size:g}" + (f" + 1φ{self.choice(thinner):g}" if thinner and self.chance(0.2) else "")
