"""What a check returns. Figures are in the units named, and texts in the language of the run."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ..engine.verdicts import Verdict, worst
from ..language.ruleset import Mark, check_label
from .figures import Plain
from .workings import Workings

ClaimStatus = Literal["agrees", "inherited", "origin", "undetermined", "method", "conservative"]
WaiverStatus = Literal["applied", "unused", "expired", "exceeded", "ambiguous"]


@dataclass(frozen=True, slots=True)
class Route:
    """The other route by which a check holds."""

    title: str
    clause: str | None
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None


@dataclass(frozen=True, slots=True)
class Bound:
    """A check's figures when something that the design leaves open is supposed."""

    supposing: str
    demand: float | None
    capacity: float | None
    utilisation: float | None


@dataclass(frozen=True, slots=True)
class Waiver:
    """A reviewer's acceptance of one failure, and what became of it. `note` says why it was not applied."""

    member: str
    rule: str
    at: str | None
    floor: str | None
    design: str | None
    utilisation: float | None
    reason: str
    author: str
    expires: str | None
    line: int
    status: WaiverStatus = "unused"
    note: str | None = None


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A change of one field that makes a check pass and worsens no verdict.

    `old` and `new` are as a design file states them. `shared_with` names members whose top bars change with it.
    """

    field: str
    old: Plain
    new: Plain
    unit: str
    utilisation: float | None
    text: str
    shared_with: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Check:
    """One rule at one place. `demand` is the side that must be the smaller.

    Where `limit` is `most`, the design's figure is the demand; where it is `least`, the design's is the capacity.
    `source` says what a rule rests on where that is not a clause. `confirmed` is the weakest mark among the figures
    used, and `given` names the unverified values used. `suggestions` is None where none was looked for.

    A check that bounds decide has the governing one in `bounds`, and the `workings` of the member under it. One that
    they leave undetermined may have the best and the worst.
    """

    rule: str
    at: str | None
    verdict: Verdict
    kind: str
    title: str
    place: str | None
    group: str
    advisory: bool
    clause: str | None
    source: str | None
    confirmed: Mark
    demand: float | None
    capacity: float | None
    unit: str
    limit: Literal["most", "least"]
    utilisation: float | None
    missing: tuple[str, ...] = ()
    reason: str | None = None
    given: tuple[str, ...] = ()
    route: Route | None = None
    waiver: Waiver | None = None
    suggestions: tuple[Suggestion, ...] | None = None
    bounds: tuple[Bound, ...] = ()
    workings: Workings | None = field(default=None, repr=False, compare=False)

    @property
    def label(self) -> str:
        """Such as `flexure.bottom@x`."""
        return check_label(self.rule, self.at)


@dataclass(frozen=True, slots=True)
class VerdictChange:
    """A check whose verdict is `claimed` with the submitter's figure, and `verdict` with the right one."""

    member: str
    rule: str
    at: str | None
    title: str
    claimed: Verdict
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Claim:
    """A figure of the submitted calculation. `recomputed` is its formula on the submitter's other figures.

    For an origin of error, `spoiled` names the claims that inherit it (`V1.md_span` for another member's). `changes`
    has the verdicts that this figure alone would alter. `method` names the admitted method that accounts for it, and
    `by_method` is what that gives.
    """

    name: str
    title: str
    unit: str
    claimed: float
    computed: float | None
    recomputed: float | None
    status: ClaimStatus
    missing: tuple[str, ...] = ()
    spoiled: tuple[str, ...] = ()
    changes: tuple[VerdictChange, ...] = ()
    method: str | None = None
    by_method: float | None = None

    @property
    def tips(self) -> bool:
        """Whether it is no mistake, and yet some verdict turns on it."""
        return self.status in ("agrees", "method") and bool(self.changes)

    @property
    def gravity(self) -> tuple[float, ...]:
        """Failures hidden, other verdicts flattered, verdicts changed, claims spoiled, and the relative error."""
        flattered = [change for change in self.changes if worst([change.claimed, change.verdict]) == change.verdict]
        hidden = sum(change.verdict == "fail" for change in flattered)
        error = abs(self.claimed / self.computed - 1) if self.computed else 0.0
        return hidden, len(flattered), len(self.changes), len(self.spoiled), error


@dataclass(frozen=True, slots=True)
class WeakFigure:
    """A figure that a check used and that is not corroborated."""

    title: str
    clause: str | None
    confirmed: Mark


@dataclass(frozen=True, slots=True)
class Takeoff:
    """In m³, m², kg and the project's currency; None where it cannot be worked out."""

    concrete: float | None
    formwork: float | None
    steel: float | None
    cost: float | None


@dataclass(frozen=True, slots=True)
class Member:
    """A slab, a stair or a span of a beam. `checks` leaves out the rules that do not apply."""

    id: str
    floor: str | None
    kind: str
    verdict: Verdict
    checks: tuple[Check, ...]
    assumptions: Mapping[str, Plain]
    given: Mapping[str, Plain]
    claims: tuple[Claim, ...]
    remarks: tuple[str, ...]
    weak_figures: tuple[WeakFigure, ...]
    takeoff: Takeoff
    workings: Workings = field(repr=False, compare=False)

    @property
    def label(self) -> str:
        """Its id, with its floor where it has one."""
        return self.workings.label

    @property
    def values(self) -> dict[str, float]:
        """The public quantities that could be computed, and those of office packs."""
        return self.workings.public_values()


@dataclass(frozen=True, slots=True)
class Notice:
    """Something about how a design was judged that every output must show."""

    kind: Literal[
        "older_edition",
        "given",
        "replaced",
        "packs",
        "tolerance",
        "ignored_columns",
        "input",
        "unused",
        "confirm",
        "analysis",
    ]
    text: str
