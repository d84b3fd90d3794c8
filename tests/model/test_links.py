import pytest

from lajecheck.base.arrays import object_of
from lajecheck.base.errors import InputError
from tests.model.designs import beam, load, objects, only_problem, ribbed, slab


def entries(design, kind, name):
    link = design.members[kind].links[name]
    return list(zip(link.source.tolist(), link.target.tolist(), map(object_of, link.place), strict=True))


def pair(first=None, second=None):
    return slab("L1", edge_x2="L2", **(first or {})), slab("L2", edge_x1="L1", **(second or {}))


def fork(*tops):
    """L1, with L2 and L3 along its edge x2."""
    neighbours = [slab(f"L{n}", edge_x1="L1", top_x1=tops[n - 1]) for n in (2, 3)]
    return slab("L1", edge_x2="L2, L3", top_x2=tops[0]), *neighbours


def test_links_are_present_even_when_empty():
    members = load(slab()).members
    assert set(members["slab"].links) >= {"edge_x1", "edge_x2", "edge_y1", "edge_y2", "adjoining"}
    assert set(members["beam"].links) >= {"end_1", "end_2", "chain", "slabs"}


@pytest.mark.parametrize("names", ["L2, L3", "L2 e L3", "L2 L3", ["L2", "L3"]])
def test_an_edge_leads_to_the_edges_that_name_it_back(names):
    design = load(slab(edge_x2=names), slab("L2", edge_x1="L1"), slab("L3", edge_y2="L1"))
    assert entries(design, "slab", "edge_x2") == [(0, 1, "x1"), (0, 2, "y2")]
    assert entries(design, "slab", "edge_y2") == [(2, 0, "x2")]
    assert objects(design, "edge_x2") == ["continuous", "simple", "simple"]


def test_names_resolve_on_their_own_floor():
    design = load(*pair({"floor": 1}, {"floor": 1}), *pair({"floor": 2}, {"floor": 2}))
    assert entries(design, "slab", "edge_x2") == [(0, 1, "x1"), (2, 3, "x1")]
    assert "not on this floor" in only_problem(slab(edge_x2="L2"), slab("L2", floor=2))


def test_initials_are_supports_unless_they_could_be_ids():
    assert objects(load(slab(edges="E a A L")), "edge_x1") == ["fixed"]
    assert "no slab “A”" in only_problem(slab("B", edge_x1="A"))


@pytest.mark.parametrize(
    ("members", "says"),
    [
        ([slab(edge_x2="L9")], "no slab “L9”"),
        ([slab(edge_x2="engastda")], "Did you mean “Engastada”"),
        ([slab(edge_x2="tipo 3")], "table's case"),
        ([slab(edge_x2="L1")], "itself"),
        ([slab(edge_x2="L2"), slab("L2")], "no edge of L2 names L1"),
        ([slab(edge_x2="L2"), slab("L2", edge_x1=None)], "Left blank in L2: edge_x1"),
        ([slab(edge_x2="L2"), slab("L2", edge_x1="L7")], "no slab “L7”"),
        ([slab(edge_x2="L2, fixed"), slab("L2", edge_x1="L1")], "cannot go with"),
        ([*pair(), slab("L2")], "already a member “L2”"),
        ([slab(edge_x2="L2"), slab(None, edge_x1="L1")], "no id"),
        ([beam(ends="V2 V2"), beam("V2", "V1 V1")], "ring"),
        ([beam(ends="free V2"), beam("V2", "V1 free")], "mechanism"),
        ([beam(end_2="V2, V3"), beam("V2", "V1 simple"), beam("V3", "V1 simple")], "one span only"),
        ([beam(slabs="L7.x1")], "no slab “L7”"),
        ([slab(), beam(slabs="L1")], "with its edge"),
        ([slab(), beam(slabs="L1.x1, L1.X1")], "twice"),
        ([slab(edge_x1="free"), beam(slabs="L1.x1")], "is free"),
    ],
)
def test_bad_names_are_reported_once(members, says):
    assert says in only_problem(*members)


