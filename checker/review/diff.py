"""What a resubmission changed, mended and broke."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..engine.verdicts import PASS, VERDICTS
from ..results.figures import with_unit
from ..results.records import Check, Member
from ..results.result import DesignResult

SORTS = ("broken", "obscured", "mended", "still_failing", "determined")


@dataclass(frozen=True)
class InputChange:
    """The values are as people read them; None is blank."""

    member: str
    kind: str
    field: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class CheckChange:
    """None where the rule does not apply."""

    member: str
    old: Check | None
    new: Check | None


@dataclass(frozen=True)
class Diff:
    """A failure that has become undetermined is `obscured`. An undetermined check that now passes is `determined`."""

    old: DesignResult
    new: DesignResult
    added: tuple[Member, ...]
    removed: tuple[Member, ...]
    inputs: tuple[InputChange, ...]
    mended: tuple[CheckChange, ...]
    broken: tuple[CheckChange, ...]
    obscured: tuple[CheckChange, ...]
    determined: tuple[CheckChange, ...]
    still_failing: tuple[CheckChange, ...]


def compare(old: DesignResult, new: DesignResult) -> Diff:
    before, after = ({(m.kind, m.floor, m.id): m for m in design.members} for design in (old, new))
    pairs = [(before[key], member) for key, member in after.items() if key in before]
    sorts: dict[str, list[CheckChange]] = {sort: [] for sort in SORTS}
    for change in (change for pair in pairs for change in _checks(*pair)):
        if sort := _sort_of(change):
            sorts[sort].append(change)
    return Diff(
        old,
        new,
        added=tuple(member for key, member in after.items() if key not in before),
        removed=tuple(member for key, member in before.items() if key not in after),
        inputs=tuple(change for pair in pairs for change in _input_changes(*pair)),
        **{sort: tuple(changes) for sort, changes in sorts.items()},
    )


def _checks(old: Member, new: Member) -> Iterator[CheckChange]:
    before, after = ({check.label: check for check in member.checks} for member in (old, new))
    return (CheckChange(new.label, before.get(label), after.get(label)) for label in {**after, **before})


def _sort_of(change: CheckChange) -> str | None:
    old, new = (check.verdict if check else VERDICTS[PASS] for check in (change.old, change.new))
    if old == new:
        return "still_failing" if new == "fail" else None
    if (old, new) == ("fail", "undetermined"):
        return "obscured"
    if (old, new) == ("undetermined", "pass"):
        return "determined"
    return "mended" if VERDICTS.index(new) < VERDICTS.index(old) else "broken"


def _input_changes(old: Member, new: Member) -> Iterator[InputChange]:
    before, after = _inputs(old), _inputs(new)
    for field in {**after, **before}:
        (old_value, old_text), (new_value, new_text) = (side.get(field, (None, None)) for side in (before, after))
        if old_value != new_value:
            # Rounding for display must not hide a small change.
            exact = old_text == new_text
            yield InputChange(
                new.label, new.kind, field, *((str(old_value), str(new_value)) if exact else (old_text, new_text))
            )


def _inputs(member: Member) -> dict[str, tuple[object, str | None]]:
    workings = member.workings
    found: dict[str, tuple[object, str | None]] = {}
    for field, name in [*((name, name) for name in workings.stated()), *((f"given.{n}", n) for n in member.given)]:
        step = workings.step(name)
        named = workings.named_by(name) if field == name else None
        found[field] = (named, named) if named else (step.value, f"{step.text} {step.unit}".strip())
    return found | {
        f"claims.{claim.name}": (claim.claimed, with_unit(claim.claimed, claim.unit, workings.lang))
        for claim in member.claims
    }
