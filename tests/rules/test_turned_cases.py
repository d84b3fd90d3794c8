"""The cases in which members meet, with every slab turned by a quarter or mirrored."""

import json
import re

import pytest
import yaml

import lajecheck
from tests.rules.cases import design_departures, read_cases

TURNS = {
    "quarter": {"x": "y", "y": "x", "x1": "y1", "x2": "y2", "y1": "x2", "y2": "x1"},
    "mirror": {"x": "x", "y": "y", "x1": "x2", "x2": "x1", "y1": "y2", "y2": "y1"},
}
PLACE = re.compile(r'(?:(?<=[_.@"])|(?<="l))([xy][12]?)\b')
CASES = [
    case
    for case in read_cases()
    if case.name.startswith("verdicts/")
    and re.search(r"\blx\b", text := case.design.read_text("utf-8"))
    and "stair" not in text
]


def turned(data, places):
    return json.loads(PLACE.sub(lambda found: places[found[1]], json.dumps(data)))


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_case_gives_its_expected_result_whichever_way_it_lies(case, turn):
    design = yaml.safe_load(case.design.read_text("utf-8"))
    found = [
        lajecheck.check(lying, suggest=False).to_dict(values=True)["designs"][0]["members"]
        for lying in (design, turned(design, TURNS[turn]))
    ]
    assert list(design_departures(found[1], turned(case.expected, TURNS[turn]))) == []
    assert [member["verdict"] for member in found[1]] == [member["verdict"] for member in found[0]]
