import numpy as np
import pytest

from tests.model.designs import beam, load, objects, only_problem, ribbed, slab


def test_a_member_outranks_the_defaults_and_they_outrank_set():
    design = load(slab(fck=40), slab("L2"), beam(), defaults={"fck": 30}, fills={"fck": "20", "CAA": "2"})
    assert design.members["slab"].columns["fck"].tolist() == [40_000, 30_000]
    assert objects(design, "exposure", "beam") == ["II"]
    assert [note.en for note in design.notes] == [
        "--set exposure=2 filled 2 slab(s) that lacked it.",
        "--set exposure=2 filled 1 beam(s) that lacked it.",
    ]


@pytest.mark.parametrize(
    "fills", [{"fkc": "25"}, {"fck": "x"}, {"h": "200"}, {"fck": ""}, {"id": "L"}, {"live": "2 kN/m"}]
)
def test_a_bad_fill_is_reported_once_and_names_the_option(fills):
    assert "--set" in only_problem(slab(h=None), slab("L2", h=None), fills=fills)


def test_defaults_that_do_not_suit_a_member_do_not_reach_it():
    defaults = {"truss": "TR08644", "stirrups": "φ5 c/15", "bottom_x": "2φ10", "hf": 15, "spanning": "xy", "lx": 3}
    lattice = ribbed("T", type="lattice", spanning=None, lx=None, clear_x=3.5)
    design = load(slab(), lattice, beam(), defaults=defaults)
    assert objects(design, "truss") == [None, "TR08644"]
    assert objects(design, "stirrups") == [None, "φ5 c/15"]
    assert objects(design, "bottom_x") == [None, "2φ10"]
    assert objects(design, "spanning") == ["xy", None]
    np.testing.assert_equal(design.members["slab"].columns["lx"], [4, np.nan])
    assert "hf" not in design.members["beam"].columns


def test_a_unit_tells_a_slab_load_from_a_beam_load():
    design = load(slab(), beam(), defaults={"live": "2 kN/m²"})
    assert ("live" in design.members["slab"].columns, "live" in design.members["beam"].columns) == (True, False)
    (note,) = load(slab(), beam(), defaults={"live": 2}).notes
    assert "also to beams" in note.en


def test_a_kind_may_have_its_own_defaults():
    members = load(slab(), beam(), defaults={"fck": 25, "vigas": {"fck": 30}, "given": {"ecs": 2e4}}).members
    assert [members[kind].columns["fck"][0] for kind in ("slab", "beam")] == [25_000, 30_000]
    assert members["slab"].given["ecs"].tolist() == [2e7]
