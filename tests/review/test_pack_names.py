"""A pack keeps its own meaning for a name that the shipped rules use too, unless that name is reserved."""

import pytest

import lajecheck
from tests.designs import beam, checks_of, judged, run, slab

# Each name is also a shipped quantity, field, word, function, table, group, axis, place or rule.
PACK = """
for: [slab, beam]
groups: {punching: {pt: Furos, en: Holes}}
places: {top: {weight: 2}, low: {weight: 3}}
axes: {twisting: [top, low]}
tables:
  round_up: {title: &t {pt: t, en: t}, unit: cm, rows: {chained: 10, plain: 20}}
quantities:
  as_req_x: {for: slab, title: *t, unit: cm2, givable: true, value: h * 1 cm, examples: [{given: {h: 9}, value: 9}]}
  level: {for: slab, title: *t, value: sum(<twisting.weight>)}
  partial: {title: *t, unit: cm, value: h / 2}
  walls: {for: beam, title: *t, unit: cm2, value: "sum_over(slabs, as_req_x)"}
  build:
    title: *t
    choices: {chained: *t, plain: *t}
    value: if(h > 20 cm, chained, plain)
  allowance: {title: *t, unit: cm, value: round_up(build)}
rules:
  beam.stirrups.legs:
    for: beam
    title: *t
    group: punching
    require: walls <= 10 cm2
    examples: [{given: {walls: 10}, verdict: pass}, {given: {walls: 11}, verdict: fail}]
"""
CARRIER = beam(slabs="L1.x1", dead=None, live=None)


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    (folder := tmp_path_factory.mktemp("pack")).joinpath("own.yaml").write_text(PACK, "utf-8")
    return folder


def test_the_pack_means_its_own_names(pack):
    members = judged(slab(), CARRIER, rules=pack)
    assert {"as_req_x": 12, "level": 5, "partial": 6, "allowance": 20}.items() <= members["L1"].values.items()
    assert {"walls": 12, "allowance": 10}.items() <= members["V1"].values.items()
    assert checks_of(members["V1"])["beam.stirrups.legs"].utilisation == pytest.approx(1.2)


def test_the_shipped_rules_mean_theirs(pack):
    def found(**options):
        members = judged(slab(bottom_x=None), CARRIER, **options).values()
        return {(m.id, c.label): (c.verdict, c.utilisation, c.reason) for m in members for c in m.checks}

    alone, with_pack = found(), found(rules=pack)
    with_pack["V1", "beam.stirrups.legs"] = with_pack.pop(("V1", "beam.stirrups.legs.lajecheck"))
    assert with_pack == alone


def test_a_design_gives_and_claims_the_packs_quantity(pack):
    members = judged(slab(given={"as_req_x": 8}, claims={"level": 5}), CARRIER, rules=pack)
    assert (members["L1"].given, members["V1"].values["walls"]) == ({"as_req_x": 8}, 8)
    assert [(claim.name, claim.status) for claim in members["L1"].claims] == [("level", "agrees")]


def test_its_examples_set_its_own_quantities(pack, capsys):
    status, out, _ = run(capsys, "rules", "test", pack)
    assert (status, "3 passed" in out) == (0, True)


def test_a_reserved_name_must_still_be_replaced_openly(tmp_path):
    (tmp_path / "own.yaml").write_text("quantities: {p_d: {title: {pt: t, en: t}, value: '1'}}", "utf-8")
    with pytest.raises(lajecheck.InputError, match="replaces: true"):
        judged(slab(), rules=tmp_path)
