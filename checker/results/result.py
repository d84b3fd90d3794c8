"""The result of a run, and of each design in it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from ..base.errors import Problem
from ..base.text import Lang
from ..base.version import VERSION
from ..engine.verdicts import Verdict, worst
from .plain import plain_member, plain_problem, plain_record
from .records import Member, Notice, Takeoff, Waiver

RESULT_FORMAT = 1


class MemberList(Protocol):
    """The members of a design, slabs first. They are built when asked for, so that a large run stays small."""

    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[Member]: ...
    def __getitem__(self, index: int) -> Member: ...

    def at(self, indices: Sequence[int]) -> list[Member]:
        """Several members at once, which is much quicker than one by one."""

    def worst(self, count: int) -> list[Member]:
        """By verdict, then by utilisation."""

    def find(self, name: str) -> list[int]:
        """The members with this id, or with this `floor/id`."""

    def labels(self) -> list[str]: ...


@dataclass(frozen=True)
class RuleTally:
    """How many checks of one rule came to each verdict."""

    rule: str
    title: str
    advisory: bool
    counts: Mapping[Verdict, int]


@dataclass(frozen=True)
class DesignResult:
    """`standards` gives the editions used, and `standard_names` cites them. `floors` holds each floor's take-off."""

    file: str
    sha256: str
    rules_sha256: str
    standards: Mapping[str, int]
    verdict: Verdict
    members: MemberList = field(repr=False)
    lang: Lang
    project: Mapping[str, str]
    standard_names: Mapping[str, str]
    standard_notes: tuple[str, ...]
    groups: Mapping[str, str]
    counts: Mapping[Verdict, int]
    claim_counts: Mapping[str, int]
    tallies: tuple[RuleTally, ...]
    notices: tuple[Notice, ...]
    ignored_columns: tuple[str, ...]
    packs: tuple[str, ...]
    replaced: tuple[str, ...]
    waivers: tuple[Waiver, ...]
    suggested: bool
    takeoff: Takeoff
    floors: Mapping[str | None, Takeoff]
    prices: Mapping[str, float]
    takeoff_notes: tuple[str, ...]
    undetailed: int = 0
    """Members whose detailing was not judged, in whole or in part."""

    def heading(self) -> dict[str, Any]:
        """All of its JSON but its members."""
        floors = [{"floor": floor, **plain_record(takeoff)} for floor, takeoff in self.floors.items()]
        return {
            "file": self.file,
            "sha256": self.sha256,
            "rules_sha256": self.rules_sha256,
            "standards": dict(self.standards),
            "verdict": self.verdict,
            "project": dict(self.project),
            "counts": dict(self.counts),
            "undetailed": self.undetailed,
            "notices": plain_record(self.notices),
            "ignored_columns": list(self.ignored_columns),
            "packs": list(self.packs),
            "replaced": list(self.replaced),
            "takeoff": {**plain_record(self.takeoff), "floors": floors, "assumptions": list(self.takeoff_notes)},
        }


@dataclass(frozen=True)
class PassedOver:
    """A file or folder that a folder run did not read."""

    file: str
    reason: str


@dataclass(frozen=True)
class Result:
    """`errors` holds the problems of files that could not be checked; `waivers`, the whole waiver file."""

    designs: tuple[DesignResult, ...]
    lang: Lang
    errors: tuple[Problem, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    tolerance: float = 0.0
    version: str = VERSION
    passed_over: tuple[PassedOver, ...] = ()

    @property
    def verdict(self) -> Verdict:
        unchecked: list[Verdict] = ["undetermined"] if self.errors else []
        return worst([*(design.verdict for design in self.designs), *unchecked])

    @property
    def counts(self) -> Mapping[Verdict, int]:
        """Members by verdict."""
        return sum((Counter(design.counts) for design in self.designs), Counter())

    def heading(self) -> dict[str, Any]:
        """All of the JSON but its designs."""
        return {
            "format": RESULT_FORMAT,
            "version": self.version,
            "verdict": self.verdict,
            "tolerance": self.tolerance,
            "errors": [plain_problem(problem, self.lang) for problem in self.errors],
            "waivers": [plain_record(waiver) for waiver in self.waivers],
            "passed_over": plain_record(self.passed_over),
        }

    def to_dict(self, values: bool = False) -> dict[str, Any]:
        """What `--json` writes; with `values`, what `--json --values` does."""
        designs = [
            {**design.heading(), "members": [plain_member(member, values) for member in design.members]}
            for design in self.designs
        ]
        return {**self.heading(), "designs": designs}
