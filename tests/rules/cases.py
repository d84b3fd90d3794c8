"""The designs in tests/cases, and how a result is compared with what each expects."""

from dataclasses import dataclass
from pathlib import Path

import yaml

FOLDER = Path(__file__).parents[1] / "cases"
TOLERANCE = 0.01
ROUNDING = 5e-4


@dataclass(frozen=True)
class Case:
    name: str
    design: Path
    expected: dict


def read_cases():
    return [
        Case(f"{listing.parent.name}/{key}", listing.parent / expected.get("file", key), expected)
        for listing in sorted(FOLDER.glob("*/expected.yaml"))
        for key, expected in yaml.safe_load(listing.read_text("utf-8")).items()
    ]


def checks_by_label(member):
    return {check["rule"] + (f"@{check['at']}" if check.get("at") else ""): check for check in member["checks"]}


def accepts(wanted, found):
    """`a|b` accepts either."""
    return str(found) in str(wanted).split("|")


def departures(member, expected, tolerance=TOLERANCE):
    """Where a member of the JSON result is not as expected."""
    checks, claims = checks_by_label(member), {claim["name"]: claim["status"] for claim in member["claims"]}
    if "verdict" in expected and not accepts(expected["verdict"], member["verdict"]):
        yield f"{member['verdict']}, expected {expected['verdict']}"
    for label, wanted in expected.get("checks", {}).items():
        if not accepts(wanted, found := checks.get(label, {}).get("verdict", "not_applicable")):
            yield f"{label}: {found}, expected {wanted}"
    for name, wanted in expected.get("claims", {}).items():
        if not accepts(wanted, claims.get(name)):
            yield f"claim {name}: {claims.get(name)}, expected {wanted}"
    for name, wanted in expected.get("values", {}).items():
        found = member["values"].get(name)
        if found is None or abs(found - wanted) > tolerance * abs(wanted) + ROUNDING:
            yield f"{name}: {found}, expected {wanted}"


def design_departures(members, expected):
    """Where the members of a design are not as its case expects."""
    by_id = {member["id"]: member for member in members}
    for name, wanted in expected.get("members", {}).items():
        yield from (f"{name} {line}" for line in departures(by_id[name], wanted, expected.get("tolerance", TOLERANCE)))
    checks = [(m["id"], label, check["verdict"]) for m in members for label, check in checks_by_label(m).items()]
    for start in expected.get("holds", []):
        concerned = [check for check in checks if check[1].startswith(start)] or [("any", start, "absent")]
        yield from (" ".join(check) for check in concerned if not accepts("pass|warn", check[2]))
    failed = [label for _, label, verdict in checks if verdict == "fail"]
    if "fails" in expected and not any(label.startswith(tuple(expected["fails"])) for label in failed):
        yield f"none of {expected['fails']} fails"
