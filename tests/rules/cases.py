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


def departures(member, expected):
    """Where a member of the JSON result is not as expected."""
    checks, claims = checks_by_label(member), {claim["name"]: claim["status"] for claim in member["claims"]}
    for label, wanted in expected.get("checks", {}).items():
        if (found := checks.get(label, {}).get("verdict", "not_applicable")) != wanted:
            yield f"{label}: {found}, expected {wanted}"
    for name, wanted in expected.get("claims", {}).items():
        if claims.get(name) != wanted:
            yield f"claim {name}: {claims.get(name)}, expected {wanted}"
    for name, wanted in expected.get("values", {}).items():
        found = member["values"].get(name)
        if found is None or abs(found - wanted) > TOLERANCE * abs(wanted) + ROUNDING:
            yield f"{name}: {found}, expected {wanted}"
