"""What the reference calculation finds for one member. NaN stands for a figure that the method cannot give."""

from math import inf, isfinite, isnan, nan

ON_THE_LIMIT = 1e-9
TOO_CLOSE_TO_CALL = 1e-6
ADVISORIES = {
    "load.guard",
    "load.pattern",
    "flexure.side",
    "steel.minimum.edge",
    "vibration.frequency",
    "cantilever.bottom_capacity",
    "deflection.grillage",
    "garage.equivalent_load",
    "garage.flange_mesh",
    "lattice.height",
    "lattice.spacing",
    "lattice.transverse_ribs",
    "lattice.load_test",
}


def most(*numbers):
    return nan if any(map(isnan, numbers)) else max(numbers)


def least(*numbers):
    return nan if any(map(isnan, numbers)) else min(numbers)


def ratio(demand, capacity):
    if isnan(demand) or isnan(capacity):
        return nan
    if capacity <= 0:
        return inf if demand > 0 else 0.0
    return demand / capacity


def holds(utilisation):
    return utilisation <= 1 + ON_THE_LIMIT


def within(value, limit):
    return holds(ratio(value, limit))


def interpolate(x, xs, ys):
    """Linear between the rows of a table, and NaN outside it."""
    for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
        if within(x0, x) and within(x, x1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return nan


class Record:
    def __init__(self):
        self.checks, self.values, self.utilisations, self.borderline = {}, {}, {}, []

    def note(self, **values):
        self.values.update({name: value for name, value in values.items() if isfinite(value)})

    def note_at(self, place, **values):
        self.note(**{f"{name}_{place}": value for name, value in values.items()})

    def check(self, name, *utilisations, otherwise=()):
        """Every one of `utilisations` must hold. Failing that, any one of `otherwise` gives a warning."""
        worst = most(*utilisations)
        if any(each > 1 + ON_THE_LIMIT for each in utilisations):
            verdict = self._by_another_route(name, otherwise)
        else:
            verdict = "undetermined" if isnan(worst) else "pass"
        self.checks[name] = verdict
        if isfinite(worst) and verdict != "undetermined":
            self.utilisations[name] = max(worst, 0)
        if any(1e-12 < abs(each - 1) < TOO_CLOSE_TO_CALL for each in (worst, *otherwise)):
            self.borderline.append(name)

    def confirm(self, name, condition):
        """A requirement with no demand or capacity."""
        self.checks[name] = "pass" if condition else self._by_another_route(name, ())

    @staticmethod
    def _by_another_route(name, routes):
        if name.partition("@")[0] in ADVISORIES or any(map(holds, routes)):
            return "warn"
        return "undetermined" if any(map(isnan, routes)) else "fail"
