import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lajecheck.base.errors import BadValueError, InputError
from lajecheck.engine.provenance import Provenance
from lajecheck.language.parser import parse
from lajecheck.language.syntax import Apply, Name, Number, Word
from lajecheck.language.units import parse_unit
from lajecheck.output.formula import written
from tests.toy import TITLE, evaluate, rules_of

EXAMPLES = int(os.environ.get("LAJECHECK_FUZZ", 150))
A, B, C = map(Name, "abc")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a + b * c", Apply("+", (A, Apply("*", (B, C))))),
        ("a - b - c", Apply("-", (Apply("-", (A, B)), C))),
        ("-a ^ 2", Apply("neg", (Apply("^", (A, Number(2))),))),
        ("not a and b or c", Apply("or", (Apply("and", (Apply("not", (A,)), B)), C))),
        ("a not in [b, 'CA-50']", Apply("not", (Apply("in", (A, B, Word("CA-50"))),))),
        ("a / 1 MPa", Apply("/", (A, Number(1, parse_unit("MPa"))))),
        ("2 kN/m * a", Apply("*", (Number(2, parse_unit("kN/m")), A))),
        ("2 m/span", Apply("/", (Number(2, parse_unit("m")), Name("span")))),
        ("2 * min(a)", Apply("*", (Number(2), Apply("min", (A,))))),
        ("note_<edge.far> < inner", Apply("<", (Name("note_<edge.far>"), Name("inner")))),
    ],
)
def test_precedence_units_and_names(text, tree):
    assert parse(text) == tree


@pytest.mark.parametrize(
    "text",
    [
        "",
        "a +",
        "a b",
        "a.b",
        "__import__('os')",
        "a < b < c",
        "1e999",
        "(a",
        "(" * 13 + "a" + ")" * 13,
        "a+" * 70 + "a",
        "a" * 2001,
    ],
)
def test_what_is_not_an_expression_is_refused(text):
    with pytest.raises(BadValueError):
        parse(text)


@pytest.mark.parametrize(
    ("unit", "factor"),
    [
        ("kN/m²", 1),
        ("kgf/m2", 0.01),
        ("tf.m/m", 10),
        ("MPa", 1000),
        ("N/mm^2", 1000),
        ("cm4", 1e-8),
        ("KN·cm", 0.01),
        ("‰", 1e-3),
    ],
)
def test_units_in_kilonewtons_and_metres(unit, factor):
    assert parse_unit(unit).factor == pytest.approx(factor)


TOKENS = """a b p colour red 1 2.5 0 cm kN/m % + - * / ^ ( ) [ ] , <= == < and or not in
min if sqrt ln stated 'x' <edge> size_<edge> any_over next"""
SOUP = st.lists(st.sampled_from(TOKENS.split()), max_size=14).map(" ".join)
TREES = st.recursive(
    st.sampled_from(["a", "p", "colour", "red", "2", "0 cm", "size_<edge>", "next", "true"]),
    lambda inner: st.one_of(
        st.builds(
            "({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "^", "<=", "==", "and", "or"]), inner
        ),
        st.builds("(not {})".format, inner),
        st.builds(
            lambda name, parts: f"{name}({', '.join(parts)})",
            st.sampled_from(["min", "if", "sqrt", "ln", "any", "stated", "given", "given_value", "max_over", "t"]),
            st.lists(inner, max_size=3),
        ),
    ),
    max_leaves=8,
)


@settings(max_examples=EXAMPLES)
@given(st.one_of(st.text(max_size=40), SOUP, TREES))
def test_any_text_is_refused_clearly_or_prints_back_the_same(text):
    try:
        tree = parse(text)
    except BadValueError as error:
        assert error.cause.pt
        return
    printed = written(tree, "en").translate(str.maketrans({"·": "*", "≤": "<=", "≥": ">=", "≠": "!="}))
    if "'" not in text and '"' not in text and "e" not in text:
        assert written(parse(printed.replace(" = ", " == ")), "en") == written(tree, "en")


@settings(max_examples=EXAMPLES)
@given(st.one_of(SOUP, TREES))
def test_any_formula_is_refused_on_loading_or_can_be_evaluated(text):
    source = f'tables: {{t: {{{TITLE}, rows: {{red: 1}}}}}}\nquantities:\n  x: {{{TITLE}, value: "{text}"}}'
    try:
        rules = rules_of(source)
    except InputError as error:
        assert "toy.yaml, line 3" in str(error)
        return
    evaluation = evaluate(rules, a=[0, 2, None], p=[1, 0, None], colour=["red", "blue", None], size_n=[1, 1, 1])
    assert len(Provenance(evaluation).of_name("slab", "x")) == len(evaluation.values["slab", "x"]) == 3


@settings(max_examples=EXAMPLES)
@given(st.one_of(st.text(max_size=20), st.text("kNmcgftPa23²^/.·* 1%", max_size=12)))
def test_any_unit_is_refused_clearly_or_has_a_size(text):
    try:
        assert 0 < parse_unit(text).factor < float("inf")
    except BadValueError as error:
        assert error.cause.en
