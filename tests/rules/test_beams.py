"""Beams where they meet slabs, columns and each other, against statics and published designs."""

import os
import random
from math import pi

import pytest

from tests.designs import beam, checks_of, judged, slab

FREE_SIDES = {"edge_x2": "free", "edge_y1": "free", "edge_y2": "free", "bottom_y": None}


def verdicts(*members, **options):
    found = judged(*members, suggest=False, **options)
    return {name: {label: check.verdict for label, check in checks_of(one).items()} for name, one in found.items()}


def values(name, *members, **options):
    return judged(*members, suggest=False, **options)[name].values


def marquee(**changes):
    """pd = 7.7 kN/m², and a moment of 12.474 kN·m/m at its root."""
    fields = {"id": "M1", "use": "roof", "lx": 1.8, "ly": 5, "h": 14, "live": 1, "edge_x1": "fixed", **FREE_SIDES}
    return slab(**{**fields, "top_x1": "φ10 c/12", **changes})


def test_a_marquee_twists_its_beam():
    weak = beam(span=5, slabs="M1.x1", dead=0, live=0)
    strong = weak | {"bw": 30, "bottom": "4φ16", "top_span": "3φ12.5", "skin": "2φ10", "stirrups": "φ10 c/15"}
    assert values("V1", marquee(), weak)["td_1"] == pytest.approx(12.474 * 2.5)
    assert verdicts(marquee(), weak)["V1"]["beam.torsion.strut@1"] == "fail"
    assert set(verdicts(marquee(), strong)["V1"].values()) == {"pass"}


def test_a_marquee_on_the_other_side_helps_with_its_permanent_load_alone():
    other = marquee(id="M2", edge_x1="free", edge_x2="fixed", top_x1=None, top_x2="φ10 c/12")
    found = values("V1", marquee(), other, beam(span=5, slabs="M1.x1, M2.x2"))
    assert found["td_1"] == pytest.approx(1.4 * 1.8**2 / 2 * 2.5)


@pytest.mark.parametrize(("bottom", "verdict"), [("φ8 c/15", "warn"), ("φ6.3 c/18", "fail")])
def test_a_beam_need_not_clamp_a_slab_that_holds_without_it(bottom, verdict):
    clamped = slab(edge_x1="fixed", top_x1="φ8 c/15", bottom_x=bottom)
    assert verdicts(clamped, beam(span=7, h=60, slabs="L1.x1"))["V1"]["beam.torsion.strut@1"] == verdict


def test_the_published_beam_in_torsion_holds_with_its_own_angle_and_wall():
    # Bastos: 35 × 50 in C25 under 68.08 kN·m needs 6.12 cm²/m a leg and 10.02 cm²/m along, at 38° with he = 10 cm.
    def designed(spacing):
        fields = {"bw": 35, "cover": 3, "bottom": "4φ12.5", "top_span": "4φ12.5", "skin": "3φ10", "dead": 0, "live": 0}
        return beam(**fields, stirrups=f"φ10 c/{spacing}", given={"td_1": 68.08, "td_2": 68.08, "td_span": 1})

    assert verdicts(designed(12.5))["V1"]["beam.torsion.stirrups@1"] == "warn"
    assert verdicts(designed(16.5))["V1"]["beam.torsion.stirrups@1"] == "fail"


def test_each_load_keeps_the_factors_of_its_own_use():
    store = slab(use="storage", live=8, edge_y1="free", edge_y2="free")
    assert values("V1", store, beam(span=7, slabs="L1.x1", live=4))["psi2"] == pytest.approx((0.6 * 12 + 0.3 * 4) / 16)


@pytest.mark.parametrize(("spans", "verdict"), [((3.5,), "warn"), ((3.5, 3.5), "pass"), ((7,), "pass")])
def test_the_beams_that_name_an_edge_must_lie_along_it(spans, verdict):
    beams = [beam(id=f"V{number}", span=span, slabs="L1.x1") for number, span in enumerate(spans, 1)]
    assert verdicts(slab(), *beams)["V1"]["beam.edge_length"] == verdict


def test_a_flange_works_only_where_there_is_a_slab():
    def depth_of_axis(*others, **changes):
        fields = {"span": 7, "bf": 300, "hf": 12, "slabs": "L1.x2", **changes}
        return values("V1", slab(), *others, beam(**fields))["xd_span"]

    one, two = depth_of_axis(), depth_of_axis(slab(id="L2"), slabs="L1.x2, L2.x1")
    assert one / two == pytest.approx((14 + 140) / (14 + 70))
    assert depth_of_axis(flange_sides=2) == two


