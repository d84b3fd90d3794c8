"""The rule files against a second calculation of the same method, on generated floors."""

from math import isclose

import pytest

import lajecheck
from tests.reference.generate import random_design
from tests.reference.judge import judge

SEEDS = range(24)


def differences(design, result=None):
    """Where the checker's JSON `result` with values (by default, that of the shipped rules) departs from `judge`."""
    result = result or lajecheck.check(design).to_dict(values=True)
    members = {member["id"]: member for member in result["designs"][0]["members"]}
    return [f"{name} {line}" for name, expected in judge(design).items() for line in _compare(members[name], expected)]


def _compare(member, expected):
    checks = {check["rule"] + (f"@{check['at']}" if check.get("at") else ""): check for check in member["checks"]}
    for name in sorted((checks.keys() | expected["checks"].keys()) - set(expected["borderline"])):
        found = checks.get(name, {})
        verdict, wanted = found.get("verdict", "not_applicable"), expected["checks"].get(name, "not_applicable")
        if verdict != wanted:
            yield f"{name}: {verdict}, expected {wanted}"
        elif name in expected["utilisations"] and not _close(found.get("utilisation"), expected["utilisations"][name]):
            yield f"{name}: utilisation {found.get('utilisation')}, expected {expected['utilisations'][name]:.6g}"
    for name, wanted in expected["values"].items():
        if not _close(member["values"].get(name), wanted):
            yield f"{name}: {member['values'].get(name)}, expected {wanted:.6g}"


def _close(found, wanted):
    return found is not None and isclose(found, wanted, rel_tol=1e-4, abs_tol=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_rules_agree_with_the_reference(seed):
    assert differences(random_design(seed)) == []


def test_a_seed_always_gives_the_same_design():
    assert random_design(7) == random_design(7) != random_design(8)
