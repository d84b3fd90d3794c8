"""Whole designs through the command, against the results in tests/cases."""

import json

import pytest

from lajecheck.cli.main import main
from tests.rules.cases import accepts, design_departures, read_cases


@pytest.mark.parametrize("case", read_cases(), ids=lambda case: case.name)
def test_a_case_gives_its_expected_result(case, capsys):
    expected = case.expected
    status = main(["check", str(case.design), "--json", "-", "--values", *expected.get("args", [])])
    output = capsys.readouterr()

    assert accepts(expected.get("exit", "0|1|3"), status)
    assert [word for word in expected.get("says", []) if word not in output.err] == []
    if expected.keys() & {"members", "holds", "fails"}:
        assert list(design_departures(json.loads(output.out)["designs"][0]["members"], expected)) == []