def overhanging(tip, **changes):
    back = beam(id="A", dead=1, live=0, end_2="B", top_2="2φ16") | changes
    return back, beam(id="B", span=2, dead=1, live=0, end_1="A", end_2="free", point_loads=f"at=2 dead={tip}")


def test_an_overhang_lifts_the_far_support():
    # The back span's 2.75 × 2 kN, unfactored, against 1.4 × (25 × 2 + 2.75 × 2)/4.
    assert values("A", *overhanging(25))["uplift_1"] == pytest.approx(19.425 - 5.5)
    assert [verdicts(*overhanging(tip))["A"]["beam.uplift@1"] for tip in (5, 5.2)] == ["pass", "warn"]


def test_a_heavy_span_lifts_its_overhang():
    def rise(dead):
        return checks_of(judged(*overhanging(0, span=6, bottom="2φ20", dead=dead))["B"])["beam.deflection.rise"]

    # Uncracked: the support turns by p l³/24 − M l/3, and the overhang itself sinks by p a⁴/8.
    turn = 2.75 * 6**3 / 24 - 5.5 * 6 / 3
    assert rise(1).demand == pytest.approx((turn * 2 - 2.75 * 2) / (24150e3 * 0.14 / 96) * 232.27, rel=1e-3)
    assert rise(15).verdict == "warn"


def test_a_slab_that_lifts_its_beam_needs_top_bars_in_it():
    back = slab(lx=1, ly=4, edge_x2="M1", edge_y1="free", edge_y2="free")
    lifted = beam(slabs="L1.x1", dead=0, live=0)
    floor = back, marquee(edge_x1="L1", ly=4)
    assert verdicts(*floor, lifted)["V1"]["beam.flexure.top_span"] == "undetermined"
    found = verdicts(*floor, lifted | {"top_span": "2φ10"})["V1"]
    assert (found["beam.flexure.top_span"], found["beam.uplift@1"]) == ("pass", "warn")


def test_a_partly_fixed_end_leaves_the_rest_to_the_span_in_service_too():
    partly = beam(span=6, end_1="fixed", end_2="fixed", top_1="2φ10", top_2="2φ10", bottom="2φ16")
    found = judged(partly)["V1"]
    moments = {place: found.workings.value(f"m_qp_{place}") for place in ("1", "span")}
    assert moments["1"] == pytest.approx(found.workings.value("mrd_best_1") * 11.5 / 21)
    assert sum(moments.values()) == pytest.approx(11.5 * 6**2 / 8)
    assert {label: check.verdict for label, check in checks_of(found).items() if check.verdict != "pass"} == {
        "beam.flexure@1": "warn",
        "beam.flexure@2": "warn",
    }


@pytest.mark.parametrize(("edition", "sagging"), [(2003, 0.5 * 21 * (2 - 17.5 * 2 / 21 / 4) ** 2), (2014, 21 * 9 / 8)])
def test_a_third_of_live_load_takes_patterns_only_in_2003(edition, sagging):
    spans = beam(id="A", end_2="B", top_2="2φ16"), beam(id="B", end_1="A")
    assert values("A", *spans, nbr6118=edition)["md_span"] == pytest.approx(sagging)


def strength(count, millimetres):
    """Of 20 × 50 in C25, with a little over for the bars in compression."""
    force = count * pi * millimetres**2 / 400 * 50 / 1.15
    return 1.08 * force * (46.37 - millimetres / 20 - force / (2 * 0.85 * 2.5 / 1.4 * 20)) / 100 + 3


def random_spans(dice, name):
    """Each span with its design load, and the strengths of its first end, its middle and its second end."""
    count = dice.randint(1, 4)
    ids = [dice.choice(("simple", "fixed")), *(f"{name}{n}" for n in range(count)), dice.choice(("simple", "fixed"))]
    bars = [(dice.randint(2, 3), dice.choice((8, 10, 12.5, 16))) for _ in range(2 * count + 1)]
    for n in range(count):
        own = dict(zip(("top_1", "bottom", "top_2"), bars[2 * n : 2 * n + 3], strict=True))
        fields = {"id": ids[n + 1], "end_1": ids[n], "end_2": ids[n + 2], "span": dice.randint(30, 55) / 10, "bw": 20}
        fields |= {"dead": dice.randint(3, 14), "live": dice.randint(0, 9), "stirrups": "φ6.3 c/15"}
        held = [strength(*own[field]) * (fields.get(field.replace("top", "end")) != "simple") for field in own]
        written = {field: f"{number}φ{size}" for field, (number, size) in own.items()}
        yield beam(**fields, **written), 1.4 * (2.5 + fields["dead"] + fields["live"]), held


