import numpy as np
import pytest

from lajecheck.engine.provenance import Provenance
from lajecheck.model.design import Link
from tests.toy import TITLE, evaluate, listed, rules_of

TRUTHS = {"p": [1, 1, 1, 0, 0, 0, None, None, None], "q": [1, 0, None] * 3}


def define(body):
    return rules_of(f"standard: code\nquantities:\n  x: {{{TITLE}, {body}}}\n  y: {{{TITLE}, value: x == x}}")


def values(body, **columns):
    return listed(evaluate(define(body), **columns).values["slab", "x"])


def tags(evaluation, name="x"):
    provenance = Provenance(evaluation)
    sets = provenance.of_name("slab", name)
    return [sorted(f"{tag.sort} {tag.name}{tag.owner or ''}".strip() for tag in provenance.tags(bits)) for bits in sets]


def test_kleene_logic():
    assert values("value: p and q", **TRUTHS) == [1, 0, None, 0, 0, 0, None, 0, None]
    assert values("value: p or q", **TRUTHS) == [1, 1, 1, 1, 0, None, 1, None, None]
    assert values("value: not p", p=[1, 0, None]) == [0, 1, None]


@pytest.mark.parametrize(
    "formula", ["a / b", "sqrt(b / a - 1)", "ln(b / a)", "(b / a) ^ -1", "(c / a) ^ 0", "1 ^ (c / a)", "max(1, c / a)"]
)
def test_bad_arithmetic_and_unknown_operands_are_unknown(formula):
    for comparison in ("<=", ">", "==", "!="):
        assert values(f"value: '{formula} {comparison} 1'", a=[1], b=[0], c=[None]) == [None]


def test_a_value_at_its_limit_holds_and_one_just_past_it_does_not():
    columns = {"a": [0.1 + 0.2, 0.3 * (1 + 1e-8), 0], "b": [0.3, 0.3, 0]}
    assert values("value: a <= b", **columns) == [1, 0, 1]
    assert values("value: a > b", **columns) == [0, 1, 0]


def test_cases_follow_the_edition_and_the_first_condition_that_holds():
    body = "unit: cm, cases: [{when: p, value: a}, {until: 2000, value: 5 cm}, {value: 70 mm}]"
    assert values(body, p=[1, 0, None], a=[2, None, 2]) == [2, 0.07, None]
    assert values(body, year=2000, p=[0]) == [0.05]


def test_tables_interpolate_and_have_no_value_outside():
    rules = rules_of(f"""
        tables:
          line: {{{TITLE}, by: cm, points: {{100: 10, 200: 30}}}}
          grid: {{{TITLE}, by: [m, m], points: {{1: {{0: 0, 2: 4}}, 2: {{0: 10, 2: 20}}}}}}
          words: {{{TITLE}, rows: {{red: 7}}}}
        quantities:
          x: {{{TITLE}, value: line(a)}}
          y: {{{TITLE}, value: "grid(a, b)"}}
          z: {{{TITLE}, value: words(colour)}}
    """)
    evaluation = evaluate(rules, a=[1.5, 2, 2.01], b=[1, 2, 1], colour=["red", "blue", None])
    found = [listed(evaluation.values["slab", name]) for name in "xyz"]
    assert found == [[20, 30, None], [8.5, 20, None], [7, None, None]]
    assert tags(evaluation, "z") == [[], ["reason"], ["missing colour"]]


def test_only_the_fields_that_are_needed_are_missing():
    assert tags(evaluate(define("value: p and q"), **TRUTHS))[5:] == [[], ["missing p"], [], ["missing p", "missing q"]]
    choice = define("unit: m, value: 'if(p, a + c, b + c)'")
    assert tags(evaluate(choice, p=[1, 0, None])) == [
        ["missing a", "missing c"],
        ["missing b", "missing c"],
        ["missing c", "missing p"],
    ]


def test_a_given_value_replaces_a_node_and_all_that_it_lacked():
    evaluation = evaluate(define("unit: m, value: 2 * a"), given={"x": [5, None]}, a=[None, None])
    assert listed(evaluation.values["slab", "x"]) == [5, None]
    assert tags(evaluation, "y") == [["given x"], ["missing a"]]


def test_a_default_is_an_assumption_only_where_it_is_relied_on():
    rules = rules_of(f"defaults:\n  a: {{value: 3 m}}\nquantities:\n  x: {{{TITLE}, unit: m, value: 'if(p, a, b)'}}")
    evaluation = evaluate(rules, p=[1, 1, 0], a=[None, 1, None], b=[2, 2, 2])
    assert listed(evaluation.values["slab", "x"]) == [3, 1, 2]
    assert tags(evaluation) == [["assumed a"], [], []]


def test_a_gather_reads_other_members_and_names_what_they_lack():
    links = {"next": Link("slab", np.array([0, 0, 1]), np.array([1, 2, 3]), np.full(3, np.nan))}
    evaluation = evaluate(define("unit: m, value: 'sum_over(next, a)'"), links=links, a=[1, 2, 4, None])
    assert listed(evaluation.values["slab", "x"]) == [6, None, 0, 0]
    assert tags(evaluation)[1] == ["missing a('slab', 3)"]
    assert values("unit: m, value: 'max_over(next, a)'", links=links, a=[1, 2, 4, 8]) == [4, 8, None, None]
    assert values("value: 'any_over(next, p)'", links=links, p=[0, None, 1, None]) == [1, None, 0, 0]
