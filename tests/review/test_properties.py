"""Properties over generated floors of every kind."""

import copy
import json
import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import lajecheck
from lajecheck.review import judged_design
from tests.reference.generate import random_design

SEEDS = st.integers(0, 10_000)
RANDOMS = st.randoms(use_true_random=True)
# A smaller seed is no simpler a floor, so nothing is shrunk.
FEW = settings(max_examples=3, phases=[Phase.generate])
PLACES = {"x": "y", "y": "x", "x1": "y1", "x2": "y2", "y1": "x1", "y2": "x2"}
UNITS = {
    "lx": (100, "cm"),
    "span": (1000, "mm"),
    "h": (0.01, "m"),
    "cover": (10, "mm"),
    "fck": (10, "kgf/cm2"),
    "finishes": (100, "kgf/m2"),
    "dead": (0.1, "tf/m"),
}


def rows_of(design):
    return [row for section in ("slabs", "beams") for row in design.get(section, [])]


def members_of(design):
    return {member.id: member for member in lajecheck.check(design, suggest=False).designs[0].members}


def verdicts(design):
    return {(name, c.rule, c.at): c.verdict for name, member in members_of(design).items() for c in member.checks}


def swapped_name(name):
    return re.sub(r"(?:(?<=_)|(?<=^l)|(?<=\.))([xy][12]?)\b", lambda found: PLACES[found[1]], name)


@FEW
@given(SEEDS)
def test_swapping_x_and_y_changes_no_verdict(seed):
    design = random_design(seed)
    turned = copy.deepcopy(design)
    # A stair always spans x, and in a square slab the x bars are taken to lie lowest.
    sizes = {name: m.values for name, m in members_of(design).items()}
    names = {
        row["id"]
        for row in design["slabs"]
        if row["type"] != "stair" and sizes[row["id"]]["lx"] != sizes[row["id"]]["ly"]
    }
    for row in turned["slabs"]:
        if row["id"] in names:
            fields = {swapped_name(k): PLACES.get(v, v) if isinstance(v, str) else v for k, v in row.items()}
            row.clear()
            row.update(fields)
    for row in turned.get("beams", []):
        if edges := row.get("slabs"):
            listed = edges.split(", ") if isinstance(edges, str) else edges
            row["slabs"] = [swapped_name(edge) if edge.partition(".")[0] in names else edge for edge in listed]
    expected = {(n, rule, PLACES.get(at, at) if n in names else at): v for (n, rule, at), v in verdicts(design).items()}
    assert verdicts(turned) == expected


@FEW
@given(SEEDS, RANDOMS)
def test_units_and_the_order_of_members_change_no_verdict(seed, rng):
    design = random_design(seed)
    other = copy.deepcopy(design)
    for section in ("slabs", "beams"):
        rng.shuffle(other.get(section, []))
    for row in rows_of(other):
        row.update({k: f"{row[k] * factor:.10f} {unit}" for k, (factor, unit) in UNITS.items() if k in row})
    assert verdicts(other) == verdicts(design)


@settings(FEW, max_examples=1)
@given(SEEDS)
def test_a_member_gets_the_same_result_alone_as_in_a_batch(seed):
    design = random_design(seed)
    together = lajecheck.check(design, suggest=False).to_dict(values=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(judged_design, "BATCH_SIZE", 1)
        patch.setattr(judged_design, "_BUILT_AT_ONCE", 1)
        assert lajecheck.check(design, suggest=False).to_dict(values=True) == together


@FEW
@given(SEEDS, st.floats(0.1, 3))
def test_more_load_never_helps(seed, more):
    design = random_design(seed)
    heavier = copy.deepcopy(design)
    for row in heavier["slabs"]:
        row["finishes"] += more
    # Load on one span can relieve the next, so this is a property of slabs that stand alone.
    alone = {
        row["id"]
        for row in design["slabs"]
        if all(row[f"edge_{e}"] in ("simple", "fixed", "free") for e in PLACES if e[1:])
    }
    before, after = verdicts(design), verdicts(heavier)
    assert not [
        key for key, verdict in before.items() if key[0] in alone and verdict == "fail" and after[key] != "fail"
    ]


@settings(FEW, max_examples=6)
@given(SEEDS, RANDOMS)
def test_removing_a_field_never_passes_a_failure_unless_its_default_is_listed(seed, rng):
    design = random_design(seed)
    thinned = copy.deepcopy(design)
    removed = {}
    for row in rows_of(thinned):
        # The names that join members are left: a joint stated from one side only is bad input.
        loose = [k for k, v in row.items() if k != "id" and not re.search(r"\b[LVE]\d", str(v))]
        del row[removed.setdefault(row["id"], rng.choice(loose))]
    try:
        members = members_of(thinned)
    except lajecheck.InputError:
        return
    before = members_of(design)
    assumed = {name for name, member in members.items() if removed[name] in member.assumptions}
    for name, member in members.items():
        linked = {
            other.id
            for link in member.workings.trace.evaluation.members[member.kind].links
            for other, _ in member.workings.linked(link)
        }
        if assumed.isdisjoint({name, *linked}) and not (assumed and member.kind == "beam"):
            after = {check.label: check.verdict for check in member.checks}
            failed = [check.label for check in before[name].checks if check.verdict == "fail"]
            assert {after.get(label) for label in failed} <= {"fail", "undetermined"}, (name, removed[name])
        assert all(check.missing or check.reason for check in member.checks if check.verdict == "undetermined")


@FEW
@given(SEEDS, RANDOMS)
def test_the_json_is_strict_and_a_utilisation_agrees_with_its_verdict(seed, rng):
    design = random_design(seed)
    for row in rng.sample(design["slabs"], 3):
        row.pop(rng.choice(["h", "live", "fck", "bottom_x"]), None)
    result = lajecheck.check(design, suggest=False).to_dict(values=True)
    json.dumps(result, allow_nan=False)
    for check in (check for member in result["designs"][0]["members"] for check in member["checks"]):
        if check["utilisation"] is not None:
            assert (check["utilisation"] > 1) == (check["verdict"] != "pass"), check
