"""The standards' tables against a second transcription, entry by entry."""

from math import isnan

import pytest

import lajecheck
from lajecheck.bindings.rulebook import load_rules
from tests.reference import tables

OCCUPANCIES = {"dwelling": "A", "crowd": "B", "store": "C"}


def _live_loads(column):
    return {use: row[column] for use, row in tables.USES.items() if use != "garage" and not isnan(row[column])}


def _by_class(thousandths):
    return {20 + 5 * step: ratio / 1000 for step, ratio in enumerate(thousandths)}


def _in_mm(covers):
    return {exposure: 10 * cover for exposure, cover in covers.items()}


def _wall(*weights):
    """The weights for the widest blocks, each with 0, 1 and 2 cm of render, in tenths of a kN/m²."""
    widths = (9, 11.5, 14, 19)[-len(weights) :]
    return {
        (width, render): row[render] / 10 for width, row in zip(widths, weights, strict=True) for render in range(3)
    }


TRANSCRIBED = {
    "clay_wall": _wall((7, 11, 16), (9, 13, 17), (11, 15, 19), (14, 18, 23)),
    "concrete_wall": _wall((11, 15, 19), (13, 17, 21), (14, 18, 22), (18, 22, 26)),
    "concrete_structural_wall": _wall((20, 23, 27), (27, 30, 34)),
    "clay_structural_wall": _wall((11, 15, 19), (14, 18, 22), (17, 21, 25), (23, 27, 31)),
    "brick_wall": _wall((16, 20, 24), (21, 25, 29), (25, 29, 33), (34, 38, 42)),
    "thin_pin": {"CA-25": 4, "CA-50": 5, "CA-60": 6},
    "thick_pin": {"CA-25": 5, "CA-50": 8},
    "moment_share": {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8},
    "stud_stress": {15: 300, 35: 435},
    "aggregate_factor": tables.AGGREGATES,
    "yield_strength": {"CA-25": 250, "CA-50": 500, "CA-60": 600},
    "bond_to_2014": {"CA-25": 1, "CA-50": 2.25, "CA-60": 1.4},
    "bond_from_2023": {"CA-25": 1, "CA-50": 2.25, "CA-60": 1},
    "frequent_factor": {name: tables.PSI[row][0] for name, row in OCCUPANCIES.items()},
    "quasi_permanent_factor": {name: tables.PSI[row][1] for name, row in OCCUPANCIES.items()},
    "least_class": tables.LEAST_CLASS,
    "slab_cover": _in_mm(tables.SLAB_COVER),
    "beam_cover": _in_mm(tables.BEAM_COVER),
    "crack_limit": tables.CRACK_LIMIT,
    "least_ratio": _by_class(tables.RHO_MIN),
    "least_ratio_2003": _by_class(tables.RHO_MIN_2003["rectangle"]),
    "least_ratio_2003_sagging": _by_class(tables.RHO_MIN_2003["T"]),
    "least_ratio_2003_hogging": _by_class(tables.RHO_MIN_2003["inverted T"]),
    "slab_stirrup_stress": {15: 250, 35: 435},
    "critical_frequency": tables.CRITICAL_FREQUENCY,
    "live_2019": _live_loads(0),
    "live_1980": _live_loads(1),
    "wheel_mesh": tables.FLANGE_MESH,
    "parked_cars": {
        (aspect, span): load
        for aspect, row in zip((1, 1.5, 2, 3), tables.PARKED_CARS, strict=True)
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
    design = {"slabs": [{"id": use, "use": use} for use in tables.USES]}
    members = lajecheck.check(design, suggest=False).to_dict(values=True)["designs"][0]["members"]
    expected = {use: tables.PSI[row][1] for use, (_, _, row) in tables.USES.items()}
    assert {member["id"]: member["values"]["psi2"] for member in members} == expected
