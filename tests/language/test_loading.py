import pytest

from lajecheck.base.errors import InputError
from tests.toy import TITLE, rules_of


def quantity(body, name="x"):
    return f"quantities:\n  {name}: {{{TITLE}, {body}}}\n"


def rule(body, name="r"):
    return f"rules:\n  {name}: {{{TITLE}, {body}}}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (quantity("unit: m, value: a + colur"), ["line 2", "colur", "colour"]),
        (quantity("unit: m, value: a + 1"), ["line 2", "a value in m", "a plain number"]),
        (quantity("unit: kN, value: a"), ["line 2", "a value in kN"]),
        (quantity("value: a"), ["line 2", "unit"]),
        (quantity("unit: parsec, value: a"), ["parsec"]),
        (quantity("unit: m, value: a ^ (b / c)"), ["constant"]),
        (quantity("value: ln(a)"), ["a plain number"]),
        (quantity("value: sqr(2)"), ["sqr", "sqrt"]),
        (quantity("value: colour == 'green'"), ["green", "blue, red"]),
        (quantity("unit: m, value: size_<edge>"), ["<edge>"]),
        (quantity("unit: m, value: size_<edge.near>", "x_<edge>"), ["near"]),
        (quantity("value: '1'", "x_<side>"), ["side"]),
        (quantity("unit: m"), ["value", "cases"]),
        (quantity("valu: '1'"), ["line 2", "valu", "value"]),
        (quantity("standard: code, cases: [{from: 2005, value: '1'}]"), ["2005", "2000, 2010"]),
        (quantity("cases: [{until: 2000, value: '1'}]"), ["standard"]),
        (quantity("value: '1'") + f"  x: {{{TITLE}, value: '2'}}", ["line 3", "repeated"]),
        (quantity("value: '1'", "x_<edge>") + f"  x_n: {{{TITLE}, value: '2'}}", ["line 3", "x_n", "line 2"]),
        (quantity("value: y") + f"  y: {{{TITLE}, value: z}}\n  z: {{{TITLE}, value: x}}", ["x → z → y → x"]),
        (rule("require: a"), ["a condition"]),
        (rule("require: a <= b, applies: c"), ["a condition"]),
        (rule("require: a <= 1 kN"), ["kN"]),
        (rule("require: p, group: nowhere"), ["nowhere"]),
        (rule("require: p, confirmed: sure"), ["sure", "corroborated"]),
        (rule("require: p, examples: [{like: nothing, verdict: pass}]"), ["nothing"]),
        ("rules:\n  r: {title: {en: t}, require: p}", ["line 2", "pt"]),
        (f"tables:\n  t: {{{TITLE}, by: m, points: {{1: 2}}}}", ["line 2", "two"]),
        ("- a list", ["shape"]),
        ("format: 2", ["2"]),
    ],
)
def test_faults_name_the_file_the_line_and_the_cause(text, words):
    with pytest.raises(InputError) as raised:
        rules_of(text)
    for word in ["toy.yaml", *words]:
        assert word in str(raised.value)


def test_faults_are_reported_together_and_once_for_all_places():
    with pytest.raises(InputError) as raised:
        rules_of(quantity("value: nothing", "x_<edge>") + rule("require: nil"))
    assert [problem.place.en for problem in raised.value.problems] == ["line 2", "line 4"]


def test_a_clause_stays_text_and_follows_the_edition():
    rules = rules_of("standard: code\n" + rule("require: p, clause: {2000: 20.10, 2010: Table 3}"))
    basis = rules.rules["slab"][0].basis
    assert rules.cite(basis, {"code": 2000}).en == "Code:2000, 20.10"
    assert rules.cite(basis, {"code": 2010}).pt == "Code:2010, Tabela 3"


def test_one_definition_serves_every_place():
    rules = rules_of(rule("at: edge, require: size_<edge> <= size_<edge.far>"))
    sides = [(r.label, [side.name for side in r.conditions[0].test.arguments]) for r in rules.rules["slab"]]
    assert sides == [("r@n", ["size_n", "size_s"]), ("r@s", ["size_s", "size_n"])]


@pytest.mark.parametrize(
    ("pack", "word"),
    [
        (rule("require: q"), "replaces: true"),
        (quantity("value: '2'"), "replaces: true"),
        ("defaults:\n  a: {value: 1 m}", "replaces: true"),
        (rule("require: q, replaces: true", "other"), "to replace"),
    ],
)
def test_a_pack_replaces_only_explicitly(pack, word):
    with pytest.raises(InputError, match=word):
        rules_of(quantity("value: '1'") + rule("require: p"), pack)


def test_what_a_pack_replaces_is_recorded_and_changes_the_digest():
    shipped = rule("require: p")
    rules = rules_of(shipped, rule("require: q, replaces: true"))
    assert (rules.replaced, rules.packs, rules.rules["slab"][0].conditions[0].test.name) == (("r",), ("pack",), "q")
    assert rules.sha256 != rules_of(shipped).sha256


def test_a_chain_of_quantities_too_long_to_explain_is_refused():
    chain = "".join(f"  x{step + 1}: {{{TITLE}, value: x{step}}}\n" for step in range(200))
    with pytest.raises(InputError, match="chain"):
        rules_of(quantity("value: '1'", "x0") + chain)
