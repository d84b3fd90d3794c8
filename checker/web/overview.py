"""What the page shows of a result: plans, findings, what is missing, and the members."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..model.fields import FIELDS
from ..output.claims import noted_claims
from ..output.findings import Finding, findings_of
from ..output.open_checks import OpenChecks, open_checks_of
from ..output.plan.figure import FloorPlan, floor_plans
from ..results.records import Check, Claim, Member
from ..results.result import DesignResult
from .rows import Row, Rows

MOST_LISTED = 2000
MOST_FINDINGS = 200


@dataclass(frozen=True)
class Listed:
    """`worst` is the check that decides the member's verdict, and `was` its verdict before the last change."""

    member: Member
    row: Row | None
    worst: Check | None
    was: str | None


@dataclass(frozen=True)
class Lack:
    """One field that some rows of one kind lack."""

    kind: str
    field: str
    rows: list[Row]


@dataclass(frozen=True)
class Overview:
    design: DesignResult
    members: list[Listed]
    plans: list[FloorPlan]
    findings: list[Finding]
    open_checks: list[OpenChecks]
    lacks: list[Lack]

    @property
    def origins(self) -> list[tuple[Member, Claim]]:
        """The figures of a submitted calculation at which it goes wrong, then those on which a verdict turns."""
        return noted_claims((entry.member for entry in self.members), "origin", "tipping")

    @property
    def topics(self) -> list[list[tuple[int, Finding]]]:
        """The first findings with their positions, gathered by rule and verdict."""
        topics: dict[tuple[str, str], list[tuple[int, Finding]]] = {}
        for number, finding in enumerate(self.findings[:MOST_FINDINGS]):
            topics.setdefault((finding.check.rule, finding.verdict), []).append((number, finding))
        return list(topics.values())

    @property
    def verdicts(self) -> dict[str, str]:
        return {_name(entry.member): entry.member.verdict for entry in self.members}


def overview_of(design: DesignResult, rows: Rows, earlier: Mapping[str, str]) -> Overview:
    """Of a large design, the worst members. `earlier` holds the `verdicts` of the last overview."""
    members = design.members.worst(MOST_LISTED)
    listed = [
        Listed(member, row_of(member, rows), _deciding(member), None if was == member.verdict else was)
        for member in members
        for was in [earlier.get(_name(member))]
    ]
    return Overview(
        design,
        listed,
        floor_plans(members, design.lang),
        findings_of(members),
        open_checks_of(members, lambda check: not check.missing),
        list(_lacks(members, rows)),
    )


def row_of(member: Member, rows: Rows) -> Row | None:
    return rows.find(member.kind, member.id, member.floor)


def _name(member: Member) -> str:
    return f"{member.kind} {member.label}"


def _deciding(member: Member) -> Check | None:
    deciding = [check for check in member.checks if check.verdict == member.verdict]
    if member.verdict == "pass":  # A least dimension that is just met says less than a strength does.
        deciding = [check for check in deciding if check.limit == "most" and not check.advisory] or deciding
    return max(deciding, key=lambda check: check.utilisation or 0, default=None)


def _lacks(members: Sequence[Member], rows: Rows) -> Iterator[Lack]:
    """A member may lack another's field, as in `L2.live`: that is asked of its owner."""
    lacking: dict[tuple[str, str], dict[Row, None]] = {}
    for member in members:
        for name in {name for check in member.checks for name in check.missing}:
            owner, _, field = name.rpartition(".")
            kinds = [kind for kind in FIELDS if field in FIELDS[kind] and (owner or kind == member.kind)]
            for row in filter(None, (rows.find(kind, owner or member.id, member.floor) for kind in kinds)):
                lacking.setdefault((rows.kind(row), field), {})[row] = None
    for kind, fields in FIELDS.items():
        yield from (Lack(kind, field, sorted(lacking[kind, field])) for field in fields if (kind, field) in lacking)
