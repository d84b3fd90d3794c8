import math

import numpy as np
import pytest

from lajecheck.base.arrays import object_of
from lajecheck.base.errors import InputError, at_line
from lajecheck.model.build import build_design
from lajecheck.model.cells.numbers import split_number
from lajecheck.model.raw import REFUSED, RawColumn, RawDesign, RawTable
from tests.model.designs import OFFER, beam, load, objects, only_problem, problems, ribbed, slab


def table(*columns):
    return RawTable("slab", len(columns[0].cells), columns, lambda row, field: at_line(row + 2))


def build(*tables):
    return build_design(RawDesign("floor.csv", "", tables), OFFER)


@pytest.mark.parametrize(
    ("written", "value"),
    [("1.234", 1.234), ("1,234", 1.234), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("1.234.567", 1234567), (",5", 0.5)],
)
def test_decimal_marks(written, value):
    assert split_number(written) == (value, "")


@pytest.mark.parametrize(
    ("field", "written", "base"),
    [
        ("h", "120 mm", 0.12),
        ("lx", "425cm", 4.25),
        ("fck", "C-25", 25_000),
        ("fck", "250 kgf/cm²", 25_000),
        ("fck", 95, 95_000),
        ("live", "0,15 tf/m²", 1.5),
        ("live", "150 kg/m2", 1.5),
        ("live", "80 kN/m²", 80),
        ("filler_weight", "EPS", 0.3),
        ("load_age", "15 dias", 15 * 86_400),
        ("screed", "Sim", 1),
        ("screed", False, 0),
    ],
)
def test_values_are_in_base_units(field, written, base):
    assert load(slab(**{field: written})).members["slab"].columns[field] == pytest.approx([base])


def test_equal_sizes_are_equal_numbers_in_any_unit():
    columns = load(slab(lx="435 cm", ly="4350 mm"), slab("L2", lx=4.35, ly=4.35)).members["slab"].columns
    assert len({*columns["lx"], *columns["ly"]}) == 1


@pytest.mark.parametrize(
    ("field", "written", "says"),
    [
        ("lx", 400, "“400 cm”"),
        ("lx", 4000, "“4000 mm”"),
        ("lx", 0, "greater than zero"),
        ("h", 0.12, "“0.12 m”"),
        ("h", 120, "“120 mm”"),
        ("h", "12 kN", "“12 kN” measures something else"),
        ("h", "12+4", "not a number"),
        ("h", "1.2.3", "not a number"),
        ("h", "1_2", "not a number"),
        ("h", True, "logical"),
        ("h", [12], "single value"),
        ("h", math.nan, "NaN"),
        ("h", math.inf, "Infinity"),
        ("h", "n/a", "none or not known"),
        ("h", "-", "none or not known"),
        ("h", "#DIV/0!", "“#DIV/0!” is a spreadsheet"),
        ("cover", 25, "“25 mm”"),
        ("live", 150, "“150 kgf/m²”"),
        ("live", -1, "negative"),
        ("fck", 250, "“250 kgf/cm²”"),
        ("exposure", "I/II", "not one of the choices"),
        ("steel", 2.5, "not one of the choices"),
        ("transverse_ribs", 1.5, "whole"),
        ("edge_x1", "contínua", "neighbour"),
    ],
)
def test_bad_values(field, written, says):
    message = only_problem(slab(**{field: written}))
    assert f"L1, {field}:" in message
    assert says in message


def test_what_is_not_stated_stays_unknown():
    members = load(slab(lx=None, clear_x=3.9, live=" "), slab("L2", live=0)).members
    np.testing.assert_equal(members["slab"].columns["lx"], [np.nan, 4])
    np.testing.assert_equal(members["slab"].columns["live"], [np.nan, 0])
    assert not {"walls", "aggregate", "id"} & set(members["slab"].columns)
    assert len(members["beam"]) == 0


def test_a_heading_unit_is_for_bare_numbers_and_tables_are_joined():
    first = table(RawColumn("id", [1.0, "L2"]), RawColumn("lx", [425.0, "3 m"], "cm"))
    second = table(RawColumn("lx", ["5"]), RawColumn("id", ["L3"]), RawColumn("exposure", [2.0]))
    design = build(first, second)
    assert design.members["slab"].ids == ["1", "L2", "L3"]
    assert design.members["slab"].columns["lx"].tolist() == [4.25, 3, 5]
    assert objects(design, "exposure") == [None, None, "II"]


