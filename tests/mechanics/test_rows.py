"""What holds for every function whose rows are independent."""

import numpy as np
import pytest

from lajecheck.mechanics.flight import stair_flight
from lajecheck.mechanics.patch import patch_coefficients
from lajecheck.mechanics.plate import loaded_plate, plate_coefficients
from tests.mechanics.columns import columns, one

ROWS = {
    plate_coefficients: [(3, 4, 1, 0, 0, 2, 0.2, 1), (4, 4, 0, 0, 1, 1, 0, 0), (9, 2, 1, 1, 1, 0, 0.3, 1)],
    loaded_plate: [(2, 4, 1, 2, 0, 0, 0.2, 5, 2, 1), (2, 4, 1, 2, 0, 0, 0.2, 5, -1, 0), (5, 3, 1, 0, 2, 1, 0, 1, 9, 3)],
    patch_coefficients: [(3, 4, 1, 0, 0, 2, 0.2, 0.2), (4, 3, 0, 0, 0, 0, 0.3, 0.25)],
    stair_flight: [(4, 0, 1, 6, 8, 1, 2, 0.8, 0, 0), (2, 2, 1, 6, 8, 0, 9, 0.9, 2, 1)],
}


@pytest.mark.parametrize("function", ROWS)
def test_a_row_is_the_same_alone_and_in_a_batch(function):
    rows = ROWS[function] * 300
    together = np.transpose(function(*columns(*np.transpose(rows))))
    assert together.tolist() == [list(one(function, *row)) for row in ROWS[function]] * 300


@pytest.mark.parametrize("function", ROWS)
def test_nan_in_any_argument_spoils_only_its_row(function):
    row = ROWS[function][0]
    rows = np.where(np.eye(len(row) + 1, len(row)), np.nan, row)
    effects = np.transpose(function(*columns(*rows.T)))
    assert np.isnan(effects[:-1]).all()
    assert tuple(effects[-1]) == one(function, *row)
    assert np.isnan(one(function, *rows[0])).all()