def test_a_chain_is_ordered_from_end_1():
    design = load(beam("C", "B free"), beam("lone"), beam("A", "simple B"), beam("B", "A C"))
    order = [2, 3, 0]
    expected = [(row, other, None) for row in range(4) for other in ([1] if row == 1 else order)]
    assert entries(design, "beam", "chain") == expected
    assert entries(design, "beam", "end_1") == [(0, 3, "2"), (3, 2, "2")]


def test_end_2_must_meet_an_end_1():
    with pytest.raises(InputError, match="End 2 of a span meets end 1"):
        load(beam(ends="simple V2"), beam("V2", "simple V1"))


def test_a_chain_has_at_most_100_spans():
    def chain(count):
        names = ["simple", *(f"V{n}" for n in range(count)), "simple"]
        return [beam(names[n + 1], f"{names[n]} {names[n + 2]}") for n in range(count)]

    assert len(entries(load(*chain(100)), "beam", "chain")) == 100 * 100
    assert "100 spans" in only_problem(*chain(101))


@pytest.mark.parametrize("written", ["L1.x2, L 2.1.y1", "L1 x2; L 2.1 (Y1)", ["L1.x2", "L 2.1.y1"]])
def test_the_slabs_on_a_beam(written):
    design = load(slab(), slab("L 2.1"), beam(slabs=written), beam("V2", slabs="none"), beam("V3"))
    assert entries(design, "beam", "slabs") == [(0, 0, "x2"), (0, 1, "y1")]
    assert str(design.members["beam"].columns["slabs"].tolist()) == "[2.0, 0.0, nan]"


def test_top_bars_serve_both_sides():
    assert objects(load(*pair({"top_x2": "φ8 c/10"})), "top_x1") == [None, "φ8 c/10"]
    spans = beam(ends="simple V2"), beam("V2", "V1 simple", top_1="3φ16")
    assert objects(load(*spans), "top_2", "beam") == ["3φ16", None]
    assert objects(load(*fork("φ8 c/10", None, None)), "top_x1") == [None, "φ8 c/10", "φ8 c/10"]
    assert objects(load(*fork(None, "φ8 c/10", "8c10")), "top_x2") == ["φ8 c/10", None, None]
    assert "top_x2" not in load(*fork(None, "φ8 c/10", None)).members["slab"].columns


def test_bars_by_the_rib_are_spread_for_a_solid_neighbour():
    design = load(ribbed(edge_x2="L2", top_x2="3φ10"), slab("L2", edge_x1="L1"))
    assert objects(design, "top_x1") == [None, "φ10 c/20"]


def test_declarations_are_compared_by_meaning():
    spans = beam(ends="simple V2", top_2="2φ10 + 1φ8"), beam("V2", "V1 simple", top_1="1φ8 + 1φ10 + 1φ10 CA-50")
    assert len(load(*spans).members["beam"]) == 2
    assert "L1.top_x2 = φ8 c/10" in only_problem(*pair({"top_x2": "φ8 c/10"}, {"top_x1": "φ8 c/12"}))
    assert "two ways" in only_problem(*pair({"top_x2": "φ8 c/10 CA-50"}, {"top_x1": "φ8 c/10 CA-60"}))
    assert "Declare the weakest" in only_problem(*fork(None, "φ8 c/10", "φ8 c/12"))


def test_a_default_yields_to_the_bars_that_a_neighbour_states():
    design = load(*pair({"top_x2": "φ10 c/10"}), defaults={"top_x1": "φ8 c/20"})
    assert objects(design, "top_x1") == ["φ8 c/20", "φ10 c/10"]


def test_what_can_hold_a_cantilever():
    balcony = slab("L2", "L1 free free free")
    assert load(ribbed(spanning="x", edge_x2="L2"), balcony).notes == ()
    assert "cannot clamp" in only_problem(ribbed(spanning="y", edge_x2="L2"), balcony)
    (note,) = load(slab("L1", "free L2 free free"), balcony).notes
    assert "back to back (L1, L2)" in note.en
