"""Each example has the findings that its comments promise, and no others."""

import json

import pytest

from lajecheck.cli.main import main
from tests.docs.pages import ROOT

EXAMPLES = ROOT / "examples"
RESUBMISSION = str(EXAMPLES / "submissions" / "revision-b.yaml")
YIELD_LINES = {"L1 flexure.top": "warn", "L2 flexure.top": "warn"}

FINDINGS = {
    "apartment.yaml": {
        "L4 load.live": "fail",
        "L9 bar.spacing.bottom": "fail",
        "L16 deflection.walls": "fail",
        "L17 flexure.top": "fail",
        "L20 flexure.top": "fail",
        "V9a beam.stirrups.minimum": "fail",
        "V9a beam.stirrups.spacing": "fail",
        "V9a beam.shear.stirrups": "warn",
        "V3c": {"skin"},
    },
    "apartment-plan.yaml": {
        "L4 load.live": "fail",
        "L16 deflection.walls": "fail",
        "L17 flexure.top": "fail",
        "L20 flexure.top": "fail",
        "V10b": {"hanger_steel"},
    },
    "flat-slab.yaml": {"P7 punching.collapse": "fail"},
    "solid.yaml": {},
    "ribbed.yaml": {},
    "lattice.yaml": {},
    "garage.yaml": {"L3 garage.wheel_flange": "fail"},
    "planilha.csv": {"L3 load.live": "fail", "L4": {"cover"}},
    "old-calculation.yaml": {"L1 flexure.bottom": "fail"},
    "submissions/revision-a.yaml": {
        "L1 flexure.top": "fail",
        "L1 crack.top": "fail",
        "L2 flexure.top": "fail",
        "L2 crack.top": "fail",
        "L2 load.live": "fail",
        "L3 cover.bottom": "fail",
        "V1": {"stirrups"},
    },
    "submissions/revision-b.yaml": {**YIELD_LINES, "L3 cover.bottom": "fail"},
}


@pytest.fixture
def members_of(capsys):
    def check(name, *flags):
        main(["check", str(EXAMPLES / name), "--json", "-", "--no-suggest", *flags])
        return json.loads(capsys.readouterr().out)["designs"][0]["members"]

    return check


def findings(members):
    """The verdict of each rule that does not pass, and the fields that each member lacks."""
    found = {}
    for member in members:
        for check in member["checks"]:
            if check["verdict"] == "undetermined":
                found.setdefault(member["id"], set()).update(check["missing"])
            elif check["verdict"] != "pass":
                found[f"{member['id']} {check['rule']}"] = check["verdict"]
    return found


@pytest.mark.parametrize("name", FINDINGS)
def test_findings_are_those_promised(name, members_of):
    assert findings(members_of(name)) == FINDINGS[name]


def test_every_example_design_is_listed():
    files = [path.relative_to(EXAMPLES) for suffix in ("yaml", "csv") for path in EXAMPLES.rglob(f"*.{suffix}")]
    assert {path.as_posix() for path in files} - set(FINDINGS) == {"waivers.yaml", "office-rules/slabs.yaml"}


def test_the_old_calculation_has_one_mistake(members_of):
    claims = {(m["id"], c["name"]): c["status"] for m in members_of("old-calculation.yaml") for c in m["claims"]}
    assert {claim: status for claim, status in claims.items() if status != "agrees"} == {
        ("L1", "self_weight"): "origin",
        ("L1", "g"): "inherited",
        ("L1", "p_d"): "inherited",
        ("L1", "md_x"): "inherited",
    }


def test_the_old_cantilever_is_too_thin_today(members_of):
    assert findings(members_of("old-calculation.yaml", "--nbr6118", "2026"))["L2 thickness.minimum"] == "fail"


def test_the_waiver_lets_the_resubmission_through_all_but_a_strict_gate(members_of):
    waivers = ["--waivers", str(EXAMPLES / "waivers.yaml")]
    assert findings(members_of(RESUBMISSION, *waivers)) == {**YIELD_LINES, "L3 cover.bottom": "waived"}
    assert [main(["check", RESUBMISSION, *flags]) for flags in ([], waivers, [*waivers, "--strict"])] == [1, 0, 1]


def test_the_office_rules_pass_their_examples():
    assert main(["rules", "test", str(EXAMPLES / "office-rules")]) == 0


def test_the_office_rules_add_one_failure_to_the_apartment(members_of):
    found = findings(members_of("apartment.yaml", "--rules", str(EXAMPLES / "office-rules")))
    assert found == {**FINDINGS["apartment.yaml"], "L16 office.slenderness": "fail"}


def test_the_spreadsheet_is_as_excel_saves_it_in_brazil():
    assert "L3;Maciça;Área de serviço;2,4;".encode("cp1252") in (EXAMPLES / "planilha.csv").read_bytes()
