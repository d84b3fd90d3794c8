"""Verdicts, ordered from best to worst so that the worst of several is their maximum."""

from collections.abc import Iterable
from typing import Literal, get_args

Verdict = Literal["not_applicable", "pass", "waived", "warn", "undetermined", "fail"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
NOT_APPLICABLE, PASS, WAIVED, WARN, UNDETERMINED, FAIL = range(len(VERDICTS))


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Where nothing was checked, nothing passes."""
    return max(verdicts, key=VERDICTS.index, default="undetermined")
