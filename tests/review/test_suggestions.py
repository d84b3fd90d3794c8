import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lajecheck
from lajecheck.engine.verdicts import VERDICTS
from tests.designs import beam, checks_of, design_of, judged, slab
from tests.reference.generate import random_design


def offered(member, label):
    return {suggestion.field: suggestion.new for suggestion in checks_of(member)[label].suggestions}


def test_the_smallest_change_of_each_input_is_offered():
    assert offered(judged(slab(cover=2))["L1"], "cover.bottom") == {"cover": 2.5, "fck": 30}
    assert offered(judged(slab(bottom_x="φ10 c/22"))["L1"], "bar.spacing.bottom@x") == {"bottom_x": "φ10 c/20"}
    assert offered(judged(beam(stirrups="φ4.2 c/15"))["V1"], "beam.stirrups.diameter") == {"stirrups": "φ5 c/15"}


def test_a_change_that_breaks_another_check_is_not_offered():
    # 8 cm would do, but 1.16 cm²/m is under 0.15 % of it.
    member = judged(slab(h=7, lx=1.5, bottom_x="φ4.2 c/12", bottom_y="φ4.2 c/15"))["L1"]
    assert offered(member, "thickness.minimum") == {}


def test_top_bars_change_on_both_sides_of_an_edge():
    members = judged(slab(edge_x2="L2", top_x2="φ10 c/22"), slab(id="L2", edge_x1="L1"))
    [suggestion] = checks_of(members["L1"])["bar.spacing.top@x2"].suggestions
    assert (suggestion.new, suggestion.shared_with) == ("φ10 c/20", ("L2",))


@pytest.mark.parametrize(("suggest", "looked"), [(None, False), (True, True)])
def test_a_large_run_suggests_only_on_request(suggest, looked):
    design = design_of(slab(cover=2), *(slab(id=f"M{number}") for number in range(1000)))
    check = checks_of(lajecheck.check(design, suggest=suggest).designs[0].members[0])["cover.bottom"]
    assert (check.suggestions is not None) == looked


def ranks(design):
    members = lajecheck.check(design, suggest=False).designs[0].members
    return {(member.id, check.label): VERDICTS.index(check.verdict) for member in members for check in member.checks}


def applied(design, member, suggestion):
    changed = copy.deepcopy(design)
    rows = {row["id"]: row for section in ("slabs", "beams") for row in changed.get(section, [])}
    rows[member.id][suggestion.field] = suggestion.new
    place = suggestion.field.removeprefix("top_")
    shared = [(member.workings, place)] if suggestion.shared_with else []
    for workings, edge in shared:
        rows[workings.id][f"top_{edge}"] = suggestion.new
        link = f"edge_{edge}" if member.kind == "slab" else f"end_{edge}"
        shared += [other for other in workings.linked(link) if other not in shared]
    return changed


@settings(max_examples=5)
@given(st.integers(0, 10_000), st.randoms(use_true_random=True))
def test_any_suggested_change_makes_its_check_pass_and_breaks_no_other(seed, rng):
    design, passing = random_design(seed), VERDICTS.index("pass")
    members = lajecheck.check(design).designs[0].members
    offers = [(member, check, s) for member in members for check in member.checks for s in check.suggestions or ()]
    before = ranks(design)
    for member, check, suggestion in rng.sample(offers, min(len(offers), 5)):
        after = ranks(applied(design, member, suggestion))
        assert after.get((member.id, check.label), passing) == passing
        assert not [key for key, rank in after.items() if rank > before.get(key, passing)]
