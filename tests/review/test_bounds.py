"""What is decided on part of a design must hold for the whole of it, whatever was left out."""

import math
import random

import pytest

import lajecheck
from tests.designs import beam, checks_of, design_of, slab

HOLDS = ("pass", "warn")
GAMMA_F = 1.4


def spaced(dice, h):
    size = dice.choice([size for size in (5, 6.3, 8, 10, 12.5, 16) if size <= h * 10 / 8])
    spacing = dice.randint(8, 20)
    return f"φ{size} c/{spacing}", f"{math.pi * size**2 / 4 / spacing:.5f} cm2/m"


def counted(dice):
    size, count = dice.choice((8, 10, 12.5, 16, 20)), dice.randint(2, 3)
    return f"{count}φ{size}", f"{count * math.pi * size**2 / 400:.5f} cm2"


def slabs(dice, name):
    """A pair that share an edge, with bars as (bars, area) and loads apart from the self-weight."""
    h, ly, top = (h := dice.choice((9, 10, 12, 14))), dice.choice((4.5, 6, 14)), spaced(dice, h)
    for own, other, edge in (("a", "b", "x2"), ("b", "a", "x1")):
        fields = slab(id=name + own, h=h, ly=ly, lx=round(dice.uniform(3, 6), 2), **{f"edge_{edge}": name + other})
        bars = {"bottom_x": spaced(dice, h), "bottom_y": spaced(dice, h), f"top_{edge}": top}
        yield fields, bars, loads(dice, "finishes", dice.uniform(2, 6)), h / 4


def beams(dice, name):
    h, top, total = dice.choice((30, 40, 50)), counted(dice), dice.uniform(5, 30)
    for own, other, end in (("a", "b", "2"), ("b", "a", "1")):
        fields = beam(id=name + own, bw=20, h=h, span=round(dice.uniform(4, 7), 2), **{f"end_{end}": name + other})
        yield fields, {"bottom": counted(dice), f"top_{end}": top}, loads(dice, "dead", total), h / 20


def loads(dice, permanent, total):
    share = dice.choice((0, 1, dice.random()))
    return {permanent: round(total * share, 3), "live": round(total * (1 - share), 3)}


def whole(fields, bars, split, weight):
    return fields | {name: pair[0] for name, pair in bars.items()} | split


def total_load(fields, bars, split, weight):
    given = {"p_d": GAMMA_F * (weight + sum(split.values()))}
    return whole(fields, bars, dict.fromkeys(split), weight) | {"given": given}


def areas(fields, bars, split, weight):
    return fields | {name: pair[1] for name, pair in bars.items()} | split


def no_bars(fields, bars, split, weight):
    return fields | dict.fromkeys(bars) | split


def verdicts(members):
    found = lajecheck.check(design_of(*members), suggest=False).designs[0].members
    return {member.id: checks_of(member) for member in found}


def contradictions(part, count):
    dice = random.Random(13)
    members = [
        one for number in range(count) for make in (slabs, beams) for one in make(dice, f"{make.__name__}{number}")
    ]
    truth, partial = (verdicts([state(*member) for member in members]) for state in (whole, part))
    decided = [(name, label, c) for name, own in partial.items() for label, c in own.items() if c.bounds]
    assert len(decided) > count
    for name, label, check in decided:
        true = truth[name].get(label)
        # With no bars, a pass is for bars that give the required steel.
        pair = [c for end in "ab" for c in truth[name[:-1] + end].values()]
        too_little = part is no_bars and any(c.group in ("flexure", "steel") and c.verdict != "pass" for c in pair)
        if true and check.verdict == "fail" and true.verdict in HOLDS:
            yield name, label, "fails", check.utilisation, true.utilisation
        if true and check.verdict in HOLDS and true.verdict == "fail" and not too_little:
            yield name, label, "holds", check.utilisation, true.utilisation


@pytest.mark.parametrize("count", [25, pytest.param(600, marks=pytest.mark.slow)])
@pytest.mark.parametrize("part", [total_load, areas, no_bars])
def test_a_decision_on_part_of_a_design_holds_for_the_whole(part, count):
    assert list(contradictions(part, count)) == []


def test_slabs_that_span_different_ways_are_each_decided():
    cracked = {"bottom_x": None, "bottom_y": None, "live": 7, "camber": 1}
    found = verdicts([slab(lx=3.4, ly=9, **cracked), slab(id="L2", lx=9, ly=3.4, **cracked)])
    assert [own["shear.capacity@" + edge].verdict for own, edge in zip(found.values(), ("x1", "y1"), strict=True)] == [
        "pass"
    ] * 2
