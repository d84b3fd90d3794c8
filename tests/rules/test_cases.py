"""Whole designs through the command, against the results in tests/cases."""

import json

import pytest

from lajecheck.cli.main import main
from tests.rules.cases import departures, read_cases


@pytest.mark.parametrize("case", read_cases(), ids=lambda case: case.name)
def test_a_case_gives_its_expected_result(case, capsys):
    expected = case.expected
    status = main(["check", str(case.design), "--json", "-", "--values", *expected.get("args", [])])
    output = capsys.readouterr()

    assert status in ([expected["exit"]] if "exit" in expected else [0, 1, 3])
    assert [word for word in expected.get("says", []) if word not in output.err] == []
    if "members" in expected:
        members = {member["id"]: member for member in json.loads(output.out)["designs"][0]["members"]}
        found = {name: list(departures(members[name], wanted)) for name, wanted in expected["members"].items()}
        assert {name: lines for name, lines in found.items() if lines} == {}
