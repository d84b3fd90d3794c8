import pytest

from tests.model.designs import beam, load, only_problem, ribbed, slab


def stair(**fields):
    return slab(**{"edges": "simple simple free free", "type": "stair", **fields})


@pytest.mark.parametrize(
    ("member", "field", "says"),
    [
        (slab(cover=10, h=10), "cover", "“10 mm”"),
        (slab(cover=7, h=8, bottom_x="φ8 c/15", bottom_y="φ8 c/15"), "cover", "bars (1.2 cm)"),
        (slab(cover_top=10, h=9), "cover_top", "no effective depth"),
        (slab(clear_x=4.1), "lx", "shorter than the clear"),
        (slab(bottom_x="2φ10"), "bottom_x", "counts bars"),
        (ribbed(hf=25), "hf", "thinner"),
        (ribbed(bw=60), "bw", "narrower"),
        (ribbed(mesh="2φ5"), "mesh", "lacks a spacing"),
        (ribbed(type="lattice"), "spanning", "one way"),
        (stair(spanning="y"), "spanning", "only along x"),
        (stair(flight=3, flight_start=1.5), "flight", "ends 4.5 m"),
        (stair(flight_start=1), "flight_start", "length too"),
        (beam(bf=12, hf=10), "bf", "narrower"),
        (beam(bf=60, hf=50), "hf", "thinner"),
        (beam(bw=140, h=400), "h", "“400 mm”"),
        (beam(bottom="φ10 c/10"), "bottom", "how many"),
        (beam(stirrups="2 cm2"), "stirrups", "lacks a spacing"),
        (beam(h=12, bottom="2φ20 | 2φ20 | 2φ20"), "cover", "no effective depth"),
        (slab(edges="free free free free"), "edge_x1", "mechanism"),
        (slab(edges="free free free simple"), "edge_y2", "mechanism"),
        (slab(edges="simple free simple simple", spanning="x"), "edge_x1", "along x alone"),
        (stair(edges="simple free simple simple"), "edge_x1", "along x alone"),
        (ribbed(edges="simple free simple simple", type="lattice", spanning=None), "edge_x1", "along x alone"),
        (beam(ends="simple free"), "end_1", "mechanism"),
    ],
)
def test_what_cannot_be_built(member, field, says):
    message = only_problem(member)
    assert f", {field}:" in message
    assert says in message


@pytest.mark.parametrize(
    "member",
    [
        slab(hf=15, bw=70, rib_spacing=60),
        slab(h="80 cm"),
        slab(lx=30, ly=30, h=80, fck=15),
        slab(clear_x=4),
        slab(edges="simple free simple free"),
        slab(edges="free free free fixed"),
        slab(edges="simple free free free", edge_x2=None),
        ribbed(edges="free free simple simple", type="lattice", spanning=None),
        stair(flight=2.9, flight_start=1.1),
        beam(ends="free fixed"),
        beam(span=2, h=150, point_loads=[{"at": 2, "dead": 1}]),
        {"id": "bare"},
    ],
)
def test_what_is_only_unusual(member):
    assert sum(map(len, load(member).members.values())) == 1


def test_a_refused_value_causes_no_further_errors():
    assert "“0.25 m”" in only_problem(ribbed(h=0.25))
    assert "Did you mean" in only_problem(slab(type="solido", hf=20, bottom_x="2φ10"))
