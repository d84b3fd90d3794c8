import copy

import pytest

import lajecheck
from lajecheck.engine.verdicts import VERDICTS
from lajecheck.review import solved_changes
from tests.designs import MATERIALS, beam, checks_of, design_of, run, slab, write_yaml

SLAB = {"type": "solid", "cover": 2.5, "h": 12, "finishes": 1, "live": 1.5}
BARS = {"bottom_x": "φ8 c/12", "bottom_y": "φ8 c/12"}


def rectangle(left, bottom, right, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def on_walls(*slabs, **sections):
    """Every side of every slab rests on a wall."""
    sides = {tuple(sorted(map(tuple, (one["outline"][n - 1], one["outline"][n])))) for one in slabs for n in range(4)}
    whole = sections.pop("walls", None) or sorted(sides)
    walls = [{"id": f"PAR{n}", "start": list(start), "end": list(end)} for n, (start, end) in enumerate(whole)]
    return {"defaults": MATERIALS, "slabs": [SLAB | BARS | one for one in slabs], "supports": walls, **sections}


def members_of(design, **options):
    return {member.id: member for member in lajecheck.check(design, lang="en", **options).designs[0].members}


def ranks(design):
    members = members_of(design, suggest=False).values()
    return {(member.id, check.label): VERDICTS.index(check.verdict) for member in members for check in member.checks}


def changed(design, section, position, **fields):
    design = copy.deepcopy(design)
    design[section][position].update(fields)
    return design


def assert_mends(old, new, member, label):
    before, after, passing = ranks(old), ranks(new), VERDICTS.index("pass")
    assert after[member, label] == passing
    assert not [key for key, rank in after.items() if rank > before.get(key, passing)]


def offered(design, member, label):
    return {one.field: one for one in checks_of(members_of(design)[member])[label].suggestions}


THIN = on_walls({"id": "L1", "outline": rectangle(0, 0, 5, 7), "h": 9, "bottom_x": "φ8 c/10"})


def test_a_deflection_gets_the_least_thickness_that_a_new_solution_confirms():
    thickness = offered(THIN, "L1", "deflection.total")["h"].new
    assert_mends(THIN, changed(THIN, "slabs", 0, h=thickness), "L1", "deflection.total")
    assert ranks(changed(THIN, "slabs", 0, h=thickness - 1))["L1", "deflection.total"] == VERDICTS.index("fail")


def test_a_check_that_the_solutions_did_not_reach_does_not_say_that_nothing_mends_it(monkeypatch):
    monkeypatch.setattr("lajecheck.review.suggestions.allowances", lambda _: (0, 0))
    design = changed(THIN, "slabs", 0, h=14, live=1, bottom_y="φ10 c/35")
    checks = checks_of(members_of(design)["L1"])
    assert checks["load.live"].suggestions is None
    assert checks["bar.spacing.bottom@y"].suggestions


def test_a_larger_design_is_solved_again_fewer_times():
    plan = members_of(THIN, suggest=False)["L1"].workings
    code = float(plan.trace.evaluation.stated("structure", "plan")[0])
    counts = [solved_changes.allowances([code] * floors)[0] for floors in (1, 10, 1000)]
    assert counts[0] > counts[1] > counts[2] == 1


JOINTS = [{"slabs": ["L1", "L2"], "top": "φ10 c/12"}, {"slabs": ["L1", "L3"], "top": "φ10 c/25"}]
WALLS = [((0, 0), (6, 0)), ((0, 6), (6, 6)), ((3, 3), (6, 3)), *(((x, 0), (x, 6)) for x in (0, 3, 6))]
IN_PLAN = on_walls(
    {"id": "L1", "outline": rectangle(0, 0, 3, 6)},
    {"id": "L2", "outline": rectangle(3, 0, 6, 3), "top_y2": "φ8 c/12"},
    {"id": "L3", "outline": rectangle(3, 3, 6, 6)},
    walls=WALLS,
    joints=JOINTS,
)
AS_PANELS = {
    **design_of(slab(ly=6, edge_x2="L2, L3"), slab(id="L2", ly=3, edge_x1="L1"), slab(id="L3", ly=3, edge_x1="L1")),
    "joints": JOINTS,
}


@pytest.mark.parametrize("design", [IN_PLAN, AS_PANELS], ids=["plan", "panels"])
def test_the_bars_of_a_listed_joint_change_there_alone(design):
    suggestion = offered(design, "L3", "bar.spacing.top@x1")["top_x1"]
    assert (suggestion.new, suggestion.shared_with) == ("φ10 c/20", ("L1",))
    assert "at the joint L1–L3" in suggestion.text
    assert_mends(design, changed(design, "joints", 1, top=suggestion.new), "L3", "bar.spacing.top@x1")


BEAMS = {"V1": ([0, 0], [3, 0]), "V2": ([0, 4], [3, 4]), "V3": ([1.5, 0], [1.5, 4])}
BEAM = {"bw": 20, "h": 50, "cover": 3, "dead": 30, "live": 3, "bottom": "3φ20", "stirrups": "φ5 c/19"}
BEAM_ON_BEAMS = {
    "defaults": MATERIALS,
    "beams": [BEAM | {"id": id, "start": a, "end": b, "hanger_steel": 0} for id, (a, b) in BEAMS.items()],
    "columns": [{"id": f"P{x}{y}", "at": [x, y], "bx": 20, "by": 20} for x in (0, 3) for y in (0, 4)],
}
ELL = [[0, 0], [6, 0], [6, 3], [3, 3], [3, 6], [0, 6]]
L_SHAPED = on_walls(
    {"id": "L1", "outline": ELL, "top_inner": "φ5 c/20"}, walls=[(ELL[n - 1], ELL[n]) for n in range(len(ELL))]
)
STUDS = {"ring_type": "studs", "ring_steel": 9, "rings": 7, "ring_first": 10, "ring_spacing": 14}
COLUMN = {"id": "P1", "position": "inner", "bx": 40, "by": 40, "slab_h": 25, "cover": 2.5, **MATERIALS, **STUDS}
COLUMN |= {"top_x": "φ16 c/12", "top_y": "φ16 c/12", "given": {"reaction_d": 900, "md_x": 0, "md_y": 0}}
ZONED = {"span": 6, "bw": 20, "dead": 30, "bottom": "3φ25", "stirrups": "φ5 c/20", "stirrups_1": "φ8 c/12"}


def column(**changes):
    return {"columns": [COLUMN | changes]}


@pytest.mark.parametrize(
    ("design", "section", "rule", "field"),
    [
        (BEAM_ON_BEAMS, "beams", "beam.hanger", "hanger_steel"),
        (L_SHAPED, "slabs", "flexure.inner", "top_inner"),
        (column(rings=1), "columns", "punching.outer", "rings"),
        (column(ring_steel=1), "columns", "punching.tension", "ring_steel"),
        (column(ring_spacing=20), "columns", "punching.layout", "ring_spacing"),
        (column(through_steel=4), "columns", "punching.collapse", "through_steel"),
        (design_of(beam(bw=60, stirrups="φ8 c/10", bottom="4φ16")), "beams", "beam.stirrups.legs", "stirrups"),
        (design_of(beam(**ZONED, zone_1=0.6, stirrups_2="φ8 c/12", zone_2=2)), "beams", "beam.shear", "zone_1"),
        (
            design_of(beam(h=30, bottom="2φ8", span=3, dead=20, support_width=30, hooks=False, hairpins="none")),
            "beams",
            "beam.anchorage",
            "hooks",
        ),
        (design_of(slab(support_width=14, bottom_x="φ8 c/15 C=250")), "slabs", "bar.length.bottom", "bottom_x"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_field_of_detailing_or_punching_is_offered_and_holds(design, section, rule, field):
    offers = [
        (member.id, check.label, one.new)
        for member in members_of(design).values()
        for check in member.checks
        for one in check.suggestions or ()
        if check.rule.startswith(rule) and one.field == field
    ]
    assert offers
    member, label, new = offers[0]
    position = [entry["id"] for entry in design[section]].index(member)
    assert_mends(design, changed(design, section, position, **{field: new}), member, label)


def test_diff_follows_a_plan_and_its_columns(tmp_path, capsys):
    mended = changed(changed(IN_PLAN, "joints", 1, top="φ10 c/20"), "supports", 0, width=19)
    old, new = {**IN_PLAN, **column(rings=1)}, {**mended, **column(), "loads": [{"id": "Q1", "at": [1, 1], "dead": 1}]}
    out = run(capsys, "diff", write_yaml(tmp_path / "a.yaml", old), write_yaml(tmp_path / "b.yaml", new))[1]
    blocks = {block.partition(" (")[0]: block for block in out.split("\n\n")}
    assert blocks["Members added"].split()[-1] == "Q1"
    assert blocks["Inputs changed"].splitlines()[1:] == [
        "  L3 top_x1: φ10 c/25 → φ10 c/20",
        "  P1 rings: 1 → 7",
        "  PAR0 width: (blank) → 19 cm",
    ]
    assert "L3 bar.spacing.top@x1: fail (1.25) → pass (1.00)" in blocks["Checks mended"]
    assert "P1 punching.outer: fail" in blocks["Checks mended"]


def test_editions_follows_a_plan_and_its_columns(tmp_path, capsys):
    """The least thickness of a floor went from 7 cm to 8 cm in 2014."""
    thin = on_walls({"id": "L1", "outline": rectangle(0, 0, 2, 2), "h": 7, "bottom_x": "φ6.3 c/12"})
    out = run(capsys, "editions", write_yaml(tmp_path / "a.yaml", thin | column(rings=1)))[1]
    assert "L1 thickness.minimum pass fail fail fail fail" in " ".join(out.split())
    assert "P1 punching.outer" in out.partition("These fail under every edition")[2]
