from datetime import date, timedelta

import pytest

import lajecheck
from tests.designs import checks_of, design_of, run, slab, write_design, write_yaml

# A cover of 2 cm where 2.5 is required: a utilisation of 1.25.
WAIVER = {"member": "L1", "rule": "cover.bottom", "utilisation": 1.25, "reason": "rendered", "author": "Review"}


def waived(tmp_path, *members, **changes):
    entry = {key: value for key, value in (WAIVER | changes).items() if value is not None}
    file = write_yaml(tmp_path / "waivers.yaml", {"waivers": [entry]})
    return lajecheck.check(design_of(*members), waivers=file, lang="en")


def test_a_waived_check_stays_visible(tmp_path):
    result = waived(tmp_path, slab(cover=2), expires=date.today().strftime("%d/%m/%Y"))
    check = checks_of(result.designs[0].members[0])["cover.bottom"]
    assert (result.verdict, check.verdict, check.utilisation, check.waiver.author) == (
        "waived",
        "waived",
        1.25,
        "Review",
    )


@pytest.mark.parametrize(
    ("members", "changes", "verdict", "status"),
    [
        ([slab(cover=1.9)], {}, "fail", "exceeded"),
        ([slab(cover=2)], {"utilisation": "125 %"}, "waived", "applied"),
        ([slab(cover=2)], {"utilisation": 1.249}, "fail", "exceeded"),
        ([slab(cover=2)], {"utilisation": None}, "fail", "exceeded"),
        ([slab(cover=2)], {"expires": (date.today() - timedelta(1)).isoformat()}, "fail", "expired"),
        ([slab()], {}, "pass", "unused"),
        ([slab(cover=None)], {}, "undetermined", "unused"),
        ([slab(cover=2)], {"member": "L9"}, "fail", "unused"),
        ([slab(cover=2), slab(id="L2", cover=2)], {}, "fail", "applied"),
        ([slab(cover=2, floor="1"), slab(floor="2")], {}, "fail", "ambiguous"),
        ([slab(cover=2, floor="1"), slab(floor="2")], {"floor": "1"}, "waived", "applied"),
        ([slab(bottom_y="none")], {"rule": "steel.secondary", "utilisation": 50}, "fail", "exceeded"),
        ([slab(bottom_y="none")], {"rule": "steel.secondary", "utilisation": None}, "waived", "applied"),
    ],
)
def test_when_a_waiver_holds(tmp_path, members, changes, verdict, status):
    result = waived(tmp_path, *members, **changes)
    assert (result.verdict, result.waivers[0].status) == (verdict, status)


@pytest.mark.parametrize(
    ("changes", "word"),
    [
        ({"rule": "cover.botom"}, "cover.bottom"),
        ({"rule": "cover.bottom@x"}, "not checked at"),
        ({"author": None}, "author"),
        ({"reason": " "}, "reason"),
        ({"expires": "next year"}, "next year"),
        ({"utilisation": 125}, "108 %"),
        ({"membro": "L1"}, "membro"),
    ],
)
def test_a_bad_waiver_names_its_line(tmp_path, changes, word):
    with pytest.raises(lajecheck.InputError, match=rf"waivers\.yaml, line \d.*{word}"):
        waived(tmp_path, slab(), **changes)


@pytest.mark.parametrize("key", ["waivers", "rules", "tolerance"])
def test_a_design_cannot_loosen_anything(key):
    with pytest.raises(lajecheck.InputError, match=key):
        lajecheck.check({**design_of(slab()), key: [WAIVER]})


def test_among_several_designs_a_waiver_names_its_own(tmp_path, capsys):
    designs = [write_design(tmp_path / name, slab(cover=2)) for name in ("a.yaml", "b.yaml")]
    waivers = write_yaml(tmp_path / "w.yaml", {"waivers": [WAIVER | {"design": "b.yaml"}, WAIVER]})
    status, out, _ = run(capsys, "check", *designs, "--waivers", waivers)
    assert status == 1
    assert f"FAIL  {designs[0]}" in out
    assert f"WAIVED  {designs[1]}" in out
    assert "more than one member" in out
