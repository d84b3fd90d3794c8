from lajecheck.engine.judgement import judge
from lajecheck.engine.verdicts import VERDICTS
from tests.toy import TITLE, evaluate, listed, rules_of


def judged(body, tolerance=0, **columns):
    rules = rules_of(f"standard: code\nrules:\n  r: {{{TITLE}, {body}}}")
    return judge(evaluate(rules, **columns), rules.rules["slab"][0], tolerance)


def verdicts(body, **columns):
    return [VERDICTS[verdict] for verdict in judged(body, **columns).verdict]


def test_applies_and_require():
    found = verdicts("applies: p, require: a <= b", p=[1, 1, 1, 0, None], a=[1, 3, None, None, 1], b=[2] * 5)
    assert found == ["pass", "fail", "undetermined", "not_applicable", "undetermined"]


def test_another_route_warns_and_an_unknown_one_cannot_fail():
    found = verdicts("require: p, otherwise: {require: q}", p=[0, 0, 0, 1, None], q=[1, 0, None, None, 1])
    assert found == ["warn", "fail", "undetermined", "pass", "undetermined"]


def test_a_route_with_no_condition_in_force_rescues_nothing():
    assert verdicts("require: p, otherwise: {require: {when: q, that: 'true'}}", p=[0, 0], q=[0, 1]) == ["fail", "warn"]
    assert verdicts("require: p, otherwise: {until: 2000, require: 'true'}", p=[0]) == ["fail"]


def test_an_advisory_never_fails():
    assert verdicts("advisory: true, require: p", p=[1, 0, None]) == ["pass", "warn", "undetermined"]


def test_the_worst_condition_governs_and_a_broken_one_needs_no_other_data():
    judgement = judged("require: [a <= b, c >= 2 m]", a=[1, 1, None], b=[4, 1, 1], c=[4, 8, 1])
    assert [VERDICTS[verdict] for verdict in judgement.verdict] == ["pass", "pass", "fail"]
    outcome = judgement.outcome
    assert [listed(side) for side in (outcome.demand, outcome.capacity, outcome.utilisation)] == [
        [2, 1, 2],
        [4, 1, 1],
        [0.5, 1, 2],
    ]


def test_tolerance_softens_only_a_measured_excess():
    found = verdicts("require: a <= b", tolerance=0.05, a=[1, 1.05, 1.051, 1], b=[1, 1, 1, 0])
    assert found == ["pass", "warn", "fail", "fail"]
    assert verdicts("require: [a <= b, p]", tolerance=0.05, a=[1.01], b=[1], p=[0]) == ["fail"]


def test_a_rule_of_another_edition_is_not_judged():
    assert judged("from: 2010, require: p", year=2000, p=[0]) is None
