"""The report of one design, and the index of several."""

from collections.abc import Sequence

from ...results.result import DesignResult, Result


def render_report(result: Result, design: DesignResult, detail: Sequence[int] = ()) -> str:
    """`detail` holds the indices of members to show in full, however large the design."""
    raise NotImplementedError


def render_index(result: Result, links: Sequence[str]) -> str:
    """`links` holds the file name of each design's report, which lies beside the index."""
    raise NotImplementedError
