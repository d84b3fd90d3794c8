"""Results as the plain data of the JSON format."""

from dataclasses import fields, is_dataclass
from typing import Any

from ..base.errors import Problem
from ..base.text import Lang
from .records import Check, Member


def plain_member(member: Member, values: bool) -> dict[str, Any]:
    plain = {
        "id": member.id,
        "floor": member.floor,
        "kind": member.kind,
        "verdict": member.verdict,
        "assumptions": dict(member.assumptions),
        "given": dict(member.given),
        "remarks": list(member.remarks),
        "checks": [_plain_check(check) for check in member.checks],
        "claims": plain_record(member.claims),
        "takeoff": plain_record(member.takeoff),
    }
    return {**plain, "values": member.values} if values else plain


def plain_problem(problem: Problem, lang: Lang) -> dict[str, Any]:
    return {
        "file": problem.file,
        "place": problem.place[lang] if problem.place else None,
        "member": problem.member,
        "field": problem.field,
        "cause": problem.cause[lang],
    }


def plain_record(record: Any) -> Any:
    if isinstance(record, tuple):
        return [plain_record(item) for item in record]
    if is_dataclass(record):
        return {field.name: plain_record(getattr(record, field.name)) for field in fields(record)}
    return record


def _plain_check(check: Check) -> dict[str, Any]:
    plain = {
        "rule": check.rule,
        "at": check.at,
        "verdict": check.verdict,
        "clause": check.clause,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "utilisation": check.utilisation,
        "missing": list(check.missing),
        "reason": check.reason,
        "advisory": check.advisory,
        "confirmed": check.confirmed,
    }
    # These are rare, and a large run has millions of checks.
    for name in ("source", "route", "waiver", "given", "bounds"):
        if value := getattr(check, name):
            plain[name] = plain_record(value)
    if check.suggestions is not None:
        plain["suggestions"] = plain_record(check.suggestions)
    return plain
