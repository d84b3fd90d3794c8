"""How a long import tells how far it is."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

from ...base.text import Text, say

Progress = Callable[[Text, int, int], None]
"""Called with the stage, how many of its items are done, and how many there are."""

_Item = TypeVar("_Item")


def tracked(items: Collection[_Item], stage: str, progress: Progress | None) -> Iterator[_Item]:
    title = say(f"ifc.stage_{stage}")
    for done, item in enumerate(items, 1):
        yield item
        if progress:
            progress(title, done, len(items))