def test_a_load_is_not_read_as_a_flag():
    with pytest.raises(InputError, match="yes/no column"):
        build(table(RawColumn("id", ["L1"]), RawColumn("screed", [1.0], "kN/m²")))


def test_true_is_not_taken_for_one_and_a_refused_cell_is_not_reported_again():
    with pytest.raises(InputError) as raised:
        build(table(RawColumn("id", ["A", "B", REFUSED]), RawColumn("live", [1, True, REFUSED])))
    assert [(problem.place.en, problem.member) for problem in raised.value.problems] == [("line 3", "B")]


def test_faults_come_in_order_and_are_bounded():
    found = problems(*(slab(f"L{n}", lx=400, fck="x") for n in range(150)))
    assert [(problem.member, problem.field) for problem in found[2:4]] == [("L1", "fck"), ("L1", "lx")]
    assert len(found) == 201
    assert "100 more" in found[-1].cause.en


@pytest.mark.parametrize(
    "written",
    [
        [{"at": 2, "dead": 10, "live": 5}, {"at": "350 cm", "live": "0.8 tf"}],
        "x=2 g=10 q=5 | x=3,5 q=8",
        "at: 2 m, dead: 10 kN, live: 5; at: 3.5, live: 8",
        "[{at: 2, dead: 10, live: 5}, {at: 3.5, live: 8}]",
    ],
)
def test_point_loads(written):
    (code,) = load(beam(point_loads=written)).members["beam"].columns["point_loads"]
    assert object_of(code) == ((2, 10, 5), (3.5, 0, 8))


@pytest.mark.parametrize("written", [[{"at": 2}], [{"dead": 2}], [{"at": 2, "ded": 3}], "10", "x=2 g=-1", "x=6 g=1"])
def test_bad_point_loads(written):
    assert "V1, point_loads:" in only_problem(beam(point_loads=written))


def test_given_and_claimed_figures():
    first = slab(given={"md_x": "2 tf.m/m"}, claims={"As,x": "7,19 cm²/m", "psi2": 0.3, "i_eq": 14400})
    members = load(first, ribbed("L2", given={"md_flange": "1 kN·m/m"})).members["slab"]
    np.testing.assert_equal(members.given, {"md_x": [20, np.nan], "md_flange": [np.nan, 1]})
    firsts = {name: values[0] for name, values in members.claims.items()}
    assert firsts == pytest.approx({"as_x": 7.19e-4, "psi2": 0.3, "i_eq": 1.44e-4})


@pytest.mark.parametrize(
    ("member", "says"),
    [
        (slab(given={"psi2": 0}), "cannot change"),
        (slab(claims={"a_totl": 1}), "“a_total”"),
        (slab(given={"md_x": -1}), "negative"),
        (slab(given={"d_x": 0}), "greater than zero"),
        (slab(given={"md_x": "3 kN"}), "measures something else"),
        (slab(given={"d_x": "3 cm/m"}), "measures something else"),
        (slab(given={"md_x": 1, "MD_X": 2}), "twice"),
        (ribbed(claims={"md_x": "3 kN·m/m"}), "for one rib"),
        (beam(given={"vd_1": "3 kN/m"}), "whole beam"),
    ],
)
def test_bad_figures(member, says):
    assert says in only_problem(member)


def test_project_standards_and_prices():
    project = {"Obra": "Aurora", "revision": 2, "moeda": "R$", "preços": {"concreto": "450,5"}}
    design = load(slab(), projeto=project, normas={"NBR 6118": "NBR 6118:2014"}, prices={"steel": 8})
    assert design.project == {"name": "Aurora", "revision": "2", "currency": "R$"}
    assert (design.standards, design.prices) == ({"nbr6118": 2014}, {"concrete": 450.5, "steel": 8})
    found = problems(slab(), project={"nmae": "x"}, standards={"nbr6118": 2007}, prices={"steel": "8 kg"})
    assert {problem.field for problem in found} == {"project", "standards.nbr6118", "prices.steel"}
