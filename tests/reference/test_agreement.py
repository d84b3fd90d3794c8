"""The rule files against a second calculation of the same method, on generated floors."""

from math import isclose
from pathlib import Path

import pytest

import lajecheck
from lajecheck.bindings.rulebook import load_rules
from tests.reference.generate import random_design
from tests.reference.judge import judge
from tests.rules.cases import checks_by_label

SEEDS = range(16)
# The rules that the reference knows. A new rule is tested by its own examples, and need not be added.
RULE_IDS = set(Path(__file__).with_name("rule_ids.txt").read_text("utf-8").split())


def differences(design, result=None):
    """Where the checker's JSON `result` with values (by default, that of the shipped rules) departs from `judge`."""
    result = result or lajecheck.check(design, suggest=False).to_dict(values=True)
    members = {member["id"]: member for member in result["designs"][0]["members"]}
    return [f"{name} {line}" for name, wanted in judge(design).items() for line in disagreements(members[name], wanted)]


def disagreements(member, expected):
    checks = {label: check for label, check in checks_by_label(member).items() if label.partition("@")[0] in RULE_IDS}
    utilisations = expected["utilisations"]
    for name in sorted((checks.keys() | expected["checks"].keys()) - set(expected["borderline"])):
        found = checks.get(name, {})
        verdict, wanted = found.get("verdict", "not_applicable"), expected["checks"].get(name, "not_applicable")
        if verdict != wanted:
            yield f"{name}: {verdict}, expected {wanted}"
        elif name in utilisations and not _close(name, found.get("utilisation"), utilisations[name]):
            yield f"{name}: utilisation {found.get('utilisation')}, expected {utilisations[name]:.6g}"
    for name, wanted in expected["values"].items():
        if not _close(name, member["values"].get(name), wanted):
            yield f"{name}: {member['values'].get(name)}, expected {wanted:.6g}"


def _close(name, found, wanted):
    # In a span that is lifted by its neighbour, the search for the largest sag may miss a micrometre.
    noise = 1e-4 if name.startswith(("a_", "beam.deflection.")) else 1e-7
    return found is not None and isclose(found, wanted, rel_tol=1e-4, abs_tol=noise)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_rules_agree_with_the_reference(seed):
    assert differences(random_design(seed)) == []


def test_no_rule_id_is_lost():
    assert RULE_IDS.issubset(rule.id for rules in load_rules().rules.values() for rule in rules)


def test_a_seed_always_gives_the_same_design():
    assert random_design(7) == random_design(7) != random_design(8)
