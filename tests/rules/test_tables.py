"""The standards' tables against a second transcription, entry by entry. That of the reference calculation is reused."""

from math import isnan

import pytest

import lajecheck
from lajecheck.bindings.rulebook import load_rules
from tests.reference import garages, loads, materials
from tests.reference.slab_deflection import CRITICAL_FREQUENCY

OCCUPANCIES = {"dwelling": "A", "crowd": "B", "store": "C"}


def _live_loads(column):
    return {use: row[column] for use, row in loads.USES.items() if use != "garage" and not isnan(row[column])}


def _by_class(thousandths):
    return {20 + 5 * step: ratio / 1000 for step, ratio in enumerate(thousandths)}


def _in_mm(covers):
    return {exposure: 10 * cover for exposure, cover in covers.items()}


TRANSCRIBED = {
    "aggregate_factor": materials.AGGREGATES,
    "yield_strength": {"CA-25": 250, "CA-50": 500, "CA-60": 600},
    "bond_to_2014": {"CA-25": 1, "CA-50": 2.25, "CA-60": 1.4},
    "bond_from_2023": {"CA-25": 1, "CA-50": 2.25, "CA-60": 1},
    "frequent_factor": {name: loads.PSI[row][0] for name, row in OCCUPANCIES.items()},
    "quasi_permanent_factor": {name: loads.PSI[row][1] for name, row in OCCUPANCIES.items()},
    "least_class": materials.LEAST_CLASS,
    "slab_cover": _in_mm(materials.SLAB_COVER),
    "beam_cover": _in_mm(materials.BEAM_COVER),
    "crack_limit": materials.CRACK_LIMIT,
    "least_ratio": _by_class(materials.RHO_MIN),
    "least_ratio_2003": _by_class(materials.RHO_MIN_2003["rectangle"]),
    "least_ratio_2003_sagging": _by_class(materials.RHO_MIN_2003["T"]),
    "least_ratio_2003_hogging": _by_class(materials.RHO_MIN_2003["inverted T"]),
    "slab_stirrup_stress": {15: 250, 35: 435},
    "critical_frequency": CRITICAL_FREQUENCY,
    "live_2019": _live_loads(0),
    "live_1980": _live_loads(1),
    "wheel_mesh": garages.FLANGE_MESH,
    "parked_cars": {
        (aspect, span): load
        for aspect, row in zip((1, 1.5, 2, 3), garages.PARKED_CARS, strict=True)
        for span, load in zip((4, 6, 8, 10, 12), row, strict=True)
    },
}


def entries(table):
    """By word, point or pair of points, in the units in which the table is written."""
    found = dict(table.rows)
    axes = [[round(point / unit.factor, 9) for point in axis] for axis, unit in zip(table.axes, table.by, strict=True)]
    for row, line in enumerate(table.values):
        for column, value in enumerate(line):
            found[(axes[0][row], axes[1][column]) if len(axes) == 2 else axes[0][row]] = value
    return {key: value / table.unit.factor for key, value in found.items()}


@pytest.mark.parametrize("name", TRANSCRIBED)
def test_a_table_matches_its_second_transcription(name):
    assert entries(load_rules().tables[name]) == pytest.approx(TRANSCRIBED[name])


def test_every_use_has_the_combination_factor_of_its_class():
    design = {"slabs": [{"id": use, "use": use} for use in loads.USES]}
    members = lajecheck.check(design, suggest=False).to_dict(values=True)["designs"][0]["members"]
    expected = {use: loads.PSI[row][1] for use, (_, _, row) in loads.USES.items()}
    assert {member["id"]: member["values"]["psi2"] for member in members} == expected