def test_a_beam_whose_bending_holds_by_any_route_has_a_collapse_load_over_its_design_load():
    dice = random.Random(1)
    chains = [list(random_spans(dice, f"V{n}-")) for n in range(int(os.environ.get("LAJECHECK_FUZZ", "150")))]
    found = verdicts(*(fields for spans in chains for fields, _, _ in spans))
    excused = 0
    for spans in chains:
        bending = [v for fields, _, _ in spans for label, v in found[fields["id"]].items() if "flexure@" in label]
        if set(bending) <= {"pass", "warn"}:
            excused += "warn" in bending
            for fields, load, (first, middle, second) in spans:
                collapse = 2 * ((first + middle) ** 0.5 + (second + middle) ** 0.5) ** 2 / fields["span"] ** 2
                assert collapse >= load, fields
    assert excused > len(chains) / 20


def clamped_pair(other_top):
    """L1 needs 8.6625 kN·m on a pin and 4.873 on a clamp of 8.6625; its φ6.3 c/18 carry 6.729."""
    first = slab(edge_x2="fixed", top_x2="φ8 c/15", bottom_x="φ6.3 c/18")
    return first, slab(id="L2", lx=1.2, edge_x1="fixed", top_x1=other_top), beam(span=7, h=60, slabs="L1.x2, L2.x1")


def test_slabs_stated_fixed_on_both_sides_of_a_beam_clamp_each_other():
    assert not [label for label in verdicts(*clamped_pair("φ8 c/15"))["V1"] if "torsion" in label]


def test_a_beam_takes_the_clamping_that_the_slab_opposite_cannot():
    needed = 8.6625 * (8.6625 - 6.729) / (8.6625 - 4.873)
    assert values("V1", *clamped_pair("none"))["td_1"] == pytest.approx(needed * 3.5, rel=0.01)


@pytest.mark.parametrize("turned", [False, True])
def test_slabs_in_a_row_along_a_beam_do_not_add_up(turned):
    """Strips of 3 m, with 7.7 and 9.1 kN/m², lie end to end along the beam. Another faces them both."""
    first = slab(ly=3.5, spanning="x", edge_y2="L2", top_y2="φ8 c/15")
    second = slab(id="L2", ly=3.5, spanning="x", edge_y1="L1", finishes=2)
    if turned:
        second |= {"lx": 3.5, "ly": 3, "spanning": "y", "edge_y1": "simple", "edge_x1": "L1"}
    carrier = beam(span=7, dead=0, live=0, slabs=f"L1.x2, L2.{'y1' if turned else 'x2'}, L3.x1")
    assert values("V1", first, second, slab(id="L3"), carrier)["p_d"] == pytest.approx(1.4 * 1.75 + 1.5 * (9.1 + 7.7))


def test_slabs_that_are_not_known_to_lie_in_a_row_add_up():
    halves = [slab(id=name, ly=3.5, spanning="x") for name in ("L1", "L2")]
    carrier = beam(span=7, dead=0, live=0, slabs="L1.x2, L2.x2")
    assert values("V1", *halves, carrier)["p_d"] == pytest.approx(1.4 * 1.75 + 3 * 7.7)


@pytest.mark.parametrize(("top", "verdict"), [("2φ16", "pass"), ("2φ8", "warn")])
def test_a_span_between_overhangs_hogs_at_its_middle(top, verdict):
    """21 × 2²/2 − 21 × 2.5²/8 = 25.59 kN·m."""
    spans = [
        beam(id="V0", span=2, end_1="free", end_2="V1", top_2="2φ16"),
        beam(span=2.5, end_1="V0", end_2="V2", top_2="2φ16", top_span=top),
        beam(id="V2", span=2, end_1="V1", end_2="free"),
    ]
    assert judged(*spans)["V1"].workings.value("m_midspan_hogging") == pytest.approx(25.59, rel=1e-3)
    assert verdicts(*spans)["V1"]["beam.flexure.midspan"] == verdict
